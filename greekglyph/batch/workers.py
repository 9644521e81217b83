"""What a run needs of its workers, wherever they are, and the simplest kind: this process."""

from typing import Protocol

from greekglyph.batch.record import Entry
from greekglyph.batch.tasks import Task
from greekglyph.batch.worker import Assignment, Reply, Worker


class Workers(Protocol):
    @property
    def capacity(self) -> int:
        """How many pages it should hold at a time."""

    def submit(self, number: int, task: Task, earlier: Entry | None) -> None: ...

    def collect(self) -> tuple[int, Reply]:
        """Wait until any page is finished or has failed, and give its number and its reply."""

    def close(self) -> None:
        """Stop the work, finished or not."""


class ThisProcess:
    capacity = 1

    def __init__(self, assignment: Assignment) -> None:
        self._worker = Worker(assignment)

    def submit(self, number: int, task: Task, earlier: Entry | None) -> None:
        self._next = number, task, earlier

    def collect(self) -> tuple[int, Reply]:
        number, task, earlier = self._next
        return number, self._worker.do(task, earlier)

    def close(self) -> None:
        self._worker.close()

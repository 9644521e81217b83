"""Workers on a Dask cluster, which see the same files under the same paths."""

import contextlib
import logging
import secrets
import time
from dataclasses import replace
from queue import Empty, SimpleQueue
from threading import Lock

from greekglyph.batch.record import Entry
from greekglyph.batch.tasks import Task
from greekglyph.batch.worker import Assignment, Reply, Worker, failure
from greekglyph.errors import GreekglyphError
from greekglyph.version import __version__

try:
    from distributed import Client, Future, KilledWorker
except ImportError as error:
    raise GreekglyphError("--scheduler needs Dask: pip install 'greekglyph[cluster]'") from error

CONNECT_SECONDS = 10.0
PATIENCE_SECONDS = 600.0
"""How long a run waits for a cluster that has no workers, as when they are still in a queue."""
_PAGES_PER_THREAD = 4
_CENSUS_SECONDS = 2.0
_RUNS_REMEMBERED = 4

_workers: dict[str, Worker] = {}
_lock = Lock()


class Cluster:
    def __init__(self, assignment: Assignment, address: str) -> None:
        self._address = address
        if not address.startswith(("tcp://", "tls://")):
            raise GreekglyphError(f"{address} is not a scheduler's address, like tcp://HOST:8786")
        try:
            self._client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, TypeError) as error:
            raise GreekglyphError(f"cannot reach the scheduler at {address}: {error}") from error
        # Dask logs a lost connection as pages of traceback, and `collect` says it in a line.
        self._log = logging.getLogger("distributed")
        self._log_level = self._log.level
        self._log.setLevel(logging.CRITICAL + 1)
        self._run = secrets.token_hex(8)
        # As the result of a task it goes to each worker once, and survives the loss of them all.
        self._assignment = self._client.submit(_same, assignment, key=f"job-{self._run}")
        self._pending: dict[Future, tuple[int, Task]] = {}
        self._finished: SimpleQueue[Future] = SimpleQueue()
        self._threads = 0
        self._staffed = time.monotonic()
        self._counted = self._staffed - _CENSUS_SECONDS

    @property
    def capacity(self) -> int:
        self._count_workers()
        return _PAGES_PER_THREAD * max(1, self._threads)

    def submit(self, number: int, task: Task, earlier: Entry | None) -> None:
        outputs = tuple(output.absolute() for output in task.outputs)
        page = replace(task, source=task.source.absolute(), outputs=outputs)
        self._check_connection()
        future = self._client.submit(
            _do_page,
            self._assignment,
            self._run,
            __version__,
            _Sealed(page, earlier),
            key=f"page-{self._run}-{number}",
        )
        self._pending[future] = number, task
        future.add_done_callback(self._finished.put)

    def collect(self) -> tuple[int, Reply]:
        while True:
            with contextlib.suppress(Empty):
                future = self._finished.get(timeout=_CENSUS_SECONDS)
                break
            self._count_workers()
        number, task = self._pending.pop(future)
        try:
            reply = future.result()
        except KilledWorker:
            cause = "every worker that took it died, perhaps for want of memory"
            return number, failure(task, GreekglyphError(cause))
        except Exception as error:
            self._check_connection()
            cause = f"{type(error).__name__}: {error}"
            raise GreekglyphError(f"the cluster at {self._address} failed ({cause})") from error
        if isinstance(reply, GreekglyphError):
            raise reply
        outcome, entry = reply
        return number, (replace(outcome, task=task), entry)

    def close(self) -> None:
        with contextlib.suppress(OSError):
            self._client.close()
        self._log.setLevel(self._log_level)

    def _check_connection(self) -> None:
        if self._client.status != "running":
            raise GreekglyphError(f"lost the scheduler at {self._address}")

    def _count_workers(self) -> None:
        """Workers come and go during a run."""
        now = time.monotonic()
        if now - self._counted < _CENSUS_SECONDS:
            return
        self._check_connection()
        self._counted, self._threads = now, sum(self._client.nthreads().values())
        if self._threads:
            self._staffed = now
        elif now - self._staffed > PATIENCE_SECONDS:
            raise GreekglyphError(f"the scheduler at {self._address} has no workers")


class _Sealed:
    """Dask would search a dataclass, and all the details in it, for tasks."""

    def __init__(self, task: Task, earlier: Entry | None) -> None:
        self.task, self.earlier = task, earlier


def _same(assignment: Assignment) -> Assignment:
    return assignment


def _do_page(
    assignment: Assignment, run: str, version: str, page: _Sealed
) -> Reply | GreekglyphError:
    if version != __version__:
        return GreekglyphError(f"a worker has greekglyph {__version__}, and this is {version}")
    if not assignment.folder.is_dir():
        return GreekglyphError(f"a worker cannot see {assignment.folder}; is the folder shared?")
    with _lock:
        _workers[run] = worker = _workers.pop(run, None) or Worker(assignment)
        while len(_workers) > _RUNS_REMEMBERED:
            del _workers[next(iter(_workers))]
    try:
        return worker.do(page.task, page.earlier)
    except GreekglyphError as error:
        return error

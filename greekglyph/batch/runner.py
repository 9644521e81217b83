"""Handing out the pages of a run, and putting each in place as it comes back."""

import logging
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any

from greekglyph.batch.drafts import discard_drafts, publish_drafts
from greekglyph.batch.other_pages import holds_other_page, name_stale_pages
from greekglyph.batch.planning import refuse_inputs
from greekglyph.batch.record import Record
from greekglyph.batch.tasks import Job, Outcome, Task
from greekglyph.batch.worker import Assignment, Reply, failure
from greekglyph.batch.workers import ThisProcess, Workers
from greekglyph.errors import FileError, GreekglyphError
from greekglyph.system.backups import back_up, report
from greekglyph.system.cores import usable_cores
from greekglyph.system.digests import digest_bytes, digest_file
from greekglyph.system.paths import name_from
from greekglyph.system.progress import Progress, silent
from greekglyph.version import __version__

_log = logging.getLogger(__name__)
_LEAD = 64
"""How many times the pool's capacity the run may get ahead of its slowest page."""


def run(
    job: Job,
    tasks: Sequence[Task],
    folder: Path | None = None,
    *,
    jobs: int | None = 1,
    force: bool = False,
    scheduler: str | None = None,
    progress: Progress = silent,
) -> Generator[Outcome, None, None]:
    """Do every task, and give the outcomes in the order of the tasks.

    The record of finished pages is kept in `folder`, and `force` disregards it; tasks with no
    outputs need no folder. `jobs` is the number of processes, None for one a core; with a
    `scheduler`, the cluster's workers are used instead. Closing the generator stops the run.
    """
    if jobs is not None and jobs < 1:
        raise GreekglyphError(f"jobs must be 1 or more, not {jobs}")
    for task in tasks if job.files else ():
        for output in task.outputs:
            refuse_inputs(output, job.files)
    record = Record(folder)
    assignment = Assignment(job, _fingerprint(job), record.folder)
    in_hand: dict[int, Task] = {}
    finished: dict[int, Outcome] = {}
    submitted = given = 0
    pool = _start_workers(assignment, min(jobs or usable_cores(), len(tasks)), scheduler, progress)
    try:
        progress(job.stage, 0, len(tasks))
        while given < len(tasks):
            capacity = pool.capacity
            while len(in_hand) < capacity and submitted < min(len(tasks), given + _LEAD * capacity):
                in_hand[submitted] = task = tasks[submitted]
                pool.submit(submitted, task, None if force else record.find(task))
                submitted += 1
            number, reply = pool.collect()
            finished[number] = _settle(reply, record)
            del in_hand[number]
            _log.info("%s: finished with %s", job.stage, tasks[number].name)
            progress(job.stage, given + len(finished), len(tasks))
            while given in finished:
                yield finished.pop(given)
                given += 1
        if folder is not None:
            name_stale_pages(tasks, folder)
    finally:
        pool.close()
        for task in in_hand.values():
            discard_drafts(task.outputs)


def details_of(job: Job, tasks: Sequence[Task], **running: Any) -> Iterator[tuple[Task, Any]]:
    """Each task with its details, or with None if it fails. None of their outputs is written."""
    bare = [replace(task, outputs=()) for task in tasks]
    if tasks:
        with closing(run(job, bare, **running)) as outcomes:
            yield from ((task, each.details) for task, each in zip(tasks, outcomes, strict=True))


def _settle(reply: Reply, record: Record) -> Outcome:
    """The record comes first: a page that replaced its input must never be taken for undone."""
    outcome, entry = reply
    if entry is None:
        return outcome
    task, backups = outcome.task, []
    try:
        for output in task.outputs:
            is_same = digest_file(output) == entry.digests[name_from(record.folder, output)]
            if not is_same and not _is_replaceable(task, output, record):
                backups.append(back_up(output))
                report(output, backups[-1])
    except FileError as error:
        return failure(task, error)[0]
    record.add(task, entry)
    try:
        publish_drafts(task.outputs)
    except FileError as error:
        return failure(task, error)[0]
    return replace(outcome, backup=next(iter(backups), None))


def _is_replaceable(task: Task, output: Path, record: Record) -> bool:
    """Our own file is, unless it is another source's page, such as that of another volume."""
    if not record.is_replaceable(task, output):
        return False
    earlier = record.find(task)
    if earlier is None or not output.is_file():
        return True
    is_same_source = earlier.source == name_from(record.folder, task.source)
    return is_same_source or not holds_other_page(task, earlier, record.folder)


def _fingerprint(job: Job) -> str:
    parts = [__version__, job.stage, ascii(job.settings), *map(digest_file, job.files)]
    return digest_bytes("\0".join(parts).encode())


def _start_workers(
    assignment: Assignment, processes: int, scheduler: str | None, progress: Progress
) -> Workers:
    if scheduler is not None:
        from greekglyph.batch.cluster import Cluster

        return Cluster(assignment, scheduler, progress)
    if processes <= 1:
        return ThisProcess(assignment)
    from greekglyph.batch.pool import Pool

    return Pool(assignment, processes)

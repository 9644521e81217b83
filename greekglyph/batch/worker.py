"""Doing one page: the same here, in a local worker process and on a cluster."""

import gc
import os
import sys
from contextlib import ExitStack
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path
from threading import Lock

from greekglyph.batch.drafts import discard_drafts, write_draft
from greekglyph.batch.other_pages import holds_other_page
from greekglyph.batch.planning import refuse_inputs
from greekglyph.batch.record import Entry, ScanOrigin
from greekglyph.batch.tasks import Job, Outcome, PageFunction, Task
from greekglyph.errors import FileError, GreekglyphError
from greekglyph.formats.detection import NotAPage, read_page
from greekglyph.formats.discovery import PAGE_SUFFIXES
from greekglyph.system.digests import digest_bytes, digest_file
from greekglyph.system.paths import name_from

ONE_THREAD = dict.fromkeys(
    (
        "OMP_NUM_THREADS",
        "OPENBLAS_NUM_THREADS",
        "MKL_NUM_THREADS",
        "VECLIB_MAXIMUM_THREADS",
        "OPENCV_FOR_THREADS_NUM",
    ),
    "1",
)
"""The environment in which libraries start no threads of their own."""

_PAGES_PER_COLLECTION = 32
"""A page leaves too few objects to set off the garbage collector, but they may hold its images."""

Reply = tuple[Outcome, Entry | None]
"""With an entry, the page's outputs are waiting as drafts."""


@dataclass(frozen=True)
class Assignment:
    """All that a worker needs to know of a run. `folder` is where the record is."""

    job: Job
    fingerprint: str
    folder: Path


class Worker:
    """Prepares when the first page needs it, so that passing over finished pages is quick."""

    def __init__(self, assignment: Assignment) -> None:
        self._assignment = assignment
        self._function: PageFunction | None = None
        self._limits = ExitStack()
        self._lock = Lock()
        self._pages = count(1)

    def do(self, task: Task, earlier: Entry | None) -> Reply:
        """Raises only if the job cannot be prepared, which no other page would survive either."""
        if earlier and self._is_done(task, earlier):
            discard_drafts(task.outputs)
            return Outcome(task, True, True, earlier.warning, details=earlier.details), None
        # An output that someone has worked on since, as in review, stays. A ruined one does not.
        edited = task.outputs[0] if earlier and self._is_changed(task, earlier) else None
        damage = _damage_of(edited) if edited else None
        if earlier and edited and not damage:
            if holds_other_page(task, earlier, self._assignment.folder):
                cause = f"{edited} holds another page, which was edited; choose another folder"
                return failure(task, FileError(task.source, cause))
            warning = f"{edited}: was edited after it was written, so it is kept; --force redoes it"
            # The entry may be another command's, whose details mean something else.
            details = earlier.details if earlier.job == self._assignment.fingerprint else None
            return Outcome(task, True, True, warning, details=details), None
        if not next(self._pages) % _PAGES_PER_COLLECTION:
            gc.collect(0)
        function = self._prepare()
        try:
            outcome, entry = self._make(function, task)
        except NotAPage as error:
            return Outcome(task, warning=f"{error}; skipped"), None
        except Exception as error:
            return failure(task, error)
        if entry and damage:
            outcome = replace(outcome, warning=f"{damage}; it is made again, without its edits")
        return outcome, entry

    def close(self) -> None:
        """Give the libraries their threads back."""
        self._limits.close()

    def _is_done(self, task: Task, earlier: Entry) -> bool:
        job, fingerprint = self._assignment.job, self._assignment.fingerprint
        try:
            consulted = job.consults(job.settings, task, earlier.details) if job.consults else ()
        except (GreekglyphError, OSError, LookupError, TypeError):
            return False
        return earlier.holds(fingerprint, task, consulted, self._assignment.folder)

    def _is_changed(self, task: Task, earlier: Entry) -> bool:
        """Whether the page's output is there, but is no longer as a run wrote it."""
        output = task.outputs[0]
        is_input = os.path.realpath(output) == os.path.realpath(task.source)
        is_ours = earlier.wrote(task, output, self._assignment.folder)
        return not is_input and not is_ours and output.is_file() and output.stat().st_size > 0

    def _prepare(self) -> PageFunction:
        with self._lock:
            if self._function is None:
                job = self._assignment.job
                # Libraries that are yet to be loaded will heed the environment.
                is_limited = "numpy" not in sys.modules and all(
                    os.environ.get(name) == value for name, value in ONE_THREAD.items()
                )
                self._function = job.prepare(job.settings)
                if not is_limited:
                    self._limit_threads()
            return self._function

    def _limit_threads(self) -> None:
        """Even with one job: a sum that threads share is rounded differently."""
        from threadpoolctl import threadpool_limits

        self._limits.enter_context(threadpool_limits(1))
        if opencv := sys.modules.get("cv2"):
            self._limits.callback(opencv.setNumThreads, opencv.getNumThreads())
            opencv.setNumThreads(1)

    def _make(self, function: PageFunction, task: Task) -> Reply:
        folder = self._assignment.folder
        source = name_from(folder, task.source)
        digests = {source: digest_file(task.source)}
        product = function(task)
        outcome = Outcome(task, True, warning=product.warning, details=product.details)
        if not task.outputs:
            return outcome, None
        for output in task.outputs:
            refuse_inputs(output, product.consulted)
        digests |= {name_from(folder, path): digest_file(path) for path in product.consulted}
        for output, data in zip(task.outputs, product.contents, strict=True):
            digest = digest_file(data) if isinstance(data, Path) else digest_bytes(data)
            digests[name_from(folder, output)] = digest
            if os.path.realpath(output) == os.path.realpath(task.source):
                digests[source] = digest
            write_draft(output, data)
        scan = None
        if product.scan:
            image = digests[name_from(folder, task.outputs[1])] if task.outputs[1:] else ""
            scan = ScanOrigin(source, digests[source], *product.scan, image)
        job = self._assignment.fingerprint
        return outcome, Entry(job, source, digests, product.warning, product.details, scan)


def _damage_of(path: Path) -> FileError | None:
    if path.suffix.lower() in PAGE_SUFFIXES:
        try:
            read_page(path)
        except FileError as error:
            return error
    return None


def failure(task: Task, error: Exception) -> Reply:
    """The page has failed: say why in one line that names it."""
    discard_drafts(task.outputs)
    if isinstance(error, FileError) and Path(error.path) in (task.source, *task.outputs):
        message = str(error)
    elif isinstance(error, GreekglyphError):
        message = f"{task.source}: {error}"
    else:
        message = f"{task.source}: failed unexpectedly ({type(error).__name__}: {error})"
    return Outcome(task, error=" ".join(message.splitlines())), None

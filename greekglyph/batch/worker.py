"""Doing one page: the same here, in a local worker process and on a cluster."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from threading import Lock

from threadpoolctl import ThreadpoolController

from greekglyph.batch.drafts import discard_drafts, write_drafts
from greekglyph.batch.record import Entry, digest_bytes, digest_file, name_from
from greekglyph.batch.tasks import Job, Outcome, PageFunction, Task
from greekglyph.errors import FileError, GreekglyphError
from greekglyph.formats.recognition import NotAPage

ONE_THREAD = dict.fromkeys(
    (
        "OMP_NUM_THREADS",
        "OPENBLAS_NUM_THREADS",
        "MKL_NUM_THREADS",
        "VECLIB_MAXIMUM_THREADS",
        "NUMBA_NUM_THREADS",
        "OPENCV_FOR_THREADS_NUM",
    ),
    "1",
)
"""The environment in which libraries start no threads of their own."""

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
        self._prepared: tuple[PageFunction, ThreadpoolController] | None = None
        self._lock = Lock()

    def do(self, task: Task, earlier: Entry | None) -> Reply:
        """Raises only if the job cannot be prepared, which no other page would survive either."""
        if earlier and earlier.holds(self._assignment.fingerprint, task, self._assignment.folder):
            discard_drafts(task.outputs)
            return Outcome(task, True, True, earlier.warning, details=earlier.details), None
        function, libraries = self._prepare()
        try:
            with _one_thread(libraries):
                return self._make(function, task)
        except NotAPage as error:
            return Outcome(task, warning=f"{error}; skipped"), None
        except Exception as error:
            return failure(task, error)

    def _prepare(self) -> tuple[PageFunction, ThreadpoolController]:
        with self._lock:
            if self._prepared is None:
                job = self._assignment.job
                self._prepared = job.prepare(job.settings), ThreadpoolController()
            return self._prepared

    def _make(self, function: PageFunction, task: Task) -> Reply:
        folder = self._assignment.folder
        source = name_from(folder, task.source)
        digests = {source: digest_file(task.source)}
        product = function(task)
        outcome = Outcome(task, True, warning=product.warning, details=product.details)
        if not task.outputs:
            return outcome, None
        digests |= {name_from(folder, path): digest_file(path) for path in product.consulted}
        for output, data in zip(task.outputs, product.contents, strict=True):
            digests[name_from(folder, output)] = digest_bytes([data])
            if os.path.realpath(output) == os.path.realpath(task.source):
                digests[source] = digest_bytes([data])
        write_drafts(task.outputs, product.contents)
        fingerprint = self._assignment.fingerprint
        return outcome, Entry(fingerprint, source, digests, product.warning, product.details)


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


@contextmanager
def _one_thread(libraries: ThreadpoolController) -> Iterator[None]:
    """Even with one job: a sum that threads share is rounded differently, and text might differ."""
    opencv = sys.modules.get("cv2")
    threads = opencv.getNumThreads() if opencv else 1
    with libraries.limit(limits=1):
        if opencv is None or threads == 1:
            yield
            return
        opencv.setNumThreads(1)
        try:
            yield
        finally:
            opencv.setNumThreads(threads)

"""Workers on a Dask cluster, which see the same files under the same paths."""

import contextlib
import logging
import math
import secrets
import time
from asyncio import CancelledError
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from queue import Empty, SimpleQueue
from threading import Lock
from typing import TypeVar

from greekglyph.batch.drafts import discard_drafts
from greekglyph.batch.record import Entry
from greekglyph.batch.tasks import Task
from greekglyph.batch.worker import Assignment, Reply, Worker, failure
from greekglyph.errors import GreekglyphError
from greekglyph.system.files import writing
from greekglyph.system.progress import Progress
from greekglyph.version import __version__

try:
    from distributed import Client, Future, KilledWorker
    from distributed.comm import CommClosedError
except ImportError as error:
    raise GreekglyphError("--scheduler needs Dask: pip install 'greekglyph[cluster]'") from error

CONNECT_SECONDS = 10.0
PATIENCE_SECONDS = 600.0
"""How long a run waits for a cluster that has no workers, as when they are still in a queue."""
_PAGES_PER_THREAD = 4
_CENSUS_SECONDS = 2.0
_RUNS_REMEMBERED = 4
_LOGS = "distributed", "distributed.client"

_T = TypeVar("_T")
_workers: dict[str, Worker] = {}
_ended: set[str] = set()
_lock = Lock()


class Cluster:
    def __init__(self, assignment: Assignment, address: str, progress: Progress) -> None:
        self._address, self._progress = address, progress
        if not address.startswith(("tcp://", "tls://")):
            raise GreekglyphError(f"{address} is not a scheduler's address, like tcp://HOST:8786")
        try:
            self._client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, TypeError) as error:
            raise GreekglyphError(f"cannot reach the scheduler at {address}: {error}") from error
        with writing(assignment.folder):
            assignment.folder.mkdir(parents=True, exist_ok=True)
        # Dask logs a lost connection as pages of traceback, and `collect` says it in a line.
        self._logs = {log: log.level for log in map(logging.getLogger, _LOGS)}
        for log in self._logs:
            log.setLevel(logging.CRITICAL + 1)
        self._run = secrets.token_hex(8)
        # As the result of a task it goes to each worker once, and survives the loss of them all.
        self._assignment = self._client.submit(_same, assignment, key=f"job-{self._run}")
        self._pending: dict[Future, _Request] = {}
        self._suspects: list[_Request] = []
        self._finished: SimpleQueue[Future] = SimpleQueue()
        self._threads: int | None = None
        self._staffed = time.monotonic()
        self._counted = -math.inf

    @property
    def capacity(self) -> int:
        self._count_workers()
        return 0 if self._suspects else _PAGES_PER_THREAD * (self._threads or 1)

    def submit(self, number: int, task: Task, earlier: Entry | None) -> None:
        self._send(_Request(number, task, earlier))

    def collect(self) -> tuple[int, Reply]:
        while True:
            if not self._pending:
                self._send(self._suspects.pop(0))
            future = self._patiently(self._finished.get)
            request = self._pending.pop(future)
            try:
                reply = self._patiently(future.result)
            except KilledWorker:
                # Dask also blames the pages that were waiting on a worker, so try each alone.
                if not request.alone:
                    request.alone = True
                    self._suspects.append(request)
                    continue
                cause = "every worker that took it died, perhaps for want of memory"
                reply = failure(request.task, GreekglyphError(cause))
            except GreekglyphError:
                raise
            except CommClosedError as error:
                raise self._lost() from error
            except (Exception, CancelledError) as error:
                self._check_connection()
                cause = f"{type(error).__name__}: {error}"
                raise GreekglyphError(f"the cluster at {self._address} failed ({cause})") from error
            outcome, entry = reply
            return request.number, (replace(outcome, task=request.task), entry)

    def close(self) -> None:
        with contextlib.suppress(OSError):
            if self._client.status == "running":
                self._client.sync(
                    self._client.run,
                    _end,
                    self._run,
                    on_error="ignore",
                    callback_timeout=_CENSUS_SECONDS,
                )
        with contextlib.suppress(OSError):
            self._client.close()
        for log, level in self._logs.items():
            log.setLevel(level)

    def _send(self, request: "_Request") -> None:
        self._check_connection()
        key = f"{'suspect' if request.alone else 'page'}-{self._run}{request.number:08x}"
        arguments = self._assignment, self._run, __version__, Path.cwd(), request
        future = self._client.submit(_do_page, *arguments, key=key)
        self._pending[future] = request
        future.add_done_callback(self._finished.put)

    def _patiently(self, get: Callable[..., _T]) -> _T:
        """Wait for as long as there is a cluster to wait for."""
        while True:
            with contextlib.suppress(Empty, TimeoutError):
                return get(timeout=_CENSUS_SECONDS)
            self._count_workers()

    def _check_connection(self) -> None:
        if self._client.status != "running":
            raise self._lost()

    def _lost(self) -> GreekglyphError:
        return GreekglyphError(f"lost the scheduler at {self._address}")

    def _count_workers(self) -> None:
        """Workers come and go during a run."""
        now = time.monotonic()
        if now - self._counted < _CENSUS_SECONDS:
            return
        self._check_connection()
        try:
            threads = sum(self._client.nthreads().values())
        except OSError as error:
            raise self._lost() from error
        if 0 in (threads, self._threads):
            self._progress("Waiting for workers", min(1, threads), 1)
        self._counted, self._threads = now, threads
        if threads:
            self._staffed = now
        elif now - self._staffed > PATIENCE_SECONDS:
            raise GreekglyphError(f"the scheduler at {self._address} has no workers")


class _Request:
    """Not a dataclass, which Dask would search for tasks, with all the details in it."""

    def __init__(self, number: int, task: Task, earlier: Entry | None) -> None:
        self.number, self.task, self.earlier = number, task, earlier
        self.alone = False


def _same(assignment: Assignment) -> Assignment:
    return assignment


def _do_page(
    assignment: Assignment, run: str, version: str, start: Path, request: _Request
) -> Reply:
    """On a worker. Relative paths begin at `start`, the folder that the run was started in."""
    if version != __version__:
        raise GreekglyphError(f"a worker has greekglyph {__version__}, and this is {version}")
    if not assignment.folder.is_dir():
        raise GreekglyphError(f"a worker cannot see {assignment.folder}; is the folder shared?")
    with _lock:
        _workers[run] = worker = _workers.pop(run, None) or Worker(assignment)
        while len(_workers) > _RUNS_REMEMBERED:
            del _workers[next(iter(_workers))]
    outputs = tuple(start / output for output in request.task.outputs)
    task = replace(request.task, source=start / request.task.source, outputs=outputs)
    reply = worker.do(task, request.earlier)
    if run in _ended:
        discard_drafts(outputs)
    return reply


def _end(run: str) -> None:
    """On every worker. Dask cannot stop a page that has been begun."""
    with _lock:
        _ended.add(run)
        _workers.pop(run, None)

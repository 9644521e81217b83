"""Worker processes on this machine, each fed through its own pipes by its own thread.

The standard library's pools will not do. When one of their workers dies they hang or lose every
page in hand, and where they cannot fork they run the caller's script again in each worker.
"""

import contextlib
import os
import pickle
import subprocess
import sys
from collections import deque
from queue import Empty, SimpleQueue
from threading import Lock, Thread

from greekglyph.batch.drafts import discard_drafts
from greekglyph.batch.record import Entry
from greekglyph.batch.tasks import Task
from greekglyph.batch.worker import ONE_THREAD, Assignment, Reply, Worker, failure
from greekglyph.errors import GreekglyphError
from greekglyph.system.own_process import collect_rarely

_TRIES = 2
_UNPUBLISHED = 16  # a worker's last pages, of which a run that was killed may have left drafts
_WAKE = 0.5  # seconds; on Windows, Ctrl-C does not interrupt a wait
# Ctrl-C reaches the workers too, but it is for the run to stop them.
_START = (
    "import signal, sys; signal.signal(signal.SIGINT, lambda *_: None); "
    f"sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"
)


class Pool:
    def __init__(self, assignment: Assignment, size: int) -> None:
        self.capacity = 2 * size
        self._assignment = pickle.dumps(assignment)
        self._requests: SimpleQueue[tuple[int, Task, Entry | None] | None] = SimpleQueue()
        self._replies: SimpleQueue[tuple[int, Reply] | Exception] = SimpleQueue()
        self._processes: set[subprocess.Popen[bytes]] = set()
        self._closed = False
        self._lock = Lock()
        self._threads = [Thread(target=self._feed, daemon=True) for _ in range(size)]
        for thread in self._threads:
            thread.start()

    def submit(self, number: int, task: Task, earlier: Entry | None) -> None:
        self._requests.put((number, task, earlier))

    def collect(self) -> tuple[int, Reply]:
        while True:
            with contextlib.suppress(Empty):
                reply = self._replies.get(timeout=_WAKE)
                break
        if isinstance(reply, Exception):
            raise reply
        return reply

    def close(self) -> None:
        with self._lock:
            self._closed = True
            for process in self._processes:
                process.kill()
        for _ in self._threads:
            self._requests.put(None)
        for thread in self._threads:
            thread.join()

    def _feed(self) -> None:
        process = None
        try:
            for number, task, earlier in iter(self._requests.get, None):
                for _ in range(_TRIES):
                    request = pickle.dumps((task, earlier))
                    if process is None:
                        process, request = self._start(), self._assignment + request
                    if (reply := _exchange(process, request)) is not None:
                        break
                    status, process = self._stop(process), None
                else:
                    reply = failure(task, GreekglyphError(_death(status)))
                self._replies.put((number, reply))
        except Exception as error:
            self._replies.put(error)
        finally:
            if process is not None:
                self._stop(process)

    def _start(self) -> subprocess.Popen[bytes]:
        with self._lock:
            if self._closed:
                raise GreekglyphError("the run was stopped")
            process = subprocess.Popen(
                [sys.executable, "-P", "-c", _START, *map(str, sys.path)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=os.environ | ONE_THREAD,
            )
            self._processes.add(process)
        return process

    def _stop(self, process: subprocess.Popen[bytes]) -> int:
        with self._lock:
            self._processes.discard(process)
        with contextlib.suppress(OSError), process:
            process.kill()
        return process.wait()


def _exchange(process: subprocess.Popen[bytes], request: bytes) -> Reply | None:
    """None if the worker has died."""
    assert process.stdin and process.stdout
    try:
        process.stdin.write(request)
        process.stdin.flush()
        reply = pickle.load(process.stdout)
    except (OSError, EOFError, pickle.UnpicklingError):
        return None
    if isinstance(reply, Exception):
        raise reply
    return reply


def _death(status: int) -> str:
    how = f"signal {-status}" if status < 0 else f"exit status {status}"
    return f"its worker died ({how}), perhaps for want of memory"


def serve() -> None:
    """Be a worker, until the run closes the pipes or dies."""
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # Libraries, and programs that the job starts, must not get at the pipes.
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    collect_rarely()
    latest: deque[Task] = deque(maxlen=_UNPUBLISHED)
    with contextlib.suppress(OSError, EOFError, pickle.UnpicklingError), requests, replies:
        worker = Worker(pickle.load(requests))
        while True:
            task, earlier = pickle.load(requests)
            latest.append(task)
            reply: Reply | Exception
            try:
                reply = worker.do(task, earlier)
            except Exception as error:
                reply = error
            pickle.dump(reply, replies)
            replies.flush()
    for task in latest:
        discard_drafts(task.outputs)

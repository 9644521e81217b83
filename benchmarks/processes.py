"""What whole processes cost. It needs `wait4`, so Linux or macOS."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile

_MAXRSS_PER_MB = 1e6 if sys.platform == "darwin" else 1e6 / 1024
_LOOPBACK = "--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"


class CommandFailed(Exception):
    """A command that was to be measured ended in an error."""


@dataclass(frozen=True)
class Usage:
    """Seconds of a process with its children, and the peak memory of the largest of them."""

    wall: float
    cpu: float
    megabytes: float


def measure(*command: object, environment: Mapping[str, str] = {}) -> Usage:
    with TemporaryFile() as log:
        start = time.perf_counter()
        process = subprocess.Popen(
            list(map(str, command)), stdout=log, stderr=log, env={**os.environ, **environment}
        )
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            log.seek(0)
            said = log.read().decode(errors="replace").strip().rpartition("\n")[2]
            raise CommandFailed(f"status {process.returncode}: {said}")
    return Usage(wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / _MAXRSS_PER_MB)


@contextmanager
def small_cluster(folder: Path) -> Iterator[tuple[str, int, int]]:
    """A Dask scheduler and one worker on loopback: the address, and the two process ids."""
    with ExitStack() as stack:

        def start(*arguments: object) -> "subprocess.Popen[bytes]":
            command = [sys.executable, "-m", "dask", *map(str, arguments), *_LOOPBACK]
            process = subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL)
            stack.enter_context(process)
            stack.callback(process.kill)
            return process

        file = folder / "scheduler.json"
        scheduler = start("scheduler", "--port", 0, "--scheduler-file", file)
        while not (file.exists() and file.read_text().rstrip().endswith("}")):
            if scheduler.poll() is not None:
                raise CommandFailed("the Dask scheduler did not start")
            time.sleep(0.1)
        address = json.loads(file.read_text())["address"]
        worker = start("worker", address, "--no-nanny", "--nthreads", 1)
        yield address, scheduler.pid, worker.pid

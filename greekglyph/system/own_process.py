"""What may be done only in a process that is greekglyph's own, and not in a caller's."""

import atexit
import gc
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path


def collect_rarely() -> None:
    """Imports and pages make many objects but few cycles, so walking them often is wasted."""
    gc.set_threshold(500_000)
    atexit.register(gc.freeze)


def run_program(work: Callable[[], None]) -> None:
    """Do the work, in a process tuned for it if that was started as `greekglyph`.

    After a success such a process ends without taking its modules and libraries apart. Its
    threads are still waited for, and every exit handler that `work` registers still runs.
    """
    started = vars(sys.modules["__main__"])
    if "greekglyph" not in (started.get("__package__"), Path(started.get("__file__") or "").name):
        return work()
    collect_rarely()
    atexit.register(_exit_now)
    try:
        _with_room_for_frames(work)
    except BaseException as error:
        if not isinstance(error, SystemExit) or error.code:
            atexit.unregister(_exit_now)
        raise


def _with_room_for_frames(work: Callable[[], None]) -> None:
    """CPython maps a block of 16 KB whenever a call oversteps the last, and unmaps it on return.

    Nested imports cross such an edge a thousand times. A large frame gets a block twice its size.
    """

    def call() -> None:
        work()

    call.__code__ = call.__code__.replace(co_stacksize=1 << 15)
    call()


def _exit_now() -> None:
    with suppress(OSError, ValueError, AttributeError):  # the usual exit then deals with it
        sys.stdout.flush()
        sys.stderr.flush()
        os._exit(0)

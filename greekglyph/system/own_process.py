"""What may be done only in a process that is greekglyph's own, and not in a caller's."""

import atexit
import ctypes
import gc
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD, _M_ARENA_MAX = -1, -3, -8  # from glibc's malloc.h


def take_over() -> None:
    """Set the process's ways with memory to suit imports and pages."""
    # They make many objects but few cycles, so walking them often is wasted.
    gc.set_threshold(500_000)
    atexit.register(gc.freeze)
    # What one step or thread frees is kept for the next, since each fresh page costs a fault.
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(_M_MMAP_THRESHOLD, 32 << 20)
        mallopt(_M_TRIM_THRESHOLD, 128 << 20)
        mallopt(_M_ARENA_MAX, 1)


def run_program(work: Callable[[], None]) -> None:
    """Take the process over if it was started as `greekglyph`, and not by a program that calls us.

    After a success it then ends without taking its modules and libraries apart. Its threads are
    still waited for, and every exit handler that `work` registers still runs.
    """
    started = vars(sys.modules["__main__"])
    if "greekglyph" not in (started.get("__package__"), Path(started.get("__file__") or "").name):
        return work()
    take_over()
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

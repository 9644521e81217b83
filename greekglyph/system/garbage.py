"""Garbage collection in the processes that are greekglyph's own."""

import atexit
import gc


def collect_rarely() -> None:
    """Numba's objects are many and immortal, so walking them often, and at exit, is slow."""
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)

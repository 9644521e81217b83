"""Garbage collection in the processes that are greekglyph's own."""

import atexit
import gc


def collect_rarely() -> None:
    """Imports and pages make many objects but few cycles, so walking them often is wasted."""
    gc.set_threshold(500_000)
    atexit.register(gc.freeze)

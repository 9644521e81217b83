"""Hearing libtiff's errors, which Pillow leaves it to print on standard error."""

import ctypes
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from threading import Lock
from typing import Any

from PIL import Image

# The arguments are the routine that failed, a format string and its values.
_Handler = ctypes.CFUNCTYPE(None, ctypes.c_char_p, ctypes.c_char_p, ctypes.c_void_p)
_lock = Lock()
_heard: list[str] = []


@_Handler  # type: ignore[untyped-decorator]
def _hear(routine: bytes | None, _: bytes | None, __: int | None) -> None:
    _heard.append((routine or b"").decode(errors="replace"))


@cache
def _set_handler() -> Any:
    """From the very libtiff that Pillow is linked to; None where that is hidden, as on Windows."""
    try:
        function = ctypes.CDLL(Image.core.__file__).TIFFSetErrorHandler
    except (AttributeError, OSError):
        return None
    function.argtypes, function.restype = [ctypes.c_void_p], ctypes.c_void_p
    return function


@contextmanager
def libtiff_errors() -> Iterator[list[str]]:
    """Gives a list that holds, afterwards, the names of the routines that reported errors."""
    errors: list[str] = []
    if (set_handler := _set_handler()) is None:
        yield errors
        return
    with _lock:
        before = set_handler(ctypes.cast(_hear, ctypes.c_void_p))
        try:
            yield errors
        finally:
            set_handler(before)
            errors += _heard
            _heard.clear()

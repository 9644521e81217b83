"""Numba's own way of compiling, for training and for the papers' methods.

Their loops make arrays, and they start slowly anyway. Reading uses `kernels`, which start at once.
"""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar

from numba import njit

Function = TypeVar("Function", bound=Callable[..., Any])
_ALWAYS: dict[str, Any] = {"nogil": True, "no_cfunc_wrapper": True}


def compiled(**options: Any) -> Callable[[Function], Function]:
    """`numba.njit`, without the GIL, and cached on disk wherever a folder can be written."""

    def decorate(function: Function) -> Function:
        dispatcher: Any = njit(**_ALWAYS, **options)(function)
        with suppress(RuntimeError):
            dispatcher.enable_caching()
        return dispatcher

    return decorate

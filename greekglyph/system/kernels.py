"""Compiling the short loops that NumPy cannot express, with Numba."""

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
        with suppress(RuntimeError, AttributeError):
            dispatcher.enable_caching()
            _load_quickly(dispatcher._cache)
        return dispatcher

    return decorate


def _load_quickly(cache: Any) -> None:
    """Before it reads its cache, Numba imports all that it could compile, SciPy included.

    That takes as long as correcting a page, and cached code needs only the runtime. The names used
    here are Numba's private ones, so on any failure, as on a miss, it goes its usual way.
    """
    usual = cache.load_overload

    def load(signature: Any, context: Any) -> Any:
        with suppress(Exception):
            from numba.core.runtime import rtsys

            rtsys.initialize(context)
            if found := cache._load_overload(signature, context):
                return found
        return usual(signature, context)

    cache.load_overload = load

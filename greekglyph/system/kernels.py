"""Kernels: the short loops that NumPy cannot express, compiled once and then loaded at once.

Numba takes as long to start as several pages take to correct, even when it has nothing to compile.
So it is only imported to compile. The machine code goes into the cache, and later commands load it
and call it through ctypes, without the GIL.

That sets the rules for a kernel. Its annotations give the type of every argument. It makes no array
and raises nothing, so its caller gives it the arrays to fill. It returns a number or nothing. The
functions that it calls are marked `inlined`.
"""

import ctypes
from collections.abc import Callable, Iterator
from functools import cache, update_wrapper
from random import Random
from threading import Lock
from typing import Annotated, Any, TypeVar, cast, get_args

import numpy as np
from numpy.typing import NDArray

from greekglyph.system import object_files
from greekglyph.system.cache import find_bytes, key_of, source_digest, store_bytes
from greekglyph.system.processor import processor

Function = TypeVar("Function", bound=Callable[..., Any])

# The arrays that kernels take, each with its type of item and its number of dimensions.
Flags = Annotated[NDArray[np.bool_], np.bool_, 1]
Bytes = Annotated[NDArray[np.uint8], np.uint8, 1]
Pixels = Annotated[NDArray[np.uint8], np.uint8, 2]
Counts = Annotated[NDArray[np.int32], np.int32, 1]
Integers = Annotated[NDArray[np.int64], np.int64, 1]
IntegerRows = Annotated[NDArray[np.int64], np.int64, 2]
Reals = Annotated[NDArray[np.float64], np.float64, 1]
RealRows = Annotated[NDArray[np.float64], np.float64, 2]
SingleRows = Annotated[NDArray[np.float32], np.float32, 2]

_ENTRY = "entry"
_C_TYPES: dict[Any, Any] = {int: ctypes.c_int64, float: ctypes.c_double, None: None}
_declared: list["_Kernel"] = []
_inlined: list[Callable[..., Any]] = []
_lock = Lock()


def kernel(function: Function) -> Function:
    """Arrays of another type, or not in one block, are copied: those to be filled must be right."""
    _declared.append(declared := _Kernel(function))
    arrays: list[Any] = [
        (at, *kind) for at, kind in enumerate(declared.takes) if isinstance(kind, tuple)
    ]

    def call(*given: Any) -> Any:
        arguments = list(given)
        for at, item, dimensions in arrays:
            arguments[at] = array = np.ascontiguousarray(arguments[at], item)
            if array.ndim != dimensions:
                raise TypeError(f"{function.__name__}: argument {at} has {array.ndim} dimensions")
        return (declared.entry or declared.load())(*arguments)

    return cast(Function, update_wrapper(call, function))


def inlined(function: Function) -> Function:
    """Lets kernels call this function. To Python it stays as it is."""
    _inlined.append(function)
    return function


class _Kernel:
    def __init__(self, function: Callable[..., Any]) -> None:
        self.function = function
        *taken, self.gives = function.__annotations__.values()
        self.takes: list[Any] = [get_args(each)[1:] or each for each in taken]
        self.entry: Callable[..., Any] | None = None
        self._code: Any = None  # keeps the machine code in memory

    def load(self) -> Callable[..., Any]:
        with _lock:
            if not self._load_cached():
                # Now that Numba has to start, no later command should need it for another kernel.
                # Workers that start together take them in different orders, and so share the work.
                for each in Random().sample(_declared, len(_declared)):
                    if not each._load_cached():
                        each._compile()
        assert self.entry
        return self.entry

    def _load_cached(self) -> bool:
        return bool(self.entry or ((code := find_bytes(self._key())) and self._link(code)))

    def _compile(self) -> None:
        from greekglyph.system.machine_code import c_function, object_file

        compiled = c_function(self.function, self.takes, self.gives, _inlined)
        if self._link(code := object_file(compiled, _ENTRY)):
            store_bytes(self._key(), code)
        else:
            self._use(compiled, compiled.address)

    def _link(self, code: bytes) -> bool:
        """False if the code cannot run without Numba on this platform."""
        found = object_files.loaded(code, _ENTRY) if object_files.IS_SUPPORTED else None
        if not found:
            from greekglyph.system.machine_code import linked

            found = linked(code, _ENTRY)
        if found:
            self._use(*found)
        return bool(found)

    def _use(self, code: Any, address: int) -> None:
        arguments = (_C_TYPES.get(kind, ctypes.py_object) for kind in self.takes)
        self._code, self.entry = code, ctypes.CFUNCTYPE(_C_TYPES[self.gives], *arguments)(address)

    def _key(self) -> str:
        return key_of(_platform(), self.takes, *_definition(self.function))


def _definition(function: Callable[..., Any]) -> Iterator[object]:
    """All that gets compiled into a function: its source, and that of the names that it uses."""
    yield function.__name__, source_digest(function.__module__)
    for name in function.__code__.co_names:
        value = function.__globals__.get(name)
        if isinstance(value, int | float | tuple):
            yield name, value
        elif callable(value) and value in _inlined:
            yield from _definition(value)


@cache
def _platform() -> tuple[object, ...]:
    compiler = source_digest("greekglyph.system.machine_code")
    return processor(), object.__basicsize__, compiler, object_files.IS_SUPPORTED

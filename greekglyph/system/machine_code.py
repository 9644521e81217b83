"""A kernel's Python source in, an object file for this processor out. `kernels` says why."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from itertools import count
from struct import calcsize
from typing import Any

import llvmlite.binding as llvm
import numpy as np

from greekglyph.system import object_files

_HEADER = object.__basicsize__ // calcsize("P")
_DATA, _SHAPE = _HEADER, _HEADER + 2
"""Where NumPy's `PyArrayObject` has the pointers to its data and to its shape, in words. Every
compiled extension relies on these places. To ask for them in Python would outlast most kernels."""
_libraries = count()


@cache
def host() -> tuple[str, str, str]:
    """The processor's platform, its name and its features."""
    features = ""
    with suppress(RuntimeError):  # LLVM cannot tell them on some systems
        features = llvm.get_host_cpu_features().flatten()
    return llvm.get_process_triple(), llvm.get_host_cpu_name(), features


def _target_machine() -> Any:
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    triple, name, features = host()
    target = llvm.Target.from_triple(triple)
    relocation = "static" if object_files.IS_SUPPORTED else "pic"
    return target.create_target_machine(name, features, opt=3, reloc=relocation, jit=True)


def c_function(
    function: Callable[..., Any], takes: Sequence[Any], gives: Any, inlined: Sequence[Callable]
) -> Any:
    """Numba's `cfunc` of a function. It `takes` int, float, or arrays as (item, dimensions)."""
    import numba

    for each in inlined:
        _register(each)
    body = numba.njit(inline="always")(function)
    scope: dict[str, Any] = {"function": body, "carray": numba.carray, "np": np}
    names, passed = [f"a{at}" for at in range(len(takes))], []
    for name, kind in zip(names, takes, strict=True):
        if isinstance(kind, tuple):
            scope[f"{name}_item"], dimensions = kind
            sides = (f"carray({name}[{_SHAPE}], 3, np.intp)[{n}], " for n in range(dimensions))
            name = f"carray({name}[{_DATA}], ({''.join(sides)}), {name}_item)"
        passed.append(name)
    # Numba cannot loop over arguments of several types, so the call is written out.
    exec(f"def entry({', '.join(names)}): return function({', '.join(passed)})", scope)
    types = {int: numba.int64, float: numba.float64, None: numba.void}
    array = numba.types.CPointer(numba.types.voidptr)
    signature = types[gives](*(types.get(kind, array) for kind in takes))
    return numba.cfunc(signature, error_model="numpy")(scope["entry"])


@cache
def _register(function: Callable[..., Any]) -> None:
    from numba.extending import register_jitable

    register_jitable(error_model="numpy", forceinline=True, no_cfunc_wrapper=True)(function)


def object_file(compiled: Any, entry: str) -> bytes:
    """With the name `entry`, and without the unused functions that would need Numba's runtime."""
    module, machine = llvm.parse_assembly(compiled.inspect_llvm()), _target_machine()
    for each in module.functions:
        if each.name == compiled.native_name:
            each.name = entry
        elif not each.is_declaration:
            each.linkage = "internal"
    builder = llvm.create_pass_builder(machine, llvm.create_pipeline_tuning_options(speed_level=3))
    builder.getModulePassManager().run(module, builder)
    return machine.emit_object(module)


def linked(code: bytes, entry: str) -> tuple[Any, int] | None:
    """As `object_files.loaded`, on any platform. None if the code cannot run without Numba."""
    builder = llvm.JITLibraryBuilder().add_object_img(code).add_current_process()
    try:
        library = builder.export_symbol(entry).link(_linker(), f"kernel{next(_libraries)}")
    except RuntimeError:
        return None
    return library, library[entry]


@cache
def _linker() -> Any:
    return llvm.create_lljit_compiler(_target_machine(), suppress_errors=True)

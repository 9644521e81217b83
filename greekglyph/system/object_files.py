"""A kernel's object file in, its address in memory out, on Linux for x86-64.

LLVM's linker does this on every platform, but loading LLVM takes a twentieth of the time of
correcting a page. Here the file is its own image in memory, since a kernel has only code and
constants, and is compiled to need one kind of relocation: a whole address. The numbers and the
layouts are those of the ELF specification.
"""

import ctypes
import mmap
import platform
import struct
import sys
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

IS_SUPPORTED = sys.platform == "linux" and platform.machine() == "x86_64" and sys.maxsize > 2**32

_HEADER, _SECTION = struct.Struct("<40xQ12xH2x"), struct.Struct("<4xIQ8xQQII16x")
_SYMBOL, _RELOCATION = struct.Struct("<I2xHQ8x"), struct.Struct("<QIIq")
_ADDRESS = struct.Struct("<Q")
_SYMBOLS, _RELOCATIONS, _UNWINDING = 2, 4, 0x70000001  # kinds of section
_WRITTEN, _LOADED = 1, 2  # flags of a section
_WHOLE_ADDRESS = 1  # R_X86_64_64


class _Section(NamedTuple):
    kind: int
    flags: int
    offset: int
    size: int
    link: int
    target: int

    def content(self, code: bytes) -> bytes:
        return code[self.offset : self.offset + self.size]


def loaded(code: bytes, entry: str) -> tuple[mmap.mmap, int] | None:
    """The memory, which must be kept, and the address of `entry`. None if it needs a linker."""
    start, count = _HEADER.unpack_from(code)
    sections = [*map(_Section._make, _SECTION.iter_unpack(code[start:][: count * _SECTION.size]))]
    if any(each.flags & _WRITTEN for each in sections):
        return None
    memory = mmap.mmap(-1, len(code), mmap.MAP_PRIVATE)
    memory.write(code)
    base = ctypes.addressof(ctypes.c_char.from_buffer(memory))
    names, addresses = zip(*_symbols(code, sections, base), strict=True)
    for section in (each for each in sections if each.kind == _RELOCATIONS):
        target = sections[section.target]
        # A kernel raises nothing, so the tables for unwinding the stack are never read.
        if target.flags & _LOADED and target.kind != _UNWINDING:
            for place, kind, symbol, addend in _RELOCATION.iter_unpack(section.content(code)):
                if kind != _WHOLE_ADDRESS or not addresses[symbol]:
                    return None
                _ADDRESS.pack_into(memory, target.offset + place, addresses[symbol] + addend)
    runnable = mmap.PROT_READ | mmap.PROT_EXEC
    if _process().mprotect(ctypes.c_void_p(base), ctypes.c_size_t(len(code)), runnable):
        return None
    return memory, addresses[names.index(entry)]


def _symbols(code: bytes, sections: list[_Section], base: int) -> Iterator[tuple[str, int | None]]:
    """Each name with its address: in the file, or else in the process, as `exp` is."""
    table = next(each for each in sections if each.kind == _SYMBOLS)
    names = sections[table.link].content(code)
    for start, section, offset in _SYMBOL.iter_unpack(table.content(code)):
        name = names[start : names.index(0, start)].decode()
        if 0 < section < len(sections):
            yield name, base + sections[section].offset + offset
        else:
            yield name, _address_in_process(name)


@cache
def _address_in_process(name: str) -> int | None:
    return ctypes.cast(getattr(_process(), name, 0), ctypes.c_void_p).value


@cache
def _process() -> ctypes.CDLL:
    return ctypes.CDLL(None)

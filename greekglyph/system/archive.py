"""Stored files: a zip of one JSON description and plain NumPy arrays, so never a pickle."""

import hashlib
import io
import json
import math
import struct
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from tokenize import TokenError
from typing import Any, BinaryIO
from zipfile import BadZipFile

import numpy as np
from numpy.typing import NDArray

from greekglyph.errors import FileError
from greekglyph.system.cache import key_of
from greekglyph.system.data_files import once_if_built_in
from greekglyph.system.files import reading, write_atomically
from greekglyph.system.mapped_arrays import Arrays as Arrays
from greekglyph.system.mapped_arrays import cached_arrays

MAX_BYTES = 2 << 30
_DESCRIPTION = "description.json"
_WORTH_CACHING = 1 << 20  # bytes
_HEADER = struct.Struct("<26x2H")
"""A zip member's header, of which the lengths of its name and its extra field are wanted."""


def write_archive(
    path: Path, kind: str, version: int, description: Mapping[str, Any], arrays: Arrays
) -> None:
    """The same content always gives the same bytes."""
    header = {"format": f"greekglyph {kind}", "version": version, **description}
    members = {_DESCRIPTION: json.dumps(header, ensure_ascii=False, indent=1).encode()}
    for name, array in arrays.items():
        np.save(buffer := io.BytesIO(), np.ascontiguousarray(array), allow_pickle=False)
        members[f"{name}.npy"] = buffer.getvalue()
    with zipfile.ZipFile(whole := io.BytesIO(), "w") as archive:
        for name, data in members.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED, 4)
    write_atomically(path, whole.getvalue())


def read_archive(path: Path, kind: str, newest: int) -> tuple[dict[str, Any], Arrays]:
    """The description, and all the arrays."""
    with open_archive(path, kind, newest) as (description, arrays):
        return description, dict(arrays)


@contextmanager
def open_archive(
    path: Path, kind: str, newest: int
) -> Iterator[tuple[dict[str, Any], "PackedArrays"]]:
    """The same, but an array is only unpacked when it is asked for."""
    try:
        with reading(path), path.open("rb") as file, zipfile.ZipFile(file) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
                raise FileError(path, f"unpacks to more than {MAX_BYTES >> 30} GB")
            description = json.loads(archive.read(_DESCRIPTION))
            if description["format"] != f"greekglyph {kind}":
                raise FileError(path, f"is not a greekglyph {kind}")
            if description["version"] > newest:
                cause = f"is a {kind} of format {description['version']}, newer than {newest}"
                raise FileError(path, f"{cause}: upgrade greekglyph")
            yield description, PackedArrays(archive, file)
    except _UNREADABLE as error:
        raise FileError(path, f"is damaged, or is not a greekglyph {kind}") from error


class PackedArrays(Arrays):
    def __init__(self, archive: zipfile.ZipFile, file: BinaryIO) -> None:
        self._archive, self._file = archive, file
        members = (each for each in archive.infolist() if each.filename.endswith(".npy"))
        self._members = {each.filename.removesuffix(".npy"): each for each in members}

    def __getitem__(self, name: str) -> NDArray[Any]:
        member = self._members[name]
        try:
            return _array(self._archive.read(member))
        except MALFORMED as error:
            raise BadZipFile(name) from error

    def __iter__(self) -> Iterator[str]:
        return iter(self._members)

    def __len__(self) -> int:
        return len(self._members)

    def unpacked(
        self, prefix: str, unpack: Callable[[], Arrays], *made_by: object
    ) -> tuple[str, Arrays]:
        """What `unpack` makes of the arrays whose names begin so, from the cache if they are large.

        Also gives a key for them: a digest of their packed bytes, and of what they are `made_by`.
        Files that share the arrays share the entry, as every model does the general n-grams.
        """
        members = [each for name, each in self._members.items() if name.startswith(prefix)]
        key = key_of(once_if_built_in(self._file, prefix, lambda: self._digest(members)), *made_by)
        is_large = sum(each.file_size for each in members) > _WORTH_CACHING
        return key, cached_arrays(key, unpack) if is_large else unpack()

    def _digest(self, members: Iterable[zipfile.ZipInfo]) -> bytes:
        digest = hashlib.sha256()
        for member in members:
            digest.update(ascii((member.filename, member.CRC, member.file_size)).encode())
            self._file.seek(member.header_offset)
            digest.update(header := self._file.read(_HEADER.size))
            left = sum(_HEADER.unpack(header)) + member.compress_size
            while piece := self._file.read(min(left, 1 << 16)):
                digest.update(piece)
                left -= len(piece)
        return digest.digest()


MALFORMED = (ValueError, KeyError, TypeError, IndexError, AttributeError, ArithmeticError)
"""What building an object from a damaged description or array may raise."""
_UNREADABLE = (
    *(BadZipFile, zlib.error, struct.error, EOFError),
    *(RuntimeError, SyntaxError, TokenError, *MALFORMED),
)


def _array(data: bytes) -> NDArray[Any]:
    """As `np.load`, but a damaged header cannot ask for more memory than the data has."""
    header = io.BytesIO(data)
    np.lib.format.read_magic(header)
    shape, _, dtype = np.lib.format.read_array_header_1_0(header)
    if dtype.kind not in "biufU":
        raise ValueError("not an array of numbers or text")
    return np.frombuffer(data, dtype, math.prod(shape), header.tell()).reshape(shape).copy()

"""Stored files: a zip of one JSON description and plain NumPy arrays, so never a pickle."""

import io
import json
import math
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path
from tokenize import TokenError
from typing import Any
from zipfile import BadZipFile

import numpy as np
from numpy.typing import NDArray

from greekglyph.errors import FileError
from greekglyph.system.files import reading, write_atomically

Arrays = Mapping[str, NDArray[Any]]

MAX_BYTES = 2 << 30
_DESCRIPTION = "description.json"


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


def read_archive(
    path: Path, kind: str, newest: int, only: str = ""
) -> tuple[dict[str, Any], Arrays]:
    """The description, and the arrays whose names begin with `only`."""
    try:
        with reading(path), zipfile.ZipFile(path) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
                raise FileError(path, f"unpacks to more than {MAX_BYTES >> 30} GB")
            description = json.loads(archive.read(_DESCRIPTION))
            if description["format"] != f"greekglyph {kind}":
                raise FileError(path, f"is not a greekglyph {kind}")
            if description["version"] > newest:
                cause = f"is a {kind} of format {description['version']}, newer than {newest}"
                raise FileError(path, f"{cause}: upgrade greekglyph")
            names = [n for n in archive.namelist() if n.startswith(only) and n.endswith(".npy")]
            return description, {name[:-4]: _array(archive.read(name)) for name in names}
    except _UNREADABLE as error:
        raise FileError(path, f"is damaged, or is not a greekglyph {kind}") from error


MALFORMED = (ValueError, KeyError, TypeError, IndexError, AttributeError, ArithmeticError)
"""What building an object from a damaged description or array may raise."""
_UNREADABLE = (BadZipFile, zlib.error, EOFError, RuntimeError, SyntaxError, TokenError, *MALFORMED)


def _array(data: bytes) -> NDArray[Any]:
    """As `np.load`, but a damaged header cannot ask for more memory than the data has."""
    header = io.BytesIO(data)
    np.lib.format.read_magic(header)
    shape, _, dtype = np.lib.format.read_array_header_1_0(header)
    if dtype.kind not in "biufU":
        raise ValueError("not an array of numbers or text")
    return np.frombuffer(data, dtype, math.prod(shape), header.tell()).reshape(shape).copy()

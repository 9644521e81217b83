"""What is slow to make and always comes out the same, kept on disk for the next command.

That is machine code, a network's int8 graph, and a model's tables. An entry is named by a digest of
all that it was made from, so it is never out of date. Any entry may be deleted at any time. Where
no folder can be written, everything works, and only starts more slowly.
"""

import hashlib
import json
import math
import mmap
import os
import sys
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from greekglyph.errors import FileError
from greekglyph.system.files import write_atomically

Arrays = Mapping[str, NDArray[Any]]

MOST_BYTES = 256 << 20
"""Beyond this, the entries that were used longest ago are deleted."""
SMALL_BYTES = 256 << 10
"""Smaller entries go last. They are machine code, which frees little and takes seconds to make."""
_SUFFIX = ".cache1"
"""The number is the version of the layout: a line of JSON, and then the arrays that it lists."""
_ALIGNMENT = 64


def key_of(*parts: object) -> str:
    """The name of an entry that depends on these, which must have a stable `repr`."""
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:32]


@cache
def source_digest(module: str) -> str:
    """For the key of an entry that this module's code makes."""
    try:
        return hashlib.sha256(Path(sys.modules[module].__file__ or "").read_bytes()).hexdigest()
    except (AttributeError, OSError):
        return os.urandom(16).hex()  # with no source to compare, no entry can be trusted


def cached_arrays(key: str, make: Callable[[], Arrays]) -> Arrays:
    """Read-only. Those from the cache are mapped, so only the parts that are used get read."""
    if (arrays := _find(key)) is None:
        _store(key, arrays := make())
        return _find(key) or arrays
    return arrays


def find_bytes(key: str) -> bytes | None:
    """None if there is no such entry, or it is damaged."""
    if (arrays := _find(key)) and arrays.keys() == {"data", "crc"}:
        data = arrays["data"].tobytes()
        return data if arrays["crc"].tolist() == [zlib.crc32(data)] else None
    return None


def store_bytes(key: str, data: bytes) -> None:
    _store(key, {"data": np.frombuffer(data, np.uint8), "crc": np.array([zlib.crc32(data)])})


def _folders() -> Iterator[Path]:
    """Beside the package's bytecode or, where that is read-only, in the user's own cache."""
    if chosen := os.environ.get("GREEKGLYPH_CACHE") or os.environ.get("NUMBA_CACHE_DIR"):
        yield Path(chosen)
        return
    yield Path(__file__).parents[1] / "__pycache__"
    if own := os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA"):
        yield Path(own, "greekglyph")
    else:
        with suppress(RuntimeError):  # there is no home folder
            yield Path.home() / ".cache" / "greekglyph"


def _find(key: str) -> Arrays | None:
    for folder in _folders():
        with suppress(OSError, ValueError, TypeError, AttributeError):
            arrays = _mapped(path := folder / (key + _SUFFIX))
            with suppress(OSError):
                os.utime(path)
            return arrays
    return None


def _mapped(path: Path) -> Arrays:
    with path.open("rb") as file:
        whole = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
    arrays = {}
    listed, end = json.loads(whole.readline()), whole.tell()
    for name, (kind, shape) in listed.items():
        start = end + -end % _ALIGNMENT
        arrays[name] = np.frombuffer(whole, kind, math.prod(shape), start).reshape(shape)
        end = start + arrays[name].nbytes
    return arrays


def _store(key: str, arrays: Arrays) -> None:
    for folder in _folders():
        # Workers may make one entry at the same time, so each writes under a name of its own.
        own = folder / f"{key}-{os.urandom(8).hex()}{_SUFFIX}"
        with suppress(FileError, OSError):
            write_atomically(own, _pieces(arrays))
            own.replace(folder / (key + _SUFFIX))
            _prune(folder)
            return


def _pieces(arrays: Arrays) -> Iterator[bytes]:
    listed = {name: (array.dtype.str, array.shape) for name, array in arrays.items()}
    yield (header := json.dumps(listed).encode() + b"\n")
    end = len(header)
    for array in arrays.values():
        yield (padding := bytes(-end % _ALIGNMENT))
        yield array.tobytes()
        end += len(padding) + array.nbytes


def _prune(folder: Path) -> None:
    with suppress(OSError):
        entries = [(path.stat(), path) for path in folder.glob(f"*{_SUFFIX}")]
        total = 0
        entries.sort(key=lambda entry: (entry[0].st_size > SMALL_BYTES, -entry[0].st_mtime))
        for status, path in entries:
            if (total := total + status.st_size) > MOST_BYTES:
                path.unlink()

"""What is slow to make and always comes out the same, kept on disk for the next command.

That is machine code, a network's int8 graph, and a model's tables. An entry is named by a digest of
all that it was made from, so it is never out of date. Any entry may be deleted at any time. Where
no folder can be written, everything works, and only starts more slowly.
"""

import hashlib
import os
import sys
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import TypeVar

from greekglyph.errors import FileError
from greekglyph.system.files import write_atomically

Content = TypeVar("Content")

MOST_BYTES = 256 << 20
"""Beyond this, the entries that were used longest ago are deleted."""
SMALL_BYTES = 256 << 10
"""Smaller entries go last. They are machine code, which frees little and takes seconds to make."""
_SUFFIX = ".cache1"
"""The number is the version of the layouts, which are here and in `mapped_arrays`."""
_CHECK_BYTES = 4


def key_of(*parts: object) -> str:
    """The name of an entry that depends on these, which must have a stable `repr`."""
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:32]


@cache
def source_digest(module: str) -> str:
    """For the key of an entry that this module's code makes. It need not be imported."""
    try:
        known = sys.modules.get(module)
        file = known.__file__ if known else getattr(find_spec(module), "origin", None)
        return hashlib.sha256(Path(file or "").read_bytes()).hexdigest()
    except (AttributeError, OSError):
        return os.urandom(16).hex()  # with no source to compare, no entry can be trusted


def find_bytes(key: str) -> bytes | None:
    """None if there is no such entry, or it is damaged."""
    return find(key, _checked)


def store_bytes(key: str, data: bytes) -> None:
    store(key, lambda: (_check_of(data), data))


def _checked(path: Path) -> bytes:
    with path.open("rb") as file:
        check, data = file.read(_CHECK_BYTES), file.read()
    if check != _check_of(data):
        raise ValueError("a damaged entry")
    return data


def _check_of(data: bytes) -> bytes:
    """It starts from 1, or a file of four zeros would pass."""
    return zlib.crc32(data, 1).to_bytes(_CHECK_BYTES)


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


def find(key: str, read: Callable[[Path], Content]) -> Content | None:
    """None if there is no such entry, or `read` fails on it."""
    for folder in _folders():
        with suppress(OSError, ValueError, TypeError, AttributeError):
            content = read(path := folder / (key + _SUFFIX))
            with suppress(OSError):
                os.utime(path)
            return content
    return None


def store(key: str, pieces: Callable[[], Iterable[bytes]]) -> None:
    for folder in _folders():
        # Workers may make one entry at the same time, so each writes under a name of its own.
        own = folder / f"{key}-{os.urandom(8).hex()}{_SUFFIX}"
        with suppress(FileError, OSError):
            write_atomically(own, pieces())
            own.replace(folder / (key + _SUFFIX))
            _prune(folder)
            return


def _prune(folder: Path) -> None:
    with suppress(OSError):
        entries = [(path.stat(), path) for path in folder.glob(f"*{_SUFFIX}")]
        total = 0
        entries.sort(key=lambda entry: (entry[0].st_size > SMALL_BYTES, -entry[0].st_mtime))
        for status, path in entries:
            if (total := total + status.st_size) > MOST_BYTES:
                path.unlink()

"""Digests of bytes and of files, which tell whether content has changed.

All are SHA-256. Indexes store the whole digest, as bytes; run records store a short one, as text.
"""

import contextlib
import hashlib
from functools import lru_cache
from pathlib import Path

from greekglyph.errors import FileError
from greekglyph.system.data_files import once_if_built_in
from greekglyph.system.files import reading

_SHORT_BYTES = 16  # 128 bits: too many for two files to agree by chance
_LARGE_BYTES = 8 << 20  # larger files are worth remembering; smaller ones hash in milliseconds


def sha256(data: bytes) -> bytes:
    return hashlib.sha256(data).digest()


def file_sha256(path: Path) -> bytes:
    """The whole digest of a file, or FileError."""
    with reading(path), path.open("rb") as file:
        return once_if_built_in(file, "", lambda: hashlib.file_digest(file, "sha256").digest())


def digest_bytes(data: bytes) -> str:
    """The short digest, in hexadecimal."""
    return sha256(data)[:_SHORT_BYTES].hex()


def digest_file(path: Path | str) -> str:
    """The short digest of a file. Empty if it cannot be read, or only once, as a pipe."""
    with contextlib.suppress(OSError, ValueError, FileError):
        if (path := Path(path)).is_file():
            status = path.stat()
            stamp = status.st_ino, status.st_mtime_ns, status.st_ctime_ns
            whole = file_sha256(path) if status.st_size < _LARGE_BYTES else _cached(path, stamp)
            return whole[:_SHORT_BYTES].hex()
    return ""


@lru_cache(maxsize=4)
def _cached(path: Path, stamp: tuple[int, ...]) -> bytes:
    """A PDF is the source of each of its pages, and is read once for them all."""
    return file_sha256(path)

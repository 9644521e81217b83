"""Reading and writing files, so that a failure names the file and never leaves half of one."""

import contextlib
import os
import secrets
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import BinaryIO

from greekglyph.errors import FileError

PathName = str | os.PathLike[str]


@contextlib.contextmanager
def reading(path: PathName) -> Iterator[None]:
    """Turn the system's errors into one that names `path`."""
    try:
        yield
    except OSError as error:
        raise FileError(path, f"cannot be read: {error.strerror or error}") from error


@contextlib.contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turn the system's errors into one that names `path`."""
    try:
        yield
    except FileExistsError as error:
        raise FileError(path, f"cannot be written: {error.filename} is not a folder") from error
    except OSError as error:
        raise FileError(path, f"cannot be written: {error.strerror or error}") from error


def read_bytes(path: Path) -> bytes:
    with reading(path):
        return path.read_bytes()


def check_folder(folder: Path) -> None:
    """Raise FileError unless files could be written in `folder`, which need not exist yet."""
    with writing(folder):
        there = next(each for each in (folder, *folder.absolute().parents) if each.exists())
    if not there.is_dir():
        raise FileError(folder, f"cannot be written: {there} is not a folder")
    if not os.access(there, os.W_OK):
        raise FileError(folder, "cannot be written: the folder is read-only")


def write_atomically(path: Path, data: bytes | Iterable[bytes], draft: Path | None = None) -> None:
    """Write `data`, which may come in pieces, to `path`: all of it or, after a failure, nothing.

    The folder is made, and a file that is replaced keeps its permissions. `draft` is the name
    that the file has until it is complete; by default a random one.
    """
    path = Path(path)
    # Not named after the target, whose name may already be as long as the file system allows.
    draft = draft or path.parent / f".greekglyph-{secrets.token_hex(8)}.tmp"
    try:
        write_beside(path, draft, [data] if isinstance(data, bytes) else data)
        with writing(path):
            draft.replace(path)
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


@contextlib.contextmanager
def atomic_file(path: Path) -> Iterator[BinaryIO]:
    """For a library that writes to an open file: `path` gets all of it, or nothing."""
    with writing(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryFile(dir=path.parent) as file:
            yield file
            file.seek(0)
            write_atomically(path, iter(lambda: file.read(1 << 20), b""))


def write_beside(path: Path, draft: Path, pieces: Iterable[bytes]) -> None:
    """Make the new file `draft`, safely on the disk and ready to take the place of `path`."""
    with writing(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.writelines(pieces)
            file.flush()
            os.fsync(file.fileno())
    with contextlib.suppress(OSError):
        shutil.copymode(path, draft)

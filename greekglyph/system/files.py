"""Reading and writing files, so that a failure names the file and never leaves half of one."""

import contextlib
import hashlib
import os
import shutil
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import BinaryIO

from greekglyph.errors import FileError

PathName = str | os.PathLike[str]
_OPEN_FILES = Path("/proc/self/fd")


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


def read_in_pieces(path: Path) -> Iterator[bytes]:
    """For a file that may be too large to hold in memory."""
    with reading(path), path.open("rb") as file:
        yield from iter(lambda: file.read(1 << 20), b"")


def write_atomically(path: Path, data: bytes | Iterable[bytes]) -> None:
    """Write `data`, which may come in pieces, to `path`: all of it or, after a failure, nothing.

    The folder is made, and a file that is replaced keeps its permissions.
    """
    with atomic_file(Path(path)) as file:
        file.writelines([data] if isinstance(data, bytes) else data)


@contextlib.contextmanager
def atomic_file(path: Path) -> Iterator[BinaryIO]:
    """For a library that writes to an open file: `path` gets all of it, or nothing."""
    try:
        with drafting(path) as file:
            yield file
        with writing(path):
            draft_of(path).replace(path)
    finally:
        with contextlib.suppress(OSError):
            draft_of(path).unlink()


def draft_of(path: Path) -> Path:
    """The hidden name under which a file waits to take the place of `path`.

    It is always the same, so that the next run clears away what a killed one left. It is a
    digest, since the file's own name may already be as long as the file system allows.
    """
    digest = hashlib.sha256(os.fsencode(path.name)).hexdigest()
    return path.parent / f".greekglyph-{digest[:16]}.tmp"


@contextlib.contextmanager
def drafting(path: Path) -> Iterator[BinaryIO]:
    """Gives a new file, which afterwards is safely on the disk as the draft of `path`."""
    draft = draft_of(path)
    with writing(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.unlink(missing_ok=True)
        nameless = _open_nameless(path.parent)
        with nameless or draft.open("x+b") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
            if nameless:
                _give_name(file, draft)
    with contextlib.suppress(OSError):
        shutil.copymode(path, draft)


def _open_nameless(folder: Path) -> BinaryIO | None:
    """Linux has files without a name, of which even `kill -9` leaves nothing behind."""
    try:
        return os.fdopen(os.open(folder, os.O_TMPFILE | os.O_RDWR, 0o666), "w+b")
    except (AttributeError, OSError):
        return None


def _give_name(file: BinaryIO, name: Path) -> None:
    try:
        # Python follows the link in /proc only if it is also given a descriptor.
        os.link(_OPEN_FILES / str(file.fileno()), name, src_dir_fd=file.fileno())
    except OSError:  # no /proc, or a file system without links
        file.seek(0)
        with name.open("xb") as copy:
            shutil.copyfileobj(file, copy)
            copy.flush()
            os.fsync(copy.fileno())

"""Outputs that a worker has written, and that wait beside their places under hidden names.

Only the run itself moves a draft into place, after recording it. So a page can be tried twice,
even one that replaces its own input, and a worker that outlives its run changes nothing.
"""

import contextlib
import hashlib
import os
import shutil
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from greekglyph.errors import FileError


def check_folder(folder: Path) -> None:
    """Raise FileError unless files could be written in `folder`, which need not exist yet."""
    with writing(folder):
        there = next(each for each in (folder, *folder.absolute().parents) if each.exists())
    if not there.is_dir():
        raise FileError(folder, f"cannot be written: {there} is not a folder")
    if not os.access(there, os.W_OK):
        raise FileError(folder, "cannot be written: the folder is read-only")


def write_draft(output: Path, pieces: Iterable[bytes]) -> None:
    discard_drafts([output])
    with writing(output):
        output.parent.mkdir(parents=True, exist_ok=True)
        with _draft(output).open("xb") as file:
            file.writelines(pieces)
            file.flush()
            os.fsync(file.fileno())
    with contextlib.suppress(OSError):
        shutil.copymode(output, _draft(output))


def write_in_pieces(output: Path, pieces: Iterable[bytes]) -> None:
    """Write, whole or not at all, a file that may be too large to hold in memory."""
    try:
        write_draft(output, pieces)
        publish_drafts([output])
    finally:
        discard_drafts([output])


def publish_drafts(outputs: Sequence[Path]) -> None:
    for output in outputs:
        with writing(output):
            _draft(output).replace(output)


def discard_drafts(outputs: Sequence[Path]) -> None:
    for output in outputs:
        with contextlib.suppress(OSError):
            _draft(output).unlink()


@contextlib.contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turn the system's errors into one that names `path`."""
    try:
        yield
    except FileExistsError as error:
        raise FileError(path, f"cannot be written: {error.filename} is not a folder") from error
    except OSError as error:
        raise FileError(path, f"cannot be written: {error.strerror or error}") from error


def _draft(output: Path) -> Path:
    """Always the same name, so that the next run clears away what a killed one left."""
    name = hashlib.sha256(os.fsencode(output.name)).hexdigest()[:16]
    return output.parent / f".greekglyph-{name}.tmp"

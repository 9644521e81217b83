"""Outputs that a worker has written, and that wait beside their places under hidden names.

Only the run itself moves a draft into place, after recording it. So a page can be tried twice,
even one that replaces its own input, and a worker that outlives its run changes nothing.
"""

import contextlib
import hashlib
import os
import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path

from greekglyph.errors import FileError


def write_drafts(outputs: Sequence[Path], contents: Sequence[bytes]) -> None:
    discard_drafts(outputs)
    for output, data in zip(outputs, contents, strict=True):
        with writing(output):
            output.parent.mkdir(parents=True, exist_ok=True)
            with _draft(output).open("xb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
        with contextlib.suppress(OSError):
            shutil.copymode(output, _draft(output))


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

"""Writing files so that a failure leaves the old file or none, never half of one."""

import contextlib
import os
import secrets
import shutil
from pathlib import Path

from greekglyph.errors import FileError


def write_atomically(path: Path, data: bytes) -> None:
    """Write `data` to `path`, making its folder. A file that is replaced keeps its permissions."""
    path = Path(path)
    # Not named after the target, whose name may already be as long as the file system allows.
    draft = path.parent / f".greekglyph-{secrets.token_hex(8)}.tmp"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with contextlib.suppress(OSError):
            shutil.copymode(path, draft)
        draft.replace(path)
    except FileExistsError as error:
        raise FileError(path, f"cannot be written: {error.filename} is not a folder") from error
    except OSError as error:
        raise FileError(path, f"cannot be written: {error.strerror or error}") from error
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()

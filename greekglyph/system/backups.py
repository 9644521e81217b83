"""Keeping a file under another name before it is replaced: `page.xml` as `page.xml.1.bak`."""

import filecmp
import logging
import os
import re
from contextlib import suppress
from itertools import count
from pathlib import Path

from greekglyph.system.digests import digest_file
from greekglyph.system.files import reading, write_atomically

_log = logging.getLogger(__name__)
_STAMP = "user.greekglyph.digest-1"
_NAME = re.compile(r".+\.\d+\.bak")


def is_backup(path: Path) -> bool:
    return _NAME.fullmatch(path.name) is not None


def back_up(path: Path) -> Path:
    """Copy a file to the first free name, unless an earlier backup holds the same."""
    names = (path.with_name(f"{path.name}.{number}.bak") for number in count(1))
    with reading(path):
        backup = next(n for n in names if not n.exists() or filecmp.cmp(n, path, shallow=False))
        with path.open("rb") as file:
            write_atomically(backup, iter(lambda: file.read(1 << 20), b""))
        backup.chmod(path.stat().st_mode)
    return backup


def report(path: Path, backup: Path) -> None:
    _log.warning("%s: the file that was there is kept as %s", path, backup.name)


def stamp(path: Path) -> bool:
    """Note a file's digest on the file itself, as written by us. False where that cannot be."""
    with suppress(OSError, AttributeError):
        os.setxattr(path, _STAMP, digest_file(path).encode())
        return True
    return False


def is_stamped(path: Path) -> bool:
    """Whether a file is just as it was when it was stamped."""
    with suppress(OSError, AttributeError):
        return os.getxattr(path, _STAMP).decode() == digest_file(path)
    return False

"""Keeping a file under another name before it is replaced: `page.xml` as `page.xml.1.bak`."""

import filecmp
import json
import logging
import os
import re
import zlib
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path

from greekglyph.system.digests import digest_file
from greekglyph.system.files import read_in_pieces, reading, write_atomically

_log = logging.getLogger(__name__)
_STAMP = "user.greekglyph.digest-1"
_PARTS = "user.greekglyph.parts-1"
_NAME = re.compile(r".+\.\d+\.bak")


def is_backup(path: Path) -> bool:
    return _NAME.fullmatch(path.name) is not None


def backup_names(path: Path) -> Iterator[Path]:
    return (path.with_name(f"{path.name}.{number}.bak") for number in count(1))


def back_up(path: Path) -> Path:
    """Copy a file to the first free name, unless an earlier backup holds the same."""
    names = backup_names(path)
    with reading(path):
        backup = next(n for n in names if not n.exists() or filecmp.cmp(n, path, shallow=False))
        write_atomically(backup, read_in_pieces(path))
        backup.chmod(path.stat().st_mode)
    return backup


def report(path: Path, backup: Path) -> None:
    _log.warning("%s: the file that was there is kept as %s", path, backup.name)


def stamp(path: Path, parts: Sequence[str] = ()) -> bool:
    """Note on a file itself that we wrote it, and from which `parts`. False if that fails."""
    note = json.dumps({"name": path.name, "parts": list(parts)})
    with suppress(OSError, AttributeError):
        os.setxattr(path, _PARTS, zlib.compress(note.encode()))
        os.setxattr(path, _STAMP, digest_file(path).encode())
        return True
    return False


def stamped_parts(path: Path) -> list[str] | None:
    """The parts in a file's stamp. None if it has none, or has been changed or renamed since."""
    with suppress(OSError, AttributeError, ValueError, KeyError, zlib.error):
        if os.getxattr(path, _STAMP).decode() != digest_file(path):
            return None
        if _PARTS not in os.listxattr(path):
            return []
        note = json.loads(zlib.decompress(os.getxattr(path, _PARTS)))
        return note["parts"] if note["name"] == path.name else None
    return None

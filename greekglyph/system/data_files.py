"""Where the package's own models are, and their digests, which need be taken only once."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import BinaryIO

from greekglyph.system.cache import find_bytes, key_of, store_bytes
from greekglyph.version import __version__

DATA = Path(__file__).parents[1] / "data"
BUILT_IN = DATA / "base.greekglyph"
FOR_HANDS = DATA / "hands.greekglyph"


def once_if_built_in(file: BinaryIO, part: str, digest: Callable[[], bytes]) -> bytes:
    """The `digest` of a part of an open file, from the cache if the file is the package's own.

    A user's file is always read, since not every file system shows that one has changed.
    """
    if Path(file.name).parent != DATA:
        return digest()
    status = os.fstat(file.fileno())
    stamp = status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns
    if (found := find_bytes(key := key_of(file.name, part, __version__, stamp))) is None:
        store_bytes(key, found := digest())
    return found

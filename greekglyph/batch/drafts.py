"""Outputs that a worker has written, and that wait beside their places under hidden names.

Only the run itself moves a draft into place, after recording it. So a page can be tried twice,
even one that replaces its own input, and a worker that outlives its run changes nothing.
"""

import contextlib
import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from greekglyph.system.digests import digest_bytes
from greekglyph.system.files import read_bytes, write_atomically, write_beside, writing


def write_draft(output: Path, content: bytes | Path) -> None:
    """Another file's content takes no more room, where the file system has hard links."""
    discard_drafts([output])
    if isinstance(content, Path):
        with contextlib.suppress(OSError):
            output.parent.mkdir(parents=True, exist_ok=True)
            return _draft(output).hardlink_to(content.resolve())
        content = read_bytes(content)
    write_beside(output, _draft(output), [content])


def write_in_pieces(output: Path, pieces: Iterable[bytes]) -> None:
    """Write, whole or not at all, a file that may be too large to hold in memory."""
    discard_drafts([output])
    write_atomically(output, pieces, _draft(output))


def publish_drafts(outputs: Sequence[Path]) -> None:
    for output in outputs:
        with writing(output):
            _draft(output).replace(output)
    discard_drafts(outputs)  # a rename does nothing if both names are of one file


def discard_drafts(outputs: Sequence[Path]) -> None:
    for output in outputs:
        with contextlib.suppress(OSError):
            _draft(output).unlink()


def _draft(output: Path) -> Path:
    """Always the same name, so that the next run clears away what a killed one left."""
    return output.parent / f".greekglyph-{digest_bytes(os.fsencode(output.name))[:16]}.tmp"

"""Outputs that a worker has written, and that wait beside their places under hidden names.

Only the run itself moves a draft into place, after recording it. So a page can be tried twice,
even one that replaces its own input, and a worker that outlives its run changes nothing.
"""

import contextlib
from collections.abc import Sequence
from pathlib import Path

from greekglyph.system.files import draft_of, drafting, read_in_pieces, writing


def write_draft(output: Path, content: bytes | Path) -> None:
    """Another file is copied. Through a hard link, editing the output would change that file."""
    with drafting(output) as file:
        file.writelines(read_in_pieces(content) if isinstance(content, Path) else [content])


def publish_drafts(outputs: Sequence[Path]) -> None:
    for output in outputs:
        with writing(output):
            draft_of(output).replace(output)


def discard_drafts(outputs: Sequence[Path]) -> None:
    for output in outputs:
        with contextlib.suppress(OSError):
            draft_of(output).unlink()

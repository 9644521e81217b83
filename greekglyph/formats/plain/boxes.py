"""Tesseract's `.box` files: `SYMBOL left bottom right top page`, measured from the lower left.

Those for its line recogniser have a row for each space and end a line with a tab, or give a whole
line as `WordStr ... #text`. Those for its old glyph classifier have only the glyphs.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from greekglyph.document.geometry import overlap_down, union
from greekglyph.document.page import Box
from greekglyph.errors import FileError
from greekglyph.formats.markup.numbers import whole
from greekglyph.formats.plain.reader import read_text
from greekglyph.text.unicode import graphemes

_ROW = re.compile(r"(\S++|[ \t]?)((?: ++-?\d{1,7}){4})(?: ++(\d{1,6}))?(?: ++#(.*))?\s*")


@dataclass(frozen=True, slots=True)
class BoxLine:
    """`box` has the file's own coordinates, in which y grows upwards. `frame` counts from 0."""

    text: str
    box: Box
    frame: int = 0


def read_boxes(path: Path) -> list[BoxLine]:
    rows = [
        _parse(row, path, number)
        for number, row in enumerate(re.split(r"\r?\n", read_text(path)), 1)
        if row.strip()
    ]
    return [line for _, page in groupby(rows, lambda row: row.frame) for line in _lines(list(page))]


def format_boxes(lines: Iterable[tuple[str, Box]], height: int) -> str:
    """For the line recogniser, from boxes measured from the top of an image of this height."""
    rows = []
    for text, box in lines:
        place = " ".join(str(whole(n)) for n in (box.x0, height - box.y1, box.x1, height - box.y0))
        rows += [f"{symbol} {place} 0\n" for symbol in (*graphemes(text), "\t")]
    return "".join(rows)


def _parse(row: str, path: Path, number: int) -> BoxLine:
    match = _ROW.fullmatch(row)
    if match is None:
        raise FileError(path, f"row {number} is not `SYMBOL left bottom right top page`")
    left, bottom, right, top = map(float, match[2].split())
    text = f"{match[4] or ''}\t" if match[1] == "WordStr" else match[1] or " "
    return BoxLine(text, Box(left, bottom, right, top), int(match[3] or 0))


def _lines(rows: Sequence[BoxLine]) -> Iterator[BoxLine]:
    has_ends = any(row.text.endswith("\t") for row in rows)
    runs: list[list[BoxLine]] = [[]]
    for row in rows:
        if not has_ends and row.text.strip() and _starts_line(row.box, runs[-1]):
            runs.append([])
        runs[-1].append(row)
        if row.text.endswith("\t"):
            runs.append([])
    for run in runs:
        if box := _extent(run):
            yield BoxLine(" ".join("".join(row.text for row in run).split()), box, run[0].frame)


def _starts_line(box: Box, run: Sequence[BoxLine]) -> bool:
    """Whether a glyph lies well back from those before it, or on another level."""
    recent = _extent(run[-8:])
    if recent is None:
        return False
    size = recent.y1 - recent.y0
    around = Box(recent.x0, recent.y0 - size / 2, recent.x1, recent.y1 + size / 2)
    return box.x1 < recent.x0 - size or not overlap_down(box, around)


def _extent(run: Sequence[BoxLine]) -> Box | None:
    return union(row.box for row in run if row.text.strip())

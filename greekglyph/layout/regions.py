"""The words on a page's lines in, its blocks out, in reading order: columns, and marginal matter.

What each line is for is not decided here, but in `structure`. Lengths are in x-heights on the
level page.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from greekglyph.detection.text_line import TextLine
from greekglyph.document.page import Line, Word
from greekglyph.document.spreads import fold_of
from greekglyph.layout.geometry import PageGeometry, Placed, Row, in_rows, whole
from greekglyph.layout.margins import facing_page, marginal_matter, with_speakers_apart
from greekglyph.layout.order import in_columns

HEAD_ROWS = 2
"""A page's number and its running head stand in so many of its first rows, or in its last."""
APART = 1.5
"""Pieces of such a row that are further apart than this may be different things."""


class LineOfWords(NamedTuple):
    """The words' boxes are in the image's pixels."""

    words: tuple[Word, ...]
    line: TextLine


def find_blocks(found: Sequence[LineOfWords], page: PageGeometry) -> list[list[Line]]:
    """Every word is in exactly one block. Marginal matter and the facing page have their types."""
    lines = [page.place(line, words) for words, line in found if words]
    size = page.size[0] / page.x_height, page.size[1] / page.x_height
    fold = fold_of([(line.left, line.right) for line in lines], size) or np.inf
    halves = [n for n in lines if n.centre < fold], [n for n in lines if n.centre >= fold]
    return [
        [as_line(line, kind, page) for line in block]
        for half in filter(None, halves)
        for kind, block in _blocks(half, page)
        if block
    ]


def _blocks(lines: Sequence[Placed], page: PageGeometry) -> Iterator[tuple[str, list[Placed]]]:
    facing = facing_page(lines, page)
    lines = list(with_speakers_apart([each for each in lines if each not in facing], page))
    margins = marginal_matter(lines)
    text = [each for each in lines if each not in margins]
    rows = in_rows(text)
    at_edge = {each for row in (*rows[:HEAD_ROWS], *rows[-1:]) for each in row}
    for column in in_columns(text):
        # A speaker's label becomes one line with its verse.
        pieces = (_pieces(row) if row[0] in at_edge else [row] for row in column)
        yield "", [whole(piece) for row in pieces for piece in row]
    yield from (("marginalia", [each]) for each in margins)
    yield "other", [whole(row) for row in in_rows(facing)]


def _pieces(row: Row) -> list[Row]:
    pieces = [row[:1]]
    for before, line in pairwise(row):
        if line.left - before.right > APART:
            pieces.append([])
        pieces[-1].append(line)
    return pieces


def as_line(placed: Placed, kind: str, page: PageGeometry) -> Line:
    baseline, (width, height) = placed.line.baseline, page.size
    outline, points = (
        tuple((min(max(x, 0.0), width - 1.0), min(max(y, 0.0), height - 1.0)) for x, y in each)
        for each in (baseline.outline(), baseline.points())
    )
    return Line("", outline, placed.words, points, kind)

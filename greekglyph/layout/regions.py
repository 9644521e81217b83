"""The words on a page's lines in, its regions out: typed, and in reading order.

A column is cut into blocks where the type changes size and at a blank, and a block of prose into
paragraphs at its indents. Lengths are in x-heights on the level page.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

import numpy as np

from greekglyph.detection.text_line import TextLine
from greekglyph.document.page import Line, Word
from greekglyph.layout.block_types import block_type
from greekglyph.layout.furniture import (
    Typed,
    facing_page,
    head_and_foot,
    is_in_capitals,
    type_area,
)
from greekglyph.layout.geometry import PageGeometry, Placed, in_rows, size_of, whole
from greekglyph.layout.margins import (
    distance,
    marginal_matter,
    marginal_notes,
    with_numbers_apart,
    with_speakers_apart,
)
from greekglyph.layout.order import in_columns

BLANK = 1.35
"""A block begins after a distance between lines that is this multiple of the usual."""
WIDER = 1.1
"""This multiple is enough where the type changes size too."""
SMALLER = 0.9
"""Type is of another size if it is smaller by this factor."""
NEARBY = 3
"""A line is compared with so many lines to either side."""
INDENT = 1.0
"""The first line of a paragraph is indented by more than this."""


class LineOfWords(NamedTuple):
    """The words' boxes are in the image's pixels."""

    words: tuple[Word, ...]
    line: TextLine


def find_regions(found: Sequence[LineOfWords], page: PageGeometry) -> list[list[Line]]:
    """Each region is its lines, which carry its type. Every word is in exactly one of them."""
    regions = typed_regions(found, page)
    return [[_line(whole(row), kind, page) for row in rows] for kind, rows in regions]


def typed_regions(found: Sequence[LineOfWords], page: PageGeometry) -> list[Typed]:
    lines = [page.place(line, words) for words, line in found if words]
    if not lines:
        return []
    facing = facing_page(lines, page)
    lines = with_numbers_apart([each for each in lines if each not in facing], page)
    head, lines, foot = head_and_foot(lines, page)
    lines = list(with_speakers_apart(lines, page))
    margins = marginal_matter(lines)
    body = list(_text_regions([each for each in lines if each not in margins], margins))
    body = _with_margins(body, marginal_notes(margins))
    return [
        (kind, rows) for kind, rows in (*head, *body, *foot, ("other", in_rows(facing))) if rows
    ]


def _text_regions(lines: Sequence[Placed], margins: Sequence[Placed]) -> Iterator[Typed]:
    main_size, is_below_text, kind_above = 0.0, False, ""
    for column in in_columns(lines):
        # A speaker's label becomes one line with its verse.
        rows = [whole(row) for row in column.rows]
        for block in _blocks(rows):
            size = size_of(block)
            is_below_text = size < SMALLER * main_size or (is_below_text and size < main_size)
            kind = block_type(block, type_area(rows), is_below_text, column.is_alone)
            # A line or two show nothing by themselves.
            is_alike = kind_above == "verse" or (kind_above == "commentary" and not column.is_alone)
            if kind in ("paragraph", "verse") and len(block) < NEARBY and is_alike:
                kind = kind_above
            kind_above = kind_above if kind == "heading" else kind
            if kind in ("paragraph", "verse") and len(block) > 1:
                main_size = size
            for part in _speeches(block, margins) if kind == "verse" else _paragraphs(block):
                yield kind, [[line] for line in part]


def _with_margins(regions: Sequence[Typed], notes: Sequence[list[Placed]]) -> list[Typed]:
    """Each number or note follows the text beside which it stands: all its regions of one type."""
    owners = [(number, row[0]) for number, (_, rows) in enumerate(regions) for row in rows]
    following: list[list[Typed]] = [[] for _ in range(len(regions) or 1)]
    for note in notes:
        number, _ = min(owners, key=lambda each: distance(note[0], each[1]), default=(0, None))
        while number + 1 < len(regions) and _runs_on(regions[number], regions[number + 1]):
            number += 1
        following[number].append(("marginalia", [[line] for line in note]))
    result = []
    for number, own in enumerate(following):
        result += [*regions[number : number + 1], *own]
    return result


def _runs_on(region: Typed, below: Typed) -> bool:
    return region[0] == below[0] and region[1][-1][0].y < below[1][0][0].y


def _line(placed: Placed, kind: str, page: PageGeometry) -> Line:
    baseline, corner = placed.line.baseline, np.subtract(page.size, 1)
    outline, points = (
        tuple((x, y) for x, y in np.clip(each, 0, corner).tolist())
        for each in (baseline.outline(), baseline.points())
    )
    return Line("", outline, placed.words, points, kind)


def _blocks(lines: Sequence[Placed]) -> Iterator[Sequence[Placed]]:
    steps, start = np.diff([line.y for line in lines]), 0
    for at, (above, below) in enumerate(pairwise(lines), 1):
        # A block may begin here, so the usual distance is measured on each side apart.
        sides = steps[max(0, at - 1 - NEARBY) : at - 1], steps[at : at + NEARBY]
        step = below.y - above.y
        usual = [median(side) for side in sides if len(side)] or [step]
        change = size_of(lines[at : at + NEARBY]) / size_of(lines[max(start, at - NEARBY) : at])
        is_resized = not SMALLER < median([change, below.size / above.size, 1]) < 1 / SMALLER
        if step > BLANK * max(usual) or (is_resized and step > WIDER * min(usual)):
            yield lines[start:at]
            start = at
    yield lines[start:]


def _paragraphs(block: Sequence[Placed]) -> Iterator[Sequence[Placed]]:
    lefts, start = [line.left for line in block], 0
    for at, (above, line) in enumerate(pairwise(block), 1):
        is_indented = line.left > median(lefts[max(0, at - NEARBY) : at + NEARBY + 1]) + INDENT
        if is_indented and not above.text.endswith("-"):
            yield block[start:at]
            start = at
    yield block[start:]


def _speeches(block: Sequence[Placed], margins: Sequence[Placed]) -> Iterator[Sequence[Placed]]:
    """Verse is cut before a speaker's name on a line of its own.

    It is also cut where a region's box would take in a number beside a shorter verse, since
    regions should not overlap.
    """
    start = 0
    for at, line in enumerate(block[1:], 1):
        grown = block[start : at + 1]
        left, right = min(each.left for each in grown), max(each.right for each in grown)
        beside = (each for each in margins if grown[0].y - 1 < each.y < line.y + 1)
        if is_in_capitals(line.text) or any(n.left < right and left < n.right for n in beside):
            yield block[start:at]
            start = at
    yield block[start:]

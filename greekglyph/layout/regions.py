"""The words on a page's baselines in, its regions out: typed, and in reading order.

A column is cut into blocks where the type changes size, at a rule and at a blank, and a block of
prose into paragraphs at its indents. Lengths are in x-heights on the level page.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

import numpy as np
import regex

from greekglyph.imaging.baseline import Baseline
from greekglyph.layout.columns import PageGeometry
from greekglyph.layout.furniture import (
    Segment,
    Text,
    head_and_foot,
    is_in_capitals,
    line_numbers,
    side_notes,
    type_area,
)
from greekglyph.layout.order import Placed, in_columns, in_rows
from greekglyph.text.language import words_in
from greekglyph.text.speakers import LABEL
from greekglyph.text.unicode import has_greek

BLANK, SMALLER = 1.35, 0.9
"""Ratios to the usual distance of lines, and to the size of the type above, that begin a block."""
INDENT, SHORT = 1.0, 2.0
"""A first line is indented by more than this; a line is short if it leaves this much."""
RAGGED = 0.55
"""Verse has at least this share of short lines."""
MIXED = (0.04, 0.6)
"""The share of Greek words in a commentary."""
SIGLA = 0.22
"""An apparatus has at least this share of numbers, sigla and signs among its words."""

_SIGLUM = regex.compile(r"\W*(\d+|\p{Lu}{1,2}\p{No}?|[\]:|‖]|om|add|del|codd?|corr|MSS|vulg)\W*")
_NOTE_MARK = regex.compile(r"[*†\p{No}]|\(?(\d{1,2}|[a-zα-ω])\)")

Row = list[Segment]


@dataclass(frozen=True)
class TypedRegion:
    type: str
    lines: list[Text]


def find_regions(texts: Sequence[Text], page: PageGeometry) -> list[TypedRegion]:
    """Numbers and notes in the margin follow the block beside which they stand."""
    segments = [Placed.on(text.baseline, text, page) for text in texts if text.words]
    notes, segments = side_notes(segments, page)
    head, segments, foot = head_and_foot(segments, page)
    found: list[tuple[str, list[Row]]] = [(kind, [row]) for kind, row in head]
    main_size, is_below_text, kind_above = 0.0, False, ""
    for column in in_columns(segments, page.gutters):
        parted = list(line_numbers(column, page))
        margins = [number for _, numbers in parted for number in numbers]
        rows = [row for row, _ in parted if row]
        edges = type_area([_whole(row) for row in rows]) if rows else (0, 0)
        for block in _blocks(rows, page):
            size = _size(block)
            is_below_text = size < SMALLER * main_size or (is_below_text and size < main_size)
            kind = _type_of(block, edges, is_below_text, column.is_alone)
            # A line or two show nothing by themselves.
            is_alike = kind_above == "verse" or (kind_above == "commentary" and not column.is_alone)
            if kind in ("paragraph", "verse") and len(block) < 3 and is_alike:
                kind = kind_above
            kind_above = kind_above if kind == "heading" else kind
            if kind in ("paragraph", "verse") and len(block) > 1:
                main_size = size
            found += [(kind, part) for part in _parts(block, kind)]
            while margins and margins[0].y < block[-1][0].y + 1:
                found.append(("marginalia", [[margins.pop(0)]]))
        found += [("marginalia", [[number]]) for number in margins]
    found += [(kind, in_rows(run)) for kind, run in (*notes, *foot) if run]
    return [TypedRegion(kind, [_whole(row).content for row in rows]) for kind, rows in found]


def _whole(row: Row) -> Segment:
    """One line of a row's segments: so a speaker's label belongs to its verse."""
    if len(row) == 1:
        return row[0]
    lines, widest = [each.content.baseline for each in row], max(row, key=lambda each: each.width)
    xs, ys = np.hstack([line.xs for line in lines]), np.hstack([line.ys for line in lines])
    baseline = Baseline(np.sort(xs), ys[np.argsort(xs)], widest.content.baseline.x_height)
    text = Text(tuple(word for each in row for word in each.content.words), baseline)
    return Placed(text, row[0].left, max(each.right for each in row), widest.y, widest.size)


def _size(rows: Sequence[Row]) -> float:
    """Of the type that fills most of the rows."""
    lines = [segment for row in rows for segment in row]
    return float(np.median(np.repeat([s.size for s in lines], [int(s.width) + 1 for s in lines])))


def _blocks(rows: Sequence[Row], page: PageGeometry) -> Iterator[list[Row]]:
    lines = [_whole(row) for row in rows]
    steps = np.diff([line.y for line in lines])
    start = 0
    for at, (above, below) in enumerate(pairwise(lines)):
        # The usual distance is that of the wider-set side, since a block may begin here.
        sides = steps[max(0, at - 3) : at], steps[at + 1 : at + 4]
        usual = [float(np.median(side)) for side in sides if len(side)] or [steps[at]]
        ratios = _size(rows[at + 1 : at + 4]) / _size(rows[max(start, at - 2) : at + 1])
        ratio = float(np.median([ratios, below.size / above.size, 1]))
        is_resized = not SMALLER < ratio < 1 / SMALLER and steps[at] > 1.1 * min(usual)
        left, right = min(above.left, below.left), max(above.right, below.right)
        is_ruled = any(
            above.y < r.y0 < below.y and r.x0 < right and left < r.x1 for r in page.rules
        )
        if is_ruled or is_resized or steps[at] > BLANK * max(usual):
            yield list(rows[start : at + 1])
            start = at + 1
    if rows:
        yield list(rows[start:])


def _type_of(
    block: Sequence[Row], edges: tuple[float, float], is_below: bool, is_alone: bool
) -> str:
    lines = [_whole(row) for row in block]
    text = " ".join(str(line.content) for line in lines)
    words, tokens = words_in(text), text.split()
    greek = sum(map(has_greek, words)) / max(1, len(words))
    left, right = edges
    is_centred = all(
        line.left > left + SHORT and abs(line.centre - (left + right) / 2) < SHORT for line in lines
    )
    if is_centred and len(lines) < 4 and (len(lines) == 1 or text == text.upper()):
        return "heading"
    if not is_alone and (is_below or (MIXED[0] < greek < MIXED[1] and len(lines) > 2)):
        return "commentary"
    if _is_verse(lines, right) and (not is_below or greek > MIXED[1]):
        return "verse"
    if not is_below:
        return "paragraph"
    sigla = sum(_SIGLUM.fullmatch(token) is not None for token in tokens) / len(tokens)
    if _NOTE_MARK.match(text):
        return "footnote"
    if sigla > SIGLA:
        return "apparatus"
    return "commentary" if len(lines) > 5 else "footnote"


def _is_verse(lines: Sequence[Segment], right: float) -> bool:
    """Verse is ragged, and its short lines do not end sentences as those of prose do."""
    spoken = [line for line in lines if not LABEL.fullmatch(str(line.content))]
    if sum(str(line.content).endswith("-") for line in spoken) > len(spoken) / 5:
        return False
    if len(spoken) < 3:
        return len(spoken) < len(lines) or (
            len(spoken) == 2 and spoken[0].right < right - 2 * SHORT
        )
    ends = np.array([line.right for line in spoken[:-1]])
    flush = (np.abs(ends[:, None] - ends) < 0.5).sum(axis=1).max() if len(ends) > 4 else 0
    short = np.count_nonzero(ends < min(right, ends.max()) - 0.5)
    return bool(short >= RAGGED * len(ends) - 0.5 and flush < (1 - RAGGED) * len(ends))


def _parts(block: Sequence[Row], kind: str) -> Iterator[list[Row]]:
    """Verse is cut before a speaker's name on a line of its own, and prose at its indents."""
    lefts, texts = [row[0].left for row in block], [str(_whole(row).content) for row in block]
    start = 0
    for at in range(1, len(block)):
        is_indented = lefts[at] > median(lefts[max(0, at - 4) : at + 5]) + INDENT
        is_paragraph = is_indented and not texts[at - 1].endswith("-")
        if is_in_capitals(texts[at]) if kind == "verse" else is_paragraph:
            yield list(block[start:at])
            start = at
    yield list(block[start:])

"""What the OCR read on each of the truth's lines, however it cut its own."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby
from math import isclose

import numpy as np
from rapidfuzz.distance import Levenshtein

from greekglyph.document.geometry import area, overlap, overlap_across
from greekglyph.document.page import Box, Line, Page, Point, Word

SAME_LINE_OVERLAP = 0.8
"""Intersection over union of two boxes above which a shared id is taken to be no accident."""

SAME_SHAPE_TOLERANCE = 0.02
"""Relative difference of aspect within which two pages are one image at two resolutions."""


@dataclass(frozen=True, slots=True)
class Match:
    """The words read on each truth line, and how many words the OCR has on none of them."""

    words: tuple[tuple[Word, ...], ...]
    words_outside: int = 0
    scattered: frozenset[int] = frozenset()
    """The truth's lines that the OCR gives in pieces, or before the line above them."""

    @property
    def texts(self) -> tuple[str, ...]:
        return tuple(" ".join(word.text for word in line) for line in self.words)


def match_lines(truth: Page, ocr: Page) -> Match:
    """Share the OCR's words out among the truth's lines.

    A line with the id and the place of a truth line goes to it whole; any other word goes to the
    truth line under its centre. Pages without geometry are aligned by their text.
    """
    if not all(any(line.outline for line in page.lines) for page in (truth, ocr)):
        return _match_by_text(truth.lines, ocr.lines)

    scale = _scale(truth, ocr)
    outlines = [_Outline(line.outline, scale) if line.outline else None for line in truth.lines]
    by_id = {line.id: index for index, line in enumerate(truth.lines) if line.id}
    pieces: list[list[tuple[float, Word]]] = [[] for _ in truth.lines]
    outside, order = 0, []
    for line in ocr.lines:
        own = _Outline(line.outline) if line.outline else None
        twin = by_id.get(line.id)
        if twin is not None and _same_place(own, outlines[twin]):
            pieces[twin] += [(own.box.x0 if own else 0, word) for word in line.words]
            order += [twin] * bool(line.words)
            continue
        placed = list(_place_words(line, own, outlines))
        outside += len(line.words) - len(placed)
        for index, x, word in placed:
            pieces[index].append((x, word))
            order += [index] * any(map(str.isalpha, word.text))
    ordered = (sorted(found, key=lambda piece: piece[0]) for found in pieces)
    words = tuple(tuple(word for _, word in found) for found in ordered)
    return Match(words, outside, _scattered(order, outlines))


def _scattered(order: Sequence[int], outlines: Sequence["_Outline | None"]) -> frozenset[int]:
    """`order` has the truth's line of each word that the OCR read, in the OCR's own order."""
    runs = [line for line, _ in groupby(order)]
    faulty = {line for line, count in Counter(runs).items() if count > 1}
    place = {line: at for at, line in reversed(list(enumerate(runs)))}
    boxes = {line: outline.box for line in place if (outline := outlines[line])}
    above = {line: _line_above(box, boxes) for line, box in boxes.items()}
    for line, upper in above.items():
        if upper is None:
            continue
        # Columns that are read across have another's line between each two of their own.
        between = runs[place[upper] + 1 : place[line]]
        if place[upper] > place[line] or any(
            above.get(other) is not None and not overlap_across(boxes[other], boxes[line])
            for other in between
        ):
            faulty.add(line)
    return frozenset(faulty)


def _line_above(box: Box, boxes: dict[int, Box]) -> int | None:
    """The line just over it, in the same column."""
    width, height = box.x1 - box.x0, box.y1 - box.y0
    rises = {
        line: rise
        for line, other in boxes.items()
        if 0 < (rise := (box.y0 + box.y1 - other.y0 - other.y1) / 2) < 2 * height
        and overlap_across(box, other) > max(width, other.x1 - other.x0) / 2
    }
    return min(rises, key=rises.__getitem__, default=None)


class _Outline:
    def __init__(self, points: Sequence[Point], scale: float = 1) -> None:
        self.x, self.y = np.array(points, dtype=float).T * scale
        self.box = Box(*map(float, (self.x.min(), self.y.min(), self.x.max(), self.y.max())))

    def surrounds(self, x: float, y: float) -> bool:
        return self.box.x0 <= x <= self.box.x1 and self.box.y0 <= y <= self.box.y1

    def middle(self, x: float) -> float:
        """Halfway between top and bottom at `x`, which follows a line that slopes or bends."""
        run, rise = np.roll(self.x, -1) - self.x, np.roll(self.y, -1) - self.y
        along = np.divide(x - self.x, run, out=np.full_like(run, -1), where=run != 0)
        crossings = (self.y + along * rise)[(along >= 0) & (along <= 1)]
        heights = crossings if crossings.size else self.y
        return float(heights.min() + heights.max()) / 2


def _scale(truth: Page, ocr: Page) -> float:
    """The OCR's pixels to one of the truth's."""
    if not (truth.size and ocr.size and min(*truth.size, *ocr.size) > 0):
        return 1
    across, down = ocr.size[0] / truth.size[0], ocr.size[1] / truth.size[1]
    return down if isclose(across, down, rel_tol=SAME_SHAPE_TOLERANCE) else 1


def _same_place(first: _Outline | None, second: _Outline | None) -> bool:
    if first is None or second is None:
        return True
    a, b = first.box, second.box
    both = overlap(a, b)
    return both >= SAME_LINE_OVERLAP * (area(a) + area(b) - both)


def _place_words(
    line: Line, own: _Outline | None, outlines: Sequence[_Outline | None]
) -> Iterator[tuple[int, float, Word]]:
    """The truth line, and the x, of each word that lies on one."""
    length, start = len(line.text), 0
    for word in line.words:
        share = (start + len(word.text) / 2) / max(length, 1)
        start += len(word.text) + 1
        if word.box:
            x, y = (word.box.x0 + word.box.x1) / 2, (word.box.y0 + word.box.y1) / 2
        elif own:
            x = own.box.x0 + share * (own.box.x1 - own.box.x0)
            y = own.middle(x)
        else:
            continue
        index = _line_under(x, y, outlines)
        if index is None and own and not word.box:
            # The place was only a guess, so the word stays with the middle of its line.
            centre = (own.box.x0 + own.box.x1) / 2
            index = _line_under(centre, own.middle(centre), outlines)
        if index is not None:
            yield index, x, word


def _line_under(x: float, y: float, outlines: Sequence[_Outline | None]) -> int | None:
    distances = [
        (abs(outline.middle(x) - y), index)
        for index, outline in enumerate(outlines)
        if outline and outline.surrounds(x, y)
    ]
    return min(distances)[1] if distances else None


def _match_by_text(truth: Sequence[Line], ocr: Sequence[Line]) -> Match:
    """Align the two pages as running text; a word goes where its middle letter falls."""
    words = [word for line in ocr for word in line.words]
    if not truth:
        return Match((), len(words))
    line_ends = list(accumulate(len(line.text) + 1 for line in truth))
    read = " ".join(word.text for word in words)
    counterpart: list[int] = []
    for block in Levenshtein.opcodes(read, " ".join(line.text for line in truth)):
        step = block.tag != "delete"
        counterpart += (block.dest_start + step * i for i in range(block.src_end - block.src_start))
    found: list[list[Word]] = [[] for _ in truth]
    start = 0
    for word in words:
        if word.text:
            found[bisect_right(line_ends, counterpart[start + len(word.text) // 2])].append(word)
        start += len(word.text) + 1
    return Match(tuple(map(tuple, found)))

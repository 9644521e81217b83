"""Drop capitals, which are too large for the line finder and for a line's frame."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import cv2
import numpy as np

from greekglyph.detection.text_line import TextLine, usual_x_height
from greekglyph.document.page import Box
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.components import Components, components
from greekglyph.imaging.frame import Ink

HEIGHTS, STROKE = (2.6, 14), 0.3
"""X-heights that a drop capital is tall, and that its thickest stroke is wide at least."""
BAND = HEIGHTS[0] + 0.4
"""X-heights above and below a line's middle within which a drop capital shows its least height."""
GAP = 2
"""Its line begins within so many x-heights of it."""
BELOW = 8
"""The text goes on under it within so many x-heights."""


class Initial(NamedTuple):
    """What may be a drop capital, and the lines that begin at it, from the top."""

    box: Box
    beside: list[TextLine]


def has_drop_capital(ink: Ink, baseline: Baseline) -> bool:
    """Whether a letter far larger than the line's own stands at its beginning, or just before."""
    size, y = baseline.x_height, baseline.middle(baseline.left)
    reach = HEIGHTS[1] * size
    window = Box(max(0, baseline.left - reach), max(0, y - reach), baseline.left + reach, y + reach)
    # Such a letter is tall even within a narrow band, which is far quicker to search.
    band = window._replace(y0=max(0, y - BAND * size), y1=y + BAND * size)
    pieces, step = _pieces(ink, band, size)
    if not (step * pieces.boxes[:, 3] > HEIGHTS[0] * size).any():
        return False
    return any(_begins(baseline, box) for box in _large_letters(ink, window, size))


def find_initials(ink: Ink, lines: Sequence[TextLine]) -> Iterator[Initial]:
    """A drop capital is flush with the line below it, unlike a reader's mark in the margin."""
    if not lines:
        return
    usual = usual_x_height(lines)
    for box in _large_letters(ink, Box(0, 0, *ink.shape[::-1]), usual):
        below = (n.baseline for n in lines if 0 < n.baseline.ys[0] - box.y1 < BELOW * usual)
        is_flush = any(abs(line.left - box.x0) < usual for line in below)
        if is_flush and (beside := [line for line in lines if _begins(line.baseline, box)]):
            yield Initial(box, sorted(beside, key=lambda line: line.baseline.ys[0]))


def _begins(line: Baseline, box: Box) -> bool:
    is_level = box.y0 < line.middle(line.left) < box.y1
    return is_level and box.x0 - line.x_height < line.left < box.x1 + GAP * line.x_height


def _pieces(ink: Ink, window: Box, size: float) -> tuple[Components, int]:
    """They are sought in every few pixels. Also gives that step."""
    (left, top, right, bottom), step = map(round, window), max(1, int(size / 8))
    return components(ink[top:bottom, left:right], step), step


def _large_letters(ink: Ink, window: Box, size: float) -> Iterator[Box]:
    """Pieces of ink with the shape of a letter, whose strokes are too thick for type of `size`."""
    (pieces, step), left, top = _pieces(ink, window, size), round(window.x0), round(window.y0)
    wide, tall = step * pieces.boxes[:, 2:4].T
    is_large = (HEIGHTS[0] * size < tall) & (tall < HEIGHTS[1] * size)
    for number in np.flatnonzero(is_large & (tall < 4 * wide) & (wide < 2 * tall)).tolist():
        x, y, columns, rows = pieces.boxes[number, :4].tolist()
        piece = np.pad(pieces.mask(number), 1)
        if 2 * step * (cv2.distanceTransform(piece, cv2.DIST_L2, 3).max() - 1) > STROKE * size:
            x0, y0 = left + step * x, top + step * y
            yield Box(x0, y0, x0 + step * columns, y0 + step * rows)

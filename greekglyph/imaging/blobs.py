"""The separate pieces of ink along a line image, which tell how many glyphs there are at least."""

from bisect import bisect_left, bisect_right
from typing import NamedTuple

import numpy as np

from greekglyph.imaging.components import components
from greekglyph.imaging.frame import BASELINE, HEIGHT, X_HEIGHT, Ink
from greekglyph.system.kernels import IntegerRows, Integers, inlined, kernel

INKED = 110
SMALLEST = 7
"""Square pixels of the frame: a little less than a full stop."""
LIFTED, RAISED_HEIGHT = 0.3 * X_HEIGHT, 0.62 * X_HEIGHT
"""A raised figure stands this far above the baseline, and is taller than any accent."""


class Blobs(NamedTuple):
    """From the left: the column of each piece's middle, and whether it is a raised sign."""

    columns: list[float]
    raised: list[bool]

    def between(self, left: float, right: float) -> "Blobs":
        own = slice(bisect_right(self.columns, left), bisect_left(self.columns, right))
        return Blobs(self.columns[own], self.raised[own])


def find_blobs(image: Ink) -> Blobs:
    """Without specks, the neighbouring lines, and marks that stand over or under a larger piece."""
    boxes = components(image > INKED).boxes
    largest, found = np.zeros(2 * image.shape[1], np.int64), np.empty(len(boxes), np.int64)
    places = sorted(found[: _select(boxes, largest, found)].tolist())
    return Blobs([(place >> 1) / 2 for place in places], [bool(place & 1) for place in places])


@kernel
def _select(boxes: IntegerRows, largest: Integers, found: Integers) -> int:
    """Gives the number `found`. Each is its middle in half columns, doubled, plus one if raised.

    `largest` gets, for every half column, the area of the largest piece that reaches across it.
    """
    for box in boxes:
        if _is_own(box):
            for at in range(2 * box[0] + 1, 2 * (box[0] + box[2])):
                largest[at] = max(largest[at], box[4])
    count = 0
    for box in boxes:
        middle, top, tall = 2 * box[0] + box[2], box[1], box[3]
        if _is_own(box) and box[4] >= largest[middle]:
            found[count] = 2 * middle + (top + tall < BASELINE - LIFTED and tall > RAISED_HEIGHT)
            count += 1
    return count


@inlined
def _is_own(box: Integers) -> bool:
    top, tall, area = box[1], box[3], box[4]
    is_level = top + tall > BASELINE - X_HEIGHT + 1 and top < BASELINE + 1
    return is_level and area >= SMALLEST and tall < HEIGHT

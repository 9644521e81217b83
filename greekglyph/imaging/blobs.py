"""The separate pieces of ink along a line image, which tell how many glyphs there are at least."""

from bisect import bisect_left, bisect_right
from typing import NamedTuple

import numpy as np

from greekglyph.imaging.components import components
from greekglyph.imaging.frame import BASELINE, HEIGHT, X_HEIGHT, Ink
from greekglyph.system.kernels import IntegerRows, Integers, kernel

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
    left, top, wide, tall, area = boxes.T
    is_own = (top + tall > BASELINE - X_HEIGHT + 1) & (top < BASELINE + 1) & (area >= SMALLEST)
    boxes = boxes[is_own & (tall < HEIGHT)]
    _largest_across(boxes, largest := np.zeros(2 * image.shape[1], np.int64))
    doubled = 2 * boxes[:, 0] + boxes[:, 2]
    order = doubled.argsort()
    left, top, wide, tall, _ = boxes[order[(boxes[:, 4] >= largest[doubled])[order]]].T
    raised = (top + tall < BASELINE - LIFTED) & (tall > RAISED_HEIGHT)
    return Blobs((left + wide / 2).tolist(), raised.tolist())


@kernel
def _largest_across(boxes: IntegerRows, largest: Integers) -> None:
    """For every half column, the area of the largest piece that reaches across it."""
    for box in boxes:
        for at in range(2 * box[0] + 1, 2 * (box[0] + box[2])):
            largest[at] = max(largest[at], box[4])

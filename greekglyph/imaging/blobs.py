"""The separate pieces of ink along a line image, which tell how many glyphs there are at least."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.components import components
from greekglyph.imaging.frame import BASELINE, HEIGHT, X_HEIGHT, Ink

INKED = 110
SMALLEST = 7
"""Square pixels of the frame: a little less than a full stop."""
LIFTED, RAISED_HEIGHT = 0.3 * X_HEIGHT, 0.62 * X_HEIGHT
"""A raised figure stands this far above the baseline, and is taller than any accent."""


class Blobs(NamedTuple):
    """The column of each piece's middle, and whether it is a raised figure or letter."""

    columns: NDArray[np.float64]
    raised: NDArray[np.bool_]


def find_blobs(image: Ink) -> Blobs:
    """Without specks, the neighbouring lines, and marks that stand over or under a larger piece."""
    stats = components((image > INKED).view(np.uint8))[1][1:]
    left, top, wide, tall, area = stats.T
    is_own = (top + tall > BASELINE - X_HEIGHT + 1) & (top < BASELINE + 1) & (area >= SMALLEST)
    left, top, wide, tall, area = stats[is_own & (tall < HEIGHT)].T
    middle = left + wide / 2
    is_mark = (left < middle[:, None]) & (middle[:, None] < left + wide) & (area > area[:, None])
    alone = ~is_mark.any(axis=1)
    raised = (top + tall < BASELINE - LIFTED) & (tall > RAISED_HEIGHT)
    return Blobs(middle[alone], raised[alone])

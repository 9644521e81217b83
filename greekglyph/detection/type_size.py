"""A page's ink in, the x-height of its usual type out."""

import cv2
import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.components import components
from greekglyph.imaging.frame import Ink

LEAST_X_HEIGHT = 4
"""Pixels."""
STRIP = 250
"""An image of fewer rows than this is a line or two, and not a page."""
SAMPLED_PIXELS = 1_500_000
"""A rough estimate looks at about so many of the page's pixels."""
GLYPH_TO_X_HEIGHT = 1.1
"""The usual letter is this much taller than the x-height."""


def rough_x_height(ink: Ink) -> float | None:
    """A quick estimate, good to about a quarter. None if the page has nothing like a letter."""
    step = max(1, round((ink.size / SAMPLED_PIXELS) ** 0.5))
    height = _glyph_height(ink, step)
    return height and height * step / GLYPH_TO_X_HEIGHT


def _glyph_height(ink: Ink, step: int = 1) -> float | None:
    """The usual height of the pieces of ink that are shaped like letters, in `step`s of pixels."""
    wide, tall, area = components(ink, step).boxes[:, 2:].T
    rows, columns = ink[::step, ::step].shape
    glyphs = (tall > LEAST_X_HEIGHT) & (wide < 4 * tall) & (tall < 6 * wide)
    # On a page, what is far taller than a letter is a picture. A strip may hold a single word.
    glyphs &= (tall < max(rows, columns) / 15) | (rows < STRIP)
    return weighted_median(tall[glyphs], np.sqrt(area[glyphs])) if glyphs.any() else None


def measure_x_height(ink: Ink) -> float | None:
    """The usual height of the dense band of the page's words, or None if it has no type."""
    if not (rough := _glyph_height(ink)):
        return None
    boxes = blots(ink, 0.8 * rough)
    wide, tall = (boxes[:, 2:] - boxes[:, :2]).T
    words = boxes[(wide > 2 * rough) & (tall > 0.6 * rough) & (tall < 3 * rough)]
    bands = []
    for x0, y0, x1, y1 in words[:: 1 + len(words) // 300]:
        profile = np.count_nonzero(ink[y0:y1, x0:x1], axis=1)
        dense = np.flatnonzero(profile > 0.55 * (profile**2).sum() / profile.sum())
        bands.append(dense[-1] - dense[0] + 1)
    return max(float(np.median(bands)) if bands else rough, LEAST_X_HEIGHT)


def blots(ink: Ink, length: float) -> NDArray[np.int32]:
    """The boxes of what hangs together once the paper is eroded along the lines."""
    kernel = odd(length)
    padded = np.pad(ink, ((0, 0), (kernel // 2, kernel // 2)))
    smeared = cv2.dilate(padded, np.ones((1, kernel), np.uint8))
    x, y, wide, tall, _ = components(smeared).boxes.T
    return np.column_stack((x, y, x + wide - kernel + 1, y + tall)).astype(np.int32)


def odd(length: float) -> int:
    return 2 * int(length / 2) + 1


def weighted_median(values: NDArray, weights: NDArray) -> float:
    order = np.argsort(values)
    total = np.cumsum(weights[order])
    return float(values[order][total.searchsorted(total[-1] / 2)])

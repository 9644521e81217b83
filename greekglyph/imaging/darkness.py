"""A grey photograph in, how much darker each pixel is than the parchment around it out.

Handwriting is never binarised. No one threshold keeps pale and red ink and drops the stains and
the show-through, so the networks are given the shades and tell them apart themselves.
"""

import cv2
import numpy as np

from greekglyph.imaging.frame import Ink
from greekglyph.imaging.threshold import paper_under

PAPER_WINDOW = 2.0
"""X-heights: wider than any stroke, and narrower than most stains."""
GAMMA = 0.75
"""Below one, it brings pale ink nearer to dark."""
INK_QUANTILE = 0.97
"""This share of a line's pixels is paler than its full ink."""
PALEST_INK = 40
"""Of 255. The grain of a blank stretch is not strengthened beyond this."""

_CURVE = (255 * (1 - np.arange(256) / 255) ** GAMMA).astype(np.uint8)


def darkness(grey: Ink, x_height: float) -> Ink:
    grey = np.ascontiguousarray(grey)
    even = cv2.divide(grey, paper_under(grey, PAPER_WINDOW * x_height), scale=255)
    return np.asarray(cv2.LUT(even, _CURVE), np.uint8)


def at_full_contrast(line: Ink) -> Ink:
    """A line's darkness with its parchment at 0 and its own ink, however pale, at 255."""
    counts = np.cumsum(np.bincount(line.ravel(), minlength=256))
    paper, ink = np.searchsorted(counts, [0.5 * line.size, INK_QUANTILE * line.size]).tolist()
    levels = np.interp(np.arange(256), (paper, max(ink, paper + PALEST_INK)), (0, 255))
    return np.asarray(cv2.LUT(line, levels.astype(np.uint8)), np.uint8)

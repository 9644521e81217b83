"""Finding the rows of type on a page from its ink alone, given the size of the type."""

import cv2
import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.frame import Ink

SMALL = 4
"""Pixels to the x-height in the reduced page that is searched."""
WIDEST_SPACE = 4
"""X-heights; a row ends at a wider gap, or at a gutter."""
GUTTER = 28
"""X-heights; a shorter channel is a river of spaces."""
FAINTEST = 0.3
"""The least contrast of a row with its margins, as a share of the page's usual."""


def trace_rows(ink: Ink, x_height: float) -> list[Baseline]:
    """Rows are the ridges of a page smeared along its lines."""
    whole = max(1, int(x_height / SMALL))
    height, width = (side // whole for side in ink.shape)
    if min(height, width) < 3 * SMALL:
        return []
    # Reducing by a whole number first is many times faster.
    trimmed = ink[: height * whole, : width * whole]
    small = cv2.resize(trimmed, (width, height), interpolation=cv2.INTER_AREA)
    rest = SMALL * whole / x_height
    small = cv2.resize(small, None, fx=rest, fy=rest).astype(np.float32)
    across, down = width * whole / small.shape[1], height * whole / small.shape[0]

    band = np.array([-0.6, -0.9, -0.4, 0.9, 1, 0.9, -0.4, -0.9, -0.6], np.float32)
    band[band < 0] *= band[band > 0].sum() / -band[band < 0].sum()
    contrast = cv2.filter2D(small, -1, band[:, None], borderType=cv2.BORDER_CONSTANT)
    smeared = cv2.GaussianBlur(contrast, (0, 3), 1.8 * SMALL, sigmaY=0.7)
    crests = (smeared >= cv2.dilate(smeared, np.ones((2 * SMALL - 1, 1)))) & (smeared > 0)
    if not crests.any():
        return []
    # A median by weight: specks make many faint crests, and rules a few very strong ones.
    heights = np.sort(smeared[crests])
    usual = float(heights[np.searchsorted(weight := np.cumsum(heights), 0.45 * weight[-1])])
    inked = cv2.blur(contrast, (SMALL // 2 + 1, 3)) > FAINTEST * 0.6 * usual
    crests &= smeared > FAINTEST * usual
    # A faint crest close to a strong one is that row's accents or descenders.
    crests &= smeared > 0.55 * cv2.dilate(np.minimum(smeared, usual), np.ones((15, 1)))
    joined = cv2.dilate(crests.view(np.uint8), np.ones((2, WIDEST_SPACE * SMALL // 2)))
    joined[_gutters(contrast, usual)] = 0
    count, labels, stats, _ = cv2.connectedComponentsWithStats(joined)
    baselines = []
    for label in range(1, count):
        left, top, wide, tall, _ = stats[label]
        window = np.s_[top : top + tall, left : left + wide]
        own = labels[window] == label
        columns = np.flatnonzero((own & inked[window]).any(axis=0))
        rows, xs = np.nonzero(own & crests[window])
        if len(xs) and len(columns) and columns[-1] - columns[0] >= 1.5 * SMALL:
            knots = np.linspace(columns[0] - 1, columns[-1] + 2, 2 + len(xs) // (4 * SMALL))
            near = np.exp(-np.minimum(((knots[:, None] - xs) / (4 * SMALL)) ** 2, 50))
            middle = (top + 0.5 + near @ rows / near.sum(axis=1)) * down
            baselines.append(Baseline((left + knots) * across, middle + x_height / 2, x_height))
    return baselines


def _gutters(contrast: NDArray, usual: float) -> NDArray[np.bool_]:
    """Upright channels with no type in them for many lines, though there may be a rule."""
    strength = np.minimum(np.abs(contrast), usual)
    channel = cv2.blur(strength, (2, GUTTER * SMALL))
    beside = cv2.blur(strength, (8 * SMALL, GUTTER * SMALL))
    found = (channel < 0.3 * beside) & (beside > 0.16 * usual)
    # The ends of a gutter are hard to see beside a heading or a rule.
    return np.asarray(cv2.dilate(found.view(np.uint8), np.ones((6 * SMALL, 1))) > 0)

"""A page's ink and the size of its type in, the baseline of each row of type out.

The page is shrunk until small letters are four pixels high, and filtered for a dark band of that
height between two light ones. Blurred along the rows, the result has a ridge on each row of type.
The ridges' crests are joined across word spaces, cut at the gutters between columns, and smoothed.

    >>> page = np.zeros((200, 600), np.uint8)
    >>> page[40:56, 50:550] = page[100:116, 50:300] = 255
    >>> [round(row.ys.mean(), -1) for row in trace_rows(page, x_height=16)] == [60, 120]
    True
"""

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
BAND = (-0.6, -0.9, -0.4, 0.9, 1, 0.9, -0.4, -0.9, -0.6)
"""What a row looks like from top to bottom: paper, the ink of the small letters, paper."""
SMEAR, OVERSHADOWED = 1.8, 0.55
"""X-heights of blur along a row, which bridges spaces; the share of a neighbour's contrast below
which a ridge is only that row's accents."""
EMPTY_CHANNEL, TYPE_BESIDE = 0.3, 0.16
"""A gutter has under this share of the contrast beside it; that has this share of the usual."""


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

    band = np.array(BAND, np.float32)
    band[band < 0] *= band[band > 0].sum() / -band[band < 0].sum()
    contrast = cv2.filter2D(small, -1, band[:, None], borderType=cv2.BORDER_CONSTANT)
    smeared = cv2.GaussianBlur(contrast, (0, 3), SMEAR * SMALL, sigmaY=0.7)
    crests = (smeared >= cv2.dilate(smeared, np.ones((2 * SMALL - 1, 1)))) & (smeared > 0)
    if not crests.any():
        return []
    # A median by weight: specks make many faint crests, and rules a few very strong ones.
    heights = np.sort(smeared[crests])
    usual = float(heights[np.searchsorted(weight := np.cumsum(heights), 0.45 * weight[-1])])
    inked = cv2.blur(contrast, (SMALL // 2 + 1, 3)) > FAINTEST * 0.6 * usual
    crests &= smeared > FAINTEST * usual
    # A faint crest close to a strong one is that row's accents or descenders.
    crests &= smeared > OVERSHADOWED * cv2.dilate(np.minimum(smeared, usual), np.ones((15, 1)))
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
    found = (channel < EMPTY_CHANNEL * beside) & (beside > TYPE_BESIDE * usual)
    # The ends of a gutter are hard to see beside a heading or a rule.
    return np.asarray(cv2.dilate(found.view(np.uint8), np.ones((6 * SMALL, 1))) > 0)

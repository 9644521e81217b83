"""The size of a line that has only capitals or figures.

Such a line does not show its x-height, and the network's guess lies between that and the capitals'
own height. The recogniser reads it best when the capitals have their usual place in the frame.
"""

from dataclasses import replace

import numpy as np

from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.frame import Ink

CAPITALS_TO_SMALL = 0.66
"""The x-height as a share of the capitals' height."""
LEAST_HEIGHT = 1.15
"""A line is in capitals if its ink stays dense up to this multiple of its supposed x-height."""
HEIGHTS = np.linspace(0.2, 1.9, 35)
"""The ink is sampled at these heights above the baseline, in supposed x-heights."""
SAMPLED_COLUMNS = 300


def sized_by_capitals(baseline: Baseline, ink: Ink) -> Baseline:
    """Unchanged if the line has small letters, above which the ink thins out."""
    xs = np.linspace(baseline.left, baseline.right, SAMPLED_COLUMNS)
    ys = np.interp(xs, baseline.xs, baseline.ys) - HEIGHTS[:, None] * baseline.x_height
    rows, columns = ys.astype(np.intp).clip(0, len(ink) - 1), xs.astype(np.intp)
    density = ink[rows, columns.clip(0, ink.shape[1] - 1)].mean(axis=1)
    is_thin = (density < 0.6 * np.median(density[HEIGHTS < 1])) & (HEIGHTS > 1)
    height = float(HEIGHTS[is_thin.argmax()])
    if not is_thin.any() or height <= LEAST_HEIGHT:
        return baseline
    return replace(baseline, x_height=CAPITALS_TO_SMALL * height * baseline.x_height)

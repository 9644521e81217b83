"""The size of a line that has only capitals or figures.

Such a line does not show its x-height, and the network's guess lies between that and the capitals'
own height. The recogniser reads it best when the capitals have their usual place in the frame.
"""

from dataclasses import replace
from statistics import median

import numpy as np

from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.frame import Ink

CAPITALS_TO_SMALL = 0.66
"""The x-height as a share of the capitals' height."""
LEAST_HEIGHT = 1.15
"""A line is in capitals if its ink stays dense up to this multiple of its supposed x-height."""
HEIGHTS = np.linspace(0.2, 1.9, 35)
"""The ink is sampled at these heights above the baseline, in supposed x-heights."""
ALONG = np.linspace(0, 1, 300)
"""And at these shares of the line's length."""
_SMALL, _ABOVE, _LOW = map(np.count_nonzero, (HEIGHTS < 1, HEIGHTS <= 1, HEIGHTS <= LEAST_HEIGHT))


def sized_by_capitals(baseline: Baseline, ink: Ink) -> Baseline:
    """Unchanged if the line has small letters, above which the ink thins out."""
    xs = baseline.left + ALONG * baseline.width
    depths = -HEIGHTS * baseline.x_height
    # Most lines are settled by the rows up to the least height, and the rest is never fetched.
    density = baseline.sample(ink, xs, depths[:_LOW]).sum(axis=1, dtype=np.int32).tolist()
    thin = 0.6 * median(density[:_SMALL])
    if min(density[_ABOVE:]) < thin:
        return baseline
    is_thin = baseline.sample(ink, xs, depths[_LOW:]).sum(axis=1, dtype=np.int32) < thin
    if not is_thin.any():
        return baseline
    height = float(HEIGHTS[_LOW + is_thin.argmax()])
    return replace(baseline, x_height=CAPITALS_TO_SMALL * height * baseline.x_height)

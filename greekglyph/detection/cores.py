"""The line finder's maps in, lines out: each connected core is a line."""

from collections.abc import Sequence
from dataclasses import replace

import cv2
import numpy as np
from numpy.typing import NDArray

from greekglyph.detection.maps import CORE_INSET, STRIDE, X_HEIGHT, Channel
from greekglyph.detection.text_line import TextLine
from greekglyph.imaging.baseline import Baseline, Numbers
from greekglyph.imaging.components import components

KNOT_SPACING = 3.0
"""X-heights between the points of a baseline. The network's noise is averaged over this length."""
FAINT = -1.7
"""A lone core is still tried if its log odds reach this. Reading it shows whether it is text."""
SHADOW = 1.5
"""Cores of two true lines are never within so many x-heights of each other."""
LOG_SIZES = np.log(STRIDE / X_HEIGHT), 3.0
"""The bounds of a believable size. The maps cannot show letters smaller than their own pixels."""


def lines_in(maps: NDArray[np.float32]) -> list[TextLine]:
    """In the pixels of the network's input. `maps` has an image for each `Channel`."""
    is_core = _cores(maps[Channel.CORE]).view(np.uint8)
    labels, stats = components(is_core, connectivity=4)
    rows, columns = np.divmod(np.flatnonzero(is_core.view(bool)), is_core.shape[1])
    owners, values = labels[rows, columns].astype(np.intp), maps[:, rows, columns].astype(float)
    values[: Channel.SIZE] = 1 / (1 + np.exp(-values[: Channel.SIZE].clip(-30, 30)))
    values[Channel.SIZE] = values[Channel.SIZE].clip(*LOG_SIZES)
    # Each pixel votes for where the baseline is, which takes the place of its drop.
    sizes = X_HEIGHT * np.exp(values[Channel.SIZE])
    values[Channel.DROP] = (rows + 0.5) * STRIDE + (values[Channel.DROP] + 0.5) * sizes

    # The cores are laid end to end, so that all their columns are averaged at once.
    lefts, widths = stats[:, cv2.CC_STAT_LEFT], stats[:, cv2.CC_STAT_WIDTH]
    starts = np.cumsum(widths) - widths
    places, weights = starts[owners] + columns - lefts[owners], values[Channel.CORE]
    sums = np.array([np.bincount(places, each * weights, widths.sum()) for each in values])
    means = sums / np.maximum(np.bincount(places, weights, widths.sum()), 1e-9)
    lines = [
        _line(means[:, starts[n] : starts[n] + widths[n]], lefts[n]) for n in range(1, len(stats))
    ]
    return _with_shadows(lines)


def _cores(log_odds: NDArray[np.float32]) -> NDArray[np.bool_]:
    """What is more likely a core than not, and the faint patches that touch nothing such."""
    is_likely, is_faint = log_odds > 0, log_odds > FAINT
    count, labels = cv2.connectedComponents(is_faint.view(np.uint8), connectivity=4)
    is_lone = np.bincount(labels[is_likely], minlength=count) == 0
    is_doubtful = is_faint & ~is_likely
    is_likely[is_doubtful] = is_lone[labels[is_doubtful]]
    return is_likely


def _line(columns: Numbers, first: int) -> TextLine:
    """`columns` has the mean of each map in each of the core's columns, from the `first` on."""
    core, margin, handwritten, other_script, log_size, _ = columns.mean(axis=1).tolist()
    size, width = X_HEIGHT * float(np.exp(log_size)), columns.shape[1]
    count = max(1, round(width * STRIDE / (KNOT_SPACING * size)))
    stretch = np.arange(width) * count // width
    lengths = np.bincount(stretch)
    xs = ((first + lengths.cumsum() - lengths / 2) * STRIDE).tolist()
    ys = (np.bincount(stretch, columns[Channel.DROP]) / lengths).tolist()
    reach = CORE_INSET * size
    left, right = first * STRIDE - reach, (first + width) * STRIDE + reach
    # The ends go on as the nearest points slope, which matters where a page curls.
    slopes = [(ys[n] - ys[n - 1]) / (xs[n] - xs[n - 1]) for n in (1, -1)] if count > 1 else [0]
    ends = ys[0] + slopes[0] * (left - xs[0]), ys[-1] + slopes[-1] * (right - xs[-1])
    baseline = Baseline(np.array([left, *xs, right]), np.array([ends[0], *ys, ends[1]]), size)
    return TextLine(baseline, margin, core, handwritten, other_script)


def _with_shadows(lines: Sequence[TextLine]) -> list[TextLine]:
    """With those marked whose middle is too near above or below a longer line."""
    baselines = [line.baseline for line in lines]
    xs, widths = np.array([(n.left + n.width / 2, n.width) for n in baselines]).reshape(-1, 2).T
    ys = np.array([each.middle(x) for each, x in zip(baselines, xs, strict=True)])
    marked = np.zeros(len(lines), bool)
    for other in (line.baseline for line in lines if line.is_likely):
        middles = np.interp(xs, other.xs, other.ys, np.nan, np.nan) - other.x_height / 2
        marked |= (np.abs(ys - middles) < SHADOW * other.x_height) & (widths < other.width)
    return [
        replace(n, is_overshadowed=is_so) for n, is_so in zip(lines, marked.tolist(), strict=True)
    ]

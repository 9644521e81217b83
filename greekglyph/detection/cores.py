"""The line finder's maps in, lines out: each connected core is a line."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from greekglyph.detection.maps import CORE_INSET, STRIDE, X_HEIGHT, Channel
from greekglyph.detection.text_line import TextLine
from greekglyph.imaging.baseline import Baseline, Numbers
from greekglyph.imaging.components import components
from greekglyph.system.kernels import (
    Flags,
    IntegerRows,
    Integers,
    Pixels,
    RealRows,
    SingleRows,
    inlined,
    kernel,
)

Maps = Annotated[NDArray[np.float32], np.float32, 3]

KNOT_SPACING = 3.0
"""X-heights between the points of a baseline. The network's noise is averaged over this length."""
FAINT = -1.7
"""A lone core is still tried if its log odds reach this. Reading it shows whether it is text."""
SHADOW = 1.5
"""Cores of two true lines are never within so many x-heights of each other."""
LOG_SIZES = math.log(STRIDE / X_HEIGHT), 3.0
"""The bounds of a believable size. The maps cannot show letters smaller than their own pixels."""
_CORE, _SIZE, _DROP = map(int, (Channel.CORE, Channel.SIZE, Channel.DROP))


def lines_in(maps: Maps) -> list[TextLine]:
    """In the pixels of the network's input. `maps` has an image for each `Channel`."""
    cores = components(_cores(maps[Channel.CORE].copy()), diagonal=False)
    # The cores are laid end to end, so that all their columns are averaged at once.
    lefts, widths = cores.boxes[:, 0], cores.boxes[:, 2]
    stops = np.cumsum(widths)
    sums = np.zeros((len(Channel) + 1, widths.sum()))
    _sum_columns(maps.transpose(1, 2, 0), cores.runs, stops - widths - lefts, sums)
    means = sums[:-1] / np.maximum(sums[-1], 1e-9)
    places = zip(lefts.tolist(), widths.tolist(), stops.tolist(), strict=True)
    return _with_shadows([_line(means[:, stop - wide : stop], left) for left, wide, stop in places])


def _cores(log_odds: SingleRows) -> Pixels:
    """What is more likely a core than not, and the faint patches that touch nothing such."""
    is_core, faint = (log_odds > 0).view(np.uint8), components(log_odds > FAINT, diagonal=False)
    _add_lone(faint.runs, np.ones(len(faint.boxes), bool), is_core)
    return is_core


@kernel
def _add_lone(runs: IntegerRows, is_lone: Flags, is_core: Pixels) -> None:
    for run in runs:
        for x in range(run[1], run[2]):
            if is_core[run[0], x]:
                is_lone[run[3]] = False
                break
    for run in runs:
        for x in range(run[1], run[2] if is_lone[run[3]] else 0):
            is_core[run[0], x] = 1


@kernel
def _sum_columns(maps: Maps, runs: IntegerRows, shifts: Integers, sums: RealRows) -> None:
    """Sum each channel over each column of each core, whose place is moved by its shift.

    Here the channels come last, as the network has them in memory. A pixel's weight is its
    probability, and the last row gets the sum of those. In the place of its drop it gives its vote
    for where the baseline is.
    """
    for run in runs:
        y = run[0]
        for x in range(run[1], run[2]):
            at, weight = x + shifts[run[3]], _probability(maps[y, x, _CORE])
            for channel in range(_SIZE):
                sums[channel, at] += weight * _probability(maps[y, x, channel])
            log_size = min(max(maps[y, x, _SIZE], LOG_SIZES[0]), LOG_SIZES[1])
            drop = (maps[y, x, _DROP] + 0.5) * X_HEIGHT * math.exp(log_size)
            sums[_SIZE, at] += weight * log_size
            sums[_DROP, at] += weight * ((y + 0.5) * STRIDE + drop)
            sums[-1, at] += weight


@inlined
def _probability(log_odds: float) -> float:
    return 1 / (1 + np.exp(np.float32(-min(max(log_odds, -30), 30))))


def _line(columns: Numbers, first: int) -> TextLine:
    """`columns` has the mean of each map in each of the core's columns, from the `first` on."""
    core, margin, handwritten, other_script, log_size, _ = (
        columns.sum(axis=1) / columns.shape[1]
    ).tolist()
    size, width = X_HEIGHT * math.exp(log_size), columns.shape[1]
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

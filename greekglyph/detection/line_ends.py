"""Moving the ends of the lines that the network found to where their ink ends.

Lengths are in x-heights, and the ink is that of the scaled page.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from greekglyph.detection.text_line import TextLine
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.frame import Ink
from greekglyph.system.kernels import Counts, Flags, Integers, kernel

INKED = 50
"""A pixel counts as ink if it is darker than this, of 255."""
REACH = 0.45
"""Ink this near to the end of a line belongs to it, and moves the end."""
FURTHEST = 2.0
"""An end moves out no further than this."""
LETTERS = (-1.4, 0.2)
"""A line's ink is sought between these distances from its baseline."""
RULE = (-2.4, 1.2)
"""An upright stroke that spans these may be a rule or a border, which ends the line."""
RULE_LENGTH = 12
"""It must go on this far, since the first letters of a few close lines can form such a stroke."""
RULE_SHARE = 0.9
"""A rule has ink in this share of that height."""


def fitted_to_ink(lines: Sequence[TextLine], ink: Ink) -> Iterator[TextLine]:
    """A line with no ink is left out, and none reaches past the middle of the gap to the next."""
    likely = [line.baseline for line in lines if line.is_likely]
    ends = [(each.left, each.right, each.ys[0], each.ys[-1]) for each in likely]
    lefts, rights, first_ys, last_ys = np.array(ends).reshape(-1, 4).T
    sides = [(n.left, n.right, n.ys[0], n.ys[-1], n.x_height) for n in (m.baseline for m in lines)]
    left, right, first_y, last_y, size = np.array(sides).reshape(-1, 5).T[:, :, None]
    is_before = (np.abs(last_ys - first_y) < size) & (rights < left + size / 2)
    is_after = (np.abs(first_ys - last_y) < size) & (lefts > right - size / 2)
    before = np.where(is_before, rights, -np.inf).max(axis=1, initial=-np.inf, keepdims=True)
    after = np.where(is_after, lefts, np.inf).min(axis=1, initial=np.inf, keepdims=True)
    starts = np.maximum(left - FURTHEST * size, (left + before) / 2).clip(0)
    stops = np.minimum(right + FURTHEST * size, (right + after) / 2).clip(max=ink.shape[1])
    for line, (start, stop) in zip(lines, np.hstack([starts, stops]).tolist(), strict=True):
        own, xs = line.baseline, np.arange(round(start), round(stop))
        reach, found = REACH * own.x_height, np.zeros(2, np.int64)
        if _own_ink(
            _inked_columns(own, xs, ink), own.left - reach, own.right + reach, reach, found
        ):
            yield replace(line, baseline=own.between(*found.tolist()))


@kernel
def _own_ink(inked: Integers, left: float, right: float, gap: float, ends: Integers) -> int:
    """Runs of inked columns count whole if they reach between `left` and `right`.

    `ends` get the first one's start and the last one's stop. Gives their number.
    """
    count = first = 0
    for n in range(len(inked)):
        if n + 1 == len(inked) or inked[n + 1] - inked[n] > gap:
            if left < inked[n] + 1 and inked[first] < right:
                ends[0], ends[1] = ends[0] if count else inked[first], inked[n] + 1
                count += 1
            first = n + 1
    return count


def _inked_columns(baseline: Baseline, xs: NDArray[np.intp], ink: Ink) -> NDArray[np.intp]:
    """Those of the columns `xs` that have ink, up to a rule near either end."""
    size, reach = baseline.x_height, REACH * baseline.x_height
    depths = np.arange(RULE[0] * size, RULE[1] * size)
    first, last = depths.searchsorted((LETTERS[0] * size, LETTERS[1] * size)).tolist()
    is_inked, heights = np.zeros(len(xs), bool), np.zeros(len(xs), np.int32)
    _by_column(baseline.sample(ink, xs, depths), first, last, is_inked, heights)
    for rule in xs[heights > RULE_SHARE * len(depths)].tolist():
        if rule < baseline.left + reach and _runs_on(baseline, rule, ink):
            is_inked &= xs > rule + 1
        elif rule > baseline.right - reach and _runs_on(baseline, rule, ink):
            is_inked &= xs < rule
    return xs[is_inked]


@kernel
def _by_column(samples: Ink, first: int, last: int, is_inked: Flags, heights: Counts) -> None:
    """Whether the rows from `first` to `last` have ink, and how many of all the rows have."""
    for y in range(len(samples)):
        row = samples[y]
        for x in range(len(row) if first <= y < last else 0):
            is_inked[x] |= row[x] > INKED
        # A rule is seldom quite upright or unbroken, so each column is taken with the next.
        for x in range(len(row) - 1):
            heights[x] += max(row[x], row[x + 1]) > INKED


def _runs_on(baseline: Baseline, x: int, ink: Ink) -> bool:
    """Whether the stroke in this column and the next is as long as a rule, upward or downward."""
    depths, xs = np.arange(RULE_LENGTH * baseline.x_height), np.array([x, x + 1])
    return any(
        (baseline.sample(ink, xs, each) > INKED).any(axis=1).mean() > RULE_SHARE
        for each in (depths, -depths)
    )

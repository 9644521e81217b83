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
    for line in lines:
        own, size = line.baseline, line.baseline.x_height
        before = rights[(np.abs(last_ys - own.ys[0]) < size) & (rights < own.left + size / 2)]
        after = lefts[(np.abs(first_ys - own.ys[-1]) < size) & (lefts > own.right - size / 2)]
        left = max(own.left - FURTHEST * size, (own.left + before.max(initial=-np.inf)) / 2, 0)
        right = min(own.right + FURTHEST * size, (own.right + after.min(initial=np.inf)) / 2)
        inked = _inked_columns(own, np.arange(round(left), min(round(right), ink.shape[1])), ink)
        if not len(inked):
            continue
        # Runs of ink count whole if they begin within the line, or just beyond it.
        breaks = (inked[1:] - inked[:-1] > REACH * size).nonzero()[0]
        starts, stops = inked[[0, *(breaks + 1).tolist()]], inked[[*breaks.tolist(), -1]] + 1
        is_own = (own.left - REACH * size < stops) & (starts < own.right + REACH * size)
        if is_own.any():
            yield replace(line, baseline=own.between(starts[is_own][0], stops[is_own][-1]))


def _inked_columns(baseline: Baseline, xs: NDArray[np.intp], ink: Ink) -> NDArray[np.intp]:
    """Those of the columns `xs` that have ink, up to a rule near either end."""
    size, reach = baseline.x_height, REACH * baseline.x_height
    depths = np.arange(RULE[0] * size, RULE[1] * size)
    is_ink = baseline.sample(ink, xs, depths) > INKED
    is_inked = is_ink[(LETTERS[0] * size <= depths) & (depths < LETTERS[1] * size)].any(axis=0)
    # A rule is seldom quite upright or unbroken, so each column is taken with the next.
    heights = (is_ink[:, :-1] | is_ink[:, 1:]).sum(axis=0, dtype=np.uint16)
    for rule in xs[:-1][heights > RULE_SHARE * len(depths)].tolist():
        if rule < baseline.left + reach and _runs_on(baseline, rule, ink):
            is_inked &= xs > rule + 1
        elif rule > baseline.right - reach and _runs_on(baseline, rule, ink):
            is_inked &= xs < rule
    return xs[is_inked]


def _runs_on(baseline: Baseline, x: int, ink: Ink) -> bool:
    """Whether the stroke in this column and the next is as long as a rule, upward or downward."""
    depths, xs = np.arange(RULE_LENGTH * baseline.x_height), np.array([x, x + 1])
    return any(
        (baseline.sample(ink, xs, each) > INKED).any(axis=1).mean() > RULE_SHARE
        for each in (depths, -depths)
    )

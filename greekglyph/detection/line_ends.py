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
"""An upright stroke that spans these is a rule or a border, and ends the line."""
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
        # Runs of ink count whole if they begin within the line, or just beyond it.
        runs = np.split(inked, np.flatnonzero(np.diff(inked) > REACH * size) + 1)
        first, last = own.left - REACH * size, own.right + REACH * size
        if kept := [run for run in runs if len(run) and first < run[-1] + 1 and run[0] < last]:
            yield replace(line, baseline=own.between(kept[0][0], kept[-1][-1] + 1))


def _inked_columns(baseline: Baseline, xs: NDArray[np.intp], ink: Ink) -> NDArray[np.intp]:
    """Those of the columns `xs` that have ink, up to a rule near either end."""
    reach = REACH * baseline.x_height
    # A rule is seldom quite upright or unbroken, so each column is taken with the next.
    outer = xs[:-1][(xs[:-1] < baseline.left + reach) | (xs[:-1] > baseline.right - reach)]
    own, next_to = (_ink_along(baseline, each, RULE, ink) for each in (outer, outer + 1))
    rules = outer[(own | next_to).mean(axis=0) > RULE_SHARE]
    first = rules[rules < baseline.left + reach].max(initial=-2) + 1
    last = rules[rules > baseline.right - reach].min(initial=ink.shape[1])
    return xs[_ink_along(baseline, xs, LETTERS, ink).any(axis=0) & (first < xs) & (xs < last)]


def _ink_along(
    baseline: Baseline, xs: NDArray[np.intp], band: tuple[float, float], ink: Ink
) -> NDArray[np.bool_]:
    """A row for each pixel of the band's height."""
    depths = np.arange(band[0] * baseline.x_height, band[1] * baseline.x_height)
    rows = (np.interp(xs, baseline.xs, baseline.ys) + depths[:, None]).astype(np.intp)
    return np.take(ink, rows * ink.shape[1] + xs, mode="clip") > INKED

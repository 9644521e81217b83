"""The fragments of a page's rows in; its skew, its gutters, and the segments of its lines out.

A gutter is a channel of white beside which many fragments begin, one under another, with a
column's width of type on either side. Fragments on one baseline are joined into segments across
ordinary spaces, but never across such a channel. Lengths are in x-heights, and places are measured
on the page as if it had been turned level.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from greekglyph.document.page import Box, Line
from greekglyph.imaging.baseline import Numbers
from greekglyph.imaging.frame import Ink
from greekglyph.layout.fragments import ABOVE, BELOW, Fragment, find_fragments

SAME_ROW, WIDEST_SPACE, OVERLAP = 0.7, 3.2, 6
"""Fragments are of one segment if their ends differ in height, lie apart and overlap by less."""
ALIGNED, CLEARANCE = 0.45, 0.7
"""How far a column's lines stray from its edge; the share of a gutter that must be white."""
NARROWEST_COLUMN, WIDEST_GUTTER, LONGEST_BLANK = 11, 7, 9
LINES, RIVER_LINES, CENTRAL_LINES = 5, 9, 2
"""Lines that make an edge: as a rule; with text hard above or below; in the page's middle."""
HARD_BY, OFF_CENTRE = 1.2, 2.0
"""In distances between lines; in x-heights."""


class Gutter(NamedTuple):
    x: float
    top: float
    bottom: float


@dataclass(frozen=True)
class PageGeometry:
    """`size` is in pixels. The gutters and the level rules are in x-heights on the level page."""

    size: tuple[int, int]
    x_height: float
    slope: float = 0.0
    gutters: Sequence[Gutter] = ()
    rules: Sequence[Box] = ()

    def level(self, x: Numbers | float, y: Numbers | float) -> NDArray[np.float64]:
        """From the image's pixels to x-heights on the level page."""
        return np.array([x + self.slope * y, y - self.slope * x]) / self.x_height


def find_segments(ink: Ink, x_height: float) -> tuple[list[Line], PageGeometry]:
    """Lines without words, whose outlines are in the image's pixels."""
    fragments, rules = find_fragments(ink, x_height)
    page = PageGeometry((ink.shape[1], ink.shape[0]), x_height, _slope(fragments, x_height))
    if not fragments:
        return [], page
    starts = page.level(*np.array([(f.xs[0], f.ys[0]) for f in fragments]).T)
    ends = page.level(*np.array([(f.xs[-1], f.ys[-1]) for f in fragments]).T)
    rows = _Rows(starts[0], ends[0], starts[1], ends[1], np.array([f.is_faint for f in fragments]))
    level_rules = []
    for x0, y0, x1, y1 in rules:
        (left, right), _ = page.level(np.array([x0, x1]), np.full(2, (y0 + y1) / 2))
        y = page.level((x0 + x1) / 2, (y0 + y1) / 2)[1]
        level_rules.append(Box(left, y, right, y))
    channels = _channels(rows, level_rules)
    chains = _chains(rows, channels)
    gutters = [each for each in channels if _parts_columns(each, rows, chains)]
    lines = [_outlined([fragments[i] for i in chain], x_height) for chain in chains]
    return lines, PageGeometry(page.size, x_height, page.slope, gutters, level_rules)


class _Rows(NamedTuple):
    """For each fragment: where it begins and ends, and its height there."""

    left: Numbers
    right: Numbers
    left_y: Numbers
    right_y: Numbers
    is_faint: NDArray[np.bool_]


def _slope(fragments: Sequence[Fragment], x_height: float) -> float:
    steps = np.array([(f.xs[-1] - f.xs[0], f.ys[-1] - f.ys[0]) for f in fragments]).reshape(-1, 2)
    across, down = steps[steps[:, 0] > 5 * x_height].T
    weights = np.round(across / x_height).astype(int)
    return float(np.median(np.repeat(down / across, weights))) if len(across) else 0.0


def _channels(rows: _Rows, rules: Sequence[Box]) -> list[Gutter]:
    """Each white channel that has a straight edge of type on its right."""
    left, right, y = rows.left, rows.right, rows.left_y
    is_dust = (right - left < 0.5) | rows.is_faint
    before = (np.abs(y[:, None] - rows.right_y) < 1.4) & (right < left[:, None]) & ~is_dust
    gaps = np.where(before, left[:, None] - right, np.inf).min(axis=1)
    centre = np.mean(np.quantile(np.r_[left, right], (0.02, 0.98)))
    found: list[Gutter] = []
    explained = np.zeros(len(left), bool)
    for seed in np.argsort(-np.minimum(gaps, 3), kind="stable"):
        if explained[seed] or is_dust[seed] or not 0.75 < gaps[seed] < np.inf:
            continue
        edge, width = left[seed], min(gaps[seed], 2.5)
        blocks = (left < edge - ALIGNED) & (right > edge - CLEARANCE * width) & ~is_dust
        stops = np.r_[y[blocks], [r.y0 for r in rules if r.x0 < edge - 1 and edge < r.x1]]
        top = stops[stops < y[seed]].max(initial=-np.inf) + 1
        bottom = stops[stops > y[seed]].min(initial=np.inf) - 1
        begins = (np.abs(left - edge) < ALIGNED) & (top < y) & (y < bottom) & ~is_dust
        heights = _unbroken(np.sort(y[begins]), y[seed])
        if not len(heights):
            continue
        begins &= (heights[0] <= y) & (y <= heights[-1])
        facing = gaps[begins & (gaps < np.inf)]
        x = edge - min(np.median(facing), 3) / 2
        # A river of spaces has text hard above or below it, where columns have a blank.
        pitch = np.diff(heights).min(initial=9, where=np.diff(heights) > 1.5)
        is_hemmed = min(heights[0] - top, bottom - heights[-1]) + 1 < HARD_BY * pitch
        is_central = abs(x - centre) < OFF_CENTRE and facing.min() > 1.1
        if len(facing) >= (RIVER_LINES if is_hemmed else CENTRAL_LINES if is_central else LINES):
            # Lines that end at the channel belong beside it too, though the other column is blank.
            ends = (right < x) & (right > x - 0.5 - min(np.median(facing), 3) / 2)
            beside = (ends | begins) & (top < y) & (y < bottom)
            heights = _unbroken(np.sort(y[beside]), y[seed])
            found.append(Gutter(x, heights[0] - 1, heights[-1] + 1))
            explained |= begins
    return _merged(found)


def _unbroken(heights: Numbers, seed: float) -> Numbers:
    """The run of heights around the seed's that has no long blank in it."""
    runs = np.split(heights, np.flatnonzero(np.diff(heights) > LONGEST_BLANK) + 1)
    return next((run for run in runs if len(run) and run[0] <= seed <= run[-1]), heights[:0])


def _merged(gutters: Sequence[Gutter]) -> list[Gutter]:
    """A gutter that drifts, or has a blot in it, is found in parts."""
    merged: list[Gutter] = []
    for gutter in sorted(gutters, key=lambda each: each.top):
        for at, other in enumerate(merged):
            if abs(other.x - gutter.x) < 1 and gutter.top < other.bottom + 1.5:
                longer = max(other, gutter, key=lambda each: each.bottom - each.top)
                merged[at] = Gutter(longer.x, other.top, max(other.bottom, gutter.bottom))
                break
        else:
            merged.append(gutter)
    return merged


def _chains(rows: _Rows, channels: Sequence[Gutter]) -> list[list[int]]:
    """The fragments of each segment, from left to right."""
    gaps, drops = rows.left - rows.right[:, None], np.abs(rows.left_y - rows.right_y[:, None])
    follows = (rows.left > rows.left[:, None]) & (rows.right > rows.right[:, None])
    near = follows & (gaps > -OVERLAP) & (gaps < WIDEST_SPACE) & (drops < SAME_ROW)
    near &= (gaps < WIDEST_SPACE / 2) | ~(rows.is_faint | rows.is_faint[:, None])
    middles = (rows.left + rows.right) / 2
    for x, top, bottom in channels:
        beside = (top < rows.left_y) & (rows.left_y < bottom)
        crosses = (middles[:, None] < x) & (x < middles) & (gaps > 0.3)
        near &= ~(crosses & beside & (rows.right[:, None] < x + 1) & (x - 1 < rows.left))
    firsts, seconds = np.nonzero(near)
    following: dict[int, int] = {}
    taken: set[int] = set()
    for at in np.argsort((gaps + 2 * drops)[firsts, seconds], kind="stable"):
        first, second = int(firsts[at]), int(seconds[at])
        if first not in following and second not in taken:
            following[first] = second
            taken.add(second)
    chains = [[first] for first in range(len(middles)) if first not in taken]
    for chain in chains:
        while chain[-1] in following:
            chain.append(following[chain[-1]])
    return [chain for chain in chains if not rows.is_faint[chain].all()]


def _parts_columns(channel: Gutter, rows: _Rows, chains: Sequence[Sequence[int]]) -> bool:
    """Not if there are only numbers, labels or side notes on one side of it."""
    firsts, lasts = [chain[0] for chain in chains], [chain[-1] for chain in chains]
    left, right, y = rows.left[firsts], rows.right[lasts], rows.left_y[firsts]
    is_wide = (channel.top < y) & (y < channel.bottom) & (right - left > NARROWEST_COLUMN)
    on_left = np.count_nonzero(is_wide & (right < channel.x + 1))
    on_right = np.count_nonzero(is_wide & (np.abs(left - channel.x) < WIDEST_GUTTER))
    return bool(min(on_left, on_right) >= max(2, (channel.bottom - channel.top) / 25))


def _outlined(fragments: Sequence[Fragment], x_height: float) -> Line:
    xs, ys = np.hstack([f.xs for f in fragments]), np.hstack([f.ys for f in fragments])
    order = np.argsort(xs)
    xs, ys = xs[order], ys[order]
    xs[[0, -1]] += (-0.15 * x_height, 0.15 * x_height)
    top = zip(xs.tolist(), (ys - ABOVE * x_height).tolist(), strict=True)
    bottom = zip(xs.tolist(), (ys + BELOW * x_height).tolist(), strict=True)
    return Line("", (*top, *reversed(list(bottom))), ())

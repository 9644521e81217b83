"""A page's lines as Poppler needs them: level, one under another, and in upright columns.

Poppler disregards the order in which text is written, and finds lines and columns by their places.
It breaks up a line that slopes, and sorts the pieces by height. It takes two columns for one unless
a strip of white runs straight down between them, and then gives their lines in turn.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from greekglyph.formats.pdf.placement import PlacedLine, spaced

_STEEPEST_SKEW = 0.26
"""The sine of 15°. A steeper line is not skewed but set at an angle, and stays as it is."""
_WIDEST_GAP = 0.6
"""Ems between words. Poppler takes a wider gap for one between columns."""
_MOST_PADDING = 3
"""Ems by which a word is widened to close such a gap."""
_LEAST_LEADING = 0.6
"""Ems between baselines. Poppler mixes up lines that are closer than half an em."""
_KEPT_LEADING = 0.9
"""Ems. Lines that are further apart on the scan may be brought this close."""
_LEAST_GUTTER = 1.1
"""Ems between columns. Poppler may reach across one em of their enlarged type."""
_COLUMN_SIZE = 1.07
"""By which a column is enlarged. Poppler joins it to a wide line above if they differ under 5%."""
_LEAST_COLUMN = 5
"""Ems. Shorter lines, such as numbers in the margin, are no evidence of columns."""
_CROSSING = 0.2
"""The share of a line that must lie on each side of a gutter, for the columns to end there."""
_MOST_OVERRUN = 3
"""Ems by which a line may run over the gutter, and still be squeezed into its column."""


class _Baselines:
    """`xs` and `ys` are of each line's two ends, in points, with the y axis pointing down.

    `left`, `right` and `rows` are where the lines would be on a scan without skew.
    """

    def __init__(self, xs: np.ndarray, ys: np.ndarray, sizes: np.ndarray) -> None:
        self.ys, self.sizes, self.em = ys, sizes, float(np.median(sizes))
        rise, run = ys[:, 1] - ys[:, 0], xs[:, 1] - xs[:, 0]
        self.skew = float(np.median((rise / run)[run >= np.median(run)]))
        self.left, self.right = (xs + self.skew * ys).T
        self.rows = (ys - self.skew * xs).mean(axis=1)
        self.is_long = run > _LEAST_COLUMN * self.em


def levelled(lines: Sequence[PlacedLine]) -> list[PlacedLine]:
    """The same lines, which are in reading order. They may run along any side of the page."""
    by_direction = defaultdict(list)
    for at, line in enumerate(lines):
        slope = line.matrix[:2, 0] / line.size
        if np.abs(slope).min() < _STEEPEST_SKEW:
            by_direction[tuple(np.round(slope))].append(at)
    result = list(lines)
    for (x, y), places in by_direction.items():
        own = _levelled([lines[at] for at in places], np.array([[x, y], [y, -x]]))
        for at, line in zip(places, own, strict=True):
            result[at] = line
    return result


def _levelled(lines: Sequence[PlacedLine], axes: np.ndarray) -> Iterator[PlacedLine]:
    """`axes` has the direction of reading, and the one in which the lines follow each other."""
    words = [line.word_ends @ axes.T for line in lines]
    ends = np.array([(own[0, 0], own[-1, 1]) for own in words])
    baselines = _Baselines(ends[..., 0], ends[..., 1], np.array([line.size for line in lines]))
    places = zip(lines, words, _levels(baselines), _column_limits(baselines), strict=True)
    for line, own, level, limits in places:
        size = line.size * (_COLUMN_SIZE if np.isfinite(limits).any() else 1)
        spans = spaced(own[..., 0] / size, *limits / size)
        gaps = spans[1:, 0] - spans[:-1, 1]
        spans[:-1, 1] += np.clip(gaps - _WIDEST_GAP, 0, _MOST_PADDING)
        matrix = np.eye(3)
        matrix[:2] = axes.T @ [[size, 0, 0], [0, -size, level]]
        yield PlacedLine(line.texts, matrix, spans)


def _levels(lines: _Baselines) -> np.ndarray:
    """The y of each line, as near to its ink as it can be while it stays clear of the others.

    Levelled about its own middle, a short line would run into its neighbour. So the lines are laid
    twice: downwards, each at its lower end or pushed on by those above, and upwards likewise. The
    mean of the two keeps the lines apart, and makes the greatest distance from the ink least.
    """

    def laid(ys: np.ndarray, order: np.ndarray) -> np.ndarray:
        for count, at in enumerate(order):
            before = order[:count]
            overlaps = (lines.left[before] < lines.right[at]) & (
                lines.right[before] > lines.left[at]
            )
            before = before[overlaps]
            ems = np.maximum(lines.sizes[before], lines.sizes[at])
            leadings = np.abs(lines.rows[at] - lines.rows[before]) / ems
            pushed = ys[before] + np.clip(leadings, _LEAST_LEADING, _KEPT_LEADING) * ems
            ys[at] = pushed.max(initial=ys[at])
        return ys

    order = np.argsort(lines.rows)
    return (laid(lines.ys.max(axis=1), order) - laid(-lines.ys.min(axis=1), order[::-1])) / 2


def _column_limits(lines: _Baselines) -> np.ndarray:
    """For each line, the least and the greatest x that keep it clear of the columns beside it.

    A skewed gutter is made upright at its middle, so the words beside its two ends give way.
    """
    limits = np.tile([-np.inf, np.inf], (len(lines.rows), 1))
    for gutter, is_beside in _gutters(lines):
        ys = lines.ys[is_beside & lines.is_long]
        cut, half = gutter - lines.skew * (ys.min() + ys.max()) / 2, _LEAST_GUTTER * lines.em / 2
        is_left = lines.left + lines.right < 2 * gutter
        lefts, rights = is_beside & is_left, is_beside & ~is_left
        limits[lefts, 1] = np.minimum(limits[lefts, 1], cut - half)
        limits[rights, 0] = np.maximum(limits[rights, 0], cut + half)
    return limits


def _gutters(lines: _Baselines) -> Iterator[tuple[float, np.ndarray]]:
    """Each gutter's x without the skew, and which lines stand beside it.

    A column begins where the reading order leaps up and to the right. The gutter before it runs up
    and down from there until a line crosses it.
    """
    rows, em, long = lines.rows, lines.em, np.flatnonzero(lines.is_long)
    columns = np.split(long, np.flatnonzero(np.diff(rows[long]) < -em) + 1)
    for first, second in pairwise(columns):
        top, bottom = rows[second[0]] - em, rows[first[-1]] + em
        # Quartiles, since some lines are short or indented and a few run over.
        end = np.quantile(lines.right[first[rows[first] > top]], 0.75)
        start = np.quantile(lines.left[second[rows[second] < bottom]], 0.25)
        if end > start + em:
            continue
        gutter = float(end + start) / 2
        overrun = np.minimum(gutter - lines.left, lines.right - gutter)
        crossings = rows[overrun > _CROSSING * (lines.right - lines.left)]
        # A number in the margin of a crossing line is no more beside the gutter than that line is.
        top = crossings[crossings < top].max(initial=-np.inf) + em / 2
        bottom = crossings[crossings > bottom].min(initial=np.inf) - em / 2
        yield gutter, (top < rows) & (rows < bottom) & (overrun < _MOST_OVERRUN * em)

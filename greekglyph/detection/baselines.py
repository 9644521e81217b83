"""The baseline and x-height of a line whose outline is given, measured on the ink.

This serves where the line finder sees no line in the outline, and for commands that read nothing.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import islice
from math import ceil
from statistics import median

import cv2
import numpy as np
from numpy.typing import NDArray

from greekglyph.detection.capitals import CAPITALS_TO_SMALL
from greekglyph.document.page import Line
from greekglyph.imaging.baseline import Baseline, Numbers
from greekglyph.imaging.frame import Ink
from greekglyph.imaging.load import PageImage
from greekglyph.system.kernels import IntegerRows, Integers, RealRows, Reals, kernel

MIN_X_HEIGHT = 4.0
"""Pixels; smaller type cannot be read."""
MAX_SLOPE = 0.12
LONG_LINE = 14.0
"""X-heights; a shorter line has too few letters to show its own size and slope."""
MAX_LINE = 1500.0
"""X-heights; anything longer is a rule or a border, not a line of type."""
NEIGHBOURS = 5
"""A short line is compared with so many long ones."""
REACH = 0.7
"""X-heights by which a long line may bend away from its straight course."""
RIM = 0.25
"""X-heights below the baseline that should have little ink."""


@dataclass(frozen=True)
class _LineInk:
    """A line's ink summed over short stretches: `profiles` has one row for each, and `xs` their
    distances from the line's middle."""

    profiles: Numbers
    xs: Numbers
    span: tuple[float, float]
    top: int
    centre: tuple[float, float]
    height: float
    slope: float
    x_height: float = 0.0

    @property
    def is_long(self) -> bool:
        return self.span[1] - self.span[0] > LONG_LINE * self.x_height

    @property
    def middle(self) -> float:
        return (self.span[0] + self.span[1]) / 2

    def profile(self) -> Numbers:
        """Favours the rows where the engine's words are, when a box takes in a neighbour."""
        words = self.centre[1] + self.slope * (self.middle - self.centre[0]) - self.top
        squares = np.square((np.arange(self.profiles.shape[1]) - words) / self.height)
        total = _sheared_sums(self.profiles, self.xs, np.array([self.slope]))[0]
        return total * np.exp(-(squares**2))


def find_baselines(
    lines: Sequence[Line], page: PageImage, wanted: Sequence[int] | None = None
) -> list[Baseline | None]:
    """Of all the lines, or of those with the `wanted` indices. None for one with no ink."""
    measured = cache(lambda number: _line_ink(lines[number], page))
    baselines: list[Baseline | None] = []
    for number in range(len(lines)) if wanted is None else wanted:
        if line_ink := measured(number):
            if not line_ink.is_long:
                nearest = sorted(range(len(lines)), key=lambda other: abs(other - number))
                line_ink = _like_others(line_ink, map(measured, nearest[: 4 * NEIGHBOURS]))
            is_type = line_ink.span[1] - line_ink.span[0] < MAX_LINE * line_ink.x_height
            baselines.append(_baseline(line_ink, page.ink) if is_type else None)
        else:
            baselines.append(None)
    return baselines


def _like_others(short: _LineInk, nearest: Iterable[_LineInk | None]) -> _LineInk:
    """A short line takes its slope and size from the long ones near it, unless it is far larger."""
    long = list(islice((each for each in nearest if each and each.is_long), NEIGHBOURS)) or [short]
    usual = median(each.x_height for each in long)
    size = max(usual, CAPITALS_TO_SMALL * short.x_height)
    return replace(short, slope=median(each.slope for each in long), x_height=size)


def _follow(ink: Ink, baseline: Baseline) -> Baseline:
    """The baseline bent to the ink, for lines that curve towards the binding."""
    size = baseline.x_height
    count = max(2, round((baseline.right - baseline.left) / (2 * size)) + 1)
    xs = np.linspace(baseline.left, baseline.right, count)
    ys = np.interp(xs, baseline.xs, baseline.ys)
    return Baseline(xs, _bend(ink, xs, ys, size), size)


def _line_ink(line: Line, page: PageImage) -> _LineInk | None:
    if len(line.outline) < 2 or not line.located:
        return None
    limit = np.array(page.ink.shape[::-1])
    outline = np.clip(np.array(line.outline) * page.scale, 0, limit)
    (left, top), (right, bottom) = map(int, outline.min(0)), map(ceil, outline.max(0))
    if min(right - left, bottom - top) < MIN_X_HEIGHT:
        return None
    mask = np.zeros((bottom - top, right - left), np.uint8)
    cv2.fillPoly(mask, [np.round(outline - (left, top)).astype(np.int32)], 255)
    height = cv2.countNonZero(mask) / mask.shape[1]
    centre = ((left + right) / 2, (top + bottom) / 2)
    boxes = [w.box for w in line.words if w.box and len(w.text) > 1]
    if len(boxes) > 1:
        across, down = page.scale
        x = across * median(box.x0 + box.x1 for box in boxes) / 2
        y = down * median(box.y0 + box.y1 for box in boxes) / 2
        centre = (x, y) if top < y < bottom else centre
        height = min(height, 1.3 * down * median(box.y1 - box.y0 for box in boxes))
    height = max(height, MIN_X_HEIGHT)
    count = max(1, round((right - left) / height))
    crop = page.ink[top:bottom, left:right] & mask
    pad = round(height / 2)
    profiles = _stretch_sums(crop, count, pad)
    if not profiles.any():
        return None
    xs = ((np.arange(count) + 0.5) / count - 0.5) * (right - left)
    rise = min(bottom - top, MAX_SLOPE * (right - left))
    slope = _sharpest(profiles, xs, float(rise / (right - left)), min(int(rise / 2), 40))
    line_ink = _LineInk(profiles, xs, (left, right), top - pad, centre, height, slope)
    x_height = _dense_band(line_ink.profile())
    return replace(line_ink, x_height=x_height) if x_height >= MIN_X_HEIGHT else None


def _baseline(line_ink: _LineInk, ink: Ink) -> Baseline:
    x_height = line_ink.x_height
    rows = np.arange(line_ink.profiles.shape[1] + 1)
    total = np.concatenate(([0], line_ink.profile().cumsum()))
    band = total - np.interp(rows - x_height, rows, total)
    fit = band - (np.interp(rows + RIM * x_height, rows, total) - total)
    xs = np.array(line_ink.span, float)
    ys = line_ink.top + fit.argmax() + line_ink.slope * (xs - line_ink.middle)
    straight = Baseline(xs, ys, x_height)
    return _follow(ink, straight) if line_ink.is_long else straight


def _row_sums(ink: Ink, edges: NDArray[np.intp]) -> Numbers:
    """For each edge and each row: the pixels' worth of ink to the left of it, and above the row."""
    return cv2.integral(ink, sdepth=cv2.CV_32S if ink.size < 1 << 23 else cv2.CV_64F).T[edges] / 255


def _stretch_sums(crop: Ink, count: int, pad: int) -> Numbers:
    sums = np.zeros((count, crop.shape[0] + 2 * pad))
    totals = _row_sums(crop, np.arange(count + 1) * crop.shape[1] // count)
    sums[:, pad : pad + len(crop)] = np.diff(totals[1:] - totals[:-1])
    return sums


def _sheared_sums(profiles: Numbers, xs: Numbers, slopes: Numbers) -> Numbers:
    """For each slope, the sum of the profiles when each is moved as that slope has it."""
    _shear(profiles, xs, slopes, totals := np.zeros((len(slopes), profiles.shape[1])))
    return totals


@kernel
def _shear(profiles: RealRows, xs: Reals, slopes: Reals, totals: RealRows) -> None:
    for n in range(len(slopes)):
        for i in range(len(profiles)):
            shift = round(slopes[n] * xs[i])
            total, profile = totals[n, max(0, -shift) :], profiles[i, max(0, shift) :]
            for y in range(min(len(total), len(profile))):
                total[y] += profile[y]


def _sharpest(profiles: Numbers, xs: Numbers, steepest: float, steps: int) -> float:
    """Of the slopes in so many steps to either side, the least that gives the sharpest profile."""
    slopes = steepest * np.array(sorted(range(-steps, steps + 1), key=abs)) / max(steps, 1)
    return float(slopes[np.square(_sheared_sums(profiles, xs, slopes)).sum(axis=1).argmax()])


def _dense_band(profile: Numbers) -> float:
    """The height of the run of rows that most exceeds half the ink of the fullest rows."""
    squares = profile * profile
    level = 0.5 * (squares @ profile) / max(squares.sum(), 1e-9)
    excess = np.concatenate(([0], (profile - level).cumsum()))
    last = int((excess - np.minimum.accumulate(excess))[1:].argmax())
    first = int(excess[: last + 1].argmin())
    if first == 0 or last == len(profile) - 1:
        return float(last - first + 1)
    rises = (profile[first] - level) / max(profile[first] - profile[first - 1], 1e-9)
    falls = (profile[last] - level) / max(profile[last] - profile[last + 1], 1e-9)
    return float(last - first + min(rises, 1.0) + min(falls, 1.0))


def _bend(ink: Ink, xs: Numbers, ys: Numbers, size: float) -> Numbers:
    """The smoothest shifts of the baseline that keep the most ink in the band."""
    band, rim, reach = round(size), max(1, round(RIM * size)), round(REACH * size)
    shifts = np.arange(-reach, reach + 1)
    bases = np.round(ys).astype(np.intp)[:, None] + shifts
    left, top = max(0, int(xs[0])), max(0, bases.min() - band)
    window = ink[top : max(top, bases.max() + rim), left : max(left, int(xs[-1]))]
    if not window.size:
        return ys
    edges = (np.array([xs - size, xs + size]).astype(np.intp) - left).clip(0, window.shape[1])
    totals = np.subtract(*_row_sums(window, edges.ravel()).reshape(2, len(xs), -1)[::-1])
    rows = (bases - top + np.array([-band, 0, rim])[:, None, None]).clip(0, len(window))
    inside, below = np.diff(totals[np.arange(len(xs))[:, None], rows], axis=0)
    fit, path = np.ascontiguousarray(inside - below), np.zeros(len(xs), np.int64)
    _smoothest(fit, rim, float(size), np.zeros(fit.shape, np.int64), path)
    moves = np.round(ys) - ys + shifts[path]
    sums, counts = (np.convolve(each, np.ones(5))[2:-2] for each in (moves, np.ones(len(xs))))
    return ys + sums / counts


@kernel
def _smoothest(fit: RealRows, widest: int, cost: float, back: IntegerRows, path: Integers) -> None:
    """Viterbi: fill `path` with a column of `fit` for each row, at a cost for each step aside."""
    for i in range(1, len(fit)):
        for k in range(fit.shape[1]):
            best = -np.inf
            for j in range(max(0, k - widest), min(fit.shape[1], k + widest + 1)):
                value = fit[i - 1, j] - cost * abs(k - j)
                if value > best:
                    best, back[i, k] = value, j
            fit[i, k] += best
    for k in range(fit.shape[1]):
        if fit[-1, k] > fit[-1, path[-1]]:
            path[-1] = k
    for i in range(len(fit) - 1, 0, -1):
        path[i - 1] = back[i, path[i]]

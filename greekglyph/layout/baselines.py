"""Where a line of type runs: its baseline and x-height, measured from the ink."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import ceil, log
from statistics import fmean, median

import cv2
import numpy as np

from greekglyph.document.page import Line
from greekglyph.imaging.baseline import Baseline, Numbers
from greekglyph.imaging.frame import Ink
from greekglyph.imaging.load import PageInk
from greekglyph.system.kernels import compiled

MIN_X_HEIGHT = 4.0
"""Pixels; smaller type cannot be read."""
MAX_SLOPE = 0.12
LONG_LINE = 14.0
"""X-heights; a shorter line has too few letters to show its own size and slope."""
MAX_LINE = 1500.0
"""X-heights; anything longer is a rule or a border, not a line of type."""
SAME_SIZE = 0.13
"""X-heights that differ by less than this share are taken for one size of type."""
CAPITALS_TO_SMALL = 0.7
"""The x-height as a share of the capitals' height, for a line that may have no small letters."""
LONG_REACH, SHORT_REACH = 0.7, 0.2
"""X-heights by which a long line, and a short one, may bend away from its straight course."""
OFF_COURSE, KINK = 0.1, 1.2
"""What a bend costs, in square x-heights of ink: for its distance, and for its change."""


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
        squares = np.square((np.arange(self.profiles.shape[1]) - words) / (0.7 * self.height))
        return _sheared_sum(self.profiles, self.xs, self.slope) * np.exp(-0.5 * squares**2)


def find_baselines(lines: Sequence[Line], page: PageInk) -> list[list[Baseline]]:
    """For each line its likeliest baseline, then others to try if that one reads badly."""
    line_inks = [_line_ink(line, page) for line in lines]
    sound = [s for s in line_inks if s and s.is_long] or [s for s in line_inks if s]
    places = np.array([(s.centre[0] / 4, s.centre[1]) for s in sound])
    baselines: list[list[Baseline]] = []
    for line_ink in line_inks:
        if line_ink is None:
            baselines.append([])
            continue
        distances = np.abs(places - (line_ink.centre[0] / 4, line_ink.centre[1])).sum(axis=1)
        near = [sound[i] for i in distances.argsort(kind="stable")[:7]]
        usual, own = median(each.x_height for each in near), line_ink.x_height
        alike = [each.x_height for each in near if abs(log(each.x_height / own)) < SAME_SIZE]
        if not line_ink.is_long:
            line_ink = replace(line_ink, slope=median(each.slope for each in near))
        if abs(log(own / usual)) < SAME_SIZE:
            choices = [fmean([own, *alike])]
        elif line_ink.is_long and len(alike) > 1:
            choices = [fmean(alike), usual]
        else:
            choices = [usual, own, CAPITALS_TO_SMALL * own][
                : 3 if CAPITALS_TO_SMALL * own > 1.2 * usual else 2
            ]
        length = line_ink.span[1] - line_ink.span[0]
        baselines.append(
            [_baseline(line_ink, x, page.ink) for x in choices if length < MAX_LINE * x]
        )
    return baselines


def follow(ink: Ink, baseline: Baseline) -> Baseline:
    """The baseline bent to the ink, for lines that curve towards the binding."""
    size = baseline.x_height
    count = max(2, round((baseline.right - baseline.left) / (2 * size)) + 1)
    xs = np.linspace(baseline.left, baseline.right, count)
    ys = np.interp(xs, baseline.xs, baseline.ys)
    reach = round((LONG_REACH if count > 5 else SHORT_REACH) * size)
    return Baseline(xs, _bend(ink, xs, ys, size, reach), size)


def _line_ink(line: Line, page: PageInk) -> _LineInk | None:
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
    if len(boxes) > 1 and len(line.outline) <= 5:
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
    rise = min(bottom - top, MAX_SLOPE * (right - left)) if count > 3 else 0
    slope = _sharpest(profiles, xs, float(rise / (right - left)), min(int(rise / 2), 40))
    line_ink = _LineInk(profiles, xs, (left, right), top - pad, centre, height, slope)
    x_height = _dense_band(line_ink.profile())
    return replace(line_ink, x_height=x_height) if x_height >= MIN_X_HEIGHT else None


def _baseline(line_ink: _LineInk, x_height: float, ink: Ink) -> Baseline:
    rows = np.arange(line_ink.profiles.shape[1] + 1)
    total = np.concatenate(([0], line_ink.profile().cumsum()))

    def above(distance: float) -> Numbers:
        return np.interp(rows - distance * x_height, rows, total)

    # The baseline is the sharper edge: more rises above the small letters than hangs below.
    fit = (total - above(1)) - 1.5 * (above(-0.3) - total) - 0.5 * (above(1) - above(1.3))
    xs = np.array(line_ink.span, float)
    ys = line_ink.top + fit.argmax() + line_ink.slope * (xs - line_ink.middle)
    return follow(ink, Baseline(xs, ys, x_height))


@compiled()
def _stretch_sums(crop: Ink, count: int, pad: int) -> Numbers:
    sums = np.zeros((count, crop.shape[0] + 2 * pad))
    for i in range(count):
        left, right = i * crop.shape[1] // count, (i + 1) * crop.shape[1] // count
        for y in range(crop.shape[0]):
            sums[i, y + pad] = _inked(crop, y, left, right)
    return sums


@compiled(inline="always")
def _inked(ink: Ink, y: int, left: int, right: int) -> float:
    """Pixels' worth of ink in part of a row. Unsigned indices let the loop vectorise."""
    total = np.uint32(0)
    for x in range(np.uint64(left), np.uint64(max(left, min(right, ink.shape[1])))):
        total = np.uint32(total + ink[np.uint64(y), x])
    return total / 255


@compiled()
def _sheared_sum(profiles: Numbers, xs: Numbers, slope: float) -> Numbers:
    height = profiles.shape[1]
    total = np.zeros(height)
    for i in range(len(profiles)):
        shift = round(slope * xs[i])
        to, start = np.uint64(max(0, -shift)), np.uint64(max(0, shift))
        for y in range(np.uint64(max(0, height - abs(shift)))):
            total[to + y] += profiles[i, start + y]
    return total


@compiled()
def _sharpest(profiles: Numbers, xs: Numbers, steepest: float, steps: int) -> float:
    """Of the slopes in so many steps to either side, the one that gives the sharpest profile."""
    best, found = -1.0, 0.0
    for step in range(-steps, steps + 1):
        slope, sharpness = steepest * step / max(steps, 1), 0.0
        for ink in _sheared_sum(profiles, xs, slope):
            sharpness += ink * ink * (1 - 0.1 * abs(slope))
        if sharpness > best:
            best, found = sharpness, slope
    return found


@compiled()
def _dense_band(profile: Numbers) -> float:
    """The height of the run of rows that most exceeds half the ink of the fullest rows."""
    squares = cubes = 0.0
    for ink in profile:
        squares, cubes = squares + ink * ink, cubes + ink * ink * ink
    level = 0.5 * cubes / max(squares, 1e-9)
    best = run = 0.0
    start = first = last = 0
    for y in range(len(profile)):
        if run <= 0:
            run, start = 0.0, y
        run += profile[y] - level
        if run > best:
            best, first, last = run, start, y
    if first == 0 or last == len(profile) - 1:
        return float(last - first + 1)
    rises = (profile[first] - level) / max(profile[first] - profile[first - 1], 1e-9)
    falls = (profile[last] - level) / max(profile[last] - profile[last + 1], 1e-9)
    return last - first + min(rises, 1.0) + min(falls, 1.0)


@compiled()
def _bend(ink: Ink, xs: Numbers, ys: Numbers, size: float, reach: int) -> Numbers:
    """The smoothest shifts of the baseline, up to `reach`, that keep the most ink in the band."""
    band, rim = round(size), max(1, round(0.25 * size))
    fit = np.zeros((len(xs), 2 * reach + 1))
    for i in range(len(xs)):
        left, right = max(int(xs[0]), int(xs[i] - size), 0), min(int(xs[-1]), int(xs[i] + size))
        top = round(ys[i]) - reach - band - rim
        total = np.zeros(2 * reach + band + 2 * rim + 1)
        for k in range(len(total) - 1):
            row = _inked(ink, top + k, left, right) if 0 <= top + k < len(ink) else 0.0
            total[k + 1] = total[k] + row / (size * size)
        for k in range(2 * reach + 1):
            inside = total[k + rim + band] - total[k + rim]
            below = total[k + 2 * rim + band] - total[k + rim + band]
            fit[i, k] = inside - below - 0.5 * (total[k + rim] - total[k])
            fit[i, k] -= OFF_COURSE * ((k - reach) / size) ** 2
    back = np.zeros(fit.shape, np.int64)
    for i in range(1, len(xs)):
        for k in range(fit.shape[1]):
            best = -np.inf
            for j in range(max(0, k - rim), min(fit.shape[1], k + rim + 1)):
                value = fit[i - 1, j] - KINK * abs(k - j) / size
                if value > best:
                    best, back[i, k] = value, j
            fit[i, k] += best
    path = np.empty(len(xs))
    k = 0
    for j in range(fit.shape[1]):
        k = j if fit[-1, j] > fit[-1, k] else k
    for i in range(len(xs) - 1, -1, -1):
        path[i] = round(ys[i]) - ys[i] + k - reach
        k = back[i, k]
    bent = ys.copy()
    for i in range(len(xs)):
        around = path[max(0, i - 2) : i + 3]
        for shift in around:
            bent[i] += shift / len(around)
    return bent

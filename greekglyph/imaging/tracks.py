"""Where a line of type runs: its baseline and x-height, measured from the ink."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import cv2
import numpy as np
from numba import njit
from numpy.typing import NDArray

from greekglyph.formats.page import Line
from greekglyph.imaging.frame import Ink
from greekglyph.imaging.load import PageInk

Numbers = NDArray[np.float64]

MIN_X_HEIGHT = 4.0
"""Pixels; smaller type cannot be read."""
MAX_SLOPE = 0.12
LONG_LINE = 14.0
"""X-heights; a shorter line has too few letters to show its own size and slope."""
MAX_LINE = 1500.0
"""X-heights; anything longer is a rule or a border, not a line of type."""
SAME_SIZE = 0.13
"""X-heights that differ by less than this share are taken for one size of type."""


@dataclass(frozen=True)
class Track:
    """A baseline through the points (xs, ys), in the image's pixels."""

    xs: Numbers
    ys: Numbers
    x_height: float

    @property
    def left(self) -> float:
        return float(self.xs[0])

    @property
    def right(self) -> float:
        return float(self.xs[-1])

    def middle(self, x: float) -> float:
        """The height of the small letters' centres."""
        return float(np.interp(x, self.xs, self.ys)) - self.x_height / 2


@dataclass(frozen=True)
class _Survey:
    """A line's ink summed over short stretches: `profiles` has one row for each."""

    profiles: Numbers
    xs: Numbers
    span: tuple[float, float]
    top: int
    centre: tuple[float, float]
    height: float
    slope: float = 0.0
    x_height: float = 0.0

    @property
    def is_long(self) -> bool:
        return self.span[1] - self.span[0] > LONG_LINE * self.x_height

    def profile(self) -> Numbers:
        shifts = self.slope * (self.xs - self.xs.mean())
        return _sheared_sum(self.profiles, shifts)

    def nearness(self) -> Numbers:
        """Favours the rows where the engine's words are, when a box takes in a neighbour."""
        middle = self.centre[1] + self.slope * (self.xs.mean() - self.centre[0]) - self.top
        rows = np.arange(self.profiles.shape[1])
        return np.exp(-0.5 * ((rows - middle) / (0.7 * self.height)) ** 4)


def find_tracks(lines: Sequence[Line], page: PageInk) -> list[list[Track]]:
    """For each line its likeliest track, then others to try if that one reads badly."""
    surveys = [_survey(line, page) for line in lines]
    sound = [s for s in surveys if s and s.is_long] or [s for s in surveys if s]
    places = np.array([(s.centre[0] / 4, s.centre[1]) for s in sound])
    sizes = np.array([s.x_height for s in sound])
    slopes = np.array([s.slope for s in sound])
    tracks: list[list[Track]] = []
    for survey in surveys:
        if survey is None:
            tracks.append([])
            continue
        distances = np.abs(places - (survey.centre[0] / 4, survey.centre[1])).sum(axis=1)
        near = np.argsort(distances, kind="stable")[:7]
        usual, own = float(np.median(sizes[near])), survey.x_height
        alike = sizes[near][np.abs(np.log(sizes[near] / own)) < SAME_SIZE]
        if not survey.is_long:
            survey = replace(survey, slope=float(np.median(slopes[near])))
        if abs(np.log(own / usual)) < SAME_SIZE:
            choices = [float(np.mean([own, *alike]))]
        elif survey.is_long and len(alike) > 1:
            choices = [float(np.mean(alike)), usual]
        else:
            choices = [usual, own, 0.7 * own][: 3 if 0.7 * own > 1.2 * usual else 2]
        length = survey.span[1] - survey.span[0]
        tracks.append([_track(survey, x, page.ink) for x in choices if length < MAX_LINE * x])
    return tracks


def follow(ink: Ink, track: Track) -> Track:
    """The track bent to the ink, for lines that curve towards the binding."""
    size = track.x_height
    count = max(2, round((track.right - track.left) / (2 * size)) + 1)
    xs = np.linspace(track.left, track.right, count)
    ys = np.interp(xs, track.xs, track.ys)
    reach = round(0.7 * size) if count > 5 else round(0.2 * size)
    return Track(xs, _bend(ink, xs, ys, size, reach), size)


def _survey(line: Line, page: PageInk) -> _Survey | None:
    if len(line.outline) < 2 or not line.located:
        return None
    limit = np.array(page.ink.shape[::-1])
    outline = np.clip(np.array(line.outline) * page.scale, 0, limit)
    (left, top), (right, bottom) = outline.min(0).astype(int), np.ceil(outline.max(0)).astype(int)
    if min(right - left, bottom - top) < MIN_X_HEIGHT:
        return None
    mask = np.zeros((bottom - top, right - left), np.uint8)
    cv2.fillPoly(mask, [np.round(outline - (left, top)).astype(np.int32)], 255)
    height = cv2.countNonZero(mask) / mask.shape[1]
    centre = ((left + right) / 2, (top + bottom) / 2)
    boxes = np.array([w.box for w in line.words if w.box and len(w.text) > 1], float)
    if len(boxes) > 1 and len(line.outline) <= 5:
        boxes *= np.tile(page.scale, 2)
        x, y = np.median((boxes[:, :2] + boxes[:, 2:]) / 2, axis=0)
        centre = (x, y) if top < y < bottom else centre
        height = min(height, 1.3 * float(np.median(boxes[:, 3] - boxes[:, 1])))
    height = max(height, MIN_X_HEIGHT)
    count = max(1, round((right - left) / height))
    crop = page.ink[top:bottom, left:right] & mask
    pad = round(height / 2)
    profiles = np.pad(_stretch_sums(crop, count), ((0, 0), (pad, pad)))
    if not profiles.any():
        return None
    xs = left + (np.arange(count) + 0.5) * (right - left) / count
    survey = _Survey(profiles, xs, (left, right), top - pad, centre, height)
    rise = min(bottom - top, MAX_SLOPE * (right - left)) if count > 3 else 0
    slopes = np.linspace(-rise, rise, 2 * min(int(rise / 2), 40) + 1) / (right - left)
    survey = replace(survey, slope=_sharpest(profiles, xs - xs.mean(), slopes))
    x_height = _dense_band(survey.profile() * survey.nearness())
    return replace(survey, x_height=x_height) if x_height >= MIN_X_HEIGHT else None


def _track(survey: _Survey, x_height: float, ink: Ink) -> Track:
    rows = np.arange(survey.profiles.shape[1] + 1)
    total = np.concatenate(([0], np.cumsum(survey.profile() * survey.nearness())))

    def above(distance: float) -> Numbers:
        return np.interp(rows - distance * x_height, rows, total)

    # The baseline is the sharper edge: more rises above the small letters than hangs below.
    fit = (total - above(1)) - 1.5 * (above(-0.3) - total) - 0.5 * (above(1) - above(1.3))
    xs = np.array(survey.span, float)
    ys = survey.top + fit.argmax() + survey.slope * (xs - survey.xs.mean())
    return follow(ink, Track(xs, ys, x_height))


@njit(cache=True, nogil=True)
def _stretch_sums(crop: Ink, count: int) -> Numbers:
    sums = np.zeros((count, crop.shape[0]))
    for y in range(crop.shape[0]):
        for i in range(count):
            total = 0
            for value in crop[y, i * crop.shape[1] // count : (i + 1) * crop.shape[1] // count]:
                total += value
            sums[i, y] = total / 255
    return sums


@njit(cache=True, nogil=True)
def _sheared_sum(profiles: Numbers, shifts: Numbers) -> Numbers:
    height = profiles.shape[1]
    total = np.zeros(height)
    for i in range(len(profiles)):
        shift = round(shifts[i])
        for y in range(max(0, -shift), min(height, height - shift)):
            total[y] += profiles[i, y + shift]
    return total


@njit(cache=True, nogil=True)
def _sharpest(profiles: Numbers, xs: Numbers, slopes: Numbers) -> float:
    best, found = -1.0, 0.0
    for slope in slopes:
        sharpness = (_sheared_sum(profiles, slope * xs) ** 2).sum() * (1 - 0.1 * abs(slope))
        if sharpness > best:
            best, found = sharpness, slope
    return found


@njit(cache=True, nogil=True)
def _dense_band(profile: Numbers) -> float:
    """The height of the run of rows that most exceeds half the ink of the fullest rows."""
    level = 0.5 * (profile**3).sum() / max((profile**2).sum(), 1e-9)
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


@njit(cache=True, nogil=True)
def _bend(ink: Ink, xs: Numbers, ys: Numbers, size: float, reach: int) -> Numbers:
    """The smoothest shifts of the baseline, up to `reach`, that keep the most ink in the band."""
    band, rim = round(size), max(1, round(0.25 * size))
    fit = np.zeros((len(xs), 2 * reach + 1))
    for i in range(len(xs)):
        left, right = max(int(xs[0]), int(xs[i] - size), 0), min(int(xs[-1]), int(xs[i] + size))
        top = round(ys[i]) - reach - band - rim
        total = np.zeros(2 * reach + band + 2 * rim + 1)
        for k in range(len(total) - 1):
            row = 0
            if 0 <= top + k < ink.shape[0]:
                for value in ink[top + k, left : max(left, right)]:
                    row += value
            total[k + 1] = total[k] + row / (255 * size * size)
        for k in range(2 * reach + 1):
            inside = total[k + rim + band] - total[k + rim]
            below = total[k + 2 * rim + band] - total[k + rim + band]
            fit[i, k] = inside - below - 0.5 * (total[k + rim] - total[k])
            fit[i, k] -= 0.1 * ((k - reach) / size) ** 2
    back = np.zeros(fit.shape, np.int64)
    for i in range(1, len(xs)):
        for k in range(fit.shape[1]):
            best = -np.inf
            for j in range(max(0, k - rim), min(fit.shape[1], k + rim + 1)):
                value = fit[i - 1, j] - 1.2 * abs(k - j) / size
                if value > best:
                    best, back[i, k] = value, j
            fit[i, k] += best
    path = np.empty(len(xs))
    k = fit[-1].argmax()
    for i in range(len(xs) - 1, -1, -1):
        path[i] = round(ys[i]) - ys[i] + k - reach
        k = back[i, k]
    return ys + np.array([path[max(0, i - 2) : i + 3].mean() for i in range(len(xs))])

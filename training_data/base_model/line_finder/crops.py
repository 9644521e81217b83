"""A labelled page in, a bent and rescaled crop of it out, with the maps that it should give."""

import math
import random
from dataclasses import replace
from typing import NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from greekglyph.detection.maps import CORE_HEIGHT, CORE_INSET, STRIDE, X_HEIGHT, Channel
from greekglyph.detection.text_line import TextLine
from greekglyph.imaging.baseline import Baseline, Numbers
from greekglyph.imaging.frame import Ink
from line_finder.blocks import between
from line_finder.pages import LabelledPage

HEIGHT, WIDTH = 256, 384
SHORTEST_CORE = 0.7
"""X-heights; the core of a lone figure is no shorter."""
END_WEIGHT, SHORT_WEIGHT = 4.0, 3.0
"""How much more a pixel counts in the loss just beyond the end of a line, and in a short line.
Those few pixels decide whether columns run together, and whether a number is lost."""
AT_SHORT_LINE = 0.3
"""The share of crops that are placed over a short line, such as a number."""
SHORT_LINE, END_ZONE = 6.0, 1.3
"""In x-heights: the length of a short line, and how far beyond an end pixels count more."""


class Crop(NamedTuple):
    """`maps` has the channels of `Channel`, with probabilities in place of log odds."""

    image: Ink
    maps: NDArray[np.float32]
    weights: NDArray[np.float32]


class Warp:
    """Where a crop lies on its page: moved, scaled, turned, and bent as towards a binding."""

    def __init__(self, page: LabelledPage, rng: random.Random) -> None:
        usual = rng.random() < 0.85
        size = X_HEIGHT * (between(rng, 0.75, 1.45) if usual else between(rng, 0.6, 2.6))
        self.zoom = size / page.x_height
        stretch = rng.lognormvariate(0, 0.08)
        angle = rng.gauss(0, 0.012) if rng.random() < 0.8 else rng.uniform(-0.11, 0.11)
        cos, sin = math.cos(angle), math.sin(angle)
        self._matrix = np.array([[cos * stretch, sin], [-sin, cos]]) * self.zoom
        # Crops reach a little over the edges, so that margins are seen as often as the middle.
        spare = np.array(page.ink.shape[::-1]) - np.array([WIDTH, HEIGHT]) / self.zoom
        places = np.clip([rng.uniform(-0.35, 1.35), rng.uniform(-0.15, 1.15)], 0, 1)
        self._origin = places * spare + [rng.gauss(0, 3 * page.x_height) for _ in range(2)]
        short = [line.baseline for line in page.lines if _length(line.baseline) < SHORT_LINE]
        if short and rng.random() < AT_SHORT_LINE:
            line, place = rng.choice(short), [rng.uniform(0.1, 0.9) * n for n in (WIDTH, HEIGHT)]
            self._origin = np.array([line.left, line.ys[0]]) - np.array(place) / self.zoom
        self._curl = rng.uniform(-0.4, 0.4) * (rng.random() < 0.2)
        self._reach, self._side = rng.uniform(50, 200), rng.choice((0, WIDTH))
        self._wave = rng.uniform(0, 2) * (rng.random() < 0.3), rng.uniform(25, 90), rng.random()

    def _bend(self, xs: NDArray) -> NDArray:
        """Pixels by which each column of the crop is moved down."""
        inside = np.maximum(0, 1 - np.abs(np.clip(xs, 0, WIDTH) - self._side) / self._reach)
        height, length, phase = self._wave
        return self._curl * self._reach / 2 * inside**2 + height * np.sin(xs / length + 6 * phase)

    def image(self, ink: Ink) -> Ink:
        """It is sampled at twice its size and then reduced, as a scan is."""
        xs = (np.arange(2 * WIDTH, dtype=np.float32) + 0.5) / 2
        ys = (np.arange(2 * HEIGHT, dtype=np.float32)[:, None] + 0.5) / 2
        ys = ys - self._bend(xs).astype(np.float32)
        back, origin = np.linalg.inv(self._matrix).tolist(), (self._origin - 0.5).tolist()
        sources = [
            row[0] * xs + start + row[1] * ys for row, start in zip(back, origin, strict=True)
        ]
        large = cv2.remap(ink, sources[0], sources[1], cv2.INTER_LINEAR)
        return np.asarray(cv2.resize(large, (WIDTH, HEIGHT), interpolation=cv2.INTER_AREA))

    def baseline(self, line: Baseline) -> Baseline | None:
        """None if it does not pass through the crop."""
        xs, ys = self._matrix @ (np.array([line.xs, line.ys]) - self._origin[:, None])
        if xs[-1] < 0 or xs[0] > WIDTH or ys.max() < -60 or ys.min() > HEIGHT + 60:
            return None
        knots = np.linspace(xs[0], xs[-1], 2 + int((xs[-1] - xs[0]) / 10))
        heights = np.interp(knots, xs, ys) + self._bend(knots)
        return Baseline(knots, heights, line.x_height * self.zoom)


def random_crop(page: LabelledPage, rng: random.Random) -> Crop:
    warp = Warp(page, rng)
    shape = HEIGHT // STRIDE, WIDTH // STRIDE
    crop = Crop(
        warp.image(page.ink),
        np.zeros((*shape, len(Channel)), np.float32),
        np.ones(shape, np.float32),
    )
    for line in page.lines:
        if baseline := warp.baseline(line.baseline):
            _draw(replace(line, baseline=baseline), crop)
    if page.unknown is not None:
        crop.weights[warp.image(page.unknown)[::STRIDE, ::STRIDE] > 127] = 0
    return crop


def _draw(line: TextLine, crop: Crop) -> None:
    baseline, size = line.baseline, line.baseline.x_height
    length = _length(baseline)
    half = max(length / 2 - CORE_INSET, SHORTEST_CORE / 2)
    columns, xs = _pixels(baseline.left - END_ZONE * size, baseline.right + END_ZONE * size, WIDTH)
    rows, ys = _pixels(baseline.ys.min() - 1.2 * size, baseline.ys.max() + 0.2 * size, HEIGHT)
    drop = (np.interp(xs, baseline.xs, baseline.ys) - ys[:, None]) / size - 0.5
    beyond = np.abs(xs - (baseline.left + baseline.right) / 2) / size - half
    # A pixel on the edge of the core has the share of it that lies inside.
    across = np.clip(0.5 + (CORE_HEIGHT / 2 - np.abs(drop)) * size / STRIDE, 0, 1)
    core = across * np.clip(0.5 - beyond * size / STRIDE, 0, 1)

    maps, weights = crop.maps[rows, columns], crop.weights[rows, columns]
    own = core > maps[..., Channel.CORE]
    kinds = line.margin, line.handwritten, line.other_script
    maps[own] = 0, *kinds, math.log(size / X_HEIGHT), 0
    maps[own, Channel.CORE], maps[own, Channel.DROP] = core[own], drop[own]
    inside = SHORT_WEIGHT if length < SHORT_LINE else 1
    np.maximum(weights, across * np.where(beyond > 0, END_WEIGHT, inside), out=weights)


def _length(baseline: Baseline) -> float:
    return (baseline.right - baseline.left) / baseline.x_height


def _pixels(start: float, stop: float, limit: int) -> tuple[slice, Numbers]:
    """The maps' pixels between two places on the crop, and the places of their centres."""
    first, last = (min(max(round(place / STRIDE), 0), limit // STRIDE) for place in (start, stop))
    return slice(first, last), (np.arange(first, last) + 0.5) * STRIDE

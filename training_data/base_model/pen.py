"""Sorts drawn with a broad pen from the strokes in `pen_sorts.txt`, never twice alike."""

import random
from collections import defaultdict
from functools import cache
from pathlib import Path
from typing import NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray
from sorts import BASELINE, HEIGHT, PAD, X_HEIGHT, Sort

FINER = 2
"""A sort is drawn at so many times its size."""
UNIT = X_HEIGHT / 10
_ALONG = np.linspace(0, 1, 6)[:, None] ** np.arange(4)
_CATMULL_ROM = _ALONG @ np.array([[0, 2, 0, 0], [-1, 0, 1, 0], [2, -5, 4, -1], [-1, 3, -3, 1]]) / 2


class Shape(NamedTuple):
    width: float
    strokes: list[NDArray[np.float64]]


@cache
def shapes() -> dict[str, list[Shape]]:
    found = defaultdict(list)
    for row in Path(__file__).with_name("pen_sorts.txt").read_text("utf-8").splitlines():
        if not row.startswith("#"):
            text, shape = parsed(row)
            found[text].append(shape)
    return dict(found)


def parsed(row: str) -> tuple[str, Shape]:
    text, width, strokes = row.split(" ", 2)
    points = [[point.split(",") for point in each.split()] for each in strokes.split("|")]
    return text, Shape(float(width), [np.array(each, float) for each in points])


class Pen:
    """One punchcutter's version of the shapes. `stem` is the thickness of a stroke in pixels."""

    def __init__(self, rng: random.Random, stem: float, slant: float) -> None:
        self._rng, self._slant = rng, slant
        self._noise = np.random.default_rng(rng.getrandbits(32))
        self._shakiness, self._wide = rng.uniform(0.1, 0.4), rng.lognormvariate(0, 0.08)
        self._stem = stem * rng.uniform(0.85, 1.15)
        axes = FINER * self._stem / 2 * np.array([1.05, rng.uniform(0.3, 0.8)])
        nib = np.zeros((2 * int(axes[0] + 1) + 1,) * 2, np.uint8)
        box = (len(nib) // 2,) * 2, tuple(2 * axes), -rng.uniform(0, 40)
        self._nib = cv2.ellipse(nib, box, 1, -1)
        self._sorts: dict[str, Sort] = {}

    def sort(self, text: str) -> Sort:
        if text not in self._sorts:
            self._sorts[text] = self._drawn(self._rng.choice(shapes()[text]))
        return self._sorts[text]

    def _drawn(self, shape: Shape) -> Sort:
        wide = UNIT * self._wide * self._rng.lognormvariate(0, 0.05)
        tall = (X_HEIGHT - 0.5 * self._stem) / 10
        size = int(shape.width * wide) + 2 * PAD, HEIGHT
        image = np.zeros((FINER * size[1], FINER * size[0]), np.uint8)
        # A smooth field moves the points, so that strokes which met still meet.
        waves, phases = self._noise.normal(0, 0.35, (2, 2)), self._noise.uniform(0, 7, 2)
        for stroke in shape.strokes:
            x, y = curve(stroke + 2 * self._shakiness * np.sin(stroke @ waves + phases)).T
            columns = PAD + wide * x + self._slant * tall * (y - 4)
            rows = BASELINE - 0.25 * self._stem - tall * y
            cv2.polylines(
                image, [np.rint(FINER * np.c_[columns, rows]).astype(np.int32)], False, 255
            )
        small = cv2.resize(cv2.dilate(image, self._nib), size, interpolation=cv2.INTER_AREA)
        return Sort(np.asarray(small, np.uint8), shape.width * wide + 0.3 * self._stem)


def curve(points: NDArray[np.float64]) -> NDArray[np.float64]:
    ends = np.vstack([points[0], points, points[-1]])
    return np.vstack([_CATMULL_ROM @ ends[at : at + 4] for at in range(len(points) - 1)])

"""Where a line of type runs on the image, and how large its type is."""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.frame import Ink
from greekglyph.system.kernels import Bytes, Integers, Reals, kernel

Numbers = NDArray[np.float64]
OUTLINE_ABOVE = 1.75
"""A line's outline reaches so many x-heights above its baseline."""


@dataclass(frozen=True)
class Baseline:
    """A baseline through the points (xs, ys), in the image's pixels."""

    xs: Numbers
    ys: Numbers
    x_height: float

    @property
    def left(self) -> float:
        return self.xs.item(0)

    @property
    def right(self) -> float:
        return self.xs.item(-1)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """The left, top, right and bottom of its small letters."""
        ys = self.ys.tolist()
        return self.left, min(ys) - self.x_height, self.right, max(ys)

    def middle(self, x: float) -> float:
        """The height of the small letters' centres."""
        return float(np.interp(x, self.xs, self.ys)) - self.x_height / 2

    def sample(self, ink: Ink, xs: NDArray, depths: Numbers) -> Ink:
        """The ink in the columns `xs`, with a row for each depth below the baseline, in pixels."""
        samples = np.empty((len(depths), len(xs)), np.uint8)
        _sample(
            ink.reshape(-1),
            ink.shape[1],
            xs,
            np.interp(xs, self.xs, self.ys),
            np.rint(depths),
            np.empty(len(xs), int),
            samples,
        )
        return samples

    def scaled(self, across: float, down: float) -> "Baseline":
        return Baseline(self.xs * across, self.ys * down, self.x_height * down)

    def between(self, left: float, right: float) -> "Baseline":
        """Cut short, or drawn out level, to these ends."""
        xs = np.array([left, *(x for x in self.xs.tolist() if left < x < right), right], float)
        return Baseline(xs, np.interp(xs, self.xs, self.ys), self.x_height)

    def points(self, tolerance: float = 0.12) -> list[tuple[float, float]]:
        """As few points as stay within so many x-heights of it."""
        curve = np.array((self.xs, self.ys), np.float32).T.copy()
        kept = cv2.approxPolyDP(curve, tolerance * self.x_height, False)[:, 0]
        return [(x, y) for x, y in (kept if len(kept) > 1 else curve[[0, -1]]).tolist()]

    def outline(
        self, above: float = OUTLINE_ABOVE, below: float = 0.7
    ) -> list[tuple[float, float]]:
        """A polygon that reaches so many x-heights to either side."""
        points = self.points()
        top = [(x, y - above * self.x_height) for x, y in points]
        return top + [(x, y + below * self.x_height) for x, y in reversed(points)]


def joined(baselines: Sequence[Baseline]) -> Baseline:
    """One baseline through several that stand in a row, with the size of the widest."""
    xs, ys = np.hstack([each.xs for each in baselines]), np.hstack([each.ys for each in baselines])
    order = np.argsort(xs, kind="stable")
    return Baseline(xs[order], ys[order], max(baselines, key=lambda each: each.width).x_height)


@kernel
def _sample(
    ink: Bytes, width: int, xs: Reals, ys: Reals, depths: Integers, places: Integers, samples: Ink
) -> None:
    """Beyond the image's sides it finds the outermost column; above and below, a corner."""
    for n in range(len(xs)):
        places[n] = int(np.rint(ys[n] - 0.5)) * width + int(min(max(xs[n], 0), width - 1))
    for d in range(len(depths)):
        row, shift = samples[d], depths[d] * width
        for n in range(len(row)):
            row[n] = ink[np.uint64(min(max(places[n] + shift, 0), len(ink) - 1))]

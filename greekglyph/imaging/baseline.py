"""Where a line of type runs on the image, and how large its type is."""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

Numbers = NDArray[np.float64]


@dataclass(frozen=True)
class Baseline:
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

    def points(self, tolerance: float = 0.12) -> list[tuple[float, float]]:
        """As few points as stay within so many x-heights of it."""
        curve = np.c_[self.xs, self.ys].astype(np.float32)
        kept = cv2.approxPolyDP(curve, tolerance * self.x_height, False)[:, 0]
        return [(x, y) for x, y in (kept if len(kept) > 1 else curve[[0, -1]]).tolist()]

    def outline(self, above: float = 1.75, below: float = 0.7) -> list[tuple[float, float]]:
        """A polygon that reaches so many x-heights to either side."""
        points = self.points()
        top = [(x, y - above * self.x_height) for x, y in points]
        return top + [(x, y + below * self.x_height) for x, y in reversed(points)]

"""Where a line of type runs on the image, and how large its type is."""

from dataclasses import dataclass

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

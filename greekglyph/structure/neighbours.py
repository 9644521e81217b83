"""Which lines stand above, below and beside each line of a page, whatever the file's order."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from greekglyph.structure.leaves import SAME_ROW, Row

NONE = -1
BLANK = 1.3
"""A run of lines ends at a step that is this multiple of the smaller step next to it."""


class Neighbours:
    """Each array has an entry for each row. `above`, `below` and `beside` are places of rows.

    `run` numbers the runs: lines under one another at an even distance, as in one block of type.
    """

    def __init__(self, rows: Sequence[Row]) -> None:
        measures = np.array([(row.left, row.right, row.y, row.size) for row in rows]).T
        self.left, self.right, self.y, self.size = left, right, y, size = measures
        overlap = np.minimum(right, right[:, None]) - np.maximum(left, left[:, None])
        down = y - y[:, None]
        self.is_level = np.abs(down) < SAME_ROW * np.maximum(size, size[:, None])
        is_stacked = (overlap > 0) & ~self.is_level
        # Of two lines at one height, the nearer is that which covers more.
        distance = np.abs(down) - overlap / 100
        self.above = _nearest(distance, is_stacked & (down < 0))
        self.below = _nearest(distance, is_stacked & (down > 0))
        # The lines of two columns need not be level.
        is_facing = (overlap <= 0) & (np.abs(down) < size[:, None])
        self.beside = _nearest(10 * np.abs(down) - overlap, is_facing)
        self.step_above = np.where(self.above == NONE, np.inf, y - y[self.above])
        self.step_below = np.where(self.below == NONE, np.inf, y[self.below] - y)
        self.pitch = np.minimum(np.minimum(self.step_above, self.step_below), 2 * size)
        self.run = self._runs()

    def _runs(self) -> NDArray[np.intp]:
        """A run has the number of its first row."""
        run = np.arange(len(self.y))
        above = self.above
        is_even = self.step_above < BLANK * np.minimum(self.pitch, self.pitch[above])
        is_linked = is_even & (self.below[above] == run)
        for at in np.argsort(self.y):
            if is_linked[at]:
                run[at] = run[above[at]]
        return run


def _nearest(distance: NDArray, is_eligible: NDArray) -> NDArray[np.intp]:
    nearest = np.where(is_eligible, distance, np.inf).argmin(axis=1)
    return np.where(is_eligible.any(axis=1), nearest, NONE)

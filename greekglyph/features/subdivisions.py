"""Recursive subdivisions (Vamvakas, Gatos and Perantonis 2009, section 2.1)."""

from typing import ClassVar

import numpy as np
from numpy.typing import NDArray

from greekglyph.features.extractor import Extractor, binary
from greekglyph.features.method import VAMVAKAS, Between, Limits
from greekglyph.features.squares import Squares
from greekglyph.system.jit import compiled


class Subdivisions(Extractor):
    """The points that divide the ink into four equal parts, again and again: 2 * 4**level numbers.

    Each point is x and then y, counted from 1. With `coarser`, that many levels above `level`
    come first, coarsest first, as the hierarchical SVM needs them.

    >>> Subdivisions(level=0, side=3).transform([[[0, 0, 1], [0, 0, 0], [0, 0, 0]]]).tolist()
    [[3.0, 1.0]]
    """

    paper = VAMVAKAS
    gives = "subdivisions"
    limits: ClassVar[Limits] = {**Extractor.limits, "level": Between(0, 5), "coarser": Between(0)}

    def __init__(
        self, level: int = 2, coarser: int = 0, side: int = 60, stretch: bool = False
    ) -> None:
        self.level = level
        self.coarser = coarser
        self.side = side
        self.stretch = stretch

    def check_parameters(self) -> None:
        super().check_parameters()
        if self.coarser > self.level:
            raise ValueError(f"coarser must be at most the level, {self.level}")

    def _describe(self, squares: Squares) -> NDArray:
        points = _points(binary(squares), (4 ** (int(self.level) + 1) - 1) // 3)
        first = (4 ** (self.level - self.coarser) - 1) // 3
        return points[:, first:].reshape(len(squares), -1)


@compiled()
def _points(ink: NDArray[np.uint8], count: int) -> NDArray[np.float32]:
    """The tree of parts in breadth-first order: part i divides into parts 4i + 1 to 4i + 4."""
    side = ink.shape[1]
    points = np.empty((len(ink), count, 2), np.float32)
    sums = np.zeros((side + 1, side + 1), np.int32)
    parts = np.empty((4 * count + 1, 4), np.int64)
    parts[0] = 0, side, 0, side
    for n in range(len(ink)):
        for y in range(side):
            run = 0
            for x in range(side):
                run += ink[n, y, x]
                sums[y + 1, x + 1] = sums[y, x + 1] + run
        for i in range(count):
            left, right, top, bottom = parts[i, 0], parts[i, 1], parts[i, 2], parts[i, 3]
            x_end, x_start = _divide(sums, left, right, top, bottom)
            y_end, y_start = _divide(sums.T, top, bottom, left, right)
            points[n, i, 0], points[n, i, 1] = x_end, y_end
            for k in range(4):
                child = 4 * i + 1 + k
                parts[child, 0], parts[child, 1] = (x_start, right) if k % 2 else (left, x_end)
                parts[child, 2], parts[child, 3] = (y_start, bottom) if k // 2 else (top, y_end)
    return points


@compiled(inline="always")
def _divide(sums: NDArray, left: int, right: int, top: int, bottom: int) -> tuple[int, int]:
    """Where the first half ends and the second starts: they share a column that is cut through.

    The paper's equation 1, with the absolute value that it omits. Of equally good places, as in a
    gap or an empty part, the middle one is taken.
    """
    outside = sums[bottom, left] - sums[top, left]
    total = sums[bottom, right] - sums[top, right] - outside
    least, first, last, before = total + 1, 0, 0, 0
    for x in range(left, right):
        through = sums[bottom, x + 1] - sums[top, x + 1] - outside
        for half in range(2):
            imbalance = abs(before + (through if half else before) - total)
            if imbalance <= least and (half or x > left):
                last = 2 * x + 1 + half
                first, least = (last if imbalance < least else first), imbalance
        if 2 * before - total > least:
            break
        before = through
    place = (first + last) // 2
    return place // 2, (place - 1) // 2

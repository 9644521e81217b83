"""The connected components of an image's ink.

They are found as runs: the stretches of ink along each row. A page has few runs beside its pixels,
and no image of labels is ever made.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from greekglyph.system.kernels import IntegerRows, Integers, Pixels, inlined, kernel

_BLOCK = 32
"""Blank paper is passed over so many pixels at a time."""


class Components(NamedTuple):
    """They are numbered in the order in which a scan of the rows meets them."""

    boxes: IntegerRows
    """For each: its left, top, width, height and area."""
    runs: IntegerRows
    """For each run: its row, its first column, the column after its last, and its component."""

    def mask(self, number: int) -> NDArray[np.uint8]:
        """One component alone, in its box."""
        left, top, wide, tall, _ = self.boxes[number].tolist()
        mask = np.zeros((tall, wide), np.uint8)
        for row, start, stop, _ in self.runs[self.runs[:, 3] == number].tolist():
            mask[row - top, start - left : stop - left] = 1
        return mask


def components(ink: NDArray[Any], step: int = 1, diagonal: bool = True) -> Components:
    """Of the pixels that are not zero, in every `step`-th row and column and in those units.

    With `diagonal`, pixels that only share a corner are connected.
    """
    ink = np.ascontiguousarray(ink.view(np.uint8) if ink.dtype == np.bool_ else ink, np.uint8)
    edges, room = np.empty(ink.shape[1] + 2, np.int64), ink.size // (16 * step * step) + 256
    while (count := _find_runs(ink, step, edges, runs := np.empty((room, 4), np.int64))) < 0:
        room *= 4
    runs = runs[:count]
    boxes = np.empty((_connect(runs, int(diagonal)), 5), np.int64)
    _measure(runs, boxes)
    return Components(boxes, runs)


@kernel
def _find_runs(ink: Pixels, step: int, edges: Integers, runs: IntegerRows) -> int:
    """Gives their number, or -1 if there is no room for them all."""
    count, width = 0, (ink.shape[1] + step - 1) // step
    for y in range((len(ink) + step - 1) // step):
        row, found, was_ink = ink[y * step], 0, False
        for start in range(0, width, _BLOCK):
            if was_ink or _has_ink(row[start * step : (start + _BLOCK) * step]):
                for x in range(start, min(start + _BLOCK, width)):
                    is_ink = row[np.uint64(x * step)] != 0
                    edges[np.uint64(found)] = x
                    found, was_ink = found + (is_ink != was_ink), is_ink
        edges[found] = width
        if count + (found + 1) // 2 > len(runs):
            return -1
        for at in range(0, found, 2):
            runs[count, 0], runs[count, 1], runs[count, 2] = y, edges[at], edges[at + 1]
            count += 1
    return count


@inlined
def _has_ink(pixels: NDArray[np.uint8]) -> bool:
    most = np.uint8(0)
    for x in range(len(pixels)):
        most = max(most, pixels[x])
    return bool(most)


@kernel
def _connect(runs: IntegerRows, reach: int) -> int:
    """Union-find, in which a run's parent is an earlier run. Gives the number of components."""
    above = 0
    for n in range(len(runs)):
        runs[n, 3], row = n, runs[n, 0]
        while runs[above, 0] < row - 1 or (
            runs[above, 0] < row and runs[above, 2] + reach <= runs[n, 1]
        ):
            above += 1
        other = above
        while runs[other, 0] < row and runs[other, 1] < runs[n, 2] + reach:
            one, two = _root(runs, n), _root(runs, other)
            runs[max(one, two), 3] = min(one, two)
            other += 1
    count = 0
    for n in range(len(runs)):
        is_first = runs[n, 3] == n
        runs[n, 3] = count if is_first else runs[runs[n, 3], 3]
        count += is_first
    return count


@inlined
def _root(runs: IntegerRows, n: int) -> int:
    while runs[n, 3] != n:
        runs[n, 3] = runs[runs[n, 3], 3]
        n = runs[n, 3]
    return n


@kernel
def _measure(runs: IntegerRows, boxes: IntegerRows) -> None:
    met = 0
    for n in range(len(runs)):
        row, start, stop, box = runs[n, 0], runs[n, 1], runs[n, 2], boxes[runs[n, 3]]
        if runs[n, 3] == met:
            box[0], box[1], box[2], box[4] = start, row, 0, 0
            met += 1
        left, right = min(box[0], start), max(box[0] + box[2], stop)
        box[0], box[2], box[3], box[4] = left, right - left, row + 1 - box[1], box[4] + stop - start

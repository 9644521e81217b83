"""Making an image smaller by the mean of each new pixel's area.

OpenCV's INTER_AREA gives the same, but takes three times as long for most ratios.
"""

import math

import numpy as np

from greekglyph.system.kernels import Counts, Integers, Pixels, kernel

_WHOLE = 55_440 * 64
"""The weights of the rows that make one new row sum to this, which 1 to 12 all divide."""


def shrunk(image: Pixels, window: tuple[int, int, int, int], size: tuple[int, int]) -> Pixels:
    """The `window` is its left, top, right and bottom, and `size` the new width and height."""
    left, top, right, bottom = window
    small, width = np.zeros(size[::-1], np.uint8), right - left
    _shrink(
        image, left, top, bottom, np.empty(width, np.int32), np.zeros(width + 2, np.int64), small
    )
    return small


@kernel
def _shrink(
    image: Pixels, left: int, top: int, bottom: int, row: Counts, sums: Integers, small: Pixels
) -> None:
    """Each new `row` is first made at the old width. Its running `sums` then give the areas."""
    tall, wide = (bottom - top) / len(small), len(row) / small.shape[1]
    scale = 1 / (wide * _WHOLE)
    for y in range(len(small)):
        start, stop = y * tall, min((y + 1) * tall, bottom - top)
        for x in range(len(row)):
            row[x] = 0
        inked = 0
        for old in range(int(start), math.ceil(stop)):
            weight = np.int32((min(old + 1, stop) - max(old, start)) / tall * _WHOLE + 0.5)
            pixels = image[top + old, left:]
            for x in range(len(row)):
                row[x] += weight * np.int32(pixels[x])
        for x in range(len(row)):
            inked |= row[x]
        if inked:
            total = 0
            for x in range(len(row)):
                total += row[x]
                sums[x + 1] = total
            sums[-1], before, new = total, 0.0, small[y]
            for x in range(len(new)):
                edge = (x + 1) * wide
                at = np.uint32(edge)
                upto = sums[at] + (edge - at) * (sums[at + 1] - sums[at])
                new[x], before = np.int32(np.rint(np.float32((upto - before) * scale))), upto

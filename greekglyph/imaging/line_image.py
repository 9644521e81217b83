"""A line straightened and scaled into the frame, and the way back to the page."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import cv2
import numpy as np
from numpy.typing import NDArray

from greekglyph.document.page import Box
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.blobs import Blobs, find_blobs
from greekglyph.imaging.darkness import at_full_contrast
from greekglyph.imaging.frame import BASELINE, HEIGHT, STEP, X_HEIGHT, Ink
from greekglyph.imaging.shrinking import shrunk
from greekglyph.system.kernels import Flags, IntegerRows, Integers, Reals, kernel

MARGIN = 8
"""Blank columns of the frame at each end of a line image."""
OVERHANG = 0.15
"""X-heights taken in beyond a line's ends, which often clip a stop or a breathing."""
WRITTEN_OVERHANG = 0.5
"""X-heights taken in besides, for handwriting, whose lines have no sharp ends."""
WRITTEN_ROOM = 1.2
"""Handwriting is scaled as if its x-height were larger by this factor."""
INKED = 100
"""A glyph's box holds the pixels that are darker than this, of 255."""
LEAST_LINEAR_ZOOM = 0.65
"""Interpolating is far quicker than taking the mean of an area, but below this it skips ink."""


@dataclass(frozen=True)
class LineImage:
    image: Ink
    baseline: Baseline
    origin: float
    """The page's x at the line image's first column."""
    zoom: float

    def x_at(self, column: float) -> float:
        return self.origin + column / self.zoom

    @cached_property
    def blobs(self) -> Blobs:
        return find_blobs(self.image)

    def part(self, centres: NDArray, spaces: NDArray[np.bool_]) -> list[tuple[int, int]]:
        """The columns of glyphs known only by a point in each: cuts fall where the ink is thin."""
        cuts = np.zeros(len(centres) + 1, np.int64)
        _cut(self.image, centres, spaces, cuts)
        return list(pairwise(cuts.tolist()))

    def box(self, left: float, right: float) -> Box:
        """The page's box around the ink between two columns."""
        return self.boxes([(left, right)])[0]

    def boxes(self, extents: Sequence[tuple[float, float]]) -> list[Box]:
        inked = np.array([(max(0, int(a)), 0, math.ceil(b), 0) for a, b in extents], np.int64)
        _close_in(self.image, inked := inked.reshape(-1, 4))
        origin, zoom, sides = self.origin, self.zoom, inked.tolist()
        ends = [(origin + left / zoom, origin + right / zoom) for left, _, right, _ in sides]
        bases = np.interp([(x0 + x1) / 2 for x0, x1 in ends], self.baseline.xs, self.baseline.ys)
        return [
            Box(x0, y + (top - BASELINE) / zoom, x1, y + (bottom - BASELINE) / zoom)
            for (x0, x1), y, (_, top, _, bottom) in zip(ends, bases.tolist(), sides, strict=True)
        ]


def cut_line_image(ink: Ink, baseline: Baseline) -> LineImage:
    zoom, overhang = X_HEIGHT / baseline.x_height, OVERHANG * baseline.x_height
    (height, width), ys = ink.shape, baseline.ys.tolist()
    left = int(min(max(baseline.left - overhang, 0), width - 1))
    right = int(min(max(baseline.right + overhang, left + 1), width))
    top = int(min(max(min(ys) - (BASELINE + 1) / zoom, 0), height - 1))
    bottom = int(min(max(max(ys) + (HEIGHT - BASELINE + 2) / zoom, top + 1), height))
    size = (max(1, round((right - left) * zoom)), max(1, round((bottom - top) * zoom)))
    if zoom < LEAST_LINEAR_ZOOM:
        band = shrunk(ink, (left, top, right, bottom), size)
    else:
        band = np.asarray(cv2.resize(ink[top:bottom, left:right], size), np.uint8)
    across, down = size[0] / (right - left), size[1] / (bottom - top)
    xs = left + np.arange(size[0], dtype=np.float32) / across
    image = np.zeros((HEIGHT, -(-(size[0] + 2 * MARGIN) // STEP) * STEP), np.uint8)
    _straighten(band, (np.interp(xs, baseline.xs, baseline.ys) - top) * down, image)
    return LineImage(image, baseline, left - MARGIN / across, across)


def cut_written_line(darkness: Ink, baseline: Baseline) -> LineImage:
    """Handwriting is cut smaller than print, since its marks and tails reach further."""
    reach = WRITTEN_OVERHANG * baseline.x_height
    longer = baseline.between(baseline.left - reach, baseline.right + reach)
    line = cut_line_image(darkness, replace(longer, x_height=WRITTEN_ROOM * baseline.x_height))
    return replace(line, image=at_full_contrast(line.image), baseline=baseline)


@kernel
def _straighten(band: Ink, heights: Reals, image: Ink) -> None:
    """Copy each column of the band into the image, with its baseline on the frame's.

    Columns that move by the same number of whole rows go together, so that the loop is vectorised.
    """
    start = 0
    while start < len(heights):
        whole, stop = math.floor(heights[start]), start + 1
        while stop < len(heights) and whole <= heights[stop] < whole + 1:
            stop += 1
        own = heights[start:stop]
        for row in range(HEIGHT):
            y, target = whole + row - BASELINE, image[row, MARGIN + start : MARGIN + stop]
            if -1 <= y < len(band):
                upper = band[max(y, 0), start:stop]
                lower = band[min(y + 1, len(band) - 1), start:stop]
                has_upper, has_lower = np.float32(y >= 0), np.float32(y + 1 < len(band))
                for x in range(len(own)):
                    above, below = upper[x] * has_upper, lower[x] * has_lower
                    share = np.float32(row - BASELINE) + np.float32(own[x]) - np.float32(y)
                    target[x] = np.int32(np.rint(above + share * (below - above)))
        start = stop


@kernel
def _cut(image: Ink, centres: Reals, spaces: Flags, cuts: Integers) -> None:
    width = image.shape[1]
    cuts[0], cuts[-1] = int(centres[0]) - X_HEIGHT, int(centres[-1]) + X_HEIGHT
    for i in range(len(centres) - 1):
        left, right = centres[i], centres[i + 1]
        # Beside a space the glyph ends near its own point, however wide the space is.
        if spaces[i + 1] and not spaces[i]:
            right = left + 1.2 * X_HEIGHT
        elif spaces[i] and not spaces[i + 1]:
            left = right - 1.2 * X_HEIGHT
        least = np.inf
        for column in range(int(left), int(right) + 1):
            ink = 0
            for row in range(BASELINE - X_HEIGHT - 2, BASELINE + 2):
                ink += image[row, min(max(column, 0), width - 1)]
            cost = ink / 255 + 0.25 * abs(column - (left + right) / 2)
            if cost < least:
                least, cuts[i + 1] = cost, column
    for i in range(len(cuts)):
        cuts[i] = min(max(cuts[i], cuts[i - 1] if i else 0), width)


@kernel
def _close_in(image: Ink, boxes: IntegerRows) -> None:
    """Each box has its first column and the one after its last, and becomes that of the ink there.

    It is never less tall than the small letters. The rims, where neighbours show, do not count.
    """
    for box in boxes:
        first, last = box[0], box[2]
        left, top, right, bottom = last, BASELINE - X_HEIGHT, first, BASELINE
        for row in range(2, HEIGHT - 2):
            start, stop = first, min(last, image.shape[1])
            while start < stop and image[row, start] <= INKED:
                start += 1
            while start < stop and image[row, stop - 1] <= INKED:
                stop -= 1
            if start < stop:
                top, bottom = min(top, row), max(bottom, row + 1)
                if BASELINE - X_HEIGHT - 6 <= row < BASELINE + 2:
                    left, right = min(left, start), max(right, stop)
        if left >= right:
            left, right = first, max(last, first + 1)
        box[0], box[1], box[2], box[3] = left, top, right, bottom

"""A line straightened and scaled into the frame, and the way back to the page."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import cv2
import numpy as np
from numpy.typing import NDArray

from greekglyph.document.page import Box
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.darkness import at_full_contrast
from greekglyph.imaging.frame import BASELINE, HEIGHT, STEP, X_HEIGHT, Ink
from greekglyph.system.kernels import compiled

MARGIN = 8
"""Blank columns of the frame at each end of a line image."""
OVERHANG = 0.15
"""X-heights taken in beyond a line's ends, which often clip a stop or a breathing."""
WRITTEN_OVERHANG = 0.5
"""X-heights taken in besides, for handwriting, whose lines have no sharp ends."""
WRITTEN_ROOM = 1.2
"""Handwriting is scaled as if its x-height were larger by this factor."""
WIDEST_MAP = 30_000
"""Columns that OpenCV can remap at once."""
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

    def part(self, centres: NDArray, spaces: NDArray[np.bool_]) -> list[tuple[int, int]]:
        """The columns of glyphs known only by a point in each: cuts fall where the ink is thin."""
        cuts = np.zeros(len(centres) + 1, np.int64)
        _cut(self.image, np.asarray(centres, float), spaces, cuts)
        return list(pairwise(cuts.tolist()))

    def box(self, left: float, right: float) -> Box:
        """The page's box around the ink between two columns."""
        return self.boxes([(left, right)])[0]

    def boxes(self, extents: Sequence[tuple[float, float]]) -> list[Box]:
        inked = [_inked(self.image, max(0, int(a)), math.ceil(b)) for a, b in extents]
        ends = [(self.x_at(left), self.x_at(right)) for left, _, right, _ in inked]
        bases = np.interp([(x0 + x1) / 2 for x0, x1 in ends], self.baseline.xs, self.baseline.ys)
        return [
            Box(x0, y + (top - BASELINE) / self.zoom, x1, y + (bottom - BASELINE) / self.zoom)
            for (x0, x1), y, (_, top, _, bottom) in zip(ends, bases.tolist(), inked, strict=True)
        ]


def cut_line_image(ink: Ink, baseline: Baseline) -> LineImage:
    zoom = X_HEIGHT / baseline.x_height
    left = int(np.clip(baseline.left - OVERHANG * baseline.x_height, 0, ink.shape[1] - 1))
    right = int(np.clip(baseline.right + OVERHANG * baseline.x_height, left + 1, ink.shape[1]))
    top = int(np.clip(baseline.ys.min() - (BASELINE + 1) / zoom, 0, ink.shape[0] - 1))
    bottom = int(np.clip(baseline.ys.max() + (HEIGHT - BASELINE + 2) / zoom, top + 1, ink.shape[0]))
    size = (max(1, round((right - left) * zoom)), max(1, round((bottom - top) * zoom)))
    method = cv2.INTER_AREA if zoom < LEAST_LINEAR_ZOOM else cv2.INTER_LINEAR
    band = cv2.resize(ink[top:bottom, left:right], size, interpolation=method)
    across, down = size[0] / (right - left), size[1] / (bottom - top)
    columns = np.arange(-(-(size[0] + 2 * MARGIN) // STEP) * STEP, dtype=np.float32) - MARGIN
    heights = (np.interp(left + columns / across, baseline.xs, baseline.ys) - top) * down
    return LineImage(
        _straightened(np.asarray(band, np.uint8), heights), baseline, left - MARGIN / across, across
    )


def cut_written_line(darkness: Ink, baseline: Baseline) -> LineImage:
    """Handwriting is cut smaller than print, since its marks and tails reach further."""
    reach = WRITTEN_OVERHANG * baseline.x_height
    longer = baseline.between(baseline.left - reach, baseline.right + reach)
    line = cut_line_image(darkness, replace(longer, x_height=WRITTEN_ROOM * baseline.x_height))
    return replace(line, image=at_full_contrast(line.image), baseline=baseline)


def _straightened(band: Ink, heights: NDArray[np.float64]) -> Ink:
    """Each column moved up or down to put its baseline on the frame's, with the margins added."""
    ys = (np.arange(HEIGHT, dtype=np.float32) - BASELINE)[:, None] + heights.astype(np.float32)
    parts = []
    for start in range(0, len(heights), WIDEST_MAP):
        own = np.ascontiguousarray(ys[:, start : start + WIDEST_MAP])
        first = min(max(0, start - MARGIN), band.shape[1] - 1)
        xs = np.arange(own.shape[1], dtype=np.float32) + (start - MARGIN - first)
        source = band[:, first : first + WIDEST_MAP]
        parts.append(cv2.remap(source, np.tile(xs, (HEIGHT, 1)), own, cv2.INTER_LINEAR))
    return np.hstack(parts)


@compiled()
def _cut(image: Ink, centres: NDArray, spaces: NDArray[np.bool_], cuts: NDArray) -> None:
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


@compiled()
def _inked(image: Ink, first: int, last: int) -> tuple[int, int, int, int]:
    """Never less tall than the small letters, and without the rims, where the neighbours show."""
    left, top, right, bottom = last, BASELINE - X_HEIGHT, first, BASELINE
    for row in range(2, HEIGHT - 2):
        for column in range(first, min(last, image.shape[1])):
            if image[row, column] > 100:
                top, bottom = min(top, row), max(bottom, row + 1)
                if BASELINE - X_HEIGHT - 6 <= row < BASELINE + 2:
                    left, right = min(left, column), max(right, column + 1)
    return (
        (left, top, right, bottom) if left < right else (first, top, max(last, first + 1), bottom)
    )

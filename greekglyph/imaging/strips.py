"""A line straightened and scaled into the frame, and the way back to the page."""

from dataclasses import dataclass
from itertools import pairwise

import cv2
import numpy as np
from numpy.typing import NDArray

from greekglyph.formats.page import Box
from greekglyph.imaging.frame import BASELINE, HEIGHT, STEP, X_HEIGHT, Ink
from greekglyph.imaging.tracks import Track

MARGIN = 8
"""Blank columns of the frame at each end of a strip."""
OVERHANG = 0.15
"""X-heights taken in beyond a line's ends, which often clip a stop or a breathing."""


@dataclass(frozen=True)
class Strip:
    image: Ink
    track: Track
    origin: float
    """The page's x at the strip's first column."""
    zoom: float

    def x_at(self, column: float) -> float:
        return self.origin + column / self.zoom

    def step_at(self, x: float) -> float:
        return (x - self.origin) * self.zoom / STEP

    def part(self, centres: NDArray, spaces: NDArray[np.bool_]) -> list[tuple[int, int]]:
        """The columns of glyphs known only by a point in each: cuts fall where the ink is thin."""
        ink = self.image[BASELINE - X_HEIGHT - 2 : BASELINE + 2].sum(axis=0) / 255
        cuts = [max(0, int(centres[0]) - X_HEIGHT)]
        for i, (left, right) in enumerate(pairwise(centres)):
            # Beside a space the glyph is near its own point, however wide the space is.
            if spaces[i] != spaces[i + 1]:
                outwards = X_HEIGHT * (0.6 if spaces[i + 1] else -0.6)
                guess = (left if spaces[i + 1] else right) + outwards
                columns = np.arange(round(guess) - X_HEIGHT // 2, round(guess) + X_HEIGHT // 2)
            else:
                guess, columns = (left + right) / 2, np.arange(int(left), int(right) + 1)
            cost = ink[columns.clip(0, len(ink) - 1)] + 0.25 * np.abs(columns - guess)
            cuts.append(max(int(columns[cost.argmin()]), cuts[-1]))
        cuts.append(max(int(centres[-1]) + X_HEIGHT, cuts[-1]))
        return list(pairwise(min(cut, len(ink)) for cut in cuts))

    def box(self, left: float, right: float) -> Box:
        """The page's box around the ink between two columns, without the neighbouring lines'."""
        first, last = max(0, int(left)), max(int(left) + 1, int(np.ceil(right)))
        inked = self.image[2:-2, first:last] > 100
        columns = np.flatnonzero(inked[BASELINE - X_HEIGHT - 8 : BASELINE].any(axis=0))
        if len(columns):
            left, right = first + columns[0], first + columns[-1] + 1
        rows = np.flatnonzero(inked.any(axis=1)) + 2
        top = min(rows[0], BASELINE - X_HEIGHT) if len(rows) else BASELINE - X_HEIGHT
        bottom = max(rows[-1] + 1, BASELINE) if len(rows) else BASELINE
        x0, x1 = self.x_at(left), self.x_at(right)
        base = self.track.middle((x0 + x1) / 2) + self.track.x_height / 2
        y0, y1 = (base + float(row - BASELINE) / self.zoom for row in (top, bottom))
        return Box(float(x0), y0, float(x1), y1)


def cut_strip(ink: Ink, track: Track) -> Strip:
    zoom = X_HEIGHT / track.x_height
    left = int(np.clip(track.left - OVERHANG * track.x_height, 0, ink.shape[1] - 1))
    right = int(np.clip(track.right + OVERHANG * track.x_height, left + 1, ink.shape[1]))
    top = int(np.clip(track.ys.min() - (BASELINE + 1) / zoom, 0, ink.shape[0] - 1))
    bottom = int(np.clip(track.ys.max() + (HEIGHT - BASELINE + 2) / zoom, top + 1, ink.shape[0]))
    size = (max(1, round((right - left) * zoom)), max(1, round((bottom - top) * zoom)))
    method = cv2.INTER_AREA if zoom < 1 else cv2.INTER_LINEAR
    band = cv2.resize(ink[top:bottom, left:right], size, interpolation=method)
    across, down = size[0] / (right - left), size[1] / (bottom - top)
    columns = np.arange(-(-(size[0] + 2 * MARGIN) // STEP) * STEP, dtype=np.float32) - MARGIN
    baseline = (np.interp(left + columns / across, track.xs, track.ys) - top) * down
    rows = np.arange(HEIGHT, dtype=np.float32)[:, None] + (baseline - BASELINE).astype(np.float32)
    image = cv2.remap(band, np.tile(columns, (HEIGHT, 1)), rows, cv2.INTER_LINEAR)
    return Strip(np.asarray(image, np.uint8), track, left - MARGIN / across, across)

"""The path of a pen in, ink on a sheet out."""

import random

import cv2
import numpy as np
from line_finder.blocks import between

from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.frame import Ink
from hands.scribe import Written

FINER = 2
"""A line is drawn at so many times its size."""
_SUBPIXEL_BITS = 3


class Quill:
    """A nib of some breadth, held at some angle. `size` is the x-height in pixels."""

    def __init__(self, rng: random.Random, size: float, is_pointed: bool) -> None:
        self._rng, self.size = rng, size
        breadth = FINER * size * between(rng, 0.1 if is_pointed else 0.14, 0.36)
        side = 2 * int(breadth / 2 + 1) + 1
        axes = max(breadth - 1, 0.5), max(breadth * rng.uniform(0.3, 0.9) - 1, 0.5)
        self._nib = np.zeros((side, side), np.uint8)
        cv2.ellipse(self._nib, ((side // 2,) * 2, axes, -rng.uniform(-10, 60)), (1,), -1)
        self._hairline = max(1, round(breadth * rng.uniform(0.3, 0.7)))

    def write(self, sheet: Ink, line: Written, along: Baseline, density: float = 1.0) -> None:
        """The line starts where its baseline does. The ink fades between dips of the pen."""
        paths, size = line.strokes + line.hairlines, along.x_height
        points = np.vstack(paths)
        xs = along.left + size * points[:, 0]
        places = np.c_[xs, np.interp(xs, along.xs, along.ys) - size * points[:, 1]]
        corner = np.maximum(places.min(axis=0) - size / 2, 0).astype(int)
        right, bottom = np.maximum(places.max(axis=0) + size / 2, 0).astype(int)
        target = sheet[corner[1] : bottom, corner[0] : right]
        if not target.size:
            return
        fine = np.rint((FINER * (places - corner) - 0.5) * 2**_SUBPIXEL_BITS).astype(np.int32)
        stops = np.cumsum([len(path) for path in paths]).tolist()
        drawn = [fine[start:stop] for start, stop in zip([0, *stops], stops, strict=False)]
        image = np.zeros((FINER * target.shape[0], FINER * target.shape[1]), np.uint8)
        shade, fading = 1.0, self._rng.uniform(0, 0.06)
        for start in range(0, len(line.strokes), 4):
            shade = 1 if self._rng.random() < 0.15 else max(shade - fading, 0.55)
            own = drawn[start : min(start + 4, len(line.strokes))]
            cv2.polylines(image, own, False, (255 * density * shade,), shift=_SUBPIXEL_BITS)
        image = np.asarray(cv2.dilate(image, self._nib), np.uint8)
        joins, colour = drawn[len(line.strokes) :], (200 * density,)
        cv2.polylines(image, joins, False, colour, self._hairline, shift=_SUBPIXEL_BITS)
        small = cv2.resize(image, target.shape[::-1], interpolation=cv2.INTER_AREA)
        np.maximum(target, small, out=target)

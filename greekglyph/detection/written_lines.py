"""A handwritten line that a file has and the line finder missed in, its baseline out.

The file's baseline or outline tells how the line bends. It does not tell where the letters stand,
since people draw baselines under them, through them, or along the ruling that they hang from. So
the curve is moved up or down to the band that holds the most ink.
"""

import cv2
import numpy as np

from greekglyph.document.page import Line
from greekglyph.imaging.baseline import Baseline, Numbers
from greekglyph.imaging.frame import Ink
from greekglyph.imaging.load import Scale

REACH = 1.5
"""X-heights by which the middle of the small letters may lie above or below the curve."""
KNOT_SPACING = 4.0
"""X-heights between the points of a curve that is taken from an outline."""
NEARNESS = 0.1
"""A band counts for this share less for each x-height that it lies off the curve."""


def along_outline(line: Line, darkness: Ink, scale: Scale, x_height: float) -> Baseline | None:
    """None if the line has no place on the image, or no ink there."""
    if not line.located or (curve := _curve(line, scale, x_height)) is None:
        return None
    xs = np.arange(max(curve.left, 0), min(curve.right, darkness.shape[1]))
    if len(xs) < 2 or not 0 <= curve.ys.mean() < len(darkness):
        return None
    band = max(1, round(x_height))
    depths = np.arange(-(REACH + 0.5) * x_height, (REACH + 0.5) * x_height + 1)
    ink = np.convolve(curve.sample(darkness, xs, depths).mean(axis=1), np.ones(band), "valid")
    middles = depths[: len(ink)] + band / 2
    if not ink.any():
        return None
    best = middles[np.argmax(ink * (1 - NEARNESS * np.abs(middles) / x_height))]
    return Baseline(curve.xs, curve.ys + best + x_height / 2, x_height).between(xs[0], xs[-1])


def _curve(line: Line, scale: Scale, x_height: float) -> Baseline | None:
    """Roughly through the middle of the letters."""
    if len(line.baseline) > 1:
        xs, ys = (np.array(sorted(line.baseline)) * scale).T
        return Baseline(xs, ys - x_height / 2, x_height)
    if len(line.outline) < 3:
        return None
    outline = np.array(line.outline) * scale
    left, right = outline[:, 0].min(), outline[:, 0].max()
    count = int(np.clip((right - left) / x_height / KNOT_SPACING, 1, 200))
    xs = left + (right - left) * (np.arange(count) + 0.5) / count
    middles = np.array([_middle_at(outline, x) for x in xs], np.float32)
    # An outline goes out around tall letters, which must not bend the line.
    ys = cv2.medianBlur(middles[None], 5)[0].astype(float)
    return Baseline(xs, ys, x_height).between(left, right)


def _middle_at(outline: Numbers, x: float) -> float:
    (x0, y0), (x1, y1) = outline.T, np.roll(outline, 1, axis=0).T
    crosses = (np.minimum(x0, x1) <= x) & (x < np.maximum(x0, x1))
    ys = y0[crosses] + (y1 - y0)[crosses] * (x - x0[crosses]) / (x1 - x0)[crosses]
    return float(ys.min() + ys.max()) / 2 if len(ys) else float(y0.mean())

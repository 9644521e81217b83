"""A line cut from its page at the scan's own resolution, for other programs to learn from."""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from greekglyph.detection.baselines import find_baselines
from greekglyph.document.geometry import corners
from greekglyph.document.page import Box, Line
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.load import PageImage

_ABOVE, _BELOW = 2.1, 0.85  # x-heights from the baseline, within which a line has all its ink
_SMALLEST = 4  # pixels
_MARGIN = 0.1  # of a line's height
_LEVEL = 0.1  # share of its height by which a line may rise without being turned


@dataclass(frozen=True)
class Outline:
    """`mask` is the size of `box`, and set on the line's own pixels."""

    box: Box
    mask: np.ndarray
    slope: float


def line_outlines(lines: Sequence[Line], page: PageImage) -> list[Outline | None]:
    """None for a line that has no place on the image."""
    tracked = zip(lines, find_baselines(lines, page), strict=True)
    return [_outline(line, baseline, page) for line, baseline in tracked]


def _outline(line: Line, baseline: Baseline | None, page: PageImage) -> Outline | None:
    """A polygon is trusted. A plain box often takes in the neighbouring lines, and is narrowed."""
    if not line.located or len(line.outline) < 3:
        return None
    polygon = np.array(line.outline)
    is_box = all(len(set(axis)) <= 2 for axis in polygon.T)
    left, right = polygon[:, 0].min(), polygon[:, 0].max()
    boxes = filter(None, (word.box for word in line.words))
    restored = [np.array(corners(b)) for b in boxes if not left <= (b.x0 + b.x1) / 2 <= right]
    shapes = [polygon, *restored]
    shapes = [np.round(shape * page.scale).astype(np.int32) for shape in shapes]
    points = np.concatenate(shapes).clip(0, np.array(page.ink.shape[::-1]) - 1)
    start, stop = points.min(axis=0), points.max(axis=0) + 1
    if min(stop - start) < _SMALLEST:
        return None
    mask = np.zeros((stop - start)[::-1], np.uint8)
    for shape in shapes:
        cv2.fillPoly(mask, [shape - start], 255)
    if baseline and is_box:
        heights = np.interp(np.arange(start[0], stop[0]), baseline.xs, baseline.ys)
        depths = (np.arange(start[1], stop[1])[:, None] - heights) / baseline.x_height
        mask[(depths < -_ABOVE) | (depths > _BELOW)] = 0
    rows = np.flatnonzero(mask.any(axis=1))
    if len(rows) < _SMALLEST:
        return None
    box = Box(*map(int, (start[0], start[1] + rows[0], stop[0], start[1] + rows[-1] + 1)))
    slope = float(np.polyfit(baseline.xs, baseline.ys, 1)[0]) if baseline else 0
    return Outline(box, mask[rows[0] : rows[-1] + 1], slope)


def crop_line(grey: np.ndarray, outline: Outline) -> np.ndarray:
    """Level, with paper in place of all that lies outside the line."""
    left, top, right, bottom = map(int, outline.box)
    mask, crop = outline.mask, grey[top:bottom, left:right]
    paper = int(np.quantile(crop, 0.8))
    crop = np.where(mask, crop, paper).astype(np.uint8)
    height, width = crop.shape
    rise = outline.slope * width
    if abs(rise) > _LEVEL * height:
        size = (width, height + round(abs(rise)))
        shear = np.array([[1, 0, 0], [-outline.slope, 1, max(rise, 0)]], float)
        crop = cv2.warpAffine(crop, shear, size, borderValue=(paper,))
        rows = np.flatnonzero(cv2.warpAffine(mask, shear, size).any(axis=1))
        crop = crop[rows[0] : rows[-1] + 1] if len(rows) else crop
    return np.pad(crop, max(1, round(_MARGIN * len(crop))), constant_values=paper)

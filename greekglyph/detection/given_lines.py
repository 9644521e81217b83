"""A file's lines in, where each runs on the image out.

A file gives an outline, which is often a plain box that takes in parts of its neighbours. The
baseline and the size are those of the detected lines that lie within it. Where there are none,
they are measured on the ink.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from statistics import fmean, median

import cv2
import numpy as np

from greekglyph.detection.baselines import find_baselines
from greekglyph.detection.odd_lines import readable
from greekglyph.detection.text_line import TextLine
from greekglyph.document.page import Line
from greekglyph.imaging.baseline import Baseline, joined
from greekglyph.imaging.load import PageImage

SAMPLES = np.linspace(0.1, 0.9, 9)
"""A detected line is tested against an outline at these shares of the length that both have."""
INSIDE = 0.75
"""A detected line belongs to an outline that holds this share of its length there."""
COVERED = 0.5
"""Detected lines stand for an outline only if they fill this share of its width."""
UNSEEN = 0.15
"""The line finder's probability for a line that it passed over, which is at most this."""
SAME_ENDS = (-0.1, 0.6)
"""A detected line is used unchanged if it reaches beyond the outline by so many x-heights."""

Measure = Callable[[Sequence[Line], PageImage, Sequence[int]], Sequence[Baseline | None]]


def locate_lines(
    lines: Sequence[Line],
    image: PageImage,
    detected: Sequence[TextLine],
    measure: Measure = find_baselines,
) -> list[TextLine | None]:
    """None for a line that has no place on the image, or no ink there.

    `measure` gives the baselines of the lines, named by their indices, that were not detected.
    """
    lines = readable(lines)
    baselines = [each.baseline for each in detected]
    lefts, tops, rights, bottoms = np.array([b.bounds for b in baselines]).reshape(-1, 4).T
    found: list[TextLine | None] = [None] * len(lines)
    for number, line in enumerate(lines):
        if line.located and len(line.outline) > 2:
            outline = (np.array(line.outline) * image.scale).astype(np.float32)
            xs, ys = outline.T.tolist()
            x0, y0, x1, y1 = min(xs), min(ys), max(xs), max(ys)
            near = np.flatnonzero((lefts < x1) & (x0 < rights) & (tops < y1) & (y0 < bottoms))
            middle = _middle_of_words(line, image) or (y0 + y1) / 2
            found[number] = _within(outline, middle, [detected[n] for n in near.tolist()])
    missing = [number for number, each in enumerate(found) if each is None]
    for number, baseline in zip(missing, measure(lines, image, missing), strict=True):
        found[number] = TextLine(baseline, probability=UNSEEN) if baseline else None
    return found


def _middle_of_words(line: Line, image: PageImage) -> float | None:
    middles = [(word.box.y0 + word.box.y1) / 2 for word in line.words if word.box]
    return median(middles) * image.scale[1] if middles else None


def _within(outline: np.ndarray, middle: float, near: Sequence[TextLine]) -> TextLine | None:
    """`middle` is the height of the line's words, which decides between two rows in one box."""
    left, right = min(across := outline[:, 0].tolist()), max(across)
    inside: list[tuple[float, TextLine]] = []
    for line in near:
        baseline = line.baseline
        xs = max(left, baseline.left) + SAMPLES * _overlap(line, left, right)
        ys = (np.interp(xs, baseline.xs, baseline.ys) - baseline.x_height / 2).tolist()
        points = zip(xs.tolist(), ys, strict=True)
        if fmean([cv2.pointPolygonTest(outline, each, False) >= 0 for each in points]) >= INSIDE:
            off_middle = abs(fmean(ys) - middle) / baseline.x_height
            inside.append((_overlap(line, left, right) / (1 + off_middle), line))
    row: list[TextLine] = []
    for _, line in sorted(inside, key=lambda each: -each[0]):
        if not row or _continues(line, row):
            row.append(line)
    if not row or sum(_overlap(line, left, right) for line in row) < COVERED * (right - left):
        return None
    main = row[0].baseline
    beyond = (left - main.left) / main.x_height, (main.right - right) / main.x_height
    if len(row) == 1 and SAME_ENDS[0] < min(beyond) and max(beyond) < SAME_ENDS[1]:
        return row[0]
    return replace(row[0], baseline=joined([line.baseline for line in row]).between(left, right))


def _overlap(line: TextLine, left: float, right: float) -> float:
    return min(right, line.baseline.right) - max(left, line.baseline.left)


def _continues(line: TextLine, row: Sequence[TextLine]) -> bool:
    """Whether the line stands beside the others, at their height."""
    own, others = line.baseline, joined([each.baseline for each in row])
    x = own.left if own.left > others.left else own.right
    is_level = abs(own.middle(x) - others.middle(x)) < 1.5 * others.x_height
    return is_level and all(_overlap(each, own.left, own.right) < own.x_height / 2 for each in row)

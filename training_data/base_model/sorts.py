"""A sort, which is one piece of type at twice the frame's size, and ways to alter it."""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from greekglyph.imaging import frame
from greekglyph.imaging.frame import Ink

X_HEIGHT = 2 * frame.X_HEIGHT
HEIGHT, BASELINE = 112, 74
PAD = 24
ABOVE_LETTERS = BASELINE - X_HEIGHT - 2
"""The rows down to this one hold a small vowel's marks."""


@dataclass(frozen=True)
class Sort:
    """A piece of type: its image, whose origin is PAD columns in, and its set width."""

    image: Ink
    width: float


def scaled(sort: Sort, zoom: float, rise: float = 0) -> Sort:
    move = np.array([[zoom, 0, PAD * (1 - zoom)], [0, zoom, BASELINE * (1 - zoom) - rise]])
    # Small sorts are cut with strokes nearly as thick as those of the large ones.
    thick = cv2.dilate(sort.image, np.ones((2, 2))) if zoom < 0.8 else sort.image
    size = max(sort.image.shape[1], int(sort.width * zoom) + 2 * PAD), HEIGHT
    return Sort(np.asarray(cv2.warpAffine(thick, move, size), np.uint8), sort.width * zoom)


def with_drawn_mark(sort: Sort, mark: str) -> Sort:
    """With an underdot, a macron or a breve, which few fonts place well."""
    image, x = sort.image.copy(), round(PAD + sort.width / 2)
    above = int(image.any(axis=1).argmax()) - 6
    if mark == "\u0323":
        below = HEIGHT - int(image[::-1, x - 2 : x + 3].any(axis=1).argmax())
        cv2.circle(image, (x, max(below if below < HEIGHT else 0, BASELINE) + 7), 3, 255, -1)
    elif mark == "\u0304":
        cv2.line(image, (x - 10, above), (x + 10, above), 255, 2)
    else:
        cv2.ellipse(image, (x, above - 6), (8, 7), 0, 0, 180, 255, 2)
    return Sort(image, sort.width)


def emboldened(sort: Sort, pixels: int) -> Sort:
    thick = cv2.dilate(sort.image, np.ones((pixels, pixels + 1), np.uint8))
    return Sort(np.asarray(thick, np.uint8), sort.width + pixels)


def with_marks_of(sort: Sort, donor: Sort, centre: float, zoom: float, rise: float) -> Sort:
    """With what stands above a small vowel of any font, at `centre` of the sort's width."""
    left = PAD + centre - zoom * (PAD + donor.width / 2)
    move = np.array([[zoom, 0, left], [0, zoom, ABOVE_LETTERS * (1 - zoom) - rise]])
    marks = cv2.warpAffine(donor.image[:ABOVE_LETTERS], move, sort.image.shape[::-1])
    return Sort(np.maximum(sort.image, marks), sort.width)


def joined(sorts: Sequence[Sort]) -> Sort:
    width = sum(sort.width for sort in sorts)
    image, x = np.zeros((HEIGHT, int(width) + 3 * PAD), np.uint8), 0.0
    for sort in sorts:
        target = image[:, round(x) : round(x) + sort.image.shape[1]]
        np.maximum(target, sort.image[:, : target.shape[1]], out=target)
        x += sort.width
    return Sort(image, width)


def blank(width: float) -> Sort:
    return Sort(np.zeros((HEIGHT, int(width) + 2 * PAD), np.uint8), width)

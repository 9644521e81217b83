"""Lines that cannot be read as they are outlined: too thin, or sideways."""

from collections.abc import Sequence
from dataclasses import replace
from statistics import median

import cv2
import numpy as np

from greekglyph.document.geometry import bounds
from greekglyph.document.page import Line

TELLING_LENGTH = 12
"""Characters; a shorter line does not show how wide its letters are."""
THINNEST, ABOVE, BELOW = 0.9, 1.7, 0.6
"""In letter widths: the least height of a sound outline; how far a new one reaches."""


def readable(lines: Sequence[Line]) -> list[Line]:
    """With thin outlines widened about their baselines, and sideways lines not located."""
    widths = [
        (box.x1 - box.x0) / len(line.text)
        for line in lines
        if (box := bounds(line.outline)) and len(line.text) >= TELLING_LENGTH
    ]
    letter = median(widths) if widths else 0.0
    return [replace(n, located=False) if is_sideways(n) else _widened(n, letter) for n in lines]


def is_sideways(line: Line) -> bool:
    box = bounds(line.baseline) if len(line.baseline) > 1 else bounds(line.outline)
    steepest = 1 if len(line.baseline) > 1 else 2
    return bool(box and len(line.text) > 2 and box.y1 - box.y0 > steepest * (box.x1 - box.x0))


def _widened(line: Line, letter: float) -> Line:
    box = bounds(line.outline) or bounds(line.baseline)
    if box is None or len(line.baseline) < 2:
        return line
    area = cv2.contourArea(np.array(line.outline, np.float32)) if line.outline else 0
    if area >= THINNEST * letter * (box.x1 - box.x0):
        return line
    top = [(x, y - ABOVE * letter) for x, y in line.baseline]
    bottom = [(x, y + BELOW * letter) for x, y in reversed(line.baseline)]
    words = tuple(replace(word, box=None) for word in line.words)
    return replace(line, outline=(*top, *bottom), words=words)

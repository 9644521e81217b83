"""Lines of any size from separate letters: titles, heads in capitals, and figures that stand alone.

Ridges suit rows of small letters of one size. The ink that they leave is taken letter by letter,
and neighbours of like height are chained into lines.
"""

import cv2
import numpy as np

from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.frame import Ink
from greekglyph.layout.baselines import CAPITALS_TO_SMALL

HEIGHTS = (0.6, 14)
"""Of a letter, in x-heights of the page's usual type."""
WIDEST_SPACE, LIKE_HEIGHT = 1.7, 2.1
"""Between neighbours, in heights of the taller; and the ratio of their heights at most."""
MOST_LETTERS = 1500
"""More pieces of ink than this are a picture or noise, and only the largest are tried."""


def find_lettering(ink: Ink, x_height: float, step: int) -> list[list[Baseline]]:
    """For each line, its baseline at the sizes worth trying. `ink` has every `step`th pixel."""
    stats = cv2.connectedComponentsWithStats(ink)[2][1:] * (step, step, step, step, step * step)
    wide, tall, area = stats[:, 2:].T
    is_letter = (HEIGHTS[0] * x_height < tall) & (tall < HEIGHTS[1] * x_height)
    is_letter &= (wide < 6 * tall) & (tall < 10 * wide) & (area > 0.1 * x_height**2)
    letters = stats[is_letter][np.argsort(-area[is_letter], kind="stable")[:MOST_LETTERS]]
    left, top, wide, tall, _ = letters.T
    right, bottom = left + wide, top + tall
    taller, shorter = np.maximum.outer(tall, tall), np.minimum.outer(tall, tall)
    shared = np.minimum.outer(bottom, bottom) - np.maximum.outer(top, top)
    gaps = np.maximum.outer(left, left) - np.minimum.outer(right, right)
    linked = (shared > 0.55 * shorter) & (gaps < WIDEST_SPACE * taller)
    linked &= taller < LIKE_HEIGHT * shorter
    lines, waiting = [], np.ones(len(letters), bool)
    while waiting.any():
        own = linked[waiting.argmax()]
        while not np.array_equal(own, grown := linked[own].any(axis=0)):
            own = grown
        waiting &= ~own
        height = float(np.median(tall[own]))
        # Room for a stop, which is too small to count as a letter.
        xs = np.array([left[own].min() - 0.15 * height, right[own].max() + 0.5 * height])
        middles = (left + right)[own] / 2
        slope = float(np.polyfit(middles, bottom[own], 1)[0]) if np.ptp(middles) > 8 * height else 0
        ys = np.median(bottom[own] - slope * middles) + slope * xs
        lines.append([Baseline(xs, ys, size) for size in (CAPITALS_TO_SMALL * height, height)])
    return lines

"""Words from ink alone, as in Varthis, Poulos, Giarenis and Papavlasopoulos (2020), 4.2 and 4.3.

The paper gives its lengths in pixels, to be scaled with the page. Here they are in x-heights.
"""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from greekglyph.detection.type_size import blots, measure_x_height, odd
from greekglyph.imaging.frame import Ink

Boxes = NDArray[np.int32]
"""Rows of x0, y0, x1, y1."""

SMEAR = 0.62
"""The length of the horizontal kernel that joins the letters of a word."""
HEADROOM = 0.95
"""How far above the small letters a box is raised to take in accents and breathings."""
SPECK = 0.02
"""Square x-heights; a smaller piece of ink is dirt."""
WIDEST_STOP = 0.45
SHORTEST_RULE = 6


@dataclass(frozen=True)
class Segmentation:
    """`ink` is the page without its `rules`."""

    ink: Ink
    rules: Ink
    x_height: float
    words: Boxes


def segment_page(ink: Ink) -> Segmentation | None:
    """None for a page without type."""
    x_height = measure_x_height(ink)
    if x_height is None:
        return None
    rules = find_rules(ink, x_height)
    unruled = ink & ~rules
    return Segmentation(unruled, rules, x_height, segment_words(unruled, x_height))


def find_rules(ink: Ink, x_height: float) -> Ink:
    """Upright rules, which would tie the words of two columns together."""
    # A rule is seldom quite upright or unbroken, so it is widened before its length is tested.
    widened = cv2.dilate(ink, np.ones((odd(0.15 * x_height), odd(0.15 * x_height)), np.uint8))
    long = np.ones((odd(SHORTEST_RULE * x_height), 1), np.uint8)
    rules = cv2.morphologyEx(widened, cv2.MORPH_OPEN, long)
    return np.asarray(rules, np.uint8)


def segment_words(ink: Ink, x_height: float) -> Boxes:
    """The boxes of the words, with their diacritics and without their punctuation."""
    ink = without_specks(ink, x_height)
    boxes = blots(ink, SMEAR * x_height)
    wide, tall = (boxes[:, 2:] - boxes[:, :2]).T
    words = []
    for x0, y0, x1, y1 in boxes[(tall > 0.75 * x_height) & (tall < 5 * x_height) & (wide > 3)]:
        x1 = x0 + _without_stop(ink[y0:y1, x0:x1], x_height)
        letters = y0 + _band(ink[y0:y1, x0:x1], x_height)
        top = max(0, min(y0 - 1, letters - round(HEADROOM * x_height)))
        crop = _without_intruders(ink[top:y1, x0:x1], y0 - top)
        left, above, across, down = cv2.boundingRect(crop)
        if across > 0.3 * x_height and down > 0.75 * x_height:
            words.append((x0 + left, top + above, x0 + left + across, top + above + down))
    return np.array(words, np.int32).reshape(-1, 4)


def without_specks(ink: Ink, x_height: float) -> Ink:
    _, labels, stats, _ = cv2.connectedComponentsWithStats(ink)
    return ink * (stats[:, 4] >= SPECK * x_height**2)[np.asarray(labels, np.int32)]


def _band(word: Ink, x_height: float) -> int:
    """The row at which the small letters begin."""
    rows = np.count_nonzero(word, axis=1)
    return int(np.convolve(rows, np.ones(min(len(rows), round(x_height))), "valid").argmax())


def _without_intruders(crop: Ink, headroom: int) -> Ink:
    """Without the letters of the line above, which the crop's upper edge cuts."""
    if not headroom or not crop[0].any():
        return crop
    _, labels = cv2.connectedComponents(crop)
    cut = np.setdiff1d(labels[0], labels[(headroom + len(crop)) // 2 :])
    kept = np.where(np.isin(labels, cut), 0, crop).astype(np.uint8)
    kept[:headroom][np.isin(labels[:headroom], labels[0])] = 0
    return kept


def _without_stop(word: Ink, x_height: float) -> int:
    """The word's width up to a small bump, if its ink histogram ends in one."""
    columns = np.count_nonzero(word, axis=0)
    gaps = np.flatnonzero(columns == 0)
    if not len(gaps) or len(columns) - gaps[-1] - 1 > WIDEST_STOP * x_height:
        return len(columns)
    # A final iota is as narrow as a stop, but fills the middle of the line.
    band = _band(word[:, : gaps[-1]], x_height)
    middle = word[band + round(0.15 * x_height) : band + round(0.75 * x_height), gaps[-1] :]
    return len(columns) if middle.any(axis=1).mean() > 0.6 else int(gaps[-1])

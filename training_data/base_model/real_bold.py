"""Real lines with a word made bold, since no real line has its styles marked.

From rendered lines alone, the network takes a real page's uneven inking for bold.
"""

import cv2
import numpy as np

from greekglyph.document.page import STYLE_NAMES
from greekglyph.imaging.frame import BASELINE, HEIGHT, STEP, X_HEIGHT
from greekglyph.training.batches import Lesson

BOLD = STYLE_NAMES.index("bold")
SHARE = 0.15
"""Of the lines."""
WORD_SPACE = 7
"""Blank columns that part two words."""


def with_bold_marked(line: Lesson, rng: np.random.Generator) -> Lesson:
    """For a line that has no bold type. Its other styles stay unknown."""
    image, is_bold = line.image, np.zeros(line.image.shape[1], bool)
    is_inked = image[BASELINE - X_HEIGHT : BASELINE].max(axis=0) > 127
    is_gap = np.convolve(is_inked, np.ones(WORD_SPACE))[WORD_SPACE // 2 :][: len(is_inked)] == 0
    cuts = np.unique(np.flatnonzero(is_gap[1:] & ~is_gap[:-1]) // STEP * STEP + STEP)
    if len(cuts) > 3 and rng.random() < SHARE:
        at = rng.integers(len(cuts) - 1)
        left, right = cuts[at - 1] * (at > 0), cuts[at]
        width = round((right - left) * rng.uniform(1, 1.2) / STEP) * STEP
        finer = cv2.resize(image[:, left:right], (2 * width, 2 * HEIGHT))
        thick = cv2.dilate(finer, np.ones((rng.integers(2, 4), rng.integers(3, 5)), np.uint8))
        word = cv2.resize(thick, (width, HEIGHT), interpolation=cv2.INTER_AREA)
        image = np.hstack([image[:, :left], word, image[:, right:]])
        is_bold = np.r_[is_bold[:left], np.ones(width, bool), is_bold[right:]]
    styles = np.full((image.shape[1] // STEP, len(STYLE_NAMES)), np.nan, np.float32)
    styles[:, BOLD] = is_bold[::STEP]
    return Lesson(image, line.text, styles)

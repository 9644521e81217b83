"""A page's words and the posteriors of their lines in, each word's style out.

The network gives the log odds of each style at each step, and a word takes their mean. It sees one
line at a time, so the page has the last word on what is a style and what is merely the book's type.
"""

from collections.abc import Sequence

import numpy as np

from greekglyph.document.page import PLAIN, STYLE_NAMES, Word, WordStyle
from greekglyph.imaging.frame import STEP
from greekglyph.recognition.posteriors import Posteriors
from greekglyph.text.unicode import has_greek

ITALIC, BOLD, LETTER_SPACED, SMALL_CAPITALS = range(len(STYLE_NAMES))
LEAST_LETTERS = (1, 1, 3, 1)
"""For each style, the letters or figures that a word needs to show it."""
LEAST_ODDS = (0.5, 1.5, 1.0, 1.0)
"""And the log odds. A wrong style is more in a reader's way than a missing one."""
USUAL_MARGIN = 4.0
"""A bold word, or an italic Greek one, must beat the page's usual word by these log odds."""
NEIGHBOURS, NEAR_MARGIN, SURELY_BOLD = 12, 7.0, 5.0
"""Ink grows heavier by degrees, as toward the spine. So unless it is surely bold, a bold word must
also beat the lightest quarter of so many words around it, by these log odds."""


def word_styles(words: Sequence[tuple[Word, Posteriors]]) -> list[WordStyle]:
    """The words' boxes are in the image's pixels."""
    odds = np.array([_odds(*each) for each in words]).reshape(-1, len(STYLE_NAMES))
    letters = np.array([sum(map(str.isalnum, word.text)) for word, _ in words])
    is_set = (odds > LEAST_ODDS) & (letters[:, None] >= LEAST_LETTERS)
    # Heavy inking is not bold, and a sloping Greek type is not italic.
    is_greek = np.array([has_greek(word.text) for word, _ in words], bool)
    for style, among in ((BOLD, is_greek), (BOLD, ~is_greek), (ITALIC, is_greek)):
        if among.sum() > len(words) / 10:
            is_set[among, style] &= (
                odds[among, style] > np.median(odds[among, style]) + USUAL_MARGIN
            )
    boxes = np.array([word.box or (0, 0, 0, 0) for word, _ in words]).reshape(-1, 4)
    middles = (boxes[:, :2] + boxes[:, 2:]) / 2
    for at in np.flatnonzero(is_set[:, BOLD] & (odds[:, BOLD] < SURELY_BOLD)):
        near = np.hypot(*(middles - middles[at]).T).argsort()[: NEIGHBOURS + 1]
        is_set[at, BOLD] = odds[at, BOLD] > np.quantile(odds[near, BOLD], 0.25) + NEAR_MARGIN
    is_set[:, SMALL_CAPITALS] &= np.array([word.text.isupper() for word, _ in words], bool)
    return [WordStyle(*row) if any(row) else PLAIN for row in is_set.tolist()]


def _odds(word: Word, posteriors: Posteriors) -> np.ndarray:
    if posteriors.styles is not None and word.box:
        line = posteriors.line_image
        first, last = ((x - line.origin) * line.zoom / STEP for x in (word.box.x0, word.box.x1))
        if len(own := posteriors.styles[max(0, int(first)) : max(0, int(last) + 1)]):
            return np.add.reduce(own) / len(own)
    return np.full(len(STYLE_NAMES), -10.0)

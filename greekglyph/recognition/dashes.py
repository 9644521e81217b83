"""Telling a dash from a hyphen by its length, since the network reads both as one grapheme."""

import numpy as np

from greekglyph.imaging.frame import BASELINE, X_HEIGHT, Ink

INKED = 80
LONGEST_HYPHEN = 1.6 * X_HEIGHT
"""A hyphen is under one x-height long, and an em dash about two."""
_MIDDLE = slice(BASELINE - X_HEIGHT + 3, BASELINE - 2)
"""The rows between the tops and the feet of small letters, whose serifs would run on as a rule."""


def is_dash(line: Ink, left: int, right: int) -> bool:
    """Whether a level stroke that is too long for a hyphen reaches between these columns."""
    rows = line[_MIDDLE] > INKED
    # A letter that touches the stroke has more ink in a column than the stroke has.
    is_thin = rows.any(axis=0) & (rows.sum(axis=0) <= X_HEIGHT / 3)
    is_thin &= ~(line[BASELINE - 2 : BASELINE] > INKED).any(axis=0)
    starts, stops = np.flatnonzero(np.diff(is_thin, prepend=False, append=False)).reshape(-1, 2).T
    return bool(((stops - starts > LONGEST_HYPHEN) & (starts < right) & (left < stops)).any())

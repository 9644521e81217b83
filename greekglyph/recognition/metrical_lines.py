"""A page's lines in, the same lines out with each metrical scheme in one piece.

A row of longs and shorts has no core of small letters, so the line finder sees it faintly and in
pieces. A piece that reads as such signs is followed along the ink to both ends of its row.
"""

from collections.abc import Callable, Sequence

import numpy as np
import regex

from greekglyph.detection.text_line import TextLine
from greekglyph.imaging.baseline import Baseline, joined
from greekglyph.imaging.frame import Ink
from greekglyph.recognition.legibility import LineReading
from greekglyph.text.conventions import METRICAL_SIGNS

WIDEST_GAP = 2.5
"""X-heights between two signs of one scheme."""
HEIGHTS = np.linspace(-0.2, 1.1, 40)
"""The signs lie between these heights above the baseline, in x-heights."""
LEAST_SIGNS = 5
"""Fewer may be the edges of letters."""
MOST_DOUBT = 0.5
"""A row that is read less clearly than this is not taken for a scheme."""
SURELY_A_LINE = 0.95
"""The probability that a scheme is given in place of the line finder's."""
_SIGNS = "".join(sorted(METRICAL_SIGNS))
_PIECE = regex.compile(f"[-×| ]*([{_SIGNS}][-×| ]*)+")


def with_whole_schemes(
    lines: Sequence[LineReading], ink: Ink, read: Callable[[TextLine], LineReading]
) -> list[LineReading]:
    lines = list(lines)
    pieces = [each for each in lines if _PIECE.fullmatch(each.posteriors.text)]
    for piece in sorted(pieces, key=lambda each: -each.baseline.width):
        if piece not in lines:
            continue
        row = [each.baseline for each in pieces if _is_level(each.baseline, piece.baseline)]
        baseline = _along_the_ink(joined(row), piece.baseline, ink)
        whole = read(TextLine(baseline, probability=SURELY_A_LINE))
        text = whole.posteriors.text
        is_long = len(text.replace(" ", "")) >= LEAST_SIGNS and "-" in text
        if _PIECE.fullmatch(text) and is_long and whole.posteriors.doubt < MOST_DOUBT:
            lines = [*(each for each in lines if not _lies_on(each.baseline, baseline)), whole]
    return lines


def _is_level(one: Baseline, other: Baseline) -> bool:
    return abs(one.middle(one.left) - other.middle(one.left)) < 0.7 * other.x_height


def _lies_on(part: Baseline, whole: Baseline) -> bool:
    return whole.left < part.left + part.width / 2 < whole.right and _is_level(part, whole)


def _along_the_ink(row: Baseline, piece: Baseline, ink: Ink) -> Baseline:
    """The stretch of the row's ink that the piece is part of."""
    inked = row.sample(ink, np.arange(ink.shape[1]), -HEIGHTS * row.x_height).any(axis=0)
    columns = np.flatnonzero(inked)
    runs = np.split(columns, np.flatnonzero(np.diff(columns) > WIDEST_GAP * row.x_height) + 1)
    own = [run for run in runs if len(run) and run[0] < piece.right and piece.left < run[-1]]
    return row.between(own[0][0], own[-1][-1] + 1) if own else piece

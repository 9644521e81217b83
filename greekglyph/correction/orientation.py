"""Which way up a page is: the way in which a few of its lines read as known words."""

import numpy as np

from greekglyph.correction.model import Model
from greekglyph.correction.rows import line_rows
from greekglyph.correction.segments import SEARCHED_SIDE
from greekglyph.imaging.frame import Ink
from greekglyph.imaging.load import PageInk
from greekglyph.layout.columns import find_segments
from greekglyph.layout.type_size import measure_x_height
from greekglyph.text.language import words_in

SAMPLED_LINES = 5
ENOUGH = 25
"""Letters in known words that settle it. No turn is made for less than half as many."""


def upright_quarters(ink: Ink, model: Model) -> int:
    """The quarter turns anticlockwise that set the type upright; none if there is no telling."""
    height, width = ink.shape
    step = max(1, round(max(ink.shape) / SEARCHED_SIDE))
    # The middle of the page is tried first, since it nearly always settles the matter.
    middle = ink[2 * height // 5 : 3 * height // 5, width // 4 : 3 * width // 4]
    if _known_letters(middle, model, step) >= ENOUGH:
        return 0
    scores = [_known_letters(np.rot90(ink, quarters), model, step) for quarters in range(4)]
    best = int(np.argmax(scores))
    return best if scores[best] > max(ENOUGH / 2, 2 * scores[0]) else 0


def _known_letters(ink: Ink, model: Model, step: int) -> int:
    ink = np.ascontiguousarray(ink)
    x_height = ink.size and measure_x_height(ink[::step, ::step].copy())
    lines = find_segments(ink, step * x_height)[0] if x_height else []
    longest = sorted(lines, key=lambda line: -np.ptp([x for x, _ in line.outline]))[:SAMPLED_LINES]
    rows = line_rows(longest, PageInk(ink, (1, 1)), model.network, model.alphabet).values()
    words = [word for row in rows for word in words_in(row.posteriors.text) if len(word) > 2]
    return sum(len(word) for word in words if model.language.knows(word))

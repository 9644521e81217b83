"""Which of the two built-in models reads a page: that for print, or that for hands.

A model that the user has trained reads every page. With none, a page is tried as handwriting if
the line finder for print suspects it, and the known words that each model reads on it decide.
"""

from collections.abc import Sequence

import numpy as np

from greekglyph.correction.model import Model
from greekglyph.detection.text_line import TextLine
from greekglyph.recognition.orientation import ENOUGH, known_letters, longest_lines, set_upright
from greekglyph.recognition.page_reading import PageReader

SUSPECTED = 0.2
"""A page is tried as handwriting if the line finder gives its lines this chance of being so."""
POSSIBLE = 0.04
"""A tidy bookhand passes for print. So from this chance on an illegible page is tried too."""
CLEARLY_WRITTEN = 0.6
"""From this chance on, or if it is suspected and illegible, a page is handwriting unless the model
for print reads it far better."""
FAR_BETTER = 2
"""A model reads far better if it finds this many times the letters of known words. Less will not do
to take a legible page from the model for print, since early type is drawn after handwriting."""


def looks_handwritten(lines: Sequence[TextLine]) -> float:
    """The mean chance that the line finder for print gives the lines."""
    weights = [line.baseline.width * line.probability for line in lines]
    return float(np.average([line.handwritten for line in lines], weights=weights)) if lines else 0


def suited(model: Model, reader: PageReader) -> tuple[Model, PageReader]:
    """The model that is to read this page, and its reader. `reader` is the given model's."""
    if not (hands := _rival(model, reader)):
        return model, reader
    other = hands.reader(reader.image)
    return (hands, other) if _reads_better(other, reader, model) else (model, reader)


def suited_upright(model: Model, reader: PageReader) -> tuple[Model, PageReader, int]:
    """The same for a page that may lie on its side. Also the quarter turns that were made."""
    upright, quarters = set_upright(reader, model.language)
    # On its side even print reads as nothing, so a page that had to be turned is judged upright.
    if hands := _rival(model, upright):
        other, turns = set_upright(hands.reader(reader.image), model.language)
        if _reads_better(other, upright, model):
            return hands, other, turns
    return model, upright, quarters


def _rival(model: Model, reader: PageReader) -> Model | None:
    if model.hand or not model.is_built_in:
        return None
    chance = looks_handwritten(reader.detected)
    is_unread = chance > POSSIBLE and not _is_legible(reader)
    if chance <= SUSPECTED and not is_unread:
        return None
    is_settled = chance <= CLEARLY_WRITTEN and _is_legible(reader) and _is_unbeatable(reader, model)
    return None if is_settled else Model.for_hands()


def _is_unbeatable(reader: PageReader, model: Model) -> bool:
    """Whether so much of some full lines is known words that no reading could be far better."""
    share = model.language.known_share(" ".join(n.posteriors.text for n in longest_lines(reader)))
    return FAR_BETTER * share >= 1 and known_letters(reader, model.language) > 3 * ENOUGH


def _reads_better(as_hand: PageReader, as_print: PageReader, model: Model) -> bool:
    written, printed = (known_letters(each, model.language) for each in (as_hand, as_print))
    is_legible = _is_legible(as_print)
    if looks_handwritten(as_print.detected) > (CLEARLY_WRITTEN if is_legible else SUSPECTED):
        return FAR_BETTER * written >= printed and bool(as_hand.reading.lines)
    return written > max(printed * (FAR_BETTER if is_legible else 1), ENOUGH)


def _is_legible(reader: PageReader) -> bool:
    lines = longest_lines(reader)
    return 2 * sum(each.is_legible for each in lines) > len(lines)

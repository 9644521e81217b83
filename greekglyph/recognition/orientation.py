"""Which way up a page is: the way in which a few of its lines read as known words."""

from itertools import compress

from greekglyph.recognition.hand_reading import ManuscriptReader
from greekglyph.recognition.legibility import LineReading
from greekglyph.recognition.page_reading import PageReader
from greekglyph.text.language import Language, words_in
from greekglyph.text.unicode import without_marks

SAMPLED_LINES = 5
"""So many of the longest lines are read in each orientation."""
ENOUGH = 25
"""Letters in known words that settle it. No turn is made for less than half as many."""


def set_upright(reader: PageReader, language: Language) -> tuple[PageReader, int]:
    """A reader of the upright page, and the quarter turns anticlockwise that lead to it.

    If there is no telling, the page stays as it is.
    """
    if (as_given := known_letters(reader, language)) >= ENOUGH:
        return reader, 0
    turned = {quarters: reader.turned(quarters) for quarters in (1, 2, 3)}
    scores = {quarters: known_letters(each, language) for quarters, each in turned.items()}
    best = max(scores, key=scores.__getitem__)
    return (turned[best], best) if scores[best] > max(ENOUGH / 2, 2 * as_given) else (reader, 0)


def known_letters(reader: PageReader, language: Language) -> int:
    """In the page's few longest lines, as the image alone shows them."""
    words = words_in(" ".join(each.posteriors.text for each in longest_lines(reader)))
    known = [language.knows(word) for word in words]
    if isinstance(reader, ManuscriptReader):
        # Its marks may be odd or left out, and the list has words in capitals without any.
        bare = (language.knows(without_marks(word).upper()) for word in words)
        known = list(map(max, known, bare))
    return sum(len(word) for word in compress(words, known) if len(word) > 2)


def longest_lines(reader: PageReader) -> list[LineReading]:
    lines = sorted(reader.detected, key=lambda line: -line.baseline.width)
    return reader.read(lines[:SAMPLED_LINES])

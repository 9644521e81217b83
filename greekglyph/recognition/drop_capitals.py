"""A drop capital is read by itself, and then given back to its word."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from greekglyph.detection.capitals import CAPITALS_TO_SMALL
from greekglyph.detection.drop_capitals import find_initials
from greekglyph.detection.text_line import TextLine
from greekglyph.document.geometry import union
from greekglyph.document.page import Box, Word
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.frame import Ink
from greekglyph.imaging.line_image import OVERHANG, cut_line_image
from greekglyph.recognition.posteriors import Recogniser, recognise
from greekglyph.text.alphabet import Alphabet
from greekglyph.text.conventions import to_greek_letters
from greekglyph.text.language import Language

LARGER = 2
"""A drop capital's type is at least so many times the size of the text beside it."""
CLEAR = 0.8
"""It is read with this confidence. Letters of two lines that touch are as large, but less clear."""


def capitals_apart(
    lines: Sequence[TextLine], ink: Ink, recogniser: Recogniser, alphabet: Alphabet
) -> tuple[list[TextLine], dict[TextLine, Word]]:
    """The lines without the ink of drop capitals; and those, by the lines that they begin."""
    kept, capitals = {line: line for line in lines}, {}
    for box, beside in find_initials(ink, lines):
        size = CAPITALS_TO_SMALL * (box.y1 - box.y0)
        text = [line for line in beside if line.baseline.right > box.x1 + size]
        is_larger = text and all(LARGER * line.baseline.x_height < size for line in text)
        if is_larger and (letter := _capital_in(box, ink, recogniser, alphabet)):
            for line in beside:
                kept.pop(line, None)
            for line in text:
                own = line.baseline
                left = max(own.left, box.x1 + 2 * OVERHANG * own.x_height)
                kept[line] = replace(line, baseline=own.between(left, own.right))
            capitals[kept[text[0]]] = letter
    return list(kept.values()), capitals


def _capital_in(box: Box, ink: Ink, recogniser: Recogniser, alphabet: Alphabet) -> Word | None:
    x0, y0, x1, y1 = map(round, box)
    height, width = (alone := ink[y0:y1, x0:x1]).shape
    ends = np.array([0.0, width])
    baseline = Baseline(ends, np.full(2, float(height)), CAPITALS_TO_SMALL * height)
    read = recognise(cut_line_image(alone, baseline), recogniser, alphabet)
    is_capital = len(read.text) == 1 and read.text.isupper() and 1 - read.doubt > CLEAR
    return Word(read.text, box, 1 - read.doubt) if is_capital else None


def with_capital(capital: Word, words: Sequence[Word], language: Language) -> tuple[Word, ...]:
    """It stays apart if it is a word by itself, as Ὁ is, and makes none with the next."""
    first, whole = words[0], to_greek_letters(capital.text + words[0].text)
    if language.oov_words(whole) > language.oov_words(f"{capital.text} {first.text}"):
        return capital, *words
    confidence = min(capital.confidence or 0, first.confidence or 0)
    box = union((capital.box, first.box))
    return replace(first, text=whole, box=box, confidence=confidence), *words[1:]

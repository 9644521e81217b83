"""Each printed row of a page: the recogniser's posteriors beside the words that the engine read."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from greekglyph.document.geometry import bounds, share_across
from greekglyph.document.page import Box, Line, Word
from greekglyph.imaging.baseline import Baseline
from greekglyph.recognition.page_reading import PageReader
from greekglyph.recognition.posteriors import Posteriors
from greekglyph.text.conventions import plain


class Token(NamedTuple):
    """One of the engine's words, and where it stands in the page's lines."""

    line: int
    place: int
    word: Word


@dataclass(frozen=True)
class Row:
    """`opening` is the line, and the place in it, for words read where the engine has none."""

    posteriors: Posteriors
    tokens: tuple[Token, ...]
    opening: tuple[int, int] | None = None

    @cached_property
    def engine_text(self) -> str:
        return " ".join(filter(None, (plain(token.word.text) for token in self.tokens)))

    @cached_property
    def agreement(self) -> float:
        return Levenshtein.normalized_similarity(self.engine_text, self.posteriors.text)

    @property
    def baseline(self) -> Baseline:
        return self.posteriors.line_image.baseline


def line_rows(lines: Sequence[Line], reader: PageReader) -> dict[int, Row]:
    """A row for each line that can be found on the image, by the line's index."""
    rows = {}
    for number, reading in reader.read_given(lines).items():
        words = enumerate(placed_words(lines[number]))
        tokens = tuple(Token(number, place, word) for place, word in words)
        rows[number] = Row(reading.posteriors, tokens, (number, 0))
    return rows


def placed_words(line: Line) -> tuple[Word, ...]:
    """The line's words, with a guess for each box that is missing or does not lie on the line."""
    outer = bounds(line.outline)
    if outer is None or not line.words:
        return line.words
    if all(word.box and _touches(word.box, outer) for word in line.words):
        return line.words
    guesses = share_across(outer, [word.text for word in line.words])
    return tuple(
        word if word.box and (word.earlier or _touches(word.box, outer)) else replace(word, box=box)
        for word, box in zip(line.words, guesses, strict=True)
    )


def _touches(box: Box, outer: Box) -> bool:
    return box.x1 > box.x0 and box.y1 >= outer.y0 and box.y0 <= outer.y1

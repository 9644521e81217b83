"""Each printed row of a page: the recogniser's posteriors beside the words that the engine read."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from greekglyph.document.geometry import bounds, share_across
from greekglyph.document.page import Box, Line, Word
from greekglyph.imaging.blobs import Blobs, find_blobs
from greekglyph.imaging.load import PageInk
from greekglyph.layout.baselines import find_baselines
from greekglyph.recognition.posteriors import Posteriors, Recogniser, best_posteriors
from greekglyph.system.cores import in_threads
from greekglyph.text.alphabet import Alphabet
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

    @cached_property
    def blobs(self) -> Blobs:
        return find_blobs(self.posteriors.line_image.image)


def line_rows(
    lines: Sequence[Line],
    page: PageInk,
    recogniser: Recogniser,
    alphabet: Alphabet,
    threads: int = 1,
) -> dict[int, Row]:
    """A row for each line that can be found on the image, by the line's index."""
    baselines = find_baselines(lines, page)

    def read(number: int) -> Row:
        words = placed_words(lines[number])
        tokens = tuple(Token(number, place, word) for place, word in enumerate(words))
        expected = " ".join(plain(word.text) for word in words)
        posteriors = best_posteriors(page.ink, baselines[number], recogniser, alphabet, expected)
        return Row(posteriors, tokens, (number, 0))

    found = [number for number in range(len(lines)) if baselines[number]]
    return dict(zip(found, in_threads(read, found, threads), strict=True))


def placed_words(line: Line) -> tuple[Word, ...]:
    """The line's words, with a guess for each box that is missing or does not lie on the line."""
    outer = bounds(line.outline)
    if outer is None or not line.words:
        return line.words
    guesses = share_across(outer, [word.text for word in line.words])
    return tuple(
        word if word.box and (word.earlier or _touches(word.box, outer)) else replace(word, box=box)
        for word, box in zip(line.words, guesses, strict=True)
    )


def _touches(box: Box, outer: Box) -> bool:
    return box.x1 > box.x0 and box.y1 >= outer.y0 and box.y0 <= outer.y1

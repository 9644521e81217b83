"""Cutting a row into spans at the spaces on which engine and image agree."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from rapidfuzz.distance import Levenshtein

from greekglyph.correction.rows import Row, Token
from greekglyph.recognition.word_spans import WordSpan, span_fields
from greekglyph.text.alphabet import BLANK, SPACE, Alphabet
from greekglyph.text.conventions import plain


@dataclass(slots=True, eq=False)
class Span(WordSpan):
    """A stretch of a row with the engine's words there, whose plain text is `engine`."""

    row: Row
    tokens: tuple[Token, ...]
    engine: str
    edition: str = ""
    """What a digital edition has here, without the stops around it."""


def cut_spans(rows: Sequence[Row], alphabet: Alphabet) -> list[Span]:
    """The spans of rows that follow one another in reading order."""
    texts = ["", *(row.posteriors.text for row in rows), ""]
    return [
        span
        for above, row, below in zip(texts, rows, texts[2:], strict=False)
        for span in _cut(row, (above, below), alphabet)
    ]


def _cut(row: Row, around: tuple[str, str], alphabet: Alphabet) -> Iterator[Span]:
    words = [plain(token.word.text).replace(" ", "") for token in row.tokens]
    shared = _shared_spaces(row.posteriors.labels.tolist(), words, alphabet)
    spans = span_fields(row.posteriors, list(shared), around, alphabet)
    for own, (start, stop) in zip(spans, pairwise([0, *shared.values(), len(words)]), strict=True):
        engine = " ".join(filter(None, words[start:stop]))
        yield Span(*own, row, row.tokens[start:stop], engine)  # type: ignore[call-arg]


def _shared_spaces(ours: list[int], words: Sequence[str], alphabet: Alphabet) -> dict[int, int]:
    """For each space among our labels that the engine has too, the number of its words before."""
    if not words:
        return dict.fromkeys(np.flatnonzero(np.equal(ours, SPACE))[1:-1].tolist(), 0)
    theirs = alphabet.encode_all(words)
    theirs[ends := np.flatnonzero(theirs == BLANK)] = SPACE
    words_before = dict(zip(ends.tolist(), range(1, len(words) + 1), strict=True))
    blocks = Levenshtein.opcodes(ours[1:-1], theirs[:-1].tolist()).as_list()
    return {
        start + 1 + at - their_start: words_before[at]
        for tag, start, _, their_start, their_stop in blocks
        if tag == "equal"
        for at in range(their_start, their_stop)
        if at in words_before
    }

"""Cutting a row into spans at the spaces on which engine and image agree."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from rapidfuzz.distance import Levenshtein

from greekglyph.correction.rows import Row, Token
from greekglyph.imaging.blobs import Blobs
from greekglyph.recognition.ctc import Probabilities
from greekglyph.recognition.posteriors import Posteriors
from greekglyph.text.alphabet import SPACE, Alphabet
from greekglyph.text.conventions import plain
from greekglyph.text.hyphenation import is_split


@dataclass(frozen=True)
class Span:
    """Usually one word. It runs from the step of the space before it to that of the one after.

    `before` and `after` are the neighbouring words as the image shows them. `before` ends with a
    space unless it is the first half of a word split between two lines.
    """

    row: Row
    tokens: tuple[Token, ...]
    first: int
    last: int
    seen: str
    engine: str
    before: str
    after: str
    ends_line: bool
    edition: str = ""
    """What a digital edition has here, without the stops around it."""

    @property
    def posteriors(self) -> Posteriors:
        return self.row.posteriors

    @property
    def steps(self) -> Probabilities:
        return self.posteriors.steps[self.first : self.last + 1]

    @property
    def blobs(self) -> Blobs:
        columns, raised = self.row.blobs
        left, right = self.posteriors.column(self.first), self.posteriors.column(self.last)
        inside = (left < columns) & (columns < right)
        return Blobs(columns[inside], raised[inside])


def cut_spans(rows: Sequence[Row], alphabet: Alphabet) -> list[Span]:
    """The spans of rows that follow one another in reading order."""
    texts = ["", *(row.posteriors.text for row in rows), ""]
    return [
        span
        for above, row, below in zip(texts, rows, texts[2:], strict=False)
        for span in _cut(row, above.rpartition(" ")[2], below.partition(" ")[0], alphabet)
    ]


def _cut(row: Row, above: str, below: str, alphabet: Alphabet) -> list[Span]:
    posteriors = row.posteriors
    ours, places = posteriors.labels.tolist(), posteriors.places.tolist()
    if len(ours) == 1:
        ours, places = [SPACE, SPACE], [0, 0]
    places[-1] = len(posteriors.steps) - 1
    words = [plain(token.word.text).replace(" ", "") for token in row.tokens]
    theirs: list[int] = [SPACE]
    words_before = {}
    for number, word in enumerate(words, 1):
        theirs += [*alphabet.encode(word).tolist(), SPACE]
        words_before[len(theirs) - 1] = number
    if words:
        shared = [
            (i + 1, words_before[j + 1])
            for block in Levenshtein.opcodes(ours[1:-1], theirs[1:-1])
            if block.tag == "equal"
            for i, j in enumerate(range(block.dest_start, block.dest_end), block.src_start)
            if ours[i + 1] == SPACE
        ]
    else:
        shared = [(int(i), 0) for i in np.flatnonzero(posteriors.labels == SPACE)[1:-1]]
    anchors = [(0, 0), *shared, (len(ours) - 1, len(words))]
    seen = [alphabet.decode(ours[a + 1 : b]) for (a, _), (b, _) in pairwise(anchors)]
    befores = [above[:-1] if is_split(above) else f"{above} "]
    befores += [f"{text.rpartition(' ')[2]} " for text in seen]
    afters = [*(text.partition(" ")[0] for text in seen[1:]), below]
    return [
        Span(
            row,
            row.tokens[start:stop],
            places[a],
            places[b],
            seen[k],
            " ".join(filter(None, words[start:stop])),
            befores[k],
            afters[k],
            ends_line=k == len(seen) - 1,
        )
        for k, ((a, start), (b, stop)) in enumerate(pairwise(anchors))
    ]

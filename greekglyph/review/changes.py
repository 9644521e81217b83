"""What correction changed in a line."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from greekglyph.document.page import Line, Word
from greekglyph.text.alignment import align
from greekglyph.text.conventions import to_greek_letters
from greekglyph.text.unicode import fold

REACH = 3
"""Words on each side that may have come from the same word of the engine's."""

Kind = tuple[str, str]
"""A grapheme of the engine's and the one that replaced it, with "" for none."""


class Change(NamedTuple):
    """The line's words from `start` to `stop`, before and after a correction or a replacement."""

    start: int
    stop: int
    before: str
    after: str

    @property
    def kinds(self) -> list[Kind]:
        pairs = align(self.before, self.after)
        return list(dict.fromkeys(pair for pair in pairs if pair[0] != pair[1]))

    @property
    def is_either_or(self) -> bool:
        """Whether to reject the change is to vouch for the engine's reading: the two differ in
        one way only, and the engine's has no Latin letter in a Greek word."""
        return len(self.kinds) == 1 and to_greek_letters(self.before) == self.before


def changes_in(line: Line) -> Iterator[Change]:
    """Words that were split, or that traded letters, make one change.

    A file keeps the engine's reading on one part of a split word only. Putting that back without
    removing the other parts would double their letters.
    """
    words, done = line.words, 0
    for at, word in enumerate(words):
        if at < done or not word.earlier:
            continue
        start, stop = _extent(words, at, done)
        done = stop
        yield Change(start, stop, *_texts(words[start:stop]))


def _extent(words: Sequence[Word], at: int, first: int) -> tuple[int, int]:
    """The shortest run around a word that best explains the engine's letters."""
    near = range(max(first, at - REACH), min(len(words), at + REACH + 1))
    apart = {i: _distance(words[i : i + 1]) if words[i].earlier else 0 for i in near}

    def loss(run: range) -> tuple[int, int]:
        return _distance(words[run.start : run.stop]) - sum(apart[i] for i in run), len(run)

    runs = (range(a, b + 1) for a in near for b in near if a <= at <= b)
    best = min(runs, key=loss)
    return best.start, best.stop


def _texts(words: Sequence[Word]) -> tuple[str, str]:
    return " ".join(w.earlier for w in words if w.earlier), " ".join(w.text for w in words)


def _distance(words: Sequence[Word]) -> int:
    before, after = (fold(text).replace(" ", "") for text in _texts(words))
    return Levenshtein.distance(before, after)

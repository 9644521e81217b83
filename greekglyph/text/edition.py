"""Finding a printed line in a digital edition, which has other line breaks, stops and readings.

Both are reduced to their bare letters. Each run of `RUN` letters in the line votes for the places
where the edition has it, and the line is aligned with the edition at the winning place.
"""

from collections.abc import Iterable, Sequence

import numpy as np
import regex
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

from greekglyph.text.beta_code import from_beta_code, is_beta_code
from greekglyph.text.conventions import plain
from greekglyph.text.hyphenation import running_text
from greekglyph.text.spelling import headword
from greekglyph.text.unicode import split_marks

RUN, COMMONEST = 6, 40
"""A run of letters that the edition has more often than this does not vote."""
TELLING, NEAR = 18, 400
"""Letters: a shorter line is only sought this near to the line before it."""
MOST_FAULTS, SLACK = 0.25, 6
"""The share of a line's letters that may differ; by how many letters its ends may move."""

_LETTER = regex.compile(r"(?=\p{Greek})[\p{Ll}\p{Lu}\p{Lt}]")
_NOT_WORDING = regex.compile(r"[^\p{L}\p{M} ]|[ʹʼ]")


class Edition:
    def __init__(self, texts: Iterable[str]) -> None:
        greek = (from_beta_code(text) if is_beta_code(text) else text for text in texts)
        words = running_text(line.strip() for text in greek for line in text.splitlines()).split()
        spelt = {word: plain(word) for word in set(words)}
        self.text = " ".join(map(spelt.__getitem__, words))
        self._bare, self._places = _bare_letters(self.text)
        runs = _runs(self._bare)
        self._order = np.argsort(runs, kind="stable")
        self._sorted = runs[self._order]

    def __len__(self) -> int:
        return len(self._bare)

    def find(self, words: Sequence[str], after: int | None) -> tuple[list[str], int | None]:
        """The edition's text for each of a line's words, empty if the line is not found; and the
        place where the line ends, to be given as `after` for the next."""
        bare = [_bare_letters(word)[0] for word in words]
        line = "".join(bare)
        start = self._start(line, after)
        if start is None:
            return [""] * len(words), after
        start = max(0, start - SLACK)
        window = self._bare[start : start + len(line) + 2 * SLACK]
        # Where each letter of the line falls in the window, if the two are the same there.
        fall = np.full(len(line), -1)
        for a, b, size in Levenshtein.opcodes(line, window).as_matching_blocks():
            fall[a : a + size] = range(b, b + size) if size > 1 else -1
        same = np.flatnonzero(fall >= 0)
        if len(same) < (1 - MOST_FAULTS) * len(line):
            return [""] * len(words), after
        cuts = np.cumsum([0, *map(len, bare)])
        nearest = same[np.minimum(np.searchsorted(same, cuts), len(same) - 1)]
        rough = np.maximum.accumulate(start + fall[nearest] + cuts - nearest).clip(0, len(self))
        edges = [self._at_space(int(edge), at in (0, len(words))) for at, edge in enumerate(rough)]
        found = [
            self.text[self._places[a] : self._places[b - 1] + 1] if own and a < b else ""
            for own, a, b in zip(bare, edges, edges[1:], strict=False)
        ]
        return found, edges[-1]

    def _at_space(self, edge: int, may_split: bool) -> int:
        """The nearest beginning of a word. At a line's end a word may be split."""
        for near in () if may_split else (edge, edge - 1, edge + 1, edge - 2, edge + 2):
            if 0 < near < len(self) and self._places[near] > self._places[near - 1] + 1:
                return near
        return edge

    def _start(self, line: str, after: int | None) -> int | None:
        runs = _runs(line)
        lows, highs = (self._sorted.searchsorted(runs, side) for side in ("left", "right"))  # type: ignore[call-overload]
        votes = [
            self._order[low:high] - offset
            for offset, (low, high) in enumerate(zip(lows, highs, strict=True))
            if high - low <= COMMONEST
        ]
        starts = np.sort(np.concatenate([np.zeros(0, int), *votes]))
        is_near = np.abs(starts - (-2 * NEAR if after is None else after)) < NEAR
        support = np.searchsorted(starts, starts + SLACK) - np.arange(len(starts)) + 0.5 * is_near
        support *= is_near | (len(line) >= TELLING)
        return int(starts[support.argmax()]) if support.max(initial=0) > 1 else None


def same_wording(one: str, other: str) -> bool:
    """Whether two texts differ at most in stops, capitals, the grave, and σ for ς."""
    return _wording(one) == _wording(other)


def _wording(text: str) -> list[str]:
    return headword(_NOT_WORDING.sub("", text)).replace("ς", "σ").split()


def _bare_letters(text: str) -> tuple[str, NDArray[np.intp]]:
    """The Greek letters without marks or capitals, and where in the text each stands."""
    table = {ord(c): _bare(c) if _LETTER.match(c) else " " for c in set(text)}
    bare = text.translate(table)
    codes = np.frombuffer(bare.encode("utf-32-le"), np.uint32)
    return bare.replace(" ", ""), np.flatnonzero(codes != ord(" "))


def _bare(letter: str) -> str:
    return split_marks(letter)[0].lower().replace("ς", "σ")


def _runs(bare: str) -> NDArray[np.int64]:
    codes = np.frombuffer(bare.encode("utf-32-le"), np.uint32).astype(np.int64) & 127
    count = max(0, len(codes) - RUN + 1)
    return sum((codes[k : k + count] << 7 * k for k in range(RUN)), np.zeros(count, np.int64))

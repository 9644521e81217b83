"""Finding a printed line in a digital edition, which has other line breaks, stops and readings.

Both are reduced to their bare letters. Each run of `RUN` letters in the line votes for the places
where the edition has it, and the line is aligned with the edition at the winning place.
"""

from collections.abc import Iterable, Sequence
from itertools import compress, pairwise

import numpy as np
import regex
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

from greekglyph.text.speakers import possible_labels
from greekglyph.text.spelling import faults, headword
from greekglyph.text.unicode import split_marks

RUN, COMMONEST = 6, 40
"""A run of letters that the edition has more often than this does not vote."""
TELLING, NEAR = 18, 400
"""Letters: a shorter line is only sought this near to the line before it."""
MOST_FAULTS, SLACK = 0.25, 6
"""The share of a line's letters that may differ; by how many letters its ends may move."""
SAME_NAME = 0.6
"""A word that looks like a speaker's label is text if the edition's word there is this like it."""

_LETTER = regex.compile(r"(?=\p{Greek})[\p{Ll}\p{Lu}\p{Lt}]")
_LINE_END_IN_LETTERS = regex.compile(r"\p{L}\n\p{L}")
_PIECES = regex.compile(r" |(?<=[.:])(?=\p{L})")
_NOT_WORDING = regex.compile(r"[^\p{L}\p{M} ]|[ʹʼ]")


class Edition:
    def __init__(self, texts: Iterable[str]) -> None:
        from greekglyph.text.edition_notation import EditionText  # few runs have an edition

        source = EditionText.of(texts)
        self.text, self._speakers = source.text, source.speakers
        self._is_deleted = np.zeros(len(self.text), bool)
        for start, stop in source.deleted:
            self._is_deleted[start:stop] = True
        self._bare, self._places = _bare_letters(self.text)
        runs = _runs(self._bare)
        self._order = np.argsort(runs, kind="stable")
        self._sorted = runs[self._order]

    def __len__(self) -> int:
        return len(self._bare)

    def find(self, words: Sequence[str], after: int | None) -> tuple[list[str], int | None]:
        """The edition's text for each of a line's words, empty if the line is not found or the word
        is a speaker's label; and the place where the line ends, to be given as `after` next."""
        # A label may have run into the word after it, which is then left out with it.
        pieces = [(at, piece) for at, word in enumerate(words) for piece in _PIECES.split(word)]
        labels = self._labels([piece for _, piece in pieces], after)
        bare = [""] * len(words)
        for number, (at, piece) in enumerate(pieces):
            bare[at] += "" if number in labels else _bare_letters(piece)[0]
        edges = self._edges(bare, after)
        if not edges:
            return [""] * len(words), after
        labelled = {pieces[number][0] for number in labels}
        found = [
            self._nearest_to(words[at], a, b) if bare[at] and a < b and at not in labelled else ""
            for at, (a, b) in enumerate(pairwise(edges))
        ]
        return found, edges[-1]

    def _labels(self, words: Sequence[str], after: int | None) -> set[int]:
        """Of the words that look like labels, those that the edition does not have in its text."""
        possible = possible_labels(words, self._speakers)
        if not possible:
            return set()
        bare = [_bare_letters(word)[0] for word in words]
        rest = ["" if at in possible else own for at, own in enumerate(bare)]
        if any(rest):
            edges = self._edges(bare, after)
        elif len("".join(bare)) < TELLING:
            # A name on a line of its own would be found wherever that person is spoken of.
            lengths = np.cumsum([0, *map(len, bare)])
            edges = [] if after is None else (after + lengths).clip(0, len(self)).tolist()
        else:
            return set()
        return {at for at in possible if not edges or not self._has(bare[at], *edges[at : at + 2])}

    def _has(self, bare: str, start: int, stop: int) -> bool:
        """Whether a word like this one begins at the `start`."""
        likeness = Levenshtein.normalized_similarity(bare, self._bare[start:stop])
        return likeness >= SAME_NAME and (start == 0 or self._begins_word(start))

    def _nearest_to(self, word: str, start: int, stop: int) -> str:
        """The text between two letters. Where the edition leaves a choice, the printed `word`
        makes it: whether deleted text is there, and whether the end of a line parts two words."""
        first, last = self._places[start], self._places[stop - 1] + 1
        forms = [self.text[first:last]]
        if self._is_deleted[first:last].any():
            forms.append("".join(compress(forms[0], ~self._is_deleted[first:last])))
        joined = [one for form in forms if (one := _as_one_word(form))]
        forms = [" ".join(form.split()) for form in forms + joined]
        return min(forms, key=lambda form: Levenshtein.distance(_wording(form), _wording(word)))

    def _edges(self, bare: Sequence[str], after: int | None) -> list[int]:
        """The letter at which each word begins, and that after the last; none if not found."""
        line = "".join(bare)
        start = self._start(line, after)
        if start is None:
            return []
        start, window = self._window(line, start)
        # Where each letter of the line falls in the window, if the two are the same there.
        fall = np.full(len(line), -1)
        for a, b, size in Levenshtein.opcodes(line, window).as_matching_blocks():
            fall[a : a + size] = range(b, b + size) if size > 1 else -1
        same = np.flatnonzero(fall >= 0)
        if len(same) < (1 - MOST_FAULTS) * len(line):
            return []
        cuts = np.cumsum([0, *map(len, bare)])
        nearest = same[np.minimum(np.searchsorted(same, cuts), len(same) - 1)]
        rough = np.maximum.accumulate(start + fall[nearest] + cuts - nearest).clip(0, len(self))
        return [self._at_space(int(edge), at in (0, len(bare))) for at, edge in enumerate(rough)]

    def _window(self, line: str, near: int) -> tuple[int, str]:
        """The stretch of letters that is most like the line, and where it starts.

        Letters to spare at either end could draw the line's first or last word into its neighbour.
        """
        last = near + len(line) + SLACK

        def distance(start: int, stop: int) -> int:
            return Levenshtein.distance(line, self._bare[start:stop])

        starts = range(max(0, near - SLACK), max(0, near + SLACK) + 1)
        start = min(starts, key=lambda start: distance(start, last))
        stop = min(range(last, last - 2 * SLACK - 1, -1), key=lambda stop: distance(start, stop))
        return start, self._bare[start:stop]

    def _at_space(self, edge: int, may_split: bool) -> int:
        """The nearest beginning of a word. At a line's end a word may be split."""
        for near in () if may_split else (edge, edge - 1, edge + 1, edge - 2, edge + 2):
            if self._begins_word(near):
                return near
        return edge

    def _begins_word(self, letter: int) -> bool:
        return 0 < letter < len(self) and self._places[letter] > self._places[letter - 1] + 1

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


def _wording(text: str) -> str:
    return " ".join(headword(_NOT_WORDING.sub("", text)).replace("ς", "σ").split())


def _as_one_word(text: str) -> str:
    """Text that runs over the end of a line, joined if it can be a word or a part of one."""
    if not _LINE_END_IN_LETTERS.search(text):
        return ""
    joined = text.replace("ς\n", "σ").replace("\n", "")
    is_misspelt = all(faults(f"{joined}-", starts) for starts in (True, False))
    return "" if is_misspelt else joined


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

"""The graphemes that a model can read, and their numbers."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from greekglyph.system.kernels import Counts
from greekglyph.text.unicode import ALIKE, graphemes, split_marks

BLANK, SPACE, UNKNOWN = 0, 1, 2
RESERVED = ("", " ", "\ufffd")
LABEL_BITS = 10
"""An alphabet has at most two to this power graphemes, so that n-grams pack into integers."""

Labels = Counts


@dataclass(frozen=True)
class Alphabet:
    """Folded graphemes, numbered from the three reserved ones: no glyph, space and unknown."""

    letters: tuple[str, ...] = RESERVED

    def __len__(self) -> int:
        return len(self.letters)

    @cached_property
    def number(self) -> dict[str, int]:
        return {letter: number for number, letter in enumerate(self.letters)}

    def encode(self, text: str) -> Labels:
        # Nearly all text is precomposed, and finding clusters would take most of the time.
        if self.has_each_of(text):
            return np.fromiter(map(self.number.__getitem__, text), np.int32, len(text))
        return np.array([self.number.get(g, UNKNOWN) for g in graphemes(text)], np.int32)

    def encode_all(self, texts: Sequence[str]) -> Labels:
        """Several texts for one call of a kernel: end to end, with a blank after each."""
        if self.has_each_of("".join(texts)):
            codes = "\0".join([*texts, ""]).encode("utf-32-le")
            return self._by_code.take(np.frombuffer(codes, "<u4"))
        if half := len(texts) // 2:  # so that one strange text does not slow the others
            return np.concatenate([self.encode_all(texts[:half]), self.encode_all(texts[half:])])
        return np.append(self.encode(texts[0]), np.int32(BLANK))

    def has_each_of(self, text: str) -> bool:
        """Whether each character of the text is by itself a grapheme of the alphabet."""
        return self._stranger.search(text) is None

    @cached_property
    def _stranger(self) -> re.Pattern[str]:
        return re.compile(f"[^{re.escape(''.join(self._single))}]")

    @cached_property
    def _by_code(self) -> Labels:
        labels = np.full(ord(max(self._single)) + 1, BLANK, np.int32)
        labels[list(map(ord, self._single))] = [self.number[letter] for letter in self._single]
        return labels

    @cached_property
    def _single(self) -> list[str]:
        """The graphemes that are one character, which joins no other."""
        letters = (each for each in self.letters if len(each) == 1 and each != "\0")
        return [each for each in letters if len(graphemes(f"a{each}")) == 2]

    def decode(self, labels: Iterable[int]) -> str:
        return "".join([self.letters[label] for label in labels])

    def extended(self, letters: Iterable[str]) -> "Alphabet":
        """With any new letters at the end, so that the old ones keep their numbers."""
        new = tuple(sorted(set(letters) - set(self.letters)))
        return Alphabet((self.letters + new)[: 1 << LABEL_BITS])

    @cached_property
    def twins(self) -> NDArray[np.intp]:
        """Two rows of numbers: each grapheme that prints like another, and that other."""
        pairs = [(self.number.get(a), self.number.get(b)) for a, b in ALIKE.items()]
        both_ways = [p for a, b in pairs if a and b for p in ((a, b), (b, a))]
        return np.array(both_ways, np.intp).reshape(-1, 2).T

    def kin(self, grapheme: str) -> list[str]:
        """The graphemes with the same letter, whatever their marks."""
        return self._by_letter.get(split_marks(grapheme)[0], [])

    @cached_property
    def _by_letter(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for grapheme in filter(str.isalpha, self.letters):
            found.setdefault(split_marks(grapheme)[0], []).append(grapheme)
        return found

    def factors(self) -> NDArray[np.float32]:
        """Which parts (columns) make up each grapheme (rows): its letter, each mark, and itself.

        Learning weights per part lets a model read ᾧ after seeing only ω, ὧ and ᾳ.
        """
        columns: dict[tuple[str, str], int] = {}
        cells = []
        for row, letter in enumerate(self.letters):
            base, marks = split_marks(letter)
            # A capital's marks stand to its left, so they look like nothing a small letter has.
            place = "beside" if base.isupper() else "above"
            shape = unicodedata.normalize("NFKC", base)  # a raised digit is still that digit
            parts = [("whole", letter), ("letter", shape), *((place, mark) for mark in marks)]
            parts.append((place, marks.replace("\u0345", "") if base.isalpha() else base))
            cells += [(row, columns.setdefault(part, len(columns))) for part in parts]
        matrix = np.zeros((len(self), len(columns)), np.float32)
        matrix[tuple(np.array(cells).T)] = 1
        return matrix

"""What a model knows of language: n-grams and words, in general and from one book."""

import zlib
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import filterfalse

import numpy as np
import regex
from numpy.typing import NDArray

from greekglyph.text.alphabet import Alphabet
from greekglyph.text.hyphenation import running_text as running_text
from greekglyph.text.ngrams import NGrams, Tables, count_ngrams
from greekglyph.text.spelling import headword, stem_of
from greekglyph.text.unicode import REMEMBERED, without_marks

Digests = NDArray[np.uint32]

_SHIFT = 19
"""The bits of a digest that follow the number of its bucket."""
_WORD = regex.compile(r"[\p{L}\p{M}]+(?:,τι\b|’)?")


def words_in(text: str) -> list[str]:
    return [word] if (word := text.rstrip(" .,·;")).isalpha() else _WORD.findall(text)


def digests(texts: Iterable[str], stems: bool = False) -> Digests:
    """A word list in four bytes a word: enough to tell whether a word is in it.

    With `stems` it also tells whether a word's stem is. Capitals are printed without marks, so
    they are listed apart, by `digests_in_capitals`.
    """
    words = {headword(word) for text in texts for word in words_in(text)}
    if stems:
        words |= {stem for word in words if (stem := stem_of(word))}
    return np.unique(np.array([_digest(word) for word in words], np.uint32))


def digests_in_capitals(texts: Iterable[str]) -> Digests:
    words = {word for text in texts for word in words_in(text)}
    return np.unique(np.array([_digest(without_marks(w).upper()) for w in words], np.uint32))


def _digest(entry: str) -> int:
    return zlib.crc32(entry.encode("utf-8", "replace"))


@dataclass(frozen=True)
class Language:
    general: NGrams = field(default_factory=NGrams)
    words: Digests = field(default_factory=lambda: np.zeros(0, np.uint32))
    own: NGrams = field(default_factory=NGrams)

    @cached_property
    def tables(self) -> Tables:
        return self.general.table, self.own.table

    def knows(self, word: str) -> bool:
        return self._lists(headword(word)) or (word.isupper() and self._lists(word))

    def has_stem_of(self, word: str) -> bool:
        """Whether the word may be an inflection of a known one."""
        stem = stem_of(headword(word))
        return bool(stem) and self._lists(stem)

    def unknown(self, text: str) -> tuple[str, ...]:
        """The words of the text that are in no word list."""
        if (words := self._remembered.get(text)) is None:
            if len(self._remembered) >= REMEMBERED:
                self._remembered.clear()
            words = self._remembered[text] = tuple(filterfalse(self.knows, words_in(text)))
        return words

    @cached_property
    def _remembered(self) -> dict[str, tuple[str, ...]]:
        return {}

    def oov_words(self, text: str) -> int:
        return len(self.unknown(text))

    def known_share(self, text: str) -> float:
        """Of the letters in words of three letters or more, the share in known words."""
        words = [word for word in words_in(text) if len(word) > 2]
        return sum(len(w) for w in words if self.knows(w)) / max(1, sum(map(len, words)))

    def _lists(self, entry: str) -> bool:
        digest, words, starts = _digest(entry), self.words.data, self._buckets
        at = bisect_left(words, digest, starts[digest >> _SHIFT], starts[(digest >> _SHIFT) + 1])
        return at < len(words) and words[at] == digest

    @cached_property
    def _buckets(self) -> list[int]:
        """Where the digests with each value of the leading bits begin, which shortens a search."""
        firsts = np.arange(0, 1 << 32, 1 << _SHIFT, dtype=np.uint32)
        return [*self.words.searchsorted(firsts).tolist(), len(self.words)]

    def with_book(self, texts: Sequence[str], alphabet: Alphabet) -> "Language":
        """With these folded texts as the book's own, and their words added to the known ones."""
        own = count_ngrams(alphabet.encode(f" {text} ") for text in texts)
        words = np.union1d(digests(texts), digests_in_capitals(texts))
        return replace(self, own=own, words=np.union1d(self.words, words))

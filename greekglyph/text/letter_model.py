"""A language model of bare letters, for manuscripts.

Scribes and their transcribers differ from print, and from each other, in marks, capitals, final
sigma and punctuation. They agree on the letters. So this model sees only the 24 letters and the
space, and can afford a longer history than the model of graphemes has.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cache

import numpy as np

from greekglyph.system.kernels import compiled
from greekglyph.text.alphabet import BLANK, RESERVED, SPACE, Alphabet, Labels
from greekglyph.text.ngrams import History, NGrams, Tables, count_ngrams, probability_in
from greekglyph.text.unicode import split_marks

ORDER, BITS = 7, 5
OWN_SHARE = 0.25
"""The weight of a manuscript's own n-grams against the general ones."""
LETTERS = "αβγδεζηθικλμνξοπρστυφχψω"
FOREIGN = len(RESERVED) + len(LETTERS)
"""The label of every other letter and of every digit."""
NO_LETTER = BLANK
"""That of punctuation, which the model does not see."""

_HISTORY = (1 << BITS * (ORDER - 1)) - 1


@dataclass(frozen=True)
class LetterModel:
    general: NGrams = field(default_factory=NGrams)
    own: NGrams = field(default_factory=NGrams)

    @property
    def tables(self) -> Tables:
        return self.general.table, self.own.table

    def with_book(self, texts: Iterable[str], alphabet: Alphabet) -> "LetterModel":
        return replace(self, own=count_letters(texts, alphabet))


def count_letters(texts: Iterable[str], alphabet: Alphabet, at_least: int = 1) -> NGrams:
    bare = bare_labels(alphabet)
    runs = (without_signs(bare[alphabet.encode(text)]) for text in texts)
    return count_ngrams(runs, at_least, ORDER, BITS)


@cache
def bare_labels(alphabet: Alphabet) -> Labels:
    """This model's label for each grapheme of the alphabet."""
    return np.array([_bare_label(grapheme) for grapheme in alphabet.letters], np.int32)


def _bare_label(grapheme: str) -> int:
    base = split_marks(grapheme)[0].lower().replace("ς", "σ")
    if base == " ":
        return SPACE
    if base and base in LETTERS:
        return len(RESERVED) + LETTERS.index(base)
    return FOREIGN if base.isalnum() and base != "ʹ" else NO_LETTER


def without_signs(labels: Labels) -> Labels:
    labels = labels[labels != NO_LETTER]
    return labels[(labels != SPACE) | (np.diff(labels, prepend=BLANK) != 0)]


@compiled(forceinline=True)
def is_unseen(history: History, letter: np.int64) -> bool:
    """The model sees no punctuation, and no space after a space."""
    return letter == NO_LETTER or letter == SPACE == history & (1 << BITS) - 1


@compiled()
def after_letter(history: History, letter: np.int64) -> History:
    return history if is_unseen(history, letter) else (history << BITS | letter) & _HISTORY


@compiled()
def log_letter(tables: Tables, history: History, letter: np.int64) -> float:
    order, bits = np.int64(ORDER), np.int64(BITS)
    general = probability_in(tables[0], history, letter, order, bits)
    if len(tables[1][0]) == 1:
        return np.log(general)
    own = probability_in(tables[1], history, letter, order, bits)
    return np.log(general + OWN_SHARE * (own - general))

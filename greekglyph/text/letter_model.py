"""A language model of bare letters, for manuscripts.

Scribes and their transcribers differ from print, and from each other, in marks, capitals, final
sigma and punctuation. They agree on the letters. So this model sees only the 24 letters and the
space, and can afford a longer history than the model of graphemes has.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cache

import numpy as np

from greekglyph.system.kernels import inlined
from greekglyph.text.alphabet import BLANK, RESERVED, SPACE, Alphabet, Labels
from greekglyph.text.ngrams import History, NGrams, Tables, count_ngrams, log_mixture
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


@inlined
def is_unseen(history: History, letter: int) -> bool:
    """The model sees no punctuation, and no space after a space."""
    return letter == NO_LETTER or letter == SPACE == history & (1 << BITS) - 1


@inlined
def after_letter(history: History, letter: int) -> History:
    return history if is_unseen(history, letter) else (history << BITS | letter) & _HISTORY


@inlined
def log_letter(tables: Tables, history: History, letter: int) -> float:
    return log_mixture(tables, history, letter, ORDER, BITS, OWN_SHARE)

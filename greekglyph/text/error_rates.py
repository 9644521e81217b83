"""Character and word error rates over many lines."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from greekglyph.text.alignment import Kind, align, kinds_of_error


class Confusion(NamedTuple):
    """One grapheme read as another; "" stands for one that was lost or made up."""

    truth: str
    read: str
    times: int


@dataclass(frozen=True, slots=True)
class ErrorRates:
    """Edit distances from the truth. A character is a grapheme cluster: a letter with its marks.

    An error counts under each of the `kinds` that it gets wrong. `confusions` has the commonest
    first.
    """

    characters: int
    character_errors: int
    words: int
    word_errors: int
    kinds: Mapping[Kind, int]
    confusions: tuple[Confusion, ...] = field(repr=False)

    @property
    def cer(self) -> float:
        """The character error rate, as a fraction."""
        return self.character_errors / max(self.characters, 1)

    @property
    def wer(self) -> float:
        """The word error rate, as a fraction."""
        return self.word_errors / max(self.words, 1)


def error_rates(lines: Iterable[tuple[str, str]]) -> ErrorRates:
    """Sum the errors over pairs of a transcription and its reading, compared as they are spelt."""
    characters = words = word_errors = 0
    errors: Counter[tuple[str, str]] = Counter()
    for truth, read in lines:
        pairs = align(truth, read)
        characters += sum(1 for expected, _ in pairs if expected)
        errors.update(pair for pair in pairs if pair[0] != pair[1])
        words += len(truth.split())
        word_errors += Levenshtein.distance(truth.split(), read.split())
    kinds = dict.fromkeys(Kind, 0)
    for pair, times in errors.items():
        for kind in kinds_of_error(*pair):
            kinds[kind] += times
    confusions = tuple(Confusion(*pair, times) for pair, times in errors.most_common())
    return ErrorRates(characters, errors.total(), words, word_errors, kinds, confusions)

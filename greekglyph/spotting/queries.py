"""What is sought: letters that may each be one of several, and how strictly they must match."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from greekglyph.errors import GreekglyphError
from greekglyph.spotting.letters import MARK, SPACE, bare_word, key_of, parts_of
from greekglyph.text.unicode import GRAVE, split_marks

OTHER_STRESS = 0.9
"""What a grave is worth for an acute: it is the same word, but the exact form comes first."""
OTHER_MARKS = 0.02
OTHER_CASE = 0.004
"""What a letter is worth with other marks, or in the other case: either may be misread."""
LONGEST_QUERY = 100

Letter = Mapping[int, float]
"""The chance of each code point that a letter may be."""


@dataclass(frozen=True)
class Leniency:
    ignore_accents: bool = False
    ignore_case: bool = False
    prefix: bool = False


@dataclass(frozen=True)
class Spelling:
    letters: Sequence[Letter]
    weight: float = 1.0

    def pattern(self, codes: NDArray[np.intp], leniency: Leniency) -> NDArray[np.float32]:
        """For each letter, what each of `codes` is worth in its place, from 0 to 1."""
        seen = codes.tolist()
        bases, capitals, marks = map(np.array, zip(*map(parts_of, seen), strict=True))
        graves = np.array([GRAVE in split_marks(chr(code))[1] for code in seen])
        # Words in capitals are printed without their marks, and are typed so too.
        shouts = all(parts_of(max(letter, key=letter.__getitem__))[1] for letter in self.letters)
        any_marks = leniency.ignore_accents or (leniency.ignore_case and shouts)
        other_marks, other_stress = (1, 1) if any_marks else (OTHER_MARKS, OTHER_STRESS)
        other_case = 1 if leniency.ignore_case else OTHER_CASE
        rows = np.zeros((len(self.letters), len(codes)), np.float32)
        for row, letter in zip(rows, self.letters, strict=True):
            for code, chance in letter.items():
                base, is_capital, own = parts_of(code)
                is_grave = GRAVE in split_marks(chr(code))[1]
                worth = np.where(graves == is_grave, 1, other_stress)
                worth = np.where(marks == own, worth, other_marks)
                if leniency.ignore_case:
                    worth[capitals & (marks == "")] = 1
                worth = worth * np.where(capitals == is_capital, 1, other_case)
                row += chance / max(letter.values()) * worth * (bases == base)
        return rows.clip(0, 1)


@dataclass(frozen=True)
class Query:
    """`keys` say where in an index to look, and the `spellings` judge what is found there."""

    keys: Sequence[str]
    spellings: Sequence[Spelling]


def typed_query(text: str) -> Query:
    word = bare_word(text)
    if not text.strip():
        raise GreekglyphError("the query is empty: type a word")
    if not key_of(word):
        raise GreekglyphError(f"the query {text!r} has no letters")
    if chr(SPACE) in word or len(word) > LONGEST_QUERY:
        raise GreekglyphError(f"the query {text[:LONGEST_QUERY]!r} is more than one word")
    while 2 * chr(MARK) in word:
        word = word.replace(2 * chr(MARK), chr(MARK))
    return Query([key_of(word)], [Spelling([{ord(letter): 1.0} for letter in word])])

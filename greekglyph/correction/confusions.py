"""How an engine errs: the cost of its reading, given what was printed."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

from greekglyph.system.kernels import Reals, SingleRows, kernel
from greekglyph.text.alphabet import BLANK, SPACE, UNKNOWN, Alphabet, Labels
from greekglyph.text.unicode import split_marks

Costs = SingleRows

USUAL_ERROR_RATE = 0.06
"""Costs are scaled to an engine this good; how good one really is, is judged page by page."""
PRIOR_GLYPHS = 40.0
"""The guess about each grapheme counts as much as this many sightings of it."""
PRIOR_ERRORS, PRIOR_SHARE, LIKELIEST = 30, 0.2, 0.7
"""Errors assumed before any is seen; the share that the guess always keeps; the highest odds."""
# The guessed odds of each kind of error, rounded from Tesseract's on the training pages.
ANY_SWAP, SIGN_SWAP, MARK_SWAP, TWIN_SWAP, DEBRIS = 2e-4, 4e-3, 1e-2, 0.1, 2e-3
DROPPED, INVENTED, SPACING = (4e-2, 4e-3), (1e-3, 2e-4), (1e-2, 3e-3)  # sign, letter; lost, added


@dataclass(frozen=True)
class Confusions:
    """Rows of (printed, read, times). The blank stands for a dropped or an invented grapheme."""

    counts: NDArray[np.int32] = field(default_factory=lambda: np.zeros((0, 3), np.int32))

    @classmethod
    def between(cls, pairs: Iterable[tuple[Labels, Labels]]) -> "Confusions":
        tally: Counter[tuple[int, int]] = Counter()
        for printed, read in ((a.tolist(), b.tolist()) for a, b in pairs):
            tally[BLANK, BLANK] += len(printed)
            for block in Levenshtein.opcodes(printed, read):
                was, now = printed[block.src_start : block.src_end], read[block[3] : block[4]]
                tally.update(zip(was or [BLANK] * len(now), now or [BLANK] * len(was), strict=True))
        return cls(np.array([(*k, n) for k, n in sorted(tally.items())], np.int32).reshape(-1, 3))

    def costs(self, alphabet: Alphabet) -> Costs:
        """The log odds against reading each grapheme (row) as each other (column)."""
        seen = np.zeros((len(alphabet), len(alphabet)))
        seen[self.counts[:, 0], self.counts[:, 1]] = self.counts[:, 2]
        right = np.diag(seen).copy()
        np.fill_diagonal(seen, 0)
        rate = (seen.sum() + PRIOR_ERRORS) / (right[BLANK] + PRIOR_ERRORS / USUAL_ERROR_RATE)
        # A good engine's few errors say less about its habits than a poor engine's many.
        weight, guess = min(1.0, rate / USUAL_ERROR_RATE), _guess(alphabet)
        # In place, since fresh memory for so many numbers takes longer than the sums.
        odds = np.add(seen, PRIOR_GLYPHS * guess, out=seen)
        odds /= weight * right[:, None] + PRIOR_GLYPHS
        odds *= max(1.0, rate / USUAL_ERROR_RATE) ** -1
        odds *= 1 - PRIOR_SHARE
        odds += np.multiply(guess, PRIOR_SHARE, out=guess)
        costs = -np.log(odds.clip(max=LIKELIEST, out=odds), out=odds).astype(np.float32)
        np.fill_diagonal(costs, 0)
        return costs


def _guess(alphabet: Alphabet) -> NDArray[np.float64]:
    """Any engine mistakes marks and stops more readily than it mistakes letters."""
    letters = [split_marks(letter)[0] for letter in alphabet.letters]
    bases = np.array([ord(letter or "\0") for letter in letters])
    signs = np.array([not letter.isalnum() for letter in letters])
    odds = np.full((len(alphabet), len(alphabet)), ANY_SWAP)
    odds[np.ix_(signs, signs)] = SIGN_SWAP
    odds[bases[:, None] == bases] = MARK_SWAP
    odds[tuple(alphabet.twins)] = TWIN_SWAP
    odds[:, BLANK] = np.where(signs, *DROPPED)
    odds[BLANK] = np.where(signs, *INVENTED)
    odds[SPACE, BLANK], odds[BLANK, SPACE] = SPACING
    odds[:, UNKNOWN] = DEBRIS
    return odds


def costs_of(
    printed: Sequence[str], read: Sequence[str], alphabet: Alphabet, costs: Costs
) -> Reals:
    """For each printed text, the cheapest way for the engine to turn it into the one read."""
    labels, totals = alphabet.encode_all(read), np.empty(len(printed))
    _cheapest(alphabet.encode_all(printed), labels, costs, np.empty(len(labels)), totals)
    return totals


@kernel
def _cheapest(printed: Labels, all_read: Labels, costs: Costs, row: Reals, totals: Reals) -> None:
    """The edit distance, a `row` at a time."""
    at = start = 0
    for n in range(len(totals)):
        stop = start
        while all_read[stop] != BLANK:
            stop += 1
        read, start = all_read[start:stop], stop + 1
        row[0] = 0
        for j in range(len(read)):
            row[j + 1] = row[j] + costs[BLANK, read[j]]
        while printed[at] != BLANK:
            label = printed[at]
            diagonal, dropped = row[0], costs[label, BLANK]
            row[0] += dropped
            for j in range(len(read)):
                swapped = diagonal + costs[label, read[j]]
                diagonal = row[j + 1]
                row[j + 1] = min(swapped, diagonal + dropped, row[j] + costs[BLANK, read[j]])
            at += 1
        totals[n], at = row[len(read)], at + 1

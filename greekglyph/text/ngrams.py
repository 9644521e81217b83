"""A language model of graphemes: interpolated Kneser-Ney n-grams, packed into integers."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from greekglyph.system.kernels import IntegerRows, Integers, Reals, inlined, kernel
from greekglyph.text.alphabet import BLANK, LABEL_BITS, UNKNOWN, Labels

ORDER = 6
DISCOUNT = 0.85
UNSEEN = 5e-5
"""The chance of a grapheme that the text never had."""
OWN_SHARE = 0.55
"""The weight of a book's own n-grams against the general ones."""

History = int
Table = IntegerRows
"""A hash table. A row has an n-gram's key, or zero, and its two weights as halves of one number."""
Tables = tuple[Table, Table]
"""General n-grams, then a book's own."""

_HISTORY = (1 << LABEL_BITS * (ORDER - 1)) - 1
_UNIT = 2.0**-24
"""Every half-precision number is a whole multiple of this."""
_ROOM = 1.6
"""A table's rows for each n-gram."""


@dataclass(frozen=True)
class NGrams:
    """For each n-gram: its discounted probability, and what it leaves to shorter contexts."""

    keys: Integers = field(default_factory=lambda: np.zeros(0, np.int64))
    weights: NDArray[np.float16] = field(default_factory=lambda: np.zeros((0, 2), np.float16))
    ready_table: Table | None = None
    """Their `table`, if it has been made before."""

    def __reduce__(self) -> tuple:
        """A worker makes its own table, which is the larger part."""
        return NGrams, (self.keys, self.weights)

    @cached_property
    def table(self) -> Table:
        if self.ready_table is not None:
            return self.ready_table
        units = (self.weights.astype(np.float32) / _UNIT).astype(np.int64)
        table = np.zeros((int(_ROOM * len(self.keys)) + 1, 2), np.int64)
        _fill(table, self.keys, units[:, 0] << 32 | units[:, 1])
        return table


def count_ngrams(
    texts: Iterable[Labels], at_least: int = 1, order: int = ORDER, bits: int = LABEL_BITS
) -> NGrams:
    """Learn from separate runs of text, dropping the long n-grams seen under `at_least` times.

    `bits` hold one label.
    """
    gap = np.array([BLANK], np.int32)
    stream = np.concatenate([gap, *(part for text in texts for part in (text, gap))])
    stream = np.where(stream == UNKNOWN, BLANK, stream).astype(np.int64)
    levels = []
    running, whole = stream, stream != BLANK
    for n in range(1, order + 1):
        levels.append(np.unique(running[whole], return_counts=True))
        running = running[:-1] << bits | stream[n:]
        whole = whole[:-1] & (stream[n:] != BLANK)
    keys = np.concatenate([level for level, _ in levels])
    weights = np.zeros((len(keys), 2))
    weights[:, 1] = 1
    wanted = np.ones(len(keys), bool)
    for n, (level, raw) in enumerate(levels, 1):
        counts = raw.astype(float)
        if n < order:
            endings = levels[n][0] & (1 << bits * n) - 1
            counts = np.bincount(np.searchsorted(level, endings), minlength=len(level)).clip(1)
        contexts, which = np.unique(level >> bits, return_inverse=True)
        kept = raw >= (at_least if n > 3 else 1)
        shares = kept * (counts - DISCOUNT) / np.bincount(which, counts)[which]
        rows = np.searchsorted(keys, level)
        weights[rows, 0], wanted[rows] = shares, kept
        if n > 1:
            weights[np.searchsorted(keys, contexts), 1] = 1 - np.bincount(which, shares)
    return NGrams(keys[wanted], weights[wanted].astype(np.float16))


def log_probability(tables: Tables, before: Labels, labels: Labels) -> float:
    return log_probabilities(tables, np.append(before, BLANK), np.append(labels, BLANK), 1).item()


def log_probabilities(tables: Tables, befores: Labels, texts: Labels, count: int) -> Reals:
    """Of each of `count` texts after its own text before, as `Alphabet.encode_all` gives both."""
    _sum_logs(*tables, befores, texts, totals := np.zeros(count))
    return totals


@kernel
def _sum_logs(general: Table, own: Table, befores: Labels, texts: Labels, totals: Reals) -> None:
    before = at = 0
    for n in range(len(totals)):
        history = 0
        while befores[before] != BLANK:
            history, before = extend(history, befores[before]), before + 1
        while texts[at] != BLANK:
            totals[n] += log_next((general, own), history, texts[at])
            history, at = extend(history, texts[at]), at + 1
        before, at = before + 1, at + 1


@inlined
def extend(history: History, label: int) -> History:
    return (history << LABEL_BITS | label) & _HISTORY


@inlined
def log_next(tables: Tables, history: History, label: int) -> float:
    return log_mixture(tables, history, label, ORDER, LABEL_BITS, OWN_SHARE)


@inlined
def log_mixture(
    tables: Tables, history: History, label: int, order: int, bits: int, own_share: float
) -> float:
    general = _probability(tables[0], history, label, order, bits)
    if len(tables[1]) == 1:
        return np.log(general)
    own = _probability(tables[1], history, label, order, bits)
    return np.log(general + own_share * (own - general))


@inlined
def _probability(table: Table, history: History, label: int, order: int, bits: int) -> float:
    probability = (table[_row(table, label), 1] >> 32) * _UNIT + UNSEEN
    for n in range(1, order):
        context = history & (1 << bits * n) - 1
        row = _row(table, context)
        if table[row, 0] == 0 or context >> bits * (n - 1) == 0:
            break
        share, rest = (
            table[_row(table, context << bits | label), 1] >> 32,
            table[row, 1] & 2**32 - 1,
        )
        probability = (share + rest * probability) * _UNIT
    return probability


@inlined
def _row(table: Table, key: int) -> int:
    """That of the key, or the empty one where it would go."""
    scattered = np.uint64(key) * np.uint64(0x9E3779B97F4A7C15) >> np.uint64(33)
    row = int(np.int64(scattered)) * len(table) >> 31
    while table[row, 0] != key and table[row, 0] != 0:
        row = row + 1 if row + 1 < len(table) else 0
    return row


@kernel
def _fill(table: Table, keys: Integers, weights: Integers) -> None:
    for n in range(len(keys)):
        row = _row(table, keys[n])
        table[row, 0], table[row, 1] = keys[n], weights[n]

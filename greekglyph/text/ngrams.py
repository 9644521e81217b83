"""A language model of graphemes: interpolated Kneser-Ney n-grams, packed into integers."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from greekglyph.system.kernels import compiled
from greekglyph.text.alphabet import BLANK, LABEL_BITS, UNKNOWN, Labels

ORDER = 6
DISCOUNT = 0.85
UNSEEN = 5e-5
"""The chance of a grapheme that the text never had."""
OWN_SHARE = 0.55
"""The weight of a book's own n-grams against the general ones."""

History = np.int64
Keys = NDArray[np.int64]
Table = tuple[Keys, NDArray[np.float32]]
Tables = tuple[Table, Table]
"""General n-grams, then a book's own."""

_HISTORY = (1 << LABEL_BITS * (ORDER - 1)) - 1


@dataclass(frozen=True)
class NGrams:
    """For each n-gram: its discounted probability, and what it leaves to shorter contexts."""

    keys: Keys = field(default_factory=lambda: np.zeros(0, np.int64))
    weights: NDArray[np.float16] = field(default_factory=lambda: np.zeros((0, 2), np.float16))

    @cached_property
    def table(self) -> Table:
        size = 1 << (4 * len(self.keys) // 3).bit_length()
        table = np.zeros(size, np.int64), np.zeros((size, 2), np.float32)
        _fill(table, self.keys, self.weights.astype(np.float32))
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


@compiled()
def extend(history: History, label: np.int64) -> History:
    return (history << LABEL_BITS | label) & _HISTORY


@compiled()
def log_next(tables: Tables, history: History, label: np.int64) -> float:
    general = _probability(tables[0], history, label)
    if len(tables[1][0]) == 1:
        return np.log(general)
    return np.log(general + OWN_SHARE * (_probability(tables[1], history, label) - general))


@compiled()
def log_probability(tables: Tables, before: Labels, labels: Labels) -> float:
    # Numba compiles a callee again for each other type of integer, and for a plain 0.
    history, total = np.int64(0), 0.0
    for label in before:
        history = extend(history, np.int64(label))
    for label in labels:
        total += log_next(tables, history, np.int64(label))
        history = extend(history, np.int64(label))
    return total


@compiled(forceinline=True)
def _slot(keys: Keys, key: int | History) -> int:
    mask = len(keys) - 1
    slot = np.int64(np.uint64(key) * np.uint64(0x9E3779B97F4A7C15) >> np.uint64(33)) & mask
    while keys[slot] != key and keys[slot] != 0:
        slot = (slot + 1) & mask
    return int(slot)


@compiled()
def _fill(table: Table, keys: Keys, weights: NDArray[np.float32]) -> None:
    slots, values = table
    for i in range(len(keys)):
        slot = _slot(slots, keys[i])
        slots[slot], values[slot, 0], values[slot, 1] = keys[i], weights[i, 0], weights[i, 1]


@compiled()
def _probability(table: Table, history: History, label: np.int64) -> float:
    return probability_in(table, history, label, np.int64(ORDER), np.int64(LABEL_BITS))


@compiled(forceinline=True)
def probability_in(
    table: Table, history: History, label: np.int64, order: np.int64, bits: np.int64
) -> float:
    keys, values = table
    probability = values[_slot(keys, label), 0] + UNSEEN
    for n in range(1, order):
        context = history & (1 << bits * n) - 1
        slot = _slot(keys, context)
        if keys[slot] == 0 or context >> bits * (n - 1) == 0:
            break
        share = values[_slot(keys, context << bits | label), 0]
        probability = share + values[slot, 1] * probability
    return probability

"""The likeliest readings of a stretch of a line: a prefix beam search with a language model."""

import numpy as np
from numba import njit
from numpy.typing import NDArray

from greekglyph.reading.ctc import FLOOR, Probabilities
from greekglyph.text.alphabet import BLANK, UNKNOWN, Labels
from greekglyph.text.ngrams import Tables, extend, log_next

BEAM = 12
BRANCHES = 6
LEAST_LIKELY = 2e-5
"""A grapheme that the reader finds less likely than this at a step is not tried there."""
HOPELESS = 5e-5
"""A prefix this much less likely than the best is dropped."""
LANGUAGE_WEIGHT = 0.75
GRAPHEME_BONUS = 1.6
"""Offsets the language model's cost of a grapheme, which would favour short readings."""


def best_readings(steps: Probabilities, tables: Tables, before: Labels) -> list[Labels]:
    labels, lengths = _search(steps, tables, before)
    return [row[:length] for row, length in zip(labels, lengths, strict=True)]


@njit(cache=True, nogil=True)
def _search(steps: Probabilities, tables: Tables, before: Labels) -> tuple[Labels, NDArray]:
    """Prefixes are the nodes of a tree. Each has two masses: of the paths that end between
    glyphs, and of those that end on its last glyph."""
    most = len(steps) * BEAM * BRANCHES + 1
    parent, last = np.zeros(most, np.int64), np.zeros(most, np.int32)
    child, sibling = np.zeros(most, np.int64), np.zeros(most, np.int64)
    history, language = np.zeros(most, np.int64), np.ones(most)
    seen, mass = np.full(most, -1), np.zeros((most, 2))
    for label in before:
        history[0] = extend(history[0], label)
    nodes = 1
    beam, held = np.zeros(1, np.int64), np.array([[1.0, 0.0]])
    reached = np.empty(BEAM * (BRANCHES + 1), np.int64)
    for t in range(len(steps)):
        step = steps[t]
        tried = np.flatnonzero(step > LEAST_LIKELY)
        tried = tried[(tried != BLANK) & (tried != UNKNOWN)]
        tried = tried[np.argsort(-step[tried])[:BRANCHES]]
        for i, node in enumerate(beam):
            seen[node], reached[i] = t, node
            mass[node, 0] = (held[i, 0] + held[i, 1]) * (step[BLANK] + FLOOR)
            mass[node, 1] = held[i, 1] * step[last[node]]
        count = len(beam)
        for i, node in enumerate(beam):
            for label in tried:
                new = child[node]
                while new and last[new] != label:
                    new = sibling[new]
                if not new:
                    new, nodes = nodes, nodes + 1
                    parent[new], last[new] = node, label
                    sibling[new], child[node] = child[node], new
                    history[new] = extend(history[node], label)
                    fit = log_next(tables, history[node], label)
                    language[new] = np.exp(LANGUAGE_WEIGHT * fit + GRAPHEME_BONUS)
                if seen[new] != t:
                    seen[new], reached[count] = t, new
                    mass[new] = 0
                    count += 1
                arriving = held[i, 0] + (held[i, 1] if last[node] != label else 0.0)
                mass[new, 1] += arriving * step[label] * language[new]
        totals = mass[reached[:count]].sum(axis=1)
        order = np.argsort(-totals)[:BEAM]
        beam = reached[order[totals[order] > HOPELESS * totals[order[0]]]]
        held = mass[beam] / totals[order[0]]
    labels, lengths = np.zeros((len(beam), len(steps)), np.int32), np.zeros(len(beam), np.int64)
    for i, node in enumerate(beam):
        while node:
            labels[i, lengths[i]] = last[node]
            lengths[i] += 1
            node = parent[node]
        labels[i, : lengths[i]] = labels[i, : lengths[i]][::-1].copy()
    return labels, lengths

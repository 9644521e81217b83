"""The posteriors of a stretch of a line in, its likeliest readings out.

This is the CTC prefix beam search (Hannun et al. 2014). It walks the steps from left to right and
keeps the `BEAM` likeliest beginnings of a reading. At each step a beginning stays as it is or grows
by one of the few graphemes that the image allows there, and growing also pays the language model's
price. Paths that spell the same text are summed. Here the middle step may be either letter:

    >>> from greekglyph.text.alphabet import Alphabet
    >>> from greekglyph.text.language import Language
    >>> alphabet = Alphabet().extended("κχ")
    >>> steps = np.array([[1, 0, 0, 0, 0], [0, 0, 0, 0.4, 0.6], [1, 0, 0, 0, 0]], np.float32)
    >>> tables = Language().with_book(["κκκ"], alphabet).tables
    >>> alphabet.decode(best_readings(steps, tables, alphabet.encode(" "))[0])
    'κ'
"""

import numpy as np
from numpy.typing import NDArray

from greekglyph.recognition.ctc import FLOOR, Probabilities
from greekglyph.system.kernels import compiled
from greekglyph.text.alphabet import BLANK, UNKNOWN, Labels
from greekglyph.text.ngrams import Tables, extend, log_next

BEAM = 12
BRANCHES = 6
LEAST_LIKELY = 2e-5
"""A grapheme that the recogniser finds less likely than this at a step is not tried there."""
HOPELESS = 5e-5
"""A prefix this much less likely than the best is dropped."""
LANGUAGE_WEIGHT = 0.75
GRAPHEME_BONUS = 1.6
"""Offsets the language model's cost of a grapheme, which would favour short readings."""


def best_readings(steps: Probabilities, tables: Tables, before: Labels) -> list[list[int]]:
    """The likeliest first."""
    labels, lengths = _search(steps, tables, before)
    return [row[:length].tolist()[::-1] for row, length in zip(labels, lengths, strict=True)]


@compiled()
def _search(steps: Probabilities, tables: Tables, before: Labels) -> tuple[NDArray, NDArray]:
    """Prefixes are the nodes of a tree. Each has two masses: of the paths that end between
    glyphs, and of those that end on its last glyph. The labels come back last first."""
    # Numba compiles each other way to make an array anew, so there are only two.
    most = len(steps) * BEAM * BRANCHES + 1
    links, mass = np.zeros((6, most), np.int64), np.zeros((most, 2))
    parent, last, child, sibling, seen = links[0], links[1], links[2], links[3], links[4]
    history, language = links[5], np.zeros((1, most))[0]
    for label in before:
        history[0] = extend(history[0], np.int64(label))
    nodes = width = np.int64(1)
    ranks, held = np.zeros((3, BEAM * (BRANCHES + 1)), np.int64), np.zeros((BEAM, 2))
    beam, tried, reached = ranks[0][:BEAM], ranks[1][:BRANCHES], ranks[2]
    totals, chances = np.zeros((1, BEAM))[0], np.zeros((1, BRANCHES))[0]
    held[0, 0] = 1.0
    for t in range(len(steps)):
        step, branches = steps[t], np.int64(0)
        for label in range(len(step)):
            if step[label] > LEAST_LIKELY and label != BLANK and label != UNKNOWN:
                branches = rank(tried, chances, branches, label, np.float64(step[label]))
        for i in range(width):
            node = beam[i]
            seen[node], reached[i] = t + 1, node
            mass[node, 0] = (held[i, 0] + held[i, 1]) * (step[BLANK] + FLOOR)
            mass[node, 1] = held[i, 1] * step[last[node]]
        count = width
        for i in range(width):
            node = beam[i]
            for label in tried[:branches]:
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
                if seen[new] != t + 1:
                    seen[new], reached[count] = t + 1, new
                    mass[new, 0] = mass[new, 1] = 0
                    count += 1
                arriving = held[i, 0] + (held[i, 1] if last[node] != label else 0.0)
                mass[new, 1] += arriving * step[label] * language[new]
        width = np.int64(0)
        for node in reached[:count]:
            width = rank(beam, totals, width, node, mass[node, 0] + mass[node, 1])
        while width > 1 and totals[width - 1] <= HOPELESS * totals[0]:
            width -= 1
        for i in range(width):
            held[i, 0], held[i, 1] = mass[beam[i], 0] / totals[0], mass[beam[i], 1] / totals[0]
    labels, lengths = np.zeros((width, len(steps)), np.int64), np.zeros((1, width), np.int64)[0]
    for i in range(width):
        node = beam[i]
        while node:
            labels[i, lengths[i]] = last[node]
            lengths[i] += 1
            node = parent[node]
    return labels, lengths


@compiled(forceinline=True)
def rank(items: NDArray, scores: NDArray, count: np.int64, item: int, score: float) -> np.int64:
    """Put an item in its place among the best `count` so far; return how many there are now."""
    at = count
    while at and scores[at - 1] < score:
        if at < len(items):
            items[at], scores[at] = items[at - 1], scores[at - 1]
        at -= 1
    if at < len(items):
        items[at], scores[at] = item, score
    return count + (count < len(items))

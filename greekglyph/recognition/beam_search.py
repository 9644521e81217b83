"""The posteriors of a stretch of a line in, its likeliest readings out.

This is the CTC prefix beam search (Hannun et al. 2014). It walks the steps from left to right and
keeps the few likeliest beginnings of a reading. At each step a beginning stays as it is or grows
by one of the few graphemes that the image allows there, and growing also pays the language model's
price. Paths that spell the same text are summed. Here the middle step may be either letter:

    >>> from greekglyph.text.alphabet import Alphabet
    >>> from greekglyph.text.language import Language
    >>> alphabet = Alphabet().extended("κχ")
    >>> steps = np.array([[1, 0, 0, 0, 0], [0, 0, 0, 0.4, 0.6], [1, 0, 0, 0, 0]], np.float32)
    >>> tables = Language().with_book(["κκκ"], alphabet).tables
    >>> alphabet.decode(best_readings(steps, tables, alphabet.encode(" "))[0])
    'κ'

A word of print is searched with the model of graphemes alone. Handwriting does not show where its
words end, so a whole line is searched, with a wider beam, and pays the model of bare letters too.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from greekglyph.recognition.ctc import FLOOR, Probabilities
from greekglyph.system.kernels import compiled
from greekglyph.text.alphabet import BLANK, LABEL_BITS, UNKNOWN, Labels
from greekglyph.text.letter_model import after_letter, is_unseen, log_letter
from greekglyph.text.ngrams import History, Tables, extend, log_next

SIGN_COST = 2.0
"""Nats that the model of letters charges for punctuation, which it does not see."""


class Breadth(NamedTuple):
    beam: int
    branches: int
    least_likely: float
    """A grapheme that the recogniser finds less likely than this at a step is not tried there."""
    hopeless: float
    """A prefix this much less likely than the best is dropped."""


class Prices(NamedTuple):
    """The weight of each language model beside the image, and what offsets their cost."""

    letters: float
    graphemes: float
    bonus: float
    """Nats for each grapheme."""


class Languages(NamedTuple):
    """`bare` has, for each grapheme, its label in the model of letters."""

    letters: Tables
    graphemes: Tables
    bare: Labels
    prices: Prices


FOR_WORDS, FOR_LINES = Breadth(12, 6, 2e-5, 5e-5), Breadth(32, 10, 2e-4, 1e-5)
PRINT_PRICES = Prices(letters=0.0, graphemes=0.75, bonus=1.6)
_NO_LETTERS = np.zeros(1 << LABEL_BITS, np.int32)


def best_readings(steps: Probabilities, tables: Tables, before: Labels) -> list[list[int]]:
    """Of a word of print, the likeliest first. `before` is the text that they follow."""
    return _readings(steps, Languages(tables, tables, _NO_LETTERS, PRINT_PRICES), FOR_WORDS, before)


def written_readings(steps: Probabilities, languages: Languages, before: Labels) -> list[list[int]]:
    """The same, of handwriting."""
    return _readings(steps, languages, FOR_LINES, before)


def _readings(
    steps: Probabilities, languages: Languages, breadth: Breadth, before: Labels
) -> list[list[int]]:
    prices, limits = np.array(languages.prices, float), np.array(breadth, float)
    labels, lengths = _search(steps, *languages[:3], prices, limits, before)
    return [row[:length].tolist()[::-1] for row, length in zip(labels, lengths, strict=True)]


def language_score(labels: Labels, languages: Languages, before: Labels) -> float:
    """What the search adds to the log likelihood of these labels on the image."""
    return _score(labels, *languages[:3], np.array(languages.prices, float), before)


@compiled()
def _gain(
    letters: Tables,
    graphemes: Tables,
    prices: NDArray,
    histories: tuple[History, History],
    label: np.int64,
    letter: np.int64,
) -> float:
    gain = prices[2]
    if prices[0]:
        is_sign = is_unseen(histories[0], letter)
        gain += prices[0] * (-SIGN_COST if is_sign else log_letter(letters, histories[0], letter))
    return gain + prices[1] * log_next(graphemes, histories[1], label) if prices[1] else gain


@compiled()
def _histories(before: Labels, bare: Labels) -> tuple[History, History]:
    of_letters = of_graphemes = np.int64(0)
    for label in before:
        of_letters = after_letter(of_letters, np.int64(bare[label]))
        of_graphemes = extend(of_graphemes, np.int64(label))
    return of_letters, of_graphemes


@compiled()
def _score(
    labels: Labels,
    letters: Tables,
    graphemes: Tables,
    bare: Labels,
    prices: NDArray,
    before: Labels,
) -> float:
    histories, total = _histories(before, bare), 0.0
    for each in labels:
        label, letter = np.int64(each), np.int64(bare[each])
        total += _gain(letters, graphemes, prices, histories, label, letter)
        histories = after_letter(histories[0], letter), extend(histories[1], label)
    return total


@compiled()
def _search(
    steps: Probabilities,
    letters: Tables,
    graphemes: Tables,
    bare: Labels,
    prices: NDArray,
    breadth: NDArray,
    before: Labels,
) -> tuple[NDArray, NDArray]:
    """Prefixes are the nodes of a tree. Each has two masses: of the paths that end between
    glyphs, and of those that end on its last glyph. Beside them is the language's factor for that
    glyph. The labels come back last first."""
    kept, branching = np.int64(breadth[0]), np.int64(breadth[1])
    least_likely, hopeless = breadth[2], breadth[3]
    # Numba compiles each other way to make an array anew, so there are only two.
    most = len(steps) * kept * branching + 1
    links, mass = np.zeros((7, most), np.int64), np.zeros((most, 3))
    parent, last, child, sibling, seen = links[0], links[1], links[2], links[3], links[4]
    of_letters, of_graphemes = links[5], links[6]
    of_letters[0], of_graphemes[0] = _histories(before, bare)
    nodes = width = np.int64(1)
    ranks, held = np.zeros((3, kept * (branching + 1)), np.int64), np.zeros((kept, 2))
    beam, tried, reached = ranks[0][:kept], ranks[1][:branching], ranks[2]
    totals, chances = np.zeros((1, kept))[0], np.zeros((1, branching))[0]
    held[0, 0] = 1.0
    for t in range(len(steps)):
        step, branches = steps[t], np.int64(0)
        for label in range(len(step)):
            if step[label] > least_likely and label != BLANK and label != UNKNOWN:
                branches = _rank(tried, chances, branches, label, np.float64(step[label]))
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
                    new, nodes, letter = nodes, nodes + 1, np.int64(bare[label])
                    parent[new], last[new] = node, label
                    sibling[new], child[node] = child[node], new
                    of_letters[new] = after_letter(of_letters[node], letter)
                    of_graphemes[new] = extend(of_graphemes[node], label)
                    histories = of_letters[node], of_graphemes[node]
                    mass[new, 2] = np.exp(
                        _gain(letters, graphemes, prices, histories, label, letter)
                    )
                if seen[new] != t + 1:
                    seen[new], reached[count] = t + 1, new
                    mass[new, 0] = mass[new, 1] = 0
                    count += 1
                arriving = held[i, 0] + (held[i, 1] if last[node] != label else 0.0)
                mass[new, 1] += arriving * step[label] * mass[new, 2]
        width = np.int64(0)
        for node in reached[:count]:
            width = _rank(beam, totals, width, node, mass[node, 0] + mass[node, 1])
        while width > 1 and totals[width - 1] <= hopeless * totals[0]:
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
def _rank(items: NDArray, scores: NDArray, count: np.int64, item: int, score: float) -> np.int64:
    """Put an item in its place among the best `count` so far; return how many there are now."""
    at = count
    while at and scores[at - 1] < score:
        if at < len(items):
            items[at], scores[at] = items[at - 1], scores[at - 1]
        at -= 1
    if at < len(items):
        items[at], scores[at] = item, score
    return count + (count < len(items))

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

from greekglyph.recognition.ctc import FLOOR, Probabilities
from greekglyph.system.kernels import IntegerRows, Integers, RealRows, Reals, inlined, kernel
from greekglyph.text.alphabet import BLANK, LABEL_BITS, UNKNOWN, Labels
from greekglyph.text.letter_model import after_letter, is_unseen, log_letter
from greekglyph.text.ngrams import History, Table, Tables, extend, log_next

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
    most = len(steps) * breadth.beam * breadth.branches + 1
    prefixes = np.empty((10, most + breadth.beam + breadth.branches), np.int64)
    masses = np.empty((7, prefixes.shape[1]))
    found = np.empty((breadth.beam, len(steps) + 1), np.int64)
    given = *languages.letters, *languages.graphemes, languages.bare, before, *languages.prices
    count = _search(steps, *given, *breadth, prefixes, masses, found)
    return [found[n, length:0:-1].tolist() for n, length in enumerate(found[:count, 0].tolist())]


def language_score(labels: Labels, languages: Languages, before: Labels) -> float:
    """What the search adds to the log likelihood of these labels on the image."""
    tables = *languages.letters, *languages.graphemes
    return _score(labels, *tables, languages.bare, before, *languages.prices)


@inlined
def _gain(
    tables: tuple[Tables, Tables],
    prices: tuple[float, float, float],
    histories: tuple[History, History],
    label: int,
    letter: int,
) -> float:
    """Each pair has what belongs to the model of letters, and then to that of graphemes."""
    gain = prices[2]
    if prices[0]:
        is_sign = is_unseen(histories[0], letter)
        gain += prices[0] * (-SIGN_COST if is_sign else log_letter(tables[0], histories[0], letter))
    return gain + prices[1] * log_next(tables[1], histories[1], label) if prices[1] else gain


@inlined
def _histories(before: Labels, bare: Labels) -> tuple[History, History]:
    of_letters = of_graphemes = 0
    for label in before:
        of_letters = after_letter(of_letters, bare[label])
        of_graphemes = extend(of_graphemes, label)
    return of_letters, of_graphemes


@kernel
def _score(
    labels: Labels,
    letters: Table,
    own_letters: Table,
    graphemes: Table,
    own_graphemes: Table,
    bare: Labels,
    before: Labels,
    letter_price: float,
    grapheme_price: float,
    bonus: float,
) -> float:
    tables = (letters, own_letters), (graphemes, own_graphemes)
    histories, total = _histories(before, bare), 0.0
    for label in labels:
        total += _gain(tables, (letter_price, grapheme_price, bonus), histories, label, bare[label])
        histories = after_letter(histories[0], bare[label]), extend(histories[1], label)
    return total


@kernel
def _search(
    steps: Probabilities,
    letters: Table,
    own_letters: Table,
    graphemes: Table,
    own_graphemes: Table,
    bare: Labels,
    before: Labels,
    letter_price: float,
    grapheme_price: float,
    bonus: float,
    kept: int,
    branching: int,
    least_likely: float,
    hopeless: float,
    prefixes: IntegerRows,
    masses: RealRows,
    found: IntegerRows,
) -> int:
    """Prefixes are the nodes of a tree. Each has two masses: of the paths that end between
    glyphs, and of those that end on its last glyph. Beside them is the language's factor for that
    glyph. Gives the number of rows `found`, each with its length and then its labels, last first.
    """
    tables = (letters, own_letters), (graphemes, own_graphemes)
    prices, most_gain = (letter_price, grapheme_price, bonus), np.exp(bonus)
    parent, last, child, sibling = prefixes[0], prefixes[1], prefixes[2], prefixes[3]
    seen, of_letters, of_graphemes = prefixes[4], prefixes[5], prefixes[6]
    beam, tried, reached = prefixes[7][:kept], prefixes[8][:branching], prefixes[9]
    between, on_glyph, factor = masses[0], masses[1], masses[2]
    was_between, was_on_glyph, totals, chances = masses[3], masses[4], masses[5], masses[6]
    of_letters[0], of_graphemes[0] = _histories(before, bare)
    beam[0] = last[0] = child[0] = 0
    was_between[0], was_on_glyph[0] = 1.0, 0.0
    nodes = width = 1
    for t in range(len(steps)):
        step, branches = steps[t], 0
        for label in range(len(step)):
            if step[label] > least_likely and label != BLANK and label != UNKNOWN:
                branches = _rank(tried, chances, branches, label, step[label])
        for i in range(width):
            node = beam[i]
            seen[node], reached[i] = t + 1, node
            between[node] = (was_between[i] + was_on_glyph[i]) * (step[BLANK] + FLOOR)
            on_glyph[node] = was_on_glyph[i] * step[last[node]]
        count, best = width, between[beam[0]] + on_glyph[beam[0]]
        for i in range(width):
            node = beam[i]
            for label in tried[:branches]:
                arriving = was_between[i] + (was_on_glyph[i] if last[node] != label else 0.0)
                new = child[node]
                while new and last[new] != label:
                    new = sibling[new]
                if not new:
                    # Looking up n-grams is most of the work, and they cannot save this prefix.
                    if arriving * step[label] * most_gain <= hopeless * best:
                        continue
                    new, nodes, letter = nodes, nodes + 1, bare[label]
                    parent[new], last[new], child[new], seen[new] = node, label, 0, 0
                    sibling[new], child[node] = child[node], new
                    of_letters[new] = after_letter(of_letters[node], letter)
                    of_graphemes[new] = extend(of_graphemes[node], label)
                    histories = of_letters[node], of_graphemes[node]
                    factor[new] = np.exp(_gain(tables, prices, histories, label, letter))
                if seen[new] != t + 1:
                    seen[new], reached[count] = t + 1, new
                    between[new] = on_glyph[new] = 0
                    count += 1
                on_glyph[new] += arriving * step[label] * factor[new]
                best = max(best, on_glyph[new])
        width = 0
        for node in reached[:count]:
            width = _rank(beam, totals, width, node, between[node] + on_glyph[node])
        while width > 1 and totals[width - 1] <= hopeless * totals[0]:
            width -= 1
        for i in range(width):
            was_between[i] = between[beam[i]] / totals[0]
            was_on_glyph[i] = on_glyph[beam[i]] / totals[0]
    for i in range(width):
        node, length = beam[i], 0
        while node:
            length += 1
            found[i, length], node = last[node], parent[node]
        found[i, 0] = length
    return width


@inlined
def _rank(items: Integers, scores: Reals, count: int, item: int, score: float) -> int:
    """Put an item in its place among the best `count` so far; return how many there are now."""
    at = count
    while at and scores[at - 1] < score:
        if at < len(items):
            items[at], scores[at] = items[at - 1], scores[at - 1]
        at -= 1
    if at < len(items):
        items[at], scores[at] = item, score
    return count + (count < len(items))

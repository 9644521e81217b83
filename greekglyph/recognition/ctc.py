"""Connectionist temporal classification: how well a text fits a recogniser's steps.

A recogniser gives, for each step along a line, the probability of each grapheme and of "no glyph
here". A text's likelihood sums over all the ways to spread its graphemes over the steps.
"""

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from greekglyph.system.kernels import (
    IntegerRows,
    Integers,
    Pixels,
    Reals,
    SingleRows,
    inlined,
    kernel,
)
from greekglyph.text.alphabet import BLANK, Alphabet, Labels

Probabilities = SingleRows
"""One row for each step, one column for each grapheme of the alphabet."""

FLOOR = 1e-9
"""No grapheme is ever impossible: a recogniser's certainty is not to be trusted beyond this."""
IMPOSSIBLE = -1e4


def log_likelihood(steps: Probabilities, labels: Labels) -> float:
    return _log_likelihoods(steps, np.append(labels, BLANK), 1)[0]


def fit_of(reading: str, steps: Probabilities, alphabet: Alphabet) -> float:
    """The log likelihood of a reading, on steps that begin and end with a space."""
    return _log_likelihoods(steps, alphabet.encode_all([_spaced(reading)]), 1)[0]


def fits_of(readings: Iterable[str], steps: Probabilities, alphabet: Alphabet) -> dict[str, float]:
    """The same for several readings."""
    distinct = dict.fromkeys(readings)
    texts = alphabet.encode_all([*map(_spaced, distinct)])
    return dict(zip(distinct, _log_likelihoods(steps, texts, len(distinct)), strict=True))


def fits_between(
    steps: Probabilities, labels: Labels, cuts: Sequence[tuple[int, int]]
) -> list[float]:
    """Of each stretch of a line from one cut to the next, with both. A cut is (step, label)."""
    fits = np.empty(len(cuts) - 1)
    _sum_stretches(steps, labels, np.array(cuts), np.empty(2 * len(labels) + 1), fits)
    return fits.tolist()


def _spaced(reading: str) -> str:
    return f" {reading} " if reading else " "


def _log_likelihoods(steps: Probabilities, texts: Labels, count: int) -> list[float]:
    _sum_paths(steps, texts, np.empty(2 * len(texts)), fits := np.empty(count))
    return fits.tolist()


@kernel
def _sum_paths(steps: Probabilities, texts: Labels, reach: Reals, fits: Reals) -> None:
    """For each of the texts, which end with a blank. `reach` is room to work in."""
    start = at = 0
    for end in range(len(texts)):
        if texts[end] == BLANK and at < len(fits):
            fits[at] = _forward(steps, texts[start:end], reach)
            start, at = end + 1, at + 1


@kernel
def _sum_stretches(
    steps: Probabilities, labels: Labels, cuts: IntegerRows, reach: Reals, fits: Reals
) -> None:
    for n in range(len(fits)):
        own = steps[cuts[n, 0] : cuts[n + 1, 0] + 1]
        fits[n] = _forward(own, labels[cuts[n, 1] : cuts[n + 1, 1] + 1], reach)


@inlined
def _forward(steps: Probabilities, labels: Labels, reach: Reals) -> float:
    """Even states are the gaps between labels. `reach` is scaled up before it can underflow."""
    states, total = 2 * len(labels) + 1, 0.0
    for s in range(states):
        reach[s] = s == 0
    for t in range(len(steps)):
        mass, first = 0.0, max(0, states - 2 * (len(steps) - t))
        for s in range(min(states, 2 * t + 2) - 1, first - 1, -1):
            arriving = reach[s] + (reach[s - 1] if s else 0.0)
            if s & 1 and s > 1 and labels[s >> 1] != labels[(s >> 1) - 1]:
                arriving += reach[s - 2]
            reach[s] = arriving * (steps[t, labels[s >> 1] if s & 1 else BLANK] + FLOOR)
            mass += reach[s]
        if mass == 0:
            return IMPOSSIBLE
        if mass < 1e-20:
            for s in range(first, states):
                reach[s] /= mass
            total += np.log(mass)
    end = reach[states - 1] + (reach[states - 2] if states > 1 else 0.0)
    return total + np.log(end) if end > 0 else IMPOSSIBLE


def align(steps: Probabilities, labels: Labels) -> Integers:
    """The step at which each label stands on the likeliest path; evenly spread if none fits."""
    states, places = 2 * len(labels) + 1, np.zeros(len(labels), np.int64)
    _likeliest_path(
        steps, labels, np.empty(states), np.zeros((len(steps), states), np.uint8), places
    )
    return places


@kernel
def _likeliest_path(
    steps: Probabilities, labels: Labels, best: Reals, back: Pixels, places: Integers
) -> None:
    """Viterbi. `back` gets, for each step and state, how many states the path has just moved."""
    states = len(best)
    for s in range(states):
        best[s] = -np.inf if s else 0.0
    for t in range(len(steps)):
        gap = np.log(steps[t, BLANK] + FLOOR)
        for s in range(min(states, 2 * t + 2) - 1, max(0, states - 2 * (len(steps) - t)) - 1, -1):
            move = 1 if s and best[s - 1] > best[s] else 0
            can_leap = s % 2 and s > 1 and labels[s // 2] != labels[s // 2 - 1]
            if can_leap and best[s - 2] > best[s - move]:
                move = 2
            best[s] = best[s - move] + (np.log(steps[t, labels[s // 2]] + FLOOR) if s % 2 else gap)
            back[t, s] = move
    s = states - 2 if states > 1 and best[-2] > best[-1] else states - 1
    if best[s] == -np.inf:
        for i in range(len(labels)):
            places[i] = i * len(steps) // len(labels)
        return
    placed = len(labels)
    for t in range(len(steps) - 1, -1, -1):
        i = s // 2
        if s % 2 and (i < placed or steps[t, labels[i]] > steps[places[i], labels[i]]):
            places[i], placed = t, i
        s -= int(back[t, s])


def best_path(steps: Probabilities) -> tuple[Labels, NDArray[np.intp]]:
    """The likeliest grapheme at each step, without gaps and repeats; and the steps they are at."""
    path = steps.argmax(axis=1)
    begins = path != BLANK
    begins[1:] &= path[1:] != path[:-1]
    places = begins.nonzero()[0]
    return path[places].astype(np.int32), places

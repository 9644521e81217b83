"""Connectionist temporal classification: how well a text fits a recogniser's steps.

A recogniser gives, for each step along a line, the probability of each grapheme and of "no glyph
here". A text's likelihood sums over all the ways to spread its graphemes over the steps.
"""

import numpy as np
from numpy.typing import NDArray

from greekglyph.system.kernels import compiled
from greekglyph.text.alphabet import BLANK, Alphabet, Labels

Probabilities = NDArray[np.float32]
"""One row for each step, one column for each grapheme of the alphabet."""

FLOOR = 1e-9
"""No grapheme is ever impossible: a recogniser's certainty is not to be trusted beyond this."""
IMPOSSIBLE = -1e4


@compiled()
def _forward(steps: Probabilities, labels: Labels) -> tuple[NDArray[np.float64], float]:
    """Even states are the gaps between labels. Each row is rescaled to sum to one."""
    states = 2 * len(labels) + 1
    reach = np.zeros((len(steps) + 1, states))
    reach[0, 0] = 1.0
    total = 0.0
    for t in range(len(steps)):
        mass = 1e-300
        for s in range(max(0, states - 2 * (len(steps) - t)), min(states, 2 * t + 2)):
            arriving = reach[t, s] + (reach[t, s - 1] if s else 0.0)
            if s % 2 and s > 1 and labels[s // 2] != labels[s // 2 - 1]:
                arriving += reach[t, s - 2]
            reach[t + 1, s] = arriving * (steps[t, labels[s // 2] if s % 2 else BLANK] + FLOOR)
            mass += reach[t + 1, s]
        for s in range(states):
            reach[t + 1, s] /= mass
        total += np.log(mass)
    end = reach[-1, -1] + (reach[-1, -2] if states > 1 else 0.0)
    return reach[1:], (total + np.log(end) if end > 0 else IMPOSSIBLE)


@compiled()
def log_likelihood(steps: Probabilities, labels: Labels) -> float:
    return _forward(steps, labels)[1]


def fit_of(reading: str, steps: Probabilities, alphabet: Alphabet) -> float:
    """The log likelihood of a reading, on steps that begin and end with a space."""
    return log_likelihood(steps, alphabet.encode(f" {reading} " if reading else " "))


@compiled()
def subtract_targets(steps: Probabilities, labels: Labels) -> float:
    """Turn `steps`, in place, into the gradient of the loss by the logits; return the loss."""
    ahead, fit = _forward(steps, labels)
    if fit <= IMPOSSIBLE:
        steps[:] = 0
        return 0.0
    behind = _forward(steps[::-1].copy(), labels[::-1].copy())[0][::-1, ::-1]
    share = np.empty(ahead.shape[1])
    for t in range(len(steps)):
        for s in range(len(share)):
            label = labels[s // 2] if s % 2 else BLANK
            share[s] = ahead[t, s] * behind[t, s] / (steps[t, label] + FLOOR)
        total = share.sum()
        if total < 1e-300:
            steps[t] = 0
            continue
        for s in range(len(share)):
            steps[t, labels[s // 2] if s % 2 else BLANK] -= share[s] / total
    return -fit


@compiled()
def align(steps: Probabilities, labels: Labels) -> NDArray[np.int64]:
    """The step at which each label stands on the likeliest path; evenly spread if none fits."""
    states = 2 * len(labels) + 1
    best, back = np.zeros((1, states))[0], np.zeros((len(steps), states), np.int64)
    for s in range(1, states):
        best[s] = -np.inf
    for t in range(len(steps)):
        gap = np.log(steps[t, BLANK] + FLOOR)
        for s in range(min(states, 2 * t + 2) - 1, -1, -1):
            move = 1 if s and best[s - 1] > best[s] else 0
            can_leap = s % 2 and s > 1 and labels[s // 2] != labels[s // 2 - 1]
            if can_leap and best[s - 2] > best[s - move]:
                move = 2
            best[s] = best[s - move] + (np.log(steps[t, labels[s // 2]] + FLOOR) if s % 2 else gap)
            back[t, s] = move
    s = states - 2 if states > 1 and best[-2] > best[-1] else states - 1
    places = np.zeros((1, len(labels)), np.int64)[0]
    if best[s] == -np.inf:
        for i in range(len(labels)):
            places[i] = i * len(steps) // len(labels)
        return places
    placed = len(labels)
    for t in range(len(steps) - 1, -1, -1):
        i = s // 2
        if s % 2 and (i < placed or steps[t, labels[i]] > steps[places[i], labels[i]]):
            places[i], placed = t, i
        s -= back[t, s]
    return places


def best_path(steps: Probabilities) -> tuple[Labels, NDArray[np.intp]]:
    """The likeliest grapheme at each step, without gaps and repeats; and the steps they are at."""
    return glyphs_on(steps.argmax(axis=1))


def glyphs_on(path: NDArray[np.intp]) -> tuple[Labels, NDArray[np.intp]]:
    begins = path != BLANK
    begins[1:] &= path[1:] != path[:-1]
    places = begins.nonzero()[0]
    return path[places].astype(np.int32), places

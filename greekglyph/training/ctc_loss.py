"""The CTC loss of a line's posteriors, and its gradient."""

import numpy as np
from numpy.typing import NDArray

from greekglyph.recognition.ctc import FLOOR, IMPOSSIBLE, Probabilities
from greekglyph.system.jit import compiled
from greekglyph.text.alphabet import BLANK, Labels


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

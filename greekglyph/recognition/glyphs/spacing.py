"""Telling the gaps between words from those between letters."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import expit

from greekglyph.imaging.frame import X_HEIGHT
from greekglyph.recognition.glyphs.lattice import Floats
from greekglyph.recognition.glyphs.pieces import Indices
from greekglyph.text.alphabet import Labels

USUAL = np.array([-6.0, 12.0, 0.0, -4.0, 0.0])
"""The weights of a gap's signs, before any line is seen."""
STIFFNESS = 0.3


@dataclass(frozen=True)
class Spacing:
    """A logistic regression. `bearings` has two rows: what each letter adds to the odds of a space
    after it, and before it."""

    weights: Floats
    bearings: Floats

    @classmethod
    def fit(
        cls, lines: Sequence[tuple[Indices, Labels, NDArray[np.bool_]]], letters: int
    ) -> "Spacing":
        """Each line is its glyphs' extents, their labels, and whether a space precedes each."""
        from scipy.optimize import minimize

        signs = np.vstack([_signs(extents) for extents, _, _ in lines])
        sides = np.hstack([[labels[:-1], letters + labels[1:]] for _, labels, _ in lines])
        spaced = np.concatenate([spaced[1:] for _, _, spaced in lines])
        usual = np.concatenate((USUAL, np.zeros(2 * letters)))

        def loss(values: Floats) -> tuple[float, Floats]:
            odds = signs @ values[: len(USUAL)] + values[len(USUAL) :][sides].sum(axis=0)
            errors, drift = expit(odds) - spaced, values - usual
            pulls = np.bincount(sides.ravel(), np.tile(errors, 2), 2 * letters)
            value = (np.logaddexp(0, odds) - spaced * odds).sum() + STIFFNESS / 2 * drift @ drift
            return value, np.concatenate((errors @ signs, pulls)) + STIFFNESS * drift

        values = minimize(loss, usual, jac=True, method="L-BFGS-B").x
        return cls(values[: len(USUAL)], values[len(USUAL) :].reshape(2, -1))

    def spaces(self, extents: Indices, labels: Labels) -> Floats:
        """The probability of a space between each glyph and the next."""
        bearings = self.bearings[0, labels[:-1]] + self.bearings[1, labels[1:]]
        return expit(_signs(extents) @ self.weights + bearings)


def _signs(extents: Indices) -> Floats:
    """The gaps beside a gap show letter-spacing, and the line's wide gaps how tightly it is set."""
    gaps = ((extents[1:, 0] - extents[:-1, 1]) / X_HEIGHT).clip(-0.2, 2)
    if not len(gaps):
        return np.zeros((0, len(USUAL)))
    padded = np.pad(gaps, 1, constant_values=np.median(gaps))
    beside = np.minimum(padded[:-2], padded[2:]).clip(0, 0.6)
    wide = np.full(len(gaps), min(np.quantile(gaps, 0.9), 1))
    return np.column_stack((np.ones(len(gaps)), gaps.clip(None, 0.8), gaps, beside, wide))

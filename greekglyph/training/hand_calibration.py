"""Fitting a hand's decoder to typed lines that its network did not train on."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from rapidfuzz.distance import Levenshtein
from scipy.optimize import minimize
from scipy.special import expit

from greekglyph.recognition.beam_search import Prices
from greekglyph.recognition.hand_decoder import Hand, HandDecoder, WordSigns
from greekglyph.recognition.posteriors import Posteriors
from greekglyph.text.error_rates import error_rates

PRICES = (
    Prices(0.55, 0.0, 1.2),
    Prices(0.3, 0.0, 0.7),
    Prices(0.4, 0.2, 1.5),
    Prices(0.25, 0.35, 1.5),
    Prices(0.15, 0.2, 0.9),
)
"""From the letters alone, for a transcriber whose marks are not print's, to mostly graphemes."""
STIFFNESS = 20.0
"""The cost of moving the log odds of all words by one. The usual calibration then counts for about
as much as 250 held-out words."""

TypedLine = tuple[str, Posteriors]


def error_rate(lines: Sequence[TypedLine], decoder: HandDecoder) -> float:
    return error_rates((text, decoder.read(posteriors).text) for text, posteriors in lines).cer


def calibrated(lines: Sequence[TypedLine], decoder: HandDecoder) -> Hand:
    """With the prices that read the lines best, and confidences that are true of them."""
    rivals = (replace(decoder, hand=replace(decoder.hand, prices=each)) for each in PRICES)
    decoder = min(rivals, key=lambda each: error_rate(lines, each))
    signs, are_right = [], []
    for text, posteriors in lines:
        spans = list(decoder.spans(posteriors, ("", "")))
        signs += [decoder.signs(span) for span in spans]
        for block in Levenshtein.opcodes([span.seen for span in spans], text.split()):
            are_right += [block.tag == "equal"] * (block.src_end - block.src_start)
    if not signs:
        return decoder.hand
    usual = np.array(decoder.hand.calibration)
    rows, wanted = np.array(signs), np.array(are_right, float)

    def cost(weights: np.ndarray) -> tuple[float, np.ndarray]:
        odds, moved = rows @ weights, rows @ (weights - usual)
        loss = (np.logaddexp(0, odds) - wanted * odds).sum() + STIFFNESS * (moved**2).mean()
        slopes = expit(odds) - wanted + 2 * STIFFNESS * moved / len(moved)
        return loss + ((weights - usual) ** 2).sum(), rows.T @ slopes + 2 * (weights - usual)

    fitted = minimize(cost, usual, jac=True, method="L-BFGS-B").x
    return replace(decoder.hand, calibration=WordSigns(*fitted.tolist()))

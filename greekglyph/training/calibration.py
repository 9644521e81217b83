"""Fitting the reranker to transcribed lines that the recogniser did not train on."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein
from scipy.optimize import minimize
from scipy.special import expit

from greekglyph.correction.candidates import Candidates, Features
from greekglyph.correction.reranker import Reranker
from greekglyph.correction.spans import Span
from greekglyph.recognition.ctc import align
from greekglyph.recognition.decoder import Calibration
from greekglyph.text.alphabet import Alphabet

Numbers = NDArray[np.float64]

STIFFNESS = 40.0
"""How firmly the usual weights hold against a few held-out lines, whose typist has habits."""
MOST_BROKEN, WIDEST_MARGIN = 0.0025, 3.2
"""The margin is raised, so far, until no more than this share of right words would be changed."""
RIGHT_WEIGHT = 4
"""Breaking a right word counts as much as leaving so many wrong ones."""
SLIP_RATE = 0.003
"""The chance given to a transcribed word being wrong, which caps what one slip can cost."""


class Case(NamedTuple):
    candidates: Candidates
    truth: str


def transcribed_parts(spans: Sequence[Span], text: str, alphabet: Alphabet) -> list[str]:
    """The part of a row's transcription that falls in each of its spans."""
    labels = alphabet.encode(f" {text} ")
    places = align(spans[0].posteriors.steps, labels)
    parts = (labels[(places > p.first) & (places <= p.last)] for p in spans)
    return [alphabet.decode(part.tolist()).strip() for part in parts]


def calibrate(
    cases: Sequence[Case],
    right_words: int,
    stiffness: float = STIFFNESS,
    usual: Reranker | None = None,
) -> Reranker:
    reranker = usual or Reranker()
    contested = [case for case in cases if len(case.candidates.readings) > 1]
    if contested:
        reranker = replace(reranker, weights=_fit_weights(contested, reranker.weights, stiffness))
        reranker = replace(reranker, calibration=_fit_calibration(cases, reranker, stiffness / 4))
    threats = []
    for candidates, truth in contested:
        if candidates.span.tokens and candidates.span.engine == truth:
            shares = reranker.shares(candidates)
            threats.append(float(np.log(shares.max() / shares[0])))
    # Transcriptions have slips too, so a couple of "broken" words prove nothing.
    allowed = 2 + int(MOST_BROKEN * right_words)
    worst = sorted(threats, reverse=True)[allowed : allowed + 1]
    return replace(reranker, margin=min(max([reranker.margin, *worst]), WIDEST_MARGIN))


def _fit_weights(cases: Sequence[Case], usual: Features, stiffness: float) -> Features:
    """Make the readings nearest to the transcription as likely as can be."""
    rows = np.concatenate(
        [c.candidates.features - c.candidates.features.mean(axis=0) for c in cases]
    )
    owner = np.repeat(np.arange(len(cases)), [len(c.candidates.readings) for c in cases])
    errors = [[Levenshtein.distance(r, c.truth) for r in c.candidates.readings] for c in cases]
    nearest = np.concatenate([np.equal(each, min(each)) for each in errors])
    starts = np.flatnonzero(np.diff(owner, prepend=-1))
    counts = np.array([RIGHT_WEIGHT if each[0] == 0 else 1 for each in errors])
    spread = np.maximum(rows.std(axis=0), 0.3)
    rows /= spread
    prior = np.array(usual) * spread

    def loss(weights: Numbers) -> tuple[float, Numbers]:
        scores = rows @ weights
        shares = np.exp(scores - np.maximum.reduceat(scores, starts)[owner])
        shares /= np.bincount(owner, shares)[owner]
        won = np.bincount(owner, shares * nearest)
        pull = counts[owner] * shares * (nearest - won[owner]) / (won[owner] + SLIP_RATE)
        drift = weights - prior
        value = -counts @ np.log(won + SLIP_RATE) + stiffness / 2 * drift @ drift
        return value, stiffness * drift - pull @ rows

    return Features(*(minimize(loss, prior, jac=True, method="L-BFGS-B").x / spread).tolist())


def _fit_calibration(cases: Sequence[Case], reranker: Reranker, stiffness: float) -> Calibration:
    shares = [reranker.shares(case.candidates) for case in cases]
    signs = np.array([reranker.signs(c.candidates, s) for c, s in zip(cases, shares, strict=True)])
    best = [c.candidates.readings[s.argmax()] for c, s in zip(cases, shares, strict=True)]
    right = np.array([reading == c.truth for reading, c in zip(best, cases, strict=True)])
    prior = np.array(reranker.calibration)

    def loss(weights: Numbers) -> tuple[float, Numbers]:
        odds, drift = signs @ weights, weights - prior
        value = (np.logaddexp(0, odds) - right * odds).sum() + stiffness / 2 * drift @ drift
        return value, (expit(odds) - right) @ signs + stiffness * drift

    return Calibration(*minimize(loss, prior, jac=True, method="L-BFGS-B").x.tolist())

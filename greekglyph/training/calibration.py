"""Fitting the gate to transcribed lines that the reader did not train on."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein
from scipy.optimize import minimize
from scipy.special import expit

from greekglyph.reading.ctc import align
from greekglyph.reading.evidence import Dispute, Evidence
from greekglyph.reading.gate import Gate, Trust
from greekglyph.reading.passages import Passage
from greekglyph.text.alphabet import Alphabet

Numbers = NDArray[np.float64]

STIFFNESS = 12.0
"""How firmly the usual weights hold against a book's few held-out lines."""
MOST_BROKEN = 0.005
"""The margin is raised until no more than this share of right words would be changed."""


class Case(NamedTuple):
    dispute: Dispute
    truth: str


def transcribed_parts(passages: Sequence[Passage], text: str, alphabet: Alphabet) -> list[str]:
    """The part of a row's transcription that falls in each of its passages."""
    labels = alphabet.encode(f" {text} ")
    places = align(passages[0].view.steps, labels)
    parts = (labels[(places > p.first) & (places <= p.last)] for p in passages)
    return [alphabet.decode(part.tolist()).strip() for part in parts]


def calibrate(cases: Sequence[Case], right_words: int, stiffness: float = STIFFNESS) -> Gate:
    gate = Gate()
    contested = [case for case in cases if len(case.dispute.readings) > 1]
    if contested:
        gate = replace(gate, weights=_fit_weights(contested, gate.weights, stiffness))
        gate = replace(gate, trust=_fit_trust(cases, gate, stiffness / 4))
    threats = []
    for dispute, truth in contested:
        if dispute.passage.tokens and dispute.passage.engine == truth:
            shares = gate.shares(dispute)
            threats.append(float(np.log(shares.max() / shares[0])))
    # Transcriptions have slips too, so a couple of "broken" words prove nothing.
    allowed = 2 + int(MOST_BROKEN * right_words)
    worst = sorted(threats, reverse=True)[allowed : allowed + 1]
    return replace(gate, margin=min(max([gate.margin, *worst]), 4 * gate.margin))


def _fit_weights(cases: Sequence[Case], usual: Evidence, stiffness: float) -> Evidence:
    """Make the readings nearest to the transcription as likely as can be."""
    rows = np.concatenate([c.dispute.evidence - c.dispute.evidence.mean(axis=0) for c in cases])
    owner = np.repeat(np.arange(len(cases)), [len(c.dispute.readings) for c in cases])
    errors = [[Levenshtein.distance(r, c.truth) for r in c.dispute.readings] for c in cases]
    nearest = np.concatenate([np.equal(each, min(each)) for each in errors])
    starts = np.flatnonzero(np.diff(owner, prepend=-1))
    spread = np.maximum(rows.std(axis=0), 0.3)
    rows /= spread
    prior = np.array(usual) * spread

    def loss(weights: Numbers) -> tuple[float, Numbers]:
        scores = rows @ weights
        shares = np.exp(scores - np.maximum.reduceat(scores, starts)[owner])
        shares /= np.bincount(owner, shares)[owner]
        won = np.bincount(owner, shares * nearest)
        # The floor caps what one slip in a transcription can cost.
        pull = shares * (nearest - won[owner]) / (won[owner] + 0.003)
        drift = weights - prior
        value = -np.log(won + 0.003).sum() + stiffness / 2 * drift @ drift
        return value, stiffness * drift - pull @ rows

    return Evidence(*(minimize(loss, prior, jac=True, method="L-BFGS-B").x / spread).tolist())


def _fit_trust(cases: Sequence[Case], gate: Gate, stiffness: float) -> Trust:
    shares = [gate.shares(case.dispute) for case in cases]
    signs = np.array([gate.signs(c.dispute, s) for c, s in zip(cases, shares, strict=True)])
    best = [c.dispute.readings[s.argmax()] for c, s in zip(cases, shares, strict=True)]
    right = np.array([reading == c.truth for reading, c in zip(best, cases, strict=True)])
    prior = np.array(gate.trust)

    def loss(weights: Numbers) -> tuple[float, Numbers]:
        odds, drift = signs @ weights, weights - prior
        value = (np.logaddexp(0, odds) - right * odds).sum() + stiffness / 2 * drift @ drift
        return value, (expit(odds) - right) @ signs + stiffness * drift

    return Trust(*minimize(loss, prior, jac=True, method="L-BFGS-B").x.tolist())

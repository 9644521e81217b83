"""A span's candidate readings in, a decision out: here a word is accepted or refused.

The reranker is log-linear. A reading's score is the weighted sum of its `Features`, and a softmax
turns the scores into shares. The best reading replaces the engine's only if its log odds over that
exceed the margin. Say the engine read χαὶ. The image fits καὶ better by 6 nats, which is worth 4.5;
καὶ is a known word and likelier Greek, worth 3; and the engine must then have made one common
mistake, which costs 1.6. The lead of 5.9 is far beyond the margin of 0.8, so καὶ is written.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from greekglyph.correction.abstention import untaught
from greekglyph.correction.candidates import Candidates, Features, Scorer
from greekglyph.correction.spans import Span
from greekglyph.text.alphabet import RESERVED, UNKNOWN
from greekglyph.text.spelling import faults

USUAL_CAUTION = 0.5
SETTLED, SETTLED_IF_KNOWN = -0.3, -1.0
"""Where engine and image agree and the image fits this well, in nats, nothing is searched. Less
will do for known words."""

CLEAR_INK, LEAST_INK_GAIN = -3.0, 1.0
"""Nats. If the engine's reading fits the image this well, no other replaces it, and otherwise only
one that fits better by so much, or that is a known word where the engine's is not."""
UNJUDGED = 0.5
"""The confidence in a word on which the model abstains."""
LIKELY, GOOD_ENGINE = 0.5, math.log(0.25)
"""A known word is only changed with at least this confidence, and so is any word of an engine that
seems to make less than this share of the usual errors."""


class Calibration(NamedTuple):
    """What turns the best reading's share of the evidence into the chance that it is right."""

    constant: float
    log_odds: float
    unclear: float
    oov_words: float
    edits: float


USUAL_WEIGHTS = Features(
    ctc_cost=-0.01,
    log_ctc_cost=-4.1,
    log_ctc_cost_if_poor_recogniser=0.6,
    log_ctc_cost_if_unclear=1.2,
    unexplained_ink=-0.1,
    language=0.35,
    oov_words=-1.4,
    inflections=0.5,
    faults=-0.6,
    graphemes=1.25,
    spaces=-1.3,
    subscripts=-0.1,
    confusion=-0.11,
    log_confusion=-1.5,
    log_confusion_if_poor_engine=0.4,
    log_confusion_if_confident=-1.2,
    only_marks_changed=0.0,
    only_stops_changed=-0.35,
    only_spaces_changed=-0.2,
    only_case_changed=-1.0,
    in_edition=2.5,
    signs_lost=-3.6,
    signs_lost_if_poor_engine=1.5,
    unchanged=-0.1,
    unchanged_if_known=0.1,
    unchanged_if_poor_engine=-0.65,
    unchanged_if_poor_recogniser=-0.2,
    unchanged_if_latin=0.0,
    unchanged_if_digits=-0.2,
    unchanged_if_unclear_row=2.8,
)
USUAL_CALIBRATION = Calibration(constant=0.25, log_odds=0.55, unclear=-0.6, oov_words=-0.3, edits=0)
USUAL_MARGIN = 0.8


@dataclass(frozen=True)
class Decision:
    """`reading` is the text to stand in the file, and `confidence` the chance that it is right.

    `rivals` are the other readings with their chances, likeliest first.
    """

    span: Span
    reading: str
    confidence: float
    rivals: tuple[tuple[str, float], ...] = ()

    @property
    def changed(self) -> bool:
        return self.reading != self.span.engine


@dataclass(frozen=True)
class Reranker:
    """`margin` is the log odds by which a new reading must beat the engine's."""

    weights: Features = USUAL_WEIGHTS
    calibration: Calibration = USUAL_CALIBRATION
    margin: float = USUAL_MARGIN

    def shares(self, candidates: Candidates) -> NDArray[np.float64]:
        scores = candidates.features @ np.array(self.weights)
        shares = np.exp(np.maximum(scores - scores.max(), -50))
        return shares / shares.sum()

    def signs(self, candidates: Candidates, shares: NDArray[np.float64]) -> Calibration:
        best = int(shares.argmax())
        share = min(float(shares[best]), 0.9995)
        features = Features(*candidates.features[best])
        odds = math.log(share / (1 - share + 1e-9))
        return Calibration(
            1.0, odds, candidates.unclear, features.oov_words, features.log_confusion
        )

    def decide(self, candidates: Candidates, caution: float = USUAL_CAUTION) -> Decision:
        shares = self.shares(candidates)
        best = int(shares.argmax())
        log_odds = float(np.dot(self.calibration, self.signs(candidates, shares)))
        confidence = 1 / (1 + math.exp(min(-log_odds, 50)))
        chances = shares * min(1.0, confidence / shares[best])
        chances[best] = confidence
        if candidates.span.tokens:
            leaning = math.log((caution + 1e-9) / (1 - caution + 1e-9))
            beaten = math.log(shares[best] / shares[0]) >= self.margin + leaning
            is_safe = confidence >= 2 * caution - 1 and has_grounds(candidates, best, confidence)
            best = best if beaten and is_safe else 0
        order = [i for i in np.argsort(-shares, kind="stable") if i != best]
        rivals = tuple((candidates.readings[i], float(chances[i])) for i in order)
        return Decision(candidates.span, candidates.readings[best], float(chances[best]), rivals)

    def decide_all(
        self,
        spans: Sequence[Span],
        scorer: Scorer,
        caution: float = USUAL_CAUTION,
        thorough: bool = False,
    ) -> list[Decision]:
        return [
            unopposed(span, scorer, thorough) or self.decide(scorer.candidates(span), caution)
            for span in spans
        ]


def has_grounds(candidates: Candidates, rival: int, confidence: float) -> bool:
    """Whether a rival may replace the engine's reading. No weights of any model overrule this."""
    theirs, ours = (Features(*candidates.features[i]) for i in (0, rival))
    is_trusted = theirs.unchanged_if_known or theirs.unchanged_if_poor_engine < GOOD_ENGINE
    if is_trusted and confidence < LIKELY:
        return False
    fit, rivals_fit = candidates.fits[0], candidates.fits[rival]
    if rivals_fit < fit + LEAST_INK_GAIN:
        return fit < CLEAR_INK and ours.oov_words + ours.faults < theirs.oov_words + theirs.faults
    return True


def by_row(decisions: Iterable[Decision]) -> Iterator[list[Decision]]:
    """Rows hold arrays, so they are told apart by identity."""
    return (list(group) for _, group in groupby(decisions, lambda d: id(d.span.row)))


def unopposed(span: Span, scorer: Scorer, thorough: bool = False) -> Decision | None:
    """The engine's reading, if there is no call to look for another."""
    engine = span.engine
    if any(token.word.confirmed for token in span.tokens):
        return Decision(span, engine, 1.0)
    if span.tokens and RESERVED[UNKNOWN] in span.seen and not untaught(engine, scorer.alphabet):
        return Decision(span, engine, UNJUDGED)
    if not thorough and span.seen == engine and not faults(engine, span.before.endswith(" ")):
        fit = scorer.fit(span, engine)
        if fit > SETTLED or (fit > SETTLED_IF_KNOWN and not scorer.language.oov_words(engine)):
            return Decision(span, engine, 0.998 + 0.05 * min(fit, 0))
    return None

"""A span's candidate readings in, a decision out: here a word is accepted or refused.

The reranker is log-linear. A reading's score is the weighted sum of its `Features`, and a softmax
turns the scores into shares. The best reading replaces the engine's only if its log odds over that
exceed the margin. Say the engine read χαὶ. The image fits καὶ better by 6 nats, which is worth 4.5;
καὶ is a known word and likelier Greek, worth 3; and the engine must then have made one common
mistake, which costs 1.6. The lead of 5.9 is far beyond the margin of 0.8, so καὶ is written.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from greekglyph.correction.abstention import PLAIN_INK_GAIN, untaught
from greekglyph.correction.candidates import Candidates, Features, Scorer
from greekglyph.correction.faultless import log_chance_of_mistakes
from greekglyph.correction.spans import Span
from greekglyph.recognition.decoder import IN_DOUBT, Calibration, softmax
from greekglyph.recognition.evidence import (
    SETTLED_IF_KNOWN,
    UNREAD_MARGIN,
    is_unread,
    marked_unread,
    plain_confidence,
    settled_confidence,
)
from greekglyph.system.weights import fitted_weights
from greekglyph.text.alphabet import RESERVED, UNKNOWN
from greekglyph.text.spelling import faults

USUAL_CAUTION = 0.5
CLEAR_INK = -3.0
"""The language cannot overrule a good engine's reading whose log likelihood is above this."""
LEAST_INK_GAIN = 1.0
"""Nats by which a rival must fit the image better, unless it is a word and the engine's is not."""
UNJUDGED = 0.5
"""The confidence in a word on which the model abstains."""
SURELY_UNKNOWN = 0.8
"""It abstains where it gives a glyph this probability of being none that it knows."""
LIKELY = 0.5
"""A known word, or any word of a good engine, is changed only with at least this confidence."""
GOOD_ENGINE = math.log(0.25)
"""An engine is good if it seems to make less than this share of the usual errors."""

_USUAL = fitted_weights("reranker")
USUAL_WEIGHTS = Features(**_USUAL["weights"])
USUAL_CALIBRATION = Calibration(**_USUAL["calibration"])


@dataclass(slots=True)
class Decision:
    """`reading` is the text to stand in the file, and `confidence` the chance that it is right.

    `rivals` are the other readings with their chances, likeliest first.
    """

    span: Span
    reading: str
    confidence: float
    rivals: tuple[tuple[str, float], ...] = ()

    @classmethod
    def among(
        cls, span: Span, readings: Sequence[str], shares: NDArray, chances: NDArray, chosen: int
    ) -> "Decision":
        """For one of the readings, with the others as its rivals in the order of their shares."""
        order = sorted(range(len(readings)), key=shares.tolist().__getitem__, reverse=True)
        listed = chances.tolist()
        rivals = tuple([(readings[i], listed[i]) for i in order if i != chosen])
        return cls(span, readings[chosen], listed[chosen], rivals)

    @property
    def changed(self) -> bool:
        return self.reading != self.span.engine

    def amended(self, reading: str, confidence: float) -> "Decision":
        rivals = tuple(rival for rival in self.rivals if rival[0] != reading)
        return Decision(self.span, reading, confidence, rivals)


@dataclass(frozen=True)
class Reranker:
    """`margin` is the log odds by which a new reading must beat the engine's."""

    weights: Features = USUAL_WEIGHTS
    calibration: Calibration = USUAL_CALIBRATION
    margin: float = _USUAL["margin"]

    def shares(self, candidates: Candidates) -> NDArray[np.float64]:
        return softmax(candidates.features @ self._weights)

    @cached_property
    def _weights(self) -> NDArray[np.float64]:
        return np.array(self.weights)

    def signs(self, candidates: Candidates, shares: NDArray[np.float64]) -> Calibration:
        best = candidates.features_of(at := int(shares.argmax()))
        return Calibration.of(shares[at], max(candidates.fits), best.oov_words, best.log_confusion)

    def decide(self, candidates: Candidates, caution: float = USUAL_CAUTION) -> Decision:
        shares = self.shares(candidates)
        best = int(shares.argmax())
        confidence = self.calibration.confidence(self.signs(candidates, shares))
        chances = chances_of(shares, confidence)
        if candidates.span.tokens:
            beaten = math.log(shares[best] / shares[0]) >= self.margin + leaning(caution)
            is_sure = confidence >= least_confidence(caution)
            best = best if beaten and is_sure and has_grounds(candidates, best, confidence) else 0
        return Decision.among(candidates.span, candidates.readings, shares, chances, best)

    def decide_all(
        self,
        spans: Sequence[Span],
        scorer: Scorer,
        caution: float = USUAL_CAUTION,
        thorough: bool = False,
    ) -> list[Decision]:
        """The spans are one page's. The fewer of them seem wrong, the wider is the margin."""
        marks_unread = least_confidence(caution) < UNJUDGED
        heard = self.heard(spans, scorer, thorough, marks_unread)
        decisions = [self.decide(h, caution) if isinstance(h, Candidates) else h for h in heard]
        wary = self._for_page(decisions)
        return [
            wary.decide(each, caution)
            if isinstance(each, Candidates) and made.changed and not _is_plain(each, made.reading)
            else made
            for each, made in zip(heard, decisions, strict=True)
        ]

    def heard(
        self,
        spans: Sequence[Span],
        scorer: Scorer,
        thorough: bool = False,
        marks_unread: bool = False,
    ) -> list[Decision | Candidates]:
        """For each span the decision, if nothing is in dispute, or else the candidates."""
        settled = [
            (marks_unread and as_unread(span, scorer)) or unopposed(span, scorer, thorough)
            for span in spans
        ]
        disputed = [span for span, made in zip(spans, settled, strict=True) if not made]
        rivals = iter(self.candidates(disputed, scorer, thorough))
        return [made or next(rivals) for made in settled]

    def _for_page(self, decisions: Sequence[Decision]) -> "Reranker":
        judged = [d for d in decisions if any(not t.word.confirmed for t in d.span.tokens)]
        changes = sum(decision.changed for decision in judged)
        if not changes:
            return self
        # A change is no evidence for itself.
        log_chance = log_chance_of_mistakes(len(judged), changes - 1)
        # Shares are overconfident, so a nat of true odds is more than one of theirs.
        return replace(self, margin=self.margin - log_chance / USUAL_CALIBRATION.log_odds)

    def candidates(
        self, spans: Sequence[Span], scorer: Scorer, thorough: bool = False
    ) -> list[Candidates]:
        """With a second look where none of a span's readings wins clearly."""
        first = scorer.candidates(spans, thorough)
        return scorer.at_second_look(first, lambda each: max(self.shares(each).tolist()) < IN_DOUBT)


def chances_of(shares: NDArray[np.float64], confidence: float) -> NDArray[np.float64]:
    """The best reading has the `confidence`, and where that is below its share, all are lowered."""
    best = shares.argmax()
    chances = shares * min(1.0, confidence / shares[best])
    chances[best] = confidence
    return chances


def leaning(caution: float) -> float:
    """The log odds that the caution adds to what a change must win by."""
    return math.log((caution + 1e-9) / (1 - caution + 1e-9))


def least_confidence(caution: float) -> float:
    """What any change needs. Up to the usual caution the margin alone decides."""
    return 2 * caution - 1


def has_grounds(candidates: Candidates, rival: int, confidence: float) -> bool:
    """Whether a rival may replace the engine's reading. No weights of any model overrule this."""
    theirs, ours = candidates.features_of(0), candidates.features_of(rival)
    is_good = theirs.unchanged_if_poor_engine < GOOD_ENGINE
    if (is_good or theirs.unchanged_if_known) and confidence < LIKELY:
        return False
    fit, rivals_fit = candidates.fits[0], candidates.fits[rival]
    if rivals_fit < fit + LEAST_INK_GAIN:
        is_open = fit < CLEAR_INK or (not is_good and confidence >= LIKELY)
        return is_open and ours.oov_words + ours.faults < theirs.oov_words + theirs.faults
    return True


def _is_plain(candidates: Candidates, reading: str) -> bool:
    """Whether the ink alone proves a change, which then needs no others on its page."""
    fit = candidates.fits[candidates.readings.index(reading)]
    return fit > SETTLED_IF_KNOWN and fit > candidates.fits[0] + PLAIN_INK_GAIN


def by_row(decisions: Iterable[Decision]) -> Iterator[list[Decision]]:
    """Rows hold arrays, so they are told apart by identity."""
    return (list(group) for _, group in groupby(decisions, lambda d: id(d.span.row)))


def as_unread(span: Span, scorer: Scorer) -> Decision | None:
    """Where the engine has made Greek or Latin nonsense of a word in another script."""
    if span.seen.count(RESERVED[UNKNOWN]) < 2 or any(map(str.isalpha, marked_unread(span.seen))):
        return None
    if any(token.word.confirmed for token in span.tokens) or untaught(span.engine, scorer.alphabet):
        return None
    is_nonsense = scorer.language.oov_words(span.engine) or any(map(faults, span.engine.split()))
    if is_nonsense and is_unread(span, scorer.fit(span, span.engine) + UNREAD_MARGIN):
        return Decision(span, marked_unread(span.seen), UNJUDGED)
    return None


def unopposed(span: Span, scorer: Scorer, thorough: bool = False) -> Decision | None:
    """The engine's reading, if there is no call to look for another."""
    engine = span.engine
    if any(token.word.confirmed for token in span.tokens):
        return Decision(span, engine, 1.0)
    is_strange = RESERVED[UNKNOWN] in span.seen and span.steps[:, UNKNOWN].max() > SURELY_UNKNOWN
    if span.tokens and is_strange and not untaught(engine, scorer.alphabet):
        return Decision(span, engine, UNJUDGED)
    if span.seen != engine:
        return None
    if thorough:
        confidence = plain_confidence(span, scorer.language)
    else:
        confidence = settled_confidence(span, scorer.language)
    return Decision(span, engine, confidence) if confidence else None

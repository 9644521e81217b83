"""Weighing the evidence, and deciding whether a new reading is safe enough to write."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import numpy as np
import regex
from numpy.typing import NDArray

from greekglyph.reading.evidence import Dispute, Evidence, Witnesses
from greekglyph.reading.passages import Passage
from greekglyph.text.alphabet import Alphabet
from greekglyph.text.spelling import faults

USUAL_CAUTION = 0.5
SETTLED, SETTLED_IF_KNOWN = -0.3, -1.0
"""Where engine and image agree and the image fits this well, in nats, nothing is searched. Less
will do for known words."""

# Numerals, and the one word with a comma in it. An engine that read these did not do so by chance.
_RARE_WORD = regex.compile(r"\W*(͵[α-ωϛΑ-Ω]{1,4}ʹ?|[α-ωϛΑ-Ω]{1,3}ʹ|[Α-Ω]{1,2}΄|[ὅὍ],τι)\W*")
# Signs that engines invent out of specks and loose accents. Any other sign may be meant.
_DEBRIS = regex.compile(r"[!-~΄΅¨͵ͺ\u1fc0-\u1ffe‚‛•°©®™£¥€¢∙]|[\p{M}\p{Greek}\p{Latin}]+")
_RARE_LETTER = regex.compile("[ﬀ-ﬆſȣϗϙϟϡϝϜϳªº]")


class Trust(NamedTuple):
    """What turns the best reading's share of the evidence into the chance that it is right."""

    constant: float
    log_odds: float
    unclear: float
    strangers: float
    edits: float


USUAL_WEIGHTS = Evidence(
    misfit=-0.04,
    log_misfit=-3.2,
    log_misfit_if_poor_reader=0.0,
    log_misfit_if_unclear=1.1,
    language=0.3,
    strangers=-1.5,
    faults=-1.2,
    graphemes=1.0,
    spaces=-1.2,
    subscripts=0.4,
    confusion=-0.04,
    log_confusion=-2.2,
    log_confusion_if_poor_engine=1.5,
    log_confusion_if_confident=-0.8,
    only_marks_changed=0.2,
    only_stops_changed=-0.3,
    only_spaces_changed=-0.4,
    unchanged=-0.6,
    unchanged_if_latin=-0.3,
    unchanged_if_digits=-0.5,
    unchanged_if_unclear_row=3.0,
)
USUAL_TRUST = Trust(constant=0.3, log_odds=0.6, unclear=-0.1, strangers=-0.4, edits=0.0)
USUAL_MARGIN = 0.8


@dataclass(frozen=True)
class Verdict:
    """`reading` is the text to stand in the file, and `confidence` the chance that it is right.

    `rivals` are the other readings with their chances, likeliest first.
    """

    passage: Passage
    reading: str
    confidence: float
    rivals: tuple[tuple[str, float], ...] = ()

    @property
    def changed(self) -> bool:
        return self.reading != self.passage.engine


@dataclass(frozen=True)
class Gate:
    """`margin` is the log odds by which a new reading must beat the engine's."""

    weights: Evidence = USUAL_WEIGHTS
    trust: Trust = USUAL_TRUST
    margin: float = USUAL_MARGIN

    def shares(self, dispute: Dispute) -> NDArray[np.float64]:
        scores = dispute.evidence @ np.array(self.weights)
        shares = np.exp(np.maximum(scores - scores.max(), -50))
        return shares / shares.sum()

    def signs(self, dispute: Dispute, shares: NDArray[np.float64]) -> Trust:
        best = int(shares.argmax())
        share = min(float(shares[best]), 0.9995)
        evidence = Evidence(*dispute.evidence[best])
        odds = math.log(share / (1 - share + 1e-9))
        return Trust(1.0, odds, dispute.unclear, evidence.strangers, evidence.log_confusion)

    def decide(self, dispute: Dispute, caution: float = USUAL_CAUTION) -> Verdict:
        shares = self.shares(dispute)
        best = int(shares.argmax())
        log_odds = float(np.dot(self.trust, self.signs(dispute, shares)))
        confidence = 1 / (1 + math.exp(min(-log_odds, 50)))
        chances = shares * min(1.0, confidence / shares[best])
        chances[best] = confidence
        if dispute.passage.tokens:
            leaning = math.log((caution + 1e-9) / (1 - caution + 1e-9))
            beaten = math.log(shares[best] / shares[0]) >= self.margin + leaning
            best = best if beaten and confidence >= 2 * caution - 1 else 0
        order = [i for i in np.argsort(-shares, kind="stable") if i != best]
        rivals = tuple((dispute.readings[i], float(chances[i])) for i in order)
        return Verdict(dispute.passage, dispute.readings[best], float(chances[best]), rivals)

    def judge(
        self,
        passages: Sequence[Passage],
        witnesses: Witnesses,
        caution: float = USUAL_CAUTION,
        thorough: bool = False,
    ) -> list[Verdict]:
        return [
            unopposed(passage, witnesses, thorough) or self.decide(witnesses.hear(passage), caution)
            for passage in passages
        ]


def by_row(verdicts: Iterable[Verdict]) -> Iterator[list[Verdict]]:
    """Rows hold arrays, so they are told apart by identity."""
    return (list(group) for _, group in groupby(verdicts, lambda v: id(v.passage.row)))


def unopposed(passage: Passage, witnesses: Witnesses, thorough: bool = False) -> Verdict | None:
    """The engine's reading, if there is no call to look for another."""
    engine = passage.engine
    if any(token.word.confirmed for token in passage.tokens):
        return Verdict(passage, engine, 1.0)
    if is_beyond(engine, witnesses.alphabet):
        return Verdict(passage, engine, 0.5)
    if not thorough and passage.seen == engine and not faults(engine, passage.before.endswith(" ")):
        fit = witnesses.fit(passage, engine)
        if fit > SETTLED or (fit > SETTLED_IF_KNOWN and not witnesses.language.strangers(engine)):
            return Verdict(passage, engine, 0.998 + 0.05 * min(fit, 0))
    return None


def is_beyond(text: str, alphabet: Alphabet) -> bool:
    """Whether text holds what a model cannot judge, such as Hebrew, x², ⟦ ⟧ or Greek numerals."""
    strange = set(text).difference(alphabet.number)
    if any(_RARE_LETTER.match(sign) or not _DEBRIS.match(sign) for sign in strange):
        return True
    return any(_RARE_WORD.fullmatch(word) for word in text.split())

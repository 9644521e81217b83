"""The rival readings of a span, and what speaks for each.

To the `Evidence` of the image and the language this adds that of the engine and of an edition.
"""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, product
from typing import NamedTuple

import numpy as np
import regex
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

from greekglyph.correction.abstention import (
    PLAIN_INK_GAIN,
    deferring,
    misleads_language,
    vouched_for,
)
from greekglyph.correction.collation import as_printed
from greekglyph.correction.confusions import Costs, costs_of
from greekglyph.correction.reliability import ErrorShares, Reliability
from greekglyph.correction.spans import Span
from greekglyph.correction.witness import Witness
from greekglyph.recognition.ctc import fit_of, fits_of
from greekglyph.recognition.evidence import credible, plain_confidence, search, weigh
from greekglyph.text.alphabet import UNKNOWN, Alphabet
from greekglyph.text.conventions import RARE_SIGN, to_greek_letters
from greekglyph.text.edition import same_wording
from greekglyph.text.language import Language, words_in
from greekglyph.text.unicode import REMEMBERED, has_greek, without_marks

EDITION_DOUBT = 4.5
"""Nats. Where the image speaks against an edition by more, the print has another reading."""
WILDCARD = 0.5
"""The probability, at any step, of a grapheme that the model was never taught."""
CONFUSION_SCALE = 5
"""Beyond so many nats the cost of the engine's supposed errors counts by its logarithm."""
MOST_CONFUSION = 20
"""Nats. An engine that errs by more has lost the word, and its further errors are no surprise."""
USUAL_ERRORS = ErrorShares(engine=0.2, recogniser=0.1)
"""An engine or a recogniser is poor, or good, by comparison with these."""
MOST_BLENDED = 3
"""With up to so many differences between the engine and us, every mixture of the two is tried."""
MOST_BLENDS = 12
"""With more, ours is taken at one difference at a time, and at no more than so many."""
_DIGIT = regex.compile(r"\d")
_QUOTED_CAPITAL = regex.compile(r"[’\"] ?(?=\p{Lu})\p{Block=GreekExtended}")
_NOT_LETTER = regex.compile(r"[^\w ]")
_SPACE_AT_STOP = regex.compile(r" (?=[^\w ])|(?<=[^\w ]) ")


class Features(NamedTuple):
    """What is weighed for one reading. The same tuple holds the weight of each item."""

    # The image and the language, as in `Evidence`.
    ctc_cost: float
    log_ctc_cost: float
    log_ctc_cost_if_unclear: float
    unexplained_ink: float
    language: float
    oov_words: float
    inflections: float
    faults: float
    graphemes: float
    spaces: float
    subscripts: float
    # The image counts for less where the recogniser seems to err often.
    log_ctc_cost_if_poor_recogniser: float
    # The engine: how far it must have erred, if this reading is right.
    confusion: float
    log_confusion: float
    log_confusion_if_poor_engine: float
    log_confusion_if_confident: float
    # A digital edition has it, and the image allows it.
    in_edition: float
    # Changes on which transcribers themselves often disagree.
    only_marks_changed: float
    only_stops_changed: float
    only_spaces_changed: float
    only_case_changed: float
    # Rare signs of the engine's that it drops.
    signs_lost: float
    signs_lost_if_poor_engine: float
    # For the engine's own reading alone.
    unchanged: float
    unchanged_if_known: float
    unchanged_if_latin: float
    unchanged_if_digits: float
    unchanged_if_unclear_row: float
    unchanged_if_poor_engine: float
    unchanged_if_poor_recogniser: float


@dataclass(slots=True)
class Candidates:
    """Readings of a span, the engine's first if it has one, and a row of features for each.

    `fits` are their log likelihoods on the image.
    """

    span: Span
    readings: list[str]
    features: NDArray[np.float64]
    fits: Sequence[float]


@dataclass(frozen=True)
class Scorer:
    alphabet: Alphabet
    language: Language
    costs: Costs
    reliability: Reliability
    witness: Witness | None = None

    def fit(self, span: Span, reading: str) -> float:
        return fit_of(reading, span.steps, self.alphabet)

    def candidates(self, span: Span, thorough: bool = True) -> Candidates:
        """Unless `thorough`, there is no search where the image plainly shows a known word."""
        strange = vouched_for(span, self.alphabet)
        steps = span.steps
        if strange:
            steps = steps.copy()
            steps[:, UNKNOWN] = WILDCARD
        is_plain = not thorough and plain_confidence(span, self.language)
        ours = [span.seen] if is_plain else search(span, self.alphabet, self.language)
        found = fits_of(self._readings(span, ours, strange), steps, self.alphabet)
        if misleads_language(span):
            least = found[span.engine] + PLAIN_INK_GAIN
            found = {r: fit for r, fit in found.items() if r == span.engine or fit > least}
        return self._weighed(span, credible(span, found, span.engine))

    def at_second_look(self, candidates: Candidates) -> Candidates:
        """Unchanged if there is no witness, or it was never taught some of their letters."""
        span, readings = candidates.span, candidates.readings
        if not self.witness or not all(map(self.witness.knows, readings)):
            return candidates
        fits = dict(zip(readings, candidates.fits, strict=True))
        return self._weighed(span, self.witness.refitted(span, fits))

    def _weighed(self, span: Span, fits: Mapping[str, float]) -> Candidates:
        numbers = np.fromiter(chain(*self._features(span, fits)), float)
        features = numbers.reshape(len(fits), -1)
        return Candidates(span, list(fits), features, list(fits.values()))

    def _features(self, span: Span, fits: Mapping[str, float]) -> list[Features]:
        best = max(fits.values())
        costs = costs_of(list(fits), span.engine, self.alphabet, self.costs)
        errors = self.reliability.errors(span)
        poor_recogniser = math.log(errors.recogniser / USUAL_ERRORS.recogniser)
        # Capped, lest a longer step from a very poor engine count as the better one.
        poor_engine = min(math.log(errors.engine / USUAL_ERRORS.engine), 1)
        assurance = self.reliability.assurance(span)
        latin = not has_greek(span.engine) and bool(words_in(span.engine))
        digits = _DIGIT.search(span.engine) is not None
        theirs, rows = _outline(span.engine), []
        weighed = weigh(span, fits, self.alphabet, self.language)
        for (reading, fit), evidence, cost in zip(fits.items(), weighed, costs, strict=True):
            outline, confusion = _outline(reading), cost if span.tokens else 0.0
            log_confusion = math.log1p(confusion / CONFUSION_SCALE)
            unchanged = bool(span.tokens) and reading == span.engine
            is_word = not evidence.oov_words and not evidence.faults and outline.letters.isalpha()
            lost = math.sqrt(_lost(theirs.signs, outline.signs))
            is_attested = bool(span.edition) and best - fit < EDITION_DOUBT
            is_attested = is_attested and same_wording(reading, span.edition)
            rows.append(
                Features(
                    *evidence,
                    log_ctc_cost_if_poor_recogniser=evidence.log_ctc_cost * poor_recogniser,
                    only_marks_changed=not unchanged and outline.unmarked == theirs.unmarked,
                    only_stops_changed=not unchanged and outline.letters == theirs.letters,
                    only_spaces_changed=not unchanged and outline.closed == theirs.closed,
                    only_case_changed=not unchanged and reading.lower() == span.engine.lower(),
                    in_edition=is_attested,
                    signs_lost=lost,
                    signs_lost_if_poor_engine=lost * poor_engine,
                    confusion=min(confusion, MOST_CONFUSION),
                    log_confusion=log_confusion,
                    log_confusion_if_poor_engine=log_confusion * poor_engine,
                    log_confusion_if_confident=log_confusion * assurance,
                    unchanged=unchanged,
                    unchanged_if_known=unchanged and is_word,
                    unchanged_if_latin=unchanged and latin,
                    unchanged_if_digits=unchanged and digits,
                    unchanged_if_unclear_row=unchanged * span.posteriors.doubt,
                    unchanged_if_poor_engine=unchanged * poor_engine,
                    unchanged_if_poor_recogniser=unchanged * poor_recogniser,
                )
            )
        return rows

    def _readings(self, span: Span, ours: Sequence[str], strange: set[str]) -> list[str]:
        readings = list(ours)
        if span.edition:
            printed = as_printed(span.edition, readings[0])
            readings += [each for each in printed if self.alphabet.number.keys() >= set(each)]
        if span.tokens:
            # The engine's loose breathing and our capital with its own are the same ink.
            mixed = blends(span.engine, readings[0], self.alphabet)
            if _QUOTED_CAPITAL.search("\n".join(mixed)):
                most = max(len(_QUOTED_CAPITAL.findall(reading)) for reading in readings)
                mixed = [each for each in mixed if len(_QUOTED_CAPITAL.findall(each)) <= most]
            readings += mixed
            readings = [
                span.engine,
                *(deferring(r, span.engine, strange) for r in dict.fromkeys(readings)),
            ]
        return list(dict.fromkeys(readings))


def blends(engine: str, ours: str, alphabet: Alphabet) -> list[str]:
    """Readings that follow the engine at some of the places where it differs from ours."""
    options = [
        (ours[first:last],) if tag == "equal" else (ours[first:last], engine[start:stop])
        for tag, start, stop, first, last in Levenshtein.opcodes(engine, ours).as_list()
    ]
    if sum(len(option) > 1 for option in options) <= MOST_BLENDED:
        mixed = ["".join(choice) for choice in product(*options)]
    else:
        mixed = [
            "".join(option[-(i == k)] for i, option in enumerate(options))
            for k in range(min(len(options), MOST_BLENDS))
        ]
    return [
        to_greek_letters(" ".join(b.split())) for b in mixed if alphabet.number.keys() >= set(b)
    ]


def _lost(theirs: Sequence[str], ours: Sequence[str]) -> int:
    return (Counter(theirs) - Counter(ours)).total() if theirs else 0


class _Outline(NamedTuple):
    """A reading without its marks, without its punctuation, and with its punctuation closed up."""

    unmarked: str
    letters: str
    closed: str
    signs: list[str]


@lru_cache(maxsize=REMEMBERED)
def _outline(reading: str) -> _Outline:
    letters = reading if reading.isalpha() else _NOT_LETTER.sub("", reading)
    closed = _SPACE_AT_STOP.sub("", reading) if " " in reading else reading
    return _Outline(without_marks(reading), letters, closed, RARE_SIGN.findall(reading))

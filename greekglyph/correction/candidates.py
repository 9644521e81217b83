"""The rival readings of a span, and what speaks for each.

To the `Evidence` of the image and the language this adds that of the engine and of an edition.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from operator import eq
from typing import Generic, NamedTuple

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
from greekglyph.recognition.evidence import Column, Value, credible, plain_confidence, search, weigh
from greekglyph.recognition.readings import Fits, Readings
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
_NOT_LETTER = regex.compile(r"[^\w \n]")
_SPACE_AT_STOP = regex.compile(r" (?:(?=[^\w \n])|(?<=[^\w \n] ))")


class Features(NamedTuple, Generic[Value]):
    """What is weighed: for each item one reading's value, a column of them, or its weight."""

    # The image and the language, as in `Evidence`.
    ctc_cost: Value
    log_ctc_cost: Value
    log_ctc_cost_if_unclear: Value
    unexplained_ink: Value
    language: Value
    oov_words: Value
    inflections: Value
    faults: Value
    graphemes: Value
    spaces: Value
    subscripts: Value
    # The image counts for less where the recogniser seems to err often.
    log_ctc_cost_if_poor_recogniser: Value
    # The engine: how far it must have erred, if this reading is right.
    confusion: Value
    log_confusion: Value
    log_confusion_if_poor_engine: Value
    log_confusion_if_confident: Value
    # A digital edition has it, and the image allows it.
    in_edition: Value
    # Changes on which transcribers themselves often disagree.
    only_marks_changed: Value
    only_stops_changed: Value
    only_spaces_changed: Value
    only_case_changed: Value
    # Rare signs of the engine's that it drops.
    signs_lost: Value
    signs_lost_if_poor_engine: Value
    # For the engine's own reading alone.
    unchanged: Value
    unchanged_if_known: Value
    unchanged_if_latin: Value
    unchanged_if_digits: Value
    unchanged_if_unclear_row: Value
    unchanged_if_poor_engine: Value
    unchanged_if_poor_recogniser: Value


@dataclass(slots=True)
class Candidates:
    """Readings of a span, the engine's first if it has one, and a row of features for each.

    `fits` are their log likelihoods on the image.
    """

    span: Span
    readings: list[str]
    features: NDArray[np.float64]
    fits: Sequence[float]

    def features_of(self, reading: int) -> Features[float]:
        return Features._make(self.features[reading].tolist())


@dataclass(frozen=True)
class Scorer:
    alphabet: Alphabet
    language: Language
    costs: Costs
    reliability: Reliability
    witness: Witness | None = None

    def fit(self, span: Span, reading: str) -> float:
        return fit_of(reading, span.steps, self.alphabet)

    def candidates(self, spans: Sequence[Span], thorough: bool = True) -> list[Candidates]:
        """Unless `thorough`, there is no search where the image plainly shows a known word."""
        alphabet, language = self.alphabet, self.language
        ours = [
            [span.seen]
            if not thorough and plain_confidence(span, language)
            else search(span, alphabet, language)
            for span in spans
        ]
        return self._weighed(spans, list(map(self._fits, spans, ours)))

    def at_second_look(
        self, first: Sequence[Candidates], is_close: Callable[[Candidates], bool]
    ) -> list[Candidates]:
        """The close calls are weighed again, if there is a witness that knows all their letters."""
        if not (witness := self.witness):
            return list(first)
        heard = {
            at: n
            for at, n in enumerate(first)
            if is_close(n) and all(map(witness.knows, n.readings))
        }
        fits = [
            witness.refitted(each.span, dict(zip(each.readings, each.fits, strict=True)))
            for each in heard.values()
        ]
        again = iter(self._weighed([each.span for each in heard.values()], fits))
        return [next(again) if at in heard else each for at, each in enumerate(first)]

    def _fits(self, span: Span, ours: Sequence[str]) -> Fits:
        strange, steps = vouched_for(span, self.alphabet), span.steps
        if strange:
            steps = steps.copy()
            steps[:, UNKNOWN] = WILDCARD
        found = fits_of(self._readings(span, ours, strange), steps, self.alphabet)
        if misleads_language(span):
            least = found[span.engine] + PLAIN_INK_GAIN
            found = {r: fit for r, fit in found.items() if r == span.engine or fit > least}
        return credible(span, found, span.engine)

    def _weighed(self, spans: Sequence[Span], fits: Sequence[Fits]) -> list[Candidates]:
        if not spans:
            return []
        readings = Readings(spans, fits)
        features = readings.by_span(np.column_stack(self._features(readings)))
        return [
            Candidates(span, list(own), rows, list(own.values()))
            for span, own, rows in zip(spans, fits, features, strict=True)
        ]

    def _features(self, readings: Readings[Span]) -> Features[Column]:
        spans, texts, spread = readings.spans, readings.texts, readings.spread
        theirs = [span.engine for span in readings.owners]
        evidence = weigh(readings, self.alphabet, self.language)

        errors = [self.reliability.errors(span) for span in spans]
        poor_recogniser = np.log(spread(n.recogniser for n in errors) / USUAL_ERRORS.recogniser)
        # Capped, lest a longer step from a very poor engine count as the better one.
        poor_engine = np.log(spread(n.engine for n in errors) / USUAL_ERRORS.engine).clip(max=1)
        assurance = spread(map(self.reliability.assurance, spans))
        has_tokens = spread(bool(span.tokens) for span in spans)
        confusion = costs_of(texts, theirs, self.alphabet, self.costs) * has_tokens
        log_confusion = np.log1p(confusion / CONFUSION_SCALE)

        unchanged = np.fromiter(map(eq, texts, theirs), float) * has_tokens
        is_sound = evidence.oov_words + evidence.faults == 0
        bare = _in_form(both := texts + theirs, _without_stops)
        is_word = is_sound & np.fromiter(map(str.isalpha, bare), bool, len(texts))
        is_latin = spread(not has_greek(n.engine) and bool(words_in(n.engine)) for n in spans)
        lost = np.sqrt(np.fromiter(map(_signs_lost, theirs, texts), float))
        is_near = readings.best_fits - readings.fits < EDITION_DOUBT
        is_printed = [
            bool(span.edition) and same_wording(text, span.edition)
            for span, text in zip(readings.owners, texts, strict=True)
        ]

        def only_changed(formed: Sequence[str]) -> Column:
            return np.fromiter(map(eq, formed, formed[len(texts) :]), float) * (1 - unchanged)

        return Features(
            *evidence,
            log_ctc_cost_if_poor_recogniser=evidence.log_ctc_cost * poor_recogniser,
            confusion=confusion.clip(max=MOST_CONFUSION),
            log_confusion=log_confusion,
            log_confusion_if_poor_engine=log_confusion * poor_engine,
            log_confusion_if_confident=log_confusion * assurance,
            in_edition=np.array(is_printed, float) * is_near,
            only_marks_changed=only_changed(_in_form(both, without_marks)),
            only_stops_changed=only_changed(bare),
            only_spaces_changed=only_changed(_in_form(both, _closed_up)),
            only_case_changed=only_changed(_in_form(both, str.lower)),
            signs_lost=lost,
            signs_lost_if_poor_engine=lost * poor_engine,
            unchanged=unchanged,
            unchanged_if_known=unchanged * is_word,
            unchanged_if_latin=unchanged * is_latin,
            unchanged_if_digits=unchanged * spread(bool(_DIGIT.search(n.engine)) for n in spans),
            unchanged_if_unclear_row=unchanged * spread(span.posteriors.doubt for span in spans),
            unchanged_if_poor_engine=unchanged * poor_engine,
            unchanged_if_poor_recogniser=unchanged * poor_recogniser,
        )

    def _readings(self, span: Span, ours: Sequence[str], strange: set[str]) -> list[str]:
        readings = list(ours)
        if span.edition:
            printed = as_printed(span.edition, readings[0])
            readings += [each for each in printed if self.alphabet.has_each_of(each)]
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
    return [to_greek_letters(" ".join(b.split())) for b in mixed if alphabet.has_each_of(b)]


def _in_form(texts: Sequence[str], form: Callable[[str], str]) -> list[str]:
    """Each distinct text is changed once, and all in one call, as the lines of a longer text."""
    distinct = dict.fromkeys(texts)
    changed = dict(zip(distinct, form("\n".join(distinct)).split("\n"), strict=True))
    return [changed[text] for text in texts]


def _without_stops(lines: str) -> str:
    return _NOT_LETTER.sub("", lines)


def _closed_up(lines: str) -> str:
    return _SPACE_AT_STOP.sub("", lines)


def _signs_lost(engine: str, reading: str) -> int:
    theirs = _rare_signs(engine)
    return (Counter(theirs) - Counter(_rare_signs(reading))).total() if theirs else 0


@lru_cache(maxsize=REMEMBERED)
def _rare_signs(text: str) -> list[str]:
    return RARE_SIGN.findall(text)

"""The rival readings of a span, and what speaks for each."""

import math
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np
import regex
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

from greekglyph.correction.confusions import Costs, cost_of
from greekglyph.correction.spans import Span
from greekglyph.recognition.beam_search import best_readings
from greekglyph.recognition.ctc import log_likelihood
from greekglyph.text.alphabet import Alphabet
from greekglyph.text.conventions import EDITORIAL_SIGNS, to_greek_letters
from greekglyph.text.hyphenation import is_split
from greekglyph.text.language import Language, words_in
from greekglyph.text.ngrams import log_probability
from greekglyph.text.spelling import faults
from greekglyph.text.unicode import IOTA_SUBSCRIPT, has_greek, without_marks

MOST_READINGS = 8
HYPHEN_COST = 2.0
_SIGNS = regex.compile(f"[{EDITORIAL_SIGNS}]")
_DIGIT = regex.compile(r"\d")
_NOT_LETTER = regex.compile(r"[^\w ]")
_SPACED_STOP = regex.compile(r" ?([^\w ]) ?")


class Features(NamedTuple):
    """What is weighed for one reading. The same tuple holds the weight of each item."""

    # The image: how much worse it fits this reading than the best, in nats.
    ctc_cost: float
    log_ctc_cost: float
    log_ctc_cost_if_poor_recogniser: float
    log_ctc_cost_if_unclear: float
    # The language.
    language: float
    oov_words: float
    faults: float
    graphemes: float
    spaces: float
    subscripts: float
    # The engine: how far it must have erred, if this reading is right.
    confusion: float
    log_confusion: float
    log_confusion_if_poor_engine: float
    log_confusion_if_confident: float
    # Changes on which transcribers themselves often disagree.
    only_marks_changed: float
    only_stops_changed: float
    only_spaces_changed: float
    # For the engine's own reading alone.
    unchanged: float
    unchanged_if_latin: float
    unchanged_if_digits: float
    unchanged_if_unclear_row: float


@dataclass(frozen=True)
class Reliability:
    """How often engine and recogniser seem to err on one page, judged without a transcription.

    Where they differ and just one of the two readings is a known word, that one is mostly right.
    So a strong engine is trusted, and so is any engine on type that the recogniser does not know.
    """

    engine_errors: float
    recogniser_errors: float
    confidences: NDArray[np.float64]

    @classmethod
    def on(cls, spans: Sequence[Span], language: Language) -> "Reliability":
        read = [span for span in spans if span.tokens and span.row.agreement > 0.5]
        disputed = [span for span in read if span.seen != span.engine]
        odd = [_oddness(span.engine, language) - _oddness(span.seen, language) for span in disputed]
        against_engine, against_recogniser = sum(d > 0 for d in odd), sum(d < 0 for d in odd)
        share = (against_engine + 1) / (against_engine + against_recogniser + 2)
        rate = (len(disputed) + 1) / (len(read) + 5)
        given = [t.word.confidence for span in read for t in span.tokens]
        return cls(rate * share, rate * (1 - share), np.sort([c for c in given if c is not None]))

    def assurance(self, span: Span) -> float:
        """The rank of the engine's confidence on its page, from -1 to 1: engines' scales differ."""
        given = [t.word.confidence for t in span.tokens if t.word.confidence is not None]
        if not given or not len(self.confidences):
            return 0.0
        low, high = (self.confidences.searchsorted(min(given), side) for side in ("left", "right"))  # type: ignore[call-overload]
        return float(low + high) / len(self.confidences) - 1


@dataclass(frozen=True)
class Candidates:
    """Readings of a span, the engine's first if it has one, and a row of evidence for each."""

    span: Span
    readings: list[str]
    features: NDArray[np.float64]
    unclear: float


@dataclass(frozen=True)
class Scorer:
    alphabet: Alphabet
    language: Language
    costs: Costs
    reliability: Reliability

    def fit(self, span: Span, reading: str) -> float:
        return log_likelihood(span.steps, self.alphabet.encode(f" {reading} " if reading else " "))

    def candidates(self, span: Span) -> Candidates:
        readings = self._readings(span)
        fits = [self.fit(span, reading) for reading in readings]
        best = max(fits)
        # The caps keep a worse fit, or a longer step from the engine, from counting as better.
        unclear = min(math.log1p(max(-best, 0.0)), 2.2)
        before = self.alphabet.encode(f" {span.before}")
        engine = self.alphabet.encode(span.engine)
        poor_recogniser = math.log(self.reliability.recogniser_errors / 0.1)
        poor_engine = min(math.log(self.reliability.engine_errors / 0.2), 1.0)
        assurance = self.reliability.assurance(span)
        latin = not has_greek(span.engine) and bool(words_in(span.engine))
        digits = _DIGIT.search(span.engine) is not None
        theirs = _outline(span.engine)
        rows = []
        for reading, fit in zip(readings, fits, strict=True):
            labels = self.alphabet.encode(reading)
            outline = _outline(reading)
            log_ctc_cost = math.log1p((best - fit) / 3)
            confusion = cost_of(labels, engine, self.costs) if span.tokens else 0.0
            log_confusion = math.log1p(confusion / 5)
            unchanged = bool(span.tokens) and reading == span.engine
            language, oov_words, broken = self._as_language(span, reading, before)
            rows.append(
                Features(
                    ctc_cost=min(best - fit, 100),
                    log_ctc_cost=log_ctc_cost,
                    log_ctc_cost_if_poor_recogniser=log_ctc_cost * poor_recogniser,
                    log_ctc_cost_if_unclear=log_ctc_cost * unclear,
                    language=language,
                    oov_words=oov_words,
                    faults=broken,
                    graphemes=len(labels),
                    spaces=reading.count(" "),
                    subscripts=outline.subscripts,
                    only_marks_changed=not unchanged and outline.unmarked == theirs.unmarked,
                    only_stops_changed=not unchanged and outline.letters == theirs.letters,
                    only_spaces_changed=not unchanged and outline.closed == theirs.closed,
                    confusion=min(confusion, 100),
                    log_confusion=log_confusion,
                    log_confusion_if_poor_engine=log_confusion * poor_engine,
                    log_confusion_if_confident=log_confusion * assurance,
                    unchanged=unchanged,
                    unchanged_if_latin=unchanged and latin,
                    unchanged_if_digits=unchanged and digits,
                    unchanged_if_unclear_row=unchanged * span.posteriors.doubt,
                )
            )
        return Candidates(span, readings, np.array(rows, float), unclear)

    def _readings(self, span: Span) -> list[str]:
        before = self.alphabet.encode(f" {span.before}".rstrip(" "))
        # The search starts on the space before the span, which a split word does not have.
        steps = span.steps if span.before.endswith(" ") else span.steps[1:]
        found = best_readings(steps, self.language.tables, before)
        texts = [" ".join(self.alphabet.decode(labels).split()) for labels in found]
        readings = [
            *list(dict.fromkeys(map(to_greek_letters, texts)))[:MOST_READINGS],
            to_greek_letters(span.seen),
        ]
        if span.tokens:
            readings = [span.engine, *readings, *self._blends(span.engine, readings[0])]
        signs = _SIGNS.findall(span.engine)
        return [r for r in dict.fromkeys(readings) if _SIGNS.findall(r) == signs] or [""]

    def _blends(self, engine: str, ours: str) -> list[str]:
        """Readings that follow the engine at some of the places where it differs from ours."""
        options = [
            tuple(dict.fromkeys((ours[b.dest_start : b.dest_end], engine[b.src_start : b.src_end])))
            for b in Levenshtein.opcodes(engine, ours)
        ]
        if sum(len(option) > 1 for option in options) <= 3:
            blends = ["".join(choice) for choice in product(*options)]
        else:
            blends = [
                "".join(option[-(i == k)] for i, option in enumerate(options))
                for k in range(min(len(options), 12))
            ]
        return [
            to_greek_letters(" ".join(b.split()))
            for b in blends
            if self.alphabet.number.keys() >= set(b)
        ]

    def _as_language(self, span: Span, reading: str, before: NDArray) -> tuple[float, int, int]:
        """A reading's log probability among its neighbours, its unknown words and its faults."""
        continued = not span.before.endswith(" ")
        split = span.ends_line and is_split(reading)
        running = reading[:-1] if split else f"{reading} " * bool(reading)
        labels = self.alphabet.encode(running + span.after[:2])
        language = log_probability(self.language.tables, before, labels) - HYPHEN_COST * split
        whole = span.before * continued + running + span.after * split
        words = reading.split()
        broken = sum(faults(word, starts=i > 0 or not continued) for i, word in enumerate(words))
        return language, self.language.oov_words(whole), broken


class _Outline(NamedTuple):
    """A reading without its marks, without its punctuation, and with its punctuation closed up."""

    unmarked: str
    letters: str
    closed: str
    subscripts: int


@lru_cache(maxsize=1 << 14)
def _outline(reading: str) -> _Outline:
    parts = unicodedata.normalize("NFD", reading)
    letters, closed = _NOT_LETTER.sub("", reading), _SPACED_STOP.sub(r"\1", reading)
    return _Outline(without_marks(parts), letters, closed, parts.count(IOTA_SUBSCRIPT))


def _oddness(text: str, language: Language) -> int:
    return bool(language.oov_words(text)) + any(faults(word) for word in text.split())

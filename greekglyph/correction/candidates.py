"""The rival readings of a span, and what speaks for each."""

import math
import unicodedata
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np
import regex
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

from greekglyph.correction.abstention import deferring, vouched_for
from greekglyph.correction.collation import as_printed
from greekglyph.correction.confusions import Costs, cost_of
from greekglyph.correction.reliability import ErrorShares, Reliability
from greekglyph.correction.spans import Span
from greekglyph.recognition.beam_search import best_readings
from greekglyph.recognition.ctc import fit_of
from greekglyph.text.alphabet import RESERVED, UNKNOWN, Alphabet, Labels
from greekglyph.text.conventions import RARE_SIGN, to_greek_letters, unedited
from greekglyph.text.edition import same_wording
from greekglyph.text.hyphenation import is_split
from greekglyph.text.language import Language, words_in
from greekglyph.text.ngrams import log_probability
from greekglyph.text.scripts import is_mixed
from greekglyph.text.spelling import faults
from greekglyph.text.unicode import IOTA_SUBSCRIPT, has_greek, without_marks

MOST_READINGS = 8
HYPHEN_COST, SIGN_COST = 2.0, 5.0
"""Nats that the language pays for a split word, and for a bracket or raised number in a word."""
MIXING_COST = 12.0
"""Nats by which the image must favour a word that mixes Greek and Latin letters."""
EDITION_DOUBT = 4.5
"""Nats. Where the image speaks against an edition by more, the print has another reading."""
WILDCARD = 0.5
"""The probability, at any step, of a grapheme that the model was never taught."""
CTC_SCALE, CONFUSION_SCALE, MOST_COST = 3, 5, 100
"""Nats. Beyond its scale a cost counts by its logarithm, since a wrong network is often sure."""
USUAL_ERRORS = ErrorShares(engine=0.2, recogniser=0.1)
MOST_UNCLEAR, POOREST_ENGINE = 2.2, 1.0
"""These caps keep a worse fit, or a longer step from the engine, from counting as better."""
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
    unexplained_ink: float  # separate pieces of ink beyond the number of its glyphs
    # The language.
    language: float
    oov_words: float
    inflections: float
    faults: float
    graphemes: float
    spaces: float
    subscripts: float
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


@dataclass(frozen=True)
class Candidates:
    """Readings of a span, the engine's first if it has one, and a row of features for each.

    `fits` are their log likelihoods on the image.
    """

    span: Span
    readings: list[str]
    features: NDArray[np.float64]
    fits: Sequence[float]

    @property
    def unclear(self) -> float:
        return _unclear(max(self.fits))


@dataclass(frozen=True)
class Scorer:
    alphabet: Alphabet
    language: Language
    costs: Costs
    reliability: Reliability

    def fit(self, span: Span, reading: str) -> float:
        return fit_of(reading, span.steps, self.alphabet)

    def candidates(self, span: Span) -> Candidates:
        strange = vouched_for(span, self.alphabet)
        steps = span.steps
        if strange:
            steps = steps.copy()
            steps[:, UNKNOWN] = WILDCARD
        found = {r: fit_of(r, steps, self.alphabet) for r in self._readings(span, strange)}
        # Scripts are mixed in a word only where no other reading comes near the ink.
        to_beat = max((fit for r, fit in found.items() if not is_mixed(r)), default=-math.inf)
        for reading in list(found)[bool(span.tokens) :]:
            if is_mixed(reading) and found[reading] < to_beat + MIXING_COST:
                del found[reading]
        fits = list(found.values())
        return Candidates(span, list(found), np.array(self._features(span, found), float), fits)

    def _features(self, span: Span, fits: Mapping[str, float]) -> list[Features]:
        best = max(fits.values())
        before = self.alphabet.encode(f" {unedited(span.before)}")
        engine = self.alphabet.encode(span.engine)
        errors = self.reliability.errors(span)
        poor_recogniser = math.log(errors.recogniser / USUAL_ERRORS.recogniser)
        poor_engine = min(math.log(errors.engine / USUAL_ERRORS.engine), POOREST_ENGINE)
        assurance = self.reliability.assurance(span)
        latin = not has_greek(span.engine) and bool(words_in(span.engine))
        digits = _DIGIT.search(span.engine) is not None
        theirs, pieces = _outline(span.engine), len(span.blobs.columns)
        rows = []
        for reading, fit in fits.items():
            labels = self.alphabet.encode(reading)
            outline = _outline(reading)
            log_ctc_cost = math.log1p((best - fit) / CTC_SCALE)
            confusion = cost_of(labels, engine, self.costs) if span.tokens else 0.0
            log_confusion = math.log1p(confusion / CONFUSION_SCALE)
            unchanged = bool(span.tokens) and reading == span.engine
            language, oov_words, inflections, broken = self._as_language(span, reading, before)
            is_word = not oov_words and not broken and outline.letters.isalpha()
            lost = math.sqrt((theirs.signs - outline.signs).total()) if theirs.signs else 0
            is_attested = bool(span.edition) and best - fit < EDITION_DOUBT
            is_attested = is_attested and same_wording(reading, span.edition)
            rows.append(
                Features(
                    ctc_cost=min(best - fit, MOST_COST),
                    log_ctc_cost=log_ctc_cost,
                    log_ctc_cost_if_poor_recogniser=log_ctc_cost * poor_recogniser,
                    log_ctc_cost_if_unclear=log_ctc_cost * _unclear(best),
                    unexplained_ink=max(0, pieces - len(labels) + reading.count(" ")),
                    language=language,
                    oov_words=oov_words,
                    inflections=inflections,
                    faults=broken,
                    graphemes=len(labels),
                    spaces=reading.count(" "),
                    subscripts=outline.subscripts,
                    only_marks_changed=not unchanged and outline.unmarked == theirs.unmarked,
                    only_stops_changed=not unchanged and outline.letters == theirs.letters,
                    only_spaces_changed=not unchanged and outline.closed == theirs.closed,
                    only_case_changed=not unchanged and reading.lower() == span.engine.lower(),
                    in_edition=is_attested,
                    signs_lost=lost,
                    signs_lost_if_poor_engine=lost * poor_engine,
                    confusion=min(confusion, MOST_COST),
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

    def _readings(self, span: Span, strange: set[str]) -> list[str]:
        before = self.alphabet.encode(f" {span.before}".rstrip(" "))
        # The search begins on the space before the span, which a split word does not have.
        steps = span.steps if span.before.endswith(" ") else span.steps[1:]
        found = best_readings(steps, self.language.tables, before)
        texts = [" ".join(self.alphabet.decode(labels).split()) for labels in found]
        readings = list(dict.fromkeys(map(to_greek_letters, texts)))[:MOST_READINGS]
        if RESERVED[UNKNOWN] not in span.seen:
            readings.append(to_greek_letters(span.seen))
        if span.edition:
            printed = as_printed(span.edition, readings[0])
            readings += [each for each in printed if self.alphabet.number.keys() >= set(each)]
        if span.tokens:
            readings += self._blends(span.engine, readings[0])
            readings = [
                span.engine,
                *(deferring(r, span.engine, strange) for r in dict.fromkeys(readings)),
            ]
        return list(dict.fromkeys(readings))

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

    def _as_language(self, span: Span, reading: str, before: Labels) -> tuple[float, int, int, int]:
        """A reading's log probability among its neighbours, its unknown words, those of them that
        have a known stem, and its faults."""
        continued = not span.before.endswith(" ")
        signs, reading = Levenshtein.distance(reading, unedited(reading)), unedited(reading)
        split = span.ends_line and is_split(reading)
        running = reading[:-1] if split else f"{reading} " * bool(reading)
        labels = self.alphabet.encode(running + span.after[:2])
        language = log_probability(self.language.tables, before, labels)
        language -= HYPHEN_COST * split + SIGN_COST * signs
        whole = span.before * continued + running + span.after * split
        words = reading.split()
        broken = sum(faults(word, starts=i > 0 or not continued) for i, word in enumerate(words))
        unknown = self.language.unknown(whole)
        return language, len(unknown), sum(map(self.language.has_stem_of, unknown)), broken


def _unclear(fit: float) -> float:
    return min(math.log1p(max(-fit, 0.0)), MOST_UNCLEAR)


class _Outline(NamedTuple):
    """A reading without its marks, without its punctuation, and with its punctuation closed up."""

    unmarked: str
    letters: str
    closed: str
    subscripts: int
    signs: Counter[str]


@lru_cache(maxsize=1 << 14)
def _outline(reading: str) -> _Outline:
    parts = unicodedata.normalize("NFD", reading)
    letters, closed = _NOT_LETTER.sub("", reading), _SPACED_STOP.sub(r"\1", reading)
    signs = Counter(RARE_SIGN.findall(reading))
    return _Outline(without_marks(parts), letters, closed, parts.count(IOTA_SUBSCRIPT), signs)

"""A line's posteriors in, its words out, with no other engine's opinion.

A known word that is clear on the image is settled. For the others a beam search gives a few
readings, whose `Evidence` is weighed by a log-linear model. If none wins clearly, the word gets a
second look. A logistic model then turns the best reading's share into the chance that it is right.
"""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from operator import mul
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from greekglyph.document.page import Box, Word
from greekglyph.recognition.ctc import IMPOSSIBLE, fits_of
from greekglyph.recognition.dashes import is_dash
from greekglyph.recognition.evidence import (
    Evidence,
    credible,
    is_unread,
    marked_unread,
    plain_confidence,
    search,
    unclearness,
    weigh,
)
from greekglyph.recognition.posteriors import Posteriors, Recogniser
from greekglyph.recognition.readings import Fits, Readings
from greekglyph.recognition.respelling import respellings
from greekglyph.recognition.second_look import second_look
from greekglyph.recognition.word_spans import WordSpan, word_spans
from greekglyph.text.alphabet import SPACE, Alphabet
from greekglyph.text.conventions import Conventions
from greekglyph.text.language import Language
from greekglyph.text.unicode import graphemes

SURE_SPACE = 0.97
"""A space with this probability is not questioned."""
IN_DOUBT = 0.9
"""A word gets a second look if its best reading has a smaller share. About one in fifteen does."""
WITHOUT_ENGINE = {"ctc_cost": -0.15, "faults": -2.5}
"""Weights that differ from the reranker's. With no engine's word to hold to, the ink must keep the
language model in check, and nothing vouches for a breach of Greek's rules."""
SUREST = 0.9995
"""No reading is given a larger share than this, so that its log odds stay finite."""


class Hypothesis(NamedTuple):
    """A reading of a span, and the chance that it is right."""

    text: str
    confidence: float


class Calibration(NamedTuple):
    """What turns the best reading's share of the evidence into the chance that it is right.

    The same tuple holds the weight of each item. `edits` is the distance from another engine's
    reading, if there is one.
    """

    constant: float
    log_odds: float
    unclear: float
    oov_words: float
    edits: float

    @classmethod
    def of(cls, share: float, fit: float, oov_words: float, edits: float = 0) -> "Calibration":
        share = min(share, SUREST)
        return cls(1.0, math.log(share / (1 - share)), unclearness(fit), oov_words, edits)

    def confidence(self, signs: "Calibration") -> float:
        return logistic(self, signs)


def logistic(weights: Iterable[float], signs: Iterable[float]) -> float:
    """The chance whose log odds are the weighted sum of the signs."""
    return 1 / (1 + math.exp(min(-sum(map(mul, weights, signs)), 50)))


def softmax(scores: NDArray[np.float64]) -> NDArray[np.float64]:
    """No share is zero, so that the ratio of any two is finite."""
    # On a word's few readings, each call of NumPy would take as long as all of this.
    best = max(listed := scores.tolist())
    shares = [math.exp(max(score - best, -50)) for score in listed]
    return np.array(shares) / sum(shares)


def words_of(
    posteriors: Posteriors,
    readings: Sequence[tuple[WordSpan, Hypothesis]],
    alphabet: Alphabet,
    conventions: Conventions,
) -> Iterator[Word]:
    """The words of a line's spans, spelt by the conventions, with their boxes on the image."""
    line_image = posteriors.line_image
    texts, columns, confidences = [], [], []
    for span, (text, confidence) in readings:
        extents = posteriors.extents(alphabet.encode(f" {text} "), span.first, span.last)
        printed = text
        if "-" in text:
            printed = "".join(
                conventions.dash if g == "-" and is_dash(line_image.image, *at) else g
                for g, at in zip(graphemes(text), extents[1:], strict=False)
            )
        texts += conventions.respell(printed, "", span.ends_line).split()
        start = 1
        for word in text.split():
            stop = start + len(graphemes(word))
            columns.append((extents[start][0], extents[stop - 1][1]))
            confidences.append(confidence)
            start = stop + 1
    boxes = (Box(max(x0, 0), max(y0, 0), x1, y1) for x0, y0, x1, y1 in line_image.boxes(columns))
    return (Word(*each) for each in zip(texts, boxes, confidences, strict=True))


class LineInContext(NamedTuple):
    """`around` has the texts of the lines before and after. `trust` is the chance that the line is
    in a script that the recogniser knows."""

    posteriors: Posteriors
    around: tuple[str, str]
    trust: float = 1.0


class LineDecoder(Protocol):
    """What turns lines' posteriors into words: a `Decoder` for print, or a `HandDecoder`."""

    @property
    def language(self) -> Language: ...

    def words(self, lines: Sequence[LineInContext]) -> Iterator[tuple[Word, ...]]:
        """Those of each line, with their boxes on the image."""


class _Verdict(NamedTuple):
    """A span's best reading, the signs that it is right, and its share of the evidence."""

    text: str
    signs: Calibration
    share: float


@dataclass(frozen=True)
class Decoder:
    """`conventions` say how the words are to be spelt. `recogniser` takes the second looks."""

    alphabet: Alphabet
    language: Language
    weights: Evidence[float]
    calibration: Calibration
    conventions: Conventions
    recogniser: Recogniser | None

    def words(self, lines: Sequence[LineInContext]) -> Iterator[tuple[Word, ...]]:
        spans = [list(self.spans(line.posteriors, line.around)) for line in lines]
        best = iter(self.best(list(chain(*spans))))
        for (posteriors, _, trust), own in zip(lines, spans, strict=True):
            readings = [
                (span, Hypothesis(text, trust * confidence))
                for span, (text, confidence) in zip(own, best, strict=False)
            ]
            conventions = self.conventions.in_line(posteriors.text)
            yield tuple(words_of(posteriors, readings, self.alphabet, conventions))

    def spans(self, posteriors: Posteriors, around: tuple[str, str]) -> Iterator[WordSpan]:
        """Cut at the sure spaces only, so that the search may close up or move the others."""
        is_sure = np.maximum.reduceat(posteriors.steps[:, SPACE], posteriors.places) > SURE_SPACE
        spaces = np.flatnonzero(posteriors.labels == SPACE)[1:-1]
        cuts = spaces[is_sure[spaces]].tolist()
        return word_spans(posteriors, cuts, around, self.alphabet)

    def best(self, spans: Sequence[WordSpan]) -> list[Hypothesis]:
        found: dict[WordSpan, Hypothesis] = {}
        for span in spans:
            if confidence := plain_confidence(span, self.language):
                found[span] = Hypothesis(span.seen, confidence)
        fits = {span: self.readings(span) for span in spans if span not in found}
        both_looks = {}
        for span, (text, signs, share) in self._verdicts(fits):
            found[span] = Hypothesis(text, self.calibration.confidence(signs))
            if is_unread(span, fits[span][text] if text else IMPOSSIBLE):
                found[span] = Hypothesis(marked_unread(span.seen), 0.0)
            elif share < IN_DOUBT and self.recogniser:
                steps = second_look(span, self.recogniser, self.alphabet)
                again = fits_of(fits[span], steps, self.alphabet)
                both_looks[span] = {n: (fit + again[n]) / 2 for n, fit in fits[span].items()}
        for span, (text, signs, _) in self._verdicts(both_looks):
            found[span] = Hypothesis(text, self.calibration.confidence(signs))
        return [found[span] for span in spans]

    def readings(self, span: WordSpan) -> dict[str, float]:
        """Each with its log likelihood on the image."""
        texts = search(span, self.alphabet, self.language)
        texts += respellings(texts[0], span, self.alphabet, self.language)
        return credible(span, fits_of(texts, span.steps, self.alphabet))

    def _verdicts(self, fits: Mapping[WordSpan, Fits]) -> Iterator[tuple[WordSpan, _Verdict]]:
        readings = Readings(list(fits), list(fits.values()))
        evidence = weigh(readings, self.alphabet, self.language)
        scores = readings.by_span(np.column_stack(evidence) @ self.weights)
        oov_words = readings.by_span(evidence.oov_words)
        for (span, own), its_scores, unknown in zip(fits.items(), scores, oov_words, strict=True):
            best = int((shares := softmax(its_scores)).argmax())
            signs = Calibration.of(shares[best], max(own.values()), unknown.item(best))
            yield span, _Verdict(list(own)[best], signs, shares[best])

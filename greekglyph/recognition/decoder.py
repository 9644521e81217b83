"""A line's posteriors in, its words out, with no other engine's opinion.

Most words are settled by the image alone. For the others a beam search gives a few readings, whose
`Evidence` is weighed by a log-linear model. A logistic model then turns the best reading's share
into the chance that it is right.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from greekglyph.document.page import Word
from greekglyph.recognition.ctc import fit_of
from greekglyph.recognition.evidence import (
    Evidence,
    in_one_script,
    search,
    settled_confidence,
    unclearness,
    weigh,
)
from greekglyph.recognition.posteriors import Posteriors
from greekglyph.recognition.word_spans import WordSpan, word_spans
from greekglyph.text.alphabet import RESERVED, SPACE, UNKNOWN, Alphabet
from greekglyph.text.conventions import Conventions
from greekglyph.text.language import Language
from greekglyph.text.scripts import is_mixed
from greekglyph.text.unicode import graphemes

SURE_SPACE = 0.97
"""A space with this probability is not questioned."""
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
        return 1 / (1 + math.exp(min(-float(np.dot(self, signs)), 50)))


def softmax(scores: NDArray[np.float64]) -> NDArray[np.float64]:
    """No share is zero, so that the ratio of any two is finite."""
    shares = np.exp(np.maximum(scores - scores.max(), -50))
    return shares / shares.sum()


@dataclass(frozen=True)
class Decoder:
    """`conventions` say how the words are to be spelt."""

    alphabet: Alphabet
    language: Language
    weights: Evidence
    calibration: Calibration
    conventions: Conventions

    def words(
        self, posteriors: Posteriors, around: tuple[str, str], trust: float = 1.0
    ) -> Iterator[Word]:
        """With their boxes on the image. `around` has the texts of the lines before and after.

        `trust` is the chance that the line is in a script that the recogniser knows.
        """
        for span in self.spans(posteriors, around):
            text, confidence = self.best(span)
            labels = self.alphabet.encode(f" {text} ")
            extents = posteriors.extents(labels, span.first, span.last)
            spelt, start = self.conventions.respell(text, "", span.ends_line), 1
            for plain, word in zip(text.split(), spelt.split(), strict=True):
                stop = start + len(graphemes(plain))
                box = posteriors.line_image.box(extents[start][0], extents[stop - 1][1])
                box = box._replace(x0=max(box.x0, 0), y0=max(box.y0, 0))
                yield Word(word, box, trust * confidence)
                start = stop + 1

    def spans(self, posteriors: Posteriors, around: tuple[str, str]) -> Iterator[WordSpan]:
        """Cut at the sure spaces only, so that the search may close up or move the others."""
        steps, places = posteriors.steps[:, SPACE], posteriors.places
        spaces = np.flatnonzero(posteriors.labels == SPACE)[1:-1].tolist()
        cuts = [at for at in spaces if steps[places[at] : places[at + 1]].max() > SURE_SPACE]
        return word_spans(posteriors, cuts, around, self.alphabet)

    def best(self, span: WordSpan) -> Hypothesis:
        if RESERVED[UNKNOWN] not in span.seen and not is_mixed(span.seen):
            fit = fit_of(span.seen, span.steps, self.alphabet)
            if confidence := settled_confidence(span, fit, self.language):
                return Hypothesis(span.seen, confidence)
        fits = self.readings(span)
        evidence = weigh(span, fits, self.alphabet, self.language)
        shares = softmax(np.array(evidence, float) @ self.weights)
        best = int(shares.argmax())
        signs = Calibration.of(shares[best], max(fits.values()), evidence[best].oov_words)
        return Hypothesis(list(fits)[best], self.calibration.confidence(signs))

    def readings(self, span: WordSpan) -> dict[str, float]:
        """Each with its log likelihood on the image."""
        texts = search(span, self.alphabet, self.language)
        return in_one_script({text: fit_of(text, span.steps, self.alphabet) for text in texts})

"""A handwritten line's posteriors in, its words out.

The whole line is searched for its likeliest reading. Each word of that is then searched again by
itself, for its rivals, and a logistic model turns what is seen of it into the chance that it is
right. No word list and no rule of spelling has a say, since a scribe need not keep to them.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
import regex

from greekglyph.document.page import Word
from greekglyph.recognition.beam_search import Languages, Prices, language_score, written_readings
from greekglyph.recognition.ctc import Probabilities, align, fit_of
from greekglyph.recognition.decoder import (
    SUREST,
    Hypothesis,
    LineInContext,
    logistic,
    softmax,
    words_of,
)
from greekglyph.recognition.posteriors import Posteriors
from greekglyph.recognition.word_spans import WordSpan, word_spans
from greekglyph.text.alphabet import BLANK, SPACE, Alphabet, Labels
from greekglyph.text.conventions import Conventions, to_greek_letters
from greekglyph.text.hyphenation import is_split
from greekglyph.text.language import Language
from greekglyph.text.letter_model import LetterModel, bare_labels

CONTEXT = 12
"""Characters of the text before a reading that the language models are shown."""
LOOK_AHEAD = 3
"""Characters of the next word by which a reading is also judged."""
MOST_READINGS = 8
LEAST_SHARE = 1 - SUREST
_FINAL_SIGMA_WITHIN = regex.compile(r"ς(?=\p{Ll}|-$)")


class WordSigns(NamedTuple):
    """What tells whether a word is read rightly. The same tuple holds the weight of each item."""

    constant: float
    log_odds: float  # of its share among its rivals
    unclear: float  # how badly it fits the image
    weak_spaces: float  # how unsure the image is of the spaces around it
    unclear_line: float

    def confidence(self, signs: "WordSigns") -> float:
        return logistic(self, signs)


USUAL_PRICES = Prices(letters=0.45, graphemes=0.15, bonus=1.4)
USUAL_CALIBRATION = WordSigns(-1.0, 0.5, -0.5, -0.5, -0.4)


@dataclass(frozen=True)
class Hand:
    """What a model for handwriting has beside its network."""

    letters: LetterModel = field(default_factory=LetterModel)
    prices: Prices = USUAL_PRICES
    calibration: WordSigns = USUAL_CALIBRATION


@dataclass(frozen=True)
class HandDecoder:
    """`conventions` say how the words are to be spelt."""

    alphabet: Alphabet
    language: Language
    hand: Hand
    conventions: Conventions

    @cached_property
    def languages(self) -> Languages:
        bare = bare_labels(self.alphabet)
        return Languages(self.hand.letters.tables, self.language.tables, bare, self.hand.prices)

    def words(self, lines: Sequence[LineInContext]) -> Iterator[tuple[Word, ...]]:
        for posteriors, around, trust in lines:
            readings = []
            for span in self.spans(posteriors, around):
                confidence = trust * self.hand.calibration.confidence(self.signs(span))
                readings.append((span, Hypothesis(span.seen, confidence)))
            yield tuple(words_of(posteriors, readings, self.alphabet, self.conventions))

    def read(self, posteriors: Posteriors, above: str = "") -> Posteriors:
        """With the likeliest reading of the line in the place of the image's own."""
        # A scribe seldom shows whether a line begins or ends within a word.
        steps = _open_ended(posteriors.steps, not is_split(above))
        found = written_readings(steps, self.languages, self._context(above.removesuffix("-")))
        text = self._text(found[0])
        labels = self.alphabet.encode(f" {text} " if text else " ")
        return replace(posteriors, labels=labels, places=align(posteriors.steps, labels), text=text)

    def spans(self, posteriors: Posteriors, around: tuple[str, str]) -> Iterator[WordSpan]:
        """A span for each word of the likeliest reading, which is its `seen`."""
        line = self.read(posteriors, around[0])
        cuts = np.flatnonzero(line.labels == SPACE)[1:-1].tolist()
        return word_spans(line, cuts, around, self.alphabet) if line.text else iter(())

    def readings(self, span: WordSpan) -> list[str]:
        """What is `seen`, and its likeliest rivals."""
        before = self._context(span.before.rstrip(" "))
        found = written_readings(between_spaces(span), self.languages, before)[:MOST_READINGS]
        return list(dict.fromkeys([span.seen, *map(self._text, found)]))

    def language_score(self, span: WordSpan, reading: str) -> float:
        # The line before may have ended within this word, and the line after may go on with it.
        before = self._context(span.before if span.first else "")
        text = reading if span.ends_line else f"{reading} {span.after[:LOOK_AHEAD]}"
        return language_score(self.alphabet.encode(text), self.languages, before)

    def signs(self, span: WordSpan) -> WordSigns:
        steps, readings = between_spaces(span), self.readings(span)
        fits = [fit_of(each, steps, self.alphabet) for each in readings]
        scores = np.add(fits, [self.language_score(span, each) for each in readings])
        return word_signs(span, softmax(scores)[0], fits[0])

    def _context(self, text: str) -> Labels:
        return self.alphabet.encode(text[-CONTEXT:])

    def _text(self, labels: Sequence[int]) -> str:
        text = " ".join(self.alphabet.decode(labels).split())
        # Most hands have one sigma, and the search may overrule the network on where a word ends.
        return to_greek_letters(_FINAL_SIGMA_WITHIN.sub("σ", text))


def word_signs(span: WordSpan, share: float, fit: float) -> WordSigns:
    """For a reading with this share of the evidence, and this log likelihood on the image."""
    share, spaces = min(max(share, LEAST_SHARE), SUREST), span.posteriors.steps[:, SPACE]
    weakest = min(spaces[max(at - 1, 0) : at + 2].sum() for at in (span.first, span.last))
    return WordSigns(
        constant=1.0,
        log_odds=math.log(share / (1 - share)),
        unclear=math.log1p(max(-fit, 0)),
        weak_spaces=-math.log(min(max(float(weakest), 0.01), 1)),
        unclear_line=math.log(span.posteriors.doubt),
    )


def between_spaces(span: WordSpan) -> Probabilities:
    """Its steps, with the spaces at its ends taken for certain."""
    steps = span.steps.copy()
    steps[[0, -1]] = 0
    steps[[0, -1], SPACE] = 1
    return steps


def _open_ended(steps: Probabilities, may_begin_word: bool) -> Probabilities:
    steps = steps.copy()
    steps[[0, -1], BLANK] = 1
    steps[[0, -1], SPACE] = may_begin_word, True
    return steps

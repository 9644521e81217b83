"""The spans of a page in, how often engine and recogniser seem to err on each kind of them out.

No transcription is needed. Where the two differ and just one reading is a known word, that one is
mostly right. The counts are kept apart for each script, and within it for each size of type, since
an engine that is poor at the Greek may be right about the German. A group with few words borrows
from the larger group that it is part of.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from greekglyph.correction.spans import Span
from greekglyph.text.conventions import unedited
from greekglyph.text.language import Language
from greekglyph.text.spelling import faults
from greekglyph.text.unicode import has_greek

PRIOR_RATE, PRIOR_SHARE = 0.2, 0.5
"""Assumed of a page with no words: the share of words in dispute, and the engine's part in it."""
BORROWED = ((5, 2), (15, 3), (30, 5))
"""For the page, a script and a size: the words, and the settled disputes, that the prior counts."""
SIZE_STEP = 0.15
"""Type whose x-heights differ by about this share is taken for another face."""
ALIGNED, CLEAR = 0.5, 0.1
"""A row counts if the two readings agree this well, or if the recogniser has this little doubt."""


class ErrorShares(NamedTuple):
    """The shares of words that each gets wrong where the other does not."""

    engine: float
    recogniser: float


class Reliability:
    def __init__(self, spans: Sequence[Span], language: Language) -> None:
        self._counts: defaultdict[tuple, Counter[str]] = defaultdict(Counter)
        confidences = []
        for span in spans:
            if span.tokens and (span.row.agreement > ALIGNED or span.posteriors.doubt < CLEAR):
                seen = ["words", *_dispute(span, language)]
                for group in _groups(span):
                    self._counts[group].update(seen)
                confidences += [token.word.confidence for token in span.tokens]
        self._confidences = np.sort([each for each in confidences if each is not None])

    def errors(self, span: Span) -> ErrorShares:
        rate, share = PRIOR_RATE, PRIOR_SHARE
        for group, (words, settled) in zip(_groups(span), BORROWED, strict=True):
            counts = self._counts[group]
            rate = (counts["disputes"] + words * rate) / (counts["words"] + words)
            decided = counts["engine"] + counts["recogniser"]
            share = (counts["engine"] + settled * share) / (decided + settled)
        return ErrorShares(rate * share, rate * (1 - share))

    def assurance(self, span: Span) -> float:
        """The rank of the engine's confidence on its page, from -1 to 1: engines' scales differ."""
        given = [t.word.confidence for t in span.tokens if t.word.confidence is not None]
        known = self._confidences
        if not given or not len(known):
            return 0.0
        ranks = known.searchsorted(min(given), "left") + known.searchsorted(min(given), "right")
        return float(ranks) / len(known) - 1


def _groups(span: Span) -> tuple[tuple, tuple, tuple]:
    scripts = has_greek(span.engine), has_greek(span.seen)
    size = round(math.log(span.posteriors.line_image.baseline.x_height) / SIZE_STEP)
    return (), scripts, (*scripts, size)


def _dispute(span: Span, language: Language) -> list[str]:
    """Nothing if the two agree; else that they differ, and who seems to be wrong."""
    if span.seen == span.engine:
        return []
    lead = _oddness(span.engine, language) - _oddness(span.seen, language)
    return ["disputes", *(["engine"] if lead > 0 else ["recogniser"] if lead < 0 else [])]


def _oddness(text: str, language: Language) -> int:
    text = unedited(text)
    return bool(language.oov_words(text)) + any(faults(word) for word in text.split())

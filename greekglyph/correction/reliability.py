"""The spans of a page in, how often engine and recogniser seem to err on each kind of them out.

No transcription is needed. Where the two differ and just one reading is a known word, that one is
mostly right. The counts are kept apart for each script, and within it for each size of type, since
an engine that is poor at the Greek may be right about the German. A group with few words borrows
from the larger group that it is part of.
"""

import math
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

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

Group = tuple[bool, bool, int]
"""Whether the engine's reading is Greek, whether ours is, and the size of the type."""


class ErrorShares(NamedTuple):
    """The shares of words that each gets wrong where the other does not."""

    engine: float
    recogniser: float


class Reliability:
    def __init__(self, spans: Sequence[Span], language: Language) -> None:
        seen: Counter[tuple[Group, str]] = Counter()
        confidences: list[float | None] = []
        for span in spans:
            if span.tokens and (span.row.agreement > ALIGNED or span.posteriors.doubt < CLEAR):
                seen[_group(span), _verdict(span, language)] += 1
                confidences += [token.word.confidence for token in span.tokens]
        self._counts: defaultdict[tuple, Counter[str]] = defaultdict(Counter)
        for (group, verdict), count in seen.items():
            for each in _with_larger(group):
                self._counts[each][verdict] += count
        self._confidences = sorted([each for each in confidences if each is not None])
        self._errors: dict[Group, ErrorShares] = {}

    def errors(self, span: Span) -> ErrorShares:
        if (group := _group(span)) not in self._errors:
            rate, share = PRIOR_RATE, PRIOR_SHARE
            for each, (words, settled) in zip(_with_larger(group), BORROWED, strict=True):
                counts = self._counts[each]
                rate = (counts.total() - counts["agreed"] + words * rate) / (counts.total() + words)
                decided = counts["engine"] + counts["recogniser"]
                share = (counts["engine"] + settled * share) / (decided + settled)
            self._errors[group] = ErrorShares(rate * share, rate * (1 - share))
        return self._errors[group]

    def assurance(self, span: Span) -> float:
        """The rank of the engine's confidence on its page, from -1 to 1: engines' scales differ."""
        given = [t.word.confidence for t in span.tokens if t.word.confidence is not None]
        known = self._confidences
        if not given or not known:
            return 0.0
        return (bisect_left(known, min(given)) + bisect_right(known, min(given))) / len(known) - 1


def _group(span: Span) -> Group:
    greek = has_greek(span.seen)
    size = round(math.log(span.posteriors.line_image.baseline.x_height) / SIZE_STEP)
    return greek if span.engine == span.seen else has_greek(span.engine), greek, size


def _with_larger(group: Group) -> tuple[tuple, tuple, tuple]:
    """The page, the script, and the group itself."""
    return (), group[:2], group


def _verdict(span: Span, language: Language) -> str:
    """Whether the two agree, and if not, who seems to be wrong."""
    if span.seen == span.engine:
        return "agreed"
    lead = _oddness(span.engine, language) - _oddness(span.seen, language)
    return "engine" if lead > 0 else "recogniser" if lead < 0 else "undecided"


def _oddness(text: str, language: Language) -> int:
    text = unedited(text)
    return bool(language.oov_words(text)) + any(map(faults, text.split()))

"""Whether an image is that of the page whose text a file has. If not, nothing is changed."""

from collections.abc import Sequence

import numpy as np
from rapidfuzz.distance import Levenshtein

from greekglyph.correction.rows import Row
from greekglyph.text.conventions import silhouette
from greekglyph.text.language import Language, words_in

SAME_TEXT = 0.48
"""Two readings of the same line agree at least this well. By chance they agree about 0.3."""
BETTER_LINES = 0.8
"""The agreement is taken at this quantile of a page's text, since an engine spoils some lines."""
LONG_WORD = 6
"""A word of so many letters is not found in its place by chance."""
PROOF = 0.03
"""With this share of the long words in their places, the page is the same."""
SAME_LENGTH = 0.7
"""A line has the length of its row if the shorter has this share of the other's characters."""
REAL_WORDS = 0.6
"""Text is language with this share of its letters in known words, gibberish below half of it."""


def shows_text(rows: Sequence[Row], language: Language) -> bool:
    """Whether the image is that of the page whose words these rows have."""
    return _agrees(rows) or _is_gibberish(rows, language)


def _agrees(rows: Sequence[Row]) -> bool:
    """On a page that the engine cut up badly, a few long words in their places are proof enough."""
    words = [(w, row) for row in rows for w in words_in(row.engine_text) if len(w) >= LONG_WORD]
    if sum(word in row.posteriors.text for word, row in words) > max(2, PROOF * len(words)):
        return True
    pairs = [(silhouette(row.engine_text), silhouette(row.posteriors.text)) for row in rows]
    alike = [Levenshtein.normalized_similarity(*pair) for pair in pairs]
    by_character = np.repeat(alike, [len(theirs) + 1 for theirs, _ in pairs])
    return bool(np.quantile(by_character, BETTER_LINES) >= SAME_TEXT)


def _is_gibberish(rows: Sequence[Row], language: Language) -> bool:
    """Whether the lines lie on legible rows of about their length, and yet are not real words."""
    theirs = language.known_share(" ".join(row.engine_text for row in rows))
    ours = language.known_share(" ".join(row.posteriors.text for row in rows))
    lengths = [sorted((len(row.engine_text), len(row.posteriors.text))) for row in rows]
    fits = np.median([short / max(long, 1) for short, long in lengths]) > SAME_LENGTH
    return bool(fits) and 2 * theirs < REAL_WORDS < ours

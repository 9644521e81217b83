"""The possible readings of a word, and what the image and the language say for each."""

import math
import unicodedata
from collections.abc import Mapping
from typing import Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

from greekglyph.recognition.beam_search import best_readings
from greekglyph.recognition.readings import Readings
from greekglyph.recognition.word_spans import WordSpan
from greekglyph.text.alphabet import RESERVED, UNKNOWN, Alphabet
from greekglyph.text.conventions import to_greek_letters, unedited
from greekglyph.text.hyphenation import is_split
from greekglyph.text.language import Language
from greekglyph.text.ngrams import log_probabilities
from greekglyph.text.scripts import is_mixed
from greekglyph.text.spelling import faults
from greekglyph.text.unicode import IOTA_SUBSCRIPT, graphemes, has_greek, without_marks

MOST_READINGS = 8
"""So many of the beam search's readings are weighed."""
HYPHEN_COST = 2.0
"""Nats that the language pays for a word split at the end of a line."""
SIGN_COST = 5.0
"""Nats that the language pays for a bracket or a raised number within a word."""
UNMARKED_COST = 3.0
"""Nats that it pays for each character of unmarked Greek."""
MIXING_COST = 12.0
"""Nats by which the image must favour a word that mixes Greek and Latin letters."""
PRINTED_MARKS = 6.0
"""Nats by which it must favour a word's marks, where the Greek around it has none."""
UNREAD_MARGIN = 5.0
"""Nats by which the image must favour unknown letters, for a word to be marked as unread."""
CTC_SCALE = 3
"""Beyond so many nats a CTC cost counts by its logarithm, since a wrong network is often sure."""
MOST_COST = 100
"""Nats. No single cost counts for more."""
MOST_UNCLEAR = 2.2
"""The cap on `unclearness`, which keeps a worse fit from counting as a better one."""
SETTLED = -0.3
"""The image's own reading needs no search if its log likelihood is above this."""
SETTLED_IF_KNOWN = -1.0
"""The same, for a reading that is a known word."""

Column = NDArray[np.float64]
Value = TypeVar("Value")


class Evidence(NamedTuple, Generic[Value]):
    """What is weighed: for each item a column of the readings' values, or its weight."""

    # The image: how much worse it fits this reading than the best, in nats.
    ctc_cost: Value
    log_ctc_cost: Value
    log_ctc_cost_if_unclear: Value
    unexplained_ink: Value  # separate pieces of ink beyond the number of its glyphs
    # The language.
    language: Value
    oov_words: Value
    inflections: Value  # those of its unknown words that have a known stem
    faults: Value
    graphemes: Value
    spaces: Value
    subscripts: Value


def settled_confidence(span: WordSpan, language: Language) -> float | None:
    """The confidence in the image's own reading. None if it is in doubt."""
    fit = span.fit
    is_clear = fit > SETTLED or (fit > SETTLED_IF_KNOWN and not language.oov_words(span.seen))
    if not is_clear or faults(span.seen, span.starts_word):
        return None
    return 0.998 + 0.05 * min(fit, 0)


def plain_confidence(span: WordSpan, language: Language) -> float | None:
    """The same, but only for known words that are clear enough to need no engine's agreement."""
    if span.fit <= SETTLED or RESERVED[UNKNOWN] in span.seen or language.oov_words(span.seen):
        return None
    return None if _burden(span, span.seen) else settled_confidence(span, language)


def is_unread(span: WordSpan, rivals_fit: float) -> bool:
    """Whether the ink is plainly of an unknown script, and not the rival reading with that fit."""
    return RESERVED[UNKNOWN] in span.seen and span.fit > rivals_fit + UNREAD_MARGIN


def marked_unread(seen: str) -> str:
    """In a word that is mostly unknown, the other letters only look like ones that we know."""

    def marked(word: str) -> str:
        is_foreign = word.count(RESERVED[UNKNOWN]) >= sum(map(str.isalpha, word))
        return "".join(RESERVED[UNKNOWN] if is_foreign and g.isalpha() else g for g in word)

    return " ".join(map(marked, seen.split()))


def search(span: WordSpan, alphabet: Alphabet, language: Language) -> list[str]:
    """The beam search's readings, likeliest first, and then the image's own."""
    before = alphabet.encode(f" {span.before}".rstrip(" "))
    # The search begins on the space before the span, which a split word does not have.
    steps = span.steps if span.starts_word else span.steps[1:]
    found = best_readings(steps, language.tables, before)
    texts = [" ".join(alphabet.decode(labels).split()) for labels in found]
    readings = list(dict.fromkeys(map(to_greek_letters, texts)))[:MOST_READINGS]
    if RESERVED[UNKNOWN] not in span.seen:
        readings.append(to_greek_letters(span.seen))
    if span.in_unmarked_line:
        readings += [_unmarked(each) for each in (*readings[:1], *readings[-1:])]
    return readings


def credible(span: WordSpan, fits: Mapping[str, float], spared: str = "") -> dict[str, float]:
    """Without readings that are out of keeping with the print, unless no other comes near the ink.

    Such a reading mixes scripts in a word, or has the marks that the language would supply to
    unmarked Greek.
    """
    if not span.in_unmarked_line and not is_mixed(" ".join(fits)):
        return dict(fits)
    burdens = {text: _burden(span, text) for text in fits}
    to_beat = max((fit for text, fit in fits.items() if not burdens[text]), default=-math.inf)
    return {
        text: fit
        for text, fit in fits.items()
        if text == spared or not burdens[text] or fit >= to_beat + burdens[text]
    }


def _burden(span: WordSpan, text: str) -> float:
    has_marks = span.in_unmarked_line and text != _unmarked(text)
    return MIXING_COST * is_mixed(text) + PRINTED_MARKS * has_marks


def _unmarked(text: str) -> str:
    return without_marks(text) if has_greek(text) else text


def unclearness(fit: float) -> float:
    """How badly even the best reading fits the image, from its log likelihood."""
    return min(math.log1p(max(-fit, 0.0)), MOST_UNCLEAR)


def weigh(readings: Readings, alphabet: Alphabet, language: Language) -> Evidence[Column]:
    texts, costs = readings.texts, readings.best_fits - readings.fits
    log_costs = np.log1p(costs / CTC_SCALE)
    lengths = np.array([len(graphemes(text)) for text in texts], float)
    spaces = np.array([text.count(" ") for text in texts], float)
    subscripts = [unicodedata.normalize("NFD", text).count(IOTA_SUBSCRIPT) for text in texts]
    pieces = readings.spread(len(span.blobs.columns) for span in readings.spans)
    return Evidence(
        np.minimum(costs, MOST_COST),
        log_costs,
        log_costs * readings.spread(map(unclearness, readings.best_of_each)),
        np.maximum(pieces - lengths + spaces, 0),
        *_as_language(readings, alphabet, language),
        lengths,
        spaces,
        np.array(subscripts, float),
    )


def _as_language(
    readings: Readings, alphabet: Alphabet, language: Language
) -> tuple[Column, Column, Column, Column]:
    """Each reading's log probability among its neighbours, its unknown words, those of them that
    have a known stem, and its faults."""
    before = {span: f" {unedited(span.before)}" for span in readings.spans}
    runs, rows = [], []
    for span, reading in zip(readings.owners, readings.texts, strict=True):
        text, starts = unedited(reading), span.starts_word
        is_half = span.ends_line and is_split(text)
        running = text[:-1] if is_half else f"{text} " * bool(text)
        whole = span.before * (not starts) + running + span.after * is_half
        if span.in_unmarked_line and has_greek(span.seen):
            # Spelling and word list take Greek without marks only in capitals. The n-grams would
            # rather drop a first vowel than leave it bare, so they are not asked.
            cost, text, whole = UNMARKED_COST * len(running), text.upper(), whole.upper()
            runs.append("")
        else:
            cost = HYPHEN_COST * is_half + SIGN_COST * Levenshtein.distance(reading, text)
            runs.append(running + span.after[:2])
        unknown = language.unknown(whole)
        broken = sum([faults(word, i > 0 or starts) for i, word in enumerate(text.split())])
        rows.append((cost, len(unknown), sum(map(language.has_stem_of, unknown)), broken))
    costs, oov_words, inflections, all_faults = np.array(rows, float).reshape(-1, 4).T
    labels = alphabet.encode_all([before[n] for n in readings.owners]), alphabet.encode_all(runs)
    fits = log_probabilities(language.tables, *labels, len(runs))
    return fits - costs, oov_words, inflections, all_faults

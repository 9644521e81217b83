"""The known word that a misread one most likely is, for learning a type full of strange sorts.

A network that takes the ligature of στ for σ reads ἔσηκε for ἔστηκε everywhere, and would only grow
surer by learning from itself. The letters around the ligature name it.

Other ligatures are like neither of their letters: that of ην is read as ίω, and that of εν as ού.
Those give themselves away by the book's lack of a pair of letters that is common in Greek.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial

import regex

from greekglyph.correction.model import Model
from greekglyph.correction.reranker import Decision
from greekglyph.recognition.ctc import fit_of
from greekglyph.text.language import Language
from greekglyph.text.ngrams import log_probability
from greekglyph.text.spelling import faults
from greekglyph.text.unicode import without_marks

REACH = 10.0
"""Nats by which the image may speak against the known word, for each letter that is put in."""
LANGUAGE_WEIGHT = 0.7
MISSING_PAIRS = 3
"""So many pairs of letters are suspected of being ligatures."""
BY_CHANCE = 10
"""A pair may be lacking so many times by chance."""
LONGEST_MISREADING = 3
"""A ligature is read as at most so many letters."""
_LETTERS = "αβγδεζηθικλμνξοπρστυφχψωάέήίόύώῦ"
_WORD = regex.compile(r"(\P{L}*)(\p{L}\p{Ll}+)([.,·;]?)")
_LONG_WORD = regex.compile(r"\p{L}\p{Ll}{4}")
_PAIR = regex.compile(r"[\p{Greek}&&\p{Ll}]{2}", regex.V1)


def missing_pairs(read: Iterable[str], usual: Iterable[str]) -> list[str]:
    """The pairs of letters that what was `read` lacks most, with the marks that they often have."""
    found, common = (Counter(_PAIR.findall(" ".join(t), overlapped=True)) for t in (read, usual))
    have, expected = (Counter(map(without_marks, each.elements())) for each in (found, common))
    scale = found.total() / common.total()
    missing = sorted(
        expected, key=lambda p: (have[p] + BY_CHANCE) / (scale * expected[p] + BY_CHANCE)
    )
    return [p for p in common if common[p] > 1 and without_marks(p) in missing[:MISSING_PAIRS]]


class NearWords:
    """`pairs` are the suspected ligatures. `language` must not have learned the misread words."""

    def __init__(self, pairs: Sequence[str], language: Language) -> None:
        self._pairs, self._language = pairs, language
        self._with_pair = cache(partial(self._known, variants=self._pairs_put_in))
        self._with_letter = cache(partial(self._known, variants=_letters_put_in))

    def by_ligature(self, decision: Decision, model: Model) -> str:
        """The word that the reading may be, if some of its letters are a ligature. Else nothing."""
        reading = decision.reading
        if any(pair in reading for pair in self._pairs) and not model.language.oov_words(reading):
            return ""
        near = [*self._with_pair(reading), *self._with_pair(decision.span.seen)]
        return _likeliest(near, decision, model, 2 * REACH)

    def by_letter(self, decision: Decision, model: Model) -> str:
        """One of the decision's rivals, or a word one letter from its two best. Else nothing."""
        readings = [decision.reading, *(text for text, _ in decision.rivals)]
        near = [t for t in readings if _WORD.fullmatch(t) and not model.language.oov_words(t)]
        near += [text for reading in readings[:2] for text in self._with_letter(reading)]
        return _likeliest(
            [text for text in near if _LONG_WORD.search(text)], decision, model, REACH
        )

    def _known(self, text: str, variants: Callable[[str], Iterator[str]]) -> list[str]:
        if not (match := _WORD.fullmatch(text)):
            return []
        known = filter(self._language.knows, variants(match[2]))
        return [match[1] + word + match[3] for word in known if not faults(word)]

    def _pairs_put_in(self, word: str) -> Iterator[str]:
        for start in range(len(word)):
            for stop in range(start + 1, min(start + LONGEST_MISREADING, len(word)) + 1):
                yield from (word[:start] + pair + word[stop:] for pair in self._pairs)


def _letters_put_in(word: str) -> Iterator[str]:
    for at in range(len(word)):
        for letter in _LETTERS:
            yield word[: at + 1] + letter + word[at + 1 :]
            yield word[:at] + letter + word[at + 1 :]


def _likeliest(texts: Sequence[str], decision: Decision, model: Model, reach: float) -> str:
    """Of the texts that fit the image within `reach` of the decision's reading."""
    span, encode = decision.span, model.alphabet.encode
    fit = cache(partial(fit_of, steps=span.steps, alphabet=model.alphabet))

    def score(text: str) -> float:
        before, rest = encode(f" {span.before}"), encode(f"{text} {span.after[:2]}")
        return fit(text) + LANGUAGE_WEIGHT * log_probability(model.language.tables, before, rest)

    allowed = (text for text in texts if fit(text) > fit(decision.reading) - reach)
    return max(allowed, key=score, default="")

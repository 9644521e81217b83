"""The known word that a misread one most likely is, for learning a type full of strange sorts.

A network that takes the ligature of στ for σ reads ἔσηκε for ἔστηκε everywhere, and would only grow
surer by learning from itself. The letters around the ligature name it.
"""

from collections.abc import Iterator
from functools import partial

import regex

from greekglyph.correction.model import Model
from greekglyph.correction.reranker import Decision
from greekglyph.recognition.ctc import fit_of
from greekglyph.text.ngrams import log_probability

REACH = 10.0
"""Nats by which the image may speak against the known word."""
LANGUAGE_WEIGHT = 0.7
_LETTERS = "αβγδεζηθικλμνξοπρστυφχψωάέήίόύώῦ"
_WORD = regex.compile(r"(\P{L}*)(\p{L}\p{Ll}{4,})([.,·;]?)")


def nearest_known(decision: Decision, model: Model) -> str:
    """One of the decision's rivals, or a word one letter from its two best. Else nothing."""
    readings = [decision.reading, *(text for text, _ in decision.rivals)]
    readings += [near for text in readings[:2] for near in _neighbours(text)]

    fit = partial(fit_of, steps=decision.span.steps, alphabet=model.alphabet)

    def score(text: str) -> float:
        before = model.alphabet.encode(f" {decision.span.before}")
        fluency = log_probability(model.language.tables, before, model.alphabet.encode(f"{text} "))
        return fit(text) + LANGUAGE_WEIGHT * fluency

    least = fit(decision.reading) - REACH
    words = (match for text in dict.fromkeys(readings) if (match := _WORD.fullmatch(text)))
    known = (match[0] for match in words if model.language.knows(match[2]))
    return max((text for text in known if fit(text) > least), key=score, default="")


def _neighbours(text: str) -> Iterator[str]:
    if match := _WORD.fullmatch(text):
        for at in range(match.start(2), match.end(2)):
            for letter in _LETTERS:
                yield text[: at + 1] + letter + text[at + 1 :]
                yield text[:at] + letter + text[at + 1 :]

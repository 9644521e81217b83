"""What a model cannot judge, and so must leave as the engine read it.

A network can only answer in its alphabet. It explains other ink as the nearest thing that it
knows, or as a speck, and is sure of it. So every rival reading is made to keep the engine's
characters wherever the image cannot speak against them.
"""

import unicodedata
from collections.abc import Collection
from functools import lru_cache

import regex
from rapidfuzz.distance import Levenshtein

from greekglyph.correction.spans import Span
from greekglyph.text.alphabet import Alphabet
from greekglyph.text.conventions import METRICAL_SIGNS, SMALL_SIGN, plain
from greekglyph.text.scripts import is_mixed, prints_alike
from greekglyph.text.unicode import (
    ACCENTS,
    BREATHINGS,
    DIAERESIS,
    IOTA_SUBSCRIPT,
    graphemes,
)

DISOWNED = 0.6
"""An engine with less confidence than this in a word does not vouch for its strange characters."""
PLAIN_INK_GAIN = 10.0
"""Nats by which the image plainly favours a reading. A mark that we misread gives about half."""

# A Greek letter with any of the Greek marks, or those marks alone: the parts are all known.
_KNOWN_PARTS = regex.compile(f"[ α-ωΑ-Ω][{ACCENTS}{BREATHINGS}{DIAERESIS}{IOTA_SUBSCRIPT}]+")
# No engine takes a speck for one of these, and an editor may have added them to its text.
_EDITORS_OWN = regex.compile(r"[†‡]|(?=[\p{Ps}\p{Pe}])[\u2300-\u2e2f]")
# Nor does one put an apostrophe between Latin letters, while the network may fuse it with an l.
_LATIN_ELISION = regex.compile(r"(?<=\p{Latin})’(?=\p{Latin})")
_LATIN_OR_DIGIT = regex.compile(r"[\p{Latin}0-9]")
# Where the engine has set words apart at a sign, and where another reading would close them up.
_PARTINGS = [
    (regex.compile(apart), regex.compile(closed))
    for apart, closed in (
        (r"[,;·] \p{L}", r"(?<=[,;·])(?=\p{L})"),
        (r"(?<!\S)[-=]+ ", r"(?<=[-=])(?=\p{L})|(?<=\p{L})(?=[-=]+[ \p{L}])"),
    )
]
_MAY_BE_RAISED = regex.compile(r"[\d\p{No}]|(?<![a-z])[a-z]{1,2}(?![a-z])")


def untaught(text: str, alphabet: Alphabet) -> set[str]:
    """The graphemes of plain text that the model was never taught, whole or in their parts."""
    if alphabet.has_each_of(text):
        return set()
    return {g for g in graphemes(text) if g not in alphabet.number and not _has_known_parts(g)}


@lru_cache(maxsize=1024)
def _has_known_parts(grapheme: str) -> bool:
    return _KNOWN_PARTS.fullmatch(unicodedata.normalize("NFKD", grapheme)) is not None


def vouched_for(span: Span, alphabet: Alphabet) -> set[str]:
    """The graphemes that every reading of the span must keep."""
    confidences = [t.word.confidence for t in span.tokens if t.word.confidence is not None]
    if max(confidences, default=1) < DISOWNED:
        return set()
    strange = untaught(span.engine, alphabet) | set(_EDITORS_OWN.findall(span.engine))
    strange.update(METRICAL_SIGNS.intersection(span.engine), _LATIN_ELISION.findall(span.engine))
    # A model reads a raised letter as an ordinary one, if at all, and files often give it so too.
    strange.update(plain("".join(_small_signs(span))))
    # Where it has read a figure, raised or not, it has not taken that ink for a speck.
    small = _MAY_BE_RAISED.findall(span.engine)
    if small and not any(map(str.isdigit, span.seen)) and any(span.blobs.raised):
        strange.update("".join(small))
    return strange


def misleads_language(span: Span) -> bool:
    """Whether it has a raised or lowered sign that plain text makes a part of its word."""
    return any(plain(sign) != sign for sign in _small_signs(span))


def _small_signs(span: Span) -> list[str]:
    return SMALL_SIGN.findall("".join(token.word.text for token in span.tokens))


def deferring(reading: str, engine: str, strange: Collection[str]) -> str:
    """The reading with the engine's graphemes put back where it has no grounds to differ.

    That is in each stretch of difference that holds a `strange` grapheme, and wherever the two
    print alike, as Α and A do, unless the rest of the word tells which script is meant.
    """
    # Of two characters that print alike, one is always a Latin letter or a plain digit.
    if reading == engine or (not strange and not _LATIN_OR_DIGIT.search(reading + engine)):
        return " ".join(reading.split())
    theirs, ours = graphemes(engine), graphemes(reading)
    strict: list[str] = []
    alike: list[str] = []
    for was, now in _stretches(theirs, ours):
        now = was if any(grapheme in strange for grapheme in was) else now
        strict += now
        if len(was) == len(now):
            now = [a if prints_alike(a, b) else b for a, b in zip(was, now, strict=True)]
        alike += now
    words = zip("".join(strict).split(), "".join(alike).split(), strict=True)
    return " ".join(ours if is_mixed(theirs) else theirs for ours, theirs in words)


def keeping_apart(reading: str, engine: str) -> str:
    """The reading with the engine's spaces after a comma and around a dash.

    A printer takes them out to make a line fit, so the ink cannot tell whether they are meant.
    """
    for apart, closed in _PARTINGS if " " in engine else ():
        if apart.search(engine) and not closed.search(engine):
            reading = closed.sub(" ", reading)
    return reading


def _stretches(old: list[str], new: list[str]) -> list[tuple[list[str], list[str]]]:
    """Both texts, cut where they begin and cease to differ."""
    stretches: list[tuple[list[str], list[str]]] = []
    differs = False
    for tag, start, stop, new_start, new_stop in Levenshtein.opcodes(old, new).as_list():
        if not differs or tag == "equal":
            stretches.append(([], []))
        differs = tag != "equal"
        stretches[-1][0].extend(old[start:stop])
        stretches[-1][1].extend(new[new_start:new_stop])
    return stretches

"""Greek in Unicode: grapheme clusters, and spellings that differ only by convention."""

import re
import unicodedata
from functools import lru_cache

import regex

SMOOTH, ROUGH = "\u0313", "\u0314"
ACUTE, GRAVE, CIRCUMFLEX = "\u0301", "\u0300", "\u0342"
DIAERESIS, IOTA_SUBSCRIPT = "\u0308", "\u0345"
BREATHINGS = SMOOTH + ROUGH
ACCENTS = ACUTE + GRAVE + CIRCUMFLEX

APOSTROPHES = "’'\u1fbdʼ\u1fbf‘\u1ffeʽ´\u1ffd`"
DASHES = "-‐‑‒–—―¬⸗"
QUOTES = '"“”„'
RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
SYMBOL_FORMS = dict(zip("ϑϰϱϕϐϵµ", "θκρφβεμ", strict=True))
TWINS = dict(zip("ABEZHIKMNOPTYXo", "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", strict=True))
"""Latin letters that print as Greek ones do."""
ALIKE = TWINS | dict(zip(RAISED_DIGITS, "0123456789", strict=True))
"""Characters that the image does not tell apart, or that people type alike."""
LOOK_ALIKES = TWINS | {"v": "ν"}
"""Latin letters that are typed or read for Greek ones."""

REMEMBERED = 1 << 14
"""A fact that is worked out for a word is kept for so many words, which cover most of a book."""

_CONVENTIONS = str.maketrans(
    {mark: kind[0] for kind in (APOSTROPHES, DASHES, QUOTES) for mark in kind} | SYMBOL_FORMS
)
_LATIN_TO_GREEK = str.maketrans(LOOK_ALIKES)
_MARKS = regex.compile(r"\p{M}+")
_SINGLE = re.compile("[ -~\u00b7\u0370-\u03ff\u1f00-\u1fff\u2010-\u2027]*")
"""Text in which no character joins another, which is nearly all, and far quicker to split."""
_CLUSTER = regex.compile(r"\X")
_LETTERS = regex.compile(r"[\p{L}\p{M}]+")
_GREEK_LETTER = regex.compile(r"(?=\p{L})\p{Greek}")
# Some engines write elision as a breathing that sits on the consonant before it.
_LOOSE_ELISION = regex.compile("(?<=[βγδζθκλμνξπστφχψ])[\u0313\u0343]")


def graphemes(text: str) -> list[str]:
    """Split text into letters with their marks."""
    return list(text) if _SINGLE.fullmatch(text) else _CLUSTER.findall(text)


@lru_cache(maxsize=4096)
def split_marks(grapheme: str) -> tuple[str, str]:
    """The bare letter and its combining marks: ᾧ gives ω and three marks."""
    parts = unicodedata.normalize("NFD", grapheme)
    return parts[:1], parts[1:]


def without_marks(text: str) -> str:
    return _MARKS.sub("", unicodedata.normalize("NFD", text))


def bare_text(text: str) -> str:
    """Small letters without marks, digits and single spaces: what all transcribers agree on."""
    kept = (c for c in without_marks(text.lower()) if c.isalnum() or c == " ")
    return " ".join("".join(kept).replace("ς", "σ").replace("ʹ", "").split())


def has_greek(text: str) -> bool:
    return _GREEK_LETTER.search(text) is not None


def fold(text: str) -> str:
    """One spelling for each convention: NFC, one apostrophe, dash and quote, θ for ϑ.

    For comparing only; folded text is never written to a user's file as it is.
    """
    text = _LOOSE_ELISION.sub("’", text.translate(_CONVENTIONS))
    return " ".join(unicodedata.normalize("NFC", text).split())


def replace_lookalikes(text: str) -> str:
    """Read Latin look-alikes inside Greek words as Greek, as a transcriber meant them."""
    return _LETTERS.sub(
        lambda run: run[0].translate(_LATIN_TO_GREEK) if has_greek(run[0]) else run[0], text
    )

"""Printed numbers as OCR gives them, and how likely one is to be a misreading of another."""

import math
from functools import lru_cache

import regex
from rapidfuzz.distance import Levenshtein

from greekglyph.document.page import Word
from greekglyph.text.unicode import RAISED_DIGITS

ALIKE, UNLIKE, DROPPED, TWICE_ALIKE = 2.2, 3.5, 3.0, 5.0
"""The costs, in nats, of a figure that is read as a like one, as an unlike one, not at all or once
too often, and of two that are read as like ones."""
SURE, UNSURE, OVERRULED = 0.9, 0.5, 1.0
"""A reading whose confidence is above the first costs this much more to overrule, and one below
the second this much less."""
_ALIKE_PAIRS = {
    frozenset(pair)
    for pair in ["38", "35", "58", "56", "68", "08", "09", "06", "17", "14", "27", "39", "89", "23"]
}
_AS_FIGURES = str.maketrans(RAISED_DIGITS + "IΙlı|OΟoοS", "0123456789" + "1111100005")
_AROUND = " ()[]—–-.,:;·*'’"
_ROMAN = regex.compile("c{0,3}(xc|xl|l?x{0,3})(ix|iv|v?i{0,3})")
_ROMAN_VALUES = {"i": 1, "v": 5, "x": 10, "l": 50, "c": 100}
_AS_ROMAN = str.maketrans("ιχνj1", "ixvii")


@lru_cache(maxsize=1 << 14)
def figures_of(text: str) -> str:
    """The figures of a number, with letters that look like figures read so; or nothing."""
    figures = text.strip(_AROUND).replace(" ", "").translate(_AS_FIGURES)
    return figures if figures.isascii() and figures.isdecimal() and len(figures) < 6 else ""


def has_figure(text: str) -> bool:
    return any(map(str.isdigit, text))


def roman_value(text: str) -> int | None:
    letters = text.strip(_AROUND).lower().translate(_AS_ROMAN)
    if text.strip(_AROUND).isdecimal() or not letters or not _ROMAN.fullmatch(letters):
        return None
    values = [_ROMAN_VALUES[letter] for letter in letters]
    return sum(-v if v < after else v for v, after in zip(values, [*values[1:], 0], strict=True))


def in_roman(value: int) -> str:
    units = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"]
    tens = units[value // 10 % 10].translate(str.maketrans("ivx", "xlc"))
    return "c" * (value // 100) + tens + units[value % 10]


def mending_cost(word: Word, read: str, printed: str) -> float:
    """Of taking the figures that were `read` in a word for others."""
    if read == printed:
        return 0
    if word.confirmed:
        return math.inf
    confidence = SURE if word.confidence is None else word.confidence
    return misreading_cost(read, printed) + OVERRULED * (
        (confidence > SURE) - (confidence < UNSURE)
    )


@lru_cache(maxsize=1 << 16)
def misreading_cost(read: str, printed: str) -> float:
    """Infinite if the one is no plausible reading of the other."""
    if len(read) != len(printed):
        is_near = bool(read) and Levenshtein.distance(read, printed) == 1
        return DROPPED if is_near else math.inf
    wrong = [frozenset(pair) for pair in zip(read, printed, strict=True) if pair[0] != pair[1]]
    are_alike = _ALIKE_PAIRS.issuperset(wrong)
    if len(wrong) < 2:
        return len(wrong) * (ALIKE if are_alike else UNLIKE)
    return TWICE_ALIKE if len(wrong) == 2 and are_alike else math.inf

"""Letters as an index knows them: by code point, so that pages read by different models mix."""

import unicodedata
from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np
from numpy.typing import NDArray

from greekglyph.text.conventions import plain
from greekglyph.text.unicode import ACUTE, GRAVE, graphemes, split_marks

BLANK, SPACE, MARK = 0, ord(" "), ord(".")
"""No glyph, a space, and any punctuation."""

_ALIKE = str.maketrans("abezhikmnoptyxς", "αβεζηικμνορτυχσ")


@cache
def code_of(grapheme: str) -> int:
    if grapheme in ("", " "):
        return SPACE if grapheme else BLANK
    first = grapheme[0]
    is_letter = first.isalnum() and unicodedata.category(first) != "Lm" and ord(first) < 1 << 16
    return ord(first) if is_letter else MARK


def codes_of(letters: Sequence[str]) -> NDArray[np.uint16]:
    return np.array([code_of(letter) for letter in letters], np.uint16)


@lru_cache(maxsize=1 << 14)
def bare_word(text: str) -> str:
    """A word in plain spelling, without the punctuation around it; any inside it is a MARK."""
    return "".join(chr(code_of(g)) for g in graphemes(plain(text))).strip(". ")


@lru_cache(maxsize=1 << 16)
def key_of(word: str) -> str:
    """What a word is filed under: its letters without marks or case, and look-alikes as one."""
    bases = "".join(split_marks(letter)[0] for letter in word if letter not in ". \0")
    return bases.lower().translate(_ALIKE)


@cache
def parts_of(code: int) -> tuple[str, bool, str]:
    """A letter's small base, whether it is a capital, and its marks with acute for grave."""
    base, marks = split_marks(chr(code))
    return base.lower().replace("ς", "σ"), base.isupper(), marks.replace(GRAVE, ACUTE)

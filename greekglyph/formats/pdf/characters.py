"""What a page's own text says by its characters, and where that cannot be what it shows."""

import ctypes
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from contextlib import closing
from typing import Any, NamedTuple

import numpy as np
import pypdfium2 as pdfium
from pypdfium2 import raw

from greekglyph.formats.pdf.text_operators import MARK_NUMBER
from greekglyph.text.unicode import has_greek

_MOSTLY = 0.6
"""The share of a font's characters that settles what the font is."""


class Character(NamedTuple):
    """`piece` is the number of the operator that shows it, and `font` stands for its font."""

    text: str
    piece: int
    font: int
    is_unmapped: bool
    middle: tuple[float, float]


def characters_of(page: pdfium.PdfPage) -> list[Character]:
    """Of a page whose text is marked, without the spaces."""
    found = []
    with closing(page.get_textpage()) as text:
        for at in range(text.count_chars()):
            character = chr(min(raw.FPDFText_GetUnicode(text, at), 0x10FFFF))
            piece = raw.FPDFText_GetTextObject(text, at)
            if character in " \r\n" or not piece or (number := number_of(piece)) is None:
                continue
            font = ctypes.cast(raw.FPDFTextObj_GetFont(piece), ctypes.c_void_p).value or 0
            is_private = unicodedata.category(character) == "Co"
            is_unmapped = is_private or raw.FPDFText_HasUnicodeMapError(text, at) == 1
            left, bottom, right, top = text.get_charbox(at)
            middle = (left + right) / 2, (bottom + top) / 2
            found.append(Character(character, number, font, is_unmapped, middle))
    return found


def meaningless_pieces(characters: Sequence[Character], greek: np.ndarray) -> set[int]:
    """The pieces in a font that does not say which letters its shapes are, or says so wrongly.

    Greek fonts from before Unicode call their letters Latin ones. They are known by lying in the
    boxes where we surely read Greek; `greek` has a row of left, bottom, right and top for each.
    Poppler would shuffle such characters in among our words.
    """
    fonts = defaultdict(list)
    for character in characters:
        fonts[character.font].append(character)
    pieces = set()
    for own in fonts.values():
        is_meaningless = np.mean([each.is_unmapped for each in own]) > _MOSTLY
        if not is_meaningless and not has_greek("".join(each.text for each in own)):
            points = np.array([each.middle for each in own])[:, None]
            is_inside = (greek[:, :2] <= points) & (points <= greek[:, 2:])
            is_meaningless = np.mean(np.any(np.all(is_inside, axis=2), axis=1)) > _MOSTLY
        if is_meaningless:
            pieces |= {each.piece for each in own}
    return pieces


def number_of(piece: Any) -> int | None:
    """Of the operator that made a text object. Our mark is the innermost."""
    mark = raw.FPDFPageObj_GetMark(piece, max(0, raw.FPDFPageObj_CountMarks(piece) - 1))
    number = ctypes.c_int()
    found = mark and raw.FPDFPageObjMark_GetParamIntValue(mark, MARK_NUMBER.encode(), number)
    return number.value if found else None

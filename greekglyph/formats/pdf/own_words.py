"""The words that a PDF's page has of its own, so that ours are not laid over them a second time."""

import unicodedata
from collections.abc import Sequence
from contextlib import closing
from typing import NamedTuple

import numpy as np
import pypdfium2 as pdfium
import regex
from pypdfium2 import raw

from greekglyph.text.letter_shapes import plain_letters

# PDFium gives a hyphen that splits a word as one of two special characters, with no line break.
_WORD = regex.compile(r"[^\s\x02\ufffe]+")
_PUNCTUATION = regex.compile(r"[\p{P}\p{Sk}\p{Sm}\p{Lm}\p{Cf}]")


class OwnWord(NamedTuple):
    """`box` is its left, bottom, right and top, in the page's own space."""

    letters: str
    box: tuple[float, float, float, float]


def own_words(page: pdfium.PdfPage) -> list[OwnWord]:
    with closing(page.get_textpage()) as text:
        codes = (raw.FPDFText_GetUnicode(text, at) for at in range(text.count_chars()))
        words = []
        for match in _WORD.finditer("".join(chr(min(code, 0x10FFFF)) for code in codes)):
            boxes = np.array([text.get_charbox(at, loose=True) for at in range(*match.span())])
            (left, bottom), (right, top) = boxes[:, :2].min(axis=0), boxes[:, 2:].max(axis=0)
            words.append(OwnWord(letters_of(match[0]), (left, bottom, right, top)))
    return words


def letters_of(word: str) -> str:
    """What a search goes by: not the punctuation, nor the case or the shape of a letter."""
    return unicodedata.normalize("NFKC", plain_letters(_PUNCTUATION.sub("", word))).casefold()


class OwnText:
    def __init__(self, words: Sequence[OwnWord]) -> None:
        self._boxes: dict[str, list[tuple[float, ...]]] = {}
        for word in words:
            self._boxes.setdefault(word.letters, []).append(word.box)

    def has(self, word: str, corners: np.ndarray) -> bool:
        """Whether the page has this word in this place."""
        boxes = self._boxes.get(letters_of(word), ())
        if not boxes:
            return False
        low, high = corners.min(axis=0), corners.max(axis=0)
        return any((low <= box[2:]).all() and (high >= box[:2]).all() for box in boxes)

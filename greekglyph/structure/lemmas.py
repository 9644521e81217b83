"""The words that a note quotes from its text: whether it has any, and how many they are."""

from collections.abc import Sequence

import regex
from rapidfuzz import fuzz

from greekglyph.document.page import Word
from greekglyph.structure.wording import bare
from greekglyph.text.hyphenation import split_word
from greekglyph.text.unicode import has_greek

SAME_WORDS = 75
"""A lemma's word is in the text if so much of it is, in %."""
LONGEST_LEMMA = 14
"""In words."""
_OMISSION = regex.compile(r"[.…—–-]+|κ\.?τ\.?[λἑέ]\.?\W*")


def _is_in(letters: str, text: str) -> bool:
    return letters in text or (len(letters) > 3 and fuzz.partial_ratio(letters, text) >= SAME_WORDS)


def is_quoted(words: Sequence[Word], text: str) -> bool:
    """Whether the first few letters are Greek, and stand in the text."""
    letters = ""
    for word in words[:3]:
        if len(letters) > 4 or not has_greek(word.text):
            break
        letters += bare(word.text.partition("..")[0])
    return len(letters) > 2 and _is_in(letters, text)


def lemma_length(words: Sequence[Word], text: str) -> int:
    """How many of the words are quoted: up to a bracket, or for as long as they are in the text."""
    count = 0
    for at, word in enumerate(words):
        if word.text.endswith("]") and "[" not in "".join(each.text for each in words[: at + 1]):
            return at + any(map(str.isalpha, word.text))
        if not has_greek(word.text) and not _OMISSION.fullmatch(word.text):
            break
    for at, word in enumerate(words):
        pieces = list(filter(None, map(bare, regex.split(r"\.\.|…|—", word.text))))
        is_marked = word.style.bold or word.style.letter_spaced
        if has_greek(word.text) and (all(_is_in(each, text) for each in pieces) or is_marked):
            count = at + 1
        elif not _OMISSION.fullmatch(word.text) and not (count == at and split_word(word.text)[1]):
            break
        if word.text.endswith(":"):
            break
    return count

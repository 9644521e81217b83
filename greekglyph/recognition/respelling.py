"""Readings that the beam search passes over, though they are a mark away from one that it found."""

from collections.abc import Iterator

import regex

from greekglyph.recognition.word_spans import WordSpan
from greekglyph.text.alphabet import Alphabet
from greekglyph.text.language import Language
from greekglyph.text.spelling import faults
from greekglyph.text.unicode import graphemes

FAINTEST = 1e-6
"""A letter is only tried if the image gives it this probability somewhere in the word."""
_BEFORE_HYPHEN = regex.compile(r"(.*\p{L})[·.,]?")


def respellings(
    reading: str, span: WordSpan, alphabet: Alphabet, language: Language
) -> Iterator[str]:
    """With a hyphen at the end of a line, which the language model does not expect; and for what
    is not a word, the words that differ from it in the marks of one letter, as ὅτι from ὃτι."""

    def is_word(text: str) -> bool:
        return not language.oov_words(text) and not faults(text, span.starts_word)

    if span.ends_line and (half := _BEFORE_HYPHEN.fullmatch(reading)):
        yield f"{half[1]}-"
    if " " not in reading and not is_word(reading):
        letters, chances = graphemes(reading), span.steps.max(axis=0).data
        for at, letter in enumerate(letters):
            before, after = "".join(letters[:at]), "".join(letters[at + 1 :])
            kin = (
                each for each in alphabet.kin(letter) if chances[alphabet.number[each]] > FAINTEST
            )
            yield from filter(is_word, (before + each + after for each in kin))

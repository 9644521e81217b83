"""What proofreading leaves in a file: which words are confirmed, and what the engine had read.

A confirmed word is named by its text and by which occurrence in its line it is. So its mark
outlasts changes that other tools make to the rest of the line, and lapses if they change the word.
"""

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple
from urllib.parse import unquote

from greekglyph.document.edited_words import align_edits
from greekglyph.document.page import Edit, Line, Word
from greekglyph.formats.elements.segments import Run

VERSION = "1"
_RESERVED = re.compile(r"""[%;:"{}#?\\\0-\x1f]""")
_MARK = re.compile(r"(\S+)#(\d{1,9})")


class Mark(NamedTuple):
    text: str  # in NFC
    occurrence: int  # from 1


def quote(text: str) -> str:
    """Percent-encode what has a meaning in an attribute's own syntax."""
    return _RESERVED.sub(lambda match: f"%{ord(match[0]):02X}", text)


def format_marks(marks: Iterable[Mark]) -> str:
    return " ".join(f"{quote(mark.text)}#{mark.occurrence}" for mark in marks)


def parse_marks(text: str) -> set[Mark]:
    found = filter(None, map(_MARK.fullmatch, text.split()))
    return {Mark(unicodedata.normalize("NFC", unquote(each[1])), int(each[2])) for each in found}


def names_of(words: Iterable[Word]) -> list[Mark]:
    """The mark that would confirm each word."""
    seen: Counter[str] = Counter()
    names = []
    for word in words:
        text = unicodedata.normalize("NFC", word.text)
        seen[text] += 1
        names.append(Mark(text, seen[text]))
    return names


def marks_of(words: Sequence[Word]) -> list[Mark]:
    if not any(word.confirmed for word in words):
        return []
    return [name for name, word in zip(names_of(words), words, strict=True) if word.confirmed]


def with_marks(words: tuple[Word, ...], marks: Collection[Mark]) -> tuple[Word, ...]:
    if not marks:
        return words
    named = zip(names_of(words), words, strict=True)
    return tuple(replace(word, confirmed=True) if name in marks else word for name, word in named)


def with_earlier(
    words: tuple[Word, ...], runs: Sequence[Run], of_line: str | None = None
) -> tuple[Word, ...]:
    """Give words the engine's reading: that of their elements, or else their part of the line's."""
    kept = [run for run in runs if any(each.earlier is not None for each in run.segments)]
    if not kept:
        return words if of_line is None else tuple(_share(words, of_line))
    found = list(words)
    for start, stop, segments in kept:
        text = "".join(each.first_reading for each in segments)
        found[start:stop] = _share(words[start:stop], text)
    return tuple(found)


def first_reading(line: Line) -> str:
    return " ".join(word.earlier or word.text for word in line.words)


def _share(words: Sequence[Word], earlier: str) -> list[Word]:
    readings = [" ".join(earlier.split())]
    if len(words) != 1:
        old = tuple(map(Word, earlier.split()))
        edited = align_edits(Line("", (), old), [Edit(0, 0, len(old), tuple(words), 1.0)])
        readings = [each.previous for each in edited.in_order()]
    return [
        replace(word, earlier=reading) if reading and reading != word.text else word
        for word, reading in zip(words, readings, strict=True)
    ]

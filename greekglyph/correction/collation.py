"""What a digital edition has at each span, and the places where the print differs from it."""

import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import groupby
from pathlib import Path

import regex

from greekglyph.correction.spans import Span
from greekglyph.errors import FileError
from greekglyph.system.digests import digest_file
from greekglyph.text.edition import Edition
from greekglyph.text.spelling import before_a_word

_DRESS = regex.compile(r"(\P{L}*)(.*?)([^\p{L}\p{M}]*)")


def load_edition(paths: Sequence[Path]) -> Edition | None:
    """Several files count as one text."""
    return _loaded(tuple(paths), tuple(map(digest_file, paths))) if paths else None


@lru_cache(maxsize=1)
def _loaded(paths: tuple[Path, ...], digests: tuple[str, ...]) -> Edition:
    from greekglyph.formats.tei.reader import edition_text

    edition = Edition(map(edition_text, paths))
    if not len(edition):
        raise FileError(paths[0], "has no Greek text")
    return edition


def with_edition(spans: Sequence[Span], edition: Edition) -> Iterator[Span]:
    place = None
    for _, row in groupby(spans, lambda span: id(span.row)):
        own = list(row)
        found, place = edition.find([span.seen for span in own], place)
        yield from (replace(span, edition=text) for span, text in zip(own, found, strict=True))


def as_printed(edition: str, reading: str) -> list[str]:
    """The edition's words as this print might have them: between the reading's stops, with its
    capital, and with either accent on the last syllable."""
    match = _DRESS.fullmatch(reading)
    if not match or not match[2]:
        return []
    first = edition[0].title()[0] if match[2][0].isupper() else edition[0].lower()[0]
    acute = regex.sub("\u0300", "\u0301", unicodedata.normalize("NFD", first + edition[1:]))
    forms = (
        first + edition[1:],
        (acute := unicodedata.normalize("NFC", acute)),
        before_a_word(acute),
    )
    return [match[1] + form + match[3] for form in dict.fromkeys(forms)]

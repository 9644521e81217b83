"""How a note names its place: 71, V. 9., 32 f., 148—53, Cap. 5."""

from collections.abc import Sequence

import regex

from greekglyph.document.page import Word
from greekglyph.structure.figures import SURE, figures_of, has_figure

PREFIX = regex.compile(r"[\[(]?([IVX]{2,6}|V|Vs|Vv|vs?|vv|Cap|Z|ll?|§+)\.?", regex.I)
OF_SECTION = regex.compile("cap|§", regex.I)
NUMBER = regex.compile(
    r"[\[(—]?(?:[Vv]\.)?(?P<first>[\dIlOoS]{1,4}?)(?:[—–-]+(?P<last>\d{1,4}))?"
    r"(?:f{1,2}|sqq?)?[.,:)]*(?P<rest>\p{Greek}.*)?"
)
_MORE = regex.compile(r"(f{1,2}|sqq?|ss?|[—–-]*(?P<last>\d{1,4}))?[.,:—–-]*")
_MISREAD_MORE = regex.compile(r"[\d\p{Latin}]\.")
"""The f. after a number is often read as something else."""


def reference_at(words: Sequence[Word], start: int) -> tuple[str, str, int] | None:
    """The first and last number of the reference that begins at a word, and how many words it has.
    A number that runs into its lemma is not counted as a word."""
    at = start + (PREFIX.fullmatch(words[start].text) is not None)
    found = NUMBER.fullmatch(words[at].text) if at < len(words) else None
    if not (found and has_figure(found["first"]) and figures_of(found["first"])):
        return None
    last = found["last"] or ""
    if found["rest"]:
        return figures_of(found["first"]), last, at - start
    for word in words[at + 1 : at + 4]:
        more = _MORE.fullmatch(word.text)
        if _MISREAD_MORE.fullmatch(word.text) and (word.confidence or 1) < SURE:
            at += 1
            break
        if not more or (
            more["last"] and not 0 < int(more["last"]) - int(figures_of(found["first"])) < 60
        ):
            break
        at, last = at + 1, more["last"] or last
    return figures_of(found["first"]), last, at + 1 - start

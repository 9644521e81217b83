"""The types of regions: PAGE's own, and three that editions need beside them."""

import re
from collections.abc import Collection, Iterable
from functools import lru_cache

BROADER = {"verse": "paragraph", "apparatus": "footnote", "commentary": "footnote"}
"""For each of ours, the type that PAGE has for it."""


def is_of_type(kind: str, wanted: Iterable[str]) -> bool:
    """Whether a region's type is one of those named, or a kind of one: verse is a paragraph."""
    own = {kind.casefold(), BROADER.get(kind, kind).casefold()}
    return any(name.casefold() in own for name in wanted)


def is_chosen(kind: str, only: Collection[str], skip: Collection[str]) -> bool:
    """A region with no type counts as a paragraph."""
    kind = kind or "paragraph"
    return (not only or is_of_type(kind, only)) and not is_of_type(kind, skip)


@lru_cache(maxsize=256)
def role_of(kind: str) -> str:
    """`furniture`, `note` or `text`, by the words that PAGE, SegmOnto and others use in types."""
    if re.search("header|footer|number|catch|signature|running|quire", kind, re.I):
        return "furniture"
    is_note = re.search("note|margin|caption|apparatus|commentary|^other$", kind, re.I)
    return "note" if is_note else "text"

"""The types of regions: PAGE's own, and three that editions need beside them."""

from collections.abc import Iterable

BROADER = {"verse": "paragraph", "apparatus": "footnote", "commentary": "footnote"}
"""For each of ours, the type that PAGE has for it."""


def is_of_type(kind: str, wanted: Iterable[str]) -> bool:
    """Whether a region's type is one of those named, or a kind of one: verse is a paragraph."""
    own = {kind.casefold(), BROADER.get(kind, kind).casefold()}
    return any(name.casefold() in own for name in wanted)

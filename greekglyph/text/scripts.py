"""Greek and Latin letters side by side: which print alike, and which words mix them."""

import regex

from greekglyph.text.unicode import ALIKE

_MIXED = regex.compile(r"(?=\p{L})(\p{Greek}\p{M}*\p{Latin}|\p{Latin}\p{M}*(?=\p{L})\p{Greek})")


def is_mixed(text: str) -> bool:
    """Whether a Greek and a Latin letter stand next to each other."""
    return _MIXED.search(text) is not None


def prints_alike(one: str, other: str) -> bool:
    return ALIKE.get(one) == other or ALIKE.get(other) == one

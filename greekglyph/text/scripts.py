"""Greek and Latin letters side by side: which print alike, and which words mix them."""

import regex

from greekglyph.text.unicode import ALIKE, LOOK_ALIKES

TO_GREEK = str.maketrans(LOOK_ALIKES)
TO_LATIN = str.maketrans({greek: latin for latin, greek in LOOK_ALIKES.items()})
_LETTERS = regex.compile(r"[\p{L}\p{M}]+")
_MIXED = regex.compile(r"(?=\p{L})(\p{Greek}\p{M}*\p{Latin}|\p{Latin}\p{M}*(?=\p{L})\p{Greek})")


def is_mixed(text: str) -> bool:
    """Whether a Greek and a Latin letter stand next to each other."""
    return _MIXED.search(text) is not None


def prints_alike(one: str, other: str) -> bool:
    return ALIKE.get(one) == other or ALIKE.get(other) == one


def unmixed(text: str) -> str:
    """With the look-alikes of each mixed word in the script of its other letters, if they agree."""

    def in_one(run: regex.Match[str]) -> str:
        spelt = (run[0].translate(table) for table in (TO_GREEK, TO_LATIN))
        return next((each for each in spelt if not is_mixed(each)), run[0])

    return _LETTERS.sub(lambda run: in_one(run) if is_mixed(run[0]) else run[0], text)

"""Words that are split at a line's end: finding the hyphen, and joining the halves.

`split_word` and `continues_word` take text as a file spells it, with any of the `HYPHENS`.
`is_split` and `running_text` take folded text, in which every hyphen is "-".
"""

from collections.abc import Iterable

import regex

from greekglyph.text.unicode import has_greek

HYPHENS = ("-", "‐", "‑", "¬", "⸗", "⹀", "﹣", "－", "\u00ad")
_LETTER_OR_MARK = regex.compile(r"[\p{L}\p{M}]")


def split_word(word: str) -> tuple[str, str]:
    """A line's last word without its hyphen, and that hyphen, if it follows a letter."""
    if word.endswith(HYPHENS) and _LETTER_OR_MARK.match(word[-2:-1]):
        return word[:-1], word[-1]
    return word, ""


def is_split(text: str) -> bool:
    """Whether folded text ends in the first half of a split word: a letter, then "-"."""
    return text.endswith("-") and text[-2:-1].isalpha()


def running_text(lines: Iterable[str]) -> str:
    """Folded lines as one text, with split words made whole.

    >>> running_text(["τοῦ ἀνθρώ-", "που -", "καὶ"])
    'τοῦ ἀνθρώπου - καὶ'
    """
    *broken, last = "\n".join(lines).split("\n")
    parts = []
    for line in broken:
        stem, hyphen = split_word(line)
        parts.append(stem if hyphen == "-" else f"{line} ")
    return "".join(parts) + last


def completes_word(last: str, first: str) -> bool:
    """Whether a line's `first` word is the rest of the `last` one of the line before."""
    stem, hyphen = split_word(last)
    return bool(hyphen) and continues_word(stem, first)


def continues_word(stem: str, rest: str) -> bool:
    """Whether `rest` can be the second half: in the same script, and no new capitalised word."""
    if not rest[:1].isalpha() or has_greek(stem) != has_greek(rest):
        return False
    return stem.isupper() or not rest[0].isupper()

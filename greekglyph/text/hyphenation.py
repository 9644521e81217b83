"""Words that are split at a line's end."""

import unicodedata

from greekglyph.text.unicode import has_greek

HYPHENS = ("-", "‐", "‑", "¬", "⸗", "\u00ad")


def split_word(word: str) -> tuple[str, str]:
    """A line's last word without its hyphen, and that hyphen, if it follows a letter."""
    if len(word) > 1 and word.endswith(HYPHENS) and unicodedata.category(word[-2])[0] in "LM":
        return word[:-1], word[-1]
    return word, ""


def continues_word(stem: str, rest: str) -> bool:
    """Whether `rest` can be the second half: in the same script, and no new capitalised word."""
    is_lower = rest[:1].isalpha() and not rest[0].isupper()
    return (is_lower or (stem.isupper() and rest[:1].isalpha())) and has_greek(stem) == has_greek(
        rest
    )

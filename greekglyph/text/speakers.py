"""The labels that say who speaks in a play or a dialogue."""

import regex

LABEL = regex.compile(r"\p{Lu}[\p{L}\p{M}]{0,5}[.:]|\p{Lu}( ?[\p{Lu}\p{M}])+[.:]|\p{Lu}{2,}")
"""A speaker's name, whole in capitals or cut short."""
_BEFORE_VERSE = regex.compile(r"\p{Lu}\p{Ll}{1,2}[.:]|\p{Lu}[\p{Lu}\p{M}]+[.:]")


def speaker_of(line: str) -> tuple[str, str]:
    """The label with which a line of verse begins, if any, and the rest of it."""
    first, _, rest = line.partition(" ")
    if LABEL.fullmatch(line):
        return line, ""
    return (first, rest) if _BEFORE_VERSE.fullmatch(first) else ("", line)

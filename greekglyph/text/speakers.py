"""The labels that say who speaks in a play or a dialogue."""

from collections.abc import Collection, Sequence

import regex

from greekglyph.text.unicode import has_greek, without_marks

LABEL = regex.compile(r"\p{Lu}[\p{L}\p{M}]{0,5}[.:]|\p{Lu}( ?[\p{Lu}\p{M}])+[.:]|\p{Lu}{2,}")
"""A speaker's name, whole in capitals or cut short."""
_BEFORE_VERSE = regex.compile(r"\p{Lu}\p{Ll}{1,2}[.:]|\p{Lu}[\p{Lu}\p{M}]+[.:]")
_IN_PLAIN_TEXT = regex.compile(
    r"(?<=\A\s*|[^\p{L}\p{M}\s][^\S\n]*\n\s*)"
    rf"(?:(?:{_BEFORE_VERSE.pattern})(?=\s)|\p{{Lu}}[\p{{Lu}}\p{{M}}]+(?=[^\S\n]*\n))"
)
_NAME = regex.compile(r"[\p{P}\d]*(\p{Lu}[\p{L}\p{M}]*)(\P{L}*)")


def speaker_of(line: str) -> tuple[str, str]:
    """The label with which a line of verse begins, if any, and the rest of it."""
    first, _, rest = line.partition(" ")
    if LABEL.fullmatch(line):
        return line, ""
    return (first, rest) if _BEFORE_VERSE.fullmatch(first) else ("", line)


def without_labels(text: str) -> str:
    """A typed play without the labels that open a line after a stop."""
    return _IN_PLAIN_TEXT.sub("", text)


def possible_labels(words: Sequence[str], speakers: Collection[str]) -> list[int]:
    """Which words of a printed line look like labels, and stand where a speech can begin.

    A label is in capitals, or has a capital and a stop, or begins the name of one of the
    `speakers`, or has the line to itself.
    """
    found: list[int] = []
    is_alone = sum(map(has_greek, words)) == 1
    for at, word in enumerate(words):
        follows_word = at > 0 and words[at - 1][-1:].isalpha() and at - 1 not in found
        if follows_word or not (match := _NAME.fullmatch(word)):
            continue
        name, stop = match.groups()
        if is_alone or name.isupper() or stop[:1] in (".", ":", "·") or _begins(name, speakers):
            found.append(at)
    return found


def _begins(name: str, speakers: Collection[str]) -> bool:
    start = without_marks(name).casefold()
    return any(without_marks(speaker).casefold().startswith(start) for speaker in speakers)

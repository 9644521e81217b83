"""How an edition's text says what a print may or may not have.

A reader of editions puts speakers' names and deleted text in brackets that no editor uses. The end
of a line may fall inside a word, with a hyphen or without; a space never does.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import regex

from greekglyph.text.beta_code import in_greek
from greekglyph.text.conventions import plain
from greekglyph.text.hyphenation import HYPHENS, continues_word
from greekglyph.text.speakers import without_labels

_DELETED = regex.compile("⦃([^⦃⦄]*)⦄")
_SPEAKER = regex.compile("⦅([^⦅⦆]*)⦆")
_HYPHEN = f"[{regex.escape(''.join(HYPHENS))}]"
_SPLIT = regex.compile(
    rf"(?<=(?P<stem>\p{{L}})\p{{M}}*\p{{Pe}}*){_HYPHEN}(?P<closing>\p{{Pe}}*)[^\S\n]*\n\s*"
    rf"(?P<opening>\p{{Ps}}*){_HYPHEN}?(?=(?P<rest>\p{{L}}))"
)
_INVISIBLE = regex.compile(r"\p{Cf}")


def as_deleted(text: str) -> str:
    """Text that one editor prints in brackets and another leaves out."""
    inner = text.replace("⦃", "").replace("⦄", "")
    return inner.replace(inner.strip(), f"⦃{inner.strip()}⦄", 1) if inner.strip() else inner


def as_speaker(name: str) -> str:
    return f"⦅{name}⦆"


@dataclass(frozen=True)
class EditionText:
    """`text` is in plain Greek spelling, with split words made whole and no speakers' names.
    `deleted` has the start and stop of each deletion in it."""

    text: str
    deleted: tuple[tuple[int, int], ...]
    speakers: frozenset[str]

    @classmethod
    def of(cls, texts: Iterable[str]) -> "EditionText":
        # A file may be in Beta Code throughout, or only in some lines among others in English.
        text = "\n".join(in_greek(line) for each in texts for line in in_greek(each).splitlines())
        speakers = frozenset(plain(" ".join(_SPEAKER.findall(text))).split())
        text = _INVISIBLE.sub("", _SPLIT.sub(_joined, without_labels(_SPEAKER.sub("", text))))
        spelt = {word: plain(word) for word in set(text.split())}
        lines = (" ".join(spelt[word] for word in line.split()) for line in text.splitlines())
        pieces = _DELETED.split("\n".join(filter(None, lines)))
        deleted, length = [], 0
        for number, piece in enumerate(pieces):
            if number % 2:
                deleted.append((length, length + len(piece)))
            length += len(piece)
        return cls("".join(pieces), tuple(deleted), speakers)


def _joined(split: regex.Match[str]) -> str:
    is_one_word = continues_word(split["stem"], split["rest"])
    return split["closing"] + split["opening"] if is_one_word else split[0]

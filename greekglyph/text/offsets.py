"""Where things in a text end up when the text is corrected."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

_WORD = re.compile(r"\S+")


class Stretch(NamedTuple):
    """Items `start` to `stop` of the old sequence became `new_start` to `new_stop` of the new."""

    start: int
    stop: int
    new_start: int
    new_stop: int


def differences(old: Sequence[str], new: Sequence[str]) -> Iterator[Stretch]:
    """The stretches between the items that stay the same."""
    here = there = 0
    for block in Levenshtein.opcodes(old, new).as_matching_blocks():
        if (here, there) != (block.a, block.b):
            yield Stretch(here, block.a, there, block.b)
        here, there = block.a + block.size, block.b + block.size


def respace(old: str, words: Sequence[str]) -> str:
    """`words` as one text, with the white space of `old` wherever that still has a place."""
    if not words or not old.strip() or old == " ".join(old.split()):
        return " ".join(words)
    lead, *gaps, trail = _WORD.split(old)
    spaces = [" "] * (len(words) - 1)
    for block in Levenshtein.opcodes(old.split(), words):
        pairs = range(block.src_start, block.src_end), range(block.dest_start, block.dest_end)
        for here, there in zip(*pairs, strict=False):
            if here < len(gaps) and there < len(spaces):
                spaces[there] = gaps[here]
    return lead + "".join(map(str.__add__, words, [*spaces, trail]))


def is_mark(character: str) -> bool:
    return unicodedata.category(character).startswith("M")


class Offsets:
    """Maps offsets, counted in code points, from a text to its correction.

    Words are aligned before characters, so that a span never strays into a word put beside it.
    """

    def __init__(self, old: str, new: str) -> None:
        self._old, self._new = old, new
        # An offset has an earliest and a latest image; they differ where text is put in.
        self._earliest = [len(new)] * (len(old) + 1)
        self._latest = [0] * (len(old) + 1)
        old_words, new_words = (re.findall(r"\s+|\S+\s*", text) for text in (old, new))
        old_at, new_at = ([0, *accumulate(map(len, words))] for words in (old_words, new_words))
        here = there = 0
        bare = ([word.strip() for word in words] for words in (old_words, new_words))
        for stretch in differences(*bare):
            self._align(here, old_at[stretch.start], there, new_at[stretch.new_start])
            here, there = old_at[stretch.stop], new_at[stretch.new_stop]
            self._align(old_at[stretch.start], here, new_at[stretch.new_start], there)
        self._align(here, len(old), there, len(new))

    def _align(self, start: int, stop: int, new_start: int, new_stop: int) -> None:
        self._link(start, new_start)
        for block in Levenshtein.opcodes(self._old[start:stop], self._new[new_start:new_stop]):
            for step in range(block.src_end - block.src_start + 1):
                there = min(block.dest_start + step, block.dest_end)
                self._link(start + block.src_start + step, new_start + there)
            self._link(start + block.src_end, new_start + block.dest_end)

    def _link(self, here: int, there: int) -> None:
        self._earliest[here] = min(self._earliest[here], there)
        self._latest[here] = max(self._latest[here], there)

    def span(self, start: int, stop: int) -> tuple[int, int]:
        """The new span. One that covered a word to its edge still does; none splits a letter."""
        old, new = self._old, self._new
        start, stop = min(start, len(old)), min(stop, len(old))
        first, last = self._latest[start], self._earliest[stop]
        if not old[start - 1 : start].strip():
            while first > self._earliest[start] and not new[first - 1].isspace():
                first -= 1
        if not old[stop : stop + 1].strip():
            while last < self._latest[stop] and not new[last].isspace():
                last += 1
        return self._past_marks(first), self._past_marks(max(first, last))

    def cut(self, offset: int) -> int:
        """A new boundary. Text put in just there joins the side that ends or begins a word."""
        joins_left = self._old[offset - 1 : offset].isalnum() or offset == len(self._old)
        return self._past_marks((self._latest if joins_left else self._earliest)[offset])

    def _past_marks(self, offset: int) -> int:
        while 0 < offset < len(self._new) and is_mark(self._new[offset]):
            offset += 1
        return offset


def share_out(text: str, pieces: Sequence[str]) -> list[str]:
    """Cut `text` as its earlier reading was cut into `pieces`."""
    if len(pieces) == 1:
        return [text]
    offsets = Offsets("".join(pieces), text)
    inner = [offsets.cut(end) for end in accumulate(map(len, pieces[:-1]))]
    cuts = list(accumulate([0, *inner, len(text)], max))
    return [text[cuts[index] : cuts[index + 1]] for index in range(len(pieces))]

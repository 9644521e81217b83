"""A page on which words are set as boxes."""

import random
from collections.abc import Sequence
from dataclasses import dataclass

from role_network.matter import WIDE_SPACE

SPACE = 0.3
"""In ems, like the other lengths of type."""


@dataclass(frozen=True)
class Type:
    """`size` is the em, `pitch` the distance between lines, and `letter` a width in ems."""

    size: float
    pitch: float
    letter: float

    def scaled(self, factor: float) -> "Type":
        return Type(self.size * factor, self.pitch * factor, self.letter)

    def width(self, word: str) -> float:
        if word == WIDE_SPACE:
            return 1.5 * self.size
        letters = len(word) + 0.45 * sum(map(str.isupper, word)) - 0.5 * (not word[-1].isalnum())
        # Words of one length differ in width, but each always has the same.
        return letters * self.letter * self.size * (0.88 + sum(map(ord, word)) % 25 / 100)

    def length(self, words: Sequence[str]) -> float:
        return sum(map(self.width, words)) + SPACE * self.size * (len(words) - 1)


@dataclass
class SetLine:
    role: str
    words: list[tuple[str, float, float]]
    y: float
    size: float

    @property
    def left(self) -> float:
        return self.words[0][1]

    @property
    def right(self) -> float:
        return self.words[-1][2]


@dataclass
class Column:
    """`y` is the baseline of the last line that was set."""

    left: float
    width: float
    y: float
    bottom: float

    @property
    def right(self) -> float:
        return self.left + self.width

    def has_room(self, face: Type) -> bool:
        return self.y + face.pitch <= self.bottom

    def halves(self, gutter: float) -> list["Column"]:
        width = (self.width - gutter) / 2
        return [
            Column(left, width, self.y, self.bottom) for left in (self.left, self.right - width)
        ]


class Sheet:
    def __init__(self, rng: random.Random) -> None:
        self.rng = rng
        self.lines: list[SetLine] = []

    def put(
        self, role: str, words: Sequence[str], x: float, y: float, face: Type, width: float = 0
    ) -> SetLine:
        """With a `width`, the line is justified."""
        space = SPACE * face.size
        if width and len(words) > 1:
            space += min((width - face.length(words)) / (len(words) - 1), 3 * face.size)
        placed = []
        for word in words:
            placed += [(word, x, x + face.width(word))] if word != WIDE_SPACE else []
            x += face.width(word) + space
        self.lines.append(SetLine(role, placed or [("—", x, x + face.size)], y, face.size))
        return self.lines[-1]

    def centre(self, role: str, words: Sequence[str], column: Column, face: Type) -> None:
        """As the next line of a column."""
        column.y += face.pitch
        self.put(role, words, column.left + (column.width - face.length(words)) / 2, column.y, face)

    def broken(
        self, words: Sequence[str], face: Type, width: float, indent: float, hyphenates: bool
    ) -> list[list[str]]:
        """A paragraph's lines."""
        lines: list[list[str]] = [[]]
        room = width - indent
        for word in words:
            if face.width(word) > room and lines[-1]:
                fitting = int(room / face.letter / face.size) - 1
                if hyphenates and word.isalpha() and 2 <= fitting < len(word) - 2:
                    lines[-1].append(word[:fitting] + "-")
                    word = word[fitting:]
                lines.append([])
                room = width
            lines[-1].append(word)
            room -= face.width(word) + SPACE * face.size
        return lines

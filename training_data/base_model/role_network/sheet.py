"""A page on which words are set as boxes, and the lines that an engine would find on it."""

import random
from collections.abc import Sequence
from dataclasses import dataclass

from greekglyph.document.geometry import corners
from greekglyph.document.page import Box, Line, Word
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


class Engine:
    """How lines come to us: from our own line finder, which says what is marginal, or as boxes."""

    def __init__(self, rng: random.Random) -> None:
        self.rng, self.is_ours = rng, rng.random() < 0.7
        self._merging = rng.choice((0, 0, 0.05, 0.4) if self.is_ours else (0.1, 0.5, 0.9))
        self._noise = rng.uniform(0.01, 0.06)
        self._jitter = rng.uniform(0.01, 0.08)

    def found(self, lines: Sequence[SetLine]) -> list[tuple[Line, str]]:
        """Each with its role. Some are missed, and some numbers become part of their lines."""
        rng = self.rng
        kept = [line for line in lines if rng.random() > 0.004]
        for mark in [line for line in kept if line.role in ("marginalia", "page-number")]:
            level = [n for n in kept if abs(n.y - mark.y) < 0.3 * n.size and n.role != mark.role]
            if level and rng.random() < self._merging:
                line = min(level, key=lambda n: max(n.left - mark.right, mark.left - n.right))
                line.words = sorted(line.words + mark.words, key=lambda word: word[1])
                kept.remove(mark)
        return [(self._line(line), line.role) for line in kept]

    def _line(self, line: SetLine) -> Line:
        rng = self.rng
        is_short = line.right - line.left < 4.5 * line.size
        size = line.size * rng.lognormvariate(0, self._noise * (2.5 if is_short else 1))
        text = "".join(word for word, *_ in line.words)
        if not any(map(str.islower, text)):
            size *= rng.uniform(0.85, 1.2) if self.is_ours else 0.75
        y = line.y + rng.gauss(0, 0.02 if self.is_ours else 0.05) * size
        top, bottom = y - 0.75 * size, y + 0.3 * size
        words = tuple(
            Word(word, Box(x0 + shift, top, x1 + shift, bottom))
            for word, x0, x1 in line.words
            for shift in [rng.gauss(0, self._jitter) * size]
        )
        outline = corners(Box(line.left, top, line.right, bottom))
        if not self.is_ours:
            return Line("", outline, words)
        chance = {"marginalia": 0.93, "page-number": 0.5, "signature-mark": 0.2}.get(
            line.role, 0.08
        )
        is_hinted = (is_short or line.role == "marginalia") and rng.random() < chance
        return Line("", outline, words, ((line.left, y), (line.right, y)), "marginalia" * is_hinted)

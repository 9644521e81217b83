"""Coordinates on an image that is turned by quarters, as `numpy.rot90` turns it: anticlockwise."""

from dataclasses import dataclass, replace

from greekglyph.document.geometry import bounds
from greekglyph.document.page import Box, Line, Page, Point, Word


@dataclass(frozen=True)
class Turn:
    """`size` is the width and height before the turn.

    The turned image is then scaled across and down by `stretch`, which `back` does not undo.
    """

    quarters: int
    size: tuple[float, float]
    stretch: tuple[float, float] = (1, 1)

    @property
    def moves(self) -> bool:
        return bool(self.quarters) or self.stretch != (1, 1)

    @property
    def new_size(self) -> tuple[float, float]:
        width, height = self.back.size
        return width * self.stretch[0], height * self.stretch[1]

    @property
    def back(self) -> "Turn":
        return Turn(-self.quarters % 4, self.size[::-1] if self.quarters % 2 else self.size)

    def point(self, point: Point) -> Point:
        (x, y), (width, height) = point, self.size
        x, y = ((x, y), (y, width - x), (width - x, height - y), (height - y, x))[self.quarters]
        return x * self.stretch[0], y * self.stretch[1]

    def box(self, box: Box | None) -> Box | None:
        return box and bounds(map(self.point, (box[:2], box[2:])))

    def word(self, word: Word) -> Word:
        glyphs = tuple(replace(glyph, box=self.box(glyph.box)) for glyph in word.glyphs)
        return replace(word, box=self.box(word.box), glyphs=glyphs)

    def line(self, line: Line) -> Line:
        if not self.moves:
            return line
        outline, baseline = (tuple(map(self.point, each)) for each in (line.outline, line.baseline))
        words = tuple(map(self.word, line.words))
        return replace(line, outline=outline, baseline=baseline, words=words)

    def page(self, page: Page) -> Page:
        return replace(page, size=self.new_size, lines=tuple(map(self.line, page.lines)))

"""Coordinates on an image that is turned by quarters, as `numpy.rot90` turns it: anticlockwise."""

from dataclasses import dataclass, replace

from greekglyph.document.geometry import bounds
from greekglyph.document.page import Box, Line, Page, Point, Word


@dataclass(frozen=True)
class Turn:
    """`size` is the width and height before the turn."""

    quarters: int
    size: tuple[float, float]

    @property
    def back(self) -> "Turn":
        return Turn(-self.quarters % 4, self.size[::-1] if self.quarters % 2 else self.size)

    def point(self, point: Point) -> Point:
        (x, y), (width, height) = point, self.size
        return ((x, y), (y, width - x), (width - x, height - y), (height - y, x))[self.quarters]

    def box(self, box: Box | None) -> Box | None:
        return box and bounds(map(self.point, (box[:2], box[2:])))

    def word(self, word: Word) -> Word:
        glyphs = tuple(replace(glyph, box=self.box(glyph.box)) for glyph in word.glyphs)
        return replace(word, box=self.box(word.box), glyphs=glyphs)

    def line(self, line: Line) -> Line:
        if not self.quarters:
            return line
        outline, baseline = (tuple(map(self.point, each)) for each in (line.outline, line.baseline))
        words = tuple(map(self.word, line.words))
        return replace(line, outline=outline, baseline=baseline, words=words)

    def page(self, page: Page) -> Page:
        return replace(page, size=self.back.size, lines=tuple(map(self.line, page.lines)))

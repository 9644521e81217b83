"""A page as the rest of greekglyph sees it, whatever its file format.

Coordinates are in the file's own unit, which is pixels unless `Page.unit` says otherwise.
"""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

Point = tuple[float, float]
UNITS_PER_INCH = {"mm10": 254.0, "inch1200": 1200.0}


class Box(NamedTuple):
    x0: float
    y0: float
    x1: float
    y1: float


class WordStyle(NamedTuple):
    """How a word's type is set off from the text around it."""

    italic: bool = False
    bold: bool = False
    letter_spaced: bool = False
    small_capitals: bool = False


STYLE_NAMES = WordStyle._fields
PLAIN = WordStyle()


@dataclass(frozen=True, slots=True)
class Glyph:
    text: str
    box: Box | None = None
    confidence: float | None = None


@dataclass(frozen=True, slots=True)
class Word:
    """A run of text without spaces, spelt as in the file, with a line-end hyphen if it has one.

    `confirmed` says that a person vouched for it. `earlier` is the engine's reading, where a
    correction kept that in the file.
    """

    text: str
    box: Box | None = None
    confidence: float | None = None
    glyphs: tuple[Glyph, ...] = ()
    confirmed: bool = False
    earlier: str | None = None
    style: WordStyle = PLAIN


class Numbers(NamedTuple):
    """What a line is cited by: its own number, and that of its page, which one line has for all.

    Those that a person has chosen are final, and are empty if there is to be no number.
    """

    line: str | None = None
    page: str | None = None
    chosen_line: str | None = None
    chosen_page: str | None = None


NO_NUMBERS = Numbers()


@dataclass(frozen=True, slots=True)
class Line:
    """One line of text.

    `located` is False where the outline does not say where the line is on the page's image: the
    file gives no geometry, holds the text on its region only, or has it on a further page.
    """

    id: str
    outline: tuple[Point, ...]
    words: tuple[Word, ...]
    baseline: tuple[Point, ...] = ()
    region_type: str = ""
    located: bool = True
    numbers: Numbers = NO_NUMBERS

    @property
    def text(self) -> str:
        return " ".join([word.text for word in self.words])


@dataclass(frozen=True, slots=True)
class Page:
    """The lines of one page, in reading order."""

    path: Path
    image_name: str
    size: tuple[float, float] | None
    lines: tuple[Line, ...]
    unit: str = "pixel"
    further: tuple["Further", ...] = ()
    frame: int = 0
    """Which page of its image file this is, from 0."""

    def split(self) -> list[tuple["Page", int]]:
        """Each page of the file by itself, with the number in the file of its first line."""
        ends = [*(each.first_line for each in self.further), len(self.lines)]
        pages = [(replace(self, lines=self.lines[: ends[0]], further=()), 0)]
        for (start, name, size), stop in zip(self.further, ends[1:], strict=True):
            before = pages[-1][0]
            frame = before.frame + 1 if name in ("", before.image_name) else 0
            lines = tuple(replace(n, located=bool(n.outline)) for n in self.lines[start:stop])
            page = Page(self.path, name or before.image_name, size, lines, self.unit, (), frame)
            pages.append((page, start))
        return pages


class Further(NamedTuple):
    """A page after the first in one file. With no image of its own, it has the next frame."""

    first_line: int
    image_name: str
    size: tuple[float, float] | None


@dataclass(frozen=True, slots=True)
class Edit:
    """Put `words` in place of `page.lines[line].words[start:stop]`; either may be empty."""

    line: int
    start: int
    stop: int
    words: tuple[Word, ...]
    confidence: float

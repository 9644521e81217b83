"""A page with all that can pass from one format to another."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from greekglyph.document.geometry import corners
from greekglyph.document.page import NO_NUMBERS, Box, Numbers, Point, Word

Losses = set[str]
"""What a file had and its conversion has not, each as a plural noun phrase."""

EFFECTS = ("bold", "italic", "underlined", "subscript", "superscript", "strikethrough", "smallCaps")
"""Those that every format has, under PAGE's names, like `serif`, `monospace` and `letterSpaced`."""
WORD_EFFECTS = ("italic", "bold", "letterSpaced", "smallCaps")
"""The same names for the fields of a `WordStyle`."""

REGION_KINDS = (
    *("Text", "Image", "LineDrawing", "Graphic", "Table", "Chart", "Separator", "Maths", "Chem"),
    *("Music", "Advert", "Noise", "Unknown", "Map", "Custom"),
)
"""What a region may hold, under PAGE's names."""


class Reading(NamedTuple):
    text: str
    confidence: float | None = None


class Style(NamedTuple):
    font: str = ""
    size: float | None = None  # in points
    colour: str = ""  # RRGGBB
    effects: frozenset[str] = frozenset()


PLAIN = Style()


class Cell(NamedTuple):
    row: int
    column: int
    rows: int = 1
    columns: int = 1


@dataclass(slots=True, eq=False)
class Part:
    """A glyph or a word, and the basis of lines and regions. `id` is the source's, if any."""

    text: str = ""
    box: Box | None = None
    confidence: float | None = None
    id: str = ""
    polygon: Sequence[Point] = ()  # only where it says more than the box
    alternatives: Sequence[Reading] = ()
    earlier: str | None = None
    style: Style = PLAIN
    language: str = ""
    direction: str = ""  # ltr, rtl, ttb or btt
    type: str = ""
    parts: Sequence["Part"] = ()

    @property
    def outline(self) -> Sequence[Point]:
        return self.polygon or corners(self.box)


@dataclass(slots=True, eq=False)
class TextLine(Part):
    """`parts` are its words, and are none if the source does not say where they are."""

    baseline: Sequence[Point] = ()
    words: Sequence[Word] = ()
    rank: int = 0  # its place in the file's reading order
    numbers: Numbers = NO_NUMBERS


@dataclass(slots=True, eq=False)
class Region(Part):
    """`kind` is one of `REGION_KINDS` in a valid file. Its lines precede its regions."""

    kind: str = "Text"
    lines: list[TextLine] = field(default_factory=list)
    regions: list["Region"] = field(default_factory=list)
    cell: Cell | None = None
    align: str = ""  # left, right, centre or justify
    orientation: float | None = None  # degrees clockwise by which it must be turned upright

    def walk(self) -> Iterator["Region"]:
        yield self
        for region in self.regions:
            yield from region.walk()


class Group(NamedTuple):
    """A branch of a reading order."""

    is_ordered: bool
    members: Sequence["Group | Region"]


@dataclass(slots=True, eq=False)
class StructuredPage(Region):
    """A page. Its regions stand in reading order; `order` is the source's grouping of them."""

    image: str = ""
    size: tuple[float, float] | None = None
    print_space: Box | None = None
    order: Group | None = None
    resolution: tuple[float, float] | None = None


class StructuredFile(NamedTuple):
    """What a file holds. `creator` is the program that made it, at the time `created`.

    `steps` are what a writer records that greekglyph did.
    """

    pages: list[StructuredPage]
    creator: str
    unit: str = "pixel"
    created: str = ""
    steps: Sequence[str] = ("conversion",)
    parts_hyphens: bool = True
    """Whether ALTO gets a line's last hyphen as an element of its own."""

"""What each format must do to its own tree when a proofreader mends the layout."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

from greekglyph.document.page import Line, Point
from greekglyph.formats.elements.segments import BoundLine
from greekglyph.formats.markup import tree
from greekglyph.formats.markup.tree import Element


class Entry(NamedTuple):
    """A line as it is to be read once the layout is mended, with its element and its region's."""

    line: Line
    element: Element
    region: Element


def regions_of(lines: Sequence[Entry | BoundLine]) -> list[Element]:
    """The regions that hold these lines, in the lines' order."""
    return list(dict.fromkeys(each.region for each in lines))


class Layout(ABC):
    id_name = "id"

    @abstractmethod
    def set_type(self, region: Element, kind: str) -> None: ...

    @abstractmethod
    def set_numbers(self, line: Element, note: str) -> None:
        """`note` is as `format_numbers` gives it."""

    @abstractmethod
    def set_outline(self, element: Element, points: Sequence[Point]) -> None: ...

    @abstractmethod
    def set_baseline(self, line: Element, points: Sequence[Point]) -> None:
        """Only where the line has one already, and after its outline is set."""

    @abstractmethod
    def set_earlier(self, holder: Element, reading: str) -> None:
        """Replace the engine's reading of a line or a word, if the element keeps one."""

    @abstractmethod
    def append_line(self, first: BoundLine, second: BoundLine) -> None:
        """Move the second line's text and word elements to the end of the first."""

    def add_region(self, region: Element, new: Element) -> None:
        """Put `new` after `region`, in the tree and in the reading order."""
        tree.insert_after(region, new)

    def move_region(self, region: Element, neighbour: Element, before: bool) -> None:
        """Move it in the tree, if that is what gives the reading order."""
        moved = self.wrapping(region)
        tree.remove(moved)
        tree.insert_beside(self.wrapping(neighbour), moved, before)

    @abstractmethod
    def write_order(self, lines: Sequence[Entry]) -> None:
        """State this order, if the file has a place for it. Each line is in its region already."""

    def wrapping(self, region: Element) -> Element:
        """The outermost element that stands for this region alone."""
        return region

"""Mending the layout in the tree of an hOCR file."""

from collections.abc import Sequence

from greekglyph.document.geometry import bounds
from greekglyph.document.page import Point
from greekglyph.formats.elements.layout import Entry, Layout
from greekglyph.formats.elements.marks import VERSION, quote
from greekglyph.formats.elements.segments import BoundLine
from greekglyph.formats.hocr.editor import format_box, set_baseline
from greekglyph.formats.hocr.properties import PER_CHARACTER, properties, set_properties
from greekglyph.formats.hocr.reader import HocrReader
from greekglyph.formats.markup.numbers import format_points
from greekglyph.formats.markup.tree import Element


class HocrLayout(Layout):
    def __init__(self, reader: HocrReader) -> None:
        self._reader = reader

    def set_type(self, region: Element, kind: str) -> None:
        set_properties(region, x_type=f'"{quote(kind)}"')

    def set_numbers(self, line: Element, note: str) -> None:
        set_properties(line, x_greekglyph_numbers=f'"{VERSION} {note}"' if note else None)

    def set_outline(self, element: Element, points: Sequence[Point]) -> None:
        if box := bounds(points):
            polygon = format_points(points, " ") if "poly" in properties(element) else None
            set_properties(element, bbox=format_box(box), poly=polygon)

    def set_baseline(self, line: Element, points: Sequence[Point]) -> None:
        if "baseline" in properties(line) and (box := self._reader.box(line)):
            set_baseline(line, points, box)

    def set_earlier(self, holder: Element, reading: str) -> None:
        if "x_ocr_text" in properties(holder):
            set_properties(holder, x_ocr_text=f'"{quote(reading)}"')

    def append_line(self, first: BoundLine, second: BoundLine) -> None:
        line, other = first.element, second.element
        # One space in a file that has none between its words would make the others glued.
        is_spaced = self._reader.marks_spaces or not (first.segments and second.segments)
        between = " " * is_spaced + (other.text or "")
        if len(line):
            line[-1].tail = (line[-1].tail or "") + between
        else:
            line.text = (line.text or "") + between
        line.extend(list(other))
        either = properties(other) | properties(line)
        set_properties(line, x_ocr_text=either.get("x_ocr_text"), **PER_CHARACTER)

    def write_order(self, lines: Sequence[Entry]) -> None:
        """In hOCR the order is that of the tree."""

    def wrapping(self, region: Element) -> Element:
        """A paragraph's type may stand on the area around it."""
        parent = region.getparent()
        if parent is None or parent is self._reader.element or len(parent) > 1:
            return region
        return self.wrapping(parent)

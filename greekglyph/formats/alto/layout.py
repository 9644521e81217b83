"""Mending the layout in the tree of an ALTO file."""

from collections.abc import Sequence
from itertools import pairwise

from greekglyph.document.geometry import bounds
from greekglyph.document.page import Point
from greekglyph.formats.alto import hyphenation
from greekglyph.formats.alto.editor import set_baseline, set_box
from greekglyph.formats.alto.reader import AltoReader, engines_readings, hyphen_of
from greekglyph.formats.elements.layout import Entry, Layout, regions_of
from greekglyph.formats.elements.segments import BoundLine
from greekglyph.formats.markup import tree
from greekglyph.formats.markup.numbers import format_points
from greekglyph.formats.markup.tree import Element
from greekglyph.formats.page.notes import write_note
from greekglyph.text.hyphenation import HYPHENS


class AltoLayout(Layout):
    id_name = "ID"

    def __init__(self, reader: AltoReader) -> None:
        self._reader, self._root = reader, reader.markup.root
        self._has_order = self._root.find("{*}ReadingOrder") is not None

    def set_type(self, region: Element, kind: str) -> None:
        tags = tree.find_or_add(self._root, "Tags", after=("Description", "Styles"))
        tag = next((each for each in tags.iter("{*}OtherTag") if each.get("LABEL") == kind), None)
        if tag is None:
            tag = tree.append(tags, "OtherTag", ID=self._reader.ids.fresh("tag"), LABEL=kind)
        old = self._reader.region_type(region)
        gone = {each.get("ID") for each in tags if each.get("LABEL") == old}
        others = [name for name in region.get("TAGREFS", "").split() if name not in gone]
        region.set("TAGREFS", " ".join([tag.get("ID", ""), *others]))

    def set_numbers(self, line: Element, note: str) -> None:
        write_note(line, "numbers", note, has_custom=False)

    def set_outline(self, element: Element, points: Sequence[Point]) -> None:
        if box := bounds(points):
            set_box(element, box)
            for polygon in element.iterfind("{*}Shape/{*}Polygon"):
                polygon.set("POINTS", format_points(points, " "))

    def set_baseline(self, line: Element, points: Sequence[Point]) -> None:
        set_baseline(line, points, like=line)

    def set_earlier(self, holder: Element, reading: str) -> None:
        if tree.local_name(holder) == "String":
            for alternative in engines_readings(holder):
                alternative.text = reading

    def append_line(self, first: BoundLine, second: BoundLine) -> None:
        line = first.element
        # A HYP may only end a line, so its hyphen goes into the word.
        for hyp in line.findall("{*}HYP"):
            for last in hyphenation.words_of(line)[-1:]:
                if not (content := last.get("CONTENT", "")).endswith(HYPHENS):
                    last.set("CONTENT", content + hyphen_of(hyp))
                    last.attrib.pop("CC", "")
            tree.remove(hyp)
        if self._reader.marks_spaces and len(line) and tree.local_name(line[-1]) == "String":
            tree.append(line, "SP")
        for part in list(second.element.iterchildren("{*}String", "{*}SP", "{*}HYP")):
            tree.remove(part)
            tree.place(line, part, after=("Shape", "String", "SP"))

    def move_region(self, region: Element, neighbour: Element, before: bool) -> None:
        if not self._has_order:
            super().move_region(region, neighbour, before)

    def write_order(self, lines: Sequence[Entry]) -> None:
        blocks = regions_of(lines)
        if blocks != regions_of(self._reader.lines):
            self._link(blocks)
        wanted = [each.element for each in lines]
        if self._has_order and self._reader.lines_in_order() != wanted:
            self._write_plain_order(blocks)
            if self._reader.lines_in_order() != wanted:  # the blocks' lines are interleaved
                self._write_plain_order(wanted)

    def _link(self, blocks: Sequence[Element]) -> None:
        if linked := self._root.findall(".//{*}TextBlock[@IDNEXT]"):
            for block in linked:
                del block.attrib["IDNEXT"]
            for block, following in pairwise(blocks):
                block.set("IDNEXT", self._name(following))

    def _write_plain_order(self, elements: Sequence[Element]) -> None:
        ids = self._reader.ids
        tree.remove_all(self._root.findall("{*}ReadingOrder"))
        order = tree.insert(self._root, "ReadingOrder", ("Description", "Styles", "Tags"))
        group = tree.append(order, "OrderedGroup", ID=ids.fresh("group"))
        for element in elements:
            tree.append(group, "ElementRef", ID=ids.fresh("ref"), REF=self._name(element))

    def _name(self, element: Element) -> str:
        element.set("ID", name := element.get("ID") or self._reader.ids.fresh("region"))
        return name

    def wrapping(self, region: Element) -> Element:
        parent = region.getparent()
        if parent is not None and len(parent) == 1 and tree.local_name(parent) == "ComposedBlock":
            return self.wrapping(parent)
        return region

"""Mending the layout in the tree of a PAGE file."""

import re
from collections.abc import Sequence

from greekglyph.document.page import Point
from greekglyph.document.region_types import BROADER
from greekglyph.formats.elements.layout import Entry, Layout, regions_of
from greekglyph.formats.elements.marks import quote
from greekglyph.formats.elements.segments import BoundLine
from greekglyph.formats.markup import tree
from greekglyph.formats.markup.tree import Element
from greekglyph.formats.page import grammar
from greekglyph.formats.page.custom import append_spans, has_index, number_lines, renumber
from greekglyph.formats.page.dialect import BEFORE_PARTS, Dialect
from greekglyph.formats.page.notes import read_notes
from greekglyph.formats.page.order import enter_in_order, lines_in_order, regions_in_order
from greekglyph.formats.page.reader import PageXmlReader

_STRUCTURE = re.compile(r"\s*\b(?:structure|type)\s*\{[^{}]*\}")
_BEFORE_ORDER = ("AlternativeImage", "Border", "PrintSpace")


class PageXmlLayout(Layout):
    def __init__(self, reader: PageXmlReader) -> None:
        self._reader, self._page = reader, reader.element
        self._dialect = Dialect(reader)
        self._first_order = {region: lines_in_order(region) for region in reader.regions}
        self._region_names = {region.get("id") for region in reader.regions} - {None}

    def set_type(self, region: Element, kind: str) -> None:
        custom = _STRUCTURE.sub("", region.get("custom", ""))
        region.set("custom", f"{custom} structure {{type:{kind};}}".strip())
        year = min(max(self._dialect.year, 2013), 2019)
        is_known = (known := BROADER.get(kind, kind)) in grammar.text_types(str(year))
        region.attrib.pop("type", "")
        if is_known and tree.local_name(region) == "TextRegion":
            region.set("type", known)

    def set_numbers(self, line: Element, note: str) -> None:
        self._dialect.write_note(line, "numbers", note)

    def set_outline(self, element: Element, points: Sequence[Point]) -> None:
        self._dialect.set_outline(element, points)

    def set_baseline(self, line: Element, points: Sequence[Point]) -> None:
        if old := line.findall("{*}Baseline"):
            tree.remove_all(old)
            self._dialect.set_baseline(line, points)

    def set_earlier(self, holder: Element, reading: str) -> None:
        """Any further readings were of other words than the element now holds, and go."""
        engines = self._reader.engines_reading(holder)
        tree.remove_all(each for each in self._reader.readings(holder)[1:] if each is not engines)
        if engines is not None:
            tree.find_or_add(engines, "Unicode").text = reading
        elif "ocr" in read_notes(holder):
            self._dialect.write_note(holder, "ocr", quote(reading))

    def append_line(self, first: BoundLine, second: BoundLine) -> None:
        line, text = first.element, f"{first.text} {second.text}".lstrip()
        for word in second.element.findall("{*}Word"):
            tree.remove(word)
            tree.place(line, word, after=(*BEFORE_PARTS, "Word"))
        if any(map(has_index, words := line.findall("{*}Word"))):
            renumber(words)
        if self._reader.earlier(second.element) or not self._reader.readings(line):
            self._dialect.set_text(line, text, None, earlier=first.text)
        else:
            self._dialect.respell(line, text)
        append_spans(line, second.element, len(text) - len(second.text))

    def add_region(self, region: Element, new: Element) -> None:
        super().add_region(region, new)
        enter_in_order(self._page, new, [region], before=False)

    def move_region(self, region: Element, neighbour: Element, before: bool) -> None:
        """The ReadingOrder alone says where a region comes."""

    def write_order(self, lines: Sequence[Entry]) -> None:
        regions = [region for region in regions_of(lines) if region is not self._page]
        for region in regions:
            own = [each.element for each in lines if each.region is region]
            if own != self._first_order.get(region) and region not in own:
                number_lines(own)
        # Text on a region whose lines have none is read as lines, so it must leave with them.
        had, has = (
            {e.region for e in each if e.line.words} for each in (self._reader.lines, lines)
        )
        for region in had - has:
            tree.remove_all(self._reader.readings(region))
        self._drop_broken_references()
        stated = regions_in_order(self._page)
        if [region for region in stated if region in regions] != regions:
            # Pictures and the like keep their places, and the text regions are dealt into the rest.
            waiting = iter(regions)
            stated = [next(waiting) if region in regions else region for region in stated]
            named = {each.get("regionRef") for each in self._page.iterfind("{*}ReadingOrder//*")}
            self._write_plain_order([r for r in stated if r in regions or r.get("id", "") in named])
        if any(map(has_index, regions)):
            renumber([region for region in stated if region in regions or has_index(region)])

    def _write_plain_order(self, regions: Sequence[Element]) -> None:
        ids = self._reader.ids
        tree.remove_all(self._page.findall("{*}ReadingOrder"))
        order = tree.insert(self._page, "ReadingOrder", _BEFORE_ORDER)
        group = tree.append(order, "OrderedGroup", id=ids.fresh("group"))
        for index, region in enumerate(regions):
            region.set("id", name := region.get("id") or ids.fresh("region"))
            tree.append(group, "RegionRefIndexed", index=str(index), regionRef=name)

    def _drop_broken_references(self) -> None:
        gone = self._region_names - {region.get("id") for region in regions_in_order(self._page)}
        for holder in self._page.iterchildren("{*}ReadingOrder", "{*}Layers"):
            for reference in holder.findall(".//*[@regionRef]"):
                if reference.get("regionRef") in gone and len(reference):
                    del reference.attrib["regionRef"]
                elif reference.get("regionRef") in gone:
                    tree.remove_with_emptied(reference, self._page)

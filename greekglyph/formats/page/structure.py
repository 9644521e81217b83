"""What a PAGE file holds."""

import re
from collections import defaultdict

from greekglyph.document.structure import (
    EFFECTS,
    Cell,
    Group,
    Losses,
    Part,
    Reading,
    Region,
    StructuredFile,
    StructuredPage,
    Style,
    TextLine,
)
from greekglyph.formats.elements.assembly import line_of, names, note_attributes, polygon_of
from greekglyph.formats.elements.languages import language_code
from greekglyph.formats.markup.numbers import RECTANGLE, as_points, parse_confidence, parse_number
from greekglyph.formats.markup.tree import Element, local_name, namespace_of
from greekglyph.formats.page.order import members_in_order
from greekglyph.formats.page.reader import PageXmlReader, coordinates, region_type

DIRECTIONS = {
    "left-to-right": "ltr",
    "right-to-left": "rtl",
    "top-to-bottom": "ttb",
    "bottom-to-top": "btt",
}
_EFFECTS = (*EFFECTS, "serif", "monospace", "letterSpaced")
_CARRIED = names(
    "id custom type index language primaryLanguage readingDirection orientation align row col "
    "rowSpan colSpan imageFilename imageWidth imageHeight imageXResolution imageYResolution "
    "imageResolutionUnit"
)
_CARRIED_STYLE = frozenset((*_EFFECTS, "fontFamily", "fontSize", "textColourRgb"))
_CARRIED_CHILDREN = frozenset(
    ("", "Coords", "Baseline", "TextLine", "Word", "Glyph", "Roles", "ReadingOrder", "PrintSpace")
)
_CARRIED_TAGS = ("readingOrder", "structure", "type", "language", "greekglyph")
_TAG_NAME = re.compile(r"(?<![^\s}])([^\s{}]++)\s*+\{")
_LANGUAGE = re.compile(r"\blanguage\s*\{\s*type\s*:\s*([^;{}]*)")


def is_region(element: Element) -> bool:
    name = local_name(element)
    return name.endswith("Region") or name == "TableCell"


class PageXmlStructure:
    def __init__(self, reader: PageXmlReader, losses: Losses) -> None:
        self._reader, self._losses = reader, losses
        self._coords = namespace_of(reader.element) + "Coords"
        self._equiv = namespace_of(reader.element) + "TextEquiv"
        self._parts = {
            namespace_of(reader.element) + name for name in ("Word", "Glyph", "TextLine")
        }
        self._lines: dict[Element, list[TextLine]] = defaultdict(list)
        self._named: dict[str, Region] = {}

    def read(self) -> StructuredFile:
        reader, page = self._reader, self._reader.element
        for rank, bound in enumerate(reader.lines):
            line = line_of(bound, rank, self._describe, self._losses)
            if bound.element is not bound.region:
                line.type = region_type(bound.element)
                line.confidence = reader.confidences.get(bound.element)
            self._lines[bound.region].append(line)
        structured = StructuredPage(image=reader.page.image_name, size=reader.page.size)
        self._fill(page, structured)
        if (space := page.find("{*}PrintSpace")) is not None:
            structured.print_space = reader.box(space)
        if (order := page.find("{*}ReadingOrder")) is not None:
            structured.order = self._group(order)
        across, down = (parse_number(page.get(f"image{axis}Resolution")) for axis in "XY")
        per_inch = {"PPI": 1, "PPCM": 2.54}.get(page.get("imageResolutionUnit", "PPI"))
        if across and down and per_inch:
            structured.resolution = across * per_inch, down * per_inch
        root = reader.markup.root
        if len(root.findall("{*}Metadata/{*}*")) > 3:
            self._losses.add("metadata other than the creator")
        return StructuredFile([structured], (root.findtext("{*}Metadata/{*}Creator") or "").strip())

    def _fill(self, element: Element, region: Region) -> None:
        self._describe(element, region)
        region.lines, region.type = self._lines[element], region_type(element)
        region.align = element.get("align", "")
        region.orientation = parse_number(element.get("orientation"))
        region.cell = _cell(element)
        for child in element.iterchildren("{*}*"):
            if is_region(child) or (
                local_name(child) != "TextLine" and child.find(".//{*}TextLine") is not None
            ):
                kind = local_name(child).removesuffix("Region")
                inner = Region(
                    box=self._reader.box(child), kind=kind if is_region(child) else "Text"
                )
                inner.polygon = polygon_of(as_points(coordinates(child.find("{*}Coords"))))
                self._fill(child, inner)
                if kind in ("TableCell", "Frame"):
                    inner.kind = "Text" if kind == "TableCell" else "Graphic"
                self._named.setdefault(inner.id, inner)
                region.regions.append(inner)

    def _describe(self, element: Element, part: Part) -> None:
        part.id = element.get("id", "")
        if element.keys() != ["id"]:
            self._read_attributes(element, part)
        if element in self._reader.bare:
            return
        equivs = 0
        for child in element:
            tag = child.tag
            if tag == self._equiv:
                equivs += 1
            elif tag == self._coords:
                if type(part) is Part and not RECTANGLE.fullmatch(child.get("points", "")):
                    part.polygon = polygon_of(as_points(coordinates(child)))
            elif tag in self._parts:
                continue
            elif (name := local_name(child)) == "TextStyle":
                note_attributes(child, _CARRIED_STYLE, self._losses)
                part.style = _style(child)
            elif name not in _CARRIED_CHILDREN and not is_region(child):
                self._losses.add(f"{name} elements")
        if equivs > 1:
            engines = self._reader.engines_reading(element)
            part.alternatives = [
                Reading(each.findtext("{*}Unicode") or "", parse_confidence(each.get("conf")))
                for each in self._reader.readings(element)[1:]
                if each is not engines
            ]

    def _read_attributes(self, element: Element, part: Part) -> None:
        note_attributes(element, _CARRIED, self._losses)
        custom = element.get("custom", "")
        for name in _TAG_NAME.findall(custom):
            if name not in _CARRIED_TAGS:
                self._losses.add(f"custom tags {name}")
        exact = _LANGUAGE.search(custom)
        named = element.get("primaryLanguage") or element.get("language") or ""
        part.language = language_code(exact[1] if exact else named)
        part.direction = DIRECTIONS.get(element.get("readingDirection", ""), "")

    def _group(self, element: Element) -> Group | None:
        members: list[Group | Region] = []
        for member in (element, *members_in_order(element)):
            if member is not element and len(member):
                members += filter(None, [self._group(member)])
            elif (name := member.get("regionRef")) and name in self._named:
                members.append(self._named[name])
        if len(members) == 1 and isinstance(members[0], Group):
            return members[0]
        return Group(not local_name(element).startswith("Unordered"), members) if members else None


def effects_of(element: Element) -> frozenset[str]:
    """Those of a word or a line."""
    style = next(element.iterchildren("{*}TextStyle"), None)
    return frozenset() if style is None else _style(style).effects


def _style(element: Element) -> Style:
    # PAGE counts red + 256 green + 65536 blue.
    colour = parse_number(element.get("textColourRgb"))
    return Style(
        element.get("fontFamily", ""),
        parse_number(element.get("fontSize")),
        "" if colour is None else (int(colour) % 2**24).to_bytes(3, "little").hex().upper(),
        frozenset(name for name in _EFFECTS if element.get(name) in ("true", "1")),
    )


def _cell(element: Element) -> Cell | None:
    role = element.find("{*}Roles/{*}TableCellRole")
    holder, place = (
        (element, ("row", "col")) if role is None else (role, ("rowIndex", "columnIndex"))
    )
    row, column, rows, columns = (
        parse_number(holder.get(name)) for name in (*place, "rowSpan", "colSpan")
    )
    if row is None or column is None:
        return None
    return Cell(int(row), int(column), int(rows or 1), int(columns or 1))

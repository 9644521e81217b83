"""Changes to a PAGE tree that save what another version's grammar would otherwise drop."""

from greekglyph.document.geometry import as_box, corners, union
from greekglyph.formats.elements.marks import quote
from greekglyph.formats.markup import tree
from greekglyph.formats.markup.grammar import moment
from greekglyph.formats.markup.numbers import RECTANGLE, as_points, format_points
from greekglyph.formats.markup.tree import Element, local_name
from greekglyph.formats.page import grammar as page_grammar
from greekglyph.formats.page.notes import read_notes, write_note
from greekglyph.formats.page.reader import PageXmlReader, coordinates, region_type
from greekglyph.formats.page.structure import is_region

_OLD_STYLE = ("textColour", "bgColour", "reverseVideo", "fontSize", "kerning")
_CELL = {"row": "rowIndex", "col": "columnIndex", "rowSpan": "rowSpan", "colSpan": "colSpan"}


def adapt_page(reader: PageXmlReader, version: str, created: str) -> None:
    root, page = reader.markup.root, reader.element
    _complete_metadata(root, created)
    for coords in page.iter("{*}Coords", "{*}Baseline"):
        if len(coords):
            coords.set("points", format_points(as_points(coordinates(coords))))
            del coords[:]
    regions = list(filter(is_region, page.iter("{*}*")))
    for element in (*page.iter("{*}Glyph", "{*}Word", "{*}TextLine"), *regions):
        _adapt_part(reader, element, version)
    for region in regions:
        _adapt_region(region, version)
    for relation in page.iterfind("{*}Relations/{*}Relation"):
        ends = relation.findall("{*}*[@regionRef]")
        names = ("SourceRegionRef", "TargetRegionRef") if version >= "2018" else ("RegionRef",) * 2
        if len(ends) != 2:
            del relation[:]
        for end, name in zip(ends, names, strict=False):
            tree.rename(end, name)


def _complete_metadata(root: Element, created: str) -> None:
    metadata = tree.find_or_add(root, "Metadata")
    for name in ("Creator", "Created", "LastChange"):
        entry = tree.find_or_add(metadata, name)
        if name != "Creator" and not moment(entry.text or ""):
            entry.text = created


def _adapt_part(reader: PageXmlReader, element: Element, version: str) -> None:
    coords = next(element.iterchildren("{*}Coords"), None)
    if coords is None or not (
        RECTANGLE.fullmatch(coords.get("points", "")) or coordinates(coords)[1:]
    ):
        inner = union(as_box(coordinates(each)) for each in element.iter("{*}Coords"))
        outer = next(filter(None, map(reader.box, element.iterancestors())), None)
        coords = tree.append(element, "Coords") if coords is None else coords
        coords.set("points", format_points(corners(inner or outer)) or "0,0 0,0")
    readings = reader.readings(element)
    if reader.has_notes:
        notes = read_notes(element)
        if version < "2016" and local_name(element) != "Glyph":
            notes["ocr"] = quote(reader.earlier(element) or "")
        for name in notes:  # those of 2010 move to `custom`
            write_note(element, name, "", has_custom=True)
        for name, value in notes.items():
            write_note(element, name, value, has_custom=True)
    for reading in readings:
        if len(readings) > 1:
            element.append(reading)  # the main one comes first, as it must where only one stays
        if next(reading.iterchildren("{*}Unicode"), None) is None:
            tree.append(reading, "Unicode", reading.findtext("{*}PlainText"))


def _adapt_region(region: Element, version: str) -> None:
    name, kind = local_name(region), region_type(region)
    if name == "TableCell":
        tree.rename(region, name := "TextRegion")
        role = {new: str(region.attrib.pop(old)) for old, new in _CELL.items() if region.get(old)}
        tree.append(tree.append(region, "Roles"), "TableCellRole", None, **role)
    elif name == "FrameRegion":
        tree.rename(region, "GraphicRegion")
        region.set("type", "frame")
    elif name not in page_grammar.regions(version):
        tree.rename(region, "UnknownRegion")
        _keep_type(region, kind or name.removesuffix("Region").lower())
    if name == "TextRegion":
        if style := {key: str(region.attrib.pop(key)) for key in _OLD_STYLE if region.get(key)}:
            tree.append(region, "TextStyle", None, **style)
        if region.get("type") and kind not in page_grammar.text_types(version):
            _keep_type(region, kind)


def _keep_type(region: Element, kind: str) -> None:
    region.attrib.pop("type", "")
    if not region_type(region):
        region.set("custom", f"{region.get('custom', '')} structure {{type:{kind};}}".strip())

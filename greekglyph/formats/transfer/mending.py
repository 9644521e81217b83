"""Changes to a PAGE or ALTO tree that save what a version's grammar would otherwise drop."""

from greekglyph.formats import tree
from greekglyph.formats.alto.reader import AltoReader, box_of
from greekglyph.formats.alto.writer import set_box, spell_glyph
from greekglyph.formats.geometry import (
    RECTANGLE,
    as_box,
    as_points,
    bounds,
    corners,
    format_points,
    parse_number,
    parse_numbers,
    union,
)
from greekglyph.formats.image_name import set_image_name
from greekglyph.formats.marks import quote
from greekglyph.formats.page import Point
from greekglyph.formats.pagexml.notes import read_notes, write_note
from greekglyph.formats.pagexml.reader import PageXmlReader, coordinates, region_type
from greekglyph.formats.transfer import page_grammar
from greekglyph.formats.transfer.from_page import is_region
from greekglyph.formats.transfer.grammar import moment
from greekglyph.formats.transfer.sheet import Losses
from greekglyph.formats.tree import Element, local_name, namespace_of

_OLD_STYLE = ("textColour", "bgColour", "reverseVideo", "fontSize", "kerning")
_CELL = {"row": "rowIndex", "col": "columnIndex", "rowSpan": "rowSpan", "colSpan": "colSpan"}
_BLOCKS = ("{*}TextBlock", "{*}ComposedBlock", "{*}Illustration", "{*}GraphicalElement")
_ACROSS = ("HPOS", "WIDTH", "HLENGTH", "RADIUS", "LEFT", "RIGHT", "FIRSTLINE")
_DOWN = ("VPOS", "HEIGHT", "VLENGTH", "LINESPACE")


def mend_page(reader: PageXmlReader, version: str, created: str) -> None:
    root, page = reader.markup.root, reader.element
    _complete_metadata(root, created)
    for coords in page.iter("{*}Coords", "{*}Baseline"):
        if len(coords):
            coords.set("points", format_points(as_points(coordinates(coords))))
            del coords[:]
    regions = list(filter(is_region, page.iter("{*}*")))
    for element in (*page.iter("{*}Glyph", "{*}Word", "{*}TextLine"), *regions):
        _mend_part(reader, element, version)
    for region in regions:
        _mend_region(region, version)
    for relation in page.iterfind("{*}Relations/{*}Relation"):
        ends = relation.findall("{*}*[@regionRef]")
        names = ("SourceRegionRef", "TargetRegionRef") if version >= "2018" else ("RegionRef",) * 2
        if len(ends) != 2:
            del relation[:]
        for end, name in zip(ends, names, strict=False):
            _rename(end, name)


def _complete_metadata(root: Element, created: str) -> None:
    metadata = root.find("{*}Metadata")
    if metadata is None:
        metadata = tree.append(root, "Metadata")
    for name in ("Creator", "Created", "LastChange"):
        entry = metadata.find("{*}" + name)
        if entry is None:
            entry = tree.append(metadata, name)
        if name != "Creator" and not moment(entry.text or ""):
            entry.text = created


def _mend_part(reader: PageXmlReader, element: Element, version: str) -> None:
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


def _mend_region(region: Element, version: str) -> None:
    name, kind = local_name(region), region_type(region)
    if name == "TableCell":
        _rename(region, name := "TextRegion")
        role = {new: str(region.attrib.pop(old)) for old, new in _CELL.items() if region.get(old)}
        tree.append(tree.append(region, "Roles"), "TableCellRole", None, **role)
    elif name == "FrameRegion":
        _rename(region, "GraphicRegion")
        region.set("type", "frame")
    elif name not in page_grammar.regions(version):
        _rename(region, "UnknownRegion")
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


def mend_alto(reader: AltoReader, version: str, losses: Losses) -> None:
    root = reader.markup.root
    root.attrib.pop("SCHEMAVERSION", "")
    if version >= "3.0":
        root.set("SCHEMAVERSION", version)
    _mend_description(root, reader.page.unit, version)
    for page in root.iterfind("{*}Layout/{*}Page"):
        if strays := list(page.iterchildren(*_BLOCKS)):
            space = page.find("{*}PrintSpace")
            (tree.append(page, "PrintSpace") if space is None else space).extend(strays)
    for line in root.iter("{*}TextLine"):
        _mend_line(line)
        if version < "4.2" and len(set(parse_numbers(line.get("BASELINE"))[1::2])) > 1:
            losses.add("the slopes of baselines")
    for glyph in list(root.iter("{*}Glyph")):
        if len(text := glyph.get("CONTENT", "")) > 1:
            spell_glyph(glyph, text, reader.ids)
    for element in root.iter("{*}TextLine", "{*}PrintSpace", *_BLOCKS) if version < "3.1" else ():
        if not element.get("HPOS") and (box := union(map(box_of, element.iter("{*}*")))):
            set_box(element, box)
        if version == "2.0" and local_name(element) == "TextBlock" and element.get("LANG"):
            element.set("language", element.attrib.pop("LANG"))


def _mend_description(root: Element, unit: str, version: str) -> None:
    head = root.find("{*}Description")
    if head is None:
        head = tree.append(root, "Description")
    for stated in head.findall("{*}MeasurementUnit"):
        head.remove(stated)
    tree.append(head, "MeasurementUnit", unit if unit in ("mm10", "inch1200") else "pixel")
    for step in head.findall("{*}Processing") if version < "4.0" else ():
        holder = tree.append(head, "OCRProcessing", ID=str(step.attrib.pop("ID", "")))
        _rename(step, "ocrProcessingStep")
        holder.append(step)


def _mend_line(line: Element) -> None:
    """A line must have a String, and a space must follow one."""
    previous = ""
    for child in list(line.iterchildren("{*}String", "{*}SP")):
        if (name := local_name(child)) == "SP" and previous != "String":
            line.remove(child)
        else:
            previous = name
    if not previous:
        tree.append(line, "String", CONTENT="")


def scale_alto(root: Element, across: float, down: float) -> None:
    """Turn every measure into pixels, given pixels per unit."""
    for unit in root.iter("{*}MeasurementUnit"):
        unit.text = "pixel"
    for element in root.iter("{*}*"):
        for name, value in element.items():
            if name in ("POINTS", "BASELINE"):
                numbers = parse_numbers(str(value).replace("(", " ").replace(")", " "))
                scales = [down] if len(numbers) == 1 else [across, down] * len(numbers)
                scaled = (str(round(n * by)) for n, by in zip(numbers, scales, strict=False))
                element.set(name, " ".join(scaled))
            elif name in _ACROSS + _DOWN and (number := parse_number(str(value))) is not None:
                element.set(name, str(round(number * (across if name in _ACROSS else down))))


def _rename(element: Element, name: str) -> None:
    element.tag = namespace_of(element) + name


def name_image(reader: PageXmlReader | AltoReader, image: str, size: Point | None) -> None:
    """Enter the image's name and size, where the file lacks them."""
    is_page = isinstance(reader, PageXmlReader)
    if not reader.page.size and not size:
        extent = bounds(point for line in reader.page.lines for point in line.outline)
        size = extent and (extent.x1, extent.y1)
    if size and not reader.page.size:
        names = ("imageWidth", "imageHeight") if is_page else ("WIDTH", "HEIGHT")
        for name, side in zip(names, size, strict=True):
            reader.element.set(name, str(round(side)))
    if image and not reader.page.image_name:
        set_image_name(reader, image)

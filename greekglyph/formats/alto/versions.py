"""Changes to an ALTO tree that save what another version's grammar would otherwise drop."""

from greekglyph.document.geometry import union
from greekglyph.document.page import UNITS_PER_INCH
from greekglyph.document.structure import Losses
from greekglyph.formats.alto.editor import set_box, spell_glyph
from greekglyph.formats.alto.reader import AltoReader, box_of
from greekglyph.formats.markup import tree
from greekglyph.formats.markup.numbers import parse_number, parse_numbers
from greekglyph.formats.markup.tree import Element, local_name

_BLOCKS = ("{*}TextBlock", "{*}ComposedBlock", "{*}Illustration", "{*}GraphicalElement")

_ACROSS = ("HPOS", "WIDTH", "HLENGTH", "RADIUS", "LEFT", "RIGHT", "FIRSTLINE")

_DOWN = ("VPOS", "HEIGHT", "VLENGTH", "LINESPACE")


def adapt_alto(reader: AltoReader, version: str, losses: Losses) -> None:
    root = reader.markup.root
    root.attrib.pop("SCHEMAVERSION", "")
    if version >= "3.0":
        root.set("SCHEMAVERSION", version)
    _adapt_description(root, reader.page.unit, version)
    for page in root.iterfind("{*}Layout/{*}Page"):
        if strays := list(page.iterchildren(*_BLOCKS)):
            tree.find_or_add(page, "PrintSpace").extend(strays)
    for line in root.iter("{*}TextLine"):
        _adapt_line(line)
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


def _adapt_description(root: Element, unit: str, version: str) -> None:
    head = tree.find_or_add(root, "Description")
    for stated in head.findall("{*}MeasurementUnit"):
        head.remove(stated)
    tree.append(head, "MeasurementUnit", unit if unit in UNITS_PER_INCH else "pixel")
    for step in head.findall("{*}Processing") if version < "4.0" else ():
        holder = tree.append(head, "OCRProcessing", ID=str(step.attrib.pop("ID", "")))
        tree.rename(step, "ocrProcessingStep")
        holder.append(step)


def _adapt_line(line: Element) -> None:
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

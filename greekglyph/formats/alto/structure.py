"""What an ALTO file holds."""

import re
from collections import defaultdict

from greekglyph.document.page import Box
from greekglyph.document.structure import (
    EFFECTS,
    REGION_KINDS,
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
from greekglyph.formats.alto.reader import (
    CONFIRMED,
    ENGINES_READING,
    AltoReader,
    box_of,
    polygon_numbers,
)
from greekglyph.formats.elements.assembly import line_of, names, note_attributes, polygon_of
from greekglyph.formats.elements.languages import language_code
from greekglyph.formats.markup.numbers import as_points, parse_confidence, parse_number, parse_size
from greekglyph.formats.markup.tree import Element, local_name
from greekglyph.text.hyphenation import HYPHENS

_FONT_STYLES = "bold italics underline subscript superscript strikethrough smallcaps"
FONT_STYLES = dict(zip(_FONT_STYLES.split(), EFFECTS, strict=True))
LETTER_SPACED = "letterSpaced"
"""ALTO has no such style, so a word refers to a tag with this label."""
ALIGNMENTS = {"Left": "left", "Right": "right", "Center": "centre", "Block": "justify"}
_KINDS = {
    "TextBlock": "Text",
    "ComposedBlock": "Text",
    "Illustration": "Image",
    "GraphicalElement": "Separator",
}
_KINDS_BY_TYPE = {kind.lower(): kind for kind in REGION_KINDS}
_KINDS_BY_TYPE |= {"illustration": "Image", "advertisement": "Advert"}
_PLAIN_ATTRIBUTES = frozenset(("ID", "HPOS", "VPOS", "WIDTH", "HEIGHT", "CONTENT", "WC", "GC"))
_CARRIED = _PLAIN_ATTRIBUTES | names(
    "STYLEREFS STYLE TAGREFS LANG language BASEDIRECTION BASELINE IDNEXT ROTATION TYPE "
    "PAGECLASS SUBS_TYPE SUBS_CONTENT PHYSICAL_IMG_NR {http://www.w3.org/1999/xlink}type"
)
_CARRIED_STYLE = names("ID FONTFAMILY FONTTYPE FONTWIDTH FONTSIZE FONTCOLOR FONTSTYLE ALIGN")


class AltoStructure:
    def __init__(self, reader: AltoReader, losses: Losses) -> None:
        self._reader, self._losses = reader, losses
        self._root = root = reader.markup.root
        self._styles = {each.get("ID"): each for each in root.iterfind("{*}Styles/{*}*")}
        spaced = root.iterfind(f"{{*}}Tags/{{*}}OtherTag[@LABEL='{LETTER_SPACED}']")
        self._spacing_tags = {each.get("ID") for each in spaced}
        self._lines: dict[Element, list[TextLine]] = defaultdict(list)
        self._named: dict[str, Region] = {}
        self._has_misplaced_lines = any(
            next(bound.element.iterancestors("{*}TextLine", "{*}Shape"), None) is not None
            for bound in reader.lines
        )

    def read(self) -> StructuredFile:
        reader, root = self._reader, self._root
        for rank, bound in enumerate(reader.lines):
            line = line_of(bound, rank, self._describe, self._losses)
            line.type = reader.region_type(bound.element)
            _add_hyphen_glyph(line)
            self._lines[bound.region].append(line)
        pages = [self._page(page) for page in root.iterfind("{*}Layout/{*}Page")]
        pages[0].image = reader.page.image_name
        if (order := root.find("{*}ReadingOrder")) is not None and len(pages) == 1:
            labels = [each.get("REF", "") for each in order.iter("{*}ElementRef")]
            if all(name in self._named for name in " ".join(labels).split()):
                pages[0].order = self._group(order)
            elif order.find(".//{*}UnorderedGroup") is not None:
                self._losses.add("groups in the reading order")
        programs = root.findall("{*}Description//{*}processingSoftware")
        if len(programs) > 1 or root.find("{*}Description//{*}processingStepSettings") is not None:
            self._losses.add("metadata other than the creator")
        programs = root.findall(".//{*}ocrProcessingStep/{*}processingSoftware") or programs
        creator = ""
        if programs:
            fields = ("{*}softwareName", "{*}softwareVersion")
            creator = " ".join(programs[0].findtext(field) or "" for field in fields)
        return StructuredFile(pages, creator.strip(), reader.page.unit)

    def effects_of(self, element: Element) -> frozenset[str]:
        """Those of a word or a line."""
        if not _PLAIN_ATTRIBUTES.issuperset(element.keys()):
            self._read_attributes(element, part := Part())
            return part.style.effects
        return frozenset()

    def _page(self, page: Element) -> StructuredPage:
        structured = StructuredPage(size=parse_size(page.get("WIDTH"), page.get("HEIGHT")))
        self._fill(page, structured)
        structured.type = page.get("PAGECLASS", "")
        if (space := page.find("{*}PrintSpace")) is not None:
            structured.print_space = box_of(space)
        return structured

    def _fill(self, element: Element, region: Region) -> None:
        self._describe(element, region)
        region.lines = self._lines.get(element, [])
        region.type = self._reader.region_type(element) or element.get("TYPE", "")
        if region.lines and not region.type:
            region.type = self._reader.type_in_place(element)
        region.orientation = parse_number(element.get("ROTATION"))
        region.regions = self._regions(element)

    def _regions(self, parent: Element) -> list[Region]:
        regions = []
        for child in parent.iterchildren("{*}*"):
            name = local_name(child)
            if name in ("TextLine", "Shape") and not self._has_misplaced_lines:
                continue
            if name not in _KINDS and child not in self._lines:
                regions += self._regions(child)
                continue
            region = Region(box=box_of(child), kind=_KINDS.get(name, "Text"))
            self._fill(child, region)
            region.polygon = polygon_of(as_points(polygon_numbers(child)))
            if name != "TextBlock" and (kind := _KINDS_BY_TYPE.get(child.get("TYPE", "").lower())):
                region.kind = kind
                region.type = self._reader.region_type(child)
            # Tesseract wraps every block in one that says nothing more.
            is_bare = not (region.lines or region.type or region.language or any(region.style))
            if region.kind == "Text" and len(region.regions) == 1 and is_bare:
                region = region.regions[0]
            self._named.setdefault(child.get("ID", ""), region)
            regions.append(region)
        return regions

    def _describe(self, element: Element, part: Part) -> None:
        part.id = element.get("ID", "")
        if not _PLAIN_ATTRIBUTES.issuperset(element.keys()):
            self._read_attributes(element, part)
        if type(part) is not Part or not len(element):
            return
        part.polygon = polygon_of(as_points(polygon_numbers(element)))
        part.alternatives = [
            Reading(each.text or each.get("CONTENT", ""), parse_confidence(each.get("VC")))
            for each in element.iterchildren("{*}ALTERNATIVE", "{*}Variant")
            if (purpose := each.get("PURPOSE", "")) != ENGINES_READING
            and not purpose.startswith(CONFIRMED)
        ]

    def _read_attributes(self, element: Element, part: Part) -> None:
        note_attributes(element, _CARRIED, self._losses)
        get = element.get
        part.language = language_code(get("LANG") or get("language") or "")
        direction = get("BASEDIRECTION", "")
        part.direction = direction if direction in ("ltr", "rtl", "ttb", "btt") else ""
        for name in get("STYLEREFS", "").split():
            if (style := self._styles.get(name)) is None:
                continue
            note_attributes(style, _CARRIED_STYLE, self._losses)
            if local_name(style) == "TextStyle":
                part.style = _style(style)
            elif isinstance(part, Region):
                part.align = ALIGNMENTS.get(style.get("ALIGN", ""), "")
        effects, tags = _effects(get("STYLE", "")), set(get("TAGREFS", "").split())
        if tags & self._spacing_tags:
            effects |= {LETTER_SPACED}
        if effects:
            part.style = part.style._replace(effects=part.style.effects | effects)
        if get("SUBS_TYPE") == "Abbreviation":
            self._losses.add("expansions of abbreviations")
        if len(tags - self._spacing_tags) > (type(part) is not Part):
            self._losses.add("tags other than the type of a region or line")

    def _group(self, element: Element) -> Group | None:
        members: list[Group | Region] = []
        for member in element.iterchildren("{*}*"):
            if local_name(member) == "ElementRef":
                members += [self._named[name] for name in member.get("REF", "").split()]
            else:
                members += filter(None, [self._group(member)])
        if len(members) == 1 and isinstance(members[0], Group):
            return members[0]
        return Group(local_name(element) != "UnorderedGroup", members) if members else None


def _effects(labels: str) -> frozenset[str]:
    return frozenset(FONT_STYLES[name] for name in labels.split() if name in FONT_STYLES)


def _style(element: Element) -> Style:
    colour = element.get("FONTCOLOR", "").lstrip("#")
    kinds = {"serif": element.get("FONTTYPE") == "serif"}
    kinds["monospace"] = element.get("FONTWIDTH") == "fixed"
    return Style(
        font=element.get("FONTFAMILY", ""),
        size=parse_number(element.get("FONTSIZE")) or None,
        colour=colour.upper() if re.fullmatch("[0-9A-Fa-f]{6}", colour) else "",
        effects=_effects(element.get("FONTSTYLE", "")) | {name for name in kinds if kinds[name]},
    )


def _add_hyphen_glyph(line: TextLine) -> None:
    """A HYP is part of its word in other formats, so it must be among the glyphs too."""
    word = line.parts[-1] if line.parts else None
    if word is None or word.box is None or not word.text.endswith(HYPHENS):
        return
    if word.parts and "".join(glyph.text for glyph in word.parts) == word.text[:-1]:
        left = min((word.parts[-1].box or word.box).x1, word.box.x1)
        word.parts = [*word.parts, Part(word.text[-1], Box(left, *word.box[1:]))]

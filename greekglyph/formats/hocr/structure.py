"""What an hOCR file holds."""

import re
from urllib.parse import unquote

from greekglyph.document.structure import (
    Cell,
    Losses,
    Part,
    Reading,
    Region,
    StructuredFile,
    StructuredPage,
    Style,
    TextLine,
)
from greekglyph.formats.elements.assembly import line_of, names, polygon_of
from greekglyph.formats.elements.languages import language_code
from greekglyph.formats.hocr.properties import bbox, classes, properties, quoted
from greekglyph.formats.hocr.reader import HocrReader, image_of, is_choice_list, is_word
from greekglyph.formats.markup.numbers import (
    as_points,
    parse_confidence,
    parse_number,
    parse_numbers,
)
from greekglyph.formats.markup.tree import Element, local_name

KINDS = {
    "ocr_table": "Table",
    "ocr_photo": "Image",
    "ocr_image": "Graphic",
    "ocr_linedrawing": "LineDrawing",
    "ocr_separator": "Separator",
    "ocr_noise": "Noise",
    "ocr_math": "Maths",
    "ocr_chem": "Chem",
}
TYPES = {
    "ocr_header": "header",
    "ocr_footer": "footer",
    "ocr_caption": "caption",
    "ocr_pageno": "page-number",
    "ocr_textfloat": "floating",
    "ocr_title": "heading",
}
CSS = {
    "bold": "font-weight:bold",
    "italic": "font-style:italic",
    "underlined": "text-decoration:underline",
    "strikethrough": "text-decoration:line-through",
    "subscript": "vertical-align:sub",
    "superscript": "vertical-align:super",
    "smallCaps": "font-variant:small-caps",
    "letterSpaced": "letter-spacing:0.2em",
}
ALIGNMENTS = {"left": "left", "right": "right", "center": "centre", "justify": "justify"}
_MARKUP = {"b": "bold", "strong": "bold", "i": "italic", "em": "italic", "u": "underlined"}
_MARKUP |= {"sub": "subscript", "sup": "superscript", "s": "strikethrough"}
_BLOCKS = frozenset(
    ("ocr_carea", "ocr_par", "ocrx_block", "ocr_column", "ocr_float", *KINDS, *TYPES)
)
_CARRIED = names(
    "bbox poly baseline image file ppageno scan_res textangle x_wconf x_conf x_font x_fsize "
    "x_type x_cell x_alternatives x_ocr_text x_greekglyph_confirmed x_greekglyph_numbers"
)
_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_CARRIED_ATTRIBUTES = frozenset(
    ("class", "id", "title", "lang", "dir", "style", "xml:lang", _XML_LANG)
)


class HocrStructure:
    def __init__(self, reader: HocrReader, losses: Losses) -> None:
        self._reader, self._losses = reader, losses
        self._lines: dict[Element, TextLine] = {}
        self._pages: list[StructuredPage] = []

    def read(self) -> StructuredFile:
        root = self._reader.markup.root
        for rank, bound in enumerate(self._reader.lines):
            line = line_of(bound, rank, self._describe, self._losses)
            found = properties(bound.element)
            line.type = _type(bound.element, found)
            if "x_wconf" in found:
                line.confidence = parse_confidence(found["x_wconf"], 100)
            self._lines[bound.element] = line
        outside = StructuredPage()
        self._gather(root, outside)
        if not self._pages:
            self._pages.append(outside)
        else:
            self._pages[-1].lines += outside.lines
            self._pages[-1].regions += outside.regions
        for page in self._pages:
            page.language = page.language or _language(root)
        systems = (each for each in root.iter("{*}meta") if each.get("name") == "ocr-system")
        return StructuredFile(self._pages, next((each.get("content", "") for each in systems), ""))

    def _gather(self, element: Element, region: Region) -> None:
        """Put what an element is, or else what it holds, into the region."""
        kinds = classes(element)
        if element in self._lines:
            region.lines.append(self._lines[element])
            return
        inner = region
        if "ocr_page" in kinds:
            self._pages.append(inner := self._page(element))
        elif not _BLOCKS.isdisjoint(kinds):
            inner = self._region(element, kinds)
        for child in element.iterchildren("{*}*"):
            self._gather(child, inner)
        if inner is not region and not isinstance(inner, StructuredPage):
            region.regions.append(_simplified(inner))

    def _page(self, element: Element) -> StructuredPage:
        found = properties(element)
        page = StructuredPage()
        page.image, page.size = image_of(element)
        self._describe(element, page)
        if len(numbers := parse_numbers(found.get("scan_res"))) == 2:
            page.resolution = numbers[0], numbers[1]
        return page

    def _region(self, element: Element, kinds: list[str]) -> Region:
        found = properties(element)
        region = Region(box=bbox(found), type=_type(element, found))
        self._describe(element, region)
        region.kind = next((KINDS[name] for name in kinds if name in KINDS), "Text")
        region.polygon = polygon_of(as_points(parse_numbers(found.get("poly"))))
        region.orientation = parse_number(found.get("textangle"))
        if len(numbers := parse_numbers(found.get("x_cell"))) == 4:
            region.cell = Cell(*map(int, numbers))
        if align := re.search(r"text-align\s*:\s*(\w+)", element.get("style", "")):
            region.align = ALIGNMENTS.get(align[1], "")
        return region

    def _describe(self, element: Element, part: Part) -> None:
        found = properties(element)
        is_glyph = "ocrx_cinfo" in classes(element)
        for name in found.keys() - _CARRIED - ({"x_bboxes"} if is_glyph else set()):
            self._losses.add(f"{name} properties")
        for attribute in set(element.keys()) - _CARRIED_ATTRIBUTES:
            self._losses.add(f"{attribute!s} attributes")
        part.id, part.language = element.get("id", ""), _language(element)
        direction = element.get("dir", "")
        part.direction = direction if direction in ("ltr", "rtl") else ""
        part.style = _style(element, found, is_word=type(part) is Part)
        part.alternatives = [Reading(text) for text in quoted(found.get("x_alternatives", ""))]
        if type(part) is Part:
            part.polygon = polygon_of(as_points(parse_numbers(found.get("poly"))))
            rejected = ("".join(map(str, each.itertext())) for each in element.iter("{*}del"))
            part.alternatives += [Reading(text.strip()) for text in rejected]
            if any(map(is_choice_list, element.iterchildren("{*}*"))):
                self._losses.add("Tesseract's lists of choices")


def _simplified(region: Region) -> Region:
    """An area with a single paragraph is one region, and takes a type that its lines share."""
    if len(types := {line.type for line in region.lines}) == 1 and types <= {*TYPES.values()}:
        region.type = region.type or types.pop()
    if region.kind != "Text" or region.lines or len(region.regions) != 1:
        return region
    (inner,) = region.regions
    if inner.kind != "Text" or inner.regions:
        return region
    for name in ("box", "polygon", "id", "type", "language", "direction", "align", "cell"):
        setattr(region, name, getattr(region, name) or getattr(inner, name))
    region.style = inner.style if any(inner.style) else region.style
    region.lines, region.regions = inner.lines, []
    return region


def _type(element: Element, found: dict[str, str]) -> str:
    named = (TYPES[name] for name in classes(element) if name in TYPES)
    return unquote(found.get("x_type", "").strip('"')) or next(named, "")


def _language(element: Element) -> str:
    return language_code(element.get("lang") or element.get(_XML_LANG) or "")


def effects_of(element: Element) -> frozenset[str]:
    return _style(element, {}, is_word(element)).effects


def _style(element: Element, found: dict[str, str], is_word: bool) -> Style:
    css = element.get("style", "").replace(" ", "")
    effects = {effect for effect, rule in CSS.items() if rule in css} if css else set()
    parent = element.getparent()
    if is_word and parent is not None:
        kinds = map(local_name, (parent, *element.iterdescendants()))
        effects.update(_MARKUP[name] for name in kinds if name in _MARKUP)
    colour = re.search(r"(?<![\w-])color:#([0-9A-Fa-f]{6})\b", css)
    return Style(
        unquote(found.get("x_font", "").strip('"')),
        parse_number(found.get("x_fsize")),
        colour[1].upper() if colour else "",
        frozenset(effects),
    )

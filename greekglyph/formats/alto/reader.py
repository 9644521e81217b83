"""Reading ALTO."""

import re
from itertools import accumulate

from greekglyph.document.geometry import as_box, bounds, corners, union
from greekglyph.document.page import Box, Further, Glyph, Line, Page, Point
from greekglyph.errors import FileError
from greekglyph.formats.elements.cited_numbers import parse_numbers_note
from greekglyph.formats.elements.marks import VERSION, Mark, parse_marks, quote
from greekglyph.formats.elements.proofread import typed_in_escriptorium
from greekglyph.formats.elements.reader import Reader
from greekglyph.formats.elements.segments import BoundLine, Segment, join_segments, shows_spaces
from greekglyph.formats.markup.numbers import (
    as_points,
    number,
    parse_confidence,
    parse_number,
    parse_numbers,
    parse_size,
)
from greekglyph.formats.markup.parsing import Markup
from greekglyph.formats.markup.tree import Element, local_name
from greekglyph.formats.page.notes import read_notes
from greekglyph.text.hyphenation import HYPHENS

_RESOLUTION = re.compile(r"\b([xy]?)(?:dpi|resolution) ?[:=] ?(\d{2,4}(?:\.\d+)?)\b", re.I)
_MARGINS = {"TopMargin": "header", "BottomMargin": "footer"}
_MARGINS |= {f"{side}Margin": "marginalia" for side in ("Left", "Right", "Inner", "Outer")}
MAX_VARIANT = 3  # code points in a glyph's Variant
ENGINES_READING = "OCR"
CONFIRMED = f"greekglyph:{VERSION} confirmed#"
"""The PURPOSE of an ALTERNATIVE; that of a confirmed word ends in the word's occurrence."""


class AltoReader(Reader):
    def __init__(self, markup: Markup) -> None:
        super().__init__(markup)
        root = markup.root
        pages = root.findall("{*}Layout/{*}Page")
        if not pages:
            raise FileError(markup.path, "is ALTO without a Page element")
        self.element = pages[0]
        self._labels = {tag.get("ID"): tag.get("LABEL", "") for tag in root.findall("{*}Tags/{*}*")}
        self.text_regions = list(self.element.iter("{*}TextBlock"))
        self._pages, self.page_count = pages, len(pages)
        elements = self.lines_in_order()
        segments = [_segments(element) for element in elements]
        self.marks_spaces = any(map(shows_spaces, segments))
        first = set(self.element.iter("{*}TextLine"))
        self.lines = [
            self._line(element, held, element in first)
            for element, held in zip(elements, segments, strict=True)
        ]
        creator = root.findtext("{*}Description//{*}softwareName") or ""
        rated = [any(each.confidence is not None for each in held) for held in segments]
        self._confirm_lines(typed_in_escriptorium(creator, rated))
        image = root.findtext("{*}Description/{*}sourceImageInformation/{*}fileName") or ""
        unit = root.findtext("{*}Description/{*}MeasurementUnit") or ""
        starts = accumulate(len(list(page.iter("{*}TextLine"))) for page in pages)
        self.page = Page(
            markup.path,
            image.strip(),
            parse_size(self.element.get("WIDTH"), self.element.get("HEIGHT")),
            tuple(bound.line for bound in self.lines),
            unit.strip().lower() or "pixel",
            tuple(
                Further(start, "", parse_size(page.get("WIDTH"), page.get("HEIGHT")))
                for start, page in zip(starts, pages[1:], strict=False)
            ),
        )

    def lines_in_order(self) -> list[Element]:
        ranks: dict[str, int] = {}
        for reference in self.markup.root.iterfind("{*}ReadingOrder//{*}ElementRef"):
            for name in reference.get("REF", "").split():
                ranks.setdefault(name, len(ranks))
        return [line for page in self._pages for line in _lines_in_order(page, ranks)]

    def stated_resolution(self) -> tuple[float, float] | None:
        """Dots per inch, which ALTO has no place for but some producers put in their settings."""
        settings = self.markup.root.iterfind("{*}Description//{*}processingStepSettings")
        text = "\n".join(each.text or "" for each in settings)
        found = {axis.lower(): float(number) for axis, number in _RESOLUTION.findall(text)}
        across, down = (found.get(axis, found.get("")) for axis in "xy")
        return (across, down) if across and down else None

    def box(self, element: Element) -> Box | None:
        return box_of(element)

    def region_type(self, block: Element) -> str:
        labels = (self._labels.get(name) for name in block.get("TAGREFS", "").split())
        return next(filter(None, labels), "")

    def type_in_place(self, block: Element) -> str:
        """A block with no type of its own has that of the margin that holds it."""
        margins = (_MARGINS.get(local_name(each)) for each in block.iterancestors())
        return self.region_type(block) or next(filter(None, margins), "")

    def _line(self, element: Element, segments: list[Segment], on_first_page: bool) -> BoundLine:
        text = join_segments(segments, self.marks_spaces)
        self._check_length(text, segments)
        marks = _marks(element) if self.markup.is_ours else ()
        words, runs = self._words(text, segments, None, marks)
        outline = as_points(polygon_numbers(element))
        if len(outline) < 3:
            outline = corners(box_of(element) or union(segment.box for segment in segments))
        block = element.getparent()
        assert block is not None
        notes = read_notes(element) if self.markup.has_notes else {}
        line = Line(
            element.get("ID") or self.ids.fresh("line"),
            outline,
            words,
            _baseline(element, bounds(outline)),
            self.type_in_place(block),
            located=on_first_page and bool(outline),
            numbers=parse_numbers_note(notes.get("numbers", "")),
        )
        return BoundLine(line, element, block, text, segments, runs)


def box_of(element: Element) -> Box | None:
    get = element.get
    try:
        x, y, width, height = map(number, (get("HPOS"), get("VPOS"), get("WIDTH"), get("HEIGHT")))
    except KeyError:
        return as_box(polygon_numbers(element))
    if width < 0 or height < 0:
        return as_box((x, y, x + width, y + height))
    return Box(x, y, x + width, y + height)


def polygon_numbers(element: Element) -> list[float]:
    for shape in element.iterchildren("{*}Shape"):
        for polygon in shape.iterchildren("{*}Polygon"):
            return parse_numbers(polygon.get("POINTS", "").replace("(", " ").replace(")", " "))
    return []


def _baseline(line: Element, box: Box | None) -> tuple[Point, ...]:
    numbers = parse_numbers(line.get("BASELINE"))
    if len(numbers) == 1 and box:  # before 4.2 it is one height
        return (box.x0, numbers[0]), (box.x1, numbers[0])
    return as_points(numbers)


def _segments(line: Element) -> list[Segment]:
    segments: list[Segment] = []
    for child in line:
        name = local_name(child)
        content = child.get("CONTENT", "") if name == "String" else ""
        if name == "String" and not (content.isspace() and segments):
            if not len(child):
                segments.append(
                    Segment(child, content, box_of(child), parse_confidence(child.get("WC")))
                )
                continue
            elements = list(child.iterchildren("{*}Glyph"))
            glyphs = tuple(
                Glyph(each.get("CONTENT", ""), box_of(each), parse_confidence(each.get("GC")))
                for each in elements
            )
            confidence = parse_confidence(child.get("WC"))
            segments.append(Segment(child, content, box_of(child), confidence, glyphs, elements))
            if len(child) > len(elements) and (earlier := engines_readings(child)):
                segments[-1].earlier = earlier[-1].text
        elif name in ("String", "SP") and segments:
            segments[-1].gap.append(child)
            segments[-1].spaced = True
        elif name == "HYP" and segments:
            _add_hyphen(segments[-1], child)
    return segments


def alternatives(element: Element, purpose: str) -> list[Element]:
    """The ALTERNATIVEs under an element whose PURPOSE begins so."""
    found = element.iter("{*}ALTERNATIVE")
    return [each for each in found if each.get("PURPOSE", "").startswith(purpose)]


def engines_readings(string: Element) -> list[Element]:
    return string.findall(f".//{{*}}ALTERNATIVE[@PURPOSE='{ENGINES_READING}']")


def _marks(line: Element) -> set[Mark]:
    names = (
        f"{quote(each.text or '')}#{each.get('PURPOSE', '').removeprefix(CONFIRMED)}"
        for each in alternatives(line, CONFIRMED)
    )
    return parse_marks(" ".join(names))


def hyphen_of(hyp: Element) -> str:
    """A HYP is a printed hyphen, even where it is spelt as a soft one or as a code number."""
    content = hyp.get("CONTENT", "")
    return content if content in HYPHENS and content != "\u00ad" else "-"


def _add_hyphen(segment: Segment, hyp: Element) -> None:
    if not segment.text.endswith(HYPHENS):
        segment.text = segment.text.rstrip() + hyphen_of(hyp)
        if segment.earlier and not segment.earlier.endswith(HYPHENS):
            segment.earlier += hyphen_of(hyp)
    x, width = parse_number(hyp.get("HPOS")), parse_number(hyp.get("WIDTH"))
    if segment.box and x is not None and width is not None:
        segment.box = segment.box._replace(x1=max(segment.box.x1, x + width))


def _lines_in_order(page: Element, ranks: dict[str, int]) -> list[Element]:
    """Lines by ReadingOrder, which may name a line, its words or a block; then those it omits."""
    lines = list(page.iter("{*}TextLine"))
    if not ranks:
        return _follow_links(page, lines)

    def rank(line: Element) -> int:
        names = (each.get("ID", "") for each in (line, *line, *line.iterancestors()))
        return next((ranks[name] for name in names if name in ranks), len(ranks))

    return sorted(lines, key=rank)


def _follow_links(page: Element, lines: list[Element]) -> list[Element]:
    """Lines by their blocks' IDNEXT, which is the only reading order before ALTO 4.3."""
    blocks = list(page.iter("{*}TextBlock"))
    linked = {name for block in blocks if (name := block.get("IDNEXT"))}
    if not linked:
        return lines
    by_id = {name: block for block in blocks if (name := block.get("ID"))}
    ranks: dict[Element | None, int] = {}
    for head in sorted(blocks, key=lambda block: block.get("ID") in linked):
        block: Element | None = head
        while block is not None and block not in ranks:
            ranks[block] = len(ranks)
            block = by_id.get(block.get("IDNEXT", ""))
    return sorted(lines, key=lambda line: ranks.get(line.getparent(), len(ranks)))

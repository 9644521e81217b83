"""Reading PAGE-XML."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from urllib.parse import unquote

from greekglyph.document.geometry import as_box, bounds, corners, union
from greekglyph.document.page import Box, Glyph, Line, Page, Word
from greekglyph.document.region_types import BROADER
from greekglyph.errors import FileError
from greekglyph.formats.elements.cited_numbers import parse_numbers_note
from greekglyph.formats.elements.marks import Mark, parse_marks, with_earlier, with_marks
from greekglyph.formats.elements.proofread import is_finished_in_transkribus, typed_in_escriptorium
from greekglyph.formats.elements.reader import Reader
from greekglyph.formats.elements.segments import (
    BoundLine,
    Segment,
    bind_words,
    join_segments,
    left_to_right,
    shows_spaces,
)
from greekglyph.formats.markup.numbers import (
    as_points,
    parse_box,
    parse_confidence,
    parse_number,
    parse_numbers,
    parse_rectangle,
    parse_size,
)
from greekglyph.formats.markup.parsing import Markup
from greekglyph.formats.markup.tree import Element, local_name, namespace_of
from greekglyph.formats.page.notes import ENGINES_READING, read_notes
from greekglyph.formats.page.order import lines_in_order, regions_in_order

_STRUCTURE_TYPE = re.compile(r"\b(?:structure|type)\s*\{\s*type\s*:\s*([^;{}]*)")


class PageXmlReader(Reader):
    def __init__(self, markup: Markup) -> None:
        super().__init__(markup)
        self.has_notes = markup.has_notes
        element = markup.root.find("{*}Page")
        if element is None:
            raise FileError(markup.path, "is PAGE-XML without a Page element")
        self.element = element
        self.bare: set[Element] = set()
        """The words and glyphs that hold nothing but a rectangle and one reading."""
        self.confidences: dict[Element, float] = {}
        """Of the lines, and the regions with text of their own, whose main reading has one."""
        self._coords, self._equiv, self._unicode, self._glyph, self._word = (
            namespace_of(element) + name
            for name in ("Coords", "TextEquiv", "Unicode", "Glyph", "Word")
        )
        self.regions = regions_in_order(element)
        self.text_regions = [
            region
            for region in self.regions
            if region.find("{*}TextLine") is not None
            or (local_name(region) == "TextRegion" and region.find("{*}TextRegion") is None)
        ]
        self.lines = [line for region in (*self.regions, element) for line in self._lines(region)]
        self._confirm_lines(self._typed_lines())
        self.page = Page(
            markup.path,
            element.get("imageFilename", "").strip(),
            parse_size(element.get("imageWidth"), element.get("imageHeight")),
            tuple(bound.line for bound in self.lines),
        )

    def readings(self, element: Element) -> list[Element]:
        """An element's TextEquivs, the main one first: that with the lowest index and some text.

        An empty one is the main one only where a correction has deleted the engine's text.
        """
        ranked = sorted(element.iterchildren(self._equiv), key=_rank)
        if len(ranked) > 1 and self.engines_reading(element) is None:
            ranked.sort(key=lambda equiv: not self._text_in(equiv).strip())
        return ranked

    def is_ground_truth(self, element: Element) -> bool:
        """Whether a line's main reading has index 0, which LAREX and OCR-D keep for people's text.

        Some of our releases gave it to their own correction, which the engine's reading follows.
        """
        indices = (equiv.get("index") for equiv in element.iterchildren(self._equiv))
        if "0" not in indices:
            return False
        main, *others = self.readings(element)
        if main.get("index") != "0" or local_name(element) != "TextLine":
            return False
        is_ours = any(ENGINES_READING in each.get("comments", "") for each in others[:1])
        return not is_ours and main.get("conf") is None and bool(self._text_in(main).strip())

    def _typed_lines(self) -> list[bool]:
        root, elements = self.markup.root, [bound.element for bound in self.lines]
        rated = [element in self.confidences for element in elements]
        typed = typed_in_escriptorium(root.findtext("{*}Metadata/{*}Creator") or "", rated)
        is_finished = is_finished_in_transkribus(root)
        return [
            is_finished or is_typed or self.is_ground_truth(element)
            for element, is_typed in zip(elements, typed, strict=True)
        ]

    def text(self, element: Element) -> str:
        return self._parts(element)[1]

    def engines_reading(self, element: Element) -> Element | None:
        """The TextEquiv in which a correction kept what the engine had read."""
        equivs = element.iterchildren(self._equiv)
        return next((each for each in equivs if ENGINES_READING in each.get("comments", "")), None)

    def earlier(self, element: Element) -> str | None:
        if not self.has_notes:
            return None
        if (equiv := self.engines_reading(element)) is not None:
            return equiv.findtext(self._unicode)
        return unquote(read_notes(element).get("ocr", "")) or None

    def _marks(self, element: Element) -> set[Mark]:
        return parse_marks(read_notes(element).get("confirmed", "")) if self.has_notes else set()

    def box(self, element: Element) -> Box | None:
        return _box(element.find(self._coords))

    def _parts(self, element: Element) -> tuple[Element | None, str, float | None]:
        """Coords, text and confidence, in one pass because every glyph comes through here."""
        coords = main = None
        for child in element.iterchildren(self._coords, self._equiv):
            if child.tag == self._coords:
                coords = child
            else:
                main = child if main is None else self.readings(element)[0]
        if main is None:
            return coords, "", None
        return coords, self._text_in(main), parse_confidence(main.get("conf"))

    def _text_in(self, equiv: Element) -> str:
        text = ""
        for child in equiv:
            if child.tag == self._unicode:
                text = (str(child.xpath("string()")) if len(child) else child.text) or text
            elif not text and str(child.tag).endswith("PlainText"):
                text = child.text or ""
        return text

    def _lines(self, region: Element) -> list[BoundLine]:
        kind = region_type(region)
        lines = [self._line(element, region, kind) for element in lines_in_order(region)]
        if self.has_notes and "page" in read_notes(region):  # from a file of several pages
            for bound in lines:
                bound.line = replace(bound.line, located=False)
        if any(bound.line.words for bound in lines) or not (text := self.text(region)).strip():
            return lines
        nested = region.iterdescendants("{*}TextRegion", "{*}TextLine")
        if any(self.text(element).strip() for element in nested):
            return lines
        return list(self._rows(region, text, kind, lines))

    def _line(self, element: Element, region: Element, kind: str) -> BoundLine:
        coords, text, confidence = self._parts(element)
        if confidence is not None:
            self.confidences[element] = confidence
        segments: list[Segment] = []
        for word in element.iterchildren(self._word):
            if not (segment := self._segment(word)).text.isspace():
                segments.append(segment)
            elif segments:
                segments[-1].gap.append(word)
                segments[-1].spaced = True
        self._check_length(text, segments)
        if not text.strip():
            text = join_segments(segments, shows_spaces(segments))
        words, runs = self._words(text, segments, self.earlier(element), self._marks(element))
        outline = as_points(coordinates(coords)) or corners(
            union(segment.box for segment in segments)
        )
        if len(outline) == 2:
            outline = corners(bounds(outline))
        baseline = as_points(coordinates(next(element.iterchildren("{*}Baseline"), None)))
        name = element.get("id") or self.ids.fresh("line")
        numbers = parse_numbers_note((self.has_notes and read_notes(element).get("numbers")) or "")
        line = Line(name, outline, words, baseline, kind, bool(outline), numbers)
        return BoundLine(line, element, region, text, segments, runs)

    def _segment(self, element: Element) -> Segment:
        if bare := self._bare(element):
            segment = Segment(element, bare[0], bare[1], bare[2])
            if self.has_notes:
                segment.earlier = self.earlier(element)
            return segment
        coords, text, confidence = self._parts(element)
        elements = list(element.iterchildren(self._glyph))
        glyphs = [Glyph(*(self._bare(each) or self._in_full(each))) for each in elements]
        spelt = "".join([glyph.text for glyph in glyphs])
        if not text:
            text = spelt
        elif glyphs and spelt != text:
            order = _glyph_order(glyphs, text)
            glyphs, elements = [glyphs[at] for at in order], [elements[at] for at in order]
        box, earlier = _box(coords), self.earlier(element)
        return Segment(element, text, box, confidence, tuple(glyphs), elements, earlier=earlier)

    def _bare(self, element: Element) -> tuple[str, Box, float | None] | None:
        """Text, box and confidence, if it has just a rectangle and one reading, as most have."""
        if len(element) == 2:
            coords, equiv = element[0], element[1]
            if coords.tag == self._coords and equiv.tag == self._equiv and len(equiv) == 1:
                text, box = equiv[0], parse_rectangle(coords.get("points", ""))
                if box and text.tag == self._unicode and not len(text):
                    self.bare.add(element)
                    return text.text or "", box, parse_confidence(equiv.get("conf"))
        return None

    def _in_full(self, element: Element) -> tuple[str, Box | None, float | None]:
        coords, text, confidence = self._parts(element)
        return text, _box(coords), confidence

    def _rows(
        self, region: Element, text: str, kind: str, blank: list[BoundLine]
    ) -> Iterator[BoundLine]:
        """Lines for text that stands on the region only. Each is bound to the region itself."""
        rows = [row for row in re.split(r"[\r\n]+", text) if row.strip()]
        if (confidence := self._parts(region)[2]) is not None:
            self.confidences[region] = confidence
        box = self.box(region)
        for row in rows:
            self._check_length(row, ())
        every = with_earlier(tuple(map(Word, text.split())), (), self.earlier(region))
        waiting = iter(with_marks(every, self._marks(region)))
        for index, row in enumerate(rows):
            words, runs = tuple(islice(waiting, len(row.split()))), bind_words(row, ())[1]
            if len(blank) == len(rows):
                line = replace(blank[index].line, words=words)
            else:
                band = box and _band(box, index, len(rows))
                line = Line(self.ids.fresh("line"), corners(band), words, (), kind, located=False)
            yield BoundLine(line, region, region, row, (), runs)


def region_type(region: Element) -> str:
    custom = _STRUCTURE_TYPE.search(region.get("custom", ""))
    stated, own = region.get("type"), custom[1].strip() if custom else ""
    return own if not stated or BROADER.get(own) == stated else stated


def _rank(equiv: Element) -> float:
    return parse_number(equiv.get("index")) or 0


def coordinates(coords: Element | None) -> list[float]:
    if coords is None:
        return []
    points = coords.get("points")
    if points is None:
        points = " ".join(f"{p.get('x')},{p.get('y')}" for p in coords.iterchildren("{*}Point"))
    return parse_numbers(points)


def _box(coords: Element | None) -> Box | None:
    points = None if coords is None else coords.get("points")
    return parse_box(points) if points else as_box(coordinates(coords))


def _band(box: Box, index: int, count: int) -> Box:
    height = (box.y1 - box.y0) / count
    return Box(box.x0, box.y0 + index * height, box.x1, box.y0 + (index + 1) * height)


def _glyph_order(glyphs: list[Glyph], text: str) -> list[int]:
    """The order in which the glyphs spell the word, or else their order on the page."""
    order = left_to_right([glyph.box for glyph in glyphs])
    letters = [glyphs[at].text for at in order]
    if "".join(letters) == text or len(letters) != len(text) or sorted(letters) != sorted(text):
        return order
    places = sorted(range(len(text)), key=text.__getitem__)
    by_letter = sorted(order, key=lambda at: glyphs[at].text)
    return [at for _, at in sorted(zip(places, by_letter, strict=True))]

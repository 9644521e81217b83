"""Reading hOCR."""

from collections.abc import Iterator
from itertools import accumulate
from statistics import fmean
from urllib.parse import unquote

from greekglyph.document.geometry import as_box, corners, union
from greekglyph.document.page import Box, Further, Glyph, Line, Page, Point
from greekglyph.formats.elements.cited_numbers import parse_numbers_note
from greekglyph.formats.elements.marks import VERSION, parse_marks
from greekglyph.formats.elements.reader import Reader
from greekglyph.formats.elements.segments import BoundLine, Segment, join_segments, shows_spaces
from greekglyph.formats.hocr.properties import bbox, classes, properties
from greekglyph.formats.markup.numbers import as_points, parse_confidence, parse_numbers
from greekglyph.formats.markup.parsing import Markup
from greekglyph.formats.markup.tree import Element, local_name

WORD_CLASSES = frozenset({"ocrx_word", "ocr_word"})
_LINE_CLASSES = frozenset({"ocr_line", "ocrx_line", "inserted_line"})
# Tesseract gives these to lines; the standard gives them to blocks of lines.
_FLOAT_CLASSES = frozenset({"ocr_header", "ocr_footer", "ocr_textfloat", "ocr_caption"})
_NOT_TEXT = frozenset({"", "del", "button", "script", "style"})

# Where a piece of text is kept: an element, and whether in its "text" or its "tail".
TextNode = tuple[Element, str]


def is_hocr(root: Element) -> bool:
    return any(name.startswith("ocr") for each in root.iter("{*}*") for name in classes(each))


class HocrReader(Reader):
    def __init__(self, markup: Markup) -> None:
        super().__init__(markup)
        root = markup.root
        pages = [each for each in root.iter("{*}*") if "ocr_page" in classes(each)]
        self.element = pages[0] if pages else next(root.iter("{*}body"), root)
        self._further_pages, self.page_count = set(pages[1:]), len(pages)
        segments = {element: _segments(element) for element in _lines(root)}
        self.marks_spaces = any(map(shows_spaces, segments.values()))
        self.lines = [self._line(element, held) for element, held in segments.items()]
        self._confirm_lines(False for _ in self.lines)
        regions = (bound.region for bound in self.lines if bound.line.located)
        self.text_regions = list(dict.fromkeys(regions))
        lines = tuple(bound.line for bound in self.lines)
        starts = accumulate(len(_lines(page)) for page in pages[:-1])
        further = (Further(at, *image_of(page)) for at, page in zip(starts, pages[1:], strict=True))
        self.page = Page(markup.path, *image_of(self.element), lines, further=tuple(further))

    def box(self, element: Element) -> Box | None:
        return bbox(properties(element))

    def _type(self, element: Element) -> str:
        if self.markup.is_ours and (stated := properties(element).get("x_type")):
            return "" if "ocr_line" in classes(element) else unquote(stated.strip('"'))
        return next((name[4:] for name in classes(element) if name in _FLOAT_CLASSES), "")

    def _line(self, element: Element, segments: list[Segment]) -> BoundLine:
        text = join_segments(segments, self.marks_spaces) if segments else text_of(element)
        if segments and filled_nodes(element, into_words=False):  # text outside the words
            text = "".join(_spaced_pieces(element))
        self._check_length(text, segments)
        found = properties(element)
        confirmed = parse_marks(_note(found, "confirmed"))
        words, runs = self._words(text, segments, earlier_of(found), confirmed)
        box = bbox(found) or union(segment.box for segment in segments)
        polygon = as_points(parse_numbers(found.get("poly")))
        outline = polygon if len(polygon) > 2 else corners(box)
        ancestors = list(element.iterancestors())
        region = next((each for each in ancestors if self.box(each)), self.element)
        line = Line(
            element.get("id") or self.ids.fresh("line"),
            outline,
            words,
            _baseline(found, box),
            next(filter(None, map(self._type, ancestors)), "") or self._type(element),
            located=bool(outline) and self._further_pages.isdisjoint(ancestors),
            numbers=parse_numbers_note(_note(found, "numbers")),
        )
        return BoundLine(line, element, region, text, segments, runs)


def _note(found: dict[str, str], name: str) -> str:
    """One of our own properties, which begin with their version."""
    version, _, note = found.get(f"x_greekglyph_{name}", "").strip('"').partition(" ")
    return note if version == VERSION else ""


def image_of(page: Element) -> tuple[str, tuple[float, float] | None]:
    """The name and the size of a page's image."""
    found = properties(page)
    box = bbox(found)
    name = (found.get("image") or found.get("file") or "").strip("\"'")
    return name, (box.x1, box.y1) if box and box.x1 > 0 and box.y1 > 0 else None


def earlier_of(found: dict[str, str]) -> str | None:
    return unquote(found["x_ocr_text"].strip('"')) if "x_ocr_text" in found else None


def is_word(element: Element) -> bool:
    return not WORD_CLASSES.isdisjoint(classes(element))


def text_nodes(element: Element, into_words: bool = True) -> Iterator[TextNode]:
    """The places that hold an element's text, without rejected readings and page furniture."""
    yield element, "text"
    for child in element:
        if _holds_text(child) and (into_words or not is_word(child)):
            yield from text_nodes(child, into_words)
        yield child, "tail"


def text_of(element: Element) -> str:
    return "".join(getattr(node, part) or "" for node, part in text_nodes(element))


def filled_nodes(element: Element, into_words: bool = True) -> list[TextNode]:
    """Those of `text_nodes` that hold more than white space."""
    return [each for each in text_nodes(element, into_words) if (getattr(*each) or "").strip()]


def is_choice_list(element: Element) -> bool:
    """Whether this is Tesseract's list of other readings for a character."""
    name = element.get("id") or ""
    return name.startswith(("lstm_choices", "timestep", "choice_", "symbol_"))


def _holds_text(element: Element) -> bool:
    return local_name(element) not in _NOT_TEXT and not is_choice_list(element)


def _spaced_pieces(element: Element) -> Iterator[str]:
    yield element.text or ""
    for child in element:
        if is_word(child):
            yield _segment(child).text or " "
        elif _holds_text(child):
            yield from _spaced_pieces(child)
        yield child.tail or ""


def _lines(element: Element) -> list[Element]:
    """The innermost line elements; where words have none, whatever holds the words."""
    names = classes(element)
    children = [child for child in element.iterchildren("{*}*") if not is_word(child)]
    inner = [line for child in children for line in _lines(child)]
    if not _LINE_CLASSES.isdisjoint(names) or not _FLOAT_CLASSES.isdisjoint(names):
        marked = _LINE_CLASSES | _FLOAT_CLASSES
        return inner if any(not marked.isdisjoint(classes(line)) for line in inner) else [element]
    if inner:
        return inner
    holds_words = any(map(is_word, element.iterchildren("{*}*")))
    is_block = any(name in ("ocr_par", "ocr_carea", "ocrx_block") for name in names)
    return [element] if holds_words or (is_block and text_of(element).strip()) else []


def _segments(line: Element) -> list[Segment]:
    segments: list[Segment] = []

    def visit(parent: Element) -> None:
        for child in parent:
            if is_word(child):
                segment = _segment(child)
                if segment.text or not segments or not text_of(child):
                    segments.append(segment)
                else:
                    segments[-1].gap.append(child)
                    segments[-1].spaced = True
            elif _holds_text(child):
                visit(child)
            if child.tail and segments:
                segments[-1].spaced = True

    visit(line)
    return segments


def _segment(word: Element) -> Segment:
    found = properties(word)
    elements = [
        each
        for each in word.iterdescendants("{*}span")
        if "ocrx_cinfo" in classes(each) and not is_choice_list(each)
    ]
    glyphs = tuple(map(_glyph, elements))
    text = text_of(word).strip()
    if glyphs and "".join(text.split()) == "".join(glyph.text for glyph in glyphs):
        text = "".join(text.split())  # the white space only indents the glyphs
    confidence = parse_confidence(found.get("x_wconf"), 100)
    if confidence is None and (each := parse_numbers(found.get("x_confs"))):
        confidence = parse_confidence(str(fmean(each)))
    return Segment(word, text, bbox(found), confidence, glyphs, elements, earlier=earlier_of(found))


def _glyph(element: Element) -> Glyph:
    found = properties(element)
    box = as_box(parse_numbers(found.get("x_bboxes") or found.get("bbox")))
    return Glyph(text_of(element).strip(), box, parse_confidence(found.get("x_conf"), 100))


def _baseline(found: dict[str, str], box: Box | None) -> tuple[Point, ...]:
    numbers = parse_numbers(found.get("baseline"))
    if box is None or len(numbers) != 2:
        return ()
    slope, offset = numbers
    return (box.x0, box.y1 + offset), (box.x1, box.y1 + offset + slope * (box.x1 - box.x0))

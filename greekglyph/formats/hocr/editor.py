"""Writing corrections into the tree of an hOCR file."""

from collections.abc import Sequence
from itertools import pairwise

from greekglyph.document.geometry import bounds
from greekglyph.document.page import Box, Line, Point, Word
from greekglyph.formats.elements.glyph_slots import OldGlyph, deal_glyphs, fill_glyph_slots
from greekglyph.formats.elements.marks import VERSION, first_reading, format_marks, marks_of, quote
from greekglyph.formats.elements.placement import Neighbour
from greekglyph.formats.elements.segments import BoundLine, has_lone_marks
from greekglyph.formats.elements.slots import Revision, Slot
from greekglyph.formats.hocr.properties import (
    PER_CHARACTER,
    classes,
    properties,
    quoted,
    set_properties,
)
from greekglyph.formats.hocr.reader import (
    HocrReader,
    TextNode,
    earlier_of,
    filled_nodes,
    is_choice_list,
    is_word,
    text_nodes,
    text_of,
)
from greekglyph.formats.markup import tree
from greekglyph.formats.markup.numbers import whole
from greekglyph.formats.markup.serialising import PROGRAM
from greekglyph.formats.markup.tree import Element, local_name
from greekglyph.formats.unicode_form import reform
from greekglyph.text.conventions import to_form
from greekglyph.text.offsets import share_out


class HocrEditor:
    def __init__(self, reader: HocrReader) -> None:
        self._reader = reader
        segments = [segment for bound in reader.lines for segment in bound.segments]
        self._word_class = segments[0].element.get("class", "") if segments else ""
        self._has_glyphs = any(segment.glyphs for segment in segments)
        self._has_space_words = any(segment.gap for segment in segments)
        self._marks_apart = has_lone_marks(segments)

    def needs_segments(self, bound: BoundLine) -> bool:
        return bool(bound.segments or (self._word_class and not bound.line.words))

    def set_form(self, form: str) -> None:
        body = next(self._reader.markup.root.iter("{*}body"), self._reader.markup.root)
        for element in list(body.iter("{*}*")):
            found = properties(element)
            for name in found.keys() & {"x_ocr_text", "x_alternatives"}:
                texts = (quote(to_form(text, form)) for text in quoted(found[name]))
                set_properties(element, **{name: " ".join(f'"{text}"' for text in texts)})
            if not found.keys().isdisjoint(PER_CHARACTER) and "ocrx_cinfo" not in classes(element):
                text = text_of(element)
                if len(text) != len(to_form(text, form)):
                    set_properties(element, **PER_CHARACTER)
        for word in list(filter(is_word, body.iter("{*}*"))):
            # White space may only indent the glyphs, so it does not keep a mark from its letter.
            _set_form(filled_nodes(word), form)
        _set_form([each for each in text_nodes(body, into_words=False) if getattr(*each)], form)
        for element in body.iter("{*}del", "{*}span"):
            if element.text and (is_choice_list(element) or tree.local_name(element) == "del"):
                element.text = to_form(element.text, form)

    def set_image_name(self, name: str) -> None:
        for element in self._reader.markup.root.iter("{*}div"):
            if "ocr_page" in classes(element):
                set_properties(element, image='"' + name.replace('"', "%22") + '"')

    def revise(self, revision: Revision) -> None:
        line = revision.bound.element
        set_properties(line, **PER_CHARACTER)
        if not revision.slots and not revision.dropped:
            _write_text(line, revision.text)
            _remember(line, earlier_of(properties(line)) or first_reading(revision.bound.line))
            return
        for node, part in filled_nodes(line, into_words=False):
            setattr(node, part, " ")  # text outside the words gets words of its own
        dealt = deal_glyphs(revision)
        words = [self._write_word(slot, line, dealt[slot]) for slot in revision.slots]

        def space(gap: list[Element], box: Box) -> list[Element]:
            if not gap and self._has_space_words:
                gap = [self._make(line, "span", self._word_class, "word")]
                gap[0].text = " "
            if gap:
                set_properties(gap[0], bbox=format_box(box))
            return gap

        row = revision.with_spaces(words, space)
        tree.arrange(line, revision.old_elements(), row, after=())
        for (left, right), slot in zip(pairwise(words), revision.slots[1:], strict=True):
            if slot.glued and left.getnext() is right:
                left.tail = None
            elif not slot.glued and self._reader.marks_spaces and not _are_spaced(left, right):
                left.tail = " "
        if not words:
            _remember(line, earlier_of(properties(line)) or first_reading(revision.bound.line))

    def write_marks(self, holder: Element, words: Sequence[Word]) -> None:
        marks = format_marks(marks_of(words))
        set_properties(holder, x_greekglyph_confirmed=f'"{VERSION} {marks}"' if marks else None)

    def _write_word(self, slot: Slot, line: Element, old: list[OldGlyph]) -> Element:
        if slot.segment:
            word = slot.segment.element
        else:
            word = self._make(line, "span", self._word_class, "word")
        if slot.box:
            set_properties(word, bbox=format_box(slot.box), poly=None)
        if not slot.is_changed:
            return word
        set_properties(word, x_wconf=_percent(slot.confidence), **PER_CHARACTER)
        if slot.previous == slot.text:
            set_properties(word, x_ocr_text=None)
        else:
            _remember(word, slot.previous)
        tree.remove_all(filter(is_choice_list, word.iterchildren("{*}*")))
        if slot.segment.glyphs if slot.segment else self._has_glyphs and " " not in slot.text:
            self._write_glyphs(slot, word, old)
        else:
            _write_text(word, slot.text)
        return word

    def _write_glyphs(self, slot: Slot, word: Element, old: list[OldGlyph]) -> None:
        glyphs = []
        for each in fill_glyph_slots(slot, slot.text, old, self._marks_apart):
            glyph = self._make(word, "span", "ocrx_cinfo") if each.element is None else each.element
            if each.box:
                name = "bbox" if "bbox" in properties(glyph) else "x_bboxes"
                set_properties(glyph, **{name: format_box(each.box)})
            if each.is_changed:
                _write_text(glyph, each.text)
                set_properties(glyph, x_conf=_percent(each.confidence))
            glyphs.append(glyph)
        own = slot.segment.glyph_elements if slot.segment else ()
        tree.arrange(word, own, glyphs, after=())
        inside = {each for glyph in glyphs for each in glyph.iter()}
        for node, part in filled_nodes(word):
            if node not in inside or (part == "tail" and node in glyphs):
                setattr(node, part, None)

    def _make(self, parent: Element, tag: str, kind: str, id_kind: str = "") -> Element:
        element = tree.make(parent, tag, **{"class": kind})
        if id_kind:
            element.set("id", self._reader.ids.fresh(id_kind))
        return element

    def add_line(self, line: Line, region: Element, neighbour: Neighbour | None) -> Element:
        element = self._make(region, "span", "ocr_line")
        element.set("id", line.id)
        box = bounds(line.outline) or Box(0, 0, 0, 0)
        set_properties(element, bbox=format_box(box))
        set_baseline(element, line.baseline, box)
        if neighbour is None:
            tree.place(region, element, {local_name(each) for each in region})
        else:
            tree.insert_beside(neighbour.line.element, element, neighbour.before)
        return element

    def add_region(self, box: Box, neighbour: Neighbour | None) -> Element:
        page = self._reader.element
        region = self._make(page, "div", "ocr_carea", "block")
        self.resize_region(region, box)
        lineage = (
            [neighbour.line.element, *neighbour.line.element.iterancestors()] if neighbour else []
        )
        near = next((each for each in lineage if each.getparent() is page), None)
        if neighbour is None or near is None:
            tree.place(page, region, {local_name(each) for each in page})
        else:
            tree.insert_beside(near, region, neighbour.before)
        return region

    def resize_region(self, region: Element, box: Box) -> None:
        set_properties(region, bbox=format_box(box))

    def rearranged(
        self, regions: Sequence[Element], lines: Sequence[Element], gone: Sequence[Element]
    ) -> None:
        """Nothing in hOCR depends on more than one line."""

    def finish(self) -> None:
        """So nothing is left to do."""

    def record_step(self, description: str) -> None:
        root = self._reader.markup.root
        head = next(root.iter("{*}head"), None)
        if head is None:
            head = tree.insert(root, "head", after=())
        step = tree.append(head, "meta", content=f"{PROGRAM}: {description}")
        step.set("name", "ocr-processing-step")


def set_baseline(line: Element, points: Sequence[Point], box: Box) -> None:
    """As a slope, and an offset from the bottom left corner of the line's `box`."""
    if points and points[0][0] != points[-1][0]:
        (x0, y0), (x1, y1) = points[0], points[-1]
        slope = (y1 - y0) / (x1 - x0)
        offset = y0 + slope * (box.x0 - x0) - box.y1
        set_properties(line, baseline=f"{slope:.3f} {round(offset)}")


def format_box(box: Box) -> str:
    return " ".join(str(whole(number)) for number in box)


def _percent(confidence: float | None) -> str | None:
    return None if confidence is None else str(min(100, whole(100 * confidence)))


def _remember(element: Element, reading: str) -> None:
    """Keep the engine's reading in a property.

    The standard's own place, a <del> inside the word, is read as more text by most tools.
    """
    if reading.strip():
        set_properties(element, x_ocr_text=f'"{quote(reading)}"')


def _write_text(element: Element, text: str) -> None:
    """Put text where the old text was, so that markup such as <em> stays on its letters."""
    nodes = [(node, part) for node, part in text_nodes(element) if getattr(node, part)]
    filled = [index for index, (node, part) in enumerate(nodes) if getattr(node, part).strip()]
    nodes = nodes[filled[0] : filled[-1] + 1] if filled else [(element, "text")]
    pieces = share_out(text, [getattr(node, part) or "" for node, part in nodes])
    for (node, part), piece in zip(nodes, pieces, strict=True):
        setattr(node, part, piece)


def _are_spaced(left: Element, right: Element) -> bool:
    """Whether white space, or a word that holds only a space, comes between two words."""
    node: Element | None = left
    while node is not None and node is not right and node not in right.iterancestors():
        if node.tail or (node is not left and (node.text or "").isspace()):
            return True
        following = node.getnext()
        node = node.getparent() if following is None else following
    return False


def _set_form(nodes: list[TextNode], form: str) -> None:
    texts = reform([getattr(node, part) for node, part in nodes], form)
    for (node, part), text in zip(nodes, texts, strict=True):
        setattr(node, part, text)
    for (node, part), text in zip(nodes, texts, strict=True):
        if not text and part == "text" and "ocrx_cinfo" in classes(node) and not len(node):
            tree.remove(node)

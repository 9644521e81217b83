"""Writing corrections into the tree of a PAGE file."""

import re
from collections.abc import Sequence
from copy import deepcopy
from statistics import fmean
from urllib.parse import unquote

from greekglyph.document.geometry import corners, union
from greekglyph.document.page import Box, Line, Word
from greekglyph.formats.elements.glyph_slots import OldGlyph, deal_glyphs, fill_glyph_slots
from greekglyph.formats.elements.marks import format_marks, marks_of, quote
from greekglyph.formats.elements.placement import Neighbour
from greekglyph.formats.elements.segments import BoundLine, has_lone_marks
from greekglyph.formats.elements.slots import Revision, Slot
from greekglyph.formats.markup import tree
from greekglyph.formats.markup.tree import Element, local_name
from greekglyph.formats.page.custom import has_index, move_spans, number_lines, renumber
from greekglyph.formats.page.dialect import BEFORE_PARTS, Dialect
from greekglyph.formats.page.notes import read_notes
from greekglyph.formats.page.order import enter_in_order, lines_in_order, regions_in_order
from greekglyph.formats.page.reader import PageXmlReader
from greekglyph.formats.unicode_form import reform
from greekglyph.text.conventions import to_form
from greekglyph.text.offsets import is_mark

_INHERITED = ("language", "primaryScript", "secondaryScript", "readingDirection", "production")
_AFTER_LINES = ("TextEquiv", "TextStyle")


class PageXmlEditor:
    def __init__(self, reader: PageXmlReader) -> None:
        self._reader = reader
        self._dialect = Dialect(reader)
        self._texts = {bound.element: bound.text for bound in reader.lines}
        self._rows: dict[BoundLine, str] = {}
        self._row_texts: dict[Element, str] = {}
        self._stale: dict[Element, None] = {}
        self._gone: list[Element] = []
        # New elements follow the file's habits.
        segments = [segment for bound in reader.lines for segment in bound.segments]
        self._has_words = bool(segments)
        self._has_glyphs = any(segment.glyphs for segment in segments)
        self._has_space_words = any(segment.gap for segment in segments)
        self._has_word_indices = any(has_index(segment.element) for segment in segments)
        self._marks_apart = has_lone_marks(segments)

    def needs_segments(self, bound: BoundLine) -> bool:
        is_blank = not bound.line.words
        return bool(bound.segments or (is_blank and self._has_words))

    def record_step(self, description: str) -> None:
        self._dialect.record_step(description)

    def set_form(self, form: str) -> None:
        dialect, page = self._dialect, self._reader.element
        for element in page.iterfind(".//{*}*[@custom]"):
            old = self._reader.text(element)
            if not old:
                old = " ".join(map(self._reader.text, element.iterchildren("{*}Word")))
            move_spans(element, old, to_form(old, form))
        for element in list(page.iter("{*}Word", "{*}TextLine", "{*}TextRegion")):
            if earlier := read_notes(element).get("ocr"):
                dialect.write_note(element, "ocr", quote(to_form(unquote(earlier), form)))
        gone = []
        for word in list(page.iter("{*}Word")):
            glyphs = word.findall("{*}Glyph")
            old_texts = [self._reader.text(glyph) for glyph in glyphs]
            if not any(text and is_mark(text[0]) for text in old_texts):
                continue
            letter = glyphs[0]
            for glyph, old, new in zip(glyphs, old_texts, reform(old_texts, form), strict=True):
                if old and not new:
                    dialect.set_outline(
                        letter, corners(union(map(self._reader.box, (letter, glyph))))
                    )
                    gone.append(glyph)
                    tree.remove(glyph)
                else:
                    dialect.respell(letter := glyph, new)
        dialect.drop_relations(gone)
        for element in page.iter("{*}Unicode", "{*}PlainText"):
            if element.text:
                element.text = to_form(element.text, form)

    def set_image_name(self, name: str) -> None:
        self._reader.element.set("imageFilename", name)

    def revise(self, revision: Revision) -> None:
        bound = revision.bound
        self._stale[bound.region] = None
        if bound.element is bound.region:
            self._rows[bound] = revision.text
            return
        if revision.slots or revision.dropped:
            self._write_words(revision)
        readings = self._reader.readings(bound.element)
        # Only the line's own text can show that two Words have no space between them.
        if readings or not bound.segments or any(slot.glued for slot in revision.slots):
            known = [slot.confidence for slot in revision.slots if slot.confidence is not None]
            confidence = fmean(known) if known else revision.confidence
            is_rated = not readings or readings[0].get("conf") is not None
            earlier = None if revision.slots else self._first_reading(bound.element)
            rating = confidence if is_rated else None
            self._dialect.set_text(bound.element, revision.text, rating, earlier)
        move_spans(bound.element, bound.text, revision.text)
        self._texts[bound.element] = revision.text

    def write_marks(self, holder: Element, words: Sequence[Word]) -> None:
        self._dialect.write_note(holder, "confirmed", format_marks(marks_of(words)))

    def _first_reading(self, element: Element) -> str:
        return self._reader.earlier(element) or self._reader.text(element)

    def _write_words(self, revision: Revision) -> None:
        line, segments = revision.bound.element, revision.bound.segments
        dealt = deal_glyphs(revision)
        has_glyphs = any(segment.glyphs for segment in segments) if segments else self._has_glyphs
        old = revision.old_elements()
        self._gone += [each for word in old for each in (word, *word.iterchildren("{*}Glyph"))]
        words: list[Element] = []
        for slot in revision.slots:
            word = self._write_word(slot, line, like=words[-1] if words else None)
            own = slot.segment.glyphs if slot.segment else ()
            is_fresh = slot.segment is None or not slot.segment.text
            is_spelt = any(glyph.text for glyph in own)
            if is_spelt or (slot.is_changed if own else is_fresh and has_glyphs):
                self._write_glyphs(slot, word, dealt[slot])
            words.append(word)

        def space(gap: list[Element], box: Box) -> list[Element]:
            if not gap and self._has_space_words:
                slot = Slot(None, " ", box)
                gap = [self._write_word(slot, line, like=None)]
                if has_glyphs:
                    self._write_glyphs(slot, gap[0], [])
            elif gap:
                for element in (gap[0], *gap[0].iterchildren("{*}Glyph")):
                    self._dialect.set_outline(element, corners(box))
            return gap

        tree.arrange(line, old, revision.with_spaces(words, space), BEFORE_PARTS)
        if self._has_word_indices:
            renumber(list(line.iterchildren("{*}Word")))

    def _write_word(self, slot: Slot, line: Element, like: Element | None) -> Element:
        word = slot.segment.element if slot.segment else self._make(line, "Word")
        if slot.box:
            self._dialect.set_outline(word, corners(slot.box))
        if slot.is_changed:
            self._dialect.set_text(word, slot.text, slot.confidence, slot.previous)
            move_spans(word, slot.segment.text if slot.segment else "", slot.text)
        if slot.segment is None and like is not None:
            word.attrib.update({name: value for name in _INHERITED if (value := like.get(name))})
            for style in like.iterchildren("{*}TextStyle"):
                tree.place(word, deepcopy(style), after=("TextEquiv",))
        return word

    def _write_glyphs(self, slot: Slot, word: Element, old: list[OldGlyph]) -> None:
        glyphs = []
        for each in fill_glyph_slots(slot, slot.text, old, self._marks_apart):
            glyph = self._make(word, "Glyph") if each.element is None else each.element
            if each.box:
                self._dialect.set_outline(glyph, corners(each.box))
            if each.is_changed:
                tree.remove_all(glyph.findall("{*}Graphemes"))
                self._dialect.set_text(glyph, each.text, each.confidence)
            glyphs.append(glyph)
        tree.arrange(word, word.findall("{*}Glyph"), glyphs, BEFORE_PARTS)

    def _make(self, parent: Element, name: str) -> Element:
        kind = name.removeprefix("Text").lower()
        return tree.make(parent, name, id=self._reader.ids.fresh(kind))

    def add_line(self, line: Line, region: Element, neighbour: Neighbour | None) -> Element:
        element = tree.make(region, "TextLine", id=line.id)
        self._dialect.set_outline(element, line.outline)
        self._dialect.set_baseline(element, line.baseline)
        lines = lines_in_order(region)
        if neighbour is None:
            tree.place(region, element, {local_name(each) for each in region} - {*_AFTER_LINES})
            position = len(lines)
        else:
            tree.insert_beside(neighbour.line.element, element, neighbour.before)
            position = lines.index(neighbour.line.element) + (not neighbour.before)
        number_lines([*lines[:position], element, *lines[position:]])
        return element

    def add_region(self, box: Box, neighbour: Neighbour | None) -> Element:
        page = self._reader.element
        region = self._make(page, "TextRegion")
        self.resize_region(region, box)
        if neighbour is None or neighbour.line.region is page:
            tree.place(page, region, {local_name(each) for each in page})
            return region
        near = neighbour.line.region
        lineage = [each for each in (near, *near.iterancestors()) if page in each.iterancestors()]
        tree.insert_beside(lineage[-1], region, neighbour.before)
        enter_in_order(page, region, lineage, neighbour.before)
        if near.find("{*}TextEquiv") is not None:
            self._dialect.set_text(region, "", None)
        if has_index(lineage[-1]):
            ordered = regions_in_order(page)
            renumber([each for each in ordered if each is region or has_index(each)])
        return region

    def resize_region(self, region: Element, box: Box) -> None:
        self._dialect.set_outline(region, corners(box))

    def rearranged(
        self, regions: Sequence[Element], lines: Sequence[Element], gone: Sequence[Element]
    ) -> None:
        self._stale.update(dict.fromkeys(regions))
        self._gone += gone

    def finish(self) -> None:
        rows: dict[Element, list[str]] = {}
        for bound in self._reader.lines if self._rows else ():
            if bound.element is bound.region:
                rows.setdefault(bound.region, []).append(self._rows.get(bound, bound.text))
        self._texts.update((region, "\n".join(texts)) for region, texts in rows.items())
        outer = [each for region in self._stale for each in region.iterancestors("{*}TextRegion")]
        for region in self._stale | {each: None for each in outer if self._reader.text(each)}:
            if self._reader.readings(region):
                self._write_region_text(region, rows.get(region))
        self._dialect.drop_relations(self._gone)
        self._stale, self._gone = {}, []

    def _write_region_text(self, region: Element, rows: list[str] | None) -> None:
        old = self._reader.text(region)
        if rows is None:
            holders = [region] if region.find("{*}TextLine") is not None else []
            lines: list[Element] = []
            for holder in holders or regions_in_order(region):
                lines += filter(self._texts.__contains__, lines_in_order(holder) or [holder])
            runs_on = len(lines) > 2 and len(old.split()) > len(lines) and "\n" not in old
            separator = "\r\n" if "\r\n" in old else " " if runs_on else "\n"
            text = separator.join(self._texts[line] for line in lines)
        else:
            fresh = iter(rows)
            pieces = re.split(r"([\r\n]+)", self._row_texts.setdefault(region, old))
            text = "".join(next(fresh) if piece.strip() else piece for piece in pieces)
        if text != old:
            earlier = None if rows is None else self._first_reading(region)
            self._dialect.set_text(region, text, None, earlier)
            move_spans(region, old, text)

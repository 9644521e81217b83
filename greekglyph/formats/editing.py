"""A page file that can be corrected and written back in its own dialect."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Protocol

from greekglyph.document.edited_words import align_edits, edited_words
from greekglyph.document.geometry import bounds, corners, union
from greekglyph.document.page import Box, Edit, Line, Page, Word
from greekglyph.formats.alto.editor import AltoEditor
from greekglyph.formats.alto.reader import AltoReader
from greekglyph.formats.detection import Reader, open_reader
from greekglyph.formats.elements.placement import (
    Neighbour,
    PlacedLine,
    continues,
    nearest_line,
    region_holding,
)
from greekglyph.formats.elements.segments import BoundLine
from greekglyph.formats.elements.slots import Revision, fill_slots
from greekglyph.formats.history import keep_one_reading
from greekglyph.formats.hocr.editor import HocrEditor
from greekglyph.formats.hocr.reader import HocrReader
from greekglyph.formats.markup.tree import Element
from greekglyph.formats.page.editor import PageXmlEditor
from greekglyph.formats.page.reader import PageXmlReader
from greekglyph.formats.respelling import respell
from greekglyph.formats.unicode_form import FORMS
from greekglyph.text.letter_shapes import Respelling
from greekglyph.text.offsets import respace


class Editor(Protocol):
    """What each format does to its own tree."""

    def needs_segments(self, bound: BoundLine) -> bool:
        """Whether the line's text is to be held in word elements."""

    def revise(self, revision: Revision) -> None: ...

    def write_marks(self, holder: Element, words: Sequence[Word]) -> None:
        """Mark the confirmed ones among all the words of an element, and no others."""

    def add_region(self, box: Box, neighbour: Neighbour | None) -> Element: ...

    def resize_region(self, region: Element, box: Box) -> None: ...

    def add_line(self, line: Line, region: Element, neighbour: Neighbour | None) -> Element:
        """Make the element for a line, as yet without text."""

    def rearranged(
        self, regions: Sequence[Element], lines: Sequence[Element], gone: Sequence[Element]
    ) -> None:
        """Note for `finish` the regions whose lines have changed, the lines that have new
        neighbours, and the elements that have been removed."""

    def finish(self) -> None:
        """Bring up to date what depends on more than one line."""

    def set_form(self, form: str) -> None:
        """Put all the text into a Unicode form."""

    def set_image_name(self, name: str) -> None: ...

    def record_step(self, description: str) -> None: ...


class Document:
    """`page` is the file as it was read, and stays so; `to_bytes` gives the file as it is now."""

    def __init__(self, reader: Reader) -> None:
        self.page: Page = reader.page
        self.reader = reader
        self._editor = editor_for(reader)
        self._edited: dict[int, list[Word]] = {}
        self._is_reformed = False
        self._added: list[PlacedLine] = []
        self._new_regions: dict[Element, Box] = {}
        longer = [bound for bound in reader.lines if len(bound.line.words) > 1]
        self._whole_lines = 2 * sum(len(bound.segments) == 1 for bound in longer) > len(longer)

    def apply(self, edits: Sequence[Edit], added: Sequence[Line] = ()) -> None:
        """Make the edits, and put in lines that the engine missed.

        All the edits of one line must come in one call. If any is impossible, ValueError is
        raised and nothing changes.
        """
        if self._is_reformed:
            raise ValueError("edits must come before set_form")
        by_line: dict[int, list[Edit]] = defaultdict(list)
        for edit in edits:
            if not 0 <= edit.line < len(self.page.lines) or edit.line in self._edited:
                raise ValueError(f"line {edit.line} is not on the page, or is edited already")
            by_line[edit.line].append(edit)
        revisions = [self._revision(self.reader.lines[at], by_line[at]) for at in sorted(by_line)]
        missed = [(_extent(line), line) for line in added if line.text.strip()]
        self._edited.update((at, edited_words(self.page.lines[at], by_line[at])) for at in by_line)
        for revision in filter(None, revisions):
            self._editor.revise(revision)
        self._write_marks(by_line)
        if missed:
            self._add_lines(sorted(missed, key=lambda pair: (pair[0].y0, pair[0].x0)))
        self._editor.finish()

    def set_form(self, form: str) -> None:
        """Put all the text into the Unicode form `nfc`, `nfd` or `oxia`. No edit may follow."""
        if form not in FORMS:
            raise ValueError(f"the Unicode form must be one of {', '.join(FORMS)}, not {form}")
        self._editor.set_form(form)
        self._is_reformed = True

    def set_letters(self, spelt: Respelling) -> None:
        """Give the letters other shapes throughout."""
        respell(self.reader, spelt)

    def keep_one_reading(self) -> None:
        """Drop the engine's readings and all other alternatives."""
        keep_one_reading(self.reader)

    def record_step(self, description: str) -> None:
        """Name greekglyph in the file's own record of what has been done to it."""
        self._editor.record_step("".join(c if c.isprintable() else " " for c in description))

    def to_bytes(self) -> bytes:
        return self.reader.markup.to_bytes()

    def _write_marks(self, edited: Iterable[int]) -> None:
        lines = self.reader.lines
        # Rows of text that stands on a region only have one element between them.
        holders: dict[Element, list[Word]] = {
            lines[at].element: []
            for at in edited
            if any(word.confirmed for word in (*lines[at].line.words, *self._edited[at]))
        }
        for at, bound in enumerate(lines):
            if bound.element in holders:
                holders[bound.element] += self._edited.get(at, bound.line.words)
        for holder, words in holders.items():
            self._editor.write_marks(holder, words)

    def _revision(self, bound: BoundLine, edits: list[Edit]) -> Revision | None:
        edited = align_edits(bound.line, edits)
        texts = edited.texts()
        if texts == [word.text for word in bound.line.words]:
            return None
        revision = Revision(bound, respace(bound.text, texts), min(e.confidence for e in edits))
        if not self._editor.needs_segments(bound):
            return revision
        slots, dropped = fill_slots(bound, edited, self._whole_lines)
        return replace(revision, slots=slots, dropped=dropped)

    def _add_lines(self, missed: list[tuple[Box, Line]]) -> None:
        reader = self.reader
        placed = self._added + [
            PlacedLine(box, bound.element, bound.region)
            for bound in reader.lines
            if bound.line.located and (box := bounds(bound.line.outline))
        ]
        # A region that holds its text itself would lose that text to a line.
        lineless = {bound.region for bound in reader.lines if bound.element is bound.region}
        regions = {
            region: box
            for region in reader.text_regions
            if region not in lineless and (box := reader.box(region))
        }
        for box, line in missed:
            region = region_holding(box, regions)
            if region is None:
                region = self._new_region(box, placed)
            neighbour = nearest_line(box, [each for each in placed if each.region is region])
            outline = line.outline if len(line.outline) > 2 else corners(box)
            blank = replace(line, id=reader.ids.fresh("line"), outline=outline, words=())
            element = self._editor.add_line(blank, region, neighbour)
            known = [word.confidence for word in line.words if word.confidence is not None]
            edit = Edit(0, 0, 0, line.words, min(known, default=1.0))
            if revision := self._revision(BoundLine(blank, element, region, ""), [edit]):
                self._editor.revise(revision)
            self._editor.write_marks(element, edited_words(blank, [edit]))
            placed.append(PlacedLine(box, element, region))
            self._added.append(placed[-1])

    def _new_region(self, box: Box, placed: list[PlacedLine]) -> Element:
        """A region for a line outside all of the engine's, whose geometry is never changed."""
        for region, outer in self._new_regions.items():
            if box.y1 > outer.y0 and continues(box, outer):
                self._new_regions[region] = union([outer, box]) or outer
                self._editor.resize_region(region, self._new_regions[region])
                return region
        region = self._editor.add_region(box, nearest_line(box, placed))
        self._new_regions[region] = box
        return region


def read_document(path: Path) -> Document:
    """Read a PAGE, ALTO or hOCR file in order to correct it."""
    return Document(open_reader(path))


def editor_for(reader: Reader) -> Editor:
    if isinstance(reader, PageXmlReader):
        return PageXmlEditor(reader)
    if isinstance(reader, AltoReader):
        return AltoEditor(reader)
    assert isinstance(reader, HocrReader)
    return HocrEditor(reader)


def _extent(line: Line) -> Box:
    box = bounds(line.outline) or union(word.box for word in line.words)
    if box is None:
        raise ValueError(f"the added line {line.text!r} has neither an outline nor word boxes")
    return box

"""Writing corrections into the tree of an ALTO file."""

from bisect import bisect_right
from collections.abc import Sequence
from copy import deepcopy
from itertools import accumulate

from greekglyph.document.geometry import bounds, corners, union
from greekglyph.document.page import Box, Line, Point, Word
from greekglyph.formats.alto import hyphenation, provenance
from greekglyph.formats.alto.reader import (
    CONFIRMED,
    ENGINES_READING,
    MAX_VARIANT,
    AltoReader,
    alternatives,
    box_of,
    engines_readings,
)
from greekglyph.formats.elements.glyph_slots import OldGlyph, deal_glyphs, fill_glyph_slots
from greekglyph.formats.elements.marks import first_reading, names_of
from greekglyph.formats.elements.placement import Neighbour
from greekglyph.formats.elements.segments import BoundLine
from greekglyph.formats.elements.slots import Revision, Slot
from greekglyph.formats.markup import tree
from greekglyph.formats.markup.numbers import format_confidence, format_points, whole
from greekglyph.formats.markup.tree import Element, Ids, local_name
from greekglyph.formats.unicode_form import reform
from greekglyph.text.conventions import to_form
from greekglyph.text.hyphenation import HYPHENS

_INHERITED = ("STYLEREFS", "STYLE", "LANG")
_MARGINS = ("TopMargin", "LeftMargin", "RightMargin", "BottomMargin")


class AltoEditor:
    def __init__(self, reader: AltoReader) -> None:
        self._reader = reader
        self._root = reader.markup.root
        self._has_glyphs = self._has("{*}Glyph")
        self._has_sps = self._has("{*}SP")
        self._has_hyps = self._has("{*}HYP")
        self._has_order = self._root.find("{*}ReadingOrder") is not None
        self._touched: set[Element] = set()
        self._old: list[Element] = []
        self._has_halves = self._root.find(".//{*}String[@SUBS_TYPE]") is not None

    def _has(self, tag: str) -> bool:
        return next(self._root.iter(tag), None) is not None

    def needs_segments(self, bound: BoundLine) -> bool:
        return True

    def record_step(self, description: str) -> None:
        provenance.record_step(self._root, self._reader.ids, description)

    def set_form(self, form: str) -> None:
        for string in list(self._root.iter("{*}String", "{*}HYP")):
            old = string.get("CONTENT", "")
            for name in ("CONTENT", "SUBS_CONTENT"):
                if text := string.get(name):
                    string.set(name, to_form(text, form))
            if len(old) != len(string.get("CONTENT", "")):
                string.attrib.pop("CC", "")
            _set_glyphs_form(self._reader.ids, string.findall("{*}Glyph"), form)
        for alternative in self._root.iter("{*}ALTERNATIVE"):
            alternative.text = alternative.text and to_form(alternative.text, form)
        for variant in self._root.iter("{*}Variant"):
            if 0 < len(text := to_form(variant.get("CONTENT", ""), form)) <= MAX_VARIANT:
                variant.set("CONTENT", text)

    def set_image_name(self, name: str) -> None:
        element = self._root
        for part in ("Description", "sourceImageInformation", "fileName"):
            element = tree.find_or_add(element, part)
        element.text = name

    def revise(self, revision: Revision) -> None:
        line = revision.bound.element
        if not revision.slots:
            # A TextLine must have a String, so one stays, empty, with the engine's reading.
            kept, *dropped = revision.dropped
            blank = Slot(kept, "", previous=first_reading(revision.bound.line))
            revision = Revision(revision.bound, "", revision.confidence, [blank], dropped)
            hyphenation.unlink(kept.element)
        old = revision.old_elements()
        if self._has_order:
            self._old += [part for element in old for part in element.iter("{*}*")]
        ends = hyphenation.words_of(line)
        dealt = deal_glyphs(revision)
        strings: list[Element] = []
        for slot in revision.slots:
            content = slot.text
            if slot is revision.slots[-1]:
                content = self._end_line(line, slot, ends[-1] if ends else None)
            like = strings[-1] if strings else None
            strings.append(self._write_string(slot, content, line, like, dealt[slot]))
        tree.arrange(line, old, revision.with_spaces(strings, self._space), after=("Shape",))
        for edge in (0, -1):
            if not ends or ends[edge] is not strings[edge] or not revision.text:
                self._touched.update([strings[edge], *(ends[edge:][:1])])

    def write_marks(self, holder: Element, words: Sequence[Word]) -> None:
        tree.remove_all(alternatives(holder, CONFIRMED))
        strings = hyphenation.words_of(holder)
        ends = list(accumulate(len("".join(each.get("CONTENT", "").split())) for each in strings))
        start = 0
        for word, name in zip(words, names_of(words), strict=True):
            if word.confirmed:
                string = strings[min(bisect_right(ends, start), len(strings) - 1)]
                mark = tree.insert(string, "ALTERNATIVE", ("Shape", "ALTERNATIVE"))
                mark.set("PURPOSE", f"{CONFIRMED}{name.occurrence}")
                mark.text = word.text
            start += len(word.text)

    def _end_line(self, line: Element, slot: Slot, old_last: Element | None) -> str:
        """Give a line-end hyphen to the HYP, if the file has such; return the String's content."""
        has_hyp = line.find("{*}HYP") is not None
        own = slot.segment.element.get("CONTENT", "") if slot.segment else ""
        if slot.segment and slot.segment.element is old_last and not slot.is_changed:
            return own
        stem, hyphen = hyphenation.split_hyphen(slot.text)
        spelt_out = own.endswith(HYPHENS)  # some files have the hyphen in the String, or in both
        if not has_hyp and (spelt_out or not self._has_hyps):
            return slot.text
        slot.box = hyphenation.write_hyp(line, hyphen, slot)
        return slot.text if spelt_out or stem.endswith(HYPHENS) else stem

    def _write_string(
        self, slot: Slot, content: str, line: Element, like: Element | None, old: list[OldGlyph]
    ) -> Element:
        string = slot.segment.element if slot.segment else self._make(line, "String")
        if slot.segment is None and like is not None:
            string.attrib.update({name: value for name in _INHERITED if (value := like.get(name))})
        if slot.box:
            set_box(string, slot.box)
        before = string.get("CONTENT", "")
        if content == before and not slot.is_changed:
            return string
        self._touched.add(string)
        string.set("CONTENT", content)
        string.attrib.pop("CC", "")
        _set_confidence(string, "WC", slot.confidence if content else None)
        hyphenation.respell_half(string, before, content)
        if slot.previous.strip() and len(string):
            tree.remove_all(engines_readings(string))
        if slot.previous.strip() and slot.previous != slot.text:
            alternative = tree.insert(string, "ALTERNATIVE", ("Shape",), PURPOSE=ENGINES_READING)
            # Like the String's content, it leaves its hyphen to the HYP.
            stem = hyphenation.split_hyphen(slot.previous)[0]
            alternative.text = stem if content != slot.text and stem != content else slot.previous
        if self._has_glyphs and (string.find("{*}Glyph") is not None or not before.strip()):
            self._write_glyphs(slot, string, content, old)
        return string

    def _write_glyphs(self, slot: Slot, string: Element, content: str, old: list[OldGlyph]) -> None:
        glyphs = []
        # A Glyph holds one code point, so a letter such as ᾱ́ takes several.
        for each in fill_glyph_slots(slot, content, old, marks_apart=True):
            glyph = self._make(string, "Glyph") if each.element is None else each.element
            if each.box:
                set_box(glyph, each.box)
            if each.is_changed:
                _replace_glyph(glyph, each.text, each.confidence)
            glyphs.append(glyph)
        tree.arrange(string, string.findall("{*}Glyph"), glyphs, after=("Shape", "ALTERNATIVE"))

    def _space(self, gap: list[Element], box: Box) -> list[Element]:
        if not gap and self._reader.marks_spaces:
            name, content = ("SP", {}) if self._has_sps else ("String", {"CONTENT": " "})
            gap = [tree.make(self._root, name, **content)]
        if len(gap) == 1:
            # An SP had no HEIGHT before ALTO 2.1.
            set_box(gap[0], box, with_height=not self._has_sps or "HEIGHT" in gap[0].attrib)
        return gap

    def _make(self, parent: Element, name: str) -> Element:
        kind = name.removeprefix("Text").lower()
        return tree.make(parent, name, ID=self._reader.ids.fresh(kind))

    def add_line(self, line: Line, region: Element, neighbour: Neighbour | None) -> Element:
        element = tree.make(region, "TextLine", ID=line.id)
        set_box(element, bounds(line.outline) or Box(0, 0, 0, 0))
        # The file's other lines show what its version allows.
        model = next((bound.element for bound in self._reader.lines), element)
        set_baseline(element, line.baseline, like=model)
        if model.find("{*}Shape") is not None:
            shape = tree.append(element, "Shape")
            tree.append(shape, "Polygon", POINTS=format_points(line.outline, " "))
        if neighbour is None:
            tree.place(region, element, after=("Shape", "TextLine"))
        else:
            tree.insert_beside(neighbour.line.element, element, neighbour.before)
            self._enter_in_order(element, [neighbour.line.element], neighbour.before)
        return element

    def add_region(self, box: Box, neighbour: Neighbour | None) -> Element:
        page = self._reader.element
        block = self._make(page, "TextBlock")
        set_box(block, box)
        if neighbour is None:
            space = page.find("{*}PrintSpace")
            if space is None:
                space = tree.insert(page, "PrintSpace", _MARGINS)
                set_box(space, Box(0, 0, *(self._reader.page.size or (box.x1, box.y1))))
            tree.place(space, block, {local_name(each) for each in space})
            return block
        near = neighbour.line.region
        lineage = [near, *near.iterancestors("{*}ComposedBlock")]
        tree.insert_beside(lineage[-1], block, neighbour.before)
        self._enter_in_order(block, [*lineage, neighbour.line.element], neighbour.before)
        if not neighbour.before:
            source = near
        else:
            blocks = page.iterfind(".//{*}TextBlock[@IDNEXT]")
            source = next((each for each in blocks if each.get("IDNEXT") == near.get("ID")), block)
        if source is not block and (following := source.get("IDNEXT")):
            block.set("IDNEXT", following)
            source.set("IDNEXT", block.get("ID", ""))
        return block

    def _enter_in_order(self, element: Element, near: list[Element], before: bool) -> None:
        names = {each.get("ID") for each in near}
        for reference in self._root.findall("{*}ReadingOrder//{*}ElementRef"):
            if reference.get("REF") in names:
                entry = self._make(reference, "ElementRef")
                entry.set("REF", element.get("ID", ""))
                tree.insert_beside(reference, entry, before)

    def resize_region(self, region: Element, box: Box) -> None:
        set_box(region, box)

    def rearranged(
        self, regions: Sequence[Element], lines: Sequence[Element], gone: Sequence[Element]
    ) -> None:
        self._touched.update(string for line in lines for string in hyphenation.words_of(line))
        self._old += gone

    def finish(self) -> None:
        if self._has_halves and self._touched:
            hyphenation.relink(self._reader.lines_in_order(), self._touched)
        self._drop_broken_references()
        self._touched, self._old = set(), []

    def _drop_broken_references(self) -> None:
        for order in self._root.findall("{*}ReadingOrder"):
            gone = {each.get("ID") for each in self._old if self._root not in each.iterancestors()}
            for reference in list(order.iter("{*}ElementRef")):
                names = reference.get("REF", "").split()
                if gone.isdisjoint(names):
                    continue
                if kept := [name for name in names if name not in gone]:
                    reference.set("REF", " ".join(kept))
                else:  # neither a group nor the ReadingOrder itself may be empty
                    tree.remove_with_emptied(reference, self._root)


def set_box(element: Element, box: Box, with_height: bool = True) -> None:
    x0, y0, x1, y1 = map(whole, box)
    element.attrib.update({"HPOS": str(x0), "VPOS": str(y0), "WIDTH": str(x1 - x0)})
    if with_height:
        element.set("HEIGHT", str(y1 - y0))
    for shape in element.findall("{*}Shape"):
        if (polygon := shape.find("{*}Polygon")) is None:
            tree.remove(shape)
        else:
            polygon.set("POINTS", format_points(corners(box), " "))


def set_baseline(line: Element, points: Sequence[Point], like: Element) -> None:
    """As points or as one height, whichever the line `like` has; if it has neither, not at all."""
    if points and (model := like.get("BASELINE", "").strip()):
        height = sum(y for _, y in points) / len(points)
        is_points = " " in model or "," in model
        line.set("BASELINE", format_points(points, " ") if is_points else str(whole(height)))


def spell_glyph(glyph: Element, text: str, ids: Ids) -> None:
    """A Glyph holds one code point, so further ones get Glyphs of their own, with the same box."""
    glyph.set("CONTENT", text[0])
    for point in reversed(text[1:]):
        extra = deepcopy(glyph)
        tree.remove_all(extra.findall("{*}Variant"))
        extra.attrib.update({"ID": ids.fresh("glyph"), "CONTENT": point})
        tree.insert_after(glyph, extra)


def _set_confidence(element: Element, name: str, confidence: float | None) -> None:
    if confidence is None:
        element.attrib.pop(name, "")
    else:
        element.set(name, format_confidence(confidence))


def _replace_glyph(glyph: Element, text: str, confidence: float | None) -> None:
    tree.remove_all(each for each in glyph.findall("{*}Variant") if each.get("CONTENT") == text)
    if (old := glyph.get("CONTENT", "")) and old != text and len(old) == 1:
        variant = tree.insert(glyph, "Variant", after=("Shape",), CONTENT=old)
        if certainty := glyph.get("GC"):
            variant.set("VC", certainty)
    glyph.set("CONTENT", text)
    _set_confidence(glyph, "GC", confidence)


def _set_glyphs_form(ids: Ids, glyphs: list[Element], form: str) -> None:
    texts = [glyph.get("CONTENT", "") for glyph in glyphs]
    letter = None
    for glyph, old, new in zip(glyphs, texts, reform(texts, form), strict=True):
        if not new and old and letter is not None:
            if (box := union(map(box_of, (letter, glyph)))) and box != box_of(letter):
                set_box(letter, box)
            tree.remove(glyph)
            continue
        letter = glyph
        if new != old:
            spell_glyph(glyph, new, ids)

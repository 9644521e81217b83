"""Bringing a file's tree into line with a list of its lines and their regions."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from greekglyph.document.geometry import bounds, corners, union
from greekglyph.document.page import Box, Line
from greekglyph.formats.alto.layout import AltoLayout
from greekglyph.formats.alto.reader import AltoReader
from greekglyph.formats.detection import open_reader
from greekglyph.formats.editing import editor_for
from greekglyph.formats.elements.layout import Entry, Layout, regions_of
from greekglyph.formats.elements.reader import Reader
from greekglyph.formats.hocr.layout import HocrLayout
from greekglyph.formats.hocr.reader import HocrReader
from greekglyph.formats.markup import tree
from greekglyph.formats.markup.tree import Element
from greekglyph.formats.page.layout import PageXmlLayout
from greekglyph.formats.page.reader import PageXmlReader

_AFTER_LINES = {"TextEquiv", "TextStyle"}
"""What PAGE puts behind the lines of a region."""
_IMPOSSIBLE = "this file's structure does not allow that change"


class Arrangement:
    """`lines` starts as the file has them. Change it, and then `write` it into the tree."""

    def __init__(self, reader: Reader) -> None:
        self._reader, self.layout = reader, _layout_for(reader)
        self._before = [Entry(each.line, each.element, each.region) for each in reader.lines]
        self._elements = list(reader.markup.root.iter("{*}*"))
        self.lines = list(self._before)

    def reread(self) -> Reader:
        """A reader of the same tree as it is now, which may have gained our marks."""
        return type(self._reader)(replace(self._reader.markup, is_ours=True, has_notes=True))

    def write(self, keeps_empty_regions: bool = False) -> None:
        changed = [
            region
            for region in regions_of([*self._before, *self.lines])
            if _within(region, self._before) != _within(region, self.lines)
        ]
        for region in changed:
            elements = [each.element for each in _within(region, self.lines)]
            tree.arrange(region, (), elements, set(map(tree.local_name, region)) - _AFTER_LINES)
        for region in changed:
            if region is self._reader.element:
                continue
            if _within(region, self.lines):
                self._fit(region)
            elif not keeps_empty_regions and not any(self._parts(region)):
                tree.remove(self.layout.wrapping(region))
        self.layout.write_order(self.lines)
        self._update_texts(changed)

    def to_bytes(self) -> bytes:
        """The file, once it has been read back and found to say what `lines` says."""
        markup = self._reader.markup
        content = markup.to_bytes()
        found = [line for line in open_reader(markup.path, content).page.lines if line.words]
        wanted = [each.line for each in self.lines if each.line.words]
        if [line.text for line in found] != [line.text for line in wanted]:
            raise ValueError(_IMPOSSIBLE)
        # Other tools mark whole lines or regions as proofread, and a mark covers what moves in.
        if list(map(_confirmed, found)) != list(map(_confirmed, wanted)):
            raise ValueError("that would pass off open words as proofread, so confirm them first")
        return content

    def _update_texts(self, changed: Sequence[Element]) -> None:
        """Marks, regions' own texts, split words, and references to what has gone."""
        reader = self.reread()
        if [each.element for each in reader.lines] != [each.element for each in self.lines]:
            raise ValueError(_IMPOSSIBLE)
        editor, root = editor_for(reader), reader.markup.root
        for found, wanted in zip(reader.lines, self.lines, strict=True):
            if _confirmed(found.line) != _confirmed(wanted.line):
                editor.write_marks(found.element, wanted.line.words)
        old_pairs = list(pairwise([None, *self._before, None]))
        new_pairs = (pair for pair in pairwise([None, *self.lines, None]) if pair not in old_pairs)
        gone = [each for each in self._elements if root not in (each, *each.iterancestors())]
        editor.rearranged(changed, [e.element for pair in new_pairs for e in pair if e], gone)
        editor.finish()

    def _parts(self, region: Element) -> list[Box | None]:
        """The boxes of what it holds: lines, and maybe other regions."""
        return [self._reader.box(child) for child in region.iterchildren("{*}*")]

    def _fit(self, region: Element) -> None:
        """Give a region the box of its lines, unless it has only gained some that it covers."""
        now, before = (
            union(bounds(each.line.outline) for each in _within(region, lines))
            for lines in (self.lines, self._before)
        )
        old, box = self._reader.box(region), union([now, *self._parts(region)])
        has_shrunk = before is None or union([before, now]) != now
        if old is None or (not has_shrunk and union([old, box]) == old):
            return
        # What stands for the region alone gets its box, and what holds more can only grow.
        wrapping, is_own = self.layout.wrapping(region), True
        for element in (region, *region.iterancestors()):
            if element is self._reader.element:
                break
            outer = self._reader.box(element)
            fitted = box if is_own else union([outer, box])
            if outer and fitted and fitted != outer:
                self.layout.set_outline(element, corners(fitted))
            is_own &= element is not wrapping


def _layout_for(reader: Reader) -> Layout:
    if isinstance(reader, PageXmlReader):
        return PageXmlLayout(reader)
    if isinstance(reader, AltoReader):
        return AltoLayout(reader)
    assert isinstance(reader, HocrReader)
    return HocrLayout(reader)


def _within(region: Element, lines: Sequence[Entry]) -> list[Entry]:
    return [each for each in lines if each.region is region]


def _confirmed(line: Line) -> list[bool]:
    return [word.confirmed for word in line.words]

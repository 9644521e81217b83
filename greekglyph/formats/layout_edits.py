"""A proofreader's changes to the layout, made in the file's own tree so that all else stays.

Each change says how the page is to read afterwards, as a list of lines with their regions. The
tree is then brought into line with that list, and read back. If it reads otherwise, as it may in a
dialect that nobody has met yet, the change is refused.
"""

from collections.abc import Sequence
from copy import deepcopy
from dataclasses import replace

from greekglyph.document.geometry import bounds, corners
from greekglyph.document.line_parts import LEFT, RIGHT, is_left_of, joined, part
from greekglyph.document.page import Edit, Line
from greekglyph.formats.editing import Document
from greekglyph.formats.elements.cited_numbers import format_numbers
from greekglyph.formats.elements.layout import Entry, regions_of
from greekglyph.formats.elements.marks import first_reading
from greekglyph.formats.elements.placement import PlacedLine, nearest_line
from greekglyph.formats.elements.reader import Reader
from greekglyph.formats.elements.segments import BoundLine
from greekglyph.formats.hocr.reader import HocrReader
from greekglyph.formats.markup import tree
from greekglyph.formats.markup.tree import Element
from greekglyph.formats.rearranging import Arrangement


class LayoutEdit:
    """One change to a page's tree. Lines and regions go by their places in the reading order.

    A change that does not fit raises ValueError, there and then or in `to_bytes`.
    """

    def __init__(self, reader: Reader) -> None:
        self._reader, self._arrangement = reader, Arrangement(reader)
        self._layout, self._lines = self._arrangement.layout, self._arrangement.lines

    def to_bytes(self) -> bytes:
        return self._arrangement.to_bytes()

    def set_type(self, region: int, kind: str) -> None:
        self._layout.set_type(self._region(region), kind)

    def number_line(self, line: int, number: str) -> None:
        """Choose the number of a verse or a line. An empty one says that it is not counted."""
        self._set_numbers(line, chosen_line=number)

    def number_page(self, line: int, number: str) -> None:
        """Choose the number of the page that has this line."""
        self._set_numbers(line, chosen_page=number)

    def count_line(self, line: int) -> None:
        """Withdraw the choice of its number."""
        self._set_numbers(line, chosen_line=None)

    def count_page(self, line: int) -> None:
        self._set_numbers(line, chosen_page=None)

    def _set_numbers(self, line: int, **chosen: str | None) -> None:
        bound = self._bound(line)
        numbers = bound.line.numbers._replace(**chosen)
        self._layout.set_numbers(bound.element, format_numbers(numbers))

    def move_region(self, region: int, place: int) -> None:
        moved, neighbour = self._movable(region), self._movable(place)
        if moved is neighbour or moved in neighbour.iterancestors():
            raise ValueError("a region cannot be moved past one that it holds")
        regions = regions_of(self._lines)
        regions.insert(place, regions.pop(region))
        self._layout.move_region(moved, neighbour, before=place < region)
        self._lines.sort(key=lambda each: regions.index(each.region))
        self._arrangement.write()

    def join_regions(self, region: int, other: int) -> None:
        """The lines of `other` join those of `region`, which keeps its type and its place."""
        host, guest = self._movable(region), self._movable(other)
        if host is guest:
            raise ValueError("a region cannot be joined with itself")
        own, moved = (self._numbers(each) for each in (host, guest))
        self._put(moved, host, own[0] if other < region else own[-1] + 1)
        self._arrangement.write()

    def split_region(self, line: int) -> None:
        """The line begins a new region of the same type."""
        own = self._numbers(self._bound(line).region)
        if line == own[0]:
            raise ValueError("that line begins its region already")
        self._part_off(own[own.index(line) :])

    def detach_line(self, line: int) -> None:
        """It becomes a region by itself, after the one that it leaves."""
        if self._numbers(self._bound(line).region) == [line]:
            raise ValueError("that line is a region by itself already")
        self._part_off([line])

    def _part_off(self, numbers: Sequence[int]) -> None:
        region = self._lines[numbers[0]].region
        if region is self._reader.element or tree.local_name(region) == "TableCell":
            raise ValueError("only a region of text can be split")
        outer = self._layout.wrapping(region)
        copies = self._copy(outer)
        held = {each.element for each in self._lines}
        tree.remove_all(copies[child] for child in region if not held.isdisjoint(child.iter()))
        self._layout.add_region(outer, copies[outer])
        self._put(numbers, copies[region], self._numbers(region)[-1] + 1)
        self._arrangement.write()

    def move_line(self, line: int, place: int) -> None:
        """To the place of another line of its region."""
        region = self._bound(line).region
        if self._bound(place).region is not region:
            raise ValueError("a line keeps to its region when it is moved up or down")
        self._put([line], region, place + (place > line))
        self._arrangement.write()

    def transfer_line(self, line: int, region: int) -> None:
        """To another region, among whose lines it goes by its place on the page."""
        bound, target = self._bound(line), self._movable(region)
        if target is bound.region:
            raise ValueError("the line is in that region already")
        own = {self._lines[at].element: at for at in self._numbers(target)}
        placed = [
            PlacedLine(box, each.element, target)
            for each in self._lines
            if each.element in own and (box := bounds(each.line.outline))
        ]
        near = (box := bounds(bound.line.outline)) and nearest_line(box, placed)
        place = own[near.line.element] + (not near.before) if near else max(own.values()) + 1
        self._put([line], target, place)
        self._arrangement.write()

    def join_lines(self, line: int, other: int) -> None:
        """The joined line takes the place of `line`. Side by side, the left one is read first."""
        if line == other:
            raise ValueError("a line cannot be joined with itself")
        first, second = (self._bound(at) for at in sorted((line, other)))
        if is_left_of(second.line, first.line):
            first, second = second, first
        whole = joined(first.line, second.line)
        self._layout.append_line(first, second)
        tree.remove(second.element)
        self._reshape(first.element, whole)
        self._lines[line] = Entry(whole, first.element, self._lines[line].region)
        del self._lines[other]
        self._arrangement.write()

    def split_line(self, line: int, word: int, cut: float) -> None:
        """The word begins a new line, and the outline is parted at x = `cut`.

        The line is copied and each copy loses the other's words, as by a correction, since that
        deals with every way in which a file may hold them.
        """
        bound = self._bound(line)
        words = bound.line.words
        if not 0 < word < len(words):
            raise ValueError("a line is split before any of its words but the first")
        leaving = [each for run in bound.runs if run.start >= word for each in run.segments]
        copies = self._copy(bound.element, [each.element for each in leaving])
        twin = copies[bound.element]
        self._layout.set_numbers(twin, "")
        tree.insert_after(bound.element, twin)
        self._lines.insert(line + 1, Entry(bound.line, twin, bound.region))
        self._layout.write_order(self._lines)
        edits = [Edit(line, word, len(words), (), 1.0), Edit(line + 1, 0, word, (), 1.0)]
        Document(self._arrangement.reread()).apply(edits)

        halves = (line, LEFT, range(word)), (line + 1, RIGHT, range(word, len(words)))
        for at, side, own in halves:
            self._lines[at] = self._lines[at]._replace(line=part(bound.line, own, cut, side))
            self._reshape(self._lines[at].element, self._lines[at].line)
            # An element that held words from both sides of the cut is now in both lines.
            for start, stop, segments in bound.runs:
                if start < word < stop and len(segments) == 1:
                    element, box = segments[0].element, segments[0].box
                    held = range(max(start, own.start), min(stop, own.stop))
                    piece = part(replace(bound.line, outline=corners(box)), held, cut, side)
                    self._reshape(copies[element] if side == RIGHT else element, piece)
        self._arrangement.write()

    def remove_line(self, line: int) -> None:
        """Its region stays, so that a line that is added there finds it."""
        if not 0 <= line < len(self._lines):
            raise ValueError(f"the page has no line {line + 1}")
        entry = self._lines.pop(line)
        if entry.element is entry.region:
            Document(self._reader).apply([Edit(line, 0, len(entry.line.words), (), 1.0)])
            return
        tree.remove(entry.element)
        # In hOCR a head or a caption with no lines would itself be read as a line.
        self._arrangement.write(keeps_empty_regions=not isinstance(self._reader, HocrReader))

    def restore_line(self, earlier: Reader, line: int) -> bool:
        """Put a line of an earlier state of the file back, whole, beside the nearest line of its
        region that is still there. False if there is none, and then nothing changes."""
        bound = earlier.lines[line]
        places = {(each.line.id, each.line.outline): at for at, each in enumerate(self._lines)}
        neighbours = [
            (abs(at - line), place + (at < line), self._lines[place].region)
            for at, each in enumerate(earlier.lines)
            if each.region is bound.region and at != line and each.element is not each.region
            if (place := places.get((each.line.id, each.line.outline))) is not None
        ]
        if not neighbours:
            return False
        _, place, region = min(neighbours, key=lambda neighbour: neighbour[:2])
        element, name = deepcopy(bound.element), self._layout.id_name
        element.tail = None
        for each in element.iter("{*}*"):
            if old := each.get(name):
                each.set(name, self._reader.ids.claim(old, "line"))
        self._lines.insert(place, Entry(bound.line, element, region))
        self._arrangement.write()
        return True

    def _region(self, number: int) -> Element:
        regions = regions_of(self._lines)
        if not 0 <= number < len(regions):
            raise ValueError(f"the page has no region {number + 1}")
        return regions[number]

    def _movable(self, number: int) -> Element:
        if self._reader.element not in (region := self._region(number)).iterancestors():
            raise ValueError("only the regions on a file's first page can be rearranged")
        return region

    def _bound(self, number: int) -> BoundLine:
        if not 0 <= number < len(self._reader.lines):
            raise ValueError(f"the page has no line {number + 1}")
        bound = self._reader.lines[number]
        if bound.element is bound.region:
            raise ValueError("this region holds its text itself, and has no lines to rearrange")
        if self._reader.element not in bound.element.iterancestors():
            raise ValueError("only the lines on a file's first page can be rearranged")
        return bound

    def _numbers(self, region: Element) -> list[int]:
        """Those of the region's lines."""
        numbers = [at for at, each in enumerate(self._lines) if each.region is region]
        self._bound(numbers[0])
        return numbers

    def _put(self, numbers: Sequence[int], region: Element, place: int) -> None:
        """Move lines into a region, before the line that now has the number `place`."""
        moved = [self._lines[at]._replace(region=region) for at in numbers]
        staying = [(at, each) for at, each in enumerate(self._lines) if at not in numbers]
        self._lines[:] = [each for at, each in staying if at < place]
        self._lines += [*moved, *(each for at, each in staying if at >= place)]

    def _copy(self, element: Element, heirs: Sequence[Element] = ()) -> dict[Element, Element]:
        """The copy of each part of an element. Copies get new ids, but within `heirs` they take
        over the old ones, and with them whatever refers to those."""
        copies = dict(zip(element.iter(), deepcopy(element).iter(), strict=True))
        renamed = {each for heir in heirs for each in heir.iter()}
        name = self._layout.id_name
        for original in element.iter("{*}*"):
            if original.get(name):
                kind = tree.local_name(original).removeprefix("Text").lower()
                changed = original if original in renamed else copies[original]
                changed.set(name, self._reader.ids.fresh(kind))
        return copies

    def _reshape(self, element: Element, line: Line) -> None:
        if len(line.outline) > 2:
            self._layout.set_outline(element, line.outline)
        self._layout.set_baseline(element, line.baseline)
        self._layout.set_earlier(element, first_reading(line))

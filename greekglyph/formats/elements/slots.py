"""Which element is to hold which text once a line is corrected, in any format."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from greekglyph.document.edited_words import EditedLine, EditedWord
from greekglyph.document.geometry import bounds, overlap_across, share_across, union
from greekglyph.document.page import Box, Glyph
from greekglyph.formats.elements.segments import BoundLine, Run, Segment, clings, least_confidence
from greekglyph.formats.markup.tree import Element
from greekglyph.text.offsets import respace, share_out

_LEAST_COVER = 0.5  # share of the new text's width that an old box must cover to be kept


@dataclass(slots=True, eq=False)
class Slot:
    """A word element of the corrected line; `segment` is None if it has yet to be made."""

    segment: Segment | None
    text: str
    box: Box | None = None  # only where geometry is to be written
    confidence: float | None = None
    glyphs: tuple[Glyph, ...] = ()
    previous: str = ""  # the engine's reading
    glued: bool = False  # no space comes before it

    @property
    def is_changed(self) -> bool:
        return self.segment is None or self.text != self.segment.text

    @property
    def extent(self) -> Box | None:
        return self.box or (self.segment.box if self.segment else None)


@dataclass(frozen=True, slots=True)
class Revision:
    """A corrected line. It has no slots if its text stands on the line alone."""

    bound: BoundLine
    text: str
    confidence: float
    slots: Sequence[Slot] = ()
    dropped: Sequence[Segment] = ()

    def old_elements(self) -> list[Element]:
        segments = (*filter(None, (slot.segment for slot in self.slots)), *self.dropped)
        return [element for segment in segments for element in (segment.element, *segment.gap)]

    def with_spaces(
        self, elements: Sequence[Element], space: Callable[[list[Element], Box], list[Element]]
    ) -> list[Element]:
        """The slots' `elements` with the elements for the spaces between them.

        Where the neighbours of a space have changed, `space` is given its old elements, if any,
        and its new box, and returns the elements to use.
        """
        following = dict(pairwise([*self.bound.segments, None]))
        row: list[Element] = []
        for element, (slot, after) in zip(elements, pairwise([*self.slots, None]), strict=True):
            assert slot is not None
            row.append(element)
            gap = slot.segment.gap if slot.segment else []
            was_before = following.get(slot.segment)
            if after is None:
                row += gap if was_before is None else []
            elif after.glued:
                continue
            elif gap and was_before is after.segment and not slot.box and not after.box:
                row += gap
            else:
                row += space(gap, _between(slot.extent, after.extent))
        return row


def _between(left: Box | None, right: Box | None) -> Box:
    left = left or right or Box(0, 0, 0, 0)
    right = right or left
    return Box(min(left.x1, right.x0), left.y0, right.x0, left.y1)


def misses(old: Box | None, new: Box | None) -> bool:
    """Whether the box `old` is plainly wrong for text that lies in `new`."""
    if new is None or old is None:
        return new is not None
    covered = overlap_across(old, new) >= _LEAST_COVER * (new.x1 - new.x0)
    is_level = new.y0 <= (old.y0 + old.y1) / 2 <= new.y1 or new.y1 <= new.y0
    return not covered or not is_level


def fill_slots(
    bound: BoundLine, edited: EditedLine, whole_lines: bool
) -> tuple[list[Slot], list[Segment]]:
    """The slots of the corrected line, and the segments that have no place in it.

    `whole_lines` says that this file keeps each line's text in a single segment.
    """
    one_holder = whole_lines and len(bound.segments) <= 1
    count = len(edited.words)
    if count == 0:
        slots = _fill_blank_line(bound, edited.inserted.get(0, []), one_holder)
    else:
        slots = []
        for run in bound.runs:
            before = edited.inserted.get(run.start, [])
            within = edited.between(run.start, run.stop)
            after = edited.inserted.get(count, []) if run.stop == count else []
            if run.segments and (one_holder or run.stop - run.start > 1):
                slots += _fill_run(run, [*before, *within, *after], roomy=True)
            else:
                filled = _fill_run(run, within) if run.segments else map(_new_slot, within)
                slots += [*map(_new_slot, before), *filled, *map(_new_slot, after)]
    if any(slot.segment is None and slot.box is None for slot in slots):
        _guess_missing_boxes(slots, bounds(bound.line.outline))
    used = {slot.segment for slot in slots}
    held = {segment for run in bound.runs for segment in run.segments}
    unused = [segment for segment in bound.segments if segment not in used]
    # A segment that never had text is no part of the line's reading, and stays where it is.
    return slots, [each for each in unused if each.text.strip() or each in held or count == 0]


def _new_slot(each: EditedWord) -> Slot:
    word = each.word
    return Slot(None, word.text, word.box, word.confidence, word.glyphs, each.previous)


def _fill_blank_line(bound: BoundLine, words: list[EditedWord], one_holder: bool) -> list[Slot]:
    slots = [_new_slot(each) for each in words]
    if one_holder:
        text = " ".join(slot.text for slot in slots)
        glyphs = tuple(glyph for slot in slots for glyph in slot.glyphs)
        confidence = least_confidence([slot.confidence for slot in slots])
        slots = [Slot(None, text, bounds(bound.line.outline), confidence, glyphs)]
    for slot, segment in zip(slots, bound.segments, strict=False):
        slot.segment = segment
        if len(slots) == len(bound.segments) and not misses(segment.box, slot.box):
            slot.box = None
    return slots


def _fill_run(run: Run, edited: list[EditedWord], roomy: bool = False) -> list[Slot]:
    """Share words out among a run's segments. A `roomy` run keeps its boxes whatever it holds."""
    if not edited:
        return []
    if len(edited) == len(run.segments) == 1 and not edited[0].is_new:
        (segment,), word = run.segments, edited[0].word
        if word.text == segment.text:
            return [
                Slot(segment, word.text, None, word.confidence, word.glyphs, segment.first_reading)
            ]
    words = [each.word for each in edited]
    texts = [word.text for word in words]
    old = [segment.text for segment in run.segments]
    is_new = roomy or edited[0].is_new
    slots = _cut(respace("".join(old), texts), run.segments, keep_cuts=not is_new)
    for slot in slots:
        assert slot.segment is not None
        slot.confidence = least_confidence([word.confidence for word in words])
        slot.glyphs = tuple(glyph for word in words for glyph in word.glyphs)
        slot.previous = slot.segment.first_reading
    if is_new and not roomy and len(slots) == 1:
        (slot,), (each,) = slots, edited
        slot.previous = each.previous
        if each.recut or len(old) > 1 or misses(slot.extent, each.word.box):
            slot.box = each.word.box or slot.box
    return slots


def _cut(text: str, segments: Sequence[Segment], keep_cuts: bool) -> list[Slot]:
    """A word stays cut in two only at punctuation: few formats can show any other join."""
    if len(segments) == 1:
        return [Slot(segments[0], text)]
    slots: list[Slot] = []
    spaced = True
    for segment, piece in zip(segments, share_out(text, [s.text for s in segments]), strict=True):
        glued = not spaced and not piece[:1].isspace()
        spaced = piece[-1:].isspace() or (spaced and not piece)
        if not (piece := piece.strip()):
            continue
        slots.append(Slot(segment, piece, glued=glued))
        while not keep_cuts and slots[-1].glued and not clings(slots[-2].text, slots[-1].text):
            last = slots.pop()
            slots[-1].text += last.text
            slots[-1].box = union([slots[-1].extent, last.extent])
    return slots


def _guess_missing_boxes(slots: list[Slot], line: Box | None) -> None:
    """A new element must have a box; failing a better one, it gets its share of the line."""
    shares = share_across(line or Box(0, 0, 0, 0), [slot.text for slot in slots])
    for slot, share in zip(slots, shares, strict=True):
        if slot.segment is None and slot.box is None:
            slot.box = share

"""Which element is to hold which glyph once a word is corrected, in any format."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from rapidfuzz.distance import Levenshtein

from greekglyph.document.geometry import slice_across, union
from greekglyph.document.page import Box, Glyph
from greekglyph.formats.elements.slots import Revision, Slot, misses
from greekglyph.formats.markup.tree import Element
from greekglyph.text.offsets import is_mark
from greekglyph.text.unicode import graphemes

OldGlyph = tuple[Element, Glyph]


@dataclass(frozen=True, slots=True)
class GlyphSlot:
    """A glyph of the corrected word; `element` is None if it has yet to be made."""

    element: Element | None
    text: str
    box: Box | None = None  # only where geometry is to be written
    confidence: float | None = None
    is_changed: bool = True


def deal_glyphs(revision: Revision) -> dict[Slot, list[OldGlyph]]:
    """The old glyphs that each slot may keep. In a split or merge they go by their position."""
    moved = [slot for slot in revision.slots if slot.box]
    owners = {slot.segment: slot for slot in revision.slots if slot.segment}
    dealt: dict[Slot, list[OldGlyph]] = defaultdict(list)
    for segment in (segment for run in revision.bound.runs for segment in run.segments):
        own = owners.get(segment)
        for element, glyph in zip(segment.glyph_elements, segment.glyphs, strict=True):
            owner = own
            if own is None or (own.box and not _lies_in(glyph.box, own.box)):
                owner = next((slot for slot in moved if _lies_in(glyph.box, slot.box)), own)
            if owner is not None:
                dealt[owner].append((element, glyph))
    return dealt


def fill_glyph_slots(
    slot: Slot, text: str, old: Sequence[OldGlyph], marks_apart: bool
) -> list[GlyphSlot]:
    """Glyphs that spell `text`. With `marks_apart`, each combining mark is a glyph of its own."""
    units = list(text) if marks_apart else graphemes(text)
    edges = [0, *accumulate(map(len, units))]
    unit_at = {edge: index for index, edge in enumerate(edges)}
    new = _new_glyphs(slot, text, edges)
    keeps_spaces = any(glyph.text.isspace() for _, glyph in old)
    slots: list[GlyphSlot] = []
    spare: list[OldGlyph] = []
    done = 0
    for (element, glyph), start in zip(old, _new_offsets(old, text), strict=True):
        if start not in unit_at or (stop := start + len(glyph.text)) not in unit_at:
            spare.append((element, glyph))
            continue
        slots += _reuse(spare, new[done : unit_at[start]], keeps_spaces)
        spare, done = [], unit_at[stop]
        astray = slot.box is not None and not _lies_in(glyph.box, slot.box)
        box = union(each.box for each in new[unit_at[start] : done]) if astray else None
        slots.append(GlyphSlot(element, glyph.text, box, is_changed=False))
    return slots + _reuse(spare, new[done:], keeps_spaces)


def _lies_in(glyph: Box | None, word: Box | None) -> bool:
    return bool(glyph and word and word.x0 <= (glyph.x0 + glyph.x1) / 2 <= word.x1)


def _new_offsets(old: Sequence[OldGlyph], text: str) -> list[int]:
    """Where each old glyph stands unchanged in `text`, or -1."""
    spelt = "".join(glyph.text for _, glyph in old)
    images = [-1] * len(spelt)
    for block in Levenshtein.opcodes(spelt, text).as_matching_blocks():
        images[block.a : block.a + block.size] = range(block.b, block.b + block.size)
    edges = accumulate((len(glyph.text) for _, glyph in old), initial=0)
    offsets = []
    for start, stop in pairwise(edges):
        own = images[start:stop]
        is_intact = bool(own) and own == list(range(own[0], own[0] + len(own)))
        offsets.append(own[0] if is_intact else -1)
    return offsets


def _new_glyphs(slot: Slot, text: str, edges: list[int]) -> list[Glyph]:
    """A glyph for each unit of `text`, placed by the slot's glyphs however those are cut."""
    source_at = [glyph for glyph in slot.glyphs for _ in glyph.text]
    sources: dict[int, Glyph] = {}
    for block in Levenshtein.opcodes(text, "".join(glyph.text for glyph in slot.glyphs)):
        for offset in range(block.src_start, block.src_end):
            if block.tag != "delete":
                sources[offset] = source_at[block.dest_start + offset - block.src_start]
            elif is_mark(text[offset]) and offset - 1 in sources:
                sources[offset] = sources[offset - 1]
    glyphs = []
    for start, stop in pairwise(edges):
        found = [sources[offset] for offset in range(start, stop) if offset in sources]
        box = union(glyph.box for glyph in found)
        box = box or slice_across(slot.extent or Box(0, 0, 0, 0), start, stop, len(text))
        known = [glyph.confidence for glyph in found if glyph.confidence is not None]
        glyphs.append(Glyph(text[start:stop], box, min(known, default=slot.confidence)))
    return glyphs


def _reuse(spare: list[OldGlyph], new: list[Glyph], keeps_spaces: bool) -> list[GlyphSlot]:
    new = [glyph for glyph in new if keeps_spaces or not glyph.text.isspace()]
    slots = []
    for index, glyph in enumerate(new):
        element, old = spare[index] if index < len(spare) else (None, None)
        fits = old is not None and len(spare) == len(new) and not misses(old.box, glyph.box)
        slots.append(GlyphSlot(element, glyph.text, None if fits else glyph.box, glyph.confidence))
    return slots

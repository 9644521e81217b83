"""A judged book in, its text and its notes out, each note tied to its place."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from greekglyph.document.book import BookLine, Paragraph
from greekglyph.document.region_types import role_of
from greekglyph.structure.entries import Entry, entry_in_text, find_entries
from greekglyph.structure.footnotes import Footnote, find_footnotes, take_call
from greekglyph.structure.leaves import Leaf
from greekglyph.structure.note_area import NoteArea
from greekglyph.structure.paragraphs import (
    SENTENCE_END,
    RunningText,
    join_split_verses,
    mark_shares,
)
from greekglyph.structure.places import Places
from greekglyph.structure.regions import Region
from greekglyph.structure.roles import COMMENTARY, FOOTNOTE, MARGIN, NOTES, PARAGRAPH, VERSE
from greekglyph.text.languages import is_mostly_greek


def _speeches(region: Region) -> list[Region]:
    """In prose each speech is a paragraph, even within one region."""
    starts = [at for at, row in enumerate(region) if at and row.speaker and row.role != VERSE]
    return [region[start:stop] for start, stop in pairwise([0, *starts, len(region)])]


class Composer:
    """With `has_furniture`, heads, numbers and marks become paragraphs like the rest."""

    def __init__(self, leaves: Sequence[Leaf], has_furniture: bool) -> None:
        self._leaves, self.text = leaves, RunningText(leaves)
        self._places, self._has_furniture = Places(leaves), has_furniture
        self._last_notes: dict[str, Paragraph] = {}
        self._entries: list[tuple[Paragraph, Entry]] = []

    def add_page(self, page: int, regions: Sequence[Region]) -> None:
        lines: list[BookLine] = []
        for region in (speech for each in regions for speech in _speeches(each)):
            first = region[0]
            is_apart = role_of(first.role) == "furniture" or all(n.is_reference for n in region)
            if first.role in NOTES or (is_apart and not self._has_furniture):
                continue
            self.text.add(page, region, len(lines))
            if role_of(first.role) == "text":
                lines += [self.text.lines[row] for row in region]
            elif first.role == MARGIN and first.beside:
                self._entries.append((self.text.paragraphs[-1], Entry(0, (first.beside,))))
        for role in dict.fromkeys(region[0].role for region in regions if region[0].role in NOTES):
            area = NoteArea(page, [region for region in regions if region[0].role == role])
            if footnotes := find_footnotes(area, lines):
                self._add_footnotes(area, footnotes)
            else:
                self._add_entries(area, find_entries(area, self._places))

    def finish(self) -> list[Paragraph]:
        """A translation comes after all the text that it runs beside."""
        for paragraph in self.text.paragraphs:
            words = [word for line in paragraph.lines[:3] for word in line.words]
            is_editors = not is_mostly_greek(line.text for line in paragraph.lines)
            if paragraph.type == PARAGRAPH and words and is_editors:
                entry = entry_in_text(words, self._places)
                self._entries += [(paragraph, entry)] if entry else []
        for paragraph, entry in self._entries:
            paragraph.targets = [self.text.lines[n] for n in entry.targets if n in self.text.lines]
            paragraph.label = entry.label
            paragraph.lemma = range(entry.label, entry.label + entry.lemma)
        join_split_verses(self.text.paragraphs)
        mark_shares(self.text.paragraphs)
        return sorted(self.text.paragraphs, key=lambda paragraph: paragraph.part)

    def _notes(self, area: NoteArea, starts: Sequence[int]) -> list[Paragraph]:
        """A note from each start. What comes before the first goes on from the page before."""
        ends = [*starts, len(area.words)]
        if ends[0]:
            last = self._last_notes.get(area.role)
            if last is None or not self._goes_on(last, area):
                last = self._last_notes[area.role] = self.text.begin(area.rows[0])
            last.lines += area.lines(0, ends[0])
        notes = []
        for start, stop in zip(starts, ends[1:], strict=True):
            note = self._last_notes[area.role] = self.text.begin(area.row_of(start)[0])
            note.lines = area.lines(start, stop)
            notes.append(note)
        return notes

    def _goes_on(self, note: Paragraph, area: NoteArea) -> bool:
        """A commentary may break off between two sentences, but other notes seldom do."""
        is_next = area.page == note.lines[-1].page + 1 and not self._leaves[area.page].follows_gap
        return is_next and (area.role == COMMENTARY or not SENTENCE_END.search(note.lines[-1].text))

    def _add_entries(self, area: NoteArea, entries: Sequence[Entry]) -> None:
        notes = self._notes(area, [entry.start for entry in entries])
        self._entries += zip(notes, entries, strict=True)

    def _add_footnotes(self, area: NoteArea, footnotes: Sequence[Footnote]) -> None:
        notes = self._notes(area, [each.start for each in footnotes])
        for note, (_, mark, rest, call) in reversed(list(zip(notes, footnotes, strict=True))):
            if call is None:
                self._entries.append((note, Entry(0, label=int(not rest))))
                continue
            words = note.lines[0].words
            words[:1] = [replace(words[0], text=rest)] if rest else []
            note.type, note.call, note.targets = FOOTNOTE, mark, [call.line]
            note.lines = [line for line in note.lines if line.words] or note.lines
            place = take_call(call)
            call.line.calls.insert(0, (place, note))

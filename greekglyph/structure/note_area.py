"""The notes of one kind on one page, as a row of words, and how each word is set off."""

from collections.abc import Sequence
from statistics import median

import regex

from greekglyph.document.book import BookLine
from greekglyph.structure.leaves import Row
from greekglyph.structure.regions import INDENT, NEARBY

_STOP = regex.compile(r".*[.;:!?·\])’”“|‖—–\u037e\u0387]")


class NoteArea:
    def __init__(self, page: int, regions: Sequence[Sequence[Row]]) -> None:
        self.page, self.role = page, regions[0][0].role
        self.rows = [row for region in regions for row in region]
        self.words = [word for row in self.rows for word in row.words]
        self._places = [
            (at, place) for at, n in enumerate(self.rows) for place in range(len(n.words))
        ]
        self._region_starts = {region[0] for region in regions}

    def row_of(self, at: int) -> tuple[Row, int]:
        """The line that has a word, and the word's place in it."""
        number, place = self._places[at]
        return self.rows[number], place

    def follows_stop(self, at: int) -> bool:
        return at == 0 or _STOP.fullmatch(self.words[at - 1].text) is not None

    def opens(self, at: int) -> bool:
        """Whether a word begins a paragraph: its line is set in or out, or follows a short one."""
        number, place = self._places[at]
        row = self.rows[number]
        if place or (at and self.words[at - 1].text.endswith("-")):
            return False
        if not row.size:
            return row in self._region_starts and at > 0
        around = self.rows[max(0, number - NEARBY) : number + NEARBY + 1]
        near = [n for n in around if row.gap_to(n) < 0] or [row]
        usual, least = median(n.left for n in near), min(n.left for n in near)
        if abs(row.left - usual) > INDENT * row.size:
            return True
        before = self.rows[number - 1] if number else None
        is_short = (
            before in near and before and before.right < max(n.right for n in near) - 2 * row.size
        )
        return self.follows_stop(at) and (bool(is_short) or row.left > least + INDENT * row.size)

    def begins_region(self, at: int) -> bool:
        row, place = self.row_of(at)
        return place == 0 and row in self._region_starts

    def space_before(self, at: int) -> float:
        """As a multiple of the usual space of its line, or 0 at the line's start."""
        row, place = self.row_of(at)
        if not place or not row.size:
            return 0.0
        usual = median(map(row.gap_before, range(1, len(row.words))))
        return row.gap_before(place) / max(usual, row.size / 4)

    def lines(self, start: int, stop: int) -> list[BookLine]:
        """The words from `start` to `stop`, in the lines on which they stand."""
        lines: list[BookLine] = []
        for at in range(start, stop):
            row, place = self.row_of(at)
            if not (lines and place):
                lines.append(BookLine(self.page, [], is_continued=place > 0))
            lines[-1].words.append(row.words[place])
        return lines

"""A book's regions in, its paragraphs out, joined across columns and pages.

Each part of the text runs on by itself, so that no note and no translation stands in a sentence.
"""

import itertools
from collections.abc import Sequence

import regex

from greekglyph.document.book import HEAD_LINES, BookLine, Paragraph
from greekglyph.document.region_types import role_of
from greekglyph.structure.leaves import Leaf, Row
from greekglyph.structure.milestones import place_milestones
from greekglyph.structure.regions import INDENT, Region
from greekglyph.structure.roles import HEADING, MARGIN, VERSE
from greekglyph.text.hyphenation import completes_word
from greekglyph.text.languages import is_mostly_greek

STANZA = 1.7
"""Verses whose baselines are further apart than so many heights of a line are of two stanzas."""
SENTENCE_END = regex.compile(r"[.;!?\u037e]\W*$")


class RunningText:
    """`paragraphs` are in the order in which they begin, and `sources` has each one's first row."""

    def __init__(self, leaves: Sequence[Leaf]) -> None:
        self.paragraphs: list[Paragraph] = []
        self.sources: dict[Paragraph, Row] = {}
        self.lines: dict[Row, BookLine] = {}
        self._leaves = leaves
        self._latest: dict[tuple[str, int], tuple[Paragraph, Region]] = {}

    def line(self, page: int, row: Row) -> BookLine:
        words, milestones = place_milestones(row)
        line = self.lines[row] = BookLine(page, words, row.number, row.is_number_printed)
        line.speaker = row.label
        line.milestones, line.is_continued = milestones, row.is_continued
        line.share = "F" * row.is_shared
        return line

    def begin(self, row: Row) -> Paragraph:
        self.paragraphs.append(paragraph := Paragraph(row.role, role_of(row.role), part=row.part))
        self.sources[paragraph] = row
        return paragraph

    def add(self, page: int, region: Region, seen: int) -> None:
        """`seen` lines of the page's text come before it."""
        first = region[0]
        stream = "" if role_of(first.role) == "text" else first.role, first.part
        paragraph, last = self._latest.get(stream, (None, region))
        if not first.role and (rest := self._rest_of_word(page, region, seen)):
            # An untyped running head may stand between the halves of a word.
            paragraph, at = rest
            if at:
                self.begin(first).lines = [self.line(page, row) for row in region[:at]]
            region = region[at:]
        elif not (paragraph and self._runs_on(paragraph, last, region, page)):
            follows_gap = paragraph is not None and self._is_apart(paragraph, page)
            paragraph = self.begin(first)
            paragraph.follows_gap = follows_gap
        paragraph.lines += [self.line(page, row) for row in region]
        self._latest[stream] = paragraph, region

    def _rest_of_word(self, page: int, region: Region, seen: int) -> tuple[Paragraph, int] | None:
        earlier = (p for p in reversed(self.paragraphs) if p.role == "text")
        paragraph = next((p for p in earlier if p.lines[-1].page < page), None)
        if paragraph and paragraph.lines[-1].words:
            for at, row in enumerate(region[: max(0, HEAD_LINES - seen)]):
                if completes_word(paragraph.lines[-1].words[-1].text, row.words[0].text):
                    return paragraph, at
        return None

    def _is_apart(self, paragraph: Paragraph, page: int) -> bool:
        """Whether a page is missing since the paragraph's last line, or one came without it."""
        since = self._leaves[paragraph.lines[-1].page + 1 : page + 1]
        passed = [leaf for leaf in since[:-1] if leaf.part == paragraph.part and leaf.value]
        return bool(passed) or len(since) > 3 or any(leaf.follows_gap for leaf in since)

    def _runs_on(self, paragraph: Paragraph, last: Region, region: Region, page: int) -> bool:
        """Whether a region goes on with the paragraph whose `last` region came before it."""
        end, start = last[-1], region[0]
        is_cut_off = paragraph.role == "furniture" or start.role == MARGIN or start.is_label
        if is_cut_off or self._is_apart(paragraph, page):
            return False
        is_alike = (paragraph.type == VERSE) == (start.role == VERSE)
        if is_alike and completes_word(end.words[-1].text, start.words[0].text):
            return True
        if start.speaker and start.role != VERSE:
            return False
        if paragraph.type != start.role or end.is_label:
            return paragraph.type == start.role
        is_elsewhere = page > paragraph.lines[-1].page or start.y < end.y
        if start.role == VERSE:
            return is_elsewhere or 0 < start.y - end.y < STANZA * start.size
        if not is_elsewhere or start.role in ("", HEADING):
            return False
        return goes_on(last, region)


def goes_on(last: Sequence[Row], following: Sequence[Row]) -> bool:
    """Whether prose at the top of a column continues that at the foot of the one before."""
    end, start = last[-1], following[0]
    has_ended = SENTENCE_END.search(end.text) is not None
    if has_ended and len({is_mostly_greek(n.text for n in rows) for rows in (last, following)}) > 1:
        return False
    if min(len(last), len(following)) < 2 or not (start.size and end.size):
        return start.text[0].islower() or not has_ended
    # A paragraph ends in a short line, or the next one begins with an indent.
    is_flush = start.left < following[1].left + INDENT * start.size
    is_full = end.right > last[-2].right - start.size
    return (is_flush and (is_full or not has_ended)) or (start.text[0].islower() and not has_ended)


def join_split_verses(paragraphs: Sequence[Paragraph]) -> None:
    """A verse that splits a word goes on in the next line, unless that has a number of its own."""
    for paragraph in (each for each in paragraphs if each.type == VERSE):
        for at, line in enumerate(paragraph.lines):
            line.is_continued |= paragraph.is_joined(at) and not (line.number or line.speaker)


def mark_shares(paragraphs: Sequence[Paragraph]) -> None:
    """Each later part of a shared verse has come as final. Say which are initial and medial."""
    for part in {paragraph.part for paragraph in paragraphs}:
        own = (p for p in paragraphs if p.type == VERSE and p.part == part)
        verses = [line for p in own for line in p.lines if line.words and not line.is_continued]
        for before, verse in itertools.pairwise(verses):
            if verse.share:
                before.share = "M" if before.share else "I"

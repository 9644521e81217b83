"""A page under review: its text as it is now, with the doubts from when it was judged."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from greekglyph.document.book import Typing
from greekglyph.document.page import Line, Page
from greekglyph.errors import FileError
from greekglyph.evaluation.assessment import Assessment, Doubt
from greekglyph.formats.detection import open_reader
from greekglyph.formats.elements.layout import regions_of
from greekglyph.formats.markup.limits import MAX_FILE_BYTES
from greekglyph.formats.steps import typing_of
from greekglyph.imaging.crops import crop_box
from greekglyph.review.changes import Change, Kind, changes_in


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:32]


def version_of(path: Path) -> str:
    """A digest of the content, since a time stamp can miss a change. Empty if it cannot be read."""
    try:
        is_sound = path.is_file() and path.stat().st_size <= MAX_FILE_BYTES
        return digest(path.read_bytes()) if is_sound else ""
    except OSError:
        return ""


def picture_name(line: Line) -> str:
    """Made of all that its picture depends on, so that it can never fetch another line's."""
    return digest(repr((crop_box(line), line.outline)).encode())


@dataclass(frozen=True)
class ReviewPage:
    """`original` is the page before this run's actions, which is what `assessment` judges.

    `regions` has the number of each line's region, counted in reading order.
    A file that cannot be read has a page without lines, and a `problem`.
    """

    version: str
    page: Page
    original: Page
    regions: tuple[int, ...] = ()
    problem: str = ""
    assessment: Assessment | None = None
    typing: Typing = Typing.FOREIGN

    @classmethod
    def read(cls, path: Path) -> "ReviewPage":
        # In this order, a file that changes meanwhile gives a conflict and not a wrong edit.
        version = version_of(path)
        try:
            reader = open_reader(path)
        except FileError as error:
            blank = Page(path, "", None, ())
            return cls(version, blank, blank, problem=str(error))
        page, regions = _without_glyphs(reader.page), regions_of(reader.lines)
        numbers = tuple(regions.index(each.region) for each in reader.lines)
        return cls(version, page, page, numbers, typing=typing_of(reader))

    def with_doubts_of(self, old: "ReviewPage") -> "ReviewPage":
        """This page with its earlier assessment, if that still covers every open word.

        If lines have come, gone or moved, or a changed word was left open, it is judged anew.
        """
        if [line.id for line in self.page.lines] != [line.id for line in old.page.lines]:
            return self
        kept = replace(self, original=old.original, assessment=old.assessment)
        if old.assessment and old.assessment.lines:
            for number, line in enumerate(self.page.lines):
                pairs = zip(line.words, kept.doubts(number), strict=True)
                if not all(word.confirmed or doubt for word, doubt in pairs):
                    return self
        return kept

    @cached_property
    def pictured(self) -> dict[str, Line]:
        """The lines, by the names of their pictures."""
        return {picture_name(line): line for line in self.page.lines}

    def doubts(self, number: int) -> list[Doubt | None]:
        """For each word of a line; None if it was not judged, or has been changed since."""
        now = [word.text for word in self.page.lines[number].words]
        found: list[Doubt | None] = [None] * len(now)
        judged = self.assessment.lines if self.assessment else ()
        if not judged:
            return found
        then = [word.text for word in self.original.lines[number].words]
        if then == now:
            return list(judged[number])
        for block in Levenshtein.opcodes(then, now).as_matching_blocks():
            shift, end = block.b - block.a, block.a + block.size
            for at, doubt in enumerate(judged[number][block.a : end], block.b):
                alternatives = tuple(
                    each._replace(start=each.start + shift, stop=each.stop + shift)
                    for each in doubt.alternatives
                    if block.a <= each.start and each.stop <= end
                )
                found[at] = replace(doubt, alternatives=alternatives)
        return found

    def open_doubts(self) -> Iterator[tuple[float, int, int]]:
        """The doubt, line and place of each judged word that is not confirmed."""
        for number, line in enumerate(self.page.lines):
            for place, (word, doubt) in enumerate(
                zip(line.words, self.doubts(number), strict=True)
            ):
                if doubt and not word.confirmed:
                    yield doubt.chance, number, place

    @cached_property
    def open_changes(self) -> dict[Kind, list[tuple[int, Change]]]:
        """By kind, the line and the change of each case that touches no confirmed word."""
        cases: dict[Kind, list[tuple[int, Change]]] = {}
        for number, line in enumerate(self.page.lines):
            for change in changes_in(line):
                if not any(word.confirmed for word in line.words[change.start : change.stop]):
                    for kind in change.kinds:
                        cases.setdefault(kind, []).append((number, change))
        return cases


def _without_glyphs(page: Page) -> Page:
    """They are most of a page's size, and a whole book is held in memory."""

    def slim(line: Line) -> Line:
        return replace(line, words=tuple(replace(word, glyphs=()) for word in line.words))

    return replace(page, lines=tuple(map(slim, page.lines)))

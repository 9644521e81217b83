"""A book: its pages as they are printed, and its text as a reader cites it."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from itertools import groupby, pairwise
from pathlib import Path
from typing import NamedTuple

from greekglyph.document.page import Box, Line, Page, Word
from greekglyph.document.region_types import role_of
from greekglyph.text.hyphenation import completes_word, split_word

HEAD_LINES = 3
"""That a page's number and running head may take, where lines have no type."""

Block = tuple[Line, ...]


class Typing(Enum):
    """Who gave a page's regions their types."""

    FOREIGN = "another tool, or nobody"
    DRAFT = "greekglyph, from that page alone"
    FINAL = "greekglyph from the whole book, or a person"


class PdfOrigin(NamedTuple):
    """A page of a PDF, from 0, and the part of it that an image shows: in points, as displayed."""

    path: Path
    number: int
    area: Box


@dataclass(frozen=True)
class BookPage:
    """`blocks` are its regions in reading order. `link` leads from the output to its image."""

    blocks: Sequence[Block]
    size: tuple[float, float] | None = None
    link: str = ""
    image: Path | None = None
    frame: int = 0
    origin: PdfOrigin | None = None
    sources: tuple[Path, ...] = ()
    """The files that its picture is or was taken from."""
    name: str = ""
    """Of its file. A number in it shows where scans are missing."""
    typing: Typing = Typing.FOREIGN
    number: str = ""
    """The number by which it is cited, once the book has been judged."""
    part: int = 0
    """The pages of a translation are another part of the book than those of the text."""

    @classmethod
    def of(cls, page: Page, regions: Iterable[object], typing: Typing) -> "BookPage":
        """`regions` has that of each of the page's lines. Lines with no words are left out."""
        worded = (pair for pair in zip(regions, page.lines, strict=True) if pair[1].words)
        blocks = [tuple(line for _, line in own) for _, own in groupby(worded, lambda p: p[0])]
        return cls(blocks, page.size, name=page.path.name, typing=typing)

    def furniture(self) -> Iterator[Block]:
        return (block for block in self.blocks if role_of(block[0].region_type) == "furniture")

    def respelt(self, spelt: Callable[[str], str]) -> "BookPage":
        def word(old: Word) -> Word:
            return old if (text := spelt(old.text)) == old.text else replace(old, text=text)

        def line(old: Line) -> Line:
            return replace(old, words=tuple(map(word, old.words)))

        return replace(self, blocks=[tuple(map(line, block)) for block in self.blocks])


class Milestone(NamedTuple):
    """A point in a scheme of reference, before the word `at`. Unless it `is_inline`, it is printed
    in the margin, which does not say at which word of the line it falls."""

    unit: str
    number: str
    at: int = 0
    is_inline: bool = False


@dataclass(eq=False, slots=True)
class BookLine:
    """A printed line, or the part of one that belongs to one note. `page` counts from 0."""

    page: int
    words: list[Word]
    number: str = ""
    is_number_printed: bool = False
    speaker: str = ""
    """The label of the speech that it begins, which is not among its words."""
    share: str = ""
    """Of a verse that speakers share: I, M or F, for its initial, a medial or its final part."""
    is_continued: bool = False
    """It goes on from the line before: the rest of a long verse, or a note that begins mid-line."""
    milestones: list[Milestone] = field(default_factory=list)
    calls: list[tuple[int, "Paragraph"]] = field(default_factory=list)
    """Each footnote that is called from it, after the place of the word that has the call."""

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)

    def stretches(self, wanted: range) -> Iterator[tuple[int, int]]:
        """The start and stop of each run of these words that no milestone or call interrupts."""
        marks = [each.at for each in self.milestones] + [at + 1 for at, _ in self.calls]
        return pairwise(sorted({wanted.start, wanted.stop, *(at for at in marks if at in wanted)}))


@dataclass(eq=False)
class Paragraph:
    """A paragraph, a run of verses, or one note. `role` is `text`, `note` or `furniture`."""

    type: str
    role: str
    lines: list[BookLine] = field(default_factory=list)
    part: int = 0
    follows_gap: bool = False
    """Pages are missing before it, so it continues no speech."""
    targets: list[BookLine] = field(default_factory=list)
    """The line that it is a note on; or the first and the last."""
    label: int = 0
    """How many of its first words say which line that is."""
    lemma: range = range(0)
    """Which of its words, counted through all its lines, are quoted from the text."""
    call: str = ""
    """The mark of a footnote, which is not among its words."""

    def uncall(self) -> None:
        """Its text is left out of the book, so it stands alone, with its mark if it has one."""
        self.lines[0].words[:0] = [Word(self.call)] if self.call else []
        self.targets, self.call = [], ""

    def is_joined(self, at: int) -> bool:
        """Whether a line begins with the rest of the word that the line before has split."""
        if not 0 < at < len(self.lines) or not (self.lines[at - 1].words and self.lines[at].words):
            return False
        return completes_word(self.lines[at - 1].words[-1].text, self.lines[at].words[0].text)

    def unhyphenated(self, at: int) -> list[Word]:
        """A line's words, without the last hyphen if the next line completes that word."""
        words = self.lines[at].words
        if not self.is_joined(at + 1):
            return words
        return [*words[:-1], replace(words[-1], text=split_word(words[-1].text)[0])]


@dataclass(frozen=True)
class Book:
    """With `has_furniture`, heads and numbers were asked for, and count as text.

    With `is_excerpt`, only these pages are wanted of the PDF that they came from.
    With `shows_numbers`, plain text is to say where each verse stands.
    """

    pages: Sequence[BookPage]
    paragraphs: Sequence[Paragraph] = ()
    title: str = ""
    author: str = ""
    made_by: Sequence[str] = ()
    has_furniture: bool = False
    is_excerpt: bool = False
    shows_numbers: bool = False

    def line_ids(self) -> dict[BookLine, str]:
        """For each numbered verse, and each line that a note is on: v71, or p24.l5 in prose."""
        targets = {line for paragraph in self.paragraphs for line in paragraph.targets}
        ids, taken = {}, Counter[str]()
        for paragraph in self.paragraphs:
            for line in paragraph.lines:
                is_verse = paragraph.type == "verse" and line.number
                if is_verse or line in targets:
                    page = f"p{self.pages[line.page].number}"
                    places = [f"l{line.number}"] * bool(line.number)
                    places += [f"s{each.number}" for each in line.milestones]
                    name = f"v{line.number}" if is_verse else ".".join([page, *places[:1]])
                    taken[name := re.sub("[^A-Za-z0-9.]", "", name)] += 1
                    ids[line] = name if taken[name] == 1 else f"{name}-{taken[name]}"
        return ids

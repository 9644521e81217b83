"""The pages of a book in, its paragraphs out, joined across columns and pages.

The main text and each kind of note run on by themselves, so a note never stands inside a sentence.
Furniture is left to its page, and a line number goes to the line beside which it is printed.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

import regex

from greekglyph.document.geometry import bounds
from greekglyph.document.page import Box, Line
from greekglyph.document.region_types import role_of
from greekglyph.text.hyphenation import continues_word, split_word

HEAD_LINES = 3
"""That a page's number and running head may take, where regions have no types."""
_NUMBER = regex.compile(r"\W*\d[\dIlOoS]{0,4}[a-e]?\W*")
_SENTENCE_END = regex.compile(r"[.;!?\u037e]\W*$")

Block = tuple[Line, ...]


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

    def furniture(self) -> Iterator[Block]:
        return (block for block in self.blocks if role_of(block[0].region_type) == "furniture")

    @property
    def number(self) -> str:
        """As it is printed."""
        numbers = (b[0].text for b in self.blocks if b[0].region_type == "page-number")
        return next(numbers, "").strip("()[]—–-. ")

    def respelt(self, spelt: Callable[[str], str]) -> "BookPage":
        def line(old: Line) -> Line:
            return replace(old, words=tuple(replace(w, text=spelt(w.text)) for w in old.words))

        return replace(self, blocks=[tuple(map(line, block)) for block in self.blocks])


@dataclass(frozen=True)
class Book:
    """With `has_furniture`, heads and numbers were asked for, and count as text.

    With `is_excerpt`, only these pages are wanted of the PDF that they came from.
    """

    pages: Sequence[BookPage]
    title: str = ""
    author: str = ""
    made_by: Sequence[str] = ()
    has_furniture: bool = False
    is_excerpt: bool = False


class BookLine(NamedTuple):
    page: int
    text: str
    number: str = ""
    source: Line | None = None


@dataclass(eq=False)
class Paragraph:
    """`role` is `text`, `note` or `furniture`."""

    type: str
    role: str
    lines: list[BookLine] = field(default_factory=list)

    def is_joined(self, at: int) -> bool:
        """Whether a line begins with the rest of the word that the line before has split."""
        return 0 < at < len(self.lines) and _completes(self.lines[at - 1].text, self.lines[at].text)

    def texts(self) -> list[str]:
        """Its lines, with each split word whole on the line where it begins."""
        rows: list[list[str]] = []
        for at, line in enumerate(self.lines):
            words = line.text.split()
            if self.is_joined(at):
                rows[-1][-1] = split_word(rows[-1][-1])[0] + words.pop(0)
            rows += [words] if words else []
        return [" ".join(row) for row in rows]


def paragraphs(book: Book) -> list[Paragraph]:
    """In the order in which they begin."""
    found: list[Paragraph] = []
    latest: dict[str, tuple[Paragraph, Block]] = {}
    for page_number, page in enumerate(book.pages):
        blocks, numbers = (page.blocks, {}) if book.has_furniture else _numbered(page)
        before, seen = latest.get("text"), 0
        for block in blocks:
            kind, role = block[0].region_type, role_of(block[0].region_type)
            stream = kind if role in ("note", "furniture") else "text"
            lines = [BookLine(page_number, n.text, numbers.get(id(n), ""), n) for n in block]
            if stream == "text" and not kind and before and seen < HEAD_LINES:
                # An untyped running head may stand between the halves of a word.
                rests = (
                    at
                    for at, line in enumerate(lines[: HEAD_LINES - seen])
                    if _completes(before[0].lines[-1].text, line.text)
                )
                if (at := next(rests, None)) is not None:
                    found += [Paragraph(kind, role, lines[:at])] if at else []
                    before[0].lines += lines[at:]
                    latest[stream], before = (before[0], block), None
                    continue
            seen += len(lines) * (stream == "text")
            paragraph, last = latest.get(stream, (None, block))
            if not (
                paragraph
                and paragraph.type == kind
                and _runs_on(paragraph, last, block, page_number)
            ):
                found.append(paragraph := Paragraph(kind, role))
            paragraph.lines += lines
            latest[stream] = paragraph, block
    return found


def _numbered(page: BookPage) -> tuple[list[Block], dict[int, str]]:
    """The blocks of text and notes; and by a line's identity, the number printed beside it."""
    blocks: list[Block] = []
    margin: list[Line] = []
    for block in page.blocks:
        role = role_of(block[0].region_type)
        if block[0].region_type == "marginalia" and all(_NUMBER.fullmatch(n.text) for n in block):
            margin += block
        elif role != "furniture":
            blocks.append(block)
    boxes = [(line, box) for block in blocks for line in block if (box := bounds(line.outline))]
    numbers: dict[int, str] = {}
    for number in margin:
        if boxes and (own := bounds(number.outline)):
            line, _ = min(boxes, key=lambda pair: _distance(own, pair[1]))
            numbers.setdefault(id(line), number.text.strip("()[]."))
    return blocks, numbers


def _distance(number: Box, line: Box) -> float:
    across = max(line.x0 - number.x1, number.x0 - line.x1, 0)
    return abs(number.y0 + number.y1 - line.y0 - line.y1) / 2 + across / 50


def _completes(line: str, following: str) -> bool:
    stem, hyphen = split_word(line.rpartition(" ")[2])
    return bool(hyphen) and continues_word(stem, following.partition(" ")[0])


def _runs_on(paragraph: Paragraph, last: Block, block: Block, page_number: int) -> bool:
    """Whether a block goes on with the paragraph whose `last` block came before it."""
    end, start = last[-1].text, block[0].text
    if page_number > paragraph.lines[-1].page + 1 or paragraph.role == "furniture":
        return False
    if _completes(end, start):
        return True
    old, new = ([box for line in lines if (box := bounds(line.outline))] for lines in (last, block))
    is_elsewhere = page_number > paragraph.lines[-1].page or bool(
        old and new and new[0].y1 < old[-1].y1
    )
    if paragraph.type == "verse" and old and new and not start.isupper():
        # Verse is cut into regions around its line numbers. Only a blank ends a stanza.
        is_elsewhere |= new[0].y0 - old[-1].y1 < (new[0].y1 - new[0].y0) / 2
    if not is_elsewhere or paragraph.type in ("", "heading", "marginalia"):
        return False
    if paragraph.type == "verse" or start[0].islower():
        return True
    if len(old) < 2 or len(new) < 2:
        return not _SENTENCE_END.search(end)
    # A paragraph ends in a short line, or the next one begins with an indent.
    height = new[0].y1 - new[0].y0
    is_full = old[-1].x1 > old[-2].x1 - height
    return new[0].x0 < new[1].x0 + 0.4 * height and (is_full or not _SENTENCE_END.search(end))

"""A book as a Word file: its text with its footnotes, and then its other notes page by page."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import BinaryIO

from docx.oxml import parse_xml

from greekglyph.document.book import Book, BookLine, Paragraph
from greekglyph.document.page import Word
from greekglyph.formats.docx import runs
from greekglyph.formats.docx.footnotes import Footnotes
from greekglyph.formats.docx.runs import NAMESPACES, TAB, paragraph, run
from greekglyph.formats.docx.styles import styled_document
from greekglyph.formats.markup.serialising import PROGRAM, writable
from greekglyph.text.languages import other_language

NUMBERED_EVERY = 5


def write(book: Book, file: BinaryIO) -> None:
    document, body = styled_document(), _Body(book)
    about = document.core_properties
    about.title, about.author = writable(book.title)[:255], writable(book.author)[:255]
    about.comments, about.last_modified_by = f"OCR, converted by {PROGRAM}", ""
    end = document.element.body.sectPr
    for markup in body.paragraphs():
        end.addprevious(parse_xml(markup.replace("<w:p>", f"<w:p {NAMESPACES}>", 1)))
    body.footnotes.add_to(document)
    document.save(file)


class _Body:
    def __init__(self, book: Book) -> None:
        self._book, self.footnotes = book, Footnotes()
        self._other = other_language(line.text for p in book.paragraphs for line in p.lines)
        self._side_notes: dict[BookLine, list[str]] = defaultdict(list)
        self._notes: list[Paragraph] = []
        for note in (each for each in book.paragraphs if each.role == "note" and not each.call):
            if note.type == "marginalia" and note.targets:
                texts = (
                    " ".join(w.text for w in note.unhyphenated(at))
                    + " " * (not note.is_joined(at + 1))
                    for at in range(len(note.lines))
                )
                self._side_notes[note.targets[0]].append("".join(texts).strip())
            else:
                self._notes.append(note)
        named = (
            line
            for note in (*self._notes, *book.paragraphs)
            if note.label
            for line in note.targets[:1]
        )
        self._bookmarks = {line: at for at, line in enumerate(dict.fromkeys(named))}
        self._page = -1

    def paragraphs(self) -> Iterator[str]:
        if self._book.title:
            yield paragraph("Title", self._text(self._book.title))
        texts = (each for each in self._book.paragraphs if each.role != "note")
        for part, own in groupby(texts, lambda each: each.part):
            self._page = -1
            if part % 2 and self._book.paragraphs[0].part != part:
                yield paragraph("Heading1", run("Translation"))
            for each in own:
                yield from self._verses(each) if each.type == "verse" else self._prose(each)
        if self._notes:
            yield paragraph("Heading1", run("Notes"))
        by_page = sorted(self._notes, key=lambda note: note.lines[0].page)
        for page, notes in groupby(by_page, lambda note: note.lines[0].page):
            printed = self._book.pages[page].number
            yield paragraph("Heading2", run(f"Page {printed}" if printed else f"Scan {page + 1}"))
            yield from (paragraph("Note", self._running(note)) for note in notes)

    def _text(self, text: str) -> str:
        return runs.text_runs(text, self._other)

    def _page_mark(self, line: BookLine) -> str:
        """If the line is the first of a page that has a number."""
        is_new, self._page = line.page != self._page, line.page
        number = self._book.pages[line.page].number
        return run(f"[p. {number}]", "PageMark") if is_new and number else ""

    def _prose(self, prose: Paragraph) -> Iterator[str]:
        if mark := self._page_mark(prose.lines[0]):
            yield paragraph("PrintedPage", mark)
        yield paragraph("Heading1" if prose.type == "heading" else "Normal", self._running(prose))

    def _verses(self, verses: Paragraph) -> Iterator[str]:
        starts = [at for at, line in enumerate(verses.lines) if not (line.is_continued and at)]
        for start, stop in pairwise([*starts, len(verses.lines)]):
            line = verses.lines[start]
            if mark := self._page_mark(line):
                yield paragraph("PrintedPage", mark)
            speaker = run(line.speaker, "Speaker") if line.speaker else ""
            if not line.words:
                yield paragraph("SpeakerLine", self._margins(line), speaker)
                continue
            text = self._running(Paragraph("verse", "text", verses.lines[start:stop]))
            is_round = line.number.isdecimal() and int(line.number[-9:]) % NUMBERED_EVERY == 0
            is_shown = (
                line.is_number_printed
                or (is_round and line.share in ("", "I"))
                or (mark and line.number)
            )
            number = TAB + run(line.number, "VerseNumber") if is_shown else ""
            indent = run("\u2003" * 8) * (line.share in ("M", "F"))
            yield paragraph("Verse", speaker, TAB, indent, text, number)

    def _running(self, prose: Paragraph) -> str:
        """Its lines run on. A page mark waits for the end of a word that the page splits."""
        parts: list[str] = []
        for at, line in enumerate(prose.lines):
            words, start = prose.unhyphenated(at), 0
            if prose.is_joined(at):
                parts.append(self._words(line, words, range(start := 1)))
            if at and len(words) > start:
                parts.append(run(" "))
            if prose.role == "text" and at and (mark := self._page_mark(line)):
                parts += [mark, run(" ")]
            parts.append(self._margins(line, prose.type != "verse"))
            if line.speaker and prose.type != "verse":
                parts += [run(line.speaker, "Speaker"), run(" ") * bool(words)]
            if at == 0 and prose.label and prose.targets:
                start = min(prose.label, len(words))
                label = self._words(line, words, range(start))
                parts.append(runs.link(f"line{self._bookmarks[prose.targets[0]]}", label))
                parts.append(run(" ") * (start < len(words)))
            parts.append(self._words(line, words, range(start, len(words))))
        return "".join(parts)

    def _margins(self, line: BookLine, shows_number: bool = False) -> str:
        marks = [each.number for each in line.milestones if not each.is_inline]
        beside = " ".join([*marks, *self._side_notes.get(line, ())])
        number = self._bookmarks.get(line)
        return (
            ("" if number is None else runs.bookmark(number, f"line{number}"))
            + (runs.in_margin(line.number, True) if shows_number and line.is_number_printed else "")
            + (runs.in_margin(beside, False) if beside else "")
        )

    def _words(self, line: BookLine, words: Sequence[Word], wanted: range) -> str:
        """With the numbers of sections that the text itself prints, and the calls of footnotes."""
        inline = [each for each in line.milestones if each.is_inline]
        marks = [each.at for each in inline] + [at + 1 for at, _ in line.calls]
        cuts = sorted({wanted.start, wanted.stop, *(at for at in marks if at in wanted)})
        return run(" ").join(
            "".join(run(each.number, "SectionNumber") for each in inline if each.at == start)
            + runs.word_runs(words[start:stop], self._other)
            + "".join(
                self.footnotes.call(self._running(n)) for at, n in line.calls if at + 1 == stop
            )
            for start, stop in pairwise(cuts)
        )

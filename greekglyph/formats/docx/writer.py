"""A book as a Word file: its text with its footnotes, and then its other notes page by page."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import BinaryIO

from docx.oxml import parse_xml

from greekglyph.document.book import Book, BookLine, Paragraph
from greekglyph.document.page import Word
from greekglyph.formats.docx import runs
from greekglyph.formats.docx.footnotes import Footnotes
from greekglyph.formats.docx.runs import NAMESPACES, SPACE, TAB, paragraph, run
from greekglyph.formats.docx.styles import styled_document
from greekglyph.formats.markup.serialising import PROGRAM, writable
from greekglyph.text.languages import other_language

_SHARED_INDENT = "\u2003" * 8


def write(book: Book, file: BinaryIO) -> None:
    document, body = styled_document(), _Body(book)
    about = document.core_properties
    about.title, about.author = writable(book.title)[:255], writable(book.author)[:255]
    about.comments, about.last_modified_by = f"OCR, converted by {PROGRAM}", ""
    end = document.element.body.sectPr
    for markup in (*body.text(), *body.notes()):
        end.addprevious(parse_xml(markup.replace("<w:p>", f"<w:p {NAMESPACES}>", 1)))
    body.footnotes.add_to(document)
    document.save(file)


class _Body:
    def __init__(self, book: Book) -> None:
        self._book, self.footnotes = book, Footnotes()
        self._other = other_language(line.text for p in book.paragraphs for line in p.lines)
        linked = (p.targets[0] for p in book.paragraphs if p.targets and not p.call)
        self._bookmarks = {line: at for at, line in enumerate(dict.fromkeys(linked))}
        self._page = -1

    def text(self) -> Iterator[str]:
        if self._book.title:
            yield paragraph("Title", runs.text_runs(self._book.title, self._other))
        texts = (each for each in self._book.paragraphs if each.role != "note")
        for at, (part, own) in enumerate(groupby(texts, lambda each: each.part)):
            self._page = -1
            if at and part % 2:
                yield paragraph("Heading1", run("Translation"))
            for each in own:
                yield from self._verses(each) if each.type == "verse" else self._prose(each)

    def notes(self) -> Iterator[str]:
        """A page's marginal notes share a paragraph, and each leads to its line."""
        notes = [each for each in self._book.paragraphs if each.role == "note" and not each.call]
        if notes:
            yield paragraph("Heading1", run("Notes"))
        notes.sort(key=lambda note: note.lines[0].page)
        for page, group in groupby(notes, lambda note: note.lines[0].page):
            printed, own = self._book.pages[page].number, list(group)
            yield paragraph("Heading2", run(f"Page {printed}" if printed else f"Scan {page + 1}"))
            if beside := [self._link(n, self._running(n)) for n in own if n.type == "marginalia"]:
                yield paragraph("Note", run("Margin: ", "NoteLabel"), run(" · ").join(beside))
            for note in (each for each in own if each.type != "marginalia"):
                style = "Apparatus" if note.type == "apparatus" else "Note"
                yield paragraph(style, self._running(note))

    def _link(self, note: Paragraph, content: str) -> str:
        return runs.link(self._bookmarks[note.targets[0]], content) if note.targets else content

    def _page_mark(self, line: BookLine) -> str:
        """If the line is the first of a page that has a number."""
        is_new, self._page = line.page != self._page, line.page
        number = self._book.pages[line.page].number
        return run(f"[p.\u00a0{number}]", "PageMark") if is_new and number else ""

    def _prose(self, prose: Paragraph) -> Iterator[str]:
        if mark := self._page_mark(prose.lines[0]):
            yield paragraph("PrintedPage", mark)
        yield paragraph("Heading1" if prose.type == "heading" else "Normal", self._running(prose))

    def _verses(self, verses: Paragraph) -> Iterator[str]:
        starts = [at for at, line in enumerate(verses.lines) if not (line.is_continued and at)]
        for start, stop in pairwise([*starts, len(verses.lines)]):
            line, *turned = verses.lines[start:stop]
            if mark := self._page_mark(line):
                yield paragraph("PrintedPage", mark)
            speaker = run(line.speaker, "Speaker") if line.speaker else ""
            indent = run(_SHARED_INDENT) * (line.share in ("M", "F"))
            text = self._running(Paragraph("verse", "text", [line, *turned]))
            margin = _beside_verse([line, *turned], begins_page=bool(mark))
            if line.words:
                yield paragraph("Verse", speaker, TAB, indent, text, margin)
            else:
                yield paragraph("SpeakerLine", speaker, text, margin)

    def _running(self, prose: Paragraph) -> str:
        """Its lines run on. The marks before a line wait for the end of a word that is split."""
        parts: list[str] = []
        for at, line in enumerate(prose.lines):
            words, start = prose.unhyphenated(at), int(prose.is_joined(at))
            parts.append(self._words(line, words, range(start)))
            if line in self._bookmarks:
                parts.append(runs.bookmark(self._bookmarks[line]))
            pieces = self._marks(line) if prose.role == "text" and prose.type != "verse" else []
            if at == 0 and prose.label:
                start = min(prose.label, len(words))
                label = " ".join(word.text for word in words[:start])
                pieces.append(self._link(prose, run(label, "NoteLabel")))
            pieces += filter(None, [self._words(line, words, range(start, len(words)))])
            parts += [SPACE * (at > 0), SPACE.join(pieces)] if pieces else []
        return "".join(parts)

    def _marks(self, line: BookLine) -> list[str]:
        """What goes before a line of prose."""
        marks = [self._page_mark(line)]
        marks += [run(f"[{m.number}]", "Milestone") for m in line.milestones if not m.is_inline]
        return list(filter(None, [*marks, line.speaker and run(line.speaker, "Speaker")]))

    def _words(self, line: BookLine, words: Sequence[Word], wanted: range) -> str:
        """With the numbers of sections that the text itself prints, and the calls of footnotes."""
        inline = [each for each in line.milestones if each.is_inline]
        pieces = []
        for start, stop in line.stretches(wanted):
            numbers = [run(each.number, "Milestone") for each in inline if each.at == start]
            called = [
                self.footnotes.call(self._running(n)) for at, n in line.calls if at + 1 == stop
            ]
            pieces.append(
                "".join([*numbers, runs.word_runs(words[start:stop], self._other), *called])
            )
        return SPACE.join(pieces)


def _beside_verse(lines: Sequence[BookLine], begins_page: bool) -> str:
    """At the right: its milestones, and its number if that is printed or is one to look for."""
    first = lines[0]
    is_round = first.number.endswith(("0", "5")) and first.share in ("", "I")
    is_shown = begins_page or is_round or any(line.is_number_printed for line in lines)
    marks = [
        run(f"[{m.number}]", "Milestone") for n in lines for m in n.milestones if not m.is_inline
    ]
    marks += [run(first.number, "VerseNumber")] if is_shown and first.number else []
    return TAB + SPACE.join(marks) if marks else ""

"""A book's pages, speeches, verses and notes as the body of a TEI file."""

from collections import deque
from collections.abc import Sequence
from itertools import groupby, pairwise

from greekglyph.document.book import Book, BookLine, Paragraph
from greekglyph.document.page import Word
from greekglyph.formats.markup.tree import Element
from greekglyph.formats.tei.elements import XML, Languages, add, append_plain

_FURNITURE = {"page-number": "pageNum", "signature-mark": "sig", "catch-word": "catch"}
_FURNITURE["footer"] = "footer"


class Body:
    """A page's notes follow its text. They wait for the end of a paragraph that runs over it."""

    def __init__(self, book: Book, text: Element) -> None:
        self._book, self._ids = book, book.line_ids()
        self._languages = Languages([line.text for p in book.paragraphs for line in p.lines])
        text.set(f"{XML}lang", self._languages.tags[self._languages.is_greek])
        self._body = self._division = add(text, "body")
        self._speech: Element | None = None
        self._pages: deque[int] = deque()
        self._notes: deque[Paragraph] = deque()
        self._part, self._page, self._has_text = 0, -1, False

    def fill(self) -> None:
        parts = {part: list(own) for part, own in groupby(self._book.paragraphs, lambda p: p.part)}
        for part, paragraphs in (parts or {0: []}).items():
            self._part, self._page = part, -1
            self._begin_division()
            self._pages = deque(at for at, p in enumerate(self._book.pages) if p.part == part)
            self._notes = deque(p for p in paragraphs if p.role == "note" and not p.call)
            for paragraph in (each for each in paragraphs if each.role != "note"):
                if paragraph.follows_gap:
                    self._speech = None
                (self._verse if paragraph.type == "verse" else self._prose)(paragraph)
            self._turn_to(len(self._book.pages), self._division)
        for speech in self._body.iter("{*}sp"):
            # A speech must hold something, though its page may end with the speaker's name.
            if next(speech.iterchildren("{*}lg", "{*}p"), None) is None:
                add(speech, "ab")

    def _begin_division(self) -> None:
        self._division = add(self._body, "div", type="translation" * (self._part % 2))
        self._speech, self._has_text = None, False

    def _turn_to(
        self, page: int, parent: Element, in_text: bool = False, in_word: bool = False
    ) -> None:
        """Finish the pages before this one, and begin it."""
        while True:
            ended = self._pages[0] if self._pages and self._pages[0] <= page else page
            while self._notes and self._notes[0].lines[0].page < ended and not in_text:
                self._note(parent, self._notes.popleft())
            if not self._pages or self._pages[0] > page:
                break
            self._page = self._pages.popleft()
            own = self._book.pages[self._page]
            name, joins = f"page{self._page + 1}", "no" * in_word
            add(parent, "pb", n=own.number, facs=own.link, break_=joins, id=name)
            for block in () if self._book.has_furniture else own.furniture():
                head = add(parent, "fw", type=_FURNITURE.get(block[0].region_type, "header"))
                self._languages.append(head, " ".join(line.text for line in block))
        if self._page < page < len(self._book.pages):
            # The page has been begun beside the text that this translates.
            self._page, number = page, self._book.pages[page].number
            add(parent, "pb", n=number, corresp=self._page_link(page), break_="no" * in_word)

    def _page_link(self, page: int) -> str:
        part = self._book.pages[page].part
        is_written = part == self._part or any(p.part == part for p in self._book.paragraphs)
        return f"#page{page + 1}" * is_written

    def _speak(self, line: BookLine) -> None:
        self._speech, self._has_text = add(self._division, "sp"), True
        self._languages.set_on(speaker := add(self._speech, "speaker"), [line.speaker])
        self._languages.append(speaker, line.speaker)

    def _holder(self) -> Element:
        return self._division if self._speech is None else self._speech

    def _prose(self, paragraph: Paragraph) -> None:
        first, is_heading = paragraph.lines[0], paragraph.type == "heading"
        is_stage = is_heading and self._speech is not None and _is_stage_direction(paragraph)
        if is_heading and not is_stage and self._has_text:
            self._turn_to(first.page, self._division)
            self._begin_division()
        if first.speaker or (self._speech is not None and self._speech.find("{*}lg") is not None):
            self._speech = self._speech if is_stage else None
        self._turn_to(first.page, self._holder())
        if first.speaker:
            self._speak(first)
        name = "stage" if is_stage else "head" if is_heading else "p"
        element = add(self._holder(), name, corresp=self._links(paragraph.targets))
        self._has_text |= not is_heading
        self._lines(element, paragraph)

    def _verse(self, paragraph: Paragraph) -> None:
        group = verse = None
        self._has_text = True
        for at, line in enumerate(paragraph.lines):
            if line.is_continued and verse is not None:
                append_plain(verse, "" if paragraph.is_joined(at) else " ")
                self._turn_to(line.page, verse, True, paragraph.is_joined(at))
                add(verse, "lb", break_="no" * paragraph.is_joined(at), id=self._ids.get(line, ""))
            else:
                if line.speaker:
                    self._speech = group = None
                self._turn_to(line.page, self._holder() if group is None else group)
                if line.speaker:
                    self._speak(line)
                if not line.words:
                    continue
                group = add(self._holder(), "lg") if group is None else group
                verse = add(group, "l", n=line.number, part=line.share, id=self._ids.get(line, ""))
                self._languages.set_on(verse, [line.text])
            is_turned = at + 1 < len(paragraph.lines) and paragraph.lines[at + 1].is_continued
            self._words(verse, line, paragraph.unhyphenated(at) if is_turned else line.words)

    def _note(self, parent: Element, note: Paragraph) -> None:
        element = add(
            parent,
            "note",
            type="-".join(note.type.split()),
            place="margin" if "margin" in note.type.lower() else "bottom",
            n=note.call,
            target=self._links(note.targets[:1]),
            targetEnd=self._links(note.targets[1:]),
            corresp=self._page_link(note.lines[0].page),
        )
        self._has_text = True
        self._lines(element, note)

    def _links(self, lines: Sequence[BookLine]) -> str:
        return " ".join(f"#{self._ids[line]}" for line in lines)

    def _lines(self, element: Element, paragraph: Paragraph) -> None:
        """Prose, in which a label and a lemma may run over the end of a line."""
        self._languages.set_on(element, [line.text for line in paragraph.lines])
        marked = {"label": range(paragraph.label), "quote": paragraph.lemma}
        holder, first = element, 0
        for at, line in enumerate(paragraph.lines):
            words, in_word = paragraph.unhyphenated(at), paragraph.is_joined(at)
            if not words and line not in self._ids:
                continue
            append_plain(holder, "\n" * (first > 0 and not in_word))
            if paragraph.role == "text":
                self._turn_to(line.page, holder, True, in_word)
            if not line.is_continued or paragraph.role == "text":
                number = line.number * line.is_number_printed
                add(holder, "lb", n=number, break_="no" * in_word, id=self._ids.get(line, ""))
            edges = {edge - first for own in marked.values() for edge in (own.start, own.stop)}
            cuts = sorted({0, len(words), *(edge for edge in edges if 0 < edge < len(words))})
            for start, stop in pairwise(cuts):
                append_plain(holder, " " * (start > 0))
                for name, own in marked.items():
                    if own and first + start == own.start:
                        holder = add(element, name, type="lemma" * (name == "quote"))
                self._words(holder, line, words, range(start, stop))
                holder = (
                    element if any(first + stop == own.stop for own in marked.values()) else holder
                )
            first += len(words)

    def _words(
        self, element: Element, line: BookLine, words: Sequence[Word], wanted: range | None = None
    ) -> None:
        """With the milestones before them and the footnotes after them."""
        wanted = range(len(words)) if wanted is None else wanted
        for start, stop in line.stretches(wanted):
            append_plain(element, " " * (start > wanted.start))
            for milestone in line.milestones:
                if milestone.at == start:
                    add(element, "milestone", unit=milestone.unit, n=milestone.number)
            self._languages.append_words(element, words[start:stop])
            for at, note in line.calls:
                if at + 1 == stop:
                    self._note(element, note)


def _is_stage_direction(heading: Paragraph) -> bool:
    """In a play: words in brackets or in small letters, or the names of those who enter."""
    text = " ".join(line.text for line in heading.lines)
    return not text.isupper() or text.count(".") > 1

"""A book as TEI P5, with its pages, lines, speeches and notes."""

from typing import BinaryIO

from lxml import etree

from greekglyph.document.book import Book, Paragraph, paragraphs
from greekglyph.formats.markup.serialising import PROGRAM, writable
from greekglyph.formats.markup.tree import Element
from greekglyph.text.hyphenation import split_word
from greekglyph.text.languages import GREEK, by_script, other_language
from greekglyph.text.speakers import speaker_of
from greekglyph.text.unicode import has_greek

_TEI, _XML = "http://www.tei-c.org/ns/1.0", "{http://www.w3.org/XML/1998/namespace}"
_FURNITURE = {"page-number": "pageNum", "signature-mark": "sig", "catch-word": "catch"}


def write(book: Book, file: BinaryIO) -> None:
    root = etree.Element(f"{{{_TEI}}}TEI", nsmap={None: _TEI})  # type: ignore[dict-item]
    _header(_add(root, "teiHeader"), book)
    _Body(book, _add(root, "text")).fill()
    file.write(etree.tostring(root, encoding="UTF-8", xml_declaration=True) + b"\n")


def _add(parent: Element, name: str, text: str = "", **attributes: str) -> Element:
    given = {key: writable(value) for key, value in attributes.items() if value}
    element = etree.SubElement(parent, f"{{{_TEI}}}{name}", given)
    element.text = writable(text) or None
    # White space is free only between the parts of the structure.
    if etree.QName(parent).localname not in ("p", "l", "note", "head", "fw", "speaker"):
        element.tail = "\n"
    return element


def _header(header: Element, book: Book) -> None:
    about = _add(header, "fileDesc")
    titles = _add(about, "titleStmt")
    _add(titles, "title", book.title or "Untitled")
    if book.author:
        _add(titles, "author", book.author)
    _add(_add(about, "publicationStmt"), "p", "Not published.")
    _add(_add(about, "sourceDesc"), "p", f"Images of {len(book.pages)} printed pages.")
    lines = [line for page in book.pages for block in page.blocks for line in block]
    confirmed = [word.confirmed for line in lines for word in line.words]
    made = (
        f"Made by optical character recognition ({', '.join(book.made_by) or 'engine unknown'}) "
        f"and encoded by {PROGRAM}. Of its {len(confirmed)} words, {sum(confirmed)} are marked as "
        "proofread. A hyphen that splits a word is given as a line break with break='no'."
    )
    _add(_add(_add(header, "encodingDesc"), "editorialDecl"), "p", made)


class _Body:
    def __init__(self, book: Book, text: Element) -> None:
        self._book, self._paragraphs = book, paragraphs(book)
        texts = [line.text for paragraph in self._paragraphs for line in paragraph.lines]
        self._tags = {True: GREEK, False: other_language(texts)}
        self._is_greek = _mostly_greek(texts)
        text.set(f"{_XML}lang", self._tags[self._is_greek])
        self._body = _add(text, "body")
        self._division = _add(self._body, "div")
        self._pages_begun = 0
        self._speech: Element | None = None

    def fill(self) -> None:
        for paragraph in self._paragraphs:
            self._begin_pages(self._division, paragraph.lines[0].page)
            if paragraph.role != "text":
                self._note(paragraph)
            elif paragraph.type == "verse":
                self._verse(paragraph)
            else:
                self._prose(paragraph)
        self._begin_pages(self._division, len(self._book.pages) - 1)

    def _begin_pages(self, parent: Element, last: int, in_word: bool = False) -> None:
        for number in range(self._pages_begun, last + 1):
            page = self._book.pages[number]
            mark = _add(parent, "pb", n=page.number, facs=page.link, **{"break": "no" * in_word})
            mark.set(f"{_XML}id", f"page{number + 1}")
            for block in () if self._book.has_furniture else page.furniture():
                kind = _FURNITURE.get(block[0].region_type, "header")
                self._append(_add(parent, "fw", type=kind), " ".join(n.text for n in block))
        self._pages_begun = max(self._pages_begun, last + 1)

    def _prose(self, paragraph: Paragraph) -> None:
        self._speech = None
        if paragraph.type == "heading" and self._division.xpath(
            "*[contains('p lg sp note', local-name())]"
        ):
            self._division = _add(self._body, "div")
        self._lines(_add(self._division, "head" if paragraph.type == "heading" else "p"), paragraph)

    def _note(self, paragraph: Paragraph) -> None:
        """It follows the paragraph that was open on its page, and names that page."""
        place = "margin" if "margin" in paragraph.type.lower() else "bottom"
        page, kind = f"#page{paragraph.lines[0].page + 1}", "-".join(paragraph.type.split())
        self._lines(_add(self._division, "note", type=kind, place=place, corresp=page), paragraph)

    def _lines(self, element: Element, paragraph: Paragraph) -> None:
        self._set_language(element, [line.text for line in paragraph.lines])
        for at, line in enumerate(paragraph.lines):
            in_word = paragraph.is_joined(at)
            self._append(element, "\n" * (at > 0 and not in_word))
            if paragraph.role == "text":
                self._begin_pages(element, line.page, in_word)
            _add(element, "lb", n=line.number, **{"break": "no" * in_word})
            self._append(element, _unhyphenated(paragraph, at))

    def _verse(self, paragraph: Paragraph) -> None:
        group = verse = None
        for at, line in enumerate(paragraph.lines):
            text = _unhyphenated(paragraph, at)
            if verse is not None and paragraph.is_joined(at):
                self._begin_pages(verse, line.page, True)
                _add(verse, "lb", n=line.number, **{"break": "no"})
                self._append(verse, text)
                continue
            self._begin_pages(self._division if group is None else group, line.page)
            speaker, text = speaker_of(text)
            if speaker:
                self._speech, group = _add(self._division, "sp"), None
                self._append(_add(self._speech, "speaker"), speaker)
            if text:
                is_last = self._speech is not None and self._speech.getnext() is None
                if group is None:
                    group = _add(self._speech if is_last else self._division, "lg")  # type: ignore[arg-type]
                verse = _add(group, "l", n=line.number)
                self._set_language(verse, [text])
                self._append(verse, text)

    def _set_language(self, element: Element, texts: list[str]) -> None:
        if any(map(str.isalpha, "".join(texts))) and _mostly_greek(texts) != self._is_greek:
            element.set(f"{_XML}lang", self._tags[not self._is_greek])

    def _append(self, element: Element, text: str) -> None:
        """Words in the other script than the element's are marked as foreign."""
        own = self._is_greek != (f"{_XML}lang" in element.attrib)
        for run, is_greek in by_script(text):
            inner = run.strip() if is_greek not in (None, own) else ""
            before, _, after = run.partition(inner) if inner else (run, "", "")
            if (last := next(reversed(element), None)) is not None:
                last.tail = (last.tail or "") + writable(before)
            else:
                element.text = (element.text or "") + writable(before)
            if inner:
                foreign = _add(element, "foreign", inner, **{f"{_XML}lang": self._tags[not own]})
                foreign.tail = after


def _unhyphenated(paragraph: Paragraph, at: int) -> str:
    """A line's text, without its last hyphen if the next line completes that word."""
    text = paragraph.lines[at].text
    return split_word(text)[0] if paragraph.is_joined(at + 1) else text


def _mostly_greek(texts: list[str]) -> bool:
    words = [word for text in texts for word in text.split() if any(map(str.isalpha, word))]
    return 2 * sum(map(has_greek, words)) >= len(words)

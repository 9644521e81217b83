"""A book as a Word file: its text, and then its notes page by page."""

from itertools import groupby
from typing import Any, BinaryIO

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Cm, Pt

from greekglyph.document.book import Book, paragraphs
from greekglyph.formats.markup.serialising import PROGRAM, writable
from greekglyph.text.languages import by_script, other_language

_FONT = "Palatino Linotype"  # has polytonic Greek, and comes with Windows and with Word
_GREEK = "el-GR"  # Word has no tag for ancient Greek
_STYLES = {"verse": "Verse", "heading": "Heading1"}


def write(book: Book, file: BinaryIO) -> None:
    document, found = _styled(), paragraphs(book)
    about = document.core_properties
    about.title, about.author = writable(book.title)[:255], writable(book.author)[:255]
    about.comments, about.last_modified_by = f"OCR, converted by {PROGRAM}", ""
    other = other_language(line.text for paragraph in found for line in paragraph.lines)
    end = document.element.body.sectPr

    def add(text: str, style: str) -> None:
        end.addprevious(_paragraph(text, style, other))

    if book.title:
        add(book.title, "Title")
    for paragraph in (each for each in found if each.role != "note"):
        texts = paragraph.texts()
        for text in texts if paragraph.type == "verse" else [" ".join(texts)]:
            add(text, _STYLES.get(paragraph.type, "Normal"))
    if notes := [each for each in found if each.role == "note"]:
        add("Notes", "Heading1")
    for number, own in groupby(notes, lambda note: note.lines[0].page):
        printed = book.pages[number].number
        add(f"Page {printed}" if printed else f"Scan {number + 1}", "Heading2")
        for note in own:
            add(" ".join(note.texts()), "Note")
    document.save(file)


def _styled() -> Any:
    document = docx.Document()
    styles: Any = document.styles
    styles["Normal"].font.name, styles["Normal"].font.size = _FONT, Pt(11)
    verse, note = (styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH) for name in ("Verse", "Note"))
    verse.base_style = note.base_style = styles["Normal"]
    shape = verse.paragraph_format
    shape.left_indent, shape.first_line_indent, shape.space_after = Cm(2), Cm(-1), Pt(0)
    note.font.size, note.paragraph_format.space_after = Pt(9), Pt(4)
    return document


def _paragraph(text: str, style: str, other_language: str) -> Any:
    """Made of elements, since the library's own way takes ever longer as a document grows."""
    paragraph: Any = OxmlElement("w:p")
    paragraph.style = style
    for run, is_greek in by_script(writable(text)):
        element = paragraph.add_r()
        if is_greek is not None:
            tag = _GREEK if is_greek else other_language
            element.append(properties := OxmlElement("w:rPr"))
            properties.append(OxmlElement("w:lang", {qn("w:val"): tag}))
        element.add_t(run)
    return paragraph

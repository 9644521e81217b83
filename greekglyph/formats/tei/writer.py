"""A book as TEI P5."""

from typing import BinaryIO

from lxml import etree

from greekglyph.document.book import Book
from greekglyph.formats.markup.serialising import PROGRAM
from greekglyph.formats.markup.tree import Element
from greekglyph.formats.tei.body import Body
from greekglyph.formats.tei.elements import TEI, add


def write(book: Book, file: BinaryIO) -> None:
    root = etree.Element(f"{{{TEI}}}TEI", nsmap={None: TEI})  # type: ignore[dict-item]
    _header(add(root, "teiHeader"), book)
    Body(book, add(root, "text")).fill()
    file.write(etree.tostring(root, encoding="UTF-8", xml_declaration=True) + b"\n")


def _header(header: Element, book: Book) -> None:
    about = add(header, "fileDesc")
    titles = add(about, "titleStmt")
    add(titles, "title", book.title or "Untitled")
    if book.author:
        add(titles, "author", book.author)
    add(add(about, "publicationStmt"), "p", "Not published.")
    add(add(about, "sourceDesc"), "p", f"Images of {len(book.pages)} printed pages.")
    lines = [line for page in book.pages for block in page.blocks for line in block]
    confirmed = [word.confirmed for line in lines for word in line.words]
    made = (
        f"Made by optical character recognition ({', '.join(book.made_by) or 'engine unknown'}) "
        f"and encoded by {PROGRAM}. Of its {len(confirmed)} words, {sum(confirmed)} are marked as "
        "proofread. A hyphen that splits a word of prose is given as a line break with break='no'. "
        "Pages and verses whose numbers are not printed are counted from those that are."
    )
    add(add(add(header, "encodingDesc"), "editorialDecl"), "p", made)

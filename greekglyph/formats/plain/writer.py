"""A book as one running text, with the words that lines and pages split made whole."""

from typing import BinaryIO

from greekglyph.document.book import Book, paragraphs


def write(book: Book, file: BinaryIO) -> None:
    """A blank line parts paragraphs. Prose is one line for each, and verse keeps its own."""
    texts = (("\n" if p.type == "verse" else " ").join(p.texts()) for p in paragraphs(book))
    file.write("\n".join(f"{text}\n" for text in texts).encode(errors="replace"))

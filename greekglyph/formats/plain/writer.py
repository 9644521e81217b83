"""A book as one running text, with the words that lines and pages split made whole."""

from typing import BinaryIO

from greekglyph.document.book import Book, BookLine, Paragraph
from greekglyph.text.hyphenation import split_word


def write(book: Book, file: BinaryIO) -> None:
    """A blank line parts paragraphs. Prose is one line for each, and verse keeps its own."""
    texts = (_text(paragraph, book) for paragraph in book.paragraphs)
    file.write("\n".join(f"{text}\n" for text in texts).encode(errors="replace"))


def _text(paragraph: Paragraph, book: Book) -> str:
    rows = _rows(paragraph)
    if paragraph.type == "verse":
        cited = (f"{line.number}\t" * book.shows_numbers + " ".join(words) for line, words in rows)
        return "\n".join(cited)
    words = [paragraph.call] * bool(paragraph.call) + [word for _, own in rows for word in own]
    page = book.pages[paragraph.lines[0].page].number
    return (f"p. {page}\t" if page else "\t") * book.shows_numbers + " ".join(words)


def _rows(paragraph: Paragraph) -> list[tuple[BookLine, list[str]]]:
    """Each line's words, with a split word whole on the line where it begins."""
    rows: list[tuple[BookLine, list[str]]] = []
    for at, line in enumerate(paragraph.lines):
        words = [word.text for word in line.words]
        for place, note in line.calls:
            words[place] += note.call
        if paragraph.is_joined(at):
            rows[-1][1][-1] = split_word(rows[-1][1][-1])[0] + words.pop(0)
        if line.is_continued and rows:
            rows[-1][1].extend(words)
        elif words or line.speaker:
            rows.append((line, [line.speaker] * bool(line.speaker) + words))
    return rows

"""Changing the shapes of letters throughout a file, in its text and in the marks that quote it."""

from greekglyph.formats.elements.reader import Reader
from greekglyph.formats.markup.tree import local_name
from greekglyph.text.letter_shapes import Respelling

_HOLD_TEXT = ("CONTENT", "SUBS_CONTENT", "custom", "title")


def respell(reader: Reader, spelt: Respelling) -> None:
    """Each letter stays one character, so offsets hold."""
    for element in reader.markup.root.iter():
        if (kind := local_name(element)) in ("fileName", "title"):
            continue
        if (text := element.text) and not text.isascii() and (new := spelt(text)) != text:
            element.text = new
        if (tail := element.tail) and not tail.isascii():
            element.tail = spelt(tail)
        if kind and "ocr_page" not in element.get("class", ""):
            for name, value in element.items():
                if name in _HOLD_TEXT and not value.isascii():
                    element.set(name, spelt(str(value)))

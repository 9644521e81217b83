"""Telling a file's format from its content."""

from datetime import UTC, datetime
from pathlib import Path

from greekglyph.document.page import Page
from greekglyph.errors import FileError
from greekglyph.formats.abbyy.reader import as_page_xml, page_of
from greekglyph.formats.alto.reader import AltoReader
from greekglyph.formats.elements.reader import Reader
from greekglyph.formats.hocr.reader import HocrReader, is_hocr
from greekglyph.formats.markup.parsing import read_markup
from greekglyph.formats.markup.tree import local_name
from greekglyph.formats.page.reader import PageXmlReader
from greekglyph.formats.plain.reader import TEXT_SUFFIXES, text_page

__all__ = ["NotAPage", "Reader", "open_reader", "read_page", "read_page_or_text"]


class NotAPage(FileError):
    """The file is sound but holds no page, as a METS file does. Callers may skip it."""


def open_reader(path: Path, data: bytes | None = None) -> Reader:
    """A reader of the file, or else of `data` under the file's name."""
    markup = read_markup(Path(path), data)
    name = local_name(markup.root)
    if name == "PcGts":
        return PageXmlReader(markup)
    if name.lower() == "alto":
        return AltoReader(markup)
    if name == "document" and "abbyy" in str(markup.root.tag).lower():
        page = markup.root.find("{*}page")
        if page is None:
            raise NotAPage(path, "is FineReader XML with no page")
        changed = path.stat().st_mtime if data is None else 0
        created = datetime.fromtimestamp(changed, UTC).isoformat(timespec="seconds")
        return open_reader(path, as_page_xml(page_of(page), created))
    if name == "pcGts":
        raise FileError(path, "is in a draft dialect of PAGE (root <pcGts>) that is not supported")
    if markup.syntax != "xml" and is_hocr(markup.root):
        return HocrReader(markup)
    raise NotAPage(path, f"is not PAGE, ALTO or hOCR (its root element is <{name}>)")


def read_page(path: Path) -> Page:
    """Read a PAGE, ALTO or hOCR file."""
    return open_reader(path).page


def read_page_or_text(path: Path) -> Page:
    """Also typed text, whose lines have no places."""
    return text_page(path) if path.suffix.lower() in TEXT_SUFFIXES else read_page(path)

"""OCR files: the only package that knows XML."""

from greekglyph.formats.discovery import PageFile, find_pages, no_pages
from greekglyph.formats.document import Document, read_document
from greekglyph.formats.recognition import NotAPage, read_page

__all__ = [
    "Document",
    "NotAPage",
    "PageFile",
    "find_pages",
    "no_pages",
    "read_document",
    "read_page",
]

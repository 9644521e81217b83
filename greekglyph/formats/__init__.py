"""OCR files: the only package that knows XML."""

from greekglyph.formats.detection import NotAPage, read_page
from greekglyph.formats.discovery import PageFile, find_pages, no_pages
from greekglyph.formats.editing import Document, read_document

__all__ = [
    "Document",
    "NotAPage",
    "PageFile",
    "find_pages",
    "no_pages",
    "read_document",
    "read_page",
]

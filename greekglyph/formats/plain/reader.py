"""Typed text: plain, in UTF-8 or any Unicode encoding that announces itself; Word; ODT; RTF."""

from pathlib import Path

from greekglyph.document.page import Line, Page, Word
from greekglyph.errors import FileError
from greekglyph.formats.markup.encoding import decode
from greekglyph.formats.plain.office import office_text
from greekglyph.system.file_kinds import other_kind
from greekglyph.system.files import read_bytes

TEXT_SUFFIXES = frozenset({".txt", ".docx", ".odt", ".rtf"})


def read_text(path: Path) -> str:
    data = read_bytes(path)
    if data.startswith(b"PK\3\4") and (text := office_text(data, path)) is not None:
        return text
    if data.startswith(b"{\\rtf"):
        from greekglyph.formats.plain.rtf import rtf_text

        return rtf_text(data, path)
    if kind := other_kind(data):
        raise FileError(path, f"is not text but {kind}")
    try:
        text = decode(data, path)[0]
    except FileError as error:
        raise FileError(path, "is not UTF-8 or UTF-16 text; save it as UTF-8") from error
    if "\0" in text:
        raise FileError(path, "is not UTF-8 or UTF-16 text; save it as UTF-8")
    return text


def text_page(path: Path) -> Page:
    """A page whose lines have no places."""
    rows = filter(None, map(str.split, read_text(path).splitlines()))
    lines = (Line("", (), tuple(map(Word, row)), located=False) for row in rows)
    return Page(path, "", None, tuple(lines))

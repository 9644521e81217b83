"""Typed text: plain, in UTF-8 or any Unicode encoding that announces itself; Word; ODT; RTF."""

import zipfile
import zlib
from io import BytesIO
from pathlib import Path

from lxml import etree

from greekglyph.document.page import Line, Page, Word
from greekglyph.errors import FileError
from greekglyph.formats.markup.encoding import decode
from greekglyph.formats.markup.limits import MAX_FILE_BYTES
from greekglyph.formats.markup.tree import Element, local_name
from greekglyph.system.file_kinds import other_kind
from greekglyph.system.files import read_bytes

TEXT_SUFFIXES = frozenset({".txt", ".docx", ".odt", ".rtf"})
_BODIES = ("word/document.xml", "content.xml")
_BREAKS = {"br": "\n", "cr": "\n", "line-break": "\n", "tab": " ", "s": " ", "noBreakHyphen": "-"}
# Deleted text, comments, field codes, properties, and a second copy for older programs.
_UNPRINTED = frozenset(
    ("del", "moveFrom", "tracked-changes", "annotation", "instrText", "pPr", "Fallback", "note")
)


def read_text(path: Path) -> str:
    data = read_bytes(path)
    if data.startswith(b"PK\3\4") and (text := _office_text(data, path)) is not None:
        return text
    if data.startswith(b"{\\rtf"):
        from striprtf.striprtf import rtf_to_text

        return str(rtf_to_text(data.decode("latin-1"), errors="replace"))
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


def _office_text(data: bytes, path: Path) -> str | None:
    """None for another kind of zip."""
    try:
        with zipfile.ZipFile(BytesIO(data)) as archive:
            name = next((name for name in _BODIES if name in archive.namelist()), None)
            if name is None:
                return None
            if archive.getinfo(name).file_size > MAX_FILE_BYTES:
                raise FileError(path, f"holds more than {MAX_FILE_BYTES >> 20} MB of text")
            root = etree.fromstring(archive.read(name), etree.XMLParser(resolve_entities=False))
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, etree.XMLSyntaxError) as error:
        raise FileError(path, "is a damaged or encrypted document") from error
    return "".join(_printed(body, name == _BODIES[0]) for body in root.iter("{*}body"))


def _printed(element: Element, is_word: bool) -> str:
    """Word has text only in `t` elements; OpenDocument has it anywhere."""
    name = local_name(element)
    if not name or name in _UNPRINTED:
        return ""
    parts = [_BREAKS.get(name, ""), (element.text or "") * (name == "t" or not is_word)]
    for child in element:
        parts += [_printed(child, is_word), (child.tail or "") * (not is_word)]
    return "".join(parts) + "\n" * (name in ("p", "h"))

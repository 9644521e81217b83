"""The text of a Word or OpenDocument file, as it would be printed."""

import posixpath
import zipfile
import zlib
from io import BytesIO
from pathlib import Path
from urllib.parse import unquote

from lxml import etree

from greekglyph.errors import FileError
from greekglyph.formats.markup.limits import MAX_FILE_BYTES
from greekglyph.formats.markup.tree import Element, local_name

_RELATIONSHIPS = "_rels/.rels"
_USUAL_PARTS = ("word/document.xml", "content.xml")
_DAMAGED = "is a damaged or encrypted document"
_BREAKS = {"br": "\n", "cr": "\n", "line-break": "\n", "tab": " ", "s": " ", "noBreakHyphen": "-"}
# Deleted text, comments, field codes, properties, and a second copy for older programs.
_UNPRINTED = frozenset(
    ("del", "moveFrom", "tracked-changes", "annotation", "instrText", "pPr", "Fallback", "note")
)


def office_text(data: bytes, path: Path) -> str | None:
    """None for another kind of zip."""
    try:
        with zipfile.ZipFile(BytesIO(data)) as archive:
            root = _main_part(archive, path)
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, etree.XMLSyntaxError) as error:
        raise FileError(path, _DAMAGED) from error
    if root is None or not (bodies := root.findall(".//{*}body")):
        return None
    return "".join(_printed(body, local_name(root) == "document") for body in bodies)


def _main_part(archive: zipfile.ZipFile, path: Path) -> Element | None:
    """Word's may have any name, which the package's relationships give."""
    members = {_part_name(member.filename): member for member in archive.infolist()}

    def parsed(name: str) -> Element:
        if name not in members:
            raise FileError(path, _DAMAGED)
        if members[name].file_size > MAX_FILE_BYTES:
            raise FileError(path, f"holds more than {MAX_FILE_BYTES >> 20} MB of text")
        parser = etree.XMLParser(resolve_entities=False)
        return etree.fromstring(archive.read(members[name]), parser)

    if _RELATIONSHIPS in members:
        for relationship in parsed(_RELATIONSHIPS).iter("{*}Relationship"):
            # Strict and transitional OOXML differ in the rest of this URI.
            if relationship.get("Type", "").endswith("/officeDocument"):
                return parsed(_part_name(relationship.get("Target", "")))
    return next((parsed(name) for name in _USUAL_PARTS if name in members), None)


def _part_name(name: str) -> str:
    """One spelling of a part's name, which is a URI and is compared without case."""
    return posixpath.normpath("/" + unquote(name).replace("\\", "/")).lstrip("/").lower()


def _printed(element: Element, is_word: bool) -> str:
    """Word has text only in `t` elements; OpenDocument has it anywhere."""
    name = local_name(element)
    if not name or name in _UNPRINTED:
        return ""
    hidden = element.find("{*}rPr/{*}vanish") if name == "r" else None
    if hidden is not None and not {"0", "false", "off"}.intersection(hidden.values()):
        return ""
    parts = [_BREAKS.get(name, ""), (element.text or "") * (name == "t" or not is_word)]
    for child in element:
        parts += [_printed(child, is_word), (child.tail or "") * (not is_word)]
    return "".join(parts) + "\n" * (name in ("p", "h"))

"""The running text of a digital edition, in TEI or as typed text."""

from pathlib import Path

from lxml import etree

from greekglyph.errors import FileError
from greekglyph.formats.markup.tree import Element, local_name
from greekglyph.formats.plain.reader import read_text
from greekglyph.system.files import read_bytes

_NOT_THE_TEXT = frozenset(
    ("teiHeader", "note", "rdg", "sic", "orig", "abbr", "bibl", "fw", "stage")
)
_WITHIN_WORDS = frozenset(
    (
        "hi",
        "add",
        "del",
        "supplied",
        "unclear",
        "choice",
        "corr",
        "reg",
        "seg",
        "c",
        "g",
        "ex",
        "expan",
        "app",
        "lem",
        "foreign",
        "milestone",
    )
)


def edition_text(path: Path) -> str:
    data = read_bytes(path)
    if not data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
        return read_text(path)
    try:
        root = etree.fromstring(data, etree.XMLParser(resolve_entities=False, no_network=True))
    except etree.XMLSyntaxError as error:
        raise FileError(path, f"is not well-formed XML: {error.msg}") from error
    if not local_name(root).lower().startswith("tei"):
        raise FileError(path, f"is neither TEI nor text (its root element is <{local_name(root)}>)")
    return _text_of(root)


def _text_of(element: Element) -> str:
    name = local_name(element)
    is_choice = element.getparent() is not None and local_name(element.getparent()) == "choice"  # type: ignore[arg-type]
    if not name or (name in _NOT_THE_TEXT and (is_choice or name not in ("sic", "orig", "abbr"))):
        return ""
    inner = (element.text or "") + "".join(_text_of(each) + (each.tail or "") for each in element)
    return inner if name in _WITHIN_WORDS or element.get("break") == "no" else f" {inner} "

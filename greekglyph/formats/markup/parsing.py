"""Parsing XML and HTML safely, and writing a tree back the way its file was written.

What precedes the root element is kept as text and never shown to a parser. So no DTD is read and
no entity is defined, let alone fetched.
"""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from lxml import etree

from greekglyph.errors import FileError
from greekglyph.formats.markup.encoding import UTF_8, Encoding, decode
from greekglyph.formats.markup.limits import MAX_FILE_BYTES, MAX_NESTING
from greekglyph.formats.markup.tree import Element, local_name
from greekglyph.system.file_kinds import other_kind
from greekglyph.system.files import reading

_PROLOG = re.compile(
    r"(?:\s++|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*+(?:\[.*?\]\s*+)?>)*+", re.S | re.I
)
_NOTE = re.compile(rb"greekglyph(?:\s*[{:&]|(?<=<\?greekglyph))")
_HTML_ROOT = re.compile(r"<(?:\w+:)?(?:html|head|body|div)\b", re.I)
_HTML_END = re.compile(r"</(?:\w+:)?(?:html|body)\s*>", re.I)
_NAMED_ENTITY = re.compile(r"&(\w{2,8});")
# An HTML parser takes all that follows one of these for its content.
_SELF_CLOSED_RAW_TEXT = re.compile(r"<(script|style|title|textarea)\b([^<>]*)/>", re.I)
# An HTML parser lets these through, but a tree that holds them cannot be edited.
_CONTROL = re.compile(
    r"[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|&#0*(?:[0-8]|1[124-9]|2\d|3[01]|6553[45])(?!\d);?"
    r"|&#x0*(?:[0-8bcef]|1[\da-f]|fff[ef])(?![\da-f]);?",
    re.I,
)
_VOID_IN_HTML = frozenset({"area", "base", "br", "col", "hr", "img", "input", "link", "meta"})


@dataclass(frozen=True, slots=True)
class Markup:
    path: Path
    root: Element
    encoding: Encoding
    prolog: str
    ending: str
    syntax: Literal["xml", "xhtml", "html"]
    is_ours: bool = False  # greekglyph is named in it, so it may hold proofreading marks
    has_notes: bool = False  # it has such marks as PAGE spells them
    has_flags: bool = True  # it may have other tools' attributes for checked words

    def to_bytes(self) -> bytes:
        if self.syntax == "xhtml":
            # A browser reads <span/> as a start tag alone.
            for element in self.root.iter("{*}*"):
                if element.text is None and local_name(element) not in _VOID_IN_HTML:
                    element.text = ""
        method = "html" if self.syntax == "html" else "xml"
        body = "".join(
            etree.tostring(node, encoding="unicode", method=method)
            for node in (self.root, *self.root.itersiblings())
        )
        return self.encoding.encode(self.prolog + body + self.ending)


def read_markup(path: Path, data: bytes | None = None) -> Markup:
    """Parse the file, or else `data` under the file's name."""
    data = _read_bytes(path) if data is None else data
    if kind := other_kind(data):
        raise FileError(path, f"is not OCR but {kind}")
    text, encoding = decode(data, path)
    match = _PROLOG.match(text)
    prolog = match[0] if match else ""
    body = text[len(prolog) :].rstrip()
    ending = text[len(prolog) + len(body) :]
    if not body:
        raise FileError(
            path, "is cut short before its first element" if text.strip() else "is empty"
        )
    if not body.startswith("<"):
        raise FileError(path, "is not XML or HTML; `train`, `evaluate` and `stats` take plain text")
    if "<!ENTITY" in prolog:
        raise FileError(path, "defines XML entities, which are never expanded")
    is_ours = "greekglyph" in body
    is_html = _HTML_ROOT.match(body) is not None
    if encoding == UTF_8 and not is_html and b"\r" not in data:
        source = data[len(prolog.encode()) : len(data) - len(ending.encode())]
    else:
        source = (_NAMED_ENTITY.sub(_numbered, body) if is_html else body).encode()
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, strip_cdata=False, collect_ids=False
    )
    try:
        # The blank lines keep the parser's line numbers true to the file.
        root = etree.fromstring(b"\n" * prolog.count("\n") + source, parser)
    except etree.XMLSyntaxError as error:
        if not is_html:
            raise FileError(path, _explain(error, body)) from error
        return Markup(path, _parse_html(body, path), encoding, prolog, ending, "html", is_ours)
    has_notes = is_ours and _NOTE.search(source) is not None
    has_flags = is_html or b"CS" in source or b"confirmed" in source
    syntax: Literal["xml", "xhtml"] = "xhtml" if is_html else "xml"
    return Markup(path, root, encoding, prolog, ending, syntax, is_ours, has_notes, has_flags)


def _read_bytes(path: Path) -> bytes:
    with reading(path):
        if path.stat().st_size > MAX_FILE_BYTES:
            with path.open("rb") as file:
                if kind := other_kind(file.read(1024)):
                    raise FileError(path, f"is not OCR but {kind}")
            raise FileError(path, f"is larger than the limit of {MAX_FILE_BYTES // 2**20} MB")
        if not path.is_file():
            raise FileError(path, "is not a file")
        return path.read_bytes()


def _numbered(entity: re.Match[str]) -> str:
    from html.entities import name2codepoint

    return f"&#{name2codepoint[entity[1]]};" if entity[1] in name2codepoint else entity[0]


def _explain(error: etree.XMLSyntaxError, body: str) -> str:
    message = str(error.msg)
    if "depth" in message:
        return f"is nested deeper than the limit of {MAX_NESTING} elements"
    root = re.match(r"<([\w:.-]+)", body)
    if root and f"</{root[1]}" not in body:
        return f"is cut short: <{root[1]}> is never closed"
    return f"is not well-formed XML: {message}"


def _parse_html(body: str, path: Path) -> Element:
    """Parse HTML that is not XML. The parser forgives anything, so loss is looked for here."""
    if not _HTML_END.search(body):
        raise FileError(path, "is cut short: <body> is never closed")
    body = _CONTROL.sub(lambda match: " " if match[0].isspace() else "\ufffd", body)
    parser = etree.HTMLParser(encoding="utf-8", no_network=True)
    try:
        root = etree.fromstring(_SELF_CLOSED_RAW_TEXT.sub(r"<\1\2></\1>", body).encode(), parser)
    except etree.XMLSyntaxError as error:
        raise FileError(path, _explain(error, body)) from error
    for entry in parser.error_log:  # type: ignore[attr-defined]
        if "depth" in entry.message:
            raise FileError(path, f"is nested deeper than the limit of {MAX_NESTING} elements")
        if entry.level_name == "FATAL":
            raise FileError(path, f"is not readable HTML: {entry.message}")
    if root is None:
        raise FileError(path, "is not readable HTML")
    return root

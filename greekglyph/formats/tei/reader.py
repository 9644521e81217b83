"""The running text of a digital edition, in TEI or as typed text.

TEI allows almost any element inside a word, so an element parts words only if it is a block or a
line. The text comes in the notation of `text.edition_notation`.
"""

import re
from pathlib import Path

from lxml import etree

from greekglyph.errors import FileError
from greekglyph.formats.markup.encoding import decode
from greekglyph.formats.markup.tree import Element, local_name
from greekglyph.formats.plain.reader import read_text
from greekglyph.formats.tei.entities import UNDEFINED, self_contained
from greekglyph.system.files import read_bytes
from greekglyph.text.edition_notation import as_deleted, as_speaker
from greekglyph.text.hyphenation import HYPHENS


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


_NOT_THE_TEXT = _names(
    "teiHeader facsimile standOff listApp note noteGrp bibl fw stage figDesc desc index interp"
    " certainty precision respons wit witDetail metamark am"
)
_BLOCKS = _names(
    "text front body back group floatingText div div0 div1 div2 div3 div4 div5 div6 div7 p ab head"
    " lg l line sp stage list item castItem table row cell argument epigraph opener closer trailer"
    " byline dateline salute signed titlePart lb cb pb gb gap space"
)
_UNITS = _names("w s cl phr q quote said cit milestone")
"""These begin and end with a word as a rule, even where no space is typed beside them."""
_SPEAKERS = _names("speaker label")
_DELETIONS = _names("del surplus")
_INDENTED = _names("subst mod expan abbr w")
"""These hold parts of one word, so a new line between their children is only indentation."""
_AS_IN_THE_SOURCE = _names("sic orig abbr am")

# Noncharacters, which stand in the text until the white space around them is known.
_JOIN, _EDGE = "\ufdd2", "\ufdd3"
_GAP = re.compile(rf"[\s{_JOIN}{_EDGE}{re.escape(''.join(HYPHENS))}]+")
_EDGE_IN_LETTERS = re.compile(rf"(?<=\S){_EDGE}+(?=[\w*])")
_MARKUP = re.compile(rb"[\xef\xbb\xbf\xfe\xff\0\s]*<\0*[?!A-Za-z]")
"""The beginning of XML, in any Unicode encoding."""


def edition_text(path: Path) -> str:
    data = read_bytes(path)
    if not _MARKUP.match(data):
        return read_text(path)
    text = _text_of(_parsed(data, path))
    if entity := UNDEFINED.search(text):
        cause = f"does not define the entity &{entity[1]}; itself, and no other file is read"
        raise FileError(path, cause)
    text = _GAP.sub(lambda gap: "" if _JOIN in gap[0] else gap[0], text)
    return _EDGE_IN_LETTERS.sub("\n", text).replace(_EDGE, "")


def _parsed(data: bytes, path: Path) -> Element:
    xml = self_contained(decode(data, path)[0])
    parser = etree.XMLParser(
        resolve_entities="internal",  # type: ignore[arg-type]
        no_network=True,
        collect_ids=False,
        remove_comments=True,
        remove_pis=True,
    )
    try:
        root = etree.fromstring(xml.encode(), parser)
    except etree.XMLSyntaxError as error:
        if re.search("amplification|entity.*(loop|nesting)", error.msg, re.I):
            raise FileError(path, "has entities that expand to far more than its size") from error
        raise FileError(path, f"is not well-formed XML: {' '.join(error.msg.split())}") from error
    if not local_name(root).lower().startswith("tei"):
        raise FileError(path, f"is neither TEI nor text (its root element is <{local_name(root)}>)")
    return root


def _text_of(element: Element) -> str:
    name = local_name(element)
    if name in _NOT_THE_TEXT or _is_replaced(element):
        text = ""
    elif name in ("choice", "app"):
        chosen = _choice(element) if name == "choice" else _reading(element)
        text = "" if chosen is None else _text_of(chosen)
    else:
        parts = [element.text or ""]
        for child in element:
            parts += [_text_of(child), child.tail or ""]
        if name in _INDENTED:
            parts[::2] = [re.sub(r"^\s*\n\s*|\s*\n\s*$", "", part) for part in parts[::2]]
        text = "".join(parts)
    if name in _SPEAKERS:
        return f"\n{as_speaker(text.replace(_EDGE, '').replace(_JOIN, ''))}\n"
    before, after = _boundaries(element)
    return before + (as_deleted(text) if name in _DELETIONS else text) + after


def _boundaries(element: Element) -> tuple[str, str]:
    """What an element puts between its text and that before it, and that after it."""
    name = local_name(element)
    if name in ("lb", "cb", "pb", "gb", "milestone") and _is_within_word(element):
        return _JOIN, ""
    if name in ("w", "m"):
        # A word in parts: initial, medial, final. On a verse, `part` means a change of speaker.
        part = element.get("part")
        edge = _EDGE if name == "w" else ""
        return _JOIN if part in ("M", "F") else edge, _JOIN if part in ("I", "M") else edge
    boundary = "\n" if name in _BLOCKS else _EDGE if name in _UNITS else ""
    return boundary, boundary


def _is_within_word(milestone: Element) -> bool:
    """Files from before `break` was added to TEI say so in `type` or `rend`."""
    if "break" in milestone.attrib:
        return milestone.get("break") == "no"
    kind = f"{milestone.get('type')} {milestone.get('rend')}"
    return re.search("worddiv|inword|hyphen|nobreak", kind, re.I) is not None


def _is_replaced(element: Element) -> bool:
    """Whether this is a deletion with an addition in its place."""
    if local_name(element) not in _DELETIONS:
        return False
    parent, before, after = element.getparent(), element.getprevious(), element.getnext()
    return (
        (parent is not None and local_name(parent) == "subst")
        or (after is not None and local_name(after) == "add" and not element.tail)
        or (before is not None and local_name(before) == "add" and not before.tail)
    )


def _choice(choice: Element) -> Element | None:
    """The editor's form, or else the first."""
    return min(choice, key=lambda each: local_name(each) in _AS_IN_THE_SOURCE, default=None)


def _reading(app: Element) -> Element | None:
    """The lemma, or else the first reading that has text."""
    if "from" in app.attrib:
        return None  # It points at words that stand in the text already.
    readings: list[Element] = []
    for child in app:
        readings += child.iter("{*}lem", "{*}rdg") if local_name(child) == "rdgGrp" else [child]
    lemmas = (each for each in readings if local_name(each) == "lem")
    others = (e for e in readings if local_name(e) == "rdg" and "".join(e.itertext()).strip())  # type: ignore[arg-type]
    return next(lemmas, next(others, None))

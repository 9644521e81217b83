"""greekglyph's own notes on an element: in PAGE's `custom`, or else in an instruction."""

import re

from lxml import etree

from greekglyph.formats.elements.marks import VERSION
from greekglyph.formats.markup import tree
from greekglyph.formats.markup.tree import Element

ENGINES_READING = f"greekglyph:{VERSION} OCR"
"""In the `comments` of the TextEquiv that the engine wrote."""

_NAME = "greekglyph"
_NOTE = re.compile(rf"\s*(?<![^\s}}]){_NAME}\s*\{{([^{{}}]*)\}}")


def read_notes(element: Element) -> dict[str, str]:
    if match := _NOTE.search(element.get("custom", "")):
        text = match[1]
    else:
        text = "".join(each.text or "" for each in _instructions(element))
    pairs = (entry.partition(":") for entry in text.split(";"))
    notes = {name.strip(): value.strip() for name, colon, value in pairs if colon}
    return notes if notes.pop("version", "") == VERSION else {}


def format_notes(notes: dict[str, str]) -> str:
    """Empty if none of them has a value."""
    entries = [f"{name}:{value};" for name, value in notes.items() if value]
    return " ".join([f"version:{VERSION};", *entries]) if entries else ""


def write_note(element: Element, name: str, value: str, has_custom: bool) -> None:
    """Set a note, or remove it if `value` is empty."""
    old = read_notes(element)
    notes = {key: each for key, each in (old | {name: value}).items() if each}
    if notes == old:
        return
    text = format_notes(notes)
    tree.remove_all(_instructions(element))
    custom = _NOTE.sub("", element.get("custom", ""))
    if notes and has_custom:
        custom = f"{custom} {_NAME} {{{text}}}"
    elif notes:
        tree.place(element, etree.ProcessingInstruction(_NAME, text), after=())
    if custom.strip():
        element.set("custom", custom.strip())
    else:
        element.attrib.pop("custom", "")


def _instructions(element: Element) -> list[Element]:
    return [each for each in element.iterchildren(etree.PI) if each.target == _NAME]  # type: ignore[attr-defined]

"""Transkribus's `custom` attribute: spans of the text, and indices in the reading order."""

import re
from collections.abc import Sequence

from greekglyph.formats.markup.tree import Element
from greekglyph.formats.page.order import CUSTOM_INDEX
from greekglyph.text.offsets import Offsets

_TAG = re.compile(r"(?<![^\s}])[^\s{}]++\s*+\{[^{}]*+\}\s*")
_OFFSET = re.compile(r"(?<=[{;])(\s*offset\s*:\s*)(\d{1,9})")
_LENGTH = re.compile(r"(?<=[{;])(\s*length\s*:\s*)(\d{1,9})")


def move_spans(element: Element, old: str, new: str) -> None:
    """Keep each span on its text. A span whose text is all gone goes with it."""
    custom = element.get("custom", "")
    if "offset" not in custom:
        return
    offsets = Offsets(old, new)

    def move(tag: re.Match[str]) -> str:
        offset, length = _OFFSET.search(tag[0]), _LENGTH.search(tag[0])
        if offset is None:
            return tag[0]
        size = int(length[2]) if length else 0
        start, stop = offsets.span(int(offset[2]), int(offset[2]) + size)
        if size and start == stop:
            return ""
        moved = _OFFSET.sub(rf"\g<1>{start}", tag[0], count=1)
        return _LENGTH.sub(rf"\g<1>{stop - start if size else 0}", moved, count=1)

    element.set("custom", _TAG.sub(move, custom).strip())


def append_spans(element: Element, other: Element, shift: int) -> None:
    """Copy the spans of `other`, whose text now begins at the offset `shift` in `element`."""
    spans = [
        _OFFSET.sub(lambda offset: f"{offset[1]}{int(offset[2]) + shift}", tag.strip(), count=1)
        for tag in _TAG.findall(other.get("custom", ""))
        if _OFFSET.search(tag)
    ]
    if spans:
        element.set("custom", " ".join([element.get("custom", ""), *spans]).strip())


def has_index(element: Element) -> bool:
    return CUSTOM_INDEX.search(element.get("custom", "")) is not None


def renumber(elements: Sequence[Element]) -> None:
    """Give each element its position as its index."""
    for index, element in enumerate(elements):
        custom, found = CUSTOM_INDEX.subn(rf"\g<1>{index}", element.get("custom", ""), count=1)
        if not found:
            custom = f"readingOrder {{index:{index};}} {custom}".strip()
        element.set("custom", custom)


def number_lines(lines: Sequence[Element]) -> None:
    """Bring a region's line indices into this order, in whichever form the file has them."""
    if any(map(has_index, lines)):
        renumber(lines)
    if any(line.get("index") for line in lines):
        for index, line in enumerate(lines):
            line.set("index", str(index))

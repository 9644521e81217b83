"""The classes of an hOCR element, and the properties in its title."""

import re
from urllib.parse import unquote

from greekglyph.document.geometry import as_box
from greekglyph.document.page import Box
from greekglyph.formats.markup.numbers import parse_numbers
from greekglyph.formats.markup.tree import Element

# Early Kraken parts properties with a comma; commas between numbers belong to the value.
_PROPERTY = re.compile(r'([A-Za-z_]\w*+)\s*+((?:"[^"]*+"|[^;,]|,(?!\s++[A-Za-z_]))*+)')
# Lists with an entry for each character, which a correction puts out of step.
PER_CHARACTER = dict.fromkeys(("cuts", "x_bboxes", "x_confs", "nlp"))


def classes(element: Element) -> list[str]:
    return (element.get("class") or "").split()


def properties(element: Element) -> dict[str, str]:
    return {name: value.strip() for name, value in _PROPERTY.findall(element.get("title") or "")}


def quoted(value: str) -> list[str]:
    """The strings of a property, which greekglyph writes percent-encoded."""
    return [unquote(text) for text in re.findall('"([^"]*)"', value)]


def bbox(found: dict[str, str]) -> Box | None:
    numbers = parse_numbers(found.get("bbox"))
    return as_box(numbers) if len(numbers) == 4 else None


def set_properties(element: Element, **changes: str | None) -> None:
    """Set each property, or drop it if its value is None."""
    found = properties(element)
    merged = {name: value for name, value in (found | changes).items() if value is not None}
    if merged != found:
        element.set("title", "; ".join(f"{name} {value}".strip() for name, value in merged.items()))

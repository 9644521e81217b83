"""The named entities of a TEI file, expanded without its DTD.

Older TEI takes `&mdash;` and the like from a DTD in another file. The DOCTYPE is therefore cut down
to the entities whose text it gives itself, so that the parser never sees the name of a file or a
URL. The standard entities come from tables instead. The parser bounds the expansion of the rest.
"""

import re
import unicodedata
from html.entities import html5

from greekglyph.text.unicode import ACUTE, DIAERESIS

UNDEFINED = re.compile("\ufdd0(.*?)\ufdd1")
"""What stands for an entity that is defined elsewhere: its name, between two noncharacters."""

_QUOTED = r""""[^"]*+"|'[^']*+'"""
_ASIDE = r"<!--.*?-->|<\?.*?\?>"
_SUBSET = rf"""\[(?:{_ASIDE}|{_QUOTED}|<(?!!--|\?)|[^]"'<])*+\]"""
_PROLOG = re.compile(
    rf"""(?:\s|{_ASIDE})*+(?:<!DOCTYPE(?:{_QUOTED}|[^[>"'])*+(?:{_SUBSET}\s*+)?>)?""", re.S
)
_DECLARATION = re.compile(rf"{_ASIDE}|<!ENTITY\s++([\w.:-]++)\s++({_QUOTED})\s*+>|{_QUOTED}", re.S)
_REFERENCE = re.compile(r"<!\[CDATA\[.*?(?:\]\]>|\Z)|&([\w.:-]++);", re.S)
_PREDEFINED = frozenset(("amp", "lt", "gt", "quot", "apos"))
_LETTER_NAMES = "a b g d e z ee th i k l m n x o p r sf s t u ph kh ps oh"


def _standard_entities() -> dict[str, str]:
    """HTML's entities, which take in most of ISO's sets, and ISO's Greek letters (`&agr;`)."""
    entities = {name[:-1]: text for name, text in html5.items() if name.endswith(";")}
    marks = {"": "", "ac": ACUTE, "di": DIAERESIS, "dia": DIAERESIS + ACUTE}
    for name, letter in zip(_LETTER_NAMES.split(), "αβγδεζηθικλμνξοπρςστυφχψω", strict=True):
        for infix, mark in marks.items():
            entities[f"{name}{infix}gr"] = unicodedata.normalize("NFC", letter + mark)
            entities[f"{name.upper()}{infix}gr"] = entities[f"{name}{infix}gr"].upper()
    # In Beta Code ( and ) are breathings, which is why such files have entities for parentheses.
    return entities | {"lpar": "⟮", "rpar": "⟯"}


_STANDARD = _standard_entities()


def self_contained(xml: str) -> str:
    """The document with no reference to another file, and with its lines numbered as they were."""
    prolog = match[0] if (match := _PROLOG.match(xml)) else ""
    own: dict[str, str] = {}
    for name, value in _DECLARATION.findall(prolog):
        # An entity that is built from parameter entities may take its text from anywhere.
        if name and name not in _PREDEFINED and not re.search(r"%[\w.:-]+;", value):
            own.setdefault(name, value)

    def expanded(reference: re.Match[str]) -> str:
        name = reference[1]
        if name is None or name in own or name in _PREDEFINED:
            return reference[0]
        if name not in _STANDARD:
            return f"\ufdd0{name}\ufdd1"
        return "".join(f"&#{ord(character)};" for character in _STANDARD[name])

    subset = "".join(f"<!ENTITY {n} {_REFERENCE.sub(expanded, v)}>" for n, v in own.items())
    blank_lines = "\n" * (prolog.count("\n") - subset.count("\n"))
    body = _REFERENCE.sub(expanded, xml[len(prolog) :])
    return f"<!DOCTYPE TEI [{subset}]>{blank_lines}{body}"

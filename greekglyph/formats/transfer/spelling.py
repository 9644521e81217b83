"""Spelling XML as text, which is several times quicker than building a tree."""

import re
from collections import Counter

from greekglyph.formats.transfer.sheet import Losses
from greekglyph.version import __version__

PROGRAM = f"greekglyph {__version__}"
DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'
_SPECIAL = re.compile('[&<>"\t\n\r]')
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
_ENTITIES |= {each: f"&#{ord(each)};" for each in "\t\n\r"}
_FORBIDDEN = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NAME = re.compile(r"[A-Za-z_Α-ΡΣ-Ωα-ω][A-Za-z0-9_.Α-ΡΣ-Ωα-ω-]*")


def escape(text: str) -> str:
    return text if text.isalnum() else _SPECIAL.sub(lambda match: _ENTITIES[match[0]], text)


def attribute(name: str, value: str) -> str:
    """The attribute with a space before it, or nothing if it has no value."""
    return f' {name}="{escape(value)}"' if value else ""


def rating(confidence: float) -> str:
    return f"{confidence:.6f}".rstrip("0").rstrip(".")


def encode(rows: list[str], losses: Losses) -> bytes:
    text, count = _FORBIDDEN.subn("\ufffd", "\n".join([*rows, ""]))
    if count:
        losses.add("control characters, which XML forbids")
    return text.encode()


class Names:
    """Keeps a source's id wherever it is a valid one and not yet taken."""

    def __init__(self) -> None:
        self._taken: set[str] = set()
        self._counts: Counter[str] = Counter()

    def claim(self, name: str, kind: str) -> str:
        if name and not _NAME.fullmatch(name):
            name = "_" + re.sub(r"[^A-Za-z0-9_.-]", "_", name)
        while not name or name in self._taken:
            self._counts[kind] += 1
            name = f"gg_{kind}_{self._counts[kind]}"
        self._taken.add(name)
        return name

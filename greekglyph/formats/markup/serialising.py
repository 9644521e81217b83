"""Spelling XML as text, which is several times quicker than building a tree."""

import re
from collections import Counter
from functools import lru_cache

from greekglyph.document.structure import Losses
from greekglyph.version import __version__

PROGRAM = f"greekglyph {__version__}"
DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'
_SPECIAL = re.compile('[&<>"\t\n\r]')
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
_ENTITIES |= {each: f"&#{ord(each)};" for each in "\t\n\r"}
_CONTROLS = bytes(code for code in range(32) if code not in b"\t\n\r")
_FORBIDDEN = re.compile(b"[%b]|\xef\xbf[\xbe\xbf]" % _CONTROLS)  # and U+FFFE, U+FFFF
_NAME = re.compile(r"[A-Za-z_Α-ΡΣ-Ωα-ω][A-Za-z0-9_.Α-ΡΣ-Ωα-ω-]*")


def escape(text: str) -> str:
    return text if text.isalnum() else _SPECIAL.sub(lambda match: _ENTITIES[match[0]], text)


def attribute(name: str, value: str) -> str:
    """The attribute with a space before it, or nothing if it has no value."""
    return f' {name}="{escape(value)}"' if value else ""


@lru_cache(maxsize=4096)
def rating(confidence: float) -> str:
    return f"{confidence:.6f}".rstrip("0").rstrip(".")


def encode(rows: list[str], losses: Losses) -> bytes:
    data = "\n".join([*rows, ""]).encode(errors="replace")
    if len(data.translate(None, _CONTROLS)) < len(data) or b"\xef\xbf" in data:
        data, count = _FORBIDDEN.subn("\ufffd".encode(), data)
        losses.update(["control characters, which XML forbids"] if count else [])
    return data


class Names:
    """Keeps a source's id wherever it is a valid one and not yet taken."""

    def __init__(self) -> None:
        self._taken: set[str] = set()
        self._counts: Counter[str] = Counter()

    def claim(self, name: str, kind: str) -> str:
        if name and not (name.isascii() and name.isidentifier()) and not _NAME.fullmatch(name):
            name = "_" + re.sub(r"[^A-Za-z0-9_.-]", "_", name)
        while not name or name in self._taken:
            self._counts[kind] += 1
            name = f"gg_{kind}_{self._counts[kind]}"
        self._taken.add(name)
        return name

"""Spelling XML as text, which is several times quicker than building a tree."""

import re
from abc import ABC, abstractmethod
from functools import lru_cache

from greekglyph.document.structure import Losses, Region, StructuredFile
from greekglyph.formats.markup.tree import Ids
from greekglyph.version import __version__

PROGRAM = f"greekglyph {__version__}"
DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'
_SPECIAL = re.compile('[&<>"\t\n\r]')
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
_ENTITIES |= {each: f"&#{ord(each)};" for each in "\t\n\r"}
_CONTROLS = bytes(code for code in range(32) if code not in b"\t\n\r")
_FORBIDDEN = re.compile(b"[%b]|\xef\xbf[\xbe\xbf]" % _CONTROLS)  # and U+FFFE, U+FFFF


def escape(text: str) -> str:
    if text.isalnum() or not _SPECIAL.search(text):
        return text
    return _SPECIAL.sub(lambda match: _ENTITIES[match[0]], text)


def writable(text: str) -> str:
    """With a replacement for each character that XML forbids."""
    if text.isprintable():
        return text
    return _FORBIDDEN.sub("\ufffd".encode(), text.encode(errors="replace")).decode()


def attribute(name: str, value: str) -> str:
    """The attribute with a space before it, or nothing if it has no value."""
    return f' {name}="{escape(value)}"' if value else ""


@lru_cache(maxsize=4096)
def rating(confidence: float) -> str:
    return f"{confidence:.6f}".rstrip("0").rstrip(".")


class Writer(ABC):
    """The basis of a format's writer, which spells one new file as rows of text.

    What the format has no place for is named in `losses`.
    """

    def __init__(self, losses: Losses) -> None:
        self._losses = losses
        self._claim = Ids().claim
        self._region_ids: dict[Region, str] = {}
        self._rows: list[str] = []

    @abstractmethod
    def _spell(self, structure: StructuredFile) -> list[str]:
        """All the rows of the file."""

    @classmethod
    def write(cls, structure: StructuredFile, losses: Losses) -> bytes:
        data = "\n".join([*cls(losses)._spell(structure), ""]).encode(errors="replace")
        if len(data.translate(None, _CONTROLS)) < len(data) or b"\xef\xbf" in data:
            data, count = _FORBIDDEN.subn("\ufffd".encode(), data)
            losses.update(["control characters, which XML forbids"] if count else [])
        return data

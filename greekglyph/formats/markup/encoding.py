"""The character encoding of a page file: finding it, and writing in it again."""

import codecs
import re
from dataclasses import dataclass
from pathlib import Path

from greekglyph.errors import FileError

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_UNICODE_CODECS = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be", "utf-8")
_DECLARED = re.compile(
    rb"""(?:<\?xml[^>]{0,200}?encoding|<meta[^>]{0,200}?charset)\s*=\s*["']?([\w.:-]+)""", re.I
)
_HEAD_BYTES = 4096


@dataclass(frozen=True, slots=True)
class Encoding:
    codec: str
    has_bom: bool
    has_crlf: bool

    def encode(self, text: str) -> bytes:
        """Encode markup; a character that the codec lacks becomes a character reference."""
        if self.has_crlf:
            text = text.replace("\n", "\r\n")
        return ("\ufeff" * self.has_bom + text).encode(self.codec, "xmlcharrefreplace")


UTF_8 = Encoding("utf-8", has_bom=False, has_crlf=False)


def decode(data: bytes, path: Path) -> tuple[str, Encoding]:
    """The text of a file, with LF line ends and no byte order mark, and how it was encoded."""
    codec = _sniff(data) or _declared(data, path)
    try:
        text = data.decode(codec)
    except UnicodeDecodeError as error:
        if error.end == len(data) and codec in _UNICODE_CODECS:
            raise FileError(path, "is cut short in the middle of a character") from error
        cause = f"is not valid {codec.upper()} at byte {error.start}; declare its real encoding"
        raise FileError(path, cause) from error
    has_crlf = False
    if b"\r" in data:
        with_returns, text = len(text), text.replace("\r\n", "\n")
        has_crlf = (with_returns - len(text)) * 2 > text.count("\n")
    return text.removeprefix("\ufeff"), Encoding(codec, text.startswith("\ufeff"), has_crlf)


def _sniff(data: bytes) -> str | None:
    for codec in _UNICODE_CODECS:
        if data.startswith("\ufeff".encode(codec)):
            return codec
        if codec != "utf-8" and data.startswith("<".encode(codec)):
            return codec
    return None


def _declared(data: bytes, path: Path) -> str:
    match = _DECLARED.search(data, 0, _HEAD_BYTES)
    if match is None:
        return "utf-8"
    name = match[1].decode("ascii")
    try:
        codec = codecs.lookup(name).name
        if codec.startswith("utf"):
            return "utf-8"  # the declaration was legible as ASCII, so it is not UTF-16
        if b"<a>\\u0041".decode(codec) != "<a>\\u0041" or codec == "idna":
            raise LookupError(name)
    except (LookupError, UnicodeError) as error:
        raise FileError(path, f"declares an unknown encoding, {name}") from error
    # Editors re-save files as UTF-8 and leave the declaration. Text in an 8-bit encoding is
    # next to never valid UTF-8 by chance.
    return "utf-8" if not data.isascii() and _is_utf8(data) else codec


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return False
    return True

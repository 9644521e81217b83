"""The name of a zip's member, when the zip does not say how its names are encoded.

The standard then asks for code page 437. But macOS and Linux write UTF-8, and Windows writes the
code page of its language, sometimes with the Unicode name in an extra field.
"""

import re
import struct
import zlib
from contextlib import suppress
from zipfile import ZipInfo

_UTF8_FLAG, _UNICODE_PATH = 0x800, 0x7075
_GREEK_CODE_PAGES = ("cp737", "cp1253")
_WORD = re.compile(r"(?:[A-Za-z]|[^\x00-\x7f])+")
_GREEK_WORD = re.compile(r"[Α-ΩΆ-Ώ]+[α-ωά-ώΐΰ]*|[α-ωά-ώΐΰ]+")
_ACCENTED = re.compile("[άέήίόύώΆΈΉΊΌΎΏ]")


def member_name(member: ZipInfo) -> str:
    if member.flag_bits & _UTF8_FLAG:
        return member.filename
    stored = member.orig_filename.partition("\0")[0].encode("cp437")
    with suppress(UnicodeError):
        return (_unicode_path(member.extra, stored) or stored).decode()
    for code_page in _GREEK_CODE_PAGES:
        if _looks_greek(name := stored.decode(code_page, "replace")):
            return name
    return member.filename


def _unicode_path(extra: bytes, stored: bytes) -> bytes | None:
    """Info-ZIP's field, which holds only while it has the checksum of the `stored` name."""
    while len(extra) >= 4:
        kind, size = struct.unpack_from("<HH", extra)
        field, extra = extra[4 : 4 + size], extra[4 + size :]
        if kind == _UNICODE_PATH and field[:5] == struct.pack("<BL", 1, zlib.crc32(stored)):
            return field[5:]
    return None


def _looks_greek(name: str) -> bool:
    """In a wrong code page a word has Latin letters among Greek ones, or several accents."""
    words = [word for word in _WORD.findall(name) if not word.isascii()]
    return all(_GREEK_WORD.fullmatch(w) and len(_ACCENTED.findall(w)) < 2 for w in words)

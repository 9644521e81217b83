"""Naming a file that was given in the wrong place, and the command that takes it."""

import re

_SCAN, _TYPED = "`greekglyph ocr` reads scans", "`greekglyph train` takes it as a transcription"
_KINDS = (
    (rb".{0,200}%PDF-", "a PDF", _SCAN),
    (rb"AT&TFORM", "a DjVu file", _SCAN),
    (rb"\x89PNG|\xff\xd8\xff|II[*+]\0|MM\0[*+]|GIF8|RIFF....WEBP|....jP  ", "an image", _SCAN),
    (rb"....ftyp(?:avi[fs]|hei[cx]|hev[cx]|m[is]f1)", "an image", _SCAN),
    (rb"PK\x03\x04.*word/", "a Word file", _TYPED),
    (rb"PK\x03\x04.*opendocument\.text", "an OpenDocument text", _TYPED),
    (rb"PK\x03\x04.*_rels/\.rels", "an Office file", "save it as .docx or, if a table, as CSV"),
    (rb"\{\\rtf", "an RTF file", _TYPED),
    (rb"\xd0\xcf\x11\xe0", "an old Word or Office file", "save it as .docx for `greekglyph train`"),
    (rb"PK\x03\x04.*description\.json", "a greekglyph model", "give it with --model"),
    (rb"PK\x03\x04", "a zip", "give it a name that ends in .zip"),
    (rb"SQLite format 3", "a database", "`greekglyph spot` searches a word index"),
    (rb"\x1f\x8b|BZh\d|\xfd7zXZ|7z\xbc\xaf|Rar!", "a compressed file", "unpack it first"),
)
_LOOKED_AT = 8192  # bytes at each end; a zip lists its members last


def other_kind(data: bytes) -> str:
    """Such as "a PDF; `greekglyph ocr` reads scans". Empty for what may be markup or text."""
    if data.lstrip().startswith(b"<"):
        return ""
    sample = data[:_LOOKED_AT] + data[-_LOOKED_AT:]
    found = (f"{kind}; {advice}" for start, kind, advice in _KINDS if re.match(start, sample, re.S))
    return next(found, "")

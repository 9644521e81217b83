"""The text of an RTF file, as it would be printed with all tracked changes accepted.

striprtf decodes it. It keeps deleted text, writes `|` for the end of a cell, and forgets the
default font and so its code page. The file is therefore first rewritten to suit it.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from striprtf.striprtf import rtf_to_text, specialchars

from greekglyph.errors import FileError

_TOKEN = re.compile(r"\\([a-zA-Z]{1,32})(-?\d{1,10})? ?|\\'[\da-fA-F]{2}|\\.|[^\r\n]", re.S)
_FONT_WITH_CHARSET = re.compile(r"[^;]{0,500}?\\fcharset(?!1\D)")
_CODE_PAGE = re.compile(r"\\ansicpg(125\d)")
_HIDING = frozenset(("deleted", "mvf", "v", "fldinst"))
"""Deleted text, the old place of moved text, hidden text, and a field's code."""
_CELL_ENDS = frozenset(("cell", "nestcell"))
_OPTIONAL_HYPHEN = "\\-"


@dataclass(frozen=True)
class _Group:
    """What holds until the closing brace."""

    hidden_by: frozenset[str] = frozenset()
    is_font_table: bool = False


def rtf_text(data: bytes, path: Path) -> str:
    source = data.decode("latin-1")
    code_page = match[1] if (match := _CODE_PAGE.search(source)) else "1252"
    try:
        text = rtf_to_text("".join(_rewritten(source)), f"cp{code_page}", errors="replace")
    except (ValueError, TypeError, LookupError, OverflowError) as error:
        raise FileError(path, "is RTF that cannot be read; save it as .docx") from error
    # RTF spells a character beyond U+FFFF as two surrogates.
    return str(text).encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _rewritten(source: str) -> Iterator[str]:
    group, outer, default_font, at = _Group(), [], "", 0
    while match := _TOKEN.search(source, at):
        token, word, number, at = match[0], match[1], match[2], match.end()
        if token == "{":
            outer.append(group)
        elif token == "}":
            group = outer.pop() if outer else group
        elif word == "bin":
            at += max(0, int(number or 0))
            continue
        elif word in _HIDING:
            is_off = number == "0"
            hidden_by = group.hidden_by - {word} if is_off else group.hidden_by | {word}
            group = replace(group, hidden_by=hidden_by)
        elif word == "fonttbl":
            group = replace(group, is_font_table=True)
        elif word == "f" and group.is_font_table and not _FONT_WITH_CHARSET.match(source, at):
            continue  # It has the file's code page, but would be given that of the next font.
        elif word == "deff":
            token = default_font = f"\\f{number or 0}"
        elif word == "plain":
            token += default_font
            group = replace(group, hidden_by=group.hidden_by & {"fldinst"})
        elif word in _CELL_ENDS:
            token = "\\tab"
        elif word == "column" and not group.hidden_by:
            token = "\\par"
        elif token == _OPTIONAL_HYPHEN or (group.hidden_by and _is_text(token, word)):
            continue
        elif len(token) == 1 and not token.isascii():
            token = f"\\'{ord(token):02x}"
        # Whatever ended a control word may have been dropped.
        yield f"{token.rstrip()} " if word else token


def _is_text(token: str, word: str | None) -> bool:
    return word == "u" or word in specialchars if word else token != "\\*"

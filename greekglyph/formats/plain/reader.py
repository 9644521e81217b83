"""Plain-text files, in UTF-8 or in any Unicode encoding that announces itself."""

from pathlib import Path

from greekglyph.errors import FileError
from greekglyph.formats.markup.encoding import decode
from greekglyph.system.files import read_bytes


def read_text(path: Path) -> str:
    data = read_bytes(path)
    try:
        text = decode(data, path)[0]
    except FileError as error:
        raise FileError(path, "is not UTF-8 or UTF-16 text; save it as UTF-8") from error
    if "\0" in text:
        raise FileError(path, "is not UTF-8 or UTF-16 text; save it as UTF-8")
    return text

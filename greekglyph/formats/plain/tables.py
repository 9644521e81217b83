"""Tables as spreadsheets save them, and the names of files in their cells."""

import csv
import io
import os
import unicodedata
from pathlib import Path

from greekglyph.errors import FileError
from greekglyph.formats.plain.reader import read_text

_SAMPLED_ROWS = 20


def read_table(path: Path) -> list[tuple[int, list[str]]]:
    """The number and the cells of each row, without empty rows or a title above the columns.

    Cells may be parted by commas, semicolons or tabs: whichever parts the most rows.
    """
    text = read_text(path)
    try:
        tables = [_rows(text, delimiter) for delimiter in "\t;,"]
    except csv.Error as error:
        raise FileError(path, f"is not readable CSV: {error}") from error
    rows = max(tables, key=lambda rows: sum(len(row) > 1 for _, row in rows[:_SAMPLED_ROWS]))
    start = next((at for at, (_, row) in enumerate(rows) if sum(map(bool, row)) > 1), 0)
    return rows[start:]


def _rows(text: str, delimiter: str) -> list[tuple[int, list[str]]]:
    rows = enumerate(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter), 1)
    return [
        (number, [cell.strip() for cell in row]) for number, row in rows if "".join(row).strip()
    ]


def as_typed(name: str) -> str:
    """A name from the file system as a table would have it, whatever the locale and the form."""
    return unicodedata.normalize(
        "NFC", name.encode(errors="surrogateescape").decode(errors="replace")
    )


def named_file(folder: Path, name: str) -> Path:
    """The file that a cell names, in whichever Unicode form the disk has it."""
    forms = (name, *(unicodedata.normalize(form, name) for form in ("NFC", "NFD")))
    paths = [folder / os.fsdecode(form.replace("\\", "/").encode()) for form in forms]
    return next((path for path in paths if os.path.exists(path)), paths[0])  # noqa: PTH110

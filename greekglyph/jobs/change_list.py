"""A correction as it is reported, and the CSV file that lists them all."""

import csv
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryFile

from greekglyph.batch.record import replacing
from greekglyph.correction.changes import Change
from greekglyph.errors import FileError
from greekglyph.system.files import check_folder, write_atomically, writing

_COLUMNS = {
    "changes": ("page", "line", "before", "after", "confidence"),
    "variants": ("page", "line", "edition", "print", "confidence"),
}
_ENCODING = "utf-8-sig"  # without a byte-order mark, spreadsheets do not take it for UTF-8


@contextmanager
def change_list(
    path: Path, kind: str = "changes"
) -> Iterator[Callable[[str, Iterable[Change]], None]]:
    """Gives a function that lists a page's changes. The file appears only once it is complete."""
    _check(path, kind)
    with TemporaryFile("w+", encoding=_ENCODING, errors="replace", newline="") as rows:
        table = csv.writer(rows)
        table.writerow(_COLUMNS[kind])

        def add(page: str, changes: Iterable[Change]) -> None:
            with writing(path):
                for change in changes:
                    cells = (page, change.line, change.before, change.after)
                    table.writerow([*map(_inert, cells), f"{change.confidence:.3f}"])

        yield add
        rows.seek(0)
        pieces = iter(lambda: bytes(rows.buffer.read(1 << 16)), b"")
        if _is_stream(path):
            with path.open("wb") as stream:
                stream.writelines(pieces)
        else:
            with replacing(Path(os.path.realpath(path))):
                write_atomically(Path(os.path.realpath(path)), pieces)


def _check(path: Path, kind: str) -> None:
    """Fail before the run rather than after it, and never overwrite a page, image or model."""
    if path.is_dir():
        raise FileError(path, "is a folder; give the list of changes a name, such as changes.csv")
    if _is_stream(path):
        return
    check_folder(path.parent)
    if path.exists() and path.suffix.lower() != ".csv":
        header = ",".join(_COLUMNS[kind]).encode(_ENCODING)
        with writing(path), path.open("rb") as file:
            if file.read(len(header)) not in (header, b""):
                raise FileError(path, "exists and is not a CSV file, so it is not overwritten")


def _is_stream(path: Path) -> bool:
    """Such as /dev/stdout, which must be written to and not replaced."""
    return path.exists() and not path.is_file()


def _inert(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@", "\t", "\r")) else cell

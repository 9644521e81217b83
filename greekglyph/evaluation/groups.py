"""Sorting pages into groups, such as centuries, by their folders or by a table."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath

from greekglyph.errors import FileError
from greekglyph.formats import PageFile
from greekglyph.formats.discovery import by_number
from greekglyph.formats.pairing import page_name
from greekglyph.formats.plain.tables import as_typed, read_table
from greekglyph.system.paths import PathName

BY_FOLDER = ("folder", "folders")
BY_MANUSCRIPT = ("manuscript", "manuscripts")
NO_GROUP = "(no group)"
_FOLIO = re.compile(r"((^|[-_. ]+)(fol|ff?|page|pp?)[-_. ]*|[-_. ]*)\d+[-_. ]?[rv]?[ab]?$", re.I)


def group_pages(files: Sequence[PageFile], by: PathName) -> dict[str, set[Path]]:
    """The files of each group, with "9th" before "10th".

    `by` is the word "folder", for the first subfolder that a page lies in; or "manuscript", for its
    name without the folio; or else a CSV file whose rows have a page or a manuscript, and its
    group.
    """
    if by in BY_FOLDER:
        names = [(*file.relative.parent.parts, NO_GROUP)[0] for file in files]
    elif by in BY_MANUSCRIPT:
        names = [manuscript_of(file) for file in files]
    else:
        table = _read_table(Path(by))
        names = [next((table[k] for k in _keys(file) if k in table), NO_GROUP) for file in files]
        if set(names) == {NO_GROUP}:
            raise FileError(
                by, f"its first column names none of the pages, such as {files[0].relative}"
            )
    groups: dict[str, set[Path]] = {name: set() for name in sorted(set(names), key=_natural)}
    for file, name in zip(files, names, strict=True):
        groups[name].add(file.path)
    return groups


def manuscript_of(file: PageFile) -> str:
    """Its name without the folio or page at the end, or else its folder's, as in barocci31/154r."""
    return _FOLIO.sub("", page_name(file.path)) or file.path.absolute().parent.name


def _read_table(path: Path) -> dict[str, str]:
    """A heading needs no special care: it names no page."""
    if not path.is_file():
        raise FileError(
            path, 'is neither a CSV file of pages and groups nor "folder" or "manuscript"'
        )
    table: dict[str, str] = {}
    for number, row in read_table(path):
        if len(row) < 2:
            raise FileError(path, f"row {number} does not have both a page and a group")
        page, group = row[0], " ".join(row[1].split()) or NO_GROUP
        if table.setdefault(_folded(page), group) != group:
            raise FileError(path, f"row {number} puts {page} in a second group")
    # Only as a second choice, since p.1 and p.2 are different pages.
    return {_without_extensions(page): group for page, group in table.items()} | table


def _keys(file: PageFile) -> Iterator[str]:
    """The ways of naming a page, from the fullest to its bare name, and then its manuscript's."""
    parts = file.path.absolute().parts
    for start in range(len(parts)):
        name = _folded(str(Path(*parts[start:])))
        yield from (name, _without_extensions(name))
    yield _folded(manuscript_of(file))


def _folded(page: str) -> str:
    return as_typed(PurePosixPath(page.replace("\\", "/")).as_posix())


def _without_extensions(page: str) -> str:
    path = PurePosixPath(page)
    return str(path.parent / page_name(path)) if path.suffix[1:2].isalpha() else page


def _natural(name: str) -> tuple[bool, str, str]:
    return name == NO_GROUP, by_number(name.casefold()), name

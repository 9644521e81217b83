"""Finding files other than pages among the files and folders that a user names."""

import os
from collections.abc import Collection, Iterable
from pathlib import Path

from greekglyph.formats import PageFile, find_pages


def find_files(inputs: Iterable[Path], suffixes: Collection[str]) -> list[PageFile]:
    """As `find_pages`, but folders are searched for these suffixes."""
    found: dict[str, PageFile] = {}
    for given in inputs:
        if given.is_dir():
            named = (path for path in given.rglob("*") if path.suffix.lower() in suffixes)
            files = [PageFile(path, path.relative_to(given)) for path in sorted(named)]
            files = [file for file in files if _is_visible_file(file)]
        else:
            files = find_pages([given])
        for file in files:
            found.setdefault(os.path.realpath(file.path), file)
    return list(found.values())


def _is_visible_file(file: PageFile) -> bool:
    return not (file.path.is_dir() or any(part.startswith(".") for part in file.relative.parts))

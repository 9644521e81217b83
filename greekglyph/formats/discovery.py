"""Finding the page files among the files and folders that a user names."""

import os
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from greekglyph.errors import FileError
from greekglyph.system.backups import is_backup

PAGE_SUFFIXES = frozenset({".xml", ".hocr", ".html", ".htm", ".xhtml", ".alto", ".page"})
_NUMBER = re.compile("[0-9]+")


@dataclass(frozen=True, slots=True)
class PageFile:
    """A file, and its path under the input folder (its name, if it was named itself)."""

    path: Path
    relative: Path


def find_pages(inputs: Iterable[Path], suffixes: Collection[str] = PAGE_SUFFIXES) -> list[PageFile]:
    """The files of each input in turn, sorted, and each only once.

    A file that is named is taken whatever its suffix, unless it is a backup. Folders are searched
    to any depth, without hidden files and folders.
    """
    found: dict[str, PageFile] = {}
    for given in map(Path, inputs):
        try:
            if given.is_dir():
                files = [
                    PageFile(path, path.relative_to(given))
                    for path in sorted(_walk(given, suffixes), key=_in_order)
                ]
            elif given.exists():
                files = [] if is_backup(given) else [PageFile(given, Path(given.name))]
            else:
                raise FileError(given, "no such file or folder")
        except OSError as error:
            raise FileError(error.filename or given, f"cannot be read: {error.strerror}") from error
        for file in files:
            found.setdefault(os.path.realpath(file.path), file)
    return list(found.values())


def no_pages(inputs: Sequence[Path]) -> FileError:
    return FileError(inputs[0] if inputs else "input", "holds no PAGE, ALTO or hOCR files")


def by_number(name: str) -> str:
    """A key that sorts page2 before page10."""
    return _NUMBER.sub(lambda digits: digits[0].zfill(20), name)


def _in_order(path: Path) -> tuple[list[str], Path]:
    return list(map(by_number, path.parts)), path


def _walk(top: Path, suffixes: Collection[str]) -> Iterator[Path]:
    seen: set[Path] = set()  # links can make a folder its own descendant
    folders = [top]
    while folders:
        folder = folders.pop()
        if (real := folder.resolve()) in seen:
            continue
        seen.add(real)
        for path in sorted(folder.iterdir(), reverse=True):
            if path.name.startswith("."):
                continue
            if path.is_dir():
                folders.append(path)
            elif path.suffix.lower() in suffixes:
                yield path

"""Finding the page files among the files and folders that a user names."""

import os
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from greekglyph.errors import FileError
from greekglyph.formats.abbyy.books import split_book
from greekglyph.formats.abbyy.reader import is_abbyy
from greekglyph.formats.plain.reader import TEXT_SUFFIXES
from greekglyph.system.backups import is_backup
from greekglyph.system.paths import IMAGE_SUFFIXES
from greekglyph.system.zips import is_zip, unpacked

PAGE_SUFFIXES = frozenset({".xml", ".hocr", ".html", ".htm", ".xhtml", ".alto", ".page"})
_NUMBER = re.compile("[0-9]+")


@dataclass(frozen=True, slots=True)
class PageFile:
    """A file, and its path under the input folder (its name, if it was named itself)."""

    path: Path
    relative: Path
    packed_in: Path | None = None
    """The zip or the book that it was taken out of."""


def find_pages(
    inputs: Iterable[Path],
    suffixes: Collection[str] | None = PAGE_SUFFIXES,
    *,
    unpack_to: Path | None = None,
    images: Path | None = None,
) -> list[PageFile]:
    """The files of each input in turn, sorted, and each only once.

    A file that is named is taken whatever its suffix, unless it is a backup. Folders and zips are
    searched to any depth, without hidden files and folders. A zip, or a FineReader book with its
    `images`, is unpacked under `unpack_to`, or else into a temporary folder.
    """
    found: dict[str, PageFile] = {}
    for given in map(Path, inputs):
        try:
            files = _files_of(given, suffixes, unpack_to)
            if suffixes and ".xml" in suffixes:
                files = [page for file in files for page in _pages_in(file, unpack_to, images)]
        except OSError as error:
            raise FileError(error.filename or given, f"cannot be read: {error.strerror}") from error
        for file in files:
            found.setdefault(os.path.realpath(file.path), file)
    return list(found.values())


def find_pages_or_texts(inputs: Iterable[Path]) -> list[PageFile]:
    """A folder that has no page files is searched for typed text."""
    found = (find_pages([each]) or find_pages([each], TEXT_SUFFIXES) for each in inputs)
    return list({os.path.realpath(f.path): f for files in found for f in files}.values())


def _files_of(
    given: Path, suffixes: Collection[str] | None, unpack_to: Path | None
) -> list[PageFile]:
    packed_in = given if is_zip(given) else None
    if packed_in or given.is_dir():
        top = unpacked(given, unpack_to) if packed_in else given
        paths = sorted(_walk(top, suffixes), key=_in_order)
        return [PageFile(path, path.relative_to(top), packed_in) for path in paths]
    if not given.exists():
        raise FileError(given, "no such file or folder")
    return [] if is_backup(given) else [PageFile(given, Path(given.name))]


def _pages_in(file: PageFile, unpack_to: Path | None, images: Path | None) -> list[PageFile]:
    if not file.path.is_file() or not is_abbyy(file.path):
        return [file]
    scans = sorted(_walk(images or file.path.parent, IMAGE_SUFFIXES), key=_in_order)
    try:
        pages = split_book(file.path, unpack_to, scans)
    except FileError:
        return [file]  # It fails again in its turn, and then fails alone.
    return [PageFile(p, file.relative.with_name(p.name), file.path) for p in pages] or [file]


def no_pages(inputs: Sequence[Path]) -> FileError:
    return FileError(inputs[0] if inputs else "input", "holds no PAGE, ALTO or hOCR files")


def by_number(name: str) -> str:
    """A key that sorts page2 before page10."""
    return _NUMBER.sub(lambda digits: digits[0].zfill(20), name)


def _in_order(path: Path) -> tuple[list[str], Path]:
    return list(map(by_number, path.parts)), path


def _walk(top: Path, suffixes: Collection[str] | None) -> Iterator[Path]:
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
            elif not is_backup(path) if suffixes is None else path.suffix.lower() in suffixes:
                yield path

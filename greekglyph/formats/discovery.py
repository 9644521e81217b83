"""Finding the page files among the files and folders that a user names."""

import logging
import os
import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from greekglyph.errors import FileError
from greekglyph.formats.abbyy.books import UnpairedImages, split_book
from greekglyph.formats.abbyy.reader import is_abbyy
from greekglyph.formats.plain.reader import TEXT_SUFFIXES
from greekglyph.system.backups import is_backup
from greekglyph.system.paths import IMAGE_SUFFIXES
from greekglyph.system.zips import UNTIL_EXIT, Unpacker, is_zip

_log = logging.getLogger(__name__)
PAGE_SUFFIXES = frozenset({".xml", ".hocr", ".html", ".htm", ".xhtml", ".alto", ".page"})
_NUMBER = re.compile("[0-9]+")


@dataclass(frozen=True, slots=True)
class PageFile:
    """A file, and its path under the input folder (its name, if it was named itself)."""

    path: Path
    relative: Path
    packed_in: Path | None = None
    """The zip or the book that it was taken out of."""


@dataclass
class Listing:
    """What a search took, and what it met and left."""

    files: list[PageFile] = field(default_factory=list)
    others: list[Path] = field(default_factory=list)
    """Of other kinds, hidden, or backups."""
    repeated: list[Path] = field(default_factory=list)
    """Further names of files that were taken."""


def find_pages(
    inputs: Iterable[Path], suffixes: Collection[str] | None = PAGE_SUFFIXES
) -> list[PageFile]:
    """The files of each input in turn, sorted, and each only once.

    A file that is named is taken whatever its suffix, unless it is a backup. Folders and zips are
    searched to any depth, without hidden files and folders.
    """
    return list_files(inputs, suffixes).files


def list_files(
    inputs: Iterable[Path],
    suffixes: Collection[str] | None = PAGE_SUFFIXES,
    unpacker: Unpacker = UNTIL_EXIT,
    images: Path | None = None,
    needs_images: bool = False,
) -> Listing:
    """As `find_pages`, with what is left. A FineReader book is paired with its `images`; if that
    fails, it is an error only for a caller that `needs_images`."""
    listing, found = Listing(), dict[str, PageFile]()
    for given in map(Path, inputs):
        try:
            files = _files_of(given, suffixes, unpacker, listing.others)
            if suffixes and ".xml" in suffixes:
                books = (_pages_in(file, unpacker, images, needs_images) for file in files)
                files = [page for pages in books for page in pages]
        except OSError as error:
            raise FileError(error.filename or given, f"cannot be read: {error.strerror}") from error
        for file in files:
            first = found.setdefault(os.path.realpath(file.path), file)
            if first.path.name != file.path.name:
                listing.repeated.append(file.path)
    listing.files = list(found.values())
    listing.others = [path for path in listing.others if os.path.realpath(path) not in found]
    return listing


def find_pages_or_texts(inputs: Iterable[Path]) -> list[PageFile]:
    """A folder that has no page files is searched for typed text."""
    found = (find_pages([each]) or find_pages([each], TEXT_SUFFIXES) for each in inputs)
    return list({os.path.realpath(f.path): f for files in found for f in files}.values())


def _files_of(
    given: Path, suffixes: Collection[str] | None, unpacker: Unpacker, others: list[Path]
) -> list[PageFile]:
    packed_in = given if is_zip(given) else None
    if packed_in or given.is_dir():
        top, files = unpacker.unzip(given) if packed_in else given, []
        for path in sorted(_walk(top), key=_in_order):
            if _is_wanted(path, suffixes):
                files.append(PageFile(path, path.relative_to(top), packed_in))
            elif not is_backup(path):
                others.append(path)
        return files
    if not given.exists():
        raise FileError(given, "no such file or folder")
    if is_backup(given):
        others.append(given)
        return []
    return [PageFile(given, Path(given.name))]


def _is_wanted(path: Path, suffixes: Collection[str] | None) -> bool:
    if path.name.startswith(".") or is_backup(path):
        return False
    return suffixes is None or path.suffix.lower() in suffixes


def _pages_in(
    file: PageFile, unpacker: Unpacker, images: Path | None, needs_images: bool
) -> list[PageFile]:
    if not file.path.is_file() or not is_abbyy(file.path):
        return [file]
    top = images or file.path.parent
    scans = sorted((path for path in _walk(top) if _is_wanted(path, IMAGE_SUFFIXES)), key=_in_order)
    try:
        pages = split_book(file.path, unpacker, top, scans)
    except UnpairedImages as error:
        if needs_images:
            raise
        _log.warning("%s", error)
        pages = split_book(file.path, unpacker, top, [])
    except FileError:
        return [file]  # It fails again in its turn, and then fails alone.
    return [PageFile(p, file.relative.with_name(p.name), file.path) for p in pages] or [file]


def no_pages(inputs: Sequence[Path]) -> FileError:
    return FileError(inputs[0] if inputs else "input", "holds no PAGE, ALTO or hOCR files")


def by_number(name: str) -> str:
    """A key that sorts page2 before page10, whether or not accents are composed, as on a Mac."""
    return _NUMBER.sub(lambda digits: digits[0].zfill(20), unicodedata.normalize("NFD", name))


def _in_order(path: Path) -> tuple[list[str], Path]:
    return list(map(by_number, path.parts)), path


def _walk(top: Path) -> Iterator[Path]:
    """Every file, but those in hidden folders."""
    seen: set[Path] = set()  # links can make a folder its own descendant
    folders = [top]
    while folders:
        folder = folders.pop()
        if (real := folder.resolve()) in seen:
            continue
        seen.add(real)
        for path in sorted(folder.iterdir(), reverse=True):
            if not path.is_dir():
                yield path
            elif not path.name.startswith("."):
                folders.append(path)

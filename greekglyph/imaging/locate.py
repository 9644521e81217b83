"""Finding the image of a page, however the page's file spells its name."""

import os
import re
import time
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from urllib.parse import unquote

from greekglyph.batch.record import images_consulted_for
from greekglyph.document.page import Page
from greekglyph.errors import FileError
from greekglyph.system.paths import IMAGE_SUFFIXES as IMAGE_SUFFIXES
from greekglyph.system.paths import image_folder

_URL = re.compile(r"[A-Za-z][\w+.-]+://[^/]*([^?#]*)")
_CLOCK_TICK = 0.02  # seconds within which a folder can change again and keep its time stamp
_MOST_LISTINGS = 4096


@dataclass(slots=True)
class _Listing:
    """A folder's entries by their folded names."""

    stamp: float | None = None
    files: dict[str, list[str]] = field(default_factory=dict)
    folders: dict[str, str] = field(default_factory=dict)


_listings: dict[Path, _Listing] = {}


def find_image(page: Page, images: Path | None = None) -> Path:
    """The page's image: under `images` if it is there, and else beside the page's file.

    In each place it is sought by the name in the file, that name's last part, its stem, and the
    file's own stem. Letter case and Unicode form do not matter, and nothing is fetched.
    """
    images = image_folder(images)
    name = _as_path(page.image_name)
    # Listings are kept between pages, and checked against their folders only after a miss.
    for recheck in (False, True):
        for path in _candidates(page.path, name, images, recheck):
            if os.path.isfile(path):  # noqa: PTH113 (never raises)
                return path
    sought = f"its image {name.name}" if name.name else "an image of the same name"
    where = f"under {images} or beside it" if images else "beside it; name a folder of images"
    raise FileError(page.path, f"cannot find {sought} {where}")


def _as_path(name: str) -> PurePosixPath:
    name = name.replace("\\", "/")
    if url := _URL.match(name):
        name = unquote(url[1])
    # Two slashes would name another machine on Windows.
    return PurePosixPath(re.sub("^/+", "/", name))


def _candidates(
    file: Path, name: PurePosixPath, images: Path | None, recheck: bool
) -> Iterator[Path]:
    if images is not None:
        yield from _in_folder(images, file, name, recheck)
        yield from _in_subfolders(images, file, name, recheck)
    if name.is_absolute():
        yield Path(name)
    yield from _in_folder(file.parent, file, name, recheck)
    # OCR-D and Transkribus name images from the folder above the page's.
    yield from _by_path(file.absolute().parent.parent, name, recheck)
    # A corrected page has the image that it was corrected with.
    used = images_consulted_for(file)
    yield from sorted(used, key=lambda path: _fold(path.stem) != _fold(name.stem))


def _in_folder(folder: Path, file: Path, name: PurePosixPath, recheck: bool) -> Iterator[Path]:
    yield from _by_path(folder, name, recheck)
    yield from _by_name(folder, name.name, recheck)
    yield from _by_name(folder, unquote(name.name), recheck)
    own = re.sub(r"\.(page|alto|hocr)$", "", file.stem, flags=re.I)
    for stem in dict.fromkeys((name.stem, name.name, file.stem, own)):
        files = _list(folder, recheck).files
        for wanted in (stem + suffix for suffix in IMAGE_SUFFIXES if stem):
            yield from _matches(folder, files, wanted)
    if file.stem.lower().endswith(IMAGE_SUFFIXES):
        yield from _by_name(folder, file.stem, recheck)


def _in_subfolders(top: Path, file: Path, name: PurePosixPath, recheck: bool) -> Iterator[Path]:
    """The image in a folder named like the page's own, or else the only one at any depth."""
    for start in range(1, len(parts := file.absolute().parent.parts)):
        if _fold(parts[start]) in _list(top, recheck).folders:
            yield from _in_folder(top.joinpath(*parts[start:]), file, name, recheck)
    found = []
    folders = [top]
    while folders:
        parent = folders.pop()
        for child in _list(parent, recheck).folders.values():
            folders.append(parent / child)
            paths = _in_folder(parent / child, file, PurePosixPath(name.name), recheck)
            if path := next(filter(os.path.isfile, paths), None):
                found.append(path)
    if len(found) > 1:
        one, other = sorted(found)[:2]
        raise FileError(file, f"its image could be {one} or {other}; name the right folder")
    yield from found


def _by_path(folder: Path, name: PurePosixPath, recheck: bool) -> Iterator[Path]:
    if name.is_absolute() or not name.name:
        return
    yield folder / name
    for part in name.parent.parts:
        child = part if part == ".." else _list(folder, recheck).folders.get(_fold(part))
        if child is None:
            return
        folder /= child
    yield from _by_name(folder, name.name, recheck)


def _by_name(folder: Path, name: str, recheck: bool) -> Iterator[Path]:
    if name:
        yield folder / PurePosixPath(name).name
        yield from _matches(folder, _list(folder, recheck).files, name)


def _matches(folder: Path, files: dict[str, list[str]], name: str) -> list[Path]:
    names = files.get(_fold(name), ())
    return [folder / each for each in sorted(names, key=lambda each: (each != name, each))]


def _fold(name: str) -> str:
    return unicodedata.normalize("NFD", name).casefold()


def _list(folder: Path, recheck: bool) -> _Listing:
    key = folder.absolute()
    listing = _listings.get(key)
    if listing is not None and not recheck:
        return listing
    try:
        stamp = folder.stat().st_mtime
        if listing is not None and listing.stamp == stamp:
            return listing
        listing = _Listing(stamp if abs(time.time() - stamp) > _CLOCK_TICK else None)
        with os.scandir(folder) as entries:
            for entry in entries:
                if not entry.is_dir(follow_symlinks=False):
                    listing.files.setdefault(_fold(entry.name), []).append(entry.name)
                elif not entry.name.startswith("."):
                    listing.folders[_fold(entry.name)] = entry.name
    except (OSError, ValueError):
        listing = _Listing()
    if len(_listings) >= _MOST_LISTINGS:
        _listings.clear()
    _listings[key] = listing
    return listing

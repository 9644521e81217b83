"""A FineReader file of several pages as a PAGE file for each, since PAGE holds only one."""

import logging
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from pathlib import Path

from greekglyph.errors import FileError
from greekglyph.formats.abbyy.reader import abbyy_pages, as_page_xml
from greekglyph.system.files import write_atomically
from greekglyph.system.zips import Unpacker, is_unpacked

_log = logging.getLogger(__name__)
Size = tuple[float, float] | None


class UnpairedImages(FileError):
    """There are images, but no telling which belongs to which page."""


def split_book(path: Path, unpacker: Unpacker, folder: Path, images: Sequence[Path]) -> list[Path]:
    """`book.xml` gives `book-0001.xml` and so on; nothing if it is one plain page.

    FineReader names no images, so the pages are paired with the `images`, which lie under `folder`.
    """
    sizes = [page.size for page in abbyy_pages(path)]
    if len(sizes) < 2 and path.suffix.lower() != ".gz":
        return []
    stem = (path.name.lower().endswith(".xml.gz") and Path(path.stem).stem) or path.stem
    names = [f"{stem}-{number:04}" for number in range(1, len(sizes) + 1)]
    paired = _paired(path, names, sizes, images)
    created = datetime.fromtimestamp(path.stat().st_mtime, UTC).isoformat(timespec="seconds")
    # In a zip the pages stay beside the book, from where they find the zip's images.
    home = path.parent if is_unpacked(path) else unpacker.folder_for(path)
    files = [home / f"{name}.xml" for name in names]
    for page, file, image in zip(abbyy_pages(path), files, paired, strict=True):
        is_packed = is_unpacked(image) and image.is_relative_to(folder)
        page.image = image.relative_to(folder).as_posix() if is_packed else str(image.absolute())
        write_atomically(file, as_page_xml(page, created))
    return files


def _paired(
    path: Path, names: Sequence[str], sizes: Sequence[Size], images: Sequence[Path]
) -> Sequence[Path]:
    """An image for each page: in order, by its name, or else by its size.

    Archives keep leaves that FineReader never saw, such as a colour card. These can be left out
    if the sizes allow only one choice, which is when the earliest choice is also the latest.
    """
    if len(images) == len(names):
        return images
    if not images or {image.stem for image in images}.intersection(names):
        return [path.with_name(f"{name}.png") for name in names]
    measured = [(image, _size_of(image)) for image in images]
    chosen = _earliest(sizes, measured)
    if len(chosen) < len(sizes) or chosen != _earliest(sizes[::-1], measured[::-1])[::-1]:
        counts = f"has {len(sizes):,} pages, but there are {len(images):,} images"
        raise UnpairedImages(path, f"{counts}; give --images one image for each page, in order")
    spare = ", ".join(image.name for image in images if image not in chosen)
    _log.warning("%s: passed over, as no page has their size and place: %s", path, spare)
    return chosen


def _earliest(sizes: Sequence[Size], images: Iterable[tuple[Path, Size]]) -> list[Path]:
    """For each size in turn, the next image that has it; as many as there are."""
    chosen: list[Path] = []
    for image, size in images:
        if len(chosen) < len(sizes) and size and size == sizes[len(chosen)]:
            chosen.append(image)
    return chosen


def _size_of(image: Path) -> Size:
    from PIL import Image

    try:
        with Image.open(image) as opened:
            return opened.size
    except (OSError, ValueError, Image.DecompressionBombError):
        return None

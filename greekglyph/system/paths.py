"""The ways in which the Python API takes files."""

import os
from collections.abc import Iterable
from pathlib import Path

from greekglyph.errors import FileError
from greekglyph.system.files import PathName as PathName
from greekglyph.system.zips import UNTIL_EXIT, Unpacker, is_zip

PathNames = PathName | Iterable[PathName]

# In order of preference, where only the stem is known: lossless kinds first.
IMAGE_SUFFIXES = (
    *(".png", ".tif", ".tiff", ".pbm", ".pgm", ".ppm", ".pnm", ".bmp"),
    *(".jp2", ".j2k", ".jpx", ".jpf", ".jpg", ".jpeg", ".jpe", ".jfif"),
    *(".webp", ".gif", ".avif", ".heic", ".heif", ".hif"),
)
SCAN_SUFFIXES = frozenset({*IMAGE_SUFFIXES, ".pdf", ".djvu", ".djv"})


def as_paths(names: PathNames) -> list[Path]:
    return [Path(names)] if isinstance(names, str | os.PathLike) else [Path(name) for name in names]


def check_images(images: PathName | None) -> Path | None:
    """The absolute path of a folder or a zip of images."""
    if images is None:
        return None
    if not is_zip(Path(images)) and not os.path.isdir(images):  # noqa: PTH112 (never raises)
        raise FileError(images, "is not a folder of images")
    return Path(images).absolute()


def image_folder(images: PathName | None, unpacker: Unpacker = UNTIL_EXIT) -> Path | None:
    """The folder itself, or that into which a zip is unpacked."""
    if images is None:
        return None
    check_images(images)
    return unpacker.unzip(Path(images)) if is_zip(Path(images)) else Path(images)


def real(path: Path) -> Path:
    """In its real folder. A file that is a link counts as itself, wherever it leads tomorrow."""
    return Path(_real(path))


def _real(path: Path) -> str:
    parent, name = os.path.split(path)
    return os.path.join(os.path.realpath(parent), name)  # noqa: PTH118 (far quicker)


def name_from(folder: Path, path: Path) -> str:
    """The way from a real folder to a file, which holds when the two are moved together."""
    whole = _real(path)
    try:
        return os.path.relpath(whole, folder)
    except ValueError:  # on another drive
        return whole


def followed(folder: Path, name: str) -> Path:
    """The file that `name_from` gave this name."""
    return Path(os.path.normpath(folder / name))


def shown(path: Path) -> str:
    """A real path as a message gives it: from the working folder, if it lies within that."""
    name = name_from(Path.cwd().resolve(), path)
    return str(path) if name.startswith("..") else name

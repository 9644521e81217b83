"""The ways in which the Python API takes files, and where the package's own are."""

import os
from collections.abc import Iterable
from pathlib import Path

from greekglyph.errors import FileError
from greekglyph.system.files import PathName as PathName
from greekglyph.system.zips import is_zip, unpacked

PathNames = PathName | Iterable[PathName]

DATA = Path(__file__).parents[1] / "data"
BUILT_IN = DATA / "base.greekglyph"
# In order of preference, where only the stem is known: lossless kinds first.
IMAGE_SUFFIXES = (
    *(".png", ".tif", ".tiff", ".pbm", ".pgm", ".ppm", ".pnm", ".bmp"),
    *(".jp2", ".j2k", ".jpx", ".jpf", ".jpg", ".jpeg", ".webp", ".gif"),
)


def as_paths(names: PathNames) -> list[Path]:
    return [Path(names)] if isinstance(names, str | os.PathLike) else [Path(name) for name in names]


def image_folder(images: PathName | None) -> Path | None:
    if images is not None and is_zip(Path(images)):
        return unpacked(Path(images))
    if images is not None and not os.path.isdir(images):  # noqa: PTH112 (never raises)
        raise FileError(images, "is not a folder of images")
    return None if images is None else Path(images)

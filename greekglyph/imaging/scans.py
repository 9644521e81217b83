"""The pages in a user's scans: single images, multi-page TIFF, PDF and DjVu."""

import json
from collections.abc import Iterator
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass
from io import BytesIO
from itertools import count
from pathlib import Path

import numpy as np
from PIL import ExifTags, Image, ImageOps, PngImagePlugin

from greekglyph.document.book import PdfOrigin
from greekglyph.document.page import Box
from greekglyph.errors import FileError
from greekglyph.imaging import djvu
from greekglyph.imaging.decode import DAMAGE, check_size, load_whole, open_image
from greekglyph.imaging.locate import IMAGE_SUFFIXES

SCAN_SUFFIXES = frozenset({*IMAGE_SUFFIXES, ".pdf", ".djvu", ".djv"})

_READ_BY_ENGINES = {"PNG": ".png", "TIFF": ".tif", "JPEG": ".jpg"}
_PNG_MODES = ("1", "L", "LA", "P", "RGB", "RGBA", "I;16", "I;16B")
_SIGNATURE = ("Software", "greekglyph")
_ORIGIN = "Source"
_NEW_SUBFILE_TYPE, _THUMBNAIL_OR_MASK = 254, 0b101


@dataclass(frozen=True, slots=True)
class Leaf:
    """One page of a file that holds several: its place there, and its number among the pages."""

    frame: int
    number: int


def leaves_of(path: Path) -> list[Leaf]:
    """The pages of a PDF or a multi-page TIFF; none for the image of a single page."""
    if _is_pdf(path):
        from greekglyph.imaging.pdf import count_pages

        frames = list(range(count_pages(path)))
    elif djvu.is_djvu(path):
        frames = list(range(djvu.count_pages(path)))
    else:
        with _opened(path) as image:
            frames = list(_full_frames(image)) if image.format == "TIFF" else []
        frames = frames if len(frames) > 1 else []
    return [Leaf(frame, number) for number, frame in enumerate(frames, 1)]


def page_as_png(path: Path, frame: int = 0) -> bytes:
    """One page of any scan, upright, with its resolution."""
    if _is_pdf(path):
        from greekglyph.imaging.pdf import render_page

        drawn = render_page(path, frame)
        origin = [str(path.absolute()), path.stat().st_size, frame, *drawn.info["area"]]
        return _png(drawn, json.dumps(origin))
    if djvu.is_djvu(path):
        return _png(djvu.render_page(path, frame))
    with _opened(path) as image:
        image.seek(frame)
        check_size(image.size, path)
        load_whole(image)
        return _png(ImageOps.exif_transpose(image))


def suffix_for_engines(path: Path) -> str | None:
    """The true suffix of an image that engines can be given as it is.

    They disregard an EXIF orientation, and read every frame of a TIFF.
    """
    with _opened(path) as image:
        is_turned = image.getexif().get(ExifTags.Base.Orientation, 1) != 1
        if is_turned or getattr(image, "n_frames", 1) > 1 or image.mode not in _PNG_MODES:
            return None
        return _READ_BY_ENGINES.get(image.format or "")


def is_saved_page(path: Path) -> bool:
    """Whether `page_as_png` made the file."""
    try:
        with _opened(path) as image:
            return image.info.get(_SIGNATURE[0]) == _SIGNATURE[1]
    except FileError:
        return False


def origin_of(path: Path) -> PdfOrigin | None:
    """Where `page_as_png` drew an image from, if that was a PDF and is still there."""
    with _opened(path) as image, suppress(OSError, ValueError, TypeError):
        name, size, number, *area = json.loads(image.info.get(_ORIGIN, ""))
        if Path(name).stat().st_size == size:
            return PdfOrigin(Path(name), int(number), Box(*map(float, area)))
    return None


def _opened(path: Path) -> AbstractContextManager[Image.Image]:
    return open_image(path, "is damaged, or is neither an image nor a PDF")


def _is_pdf(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            start = file.read(1024)
    except OSError:
        return False
    return start.startswith(b"%PDF-") or (b"%PDF-" in start and path.suffix.lower() == ".pdf")


def _full_frames(image: Image.Image) -> Iterator[int]:
    """A frame whose header is damaged is the last one. Reading it then names it."""
    for frame in count():
        try:
            image.seek(frame)
        except EOFError:
            return
        except DAMAGE:
            yield frame
            return
        if not image.getexif().get(_NEW_SUBFILE_TYPE, 0) & _THUMBNAIL_OR_MASK:
            yield frame


def _png(image: Image.Image, origin: str = "") -> bytes:
    notes = PngImagePlugin.PngInfo()
    notes.add_text(*_SIGNATURE)
    if origin:
        notes.add_text(_ORIGIN, origin)
    dpi = tuple(map(float, image.info.get("dpi", (0, 0))))
    if image.mode in ("I", "F"):
        brightest = float(np.asarray(image).max()) or 1
        image = image.convert("F").point(lambda value: value * (255 / brightest)).convert("L")
    elif image.mode not in _PNG_MODES:
        image = image.getchannel("L") if image.mode == "LAB" else image.convert("RGB")
    options = {"dpi": dpi} if min(dpi) > 1 else {}
    image.save(
        data := BytesIO(), "PNG", pnginfo=notes, icc_profile=None, compress_level=3, **options
    )
    return data.getvalue()

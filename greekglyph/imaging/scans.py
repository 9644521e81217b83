"""The pages in a user's scans: single images, multi-page TIFF, PDF and DjVu."""

from collections.abc import Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import cached_property
from io import BytesIO
from itertools import count
from pathlib import Path

import numpy as np
from PIL import ExifTags, Image, ImageOps, PngImagePlugin

from greekglyph.errors import FileError
from greekglyph.imaging import djvu, pdf_origin
from greekglyph.imaging.decode import DAMAGE, check_size, load_whole, open_image

_READ_BY_ENGINES = {"PNG": ".png", "TIFF": ".tif", "JPEG": ".jpg"}
_PNG_MODES = ("1", "L", "LA", "P", "RGB", "RGBA", "I;16", "I;16B")
_SIGNATURE = ("Software", "greekglyph")
_PAGED = ("TIFF", "GIF", "WEBP", "AVIF", "HEIF")
"""Formats whose frames are pages. The further frames of a camera's JPEG are previews."""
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
            frames = list(_full_frames(image)) if image.format in _PAGED else []
        frames = frames if len(frames) > 1 else []
    return [Leaf(frame, number) for number, frame in enumerate(frames, 1)]


@dataclass(frozen=True)
class ExtractedPage:
    """One page of a scan, upright, in a mode that PNG has. `origin` says where in a PDF it was."""

    image: Image.Image
    origin: str = ""

    @cached_property
    def png(self) -> bytes:
        notes = PngImagePlugin.PngInfo()
        notes.add_text(*_SIGNATURE)
        if self.origin:
            notes.add_text(pdf_origin.KEYWORD, self.origin)
        dpi = tuple(map(float, self.image.info.get("dpi", (0, 0))))
        options = {"dpi": dpi} if min(dpi) > 1 else {}
        self.image.save(
            data := BytesIO(), "PNG", pnginfo=notes, icc_profile=None, compress_level=3, **options
        )
        return data.getvalue()


def page_as_png(path: Path, frame: int = 0, folder: Path = Path()) -> bytes:
    return extract_page(path, frame, folder).png


def extract_page(path: Path, frame: int = 0, folder: Path = Path()) -> ExtractedPage:
    """One page of any scan, with its resolution. It is to be saved in `folder`."""
    if _is_pdf(path):
        from greekglyph.imaging.pdf import render_page

        drawn = render_page(path, frame)
        return _extracted(drawn, pdf_origin.note(path, frame, drawn.info["area"], folder))
    if djvu.is_djvu(path):
        return _extracted(djvu.render_page(path, frame))
    with _opened(path) as image:
        image.seek(frame)
        check_size(image.size, path)
        is_on_its_side = image.getexif().get(ExifTags.Base.Orientation) in range(5, 9)
        load_whole(image)
        upright = ImageOps.exif_transpose(image)
        if is_on_its_side and "dpi" in upright.info:
            upright.info["dpi"] = upright.info["dpi"][::-1]
        return _extracted(upright)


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


def _extracted(image: Image.Image, origin: str = "") -> ExtractedPage:
    if image.mode in ("I", "F"):
        brightest = float(np.asarray(image).max()) or 1
        image = image.convert("F").point(lambda value: value * (255 / brightest)).convert("L")
    elif image.mode not in _PNG_MODES:
        image = image.getchannel("L") if image.mode == "LAB" else image.convert("RGB")
    return ExtractedPage(image, origin)

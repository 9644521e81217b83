"""Decoding an image file of any common kind to grey pixels."""

import struct
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PIL import ExifTags, Image, TiffImagePlugin, UnidentifiedImageError

from greekglyph.errors import FileError
from greekglyph.imaging.libtiff import libtiff_errors
from greekglyph.system import heif

MAX_PIXELS = 170_000_000  # an A1 sheet at 450 dpi

# Asked for a decoder that is not imported yet, Pillow imports every one.
_TIFF = TiffImagePlugin.TiffImageFile.format
# Only decoders that start no other program.
_FORMATS = ("PNG", _TIFF, "JPEG", "JPEG2000", "BMP", "PPM", "GIF", "WEBP", "AVIF")
# Each EXIF orientation as (mirror first, then quarter turns anticlockwise).
_TURNS = {2: (1, 0), 3: (0, 2), 4: (1, 2), 5: (1, 1), 6: (0, 3), 7: (1, 3), 8: (0, 1)}
_TOO_LARGE = f"has more than the limit of {MAX_PIXELS // 10**6} million pixels"
_NOT_AN_IMAGE = "is damaged, or not a TIFF, PNG, JPEG or JPEG 2000 image"
DAMAGE = (
    *(OSError, ValueError, SyntaxError, EOFError, TypeError, OverflowError),
    *(RuntimeError, struct.error),
)


@dataclass(frozen=True, slots=True)
class Scan:
    """Pixels turned as the EXIF `orientation` asks: uint8 grey, or bool with paper True.

    `dpi` is across and down the upright pixels.
    """

    path: Path
    upright: np.ndarray
    orientation: int
    dpi: tuple[float, float] | None

    def orientations(self) -> Iterator[np.ndarray]:
        """The pixels upright and then, if that differs, as they are stored."""
        yield self.upright
        if self.orientation in _TURNS:
            mirror, turns = _TURNS[self.orientation]
            pixels = np.rot90(self.upright, -turns)
            yield pixels[:, ::-1] if mirror else pixels


def decode_scan(path: Path, frame: int = 0) -> Scan:
    with open_image(path) as image:
        image.seek(frame)
        check_size(image.size, path)
        return decode_image(image, path)


def scan_of(image: Image.Image, name: Path) -> Scan:
    """The pixels of an image in memory, which messages call `name`."""
    check_size(image.size, name)
    # A copy has none of the tags of the file that it came from, such as its orientation.
    bare = Image.frombytes(image.mode, image.size, image.tobytes())
    return Scan(name, _grey(image.convert("RGBA") if image.palette else bare), 1, None)


def as_grey(pixels: np.ndarray) -> np.ndarray:
    """A scan's pixels as uint8, in one block of memory."""
    return np.ascontiguousarray(pixels * np.uint8(255) if pixels.dtype == np.bool_ else pixels)


def measure(path: Path) -> tuple[tuple[int, int], tuple[float, float] | None]:
    """An image's width and height and its resolution, from its header alone."""
    with open_image(path) as image:
        return image.size, _dpi(image)


def check_size(size: Sequence[int], path: Path) -> None:
    if size[0] * size[1] > MAX_PIXELS:
        raise FileError(path, _TOO_LARGE)


@contextmanager
def open_image(path: Path, refusal: str = _NOT_AN_IMAGE) -> Iterator[Image.Image]:
    """Whatever goes wrong while the image is open becomes a FileError."""
    try:
        with warnings.catch_warnings():
            # Pillow warns of odd metadata, and of sizes below the limit that is checked here.
            warnings.simplefilter("ignore")
            formats = ("HEIF",) if heif.prepare_for(path) else _FORMATS
            with path.open("rb") as file, Image.open(file, formats=formats) as image:
                check_size(image.size, path)
                yield image
    except Image.DecompressionBombError as error:
        raise FileError(path, _TOO_LARGE) from error
    except UnidentifiedImageError as error:
        raise FileError(path, refusal) from error
    except DAMAGE as error:
        if reason := getattr(error, "strerror", None):
            raise FileError(path, f"cannot be read: {reason}") from error
        raise FileError(path, f"is a damaged image: {error}") from error


def load_whole(image: Image.Image) -> None:
    """libtiff goes on after a bad code word, and leaves the rest of the strip noise or blank."""
    if image.format != "TIFF":
        image.load()
        return
    with libtiff_errors() as errors:
        image.load()
    if any("Decode" in error for error in errors):
        raise ValueError("its compressed data is corrupt")


def decode_image(image: Image.Image, path: Path) -> Scan:
    """An image that is open, with regard to its tags."""
    orientation, dpi = _orientation(image), _dpi(image)
    image.draft("L", None)  # a JPEG then skips its colour planes
    load_whole(image)
    pixels = _grey(image)
    # Pillow turns a TIFF as it loads it, and then drops the tag.
    if orientation in _TURNS and _orientation(image) == orientation:
        mirror, turns = _TURNS[orientation]
        pixels = np.rot90(pixels[:, ::-1] if mirror else pixels, turns)
    return Scan(path, pixels, orientation, dpi and dpi[::-1] if orientation > 4 else dpi)


def _dpi(image: Image.Image) -> tuple[float, float] | None:
    across, down = map(float, image.info.get("dpi", (0, 0)))
    return (across, down) if across > 1 and down > 1 else None


def _orientation(image: Image.Image) -> int:
    orientation = image.getexif().get(ExifTags.Base.Orientation, 1)
    return orientation if orientation in _TURNS else 1


def _grey(image: Image.Image) -> np.ndarray:
    if image.mode.startswith(("I", "F")):
        return _rescale(image)
    if image.has_transparency_data:
        paper = Image.new("RGBA", image.size, "white")
        image = Image.alpha_composite(paper, image.convert("RGBA"))
    if image.mode == "LAB":
        image = image.getchannel("L")
    return np.asarray(image if image.mode in ("1", "L") else image.convert("L"))


def _rescale(image: Image.Image) -> np.ndarray:
    """Deep pixels on a scale of 255 to the brightest, since many use only 10 or 12 of 16 bits."""
    pixels = np.nan_to_num(np.asarray(image, dtype=np.float32), posinf=0, neginf=0).clip(0)
    brightest = float(pixels.max())
    # Pillow inverts a white-is-zero TIFF only up to 8 bits.
    if getattr(image, "tag_v2", {}).get(ExifTags.Base.PhotometricInterpretation) == 0:
        brightest = max(brightest, 65535.0) if image.mode != "F" else brightest
        pixels = brightest - pixels
    elif isinstance(clear := image.info.get("transparency"), int):
        brightest = 65535.0
        pixels[pixels == clear] = brightest
    return (pixels * (255 / (brightest or 1)) + 0.5).astype(np.uint8)

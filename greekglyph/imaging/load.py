"""From a page to its ink: find the image, decode it, binarise it and fit it to the page."""

from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np

from greekglyph.document.geometry import bounds
from greekglyph.document.page import UNITS_PER_INCH, Page
from greekglyph.errors import FileError
from greekglyph.imaging.components import components
from greekglyph.imaging.decode import MAX_PIXELS, Scan, as_grey, decode_scan
from greekglyph.imaging.locate import find_image
from greekglyph.imaging.threshold import binarise, shades

_ROUNDING = 1.5  # pixels by which a scaled copy may miss the page's proportions
_TRIM = 0.03  # share of a side that may have been trimmed or padded
_CLEARLY_MORE_INK = 1.1  # ratio at which ink under the lines overrules an EXIF orientation
_SMALL_TYPE, _LARGEST_ENLARGED = 19, 12_000_000  # pixels: of a letter's height; of an image
_MOST_OBLONG = 4.1  # ratio of two resolutions beyond which they are taken for a mistake

Scale = tuple[float, float]


class ImageMismatch(FileError):
    """The image is sound, but its shape is not the page's: most likely it shows another page."""


@dataclass(frozen=True, slots=True)
class PageImage:
    """A page's image, decoded and binarised once for every stage that needs it.

    `scale` is the image's pixels per unit of the page, in x and y. `pixels` are those that the ink
    was taken from, as a `Scan` has them, unless they are just its opposite.
    """

    ink: np.ndarray
    scale: Scale
    pixels: np.ndarray | None = None

    @property
    def size(self) -> tuple[int, int]:
        return self.ink.shape[1], self.ink.shape[0]

    @property
    def grey(self) -> np.ndarray:
        return ~self.ink if self.pixels is None else as_grey(self.pixels)

    def shaded_ink(self) -> np.ndarray:
        """The ink with its shades of grey, if the scan has any."""
        shaded = None if self.pixels is None else shades(self.pixels)
        return self.ink if shaded is None else shaded

    def turned(self, quarters: int) -> "PageImage":
        """Anticlockwise."""
        ink = np.ascontiguousarray(np.rot90(self.ink, quarters))
        pixels = None if self.pixels is None else np.rot90(self.pixels, quarters)
        return PageImage(ink, self.scale[::-1] if quarters % 2 else self.scale, pixels)


def load_ink(path: Path) -> np.ndarray:
    """An image as uint8, ink 255 and paper 0, turned as its EXIF orientation asks."""
    return binarise(decode_scan(Path(path)).upright)


def load_page_image(page: Page, images: Path | None = None, enlarge: bool = True) -> PageImage:
    """The ink of a page's image, which is sought under `images` and beside the page's file."""
    path = find_image(page, images)
    return fit_image(page, decode_scan(path, frame_of(page, path)), enlarge)


def frame_of(page: Page, image: Path) -> int:
    """Where a page is in an image file of several, which may also hold thumbnails."""
    if not page.frame:
        return 0
    from greekglyph.imaging.scans import leaves_of

    if page.frame >= len(leaves_of(image)):
        raise ImageMismatch(image, f"has no page {page.frame + 1} for {page.path.name}")
    return leaves_of(image)[page.frame].frame


def fit_image(page: Page, scan: Scan, enlarge: bool = True) -> PageImage:
    """The ink of a scan, in the orientation that fits the page.

    Some engines obey an EXIF orientation and some ignore it. The page's size tells which; where
    both fit, as after a half turn, the ink under the page's lines does. With `enlarge`, small
    type in grey is enlarged before it is binarised, which keeps the shapes of its accents,
    and pixels are made square.
    """
    stored_dpi = scan.dpi and scan.dpi[::-1] if scan.orientation > 4 else scan.dpi
    fitting = [
        _inked(pixels, scale, dpi, enlarge)
        for pixels, dpi in zip(scan.orientations(), (scan.dpi, stored_dpi), strict=False)
        if (scale := fit_scale(page, pixels.shape[1], pixels.shape[0], dpi))
    ]
    if len(fitting) == 2:
        upright, stored = (_ink_under_lines(page, each) for each in fitting)
        return fitting[stored > _CLEARLY_MORE_INK * upright]
    if fitting:
        return fitting[0]
    if page.size is None:
        cause = f"states no resolution, and {page.path.name} is in {page.unit} with no page size"
        raise FileError(scan.path, cause)
    height, width = scan.upright.shape
    either = " in either orientation" if scan.orientation != 1 else ""
    raise ImageMismatch(
        scan.path,
        f"is {width} x {height} pixels, which does not fit the "
        f"{page.size[0]:g} x {page.size[1]:g} page of {page.path.name}{either}",
    )


def squared(pixels: np.ndarray, dpi: Scale | None) -> np.ndarray:
    """A scan with unequal resolutions, such as a fax, stretched to the finer; others as given."""
    if not dpi or not 1 + _TRIM < max(dpi) / min(dpi) <= _MOST_OBLONG:
        return pixels
    size = round(pixels.shape[1] * max(dpi) / dpi[0]), round(pixels.shape[0] * max(dpi) / dpi[1])
    if size[0] * size[1] > MAX_PIXELS:
        return pixels
    return cv2.resize(as_grey(pixels), size, interpolation=cv2.INTER_CUBIC)


def _inked(pixels: np.ndarray, scale: Scale, dpi: Scale | None, enlarge: bool) -> PageImage:
    if enlarge:
        (height, width), pixels = pixels.shape, squared(pixels, dpi)
        scale = scale[0] * (pixels.shape[1] / width), scale[1] * (pixels.shape[0] / height)
    ink = binarise(pixels)
    if pixels.dtype == np.bool_:
        was_negative = bool(ink[0, 0]) == pixels[0, 0]
        return PageImage(ink, scale, pixels if was_negative else None)
    if not enlarge or pixels.size > _LARGEST_ENLARGED:
        return PageImage(ink, scale, pixels)
    heights = components(ink).boxes[:, 3]
    usual = np.quantile(letters, 0.6) if len(letters := heights[heights > 4]) else _SMALL_TYPE
    if usual >= _SMALL_TYPE or len(np.unique(pixels[::7, ::7])) <= 2:
        return PageImage(ink, scale, pixels)
    larger = cv2.resize(
        np.ascontiguousarray(pixels), None, fx=2, fy=2, interpolation=cv2.INTER_CUBIC
    )
    return PageImage(binarise(larger), (2 * scale[0], 2 * scale[1]), larger)


def fit_scale(page: Page, width: int, height: int, dpi: Scale | None) -> Scale | None:
    """Pixels of an image per unit of the page, or None if the image does not fit the page."""
    per_inch = UNITS_PER_INCH.get(page.unit)
    stated: Scale | None = (1.0, 1.0)
    if per_inch:
        stated = (dpi[0] / per_inch, dpi[1] / per_inch) if dpi else None
    if page.size is None:
        return stated
    across, down = width / page.size[0], height / page.size[1]
    distortion = abs(across / down - 1)
    if distortion <= _ROUNDING / width + _ROUNDING / height:
        return across, down
    # Out of proportion but about the stated size: trimmed or padded, which moves no ink.
    if stated and max(abs(across / stated[0] - 1), abs(down / stated[1] - 1)) <= _TRIM:
        return stated
    return (across, down) if distortion <= _TRIM else None


def _ink_under_lines(page: Page, fitted: PageImage) -> int:
    across, down = fitted.scale
    total = 0
    for line in (line for line in page.lines if line.located):
        boxes = [word.box for word in line.words]
        for box in filter(None, boxes if any(boxes) else [bounds(line.outline)]):
            rows = slice(max(0, round(box.y0 * down)), max(0, round(box.y1 * down)))
            columns = slice(max(0, round(box.x0 * across)), max(0, round(box.x1 * across)))
            total += int(np.count_nonzero(fitted.ink[rows, columns]))
    return total

"""The pages of a PDF as images, each scan with the pixels that it was stored with.

Pages are drawn rather than unpacked, since one scan may be stored as strips, or as layers of ink
and paper. Drawn at its own size, a plain image comes out pixel for pixel.
"""

from collections import Counter
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from math import hypot
from pathlib import Path
from typing import Any

import numpy as np
import pikepdf
import pypdfium2 as pdfium
from PIL import Image
from pypdfium2 import raw

from greekglyph.document.geometry import overlap, union
from greekglyph.document.page import Box
from greekglyph.errors import FileError
from greekglyph.imaging.decode import check_size
from greekglyph.text.unicode import has_greek

TYPESET_DPI = 300
_POINTS = 72  # to the inch
_LEAST_COVER = 0.25  # share of a page that its images must take up to be a scan of it
_LEAST_LAYER = 0.03  # share of a page that is more than a stamp or a logo
_STAMP = 3  # pieces of text that may stand beside a scan, as a library's notice does
_LONGEST_TYPESET = 12_000  # pixels along a side of a page that is no scan
_LEAST_DPI = 150  # at which a line or two of type on a picture can be read
_LETTER_SEGMENTS = 12  # of a path that counts as text turned into outlines; a box has five
_DRAWN = [raw.FPDF_PAGEOBJ_IMAGE, raw.FPDF_PAGEOBJ_TEXT, raw.FPDF_PAGEOBJ_PATH]
_INSET = 0.01  # pixels; an image that overhangs a pixel by any amount is stretched over it


def count_pages(path: Path) -> int:
    with _opened(path) as document:
        return len(document)


def render_page(path: Path, number: int) -> Image.Image:
    """A page, counted from 0, turned as a viewer shows it."""
    with _opened(path) as document, closing(document[number]) as page:
        unit, masks = _untold(path, number)
        whole = Box(0, 0, *page.get_size())
        typeset = (min(TYPESET_DPI * unit / _POINTS, _LONGEST_TYPESET / max(whole)),) * 2
        scan = _scan_on(page, whole, masks)
        area, (across, down) = scan or (whole, typeset)
        size = [max(1, round(side)) for side in (_width(area) * across, _height(area) * down)]
        check_size(size, path)
        x, y = (size[0] - 2 * _INSET) / _width(area), (size[1] - 2 * _INSET) / _height(area)
        matrix = raw.FS_MATRIX(x, 0, 0, y, _INSET - x * area.x0, _INSET - y * area.y0)
        bitmap = pdfium.PdfBitmap.new_native(*size, raw.FPDFBitmap_BGRx)
        bitmap.fill_rect((255, 255, 255, 255), 0, 0, *size)
        raw.FPDF_RenderPageBitmapWithMatrix(bitmap, page, matrix, raw.FS_RECTF(0, 0, *size), 0)
        image = _simplest(bitmap.to_pil().convert("RGB"))
    image.info["dpi"] = (round(across * _POINTS / unit), round(down * _POINTS / unit))
    image.info["area"] = area
    return image


def _untold(path: Path, number: int) -> tuple[float, dict[tuple[int, int], tuple[int, int]]]:
    """What PDFium does not tell: the page's unit in points, and each image's finer mask, by sizes.

    Archives store a page as a blurred picture of its ink, cut out by a sharp mask of the letters.
    """
    sizes: dict[tuple[int, int], tuple[int, int]] = {}
    unit = 1.0
    with suppress(pikepdf.PdfError, LookupError, TypeError, ValueError), pikepdf.open(path) as pdf:
        holders: list[Any] = [pdf.pages[number].obj]
        unit, seen = max(1.0, float(holders[0].get("/UserUnit", 1))), set()
        while holders:
            for _, part in holders.pop().get("/Resources", {}).get("/XObject", {}).items():
                if not isinstance(part, pikepdf.Stream) or part.objgen in seen:
                    continue
                seen.add(part.objgen)
                holders.append(part)
                for mask in (part.get("/Mask"), part.get("/SMask")):
                    if isinstance(mask, pikepdf.Stream):
                        own = int(part.Width), int(part.Height)
                        sizes[own] = max(sizes.get(own, own), (int(mask.Width), int(mask.Height)))
    return unit, sizes


@contextmanager
def _opened(path: Path) -> Iterator[pdfium.PdfDocument]:
    try:
        with closing(pdfium.PdfDocument(path)) as document:
            yield document
    except pdfium.PdfiumError as error:
        if error.err_code == raw.FPDF_ERR_PASSWORD:
            raise FileError(path, "needs a password; save a copy without one") from error
        raise FileError(path, "is a damaged PDF") from error


def _scan_on(
    page: pdfium.PdfPage, whole: Box, masks: dict
) -> tuple[Box, tuple[float, float]] | None:
    """Where the scan lies, and its pixels to a point across and down."""
    images, texts = [], []
    for each in page.get_objects(_DRAWN):
        matrix = _to_view(each, page)
        box = Box(*matrix.on_rect(*each.get_bounds()))
        if overlap(box, whole) <= 0:
            continue
        if isinstance(each, pdfium.PdfImage):
            images.append((box, _density(each, each.get_matrix().multiply(matrix), masks)))
        elif each.type == raw.FPDF_PAGEOBJ_PATH:
            texts += [box] * (raw.FPDFPath_CountSegments(each) // _LETTER_SEGMENTS)
        elif raw.FPDFTextObj_GetTextRenderMode(each) != raw.FPDF_TEXTRENDERMODE_INVISIBLE:
            texts.append(box)
    outer = union(box for box, _ in images)
    covered = sum(overlap(box, whole) for box, _ in images)
    if outer is None or covered < _LEAST_COVER * overlap(whole, whole):
        return None
    if sum(not overlap(text, outer) for text in texts) > _STAMP or _has_greek_beside(page, outer):
        return None
    # The finest layer counts, unless it is only a stamp. Its tiles or patches count together.
    cover = Counter[int]()
    for box, density in images:
        cover[round(sum(density))] += round(overlap(box, whole))
    least = min(_LEAST_LAYER * overlap(whole, whole), max(cover.values()))
    finest = max((d for _, d in images if cover[round(sum(d))] >= least), key=sum)
    # A picture that is too coarse for the type on it is a watermark or a background.
    needed = TYPESET_DPI if len(texts) > _STAMP else _LEAST_DPI
    if texts and round(sum(finest) * _POINTS / 2) < needed:
        return None
    return Box(*np.clip(outer, 0, whole[2:] * 2).tolist()), finest


def _has_greek_beside(page: pdfium.PdfPage, scan: Box) -> bool:
    """Or letters that the font does not name. A library's notice has neither."""
    to_view = _to_view(None, page)
    with closing(page.get_textpage()) as text:
        for at in range(text.count_chars()):
            letter = chr(min(raw.FPDFText_GetUnicode(text, at), 0x10FFFF))
            if not has_greek(letter) and raw.FPDFText_HasUnicodeMapError(text, at) != 1:
                continue
            mode = raw.FPDFTextObj_GetTextRenderMode(raw.FPDFText_GetTextObject(text, at))
            box = Box(*to_view.on_rect(*text.get_charbox(at)))
            is_beside = overlap(box, Box(0, 0, *page.get_size())) > 0 and not overlap(box, scan)
            if is_beside and mode != raw.FPDF_TEXTRENDERMODE_INVISIBLE:
                return True
    return False


def _to_view(part: pdfium.PdfObject | None, page: pdfium.PdfPage) -> pdfium.PdfMatrix:
    """From the space that holds a part to points from the top left corner of the page as shown."""
    matrix = pdfium.PdfMatrix()
    while part and (part := part.container):
        matrix = matrix.multiply(part.get_matrix())
    left, bottom, right, top = page.get_bbox()
    turns = {
        0: (1, 0, 0, -1, -left, top),
        90: (0, 1, 1, 0, -bottom, -left),
        180: (-1, 0, 0, 1, right, -bottom),
        270: (0, -1, -1, 0, top, right),
    }
    return matrix.multiply(pdfium.PdfMatrix(*turns[page.get_rotation()]))


def _density(image: pdfium.PdfImage, matrix: pdfium.PdfMatrix, masks: dict) -> tuple[float, float]:
    width, height = masks.get(size := tuple(image.get_px_size()), size)
    rows, columns = width / hypot(matrix.a, matrix.b), height / hypot(matrix.c, matrix.d)
    return (rows, columns) if abs(matrix.a) >= abs(matrix.b) else (columns, rows)


def _simplest(image: Image.Image) -> Image.Image:
    red, green, blue = image.split()
    if not red.tobytes() == green.tobytes() == blue.tobytes():
        return image
    return red if any(red.histogram()[1:255]) else red.convert("1", dither=Image.Dither.NONE)


def _width(box: Box) -> float:
    return box.x1 - box.x0


def _height(box: Box) -> float:
    return box.y1 - box.y0

"""Taking an earlier OCR layer off a page, without changing how the page looks.

Text can be hidden in many ways: by its rendering mode, its colour, a font without shapes, a clip,
or the scan drawn over it. A picture drawn over it may also be a watermark that hides nothing. So
nothing is inferred from the content stream. PDFium draws the page with and without each piece of
text, and the page that results must come out pixel for pixel as the user's did.
"""

import ctypes
import logging
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from functools import partial
from io import BytesIO
from math import ceil
from typing import Any

import numpy as np
import pikepdf
import pypdfium2 as pdfium
from pypdfium2 import raw

from greekglyph.formats.pdf.characters import characters_of, meaningless_pieces, number_of
from greekglyph.formats.pdf.layers import copy_layers, show_every_layer
from greekglyph.formats.pdf.own_words import OwnWord, own_words
from greekglyph.formats.pdf.text_operators import mark_text, remove_text

_log = logging.getLogger(__name__)
_ZOOM = 2
"""Pixels to a point at which pages are compared."""
_LONG_SIDE = 800, 3000
"""The fewest and the most pixels along it, for pages whose size on paper is absurd."""
_BLEED = 2
"""Pixels by which smoothing may spread a letter beyond its box."""
_DEEPEST = 10

Window = tuple[int, int, int, int]
"""Left, top, right and bottom, in pixels."""


def remove_hidden_text(
    pdf: pikepdf.Pdf, page: pikepdf.Page, greek: np.ndarray
) -> tuple[bool, list[OwnWord]]:
    """Whether any text was removed, and the words that the page still has.

    `greek` is as for `meaningless_pieces`, which stay on the page but no longer count as text.
    """
    follows: dict[int, int] = {}

    def mark(single: pikepdf.Pdf, copy: pikepdf.Page) -> None:
        show_every_layer(single)  # text that a reader can switch on is not hidden
        follows.update(mark_text(single, copy))

    try:
        with _trial(pdf, page, mark) as marked:
            if not (pieces := _pieces_in_view(marked)):
                return False, []
            characters = characters_of(marked)
            hidden = _hidden(marked, pieces, {c.piece for c in characters if not c.text.isascii()})
        meaningless = meaningless_pieces([c for c in characters if c.piece not in hidden], greek)
        for number, before in sorted(follows.items(), reverse=True):
            if number not in hidden:
                hidden.discard(before)  # which gives it its place in the line
        remove = partial(remove_text, numbers=hidden, meaningless=meaningless)
        with _trial(pdf, page, lambda *_: None) as original:
            if hidden or meaningless:
                with _trial(pdf, page, remove) as bare:
                    if np.array_equal(_drawn(original), _drawn(bare)):
                        remove(pdf, page)
                        return True, own_words(bare)
            return False, own_words(original)
    # pikepdf raises the last two for an object of another type than the standard asks for.
    except (pikepdf.PdfError, pdfium.PdfiumError, TypeError, AttributeError) as error:
        _log.warning("%s: page %d keeps its old text: %s", pdf.filename, page.index + 1, error)
        return False, []


@contextmanager
def _trial(
    pdf: pikepdf.Pdf, page: pikepdf.Page, change: Callable[[pikepdf.Pdf, pikepdf.Page], None]
) -> Iterator[pdfium.PdfPage]:
    """A changed copy of the page, as a viewer opens it."""
    with pikepdf.new() as single:
        single.pages.append(page)
        copy_layers([pdf], single)
        # Some files list the whole book's images among each page's resources.
        single.pages[0].remove_unreferenced_resources()
        change(single, single.pages[0])
        as_stored = pikepdf.StreamDecodeLevel.none
        single.save(data := BytesIO(), compress_streams=False, stream_decode_level=as_stored)
    with closing(pdfium.PdfDocument(data.getvalue())) as document, closing(document[0]) as opened:
        yield opened


def _pieces_in_view(page: pdfium.PdfPage) -> dict[int, tuple[pdfium.PdfObject, Window]]:
    """The text objects by their operators' numbers. What lies outside the crop was never read, so
    we have nothing to put in its place."""
    width, height = _size(page)
    pieces = {}
    for piece in page.get_objects([raw.FPDF_PAGEOBJ_TEXT], max_depth=_DEEPEST):
        box, holder = piece.get_bounds(), piece
        while holder := holder.container:
            box = holder.get_matrix().on_rect(*box)
        xs, ys = zip(_to_pixel(page, *box[:2]), _to_pixel(page, *box[2:]), strict=True)
        left, top = max(0, min(xs) - _BLEED), max(0, min(ys) - _BLEED)
        right, bottom = min(width, max(xs) + _BLEED), min(height, max(ys) + _BLEED)
        if left < right and top < bottom and (number := number_of(piece)) is not None:
            pieces[number] = piece, (left, top, right, bottom)
    return pieces


def _is_undrawable(page: pdfium.PdfPage, piece: pdfium.PdfObject) -> bool:
    """Whether its font is neither in the file nor on this machine. A reader may well have it."""
    if raw.FPDFFont_GetIsEmbedded(raw.FPDFTextObj_GetFont(piece)):
        return False
    if not (alone := raw.FPDFTextObj_GetRenderedBitmap(page.pdf, page, piece, _ZOOM)):
        return True
    return not pdfium.PdfBitmap.from_raw(alone).to_numpy().any()


def _hidden(
    page: pdfium.PdfPage, pieces: dict[int, tuple[pdfium.PdfObject, Window]], beyond_ascii: set[int]
) -> set[int]:
    """The pieces without which the page looks the same. Most are cleared by one comparison."""
    modes = {n: raw.FPDFTextObj_GetTextRenderMode(piece) for n, (piece, _) in pieces.items()}
    hidden = {n for n, mode in modes.items() if mode == raw.FPDF_TEXTRENDERMODE_INVISIBLE}
    # Text that clips is at work even while it is switched off.
    doubtful = {
        n: pieces[n] for n, mode in modes.items() if mode < raw.FPDF_TEXTRENDERMODE_INVISIBLE
    }
    if not doubtful:
        return hidden
    differs = _difference(page, [piece for piece, _ in doubtful.values()], None)
    for number, (piece, window) in doubtful.items():
        if number in beyond_ascii and _is_undrawable(page, piece):
            continue
        left, top, right, bottom = window
        if (
            not differs[top:bottom, left:right].any()
            or not _difference(page, [piece], window).any()
        ):
            hidden.add(number)
            raw.FPDFPageObj_SetIsActive(piece, False)
    return hidden


def _difference(page: pdfium.PdfPage, pieces: list[Any], window: Window | None) -> np.ndarray:
    """For each pixel, whether it changes when the pieces are left out."""
    with_them = _drawn(page, window)
    for piece in pieces:
        raw.FPDFPageObj_SetIsActive(piece, False)
    without = _drawn(page, window)
    for piece in pieces:
        raw.FPDFPageObj_SetIsActive(piece, True)
    return np.asarray(with_them != without)


def _drawn(page: pdfium.PdfPage, window: Window | None = None) -> np.ndarray:
    """One number for each pixel."""
    left, top, right, bottom = window or (0, 0, *_size(page))
    bitmap = pdfium.PdfBitmap.new_native(right - left, bottom - top, raw.FPDFBitmap_BGRx)
    bitmap.fill_rect((255, 255, 255, 255), 0, 0, right - left, bottom - top)
    raw.FPDF_RenderPageBitmap(bitmap, page, -left, -top, *_size(page), 0, 0)
    return np.array(bitmap.to_numpy()).view(np.uint32)[..., 0]


def _size(page: pdfium.PdfPage) -> tuple[int, int]:
    width, height = page.get_size()
    zoom = np.clip(_ZOOM * max(width, height), *_LONG_SIDE) / max(width, height)
    return ceil(width * zoom), ceil(height * zoom)


def _to_pixel(page: pdfium.PdfPage, x: float, y: float) -> tuple[int, int]:
    across, down = ctypes.c_int(), ctypes.c_int()
    raw.FPDF_PageToDevice(page, 0, 0, *_size(page), 0, x, y, across, down)
    return across.value, down.value

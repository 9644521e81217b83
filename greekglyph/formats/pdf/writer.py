"""A book as a searchable PDF. Pages that came from a PDF go back into a copy of that file."""

from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import BinaryIO

import numpy as np
import pikepdf
from pikepdf import Name, Pdf

from greekglyph.document.book import Book, BookPage
from greekglyph.document.page import Box
from greekglyph.errors import FileError
from greekglyph.formats.markup.serialising import PROGRAM
from greekglyph.formats.pdf.old_text import remove_hidden_text
from greekglyph.formats.pdf.pictures import picture
from greekglyph.formats.pdf.text_layer import FONT, TextLayer

_HELD_BYTES = 100 << 20
"""Of pictures in memory, before they are put aside in a temporary file."""
_TYPESET = 200
"""A page with so many characters of visible text can be searched as it is."""


def write(book: Book, file: BinaryIO) -> None:
    with ExitStack() as stack:
        pdf, sheets = _original(book.pages, stack) or _assembled(book.pages, stack)
        layer = TextLayer(pdf)
        for page, sheet in zip(book.pages, sheets, strict=True):
            if page.origin and remove_hidden_text(pdf, sheet) > _TYPESET:
                continue
            sheet.add_resource(layer.font, Name.Font, FONT)
            sheet.contents_add(b"q\n", prepend=True)
            sheet.contents_add(b"\nQ\n" + layer.content(page, _to_user(page, sheet)))
        layer.finish()
        given = {"/Title": book.title, "/Author": book.author, "/Producer": PROGRAM}
        for name, value in given.items():
            if value:
                pdf.docinfo[name] = value
        pdf.save(file, object_stream_mode=pikepdf.ObjectStreamMode.generate)


def _original(pages: Sequence[BookPage], stack: ExitStack) -> tuple[Pdf, list[pikepdf.Page]] | None:
    """The one PDF that has all these pages, if they are most of it: its other pages stay too."""
    origins = [page.origin for page in pages if page.origin]
    if len(set(origins)) < len(pages) or len({origin.path for origin in origins}) > 1:
        return None
    pdf = _opened(origins[0].path, stack)
    if 2 * len(pages) < len(pdf.pages):
        return None
    sheets = list(pdf.pages)
    return pdf, [sheets[origin.number] for origin in origins]


def _opened(path: Path, stack: ExitStack) -> Pdf:
    try:
        return stack.enter_context(pikepdf.open(path))
    except pikepdf.PdfError as error:
        raise FileError(path, "is a damaged PDF") from error


def _assembled(pages: Sequence[BookPage], stack: ExitStack) -> tuple[Pdf, list[pikepdf.Page]]:
    folder = Path(stack.enter_context(TemporaryDirectory(prefix="greekglyph-")))
    sources = {path: _opened(path, stack) for path in {p.origin.path for p in pages if p.origin}}
    whole, part, held = stack.enter_context(Pdf.new()), Pdf.new(), 0
    for number, page in enumerate(pages, 1):
        if page.origin:
            part.pages.append(sources[page.origin.path].pages[page.origin.number])
        elif page.image:
            image, size = picture(part, page.image, page.frame, page.size)
            sheet = part.add_blank_page(page_size=(max(size[0], 3), max(size[1], 3)))
            name = sheet.add_resource(image, Name.XObject, Name.Scan)
            sheet.contents_add(f"q {size[0]:.3f} 0 0 {size[1]:.3f} 0 0 cm {name} Do Q".encode())
            held += len(image.read_raw_bytes())
        if held > _HELD_BYTES or number == len(pages):
            part.save(path := folder / f"{number}.pdf")
            whole.pages.extend(_opened(path, stack).pages)
            part, held = Pdf.new(), 0
    return whole, list(whole.pages)


def _to_user(page: BookPage, sheet: pikepdf.Page) -> np.ndarray:
    """From the page's coordinates, through the sheet as a viewer shows it, to the sheet's own."""
    boxes = [pikepdf.Rectangle(box) for box in (sheet.cropbox, sheet.mediabox)]
    left, bottom = max(box.llx for box in boxes), max(box.lly for box in boxes)
    right, top = min(box.urx for box in boxes), min(box.ury for box in boxes)
    area = page.origin.area if page.origin else Box(0, 0, right - left, top - bottom)
    width, height = page.size or (1, 1)
    across, down = (area.x1 - area.x0) / width, (area.y1 - area.y0) / height
    from_view = {
        0: [[1, 0, left], [0, -1, top]],
        90: [[0, 1, left], [1, 0, bottom]],
        180: [[-1, 0, right], [0, 1, bottom]],
        270: [[0, -1, right], [-1, 0, top]],
    }[int(sheet.obj.get("/Rotate", 0)) // 90 * 90 % 360]
    return np.array(from_view) @ [[across, 0, area.x0], [0, down, area.y0], [0, 0, 1]]

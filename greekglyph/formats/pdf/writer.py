"""A book as a searchable PDF. Pages that came from a PDF go back into a copy of that file."""

from collections.abc import Mapping, Sequence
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
from greekglyph.formats.pdf.claims import describe, drop_false_claims
from greekglyph.formats.pdf.layers import copy_layers
from greekglyph.formats.pdf.old_text import remove_hidden_text
from greekglyph.formats.pdf.own_words import OwnText, OwnWord
from greekglyph.formats.pdf.pictures import picture
from greekglyph.formats.pdf.placement import greek_boxes, ink_of_page, place_words, whole_words
from greekglyph.formats.pdf.text_layer import TextLayer
from greekglyph.system.paths import shown

_HELD_BYTES = 100 << 20
"""Of pictures in memory, before they are put aside in a temporary file."""
_FEW_WORDS = 0.15
"""The share of a page's own words up to which ours are only other readings of a few of them."""


def write(book: Book, file: BinaryIO) -> list[str]:
    """Gives a warning for each PDF of the user's that had something which the new file lacks."""
    with ExitStack() as stack:
        paths = dict.fromkeys(page.origin.path for page in book.pages if page.origin)
        sources = {path: _opened(path, stack) for path in paths}
        lost = {path: ["its encryption"] * pdf.is_encrypted for path, pdf in sources.items()}
        if _is_whole_file(book, sources):
            [(path, pdf)] = sources.items()
            own = list(pdf.pages)
            sheets = [own[page.origin.number] for page in book.pages if page.origin]
            lost[path] += drop_false_claims(pdf, _add_text(pdf, sheets, book))
        else:
            pdf, sheets = _assembled(book.pages, sources, stack)
            _add_text(pdf, sheets, book)
            # Of an excerpt, nobody expects the whole book's bookmarks.
            for path, source in sources.items() if not book.is_excerpt else ():
                lost[path] += _beside_the_pages(source)
        describe(pdf, book.title, book.author)
        pdf.save(
            file, object_stream_mode=pikepdf.ObjectStreamMode.generate, fix_metadata_version=False
        )
    return [
        f"{shown(path)}: the searchable PDF does not keep {', nor '.join(things)}"
        for path, things in lost.items()
        if things
    ]


def _add_text(pdf: Pdf, sheets: Sequence[pikepdf.Page], book: Book) -> bool:
    """Whether a tagged file's structure would now miss some of the text, or lead to none.

    Old text stays on a page where we read nothing.
    """
    layer, respellings, is_changed = TextLayer(pdf), whole_words(book), False
    for page, sheet in zip(book.pages, sheets, strict=True):
        is_removed, own = False, list[OwnWord]()
        ink = ink_of_page(page, _to_user(page, sheet))
        if page.origin and page.blocks:
            is_removed, own = remove_hidden_text(pdf, sheet, greek_boxes(ink))
        lines = list(place_words(ink, respellings, OwnText(own)))
        is_artifact = sum(len(line.texts) for line in lines) <= _FEW_WORDS * len(own)
        if lines:
            layer.add(sheet, lines, is_artifact)
        is_changed |= is_removed or not is_artifact
    layer.finish()
    return is_changed


def _is_whole_file(book: Book, sources: Mapping[Path, Pdf]) -> bool:
    """Whether one PDF has all the pages, and they are most of it. Its other pages then stay too."""
    numbers = {page.origin.number for page in book.pages if page.origin}
    if len(sources) != 1 or len(numbers) < len(book.pages):
        return False
    [pdf] = sources.values()
    return len(numbers) >= len(pdf.pages) * (1 if book.is_excerpt else 0.5)


def _beside_the_pages(pdf: Pdf) -> list[str]:
    has = {
        "its bookmarks": "/First" in pdf.Root.get("/Outlines", {}),
        "its page labels": "/PageLabels" in pdf.Root,
        "its attachments": "/EmbeddedFiles" in pdf.Root.get("/Names", {}),
    }
    return [thing for thing, is_there in has.items() if is_there]


def _opened(path: Path, stack: ExitStack) -> Pdf:
    try:
        return stack.enter_context(pikepdf.open(path))
    except (pikepdf.PdfError, pikepdf.PasswordError) as error:
        raise FileError(path, "is a damaged PDF") from error


def _assembled(
    pages: Sequence[BookPage], sources: Mapping[Path, Pdf], stack: ExitStack
) -> tuple[Pdf, list[pikepdf.Page]]:
    folder = Path(stack.enter_context(TemporaryDirectory(prefix="greekglyph-")))
    pictures: list[pikepdf.Page] = []
    part, held = Pdf.new(), 0
    for number, page in enumerate(pages, 1):
        if page.image and not page.origin:
            image, size = picture(part, page.image, page.frame, page.size)
            sheet = part.add_blank_page(page_size=(max(size[0], 3), max(size[1], 3)))
            name = sheet.add_resource(image, Name.XObject, Name.Scan)
            sheet.contents_add(f"q {size[0]:.3f} 0 0 {size[1]:.3f} 0 0 cm {name} Do Q".encode())
            held += len(image.read_raw_bytes())
        if held > _HELD_BYTES or (held and number == len(pages)):
            part.save(path := folder / f"{number}.pdf")
            pictures.extend(_opened(path, stack).pages)
            part, held = Pdf.new(), 0
    whole, made = stack.enter_context(Pdf.new()), iter(pictures)
    for origin in (page.origin for page in pages):
        whole.pages.append(sources[origin.path].pages[origin.number] if origin else next(made))
    copy_layers(sources.values(), whole)
    return whole, list(whole.pages)


def _to_user(page: BookPage, sheet: pikepdf.Page) -> np.ndarray:
    """From the page's coordinates, through the sheet as a viewer shows it, to the sheet's own."""
    boxes = [pikepdf.Rectangle(box) for box in (sheet.cropbox, sheet.mediabox)]
    left, bottom = max(box.llx for box in boxes), max(box.lly for box in boxes)
    right, top = min(box.urx for box in boxes), min(box.ury for box in boxes)
    if left >= right or bottom >= top:  # viewers disregard an empty crop
        left, bottom, right, top = boxes[1].llx, boxes[1].lly, boxes[1].urx, boxes[1].ury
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

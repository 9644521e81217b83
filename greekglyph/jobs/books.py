"""Pages on their way into a PDF, a TEI or Word file, or one running text."""

import os
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from importlib import import_module
from itertools import groupby
from pathlib import Path
from typing import BinaryIO
from urllib.parse import quote

from greekglyph.document.book import Book, BookPage
from greekglyph.document.page import Line, Page
from greekglyph.document.region_types import is_chosen, role_of
from greekglyph.errors import FileError
from greekglyph.formats.conversion import OUTPUT_FORMATS
from greekglyph.formats.detection import Reader
from greekglyph.imaging.locate import find_image
from greekglyph.text.letter_shapes import respelling


@dataclass(frozen=True)
class BookOptions:
    """`only` and `skip` are types of regions."""

    only: tuple[str, ...] = ()
    skip: tuple[str, ...] = ()
    title: str = ""
    author: str = ""


def pages_of(
    reader: Reader, to: str, options: BookOptions, images: Path | None, output: Path
) -> list[BookPage]:
    """The pages in one file. Their links lead from the folder `output`."""
    pages = []
    for page, start in reader.page.split():
        bound = zip(page.lines, reader.lines[start:], strict=False)
        wanted = (
            (_slim(line, to), each.region)
            for line, each in bound
            if line.words and is_chosen(line.region_type, options.only, options.skip)
        )
        blocks = [tuple(line for line, _ in run) for _, run in groupby(wanted, lambda p: p[1])]
        pages.append(_with_image(BookPage(blocks, page.size), page, to, images, output))
    return pages


def _slim(line: Line, to: str) -> Line:
    """A whole book is held in memory."""
    words = (replace(word, glyphs=(), box=word.box if to == "pdf" else None) for word in line.words)
    return replace(line, words=tuple(words))


def _with_image(bare: BookPage, page: Page, to: str, images: Path | None, output: Path) -> BookPage:
    if to == "tei":
        link = page.image_name
        with suppress(FileError, ValueError):
            link = os.path.relpath(find_image(page, images).absolute(), output.absolute())
        return replace(bare, link=quote(os.fsencode(link.replace("\\", "/")), safe="/:"))
    if to != "pdf":
        return bare
    from greekglyph.imaging.decode import measure
    from greekglyph.imaging.load import frame_of
    from greekglyph.imaging.scans import origin_of

    image = find_image(page, images)
    size = page.size or measure(image)[0]
    return replace(
        bare, size=size, image=image, frame=frame_of(page, image), origin=origin_of(image)
    )


def write_book(
    pages: Sequence[BookPage],
    creators: Collection[str],
    to: str,
    letters: str,
    options: BookOptions,
    file: BinaryIO,
) -> None:
    if letters != "keep":
        text = " ".join(line.text for page in pages for block in page.blocks for line in block)
        spelt = respelling(letters, text, {})
        pages = [page.respelt(spelt) for page in pages] if spelt(text) != text else pages
    has_furniture = any(role_of(k) == "furniture" or k == "marginalia" for k in options.only)
    book = Book(pages, options.title, options.author, sorted(filter(None, creators)), has_furniture)
    import_module(OUTPUT_FORMATS[to].book_writer).write(book, file)

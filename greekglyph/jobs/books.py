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

from greekglyph.batch.record import consulted_for
from greekglyph.document.book import Book, BookPage
from greekglyph.document.page import Line, Page
from greekglyph.document.region_types import is_chosen, role_of
from greekglyph.errors import FileError, GreekglyphError
from greekglyph.formats.conversion import OUTPUT_FORMATS
from greekglyph.formats.detection import Reader
from greekglyph.imaging.locate import find_image
from greekglyph.system.digests import digest_file
from greekglyph.system.zips import is_unpacked
from greekglyph.text.letter_shapes import respelling


@dataclass(frozen=True)
class BookOptions:
    """`only` and `skip` are types of regions."""

    only: tuple[str, ...] = ()
    skip: tuple[str, ...] = ()
    title: str = ""
    author: str = ""
    is_excerpt: bool = False
    """Only some pages were asked for, so a PDF's other pages are left out."""

    def __post_init__(self) -> None:
        for option, text in (("--title", self.title), ("--author", self.author)):
            # Python gives the bytes of an argument that are not UTF-8 as lone surrogates.
            if any(0xD800 <= ord(character) <= 0xDFFF for character in text):
                raise GreekglyphError(f"{option} is not valid UTF-8; set the terminal to UTF-8")


def pages_of(
    reader: Reader, to: str, options: BookOptions, images: Path | None, output: Path
) -> tuple[list[BookPage], list[str]]:
    """The pages in one file, and warnings. Their links lead from the folder `output`."""
    pages, warnings = [], list[str]()
    for page, start in reader.page.split():
        bound = zip(page.lines, reader.lines[start:], strict=False)
        wanted = (
            (_slim(line, to), each.region)
            for line, each in bound
            if line.words and is_chosen(line.region_type, options.only, options.skip)
        )
        blocks = [tuple(line for line, _ in run) for _, run in groupby(wanted, lambda p: p[1])]
        made = BookPage(blocks, page.size)
        if to == "tei":
            made = replace(made, link=_link(page, images, output))
        elif to == "pdf":
            made = _with_image(made, page, images, warnings)
        pages.append(made)
    return pages, warnings


def files_shown(pages: Sequence[BookPage]) -> list[Path]:
    """The images and PDF files from which a searchable PDF takes its pictures."""
    return list(dict.fromkeys(path for page in pages for path in page.sources))


def _slim(line: Line, to: str) -> Line:
    """A whole book is held in memory."""
    words = (replace(word, glyphs=(), box=word.box if to == "pdf" else None) for word in line.words)
    return replace(line, words=tuple(words))


def _link(page: Page, images: Path | None, output: Path) -> str:
    link = page.image_name
    with suppress(FileError, ValueError):
        if not is_unpacked(image := find_image(page, images)):
            link = os.path.relpath(image.absolute(), output.absolute())
    return quote(os.fsencode(link.replace("\\", "/")), safe="/:")


def _with_image(bare: BookPage, page: Page, images: Path | None, warnings: list[str]) -> BookPage:
    from greekglyph.imaging.decode import measure
    from greekglyph.imaging.load import frame_of
    from greekglyph.imaging.pdf_origin import LostOrigin, origin_of

    image, consulted, origin = find_image(page, images), consulted_for(page.path), None
    if (recorded := consulted.get(image.resolve())) is not None and recorded != digest_file(image):
        warnings.append(f"{page.path}: its image {image.name} has changed since the page was read")
    try:
        origin = origin_of(image, consulted)
        sources = (image, origin.path) if origin else (image,)
    except LostOrigin as error:
        warnings.append(str(error))
        sources = (image, pdf.absolute()) if (pdf := Path(error.path)).exists() else (image,)
    size, frame = page.size or measure(image)[0], frame_of(page, image)
    return replace(bare, size=size, image=image, frame=frame, origin=origin, sources=sources)


def write_book(
    pages: Sequence[BookPage],
    creators: Collection[str],
    to: str,
    letters: str,
    options: BookOptions,
    file: BinaryIO,
) -> list[str]:
    """Gives a warning for each thing of the user's that the book could not keep."""
    if letters != "keep":
        text = " ".join(line.text for page in pages for block in page.blocks for line in block)
        spelt = respelling(letters, text, {})
        pages = [page.respelt(spelt) for page in pages] if spelt(text) != text else pages
    has_furniture = any(role_of(k) == "furniture" or k == "marginalia" for k in options.only)
    made_by = sorted(filter(None, creators))
    book = Book(pages, options.title, options.author, made_by, has_furniture, options.is_excerpt)
    return import_module(OUTPUT_FORMATS[to].book_writer).write(book, file) or []

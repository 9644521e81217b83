"""Pages on their way into a PDF, a TEI or Word file, or one running text."""

import os
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from dataclasses import replace
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO
from urllib.parse import quote

from greekglyph.batch.record import consulted_for
from greekglyph.document.book import Book, BookPage
from greekglyph.document.page import Line, Page
from greekglyph.errors import FileError
from greekglyph.formats.conversion import OUTPUT_FORMATS
from greekglyph.formats.detection import Reader
from greekglyph.formats.steps import typing_of
from greekglyph.formats.word_styles import styled_lines
from greekglyph.imaging.locate import find_image
from greekglyph.jobs.book_choice import BookOptions, Choice
from greekglyph.system.digests import digest_file
from greekglyph.system.zips import is_unpacked
from greekglyph.text.letter_shapes import respelling, with_one_elision_sign

if TYPE_CHECKING:
    from greekglyph.structure.breaks import Break


MOST_BREAKS = 20
"""So many are listed."""


def book_pages(reader: Reader) -> list[BookPage]:
    """The pages in one file."""
    lines, typing, pages = styled_lines(reader), typing_of(reader), []
    for page, start in reader.page.split():
        own = slice(start, start + len(page.lines))
        pairs = zip(lines[own], page.lines, strict=True)
        styled = replace(page, lines=tuple(replace(a, located=b.located) for a, b in pairs))
        pages.append(BookPage.of(styled, (each.region for each in reader.lines[own]), typing))
    return pages


def pages_of(
    reader: Reader, to: str, images: Path | None, output: Path
) -> tuple[list[BookPage], list[str]]:
    """The pages in one file, and warnings. Their links lead from the folder `output`."""
    pages, warnings = [], list[str]()
    for made, (page, _) in zip(book_pages(reader), reader.page.split(), strict=True):
        made = replace(made, blocks=[tuple(map(_slim, block)) for block in made.blocks])
        if to == "tei":
            made = replace(made, link=_link(page, images, output))
        elif to == "pdf":
            made = _with_image(made, page, images, warnings)
        pages.append(made)
    return pages, warnings


def files_shown(pages: Sequence[BookPage]) -> list[Path]:
    """The images and PDF files from which a searchable PDF takes its pictures."""
    return list(dict.fromkeys(path for page in pages for path in page.sources))


def _slim(line: Line) -> Line:
    """A whole book is held in memory."""
    words = (replace(word, glyphs=()) if word.glyphs else word for word in line.words)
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
    """Gives a warning for each thing of the user's that the book could not keep, and for each
    break in its numbers."""
    if letters != "keep":
        text = " ".join(line.text for page in pages for block in page.blocks for line in block)
        spelt = with_one_elision_sign(respelling(letters, text, {}), text)
        pages = [page.respelt(spelt) for page in pages] if spelt(text) != text else pages
    warnings, paragraphs = list[str](), []
    # A PDF has the words where they are printed, so it needs their roles only to choose by.
    if to != "pdf" or options.is_partial:
        from greekglyph.structure.judging import judge

        structure = judge(pages, options.has_furniture)
        choice = Choice(options, structure)
        warnings += choice.warnings
        if to == "pdf":
            pages = structure.file_pages(choice.has_region)
        else:
            report_breaks(structure.breaks, pages, warnings.append)
            pages, paragraphs = structure.printed_pages(choice.has_region), choice.paragraphs()
    book = Book(
        pages,
        paragraphs,
        options.title,
        options.author,
        sorted(filter(None, creators)),
        options.has_furniture,
        options.is_excerpt,
        options.shows_numbers,
    )
    return warnings + (import_module(OUTPUT_FORMATS[to].book_writer).write(book, file) or [])


def report_breaks(
    breaks: Sequence["Break"], pages: Sequence[BookPage], warn: Callable[[str], None]
) -> None:
    """A sample or a poor scan lacks many pages, so those breaks share a line."""
    gaps, others = [b for b in breaks if b.is_gap], [b for b in breaks if not b.is_gap]
    for each in (*gaps[:1], *others[:MOST_BREAKS]):
        more = f"; the page numbers break at {len(gaps) - 1} more places" * (len(gaps) > 1)
        warn(f"{pages[each.page].name}: check {each.message}{more * each.is_gap}")
    if len(others) > MOST_BREAKS:
        warn(f"and {len(others) - MOST_BREAKS} more breaks; greekglyph review goes to each")

"""A proofread page: its confirmed lines are transcriptions, and the rest is still only OCR."""

import shutil
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from greekglyph.correction.model import Model
from greekglyph.document.page import Edit, Line, Page, Word
from greekglyph.errors import FileError
from greekglyph.formats import read_document, read_page
from greekglyph.formats.elements.proofread import HINTS
from greekglyph.imaging.locate import find_image
from greekglyph.system.files import write_atomically
from greekglyph.training.transcriptions import Transcription, transcribed_lines


def is_proofread(page: Page) -> bool:
    return any(word.confirmed for line in page.lines for word in line.words)


def has_confirmed_line(path: Path) -> bool:
    """Quick for a file without marks, since every page of a book's OCR is asked."""
    with suppress(OSError, FileError):
        content = path.read_bytes().replace(b"\0", b"") if path.is_file() else b""
        if any(hint in content for hint in HINTS):
            return any(map(_is_confirmed, read_page(path).lines))
    return False


def confirmed_lines(
    page: Page, ocr: Page | None, images: Path | None, model: Model
) -> Iterator[Transcription | None]:
    """Without `ocr`, the engine's reading is that which corrections have kept in the page."""
    # The other lines stay, without their text, because they tell the size of the type.
    typed = [line if _is_confirmed(line) else replace(line, words=()) for line in page.lines]
    if any(word.earlier for line in page.lines for word in line.words):
        ocr = replace(page, lines=tuple(replace(t, words=_as_first_read(t)) for t in typed))
    elif ocr and ocr.path == page.path:
        ocr = None
    return transcribed_lines(replace(page, lines=tuple(typed)), ocr, images, model)


def unconfirmed_part(page: Page, images: Path | None, scratch: Path) -> Path | None:
    """A file of the page without its confirmed lines, if any text is left.

    Were those lines learned again as OCR, none of them could be held out to try the model on.
    """
    done = {number: line for number, line in enumerate(page.lines) if _is_confirmed(line)}
    if len(done) == sum(bool(line.words) for line in page.lines):
        return None
    if not done:
        return page.path
    document = read_document(page.path)
    document.apply([Edit(number, 0, len(line.words), (), 1.0) for number, line in done.items()])
    # The same folder names and the image beside it, so that it is given the same image.
    path = scratch.joinpath(*page.path.resolve().parts[1:])
    write_atomically(path, document.to_bytes())
    shutil.copyfile(find_image(page, images), path.with_suffix(".png"))
    return path


def _is_confirmed(line: Line) -> bool:
    return bool(line.words) and all(word.confirmed for word in line.words)


def _as_first_read(line: Line) -> tuple[Word, ...]:
    """Without confidences, which by now are the corrector's or the proofreader's."""
    return tuple(
        Word(text, word.box) for word in line.words for text in (word.earlier or word.text).split()
    )

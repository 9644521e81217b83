"""Reading a transcription, for training as for evaluation."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from greekglyph.document.page import Line, Page
from greekglyph.formats.detection import read_page_or_text
from greekglyph.text.beta_code import from_beta_code, is_beta_code


def read_transcription(path: Path, warn: Callable[[str], None]) -> Page:
    """A page file or typed text. Beta Code is converted to Greek, and `warn` is told."""
    page = read_page_or_text(path)
    if not is_beta_code("\n".join(line.text for line in page.lines)):
        return page
    warn(f"{path}: is in Beta Code, and was converted to Greek")
    return replace(page, lines=tuple(map(_converted, page.lines)))


def _converted(line: Line) -> Line:
    words = (replace(word, text=from_beta_code(word.text), glyphs=()) for word in line.words)
    return replace(line, words=tuple(words))

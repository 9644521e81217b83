"""Transcribed lines from the plain text of a page and that page's OCR."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from greekglyph.correction.line_repair import repair_lines
from greekglyph.correction.model import Model
from greekglyph.correction.rows import Row, line_rows
from greekglyph.document.page import Page
from greekglyph.imaging.load import load_page_image
from greekglyph.recognition.hand_reading import reader_for
from greekglyph.text.conventions import plain
from greekglyph.text.language import running_text
from greekglyph.training.slips import with_marks_set
from greekglyph.training.text_alignment import share_out
from greekglyph.training.transcriptions import Transcription


def lines_of_text(
    text: str, ocr: Page, images: Path | None, model: Model
) -> Iterator[Transcription | None]:
    """A transcription for each row that the text has, and None for each line's worth left over.

    The rows are those that `correct` would read, so they outlast the engine's faults of layout.
    """
    running = running_text(filter(None, map(plain, with_marks_set(text).splitlines())))
    reader = reader_for(load_page_image(ocr, images), model.network, model.alphabet)
    rows = repair_lines(line_rows(ocr.lines, reader), reader).rows
    shares, rest = share_out(running, [(row.posteriors.text, row.engine_text) for row in rows])
    for row, share in zip(rows, shares, strict=True):
        if share:
            engine = tuple(token.word for token in row.tokens)
            yield (
                None if _lacks_number(share, row) else Transcription(share, row.posteriors, engine)
            )
    usual = np.quantile([len(share) for share in shares if share] or [len(running) or 1], 0.75)
    yield from [None] * sum(round(len(stretch) / usual) for stretch in rest)


def _lacks_number(text: str, row: Row) -> bool:
    """Editions number their lines and texts do not; such a line would teach to drop numbers."""
    typed, seen = text.split(), row.posteriors.text.split() or [""]
    return any(seen[end].isdigit() and not any(map(str.isdigit, typed[end])) for end in (0, -1))

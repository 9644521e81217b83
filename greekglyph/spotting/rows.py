"""The rows of type on a page, read by the network, and which row carries on from which."""

from collections.abc import Sequence
from dataclasses import dataclass

from greekglyph.correction.rows import Row, line_rows
from greekglyph.document.page import Page
from greekglyph.recognition.page_reading import PageReader


@dataclass(frozen=True)
class Rows:
    """`following` has, for each row, the number of the row in which its last word may end."""

    rows: Sequence[Row]
    following: Sequence[int | None]


def engine_rows(page: Page, reader: PageReader) -> Rows:
    """The engine's lines, in its own order."""
    rows = list(line_rows(page.lines, reader).values())
    return Rows(rows, [n + 1 if n + 1 < len(rows) else None for n in range(len(rows))])


def detected_rows(reader: PageReader) -> Rows:
    """The line finder's lines, in reading order. No word runs on into the margin, or out of it."""
    lines = reader.reading.lines
    in_text = sum(not each.line.is_margin for each in lines)
    following = [n + 1 if n + 1 < in_text else None for n in range(len(lines))]
    return Rows([Row(each.posteriors, ()) for each in lines], following)

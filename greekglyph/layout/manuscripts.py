"""The layout of a manuscript's page: its columns, its scholia and glosses, and what is not its own.

The roles that `structure` knows are those of printed editions, so a manuscript's regions get their
types here, from the line finder alone. Lengths are in x-heights on the level page.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from greekglyph.detection.text_line import TextLine
from greekglyph.document.page import Line
from greekglyph.imaging.baseline import Baseline
from greekglyph.layout.geometry import PageGeometry, whole
from greekglyph.layout.margins import marginal_notes
from greekglyph.layout.order import in_columns
from greekglyph.layout.regions import LineOfWords, as_line

AT_EDGE = 2.0
"""A line that ends this near to the side of the image may be cut off by it."""
STUB = 0.45
"""What shows of a facing page's line is shorter than this share of the page's own full lines."""
LEAST_STUBS = 4
RAISED = 2.5
"""Raised letters are no wider than this, and stand no higher above the middle of their line."""
SMALLER = 0.8
"""Writing below this share of the text's size is a gloss or a scholion, wherever it stands."""
SMALL_MARGIN = 0.2
"""That is, if the line finder gives it this much of a chance on average."""


def without_facing_page(lines: Sequence[TextLine], width: int) -> list[TextLine]:
    """A strip of short lines, which the image's side cuts off and no full line reaches into."""
    own = [line.baseline for line in lines if line.is_likely]
    if len(own) <= LEAST_STUBS:
        return list(lines)
    lengths = np.array([each.width for each in own])
    is_stub = lengths < STUB * np.quantile(lengths, 0.9)
    sizes, kept = np.array([each.x_height for each in own]), list(lines)
    for edge in (0, width):
        near, far = np.sort([(abs(n.left - edge), abs(n.right - edge)) for n in own], axis=1).T
        is_cut = is_stub & (near < AT_EDGE * sizes)
        if np.count_nonzero(is_cut) >= LEAST_STUBS:
            strip = np.quantile(far[is_cut], 0.9)
            if np.count_nonzero(~is_stub & (near < strip)) < LEAST_STUBS:
                middles = [abs((n.baseline.left + n.baseline.right) / 2 - edge) for n in kept]
                kept = [n for n, middle in zip(kept, middles, strict=True) if middle > strip]
    return kept


def with_glosses_apart(lines: Sequence[TextLine], x_height: float) -> list[TextLine]:
    """The line finder sees only a part of the page at once, and within a block of scholia may take
    them for the text. So all the small writing of a page is judged together."""
    small = [n for n in lines if n.is_likely and n.baseline.x_height < SMALLER * x_height]
    widths = [line.baseline.width for line in small]
    if not small or np.average([line.margin for line in small], weights=widths) < SMALL_MARGIN:
        return list(lines)
    return [replace(line, margin=1.0) if line in small else line for line in lines]


def without_superscripts(lines: Sequence[TextLine], x_height: float) -> list[TextLine]:
    """A letter or two above a line are the end of one of its words, and are read with it."""
    text = [n.baseline for n in lines if n.is_likely and n.baseline.width > RAISED * x_height]

    def is_raised(own: Baseline) -> bool:
        x = own.left + own.width / 2
        over = (n.middle(x) - own.middle(x) for n in text if n.left < x < n.right)
        return own.width < RAISED * x_height and any(0 < h < RAISED * x_height for h in over)

    return [line for line in lines if not is_raised(line.baseline)]


def manuscript_regions(found: Sequence[LineOfWords], page: PageGeometry) -> list[list[Line]]:
    """The columns in reading order, and then each marginal note. Every word is in one of them."""
    lines = [page.place(line, words) for words, line in found if words]
    columns = in_columns([each for each in lines if not each.line.is_margin])
    notes = marginal_notes([each for each in lines if each.line.is_margin])
    return [
        *([as_line(whole(row), "paragraph", page) for row in column] for column in columns),
        *([as_line(line, "marginalia", page) for line in note] for note in notes),
    ]

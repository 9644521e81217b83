"""Plain text that was typed line for line, and its page's image, in; transcribed lines out.

The typed lines and the page's lines are in one order, but either may have some that the other
lacks. They are paired by dynamic programming, on their letters and on their lengths. Where the
model cannot read the page yet, the lengths and the order decide.
"""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
from rapidfuzz.distance import Levenshtein

from greekglyph.correction.model import Model
from greekglyph.document.page import Page
from greekglyph.imaging.load import load_page_image
from greekglyph.layout.geometry import whole
from greekglyph.layout.margins import facing_page
from greekglyph.layout.order import in_columns
from greekglyph.recognition.hand_reading import reader_for
from greekglyph.text.conventions import plain
from greekglyph.text.unicode import bare_text
from greekglyph.training.slips import with_marks_set
from greekglyph.training.transcriptions import BY_CHANCE, Transcription, on_line

LENGTH_WEIGHT = 0.4
"""What a pair loses, of its share of like letters, for each unit of its lengths' log ratio."""


def line_for_line(
    text: str, page: Page, images: Path | None, model: Model
) -> Iterator[Transcription | None]:
    """None for a typed line that has no place. `page` need only name the image."""
    typed = list(filter(None, map(plain, with_marks_set(text).splitlines())))
    reader = reader_for(load_page_image(page, images), model.network, model.alphabet)
    geometry = reader.reading.geometry
    placed = [geometry.place(n.line) for n in reader.reading.lines if not n.line.is_margin]
    facing = facing_page(placed, geometry) if placed else []
    columns = in_columns([line for line in placed if line not in facing])
    rows = reader.read([whole(row).line for column in columns for row in column])
    found = paired(typed, [row.posteriors.text for row in rows])
    for number, line in enumerate(typed):
        row = rows[found[number]] if number in found else None
        pair = on_line(line, row, None)
        is_another = pair and row and row.is_legible and pair.letters_agreeing < BY_CHANCE
        yield None if is_another else pair


def paired(typed: Sequence[str], read: Sequence[str]) -> dict[int, int]:
    """For those of the typed lines that are among the read ones, the index of each.

    >>> paired(["ἐν ἀρχῇ ἦν", "ὁ λόγος καὶ"], ["12", "εν αρχη ην", "ο λογοσ κ"])
    {0: 1, 1: 2}
    """
    ours, theirs = ([bare_text(line) for line in lines] for lines in (typed, read))
    best = np.zeros((len(ours) + 1, len(theirs) + 1))
    for i, one in enumerate(ours):
        for j, other in enumerate(theirs):
            ratio = math.log((len(one) + 1) / (len(other) + 1))
            worth = Levenshtein.normalized_similarity(one, other) - LENGTH_WEIGHT * abs(ratio)
            best[i + 1, j + 1] = max(best[i, j] + worth, best[i, j + 1], best[i + 1, j])
    pairs, i, j = [], len(ours), len(theirs)
    while i and j:
        if best[i, j] == best[i, j - 1]:
            j -= 1
        elif best[i, j] == best[i - 1, j]:
            i -= 1
        else:
            i, j = i - 1, j - 1
            pairs.append((i, j))
    return dict(reversed(pairs))

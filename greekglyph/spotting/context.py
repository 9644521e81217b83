"""The line of text in which a hit stands."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import groupby
from pathlib import Path

from greekglyph.document.geometry import area, bounds, overlap, overlap_across, overlap_down
from greekglyph.document.page import Box
from greekglyph.errors import FileError
from greekglyph.spotting.hits import Hit
from greekglyph.spotting.store import Store, open_index
from greekglyph.system.paths import IMAGE_SUFFIXES

MOST_LINES = 200
"""Further hits are given without their lines, since each may mean reading a page."""
_WIDEST_SPACE = 1.6  # heights of the hit


def lines_of(index: Path, hits: Sequence[Hit]) -> list[str]:
    """From the OCR file as it is now. Without one, the words of the index, which lack accents."""
    lines = [""] * len(hits)
    ranks = sorted(range(min(len(hits), MOST_LINES)), key=lambda rank: hits[rank].source)
    with open_index(index) as store:
        for source, own in groupby(ranks, lambda rank: hits[rank].source):
            printed, words = _lines_in(Path(source)), None
            for rank in own:
                box = Box(*hits[rank].box)
                shared, text = max(((overlap(box, b), t) for b, t in printed), default=(0, ""))
                if shared < area(box) / 2:
                    words = _words_on(store, hits[rank]) if words is None else words
                    text = _row_around(box, words)
                lines[rank] = text
    return lines


def _lines_in(source: Path) -> list[tuple[Box, str]]:
    if source.suffix.lower() not in IMAGE_SUFFIXES:
        from greekglyph.formats import read_page

        with suppress(FileError):
            page = read_page(source)
            lines = page.lines if page.unit == "pixel" else ()
            return [(box, line.text) for line in lines if (box := bounds(line.outline))]
    return []


def _words_on(store: Store, hit: Hit) -> list[tuple[Box, str]]:
    pages = (number for number, page in store.pages(hit.page).items() if page.source == hit.source)
    return [(Box(*box), text) for number in pages for box, text in store.words_on(number)]


def _row_around(box: Box, words: Sequence[tuple[Box, str]]) -> str:
    """`words` has rival cuttings of the same ink, the likeliest first."""
    height = box.y1 - box.y0
    row: list[tuple[Box, str]] = []
    for other, text in words:
        is_free = all(overlap_across(other, taken) < (other.x1 - other.x0) / 3 for taken, _ in row)
        if overlap_down(box, other) > height / 2 and is_free:
            row.append((other, text))
    runs: list[list[tuple[Box, str]]] = []
    for word in sorted(row):
        if not runs or word[0].x0 - runs[-1][-1][0].x1 > _WIDEST_SPACE * height:
            runs.append([])
        runs[-1].append(word)
    own = (run for run in runs if run[0][0].x0 < box.x1 and box.x0 < run[-1][0].x1)
    return " ".join(text for _, text in next(own, []))

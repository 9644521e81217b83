"""The lines of a page in, its columns out, each with its rows, all in reading order.

The line finder ends a line at a gutter, so where long lines stand side by side in several rows
there are columns. The page is cut at its strongest gutter into what stands above it, to its left,
to its right and below it, and each part is cut again. Lengths are in x-heights on the level page.
"""

from collections.abc import Sequence
from itertools import pairwise
from statistics import median

import numpy as np

from greekglyph.detection.text_line import TextLine
from greekglyph.layout.geometry import (
    WORD_SPACE,
    PageGeometry,
    Placed,
    Row,
    in_rows,
    size_of,
    whole,
    widest,
)

NARROWEST_COLUMN = 8.0
"""A shorter line is no sign of a column: it may be a label, or a cell of a table."""
SIDE_BY_SIDE = 1.8
"""Lines of two columns face each other if their heights differ by less than this."""
OVERHANG = 1.0
"""A line may reach so far over a gutter without closing it."""
LEAST_PAIRS = 6
"""So many lines must face another across a gutter. Two will do if the columns are equally wide."""
RUNS_ON_ABOVE = 3.6
"""A line this near above a column, and on one side of its gutter, is part of it."""
RUNS_ON_BELOW = 7.0
"""The same, below it. A column is more often longer than its neighbour than higher."""
SAME_SIZE = 1.15
"""Type that is larger by this factor belongs to another block."""
WIDEST_SPACE = 3.0
"""Lines of one size in one row of a column are read as one if they are no further apart."""


Column = list[Row]


def in_reading_order(lines: Sequence[TextLine], page: PageGeometry) -> list[TextLine]:
    """Marginal matter comes last, lest it stand between the halves of a split word."""
    columns = in_columns([page.place(line) for line in lines if not line.is_margin])
    text = [each.line for column in columns for row in column for each in row]
    return text + [line for line in lines if line.is_margin]


def joined_across_spaces(lines: Sequence[TextLine], page: PageGeometry) -> list[TextLine]:
    """The lines, made whole where the line finder took a wide space in one for its end."""
    pieces = [page.place(n) for n in lines if not n.is_margin and n.is_likely]
    runs: list[Row] = []
    for row in (row for column in in_columns(pieces) for row in column):
        runs.append(row[:1])
        for before, piece in pairwise(row):
            is_alike = max(piece.size, before.size) < SAME_SIZE**2 * min(piece.size, before.size)
            if piece.left - before.right < (WIDEST_SPACE if is_alike else WORD_SPACE) * before.size:
                runs[-1].append(piece)
            else:
                runs.append([piece])
    taken = {each.line for each in pieces}
    return [whole(run).line for run in runs] + [line for line in lines if line not in taken]


def in_columns(lines: Sequence[Placed]) -> list[Column]:
    x, facing = _strongest_gutter(lines)
    if not facing:
        return [in_rows(lines)] if lines else []
    beside, bottom = _beside(lines, x, facing), max(each.y for each in facing)
    rest = [each for each in lines if each not in beside]
    return [
        *in_columns([each for each in rest if each.y < bottom]),
        *in_columns([each for each in lines if each in beside and each.centre < x]),
        *in_columns([each for each in lines if each in beside and each.centre >= x]),
        *in_columns([each for each in rest if each.y >= bottom]),
    ]


def _strongest_gutter(lines: Sequence[Placed]) -> tuple[float, list[Placed]]:
    """The place across which most lines face each other with none crossing it, and those lines."""
    left, right, y, size = (
        np.array([(n.left, n.right, n.y, n.size) for n in lines]).reshape(-1, 4).T
    )
    is_long = right - left > NARROWEST_COLUMN * size
    faces = (np.abs(y - y[:, None]) < SIDE_BY_SIDE * size) & (right[:, None] < left + OVERHANG)
    firsts, seconds = np.nonzero(faces & is_long & is_long[:, None])
    best_x, best, most = 0.0, firsts[:0], 1
    # The column on the right has a straight edge, though the one on the left may be ragged.
    for x in sorted(set(np.round(2 * left[seconds]) / 2 - OVERHANG / 2)):
        across = (right[firsts] < x + OVERHANG) & (x - OVERHANG < left[seconds])
        closed_at = np.sort(y[(left < x - OVERHANG) & (x + OVERHANG < right)])
        pairs = np.array([firsts[across], seconds[across]])
        stretches = closed_at.searchsorted(y[pairs].mean(axis=0))
        for stretch in sorted(set(stretches)):
            own = pairs[:, stretches == stretch]
            count = min(len(set(side)) for side in own.tolist())
            are_alike = np.ptp((right - left)[own].max(axis=1)) < OVERHANG
            if count > most and (are_alike or count >= LEAST_PAIRS):
                best_x, best, most = float(x), own.ravel(), count
    return best_x, [lines[number] for number in best]


def _beside(lines: Sequence[Placed], x: float, facing: Sequence[Placed]) -> set[Placed]:
    """The lines of the two columns, which may go on above and below those that face each other."""
    size, top, bottom = size_of(facing), min(n.y for n in facing), max(n.y for n in facing)
    rows = in_rows([each for each in lines if top - OVERHANG < each.y < bottom + OVERHANG])
    rows = rows[_rows_of_block_above(rows, size) :]
    top = rows[0][0].y
    inside = {each for row in rows for each in row}
    for direction, end, reach in ((-1, top, RUNS_ON_ABOVE), (1, bottom, RUNS_ON_BELOW)):
        further = [n for n in lines if n not in inside and direction * (n.y - end) > 0]
        for row in in_rows(further)[::direction]:
            crosses = any(n.left < x - OVERHANG and x + OVERHANG < n.right for n in row)
            is_larger = direction < 0 and widest(row).size > SAME_SIZE * size
            if crosses or is_larger or abs(row[0].y - end) > reach * size:
                break
            inside.update(row)
            end = row[0].y
    return inside


def _rows_of_block_above(rows: Sequence[Row], size: float) -> int:
    """How many of the first rows belong to the block above, which is broken over the gutter by
    chance. They are in larger type, or a blank follows them."""
    steps = np.diff([row[0].y for row in rows])
    for count in range(min(LEAST_PAIRS, len(rows) // 2), 0, -1):
        is_larger = min(map(size_of, rows[:count])) > SAME_SIZE * size
        if is_larger or steps[count - 1] > max(RUNS_ON_ABOVE * size, 2 * median(steps) - 1):
            return count
    return 0

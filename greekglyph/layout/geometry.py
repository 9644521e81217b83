"""Places on the level page: the page as if it had no skew, measured in x-heights of its type."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from greekglyph.detection.text_line import TextLine, usual_x_height
from greekglyph.detection.type_size import weighted_median
from greekglyph.document.page import Word
from greekglyph.imaging.baseline import joined

SAME_ROW = 1.0
"""Lines side by side are of one row if their heights differ by less than this."""
LEVEL = SAME_ROW / 2
"""They may be pieces of one line if their heights differ by less than this."""
WORD_SPACE = 1.2
"""An ordinary space between words is narrower than this."""


@dataclass(frozen=True, eq=False)
class Placed:
    """A line on the level page: where it begins and ends, its height, and the size of its type.

    It has its words once they are known.
    """

    line: TextLine
    words: tuple[Word, ...]
    left: float
    right: float
    y: float
    size: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)


Row = list[Placed]
"""Lines at one height, from left to right."""


@dataclass(frozen=True)
class PageGeometry:
    """`size` and `x_height` are in pixels, and `slope` is that of the lines."""

    size: tuple[int, int]
    x_height: float = 1.0
    slope: float = 0.0

    @classmethod
    def of(cls, lines: Sequence[TextLine], size: tuple[int, int]) -> "PageGeometry":
        if not lines:
            return cls(size)
        widths = np.array([line.baseline.width for line in lines])
        slopes = np.array([line.baseline.ys[-1] - line.baseline.ys[0] for line in lines]) / widths
        return cls(size, usual_x_height(lines), weighted_median(slopes, widths))

    def place(self, line: TextLine, words: tuple[Word, ...] = ()) -> Placed:
        xs, ys = line.baseline.xs.tolist(), line.baseline.ys.tolist()
        left, right = ((xs[end] + self.slope * ys[end]) / self.x_height for end in (0, -1))
        y = (sum(ys) - self.slope * sum(xs)) / len(xs) / self.x_height
        return Placed(line, words, left, right, y, line.baseline.x_height / self.x_height)


def in_rows(lines: Sequence[Placed]) -> list[Row]:
    rows: list[Row] = []
    for line in sorted(lines, key=lambda each: each.y):
        row = rows[-1] if rows else []
        # Two pieces of one line may overlap at their ends, but then they are level.
        above = (each for each in row if line.y - each.y > LEVEL)
        overlaps = any(min(n.right, line.right) - max(n.left, line.left) > 1 for n in above)
        if row and not overlaps and line.y - widest(row).y < SAME_ROW * max(1, line.size):
            row.append(line)
        else:
            rows.append([line])
    return [sorted(row, key=lambda each: each.left) for row in rows]


def whole(row: Row) -> Placed:
    """One line of a row's lines."""
    if len(row) == 1:
        return row[0]
    main, words = widest(row), tuple(word for each in row for word in each.words)
    line = replace(main.line, baseline=joined([each.line.baseline for each in row]))
    return Placed(line, words, row[0].left, max(each.right for each in row), main.y, main.size)


def widest(lines: Sequence[Placed]) -> Placed:
    return max(lines, key=lambda each: each.width)


def size_of(lines: Sequence[Placed]) -> float:
    """Of the type that fills most of the lines."""
    return weighted_median(*np.array([(each.size, each.width) for each in lines]).T)

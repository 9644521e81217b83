"""The segments of a page in, its columns out, each with its lines, all in reading order.

The page is cut at its tallest gutter into what stands above it, to its left, to its right and
below it, and each part is cut again. Lengths are in x-heights on the level page.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from greekglyph.imaging.baseline import Baseline
from greekglyph.layout.columns import Gutter, PageGeometry

SAME_ROW = 0.9
RUNS_ON_ABOVE, RUNS_ON_BELOW = 3.2, 7.0
"""A line this near to a column, and on one side of its gutter, is part of it."""
SAME_SIZE = 1.15

Content = TypeVar("Content")


@dataclass(frozen=True, eq=False)
class Placed(Generic[Content]):
    """Something on a baseline: where that begins and ends, its height, and the size of its type."""

    content: Content
    left: float
    right: float
    y: float
    size: float

    @classmethod
    def on(cls, baseline: Baseline, content: Content, page: PageGeometry) -> "Placed[Content]":
        xs, ys = page.level(baseline.xs, baseline.ys)
        size = baseline.x_height / page.x_height
        return cls(content, float(xs[0]), float(xs[-1]), float(ys.mean()), size)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2


@dataclass(frozen=True)
class Column(Generic[Content]):
    """Each row has its segments from left to right. `is_alone` if no column stands beside it."""

    rows: list[list[Placed[Content]]]
    is_alone: bool


def in_columns(
    segments: Sequence[Placed[Content]], gutters: Sequence[Gutter], is_alone: bool = True
) -> list[Column[Content]]:
    by_height = sorted(gutters, key=lambda gutter: gutter.top - gutter.bottom)
    for at, gutter in enumerate(by_height):
        beside = _beside(segments, gutter)
        left = [each for each in beside if each.centre < gutter.x]
        right = [each for each in beside if each.centre >= gutter.x]
        if left and right:
            others, rest = by_height[at + 1 :], [each for each in segments if each not in beside]
            middle = (gutter.top + gutter.bottom) / 2
            return [
                *in_columns([each for each in rest if each.y < middle], others, is_alone),
                *in_columns(left, others, False),
                *in_columns(right, others, False),
                *in_columns([each for each in rest if each.y >= middle], others, is_alone),
            ]
    return [Column(in_rows(segments), is_alone)] if segments else []


def in_rows(segments: Sequence[Placed[Content]]) -> list[list[Placed[Content]]]:
    rows: list[list[Placed[Content]]] = []
    for segment in sorted(segments, key=lambda each: each.y):
        row = rows[-1] if rows else []
        overlaps = any(min(s.right, segment.right) - max(s.left, segment.left) > 2 for s in row)
        if row and not overlaps and segment.y - max(row, key=lambda s: s.width).y < SAME_ROW:
            row.append(segment)
        else:
            rows.append([segment])
    return [sorted(row, key=lambda each: each.left) for row in rows]


def _beside(segments: Sequence[Placed[Content]], gutter: Gutter) -> list[Placed[Content]]:
    """The segments of the columns that a gutter parts, which may be longer than it is."""
    inside = [each for each in segments if gutter.top < each.y - 0.5 < gutter.bottom]
    if not inside:
        return []
    size = sorted(each.size for each in inside)[len(inside) // 2]
    for direction, reach in ((-1, RUNS_ON_ABOVE), (1, RUNS_ON_BELOW)):
        end = max(direction * each.y for each in inside)
        rows = in_rows([each for each in segments if direction * each.y > end])
        for row in rows[::direction]:
            crosses = any(each.left < gutter.x - 1 and gutter.x + 1 < each.right for each in row)
            is_larger = direction < 0 and max(row, key=lambda s: s.width).size > SAME_SIZE * size
            if crosses or is_larger or direction * row[0].y - end > reach * size:
                break
            inside += row
            end = direction * row[0].y
    return inside

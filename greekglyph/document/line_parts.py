"""A line made of two, and the parts of a line that is cut between its words."""

from collections.abc import Sequence
from dataclasses import replace

from greekglyph.document.geometry import bounds, corners, overlap_down
from greekglyph.document.page import Line, Point

LEFT, RIGHT = -1, 1


def is_left_of(one: Line, other: Line) -> bool:
    """Whether the two stand side by side, with `one` on the left."""
    a, b = bounds(one.outline), bounds(other.outline)
    if a is None or b is None:
        return False
    return a.x0 < b.x0 and 2 * overlap_down(a, b) > min(a.y1 - a.y0, b.y1 - b.y0)


def joined(first: Line, second: Line) -> Line:
    """The words of both, within the convex hull of their outlines."""
    return replace(
        first,
        words=(*first.words, *second.words),
        outline=_hull((*first.outline, *second.outline)),
        baseline=tuple(sorted((*first.baseline, *second.baseline))),
    )


def part(line: Line, words: range, cut: float, side: int) -> Line:
    """Some of a line's words, with its outline and baseline on their `side` of x = `cut`."""
    return replace(
        line,
        words=line.words[words.start : words.stop],
        outline=_clipped(line.outline, (*line.outline[1:], *line.outline[:1]), cut, side),
        baseline=_clipped(line.baseline, (*line.baseline[1:], *line.baseline[-1:]), cut, side),
    )


def _clipped(
    points: Sequence[Point], following: Sequence[Point], cut: float, side: int
) -> tuple[Point, ...]:
    kept: list[Point] = []
    for (x0, y0), (x1, y1) in zip(points, following, strict=True):
        if side * (x0 - cut) >= 0:
            kept.append((x0, y0))
        if (x0 - cut) * (x1 - cut) < 0:
            kept.append((cut, y0 + (y1 - y0) * (cut - x0) / (x1 - x0)))
    return tuple(kept)


def _hull(points: Sequence[Point]) -> tuple[Point, ...]:
    """By Andrew's monotone chain. SciPy's takes as long to import as a page takes to read."""
    ordered, hull = sorted(set(points)), list[Point]()
    for side in (ordered, ordered[::-1]):
        chain: list[Point] = []
        for x, y in side:
            while len(chain) > 1:
                (x0, y0), (x1, y1) = chain[-2:]
                if (x1 - x0) * (y - y0) > (y1 - y0) * (x - x0):
                    break
                chain.pop()
            chain.append((x, y))
        hull += chain[:-1]
    return tuple(hull) if len(hull) > 2 else corners(bounds(points))

"""Where a line that the engine missed belongs among a page's regions and lines."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from greekglyph.document.geometry import area, overlap, overlap_across, overlap_down
from greekglyph.document.page import Box
from greekglyph.formats.markup.tree import Element

_LEAST_INSIDE = 0.6  # share of a line's area that must lie in a region for it to join
_NEXT_LINE = 1.0  # line heights of white space within which missed lines share a new region


class PlacedLine(NamedTuple):
    box: Box
    element: Element
    region: Element


@dataclass(frozen=True, slots=True)
class Neighbour:
    """The line that a new line comes just `before`, or else just after."""

    line: PlacedLine
    before: bool


def region_holding(box: Box, regions: Mapping[Element, Box]) -> Element | None:
    """The smallest region that holds most of the box."""
    holding = [
        region
        for region, outer in regions.items()
        if overlap(box, outer) > _LEAST_INSIDE * area(box)
    ]
    return min(holding, key=lambda region: area(regions[region]), default=None)


def continues(box: Box, region: Box) -> bool:
    """Whether the box is the next line below a region."""
    near = box.y0 - region.y1 <= _NEXT_LINE * (box.y1 - box.y0)
    return near and overlap_across(box, region) > 0


def nearest_line(box: Box, lines: Sequence[PlacedLine]) -> Neighbour | None:
    """The nearest line of the same column, or failing that the nearest line."""
    column = [line for line in lines if overlap_across(box, line.box) > 0]
    if not lines:
        return None
    line = min(column or lines, key=lambda line: _distance(box, line.box))
    same_row = not column and overlap_down(box, line.box) > (box.y1 - box.y0) / 2
    above = box.y0 + box.y1 < line.box.y0 + line.box.y1
    return Neighbour(line, before=box.x0 < line.box.x0 if same_row else above)


def _distance(one: Box, other: Box) -> float:
    across = max(0.0, one.x0 - other.x1, other.x0 - one.x1)
    return across + abs(one.y0 + one.y1 - other.y0 - other.y1) / 2

"""A page's coordinates, taken to the composite for correction and then brought back."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from ocrd_models.ocrd_page import PageType
from ocrd_utils import points_from_polygon, polygon_from_points, transform_coordinates
from shapely import MultiPoint, Polygon, box, make_valid, set_precision
from shapely.ops import nearest_points

from greekglyph_ocrd.composite import CompositeImage, Transform

_MOSTLY = 0.6
"""A new outline with this share inside its parent is clipped to it; else the parent grows."""
_SLACK = 1.0  # pixels; OCR-D's validator allows 1.5


class Outlines:
    """What correction leaves alone gets its own points back, untouched by any rounding."""

    def __init__(self, composite: CompositeImage) -> None:
        self._composite = composite
        self._known: dict[tuple[str, str], tuple[str, str]] = {}
        self._parents: dict[str, str] = {}

    def to_composite(self, page: PageType) -> None:
        self._size = page.imageWidth, page.imageHeight
        page.imageWidth, page.imageHeight = self._composite.size
        for region in page.get_AllRegions():
            transform = self._composite.turned.get(region.id, self._composite.transform)
            for segment in _family(region):
                self._parents.update((child.id, segment.id) for child in _children(segment))
                for kind, shape in _shapes(segment):
                    moved = _moved(shape.points, transform)
                    self._known[segment.id, kind] = shape.points, moved
                    shape.points = moved

    def to_page(self, page: PageType) -> None:
        page.imageWidth, page.imageHeight = self._size
        for region in page.get_AllRegions():
            if (region.id, "Coords") in self._known:
                transform = self._composite.turned.get(region.id, self._composite.transform)
            else:
                transform = self._composite.transform_at(_polygon(region).centroid.y)
            back = np.linalg.inv(transform)
            changed: set[str] = set()
            for segment in _family(region):
                changed |= {
                    c.id for c in _children(segment) if self._parents.get(c.id) != segment.id
                }
                for kind, shape in _shapes(segment):
                    original, moved = self._known.get((segment.id, kind), ("", ""))
                    if shape.points != moved:
                        changed.add(segment.id)
                    shape.points = original if shape.points == moved else _moved(shape.points, back)
            _make_room(region, changed)
            if region.id in changed and page.get_Border():
                _clip(region, page.get_Border())
            _nest(region, changed)


def _children(segment: Any) -> list[Any]:
    return [each for kind in ("TextLine", "Word", "Glyph") for each in getattr(segment, kind, ())]


def _family(segment: Any) -> Iterator[Any]:
    yield segment
    for child in _children(segment):
        yield from _family(child)


def _shapes(segment: Any) -> Iterator[tuple[str, Any]]:
    for kind in ("Coords", "Baseline"):
        if (shape := getattr(segment, kind, None)) and shape.points:
            yield kind, shape


def _moved(points: str, transform: Transform) -> str:
    moved = transform_coordinates(np.array(polygon_from_points(points)), transform)
    return str(points_from_polygon(moved.round().clip(0).astype(int)))


def _polygon(segment: Any) -> Polygon:
    points = polygon_from_points(segment.get_Coords().points)
    polygon = _largest(make_valid(Polygon(points))) if len(points) > 3 else Polygon()
    left, top, right, bottom = MultiPoint(points).bounds
    return polygon or box(left, top, max(right, left + 1), max(bottom, top + 1))


def _largest(shape: Any) -> Polygon:
    parts = [_largest(part) for part in shape.geoms] if hasattr(shape, "geoms") else [shape]
    polygons = (part for part in parts if isinstance(part, Polygon))
    return max(polygons, key=lambda part: part.area, default=Polygon())


def _set(segment: Any, polygon: Polygon) -> None:
    whole = _largest(set_precision(polygon, 1)) or box(*polygon.bounds).buffer(1).envelope
    points = list(Polygon(whole.exterior).exterior.coords)
    # OCR-D wants four points even of a triangle.
    corners = points[:-1] if len(points) > 4 else points
    segment.get_Coords().points = points_from_polygon(np.array(corners).round().clip(0).astype(int))


def _make_room(parent: Any, changed: set[str]) -> None:
    """Grow a line, and then its region, around words that were restored beyond it."""
    for child in _children(parent):
        _make_room(child, changed)
        if child.id in changed:
            inner, outer = _polygon(child), _polygon(parent)
            is_line = hasattr(child, "Word")
            if is_line and outer.buffer(_SLACK).contains(inner):
                continue
            if is_line or inner.intersection(outer).area < _MOSTLY * inner.area:
                both = outer.union(inner)
                _set(parent, both if isinstance(both, Polygon) else both.convex_hull)
                changed.add(parent.id)


def _nest(parent: Any, changed: set[str]) -> None:
    for child in _children(parent):
        if (child.id in changed or parent.id in changed) and _clip(child, parent):
            changed.add(child.id)
        _nest(child, changed)


def _clip(child: Any, parent: Any) -> bool:
    """Make the child a valid polygon within its parent. Whether that changed it."""
    inner, outer = _polygon(child), _polygon(parent)
    points = polygon_from_points(child.get_Coords().points)
    if len(points) > 3 and Polygon(points).is_valid and outer.buffer(_SLACK).contains(inner):
        return False
    inside = _largest(set_precision(inner.intersection(outer), 1))
    if not inside:
        nearest = nearest_points(outer, inner)[0]
        inside = _largest(set_precision(nearest.buffer(3).intersection(outer), 1))
    _set(child, inside or outer)
    return True

"""Kraken's cuts as spans along a line, and records made from such spans.

A record is made from distances along its baseline but shows only the polygons that they cut from
the line, so the distances have to be worked out again.
"""

from collections.abc import Sequence
from dataclasses import fields
from functools import cached_property

import numpy as np
from kraken.containers import BaselineLine, BaselineOCRRecord, BBoxLine, BBoxOCRRecord, ocr_line
from shapely import LineString, Point

Span = tuple[int, int]
Points = Sequence[Sequence[float]]

_FAR = 100_000  # pixels by which a baseline is prolonged, to measure what lies beyond its ends
_NEARBY = (0, -1, 1, -2, 2)


class BoxRuler:
    def __init__(self, line: BBoxLine) -> None:
        self.line = line

    def at(self, x: float, y: float) -> int:
        return round(x)

    def spans(self, cuts: Sequence[Points]) -> list[Span]:
        return [(int(min(x for x, _ in cut)), int(max(x for x, _ in cut))) for cut in cuts]

    def record(self, text: str, spans: Sequence[Span], confidences: list[float]) -> BBoxOCRRecord:
        _, top, _, bottom = self.line.bbox or (0, 0, 0, 0)
        cuts = [[[a, top], [a, bottom], [b, bottom], [b, top]] for a, b in spans]
        return BBoxOCRRecord(text, cuts, confidences, self.line, self.line.base_dir, False)


class BaselineRuler:
    def __init__(self, line: BaselineLine) -> None:
        self.line = line

    def at(self, x: float, y: float) -> int:
        return max(0, round(self._path.project(Point(x, y)) - self._origin))

    def spans(self, cuts: Sequence[Points]) -> list[Span]:
        """Kraken rounds its polygons, so each edge is sought among the distances near a guess."""
        edges = [edge for cut in cuts for edge in _edges(cut)]
        guesses = [max(0, round(self._crossing(edge) - self._origin)) for edge in edges]
        tried = sorted({max(0, guess + step) for guess in guesses for step in _NEARBY})
        made = dict(zip(tried, self._edges_at(tried), strict=True))
        found = [
            min(
                (max(0, guess + step) for step in _NEARBY),
                key=lambda distance: np.abs(made[distance] - edge).sum(),
            )
            for guess, edge in zip(guesses, edges, strict=True)
        ]
        return list(zip(found[::2], found[1::2], strict=True))

    def record(
        self, text: str, spans: Sequence[Span], confidences: list[float]
    ) -> BaselineOCRRecord:
        line = self.line
        return BaselineOCRRecord(text, list(spans), confidences, line, line.base_dir, False)

    @cached_property
    def _path(self) -> LineString:
        points = np.array(LineString(self.line.baseline).simplify(0).coords)
        outwards = points[[0, -1]] - points[[1, -2]]
        outwards *= _FAR / np.linalg.norm(outwards, axis=1, keepdims=True).clip(1e-9)
        return LineString([points[0] + outwards[0], *points, points[-1] + outwards[1]])

    @cached_property
    def _origin(self) -> float:
        """Kraken measures from where the baseline, prolonged, meets the line's boundary."""
        distances = np.linspace(0.1, 0.9, 9) * (self._path.length - 2 * _FAR)
        crossings = [self._crossing(edge) for edge in self._edges_at(distances.tolist())]
        return float(np.median(crossings - distances))

    def _edges_at(self, distances: Sequence[float]) -> list[np.ndarray]:
        probe = BaselineOCRRecord("", [(each, each) for each in distances], [], self.line)
        return [_edges(cut)[0] for cut in probe.cuts]

    def _crossing(self, edge: np.ndarray) -> float:
        across = LineString(edge)
        met = across.intersection(self._path)
        return float(self._path.project(met if isinstance(met, Point) else Point(edge.mean(0))))


def ruler_for(line: ocr_line) -> BoxRuler | BaselineRuler:
    """For a line, or for the line of a record."""
    kind = BBoxLine if line.type == "bbox" else BaselineLine
    bare = kind(**{field.name: getattr(line, field.name) for field in fields(kind)})
    return BoxRuler(bare) if kind is BBoxLine else BaselineRuler(bare)


def _edges(cut: Points) -> tuple[np.ndarray, np.ndarray]:
    """Where a line's boundary is misshapen, Kraken gives just two points on the baseline."""
    points = np.array(cut, float)
    return (points[[0, 1]], points[[-1, -2]]) if len(cut) > 2 else (points[[0, 0]], points[[1, 1]])

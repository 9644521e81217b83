"""Entering baselines in a PAGE or ALTO file that lacks them."""

from collections.abc import Mapping, Sequence
from statistics import fmean

from greekglyph.document.page import Point
from greekglyph.formats.alto.reader import AltoReader
from greekglyph.formats.elements.reader import Reader
from greekglyph.formats.markup.numbers import format_points
from greekglyph.formats.page.dialect import Dialect
from greekglyph.formats.page.reader import PageXmlReader

_FIRST_WITH_POINTS = "4.2"


def add_baselines(reader: Reader, baselines: Mapping[int, Sequence[Point]], version: str) -> None:
    """By the number of the line. Early versions of ALTO hold only a height."""
    for number, points in baselines.items():
        bound = reader.lines[number]
        if isinstance(reader, PageXmlReader) and bound.element is not bound.region:
            Dialect(reader).set_baseline(bound.element, points)
        elif isinstance(reader, AltoReader):
            height = str(round(fmean(y for _, y in points)))
            has_points = version >= _FIRST_WITH_POINTS
            bound.element.set("BASELINE", format_points(points, " ") if has_points else height)

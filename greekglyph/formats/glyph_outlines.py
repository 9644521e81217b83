"""Every labelled glyph that a file outlines, whether or not the text of its line includes it."""

from pathlib import Path

from greekglyph.document.geometry import corners
from greekglyph.document.page import Page, Point
from greekglyph.formats.detection import open_reader
from greekglyph.formats.markup.numbers import as_points, parse_numbers
from greekglyph.formats.page.reader import PageXmlReader

Outlined = tuple[tuple[Point, ...], str]


def read_outlines(path: Path) -> tuple[Page, list[Outlined]]:
    reader = open_reader(path)
    if isinstance(reader, PageXmlReader):
        found = []
        for glyph in reader.element.iter("{*}Glyph"):
            coords = glyph.find("{*}Coords")
            points = as_points(parse_numbers(None if coords is None else coords.get("points")))
            outline = points if len(points) > 2 else corners(reader.box(glyph))
            found.append((outline, reader.text(glyph)))
    else:
        words = (word for line in reader.page.lines for word in line.words)
        found = [(corners(glyph.box), glyph.text) for word in words for glyph in word.glyphs]
    return reader.page, [(outline, text) for outline, text in found if outline and text.strip()]

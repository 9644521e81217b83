"""A new PAGE file, for lines that come from no file."""

from datetime import UTC, datetime

from lxml import etree
from lxml.builder import ElementMaker

from greekglyph.document.page import Page
from greekglyph.formats.markup.numbers import format_points, whole
from greekglyph.version import __version__

_NAMESPACE = "http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15"


def fresh_page(page: Page) -> bytes:
    """PAGE 2019 with the outline and text of each line, in a region of its own."""
    make = ElementMaker(namespace=_NAMESPACE, nsmap={None: _NAMESPACE})
    now = datetime.now(UTC).isoformat(timespec="seconds")
    width, height = (str(whole(side)) for side in page.size or (0, 0))
    regions = (
        make.TextRegion(
            make.Coords(points=format_points(line.outline)),
            make.TextLine(
                make.Coords(points=format_points(line.outline)),
                make.TextEquiv(make.Unicode(line.text)),
                id=f"line{number}",
            ),
            id=f"region{number}",
        )
        for number, line in enumerate(page.lines, 1)
    )
    root = make.PcGts(
        make.Metadata(
            make.Creator(f"greekglyph {__version__}"), make.Created(now), make.LastChange(now)
        ),
        make.Page(*regions, imageFilename=page.image_name, imageWidth=width, imageHeight=height),
    )
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)

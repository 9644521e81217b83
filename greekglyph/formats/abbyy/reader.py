"""FineReader's characters in, PAGE files with words and glyphs out."""

import gzip
import re
import zlib
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import IO

from lxml import etree

from greekglyph.document.geometry import as_box, union
from greekglyph.document.page import Box, Word
from greekglyph.document.structure import Part, Region, StructuredFile, StructuredPage, TextLine
from greekglyph.errors import FileError
from greekglyph.formats.markup.numbers import parse_confidence, parse_numbers, parse_size
from greekglyph.formats.markup.tree import Element
from greekglyph.system.files import reading

_SIGNATURE = re.compile(rb"<document\b[^>]*abbyy", re.I)
_KINDS = {"Picture": "Image", "Separator": "Separator", "Barcode": "Graphic"}
_HEAD_BYTES = 2048


def is_abbyy(path: Path) -> bool:
    try:
        with _opened(path) as file:
            return _SIGNATURE.search(file.read(_HEAD_BYTES).replace(b"\0", b"")) is not None
    except (OSError, EOFError, zlib.error):
        return False


def abbyy_pages(path: Path) -> Iterator[StructuredPage]:
    """One at a time, since archives keep a whole book in one file, often compressed."""
    try:
        with reading(path), _opened(path) as file:
            for _, page in etree.iterparse(file, tag="{*}page", resolve_entities=False):
                yield page_of(page)
                page.clear()
    except (etree.XMLSyntaxError, EOFError, zlib.error) as error:
        raise FileError(path, f"is damaged FineReader XML: {error}") from error


def as_page_xml(page: StructuredPage, created: str) -> bytes:
    from greekglyph.formats.page.writer import PageXmlWriter  # every run asks `is_abbyy`

    return PageXmlWriter.write(StructuredFile([page], "ABBYY FineReader", created=created), set())


def page_of(page: Element) -> StructuredPage:
    regions = []
    for block in page.iter("{*}block"):
        paragraphs = ([_line(line) for line in par.iter("{*}line")] for par in block.iter("{*}par"))
        own = [
            Region(box=union(n.box for n in lines), lines=lines) for lines in paragraphs if lines
        ]
        kind = _KINDS.get(block.get("blockType", ""))
        regions += own or ([Region(box=_box(block), kind=kind)] if kind else [])
    return StructuredPage(size=parse_size(page.get("width"), page.get("height")), regions=regions)


def _line(line: Element) -> TextLine:
    glyphs = [
        Part(each.text or " ", _box(each), parse_confidence(each.get("charConfidence"), 100))
        for each in line.iterfind("{*}formatting/{*}charParams")
    ]
    for each, glyph in zip(line.iterfind("{*}formatting/{*}charParams"), glyphs, strict=True):
        if len(each):  # the character follows its list of variants
            glyph.text = "".join(each.xpath("text()")).strip() or " "  # type: ignore[arg-type]
        glyph.text = glyph.text.strip() or " "
    words = []
    for is_space, run in groupby(glyphs, lambda glyph: glyph.text == " "):
        if not is_space:
            own = list(run)
            rated = [glyph.confidence for glyph in own if glyph.confidence is not None]
            text, box = "".join(glyph.text for glyph in own), union(glyph.box for glyph in own)
            words.append(Part(text, box, min(rated, default=None), parts=own))
    texts = [word.text for word in words] or "".join(map(str, line.itertext())).split()
    box, heights = _box(line), parse_numbers(line.get("baseline"))
    baseline = [(x, heights[0]) for x in (box.x0, box.x1)] if box and heights else []
    text = " ".join(texts)
    return TextLine(text, box, parts=words, baseline=baseline, words=list(map(Word, texts)))


def _box(element: Element) -> Box | None:
    return as_box(parse_numbers(" ".join(element.get(side, "") for side in "ltrb")))


def _opened(path: Path) -> IO[bytes]:
    return gzip.open(path) if path.suffix.lower() == ".gz" else path.open("rb")  # type: ignore[return-value]

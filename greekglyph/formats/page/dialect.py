"""Writing geometry, text and provenance as one version of PAGE allows."""

import re
from collections.abc import Sequence
from datetime import UTC, datetime

from greekglyph.document.page import Point
from greekglyph.formats.elements.marks import quote
from greekglyph.formats.markup import tree
from greekglyph.formats.markup.numbers import format_confidence, format_points, parse_number, whole
from greekglyph.formats.markup.serialising import PROGRAM
from greekglyph.formats.markup.tree import Element
from greekglyph.formats.page.notes import ENGINES_READING, write_note
from greekglyph.formats.page.reader import PageXmlReader

_SCHEMA_LOCATION = "{http://www.w3.org/2001/XMLSchema-instance}schemaLocation"
_YEAR = re.compile(r"pagecontent/(\d{4})-")
# What the schemas put ahead of the words or glyphs of an element.
BEFORE_PARTS = ("AlternativeImage", "Coords", "AscentLine", "MeanLine", "Baseline", "DescentLine")


class Dialect:
    def __init__(self, reader: PageXmlReader) -> None:
        self._reader = reader
        root = reader.markup.root
        year = _YEAR.search(f"{root.tag} {root.get(_SCHEMA_LOCATION)}")
        if year:
            self.year = int(year[1])
        else:
            self.year = 2019 if root.find(".//{*}Point") is None else 2010

    def set_outline(self, element: Element, points: Sequence[Point]) -> None:
        coords = tree.find_or_add(element, "Coords", after=("AlternativeImage",))
        del coords[:]
        coords.text = None
        if self.year >= 2013:
            coords.set("points", format_points(points))
        else:
            coords.attrib.pop("points", "")
            for x, y in points:
                tree.append(coords, "Point", x=str(whole(x)), y=str(whole(y)))

    def set_baseline(self, line: Element, points: Sequence[Point]) -> None:
        if self.year >= 2013 and len(points) > 1:
            tree.insert(line, "Baseline", after=("Coords",), points=format_points(points))

    def set_text(
        self, element: Element, text: str, confidence: float | None, earlier: str | None = None
    ) -> None:
        """Make `text` the main reading. From 2016 on, the engine's stays as the next best.

        `earlier` is the engine's reading of this place, if that is not just the element's own.
        Before 2016 only this is kept, in a note.
        """
        readings = self._reader.readings(element)
        engines = self._reader.engines_reading(element)
        had_plain_text = bool(readings and readings[0].findtext("{*}PlainText"))
        if not readings:
            main = tree.insert(element, "TextEquiv", after=(*BEFORE_PARTS, "Word", "Glyph"))
        elif self._reader.is_ground_truth(element):
            # Only a proofreader gets to change it, and then it is still a person's text.
            _set_child(readings[0], "Unicode", text, after=("PlainText",))
            return
        elif self.year >= 2016 and engines is None and self._reader.text(element).strip():
            engines, self._reader.has_notes = readings[0], True
            engines.set("comments", f"{engines.get('comments', '')} {ENGINES_READING}".strip())
            main = element.makeelement(readings[0].tag)
            tree.insert_before(next(element.iterchildren(main.tag)), main)
            _rank(readings, main)
        else:
            main = readings[0]
            if engines is not None:
                _rank(readings[1:], main)
        if earlier and engines is not None:
            _set_child(engines, "Unicode", earlier, after=("PlainText",))
        elif earlier:
            self.write_note(element, "ocr", "" if earlier == text else quote(earlier))
        if had_plain_text or self.year < 2013:
            _set_child(main, "PlainText", text if had_plain_text else "", after=())
        _set_child(main, "Unicode", text, after=("PlainText",))
        if confidence is not None and self.year >= 2013:
            main.set("conf", format_confidence(confidence))
        else:
            main.attrib.pop("conf", "")

    def respell(self, element: Element, text: str) -> None:
        """Change the main reading's spelling, which is no correction."""
        for reading in self._reader.readings(element)[:1]:
            _set_child(reading, "Unicode", text, after=("PlainText",))

    def write_note(self, element: Element, name: str, value: str) -> None:
        self._reader.has_notes = True
        write_note(element, name, value, has_custom=self.year >= 2013)

    def drop_relations(self, elements: Sequence[Element]) -> None:
        """A Relation may name a Word or a Glyph, and must not outlive it."""
        page = self._reader.element
        for relations in page.findall("{*}Relations"):
            gone = {each.get("id") for each in elements if page not in each.iterancestors()}
            gone.discard(None)
            broken = [r for r in relations if any(each.get("regionRef") in gone for each in r)]
            tree.remove_all(broken)
            if broken and relations.find("{*}Relation") is None:
                tree.remove(relations)

    def record_step(self, description: str) -> None:
        root = self._reader.markup.root
        metadata = root.find("{*}Metadata")
        if metadata is None:
            metadata = tree.insert(root, "Metadata", after=())
            now = datetime.now(UTC).isoformat(timespec="seconds")
            for name, text in (("Creator", PROGRAM), ("Created", now), ("LastChange", now)):
                tree.append(metadata, name, text)
        head = ("Creator", "Created", "LastChange")
        if self.year >= 2018:
            after = (*head, "Comments", "UserDefined", "MetadataItem")
            item = tree.insert(metadata, "MetadataItem", after, type="processingStep", name=PROGRAM)
            item.set("value", description)
        else:
            earlier = metadata.findtext("{*}Comments") or ""
            step = f"Processing step, {PROGRAM}: {description}"
            _set_child(metadata, "Comments", f"{earlier}\n{step}" if earlier else step, head)


def _set_child(parent: Element, name: str, text: str, after: Sequence[str]) -> None:
    child = tree.find_or_add(parent, name, after)
    del child[:]
    child.text = text


def _rank(others: list[Element], main: Element) -> None:
    """Our reading comes first, from 1 as OCR-D specifies. The others move only to make room."""
    indices = [int(parse_number(reading.get("index")) or 0) for reading in others]
    index = 0
    first = min(indices[0], int(parse_number(main.get("index")) or indices[0]))
    for reading, wanted in zip([main, *others], [first, *indices], strict=True):
        index = max(index + 1, wanted)
        reading.set("index", str(index))

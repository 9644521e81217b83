"""A page's regions as the browser draws them, and what a proofreader changes in them."""

from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import Any

from greekglyph.document.geometry import bounds, corners, share_across, union
from greekglyph.document.page import Box, Edit, Line, Word
from greekglyph.formats import read_document
from greekglyph.formats.detection import open_reader
from greekglyph.formats.layout_edits import move_region, regions_of, remove_line, set_type
from greekglyph.review.actions import BadAction, typed_words

TYPES = (
    *("paragraph", "verse", "heading", "commentary", "apparatus", "footnote", "marginalia"),
    *("header", "page-number", "signature-mark", "caption", "other"),
)


@dataclass(frozen=True, slots=True)
class LayoutChange:
    """`kind` is `type` or `move` for the region `number`, `remove` for that line, or `add`.

    `value` is the new type, the new place from 0, or the new line's text, whose box is `box`.
    """

    page: int
    version: str
    kind: str
    number: int
    value: str
    box: list


def outline(path: Path) -> dict[str, Any]:
    """Boxes are in the page's own unit."""
    reader = open_reader(path)
    regions = []
    for _, run in groupby(enumerate(reader.lines), lambda pair: pair[1].region):
        own = {at: bound.line for at, bound in run}
        boxes = {at: bounds(line.outline) if line.located else None for at, line in own.items()}
        first = min(own)
        regions.append(
            {
                "number": regions_of(reader).index(reader.lines[first].region),
                "type": own[first].region_type,
                "box": union(boxes.values()),
                "lines": [{"line": at, "box": box} for at, box in boxes.items()],
            }
        )
    return {"size": reader.page.size, "regions": regions, "types": TYPES}


def changed(path: Path, change: LayoutChange) -> bytes:
    document = read_document(path)
    reader, number = document.reader, change.number
    regions = regions_of(reader)
    try:
        if change.kind == "add":
            document.apply([], [_new_line(change)])
        elif change.kind == "remove" and 0 <= number < len(reader.lines):
            document.apply([Edit(number, 0, len(reader.page.lines[number].words), (), 1.0)])
            remove_line(reader, number)
        elif change.kind == "type" and 0 <= number < len(regions) and change.value in TYPES:
            set_type(reader, regions[number], change.value)
        elif change.kind == "move" and {number, int(change.value)} <= set(range(len(regions))):
            move_region(reader, number, int(change.value))
        else:
            raise BadAction("that change does not fit the page")
    except (ValueError, TypeError) as error:
        raise BadAction(str(error)) from error
    document.record_step("review")
    return document.to_bytes()


def _new_line(change: LayoutChange) -> Line:
    box, texts = Box(*map(float, change.box)), typed_words(change.value)
    if not texts or not (0 <= box.x0 < box.x1 < 1e7 and 0 <= box.y0 < box.y1 < 1e7):
        raise BadAction("a new line needs a place on the page, and some text")
    placed = zip(texts, share_across(box, texts), strict=True)
    words = tuple(Word(text, place, 1.0, confirmed=True) for text, place in placed)
    foot = box.y1 - (box.y1 - box.y0) / 4
    return Line("", corners(box), words, ((box.x0, foot), (box.x1, foot)))

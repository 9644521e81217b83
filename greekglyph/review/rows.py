"""A page's lines as the browser draws them, in JSON: each with its picture and its words."""

from collections.abc import Iterable, Sequence
from statistics import median
from typing import Any

from greekglyph.document.geometry import bounds
from greekglyph.document.page import Box, Line
from greekglyph.evaluation.assessment import Doubt
from greekglyph.imaging.crops import crop_box
from greekglyph.review.changes import changes_in
from greekglyph.review.pages import ReviewPage, picture_name

Json = dict[str, Any]


def rows_of(number: int, reviewed: ReviewPage, wanted: Iterable[int]) -> list[Json]:
    """Boxes are in the page's unit. A picture's `pitch` is the width of a usual character."""
    lines = reviewed.page.lines
    crops = [crop_box(line) for line in lines]
    pitches = [
        (crop.x1 - crop.x0) / len(line.text)
        for line, crop in zip(lines, crops, strict=True)
        if crop and line.text
    ]
    rows = []
    for at in wanted:
        line, crop, picture = lines[at], crops[at], None
        if crop:
            picture = {
                "address": f"/api/pages/{number}/lines/{picture_name(line)}.png",
                "box": crop,
                "pitch": median(pitches) if pitches else (crop.y1 - crop.y0) / 4,
            }
        rows.append(
            {
                "page": number,
                "version": reviewed.version,
                "line": at,
                "id": line.id,
                "region": reviewed.regions[at],
                "type": line.region_type,
                "box": bounds(line.outline) if crop else None,
                "picture": picture,
                "words": _words(line, reviewed.doubts(at), crop),
            }
        )
    return rows


def _words(line: Line, doubts: Sequence[Doubt | None], box: Box | None) -> list[Json]:
    changes = {at: change for change in changes_in(line) for at in range(change.start, change.stop)}
    words = []
    for at, (word, doubt) in enumerate(zip(line.words, doubts, strict=True)):
        change = changes.get(at)
        words.append(
            {
                "text": word.text,
                "confirmed": word.confirmed,
                "doubt": doubt and doubt.chance,
                "span": box and _span(line, at, doubt, box),
                "engine": change
                and {"start": change.start, "stop": change.stop, "text": change.before},
                "alternatives": [each._asdict() for each in doubt.alternatives] if doubt else [],
            }
        )
    return words


def _span(line: Line, at: int, doubt: Doubt | None, picture: Box) -> list[float]:
    """The word's left and right, as shares of the picture's width."""
    word = line.words[at]
    span = (word.box.x0, word.box.x1) if word.box and word.box.x1 > word.box.x0 else None
    if span := span or (doubt.span if doubt else None):
        return [min(max((x - picture.x0) / (picture.x1 - picture.x0), 0), 1) for x in span]
    start = sum(len(each.text) + 1 for each in line.words[:at])
    return [x / max(len(line.text), 1) for x in (start, start + len(word.text))]

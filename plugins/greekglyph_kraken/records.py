"""Correcting Kraken's recognition records."""

import logging
import re
import uuid
from collections.abc import Collection, Iterator, Sequence
from copy import copy
from dataclasses import replace
from itertools import accumulate
from os import PathLike

import numpy as np
from kraken import serialization
from kraken.containers import BBoxLine, Segmentation, ocr_line, ocr_record
from kraken.lib.util import open_image
from PIL import Image
from rapidfuzz.distance import Levenshtein
from shapely import MultiPoint, Point, Polygon

from greekglyph import Line, Model, Word, correct_page
from greekglyph_kraken.cuts import BaselineRuler, BoxRuler, Span, ruler_for

# A child of Kraken's logger, so that Kraken's -v and its handlers apply.
_log = logging.getLogger("kraken.greekglyph")

_Mark = tuple[Span, float]
"""A code point's place and confidence."""


def correct_records(
    results: Segmentation,
    image: Image.Image | str | PathLike[str],
    *,
    model: Model | str | PathLike[str] | None = None,
    caution: float = 0.5,
    skip_regions: Collection[str] = (),
    keep_lines: bool = False,
) -> Segmentation:
    """A copy of a segmentation whose lines are recognition records, with their text corrected.

    Every code point has its cut and its confidence: Kraken's own in the words that stay. Lines
    that Kraken missed may be added. The options are those of `greekglyph.correct`.
    """
    # By way of Kraken's PAGE, so that the text is the one `greekglyph correct` would give.
    numbered = {f"record_{number}": record for number, record in enumerate(results.lines)}
    named = replace(results, lines=[_renamed(record, name) for name, record in numbered.items()])
    size = image.size if isinstance(image, Image.Image) else _size(image)
    page = correct_page(
        serialization.serialize(named, size, template="pagexml").encode(),
        image,
        model=model,
        caution=caution,
        skip_regions=skip_regions,
        keep_lines=keep_lines,
    )
    if page.warning:
        _log.warning("%s: %s", results.imagename, page.warning)

    revised = {line.id: line for line in page.lines}
    added: dict[str | None, list[Line]] = {}
    previous = None
    for line in page.lines:
        if line.id in numbered:
            previous = line.id
        else:
            added.setdefault(previous, []).append(line)
    records = [_new_record(line, results) for line in added.get(None, ())]
    first, places = list(range(len(records))), []
    for name, record in numbered.items():
        own = [_revised(record, revised[name].words) if name in revised else record]
        own += [_new_record(line, results) for line in added.get(name, ())]
        places.append(range(len(records), len(records) + len(own)))
        records += own
    orders = [first + [at for old in order for at in places[old]] for order in results.line_orders]
    return replace(results, lines=records, line_orders=orders)


def _renamed(record: ocr_record, name: str) -> ocr_record:
    """Kraken does not see to it that ids are present and unique."""
    twin = copy(record)
    twin.id = name
    return twin


def _size(image: str | PathLike[str]) -> tuple[int, int]:
    with open_image(image) as opened:
        return opened.size


def _revised(record: ocr_record, words: Sequence[Word]) -> ocr_record:
    old = record.prediction.split()
    if old == [word.text for word in words]:
        return record
    before = ruler_for(record)
    ruler = ruler_for(_lengthened(before.line, words))
    spans = before.spans(record.cuts)
    if ruler.line != before.line and spans:
        point = np.mean(record.cuts[len(spans) // 2], axis=0)
        shift = ruler.at(*point) - before.at(*point)
        spans = [(start + shift, stop + shift) for start, stop in spans]
    marks = list(zip(spans, record.confidences, strict=True))
    places = [word.span() for word in re.finditer(r"\S+", record.prediction)]
    kept = {
        block.b + step: places[block.a + step]
        for block in Levenshtein.editops(old, [w.text for w in words]).as_matching_blocks()
        for step in range(block.size)
    }
    placed: list[_Mark] = []
    for number, word in enumerate(words):
        if number in kept:
            own = marks[slice(*kept[number])]
        else:
            own = list(_marks(word, ruler, placed[-1][0][1] if placed else 0))
        if number - 1 in kept and number in kept and kept[number][0] - kept[number - 1][1] == 1:
            placed.append(marks[kept[number][0] - 1])
        elif placed:
            placed.append(_space(placed[-1], own[0]))
        placed += own
    return _record(ruler, words, placed)


def _new_record(line: Line, results: Segmentation) -> ocr_record:
    left, top, right, bottom = map(round, MultiPoint(line.outline).bounds)
    centre = Point((left + right) / 2, (top + bottom) / 2)
    regions = [
        region.id
        for kind in results.regions.values()
        for region in kind
        if len(region.boundary or ()) > 2 and Polygon(region.boundary).contains(centre)
    ]
    blank = BBoxLine(f"_{uuid.uuid4()}", regions=regions[:1], bbox=(left, top, right, bottom))
    ruler = ruler_for(blank if results.type == "bbox" else blank.to_baseline())
    return _revised(ruler.record("", [], []), line.words)


def _lengthened(line: ocr_line, words: Sequence[Word]) -> ocr_line:
    """A cut cannot lie outside its line, and words may be restored beyond the line's ends."""
    outline = [line.bbox[:2], line.bbox[2:]] if line.type == "bbox" else line.boundary
    left, _, right, _ = MultiPoint(outline).bounds
    beyond = [b for word in words if (b := word.box) and not left <= (b.x0 + b.x1) / 2 <= right]
    if not beyond:
        return line
    corners = [(x, y) for box in beyond for x in (box.x0, box.x1) for y in (box.y0, box.y1)]
    whole = MultiPoint([*outline, *corners])
    if line.type == "bbox":
        return replace(line, bbox=tuple(map(round, whole.bounds)))
    start, _, stop, _ = map(round, whole.bounds)
    baseline = [(start, line.baseline[0][1])] * (start < left) + list(line.baseline)
    baseline += [(stop, line.baseline[-1][1])] * (stop > right)
    boundary = [(round(x), round(y)) for x, y in whole.convex_hull.exterior.coords]
    return replace(line, baseline=baseline, boundary=boundary)


def _marks(word: Word, ruler: BoxRuler | BaselineRuler, after: int) -> Iterator[_Mark]:
    """A letter's combining marks share its place."""
    is_spelt = "".join(glyph.text for glyph in word.glyphs) == word.text
    for part in word.glyphs if is_spelt else (word,):
        start = stop = after
        if box := part.box or word.box:
            start, stop = sorted(ruler.at(x, (box.y0 + box.y1) / 2) for x in (box.x0, box.x1))
        known = (value for value in (part.confidence, word.confidence) if value is not None)
        yield from [((start, stop), next(known, 0.0))] * len(part.text)


def _space(before: _Mark, after: _Mark) -> _Mark:
    start, stop = before[0][1], after[0][0]
    return (min(start, stop), stop), min(before[1], after[1])


def _record(
    ruler: BoxRuler | BaselineRuler, words: Sequence[Word], marks: Sequence[_Mark]
) -> ocr_record:
    starts = accumulate((span[0] for span, _ in marks), max)
    spans = [(start, max(start, span[1])) for start, (span, _) in zip(starts, marks, strict=True)]
    text = " ".join(word.text for word in words)
    return ruler.record(text, spans, [confidence for _, confidence in marks])

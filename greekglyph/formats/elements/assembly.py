"""The steps from a reader's lines to a page that are the same for every format."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from itertools import chain, groupby

from greekglyph.document.geometry import bounds, share_across, union
from greekglyph.document.page import Box, Point, Word
from greekglyph.document.structure import Group, Losses, Part, Region, StructuredPage, TextLine
from greekglyph.formats.elements.marks import first_reading
from greekglyph.formats.elements.segments import BoundLine, Segment
from greekglyph.formats.markup.tree import Element, local_name

Describe = Callable[[Element, Part], None]
"""Adds to a part what its element says beyond text, box and confidence."""


def polygon_of(points: Sequence[Point]) -> Sequence[Point]:
    """The points, unless they are just a box."""
    if len(points) in (4, 5) and len({x for x, _ in points}) <= 2 >= len({y for _, y in points}):
        return ()
    return points if len(points) > 2 else ()


def names(text: str) -> frozenset[str]:
    return frozenset(text.split())


def note_attributes(element: Element, carried: Collection[str], losses: Losses) -> None:
    for name in element.keys():  # noqa: SIM118 (an element iterates over its children)
        if name not in carried:
            losses.add(f"{str(name).rpartition('}')[2]} of {local_name(element)}")


def line_of(bound: BoundLine, rank: int, describe: Describe, losses: Losses) -> TextLine:
    source = bound.line
    line = TextLine(source.text, bounds(source.outline), words=source.words, rank=rank)
    line.polygon, line.baseline = polygon_of(source.outline), source.baseline
    line.numbers = source.numbers
    if bound.element is not bound.region:
        describe(bound.element, line)
    if any(word.earlier for word in source.words):
        line.earlier = first_reading(source)
    if not source.words:
        # One empty String only stands in for the words that ALTO requires.
        placed = [each for each in bound.segments if each.box] if len(bound.segments) > 1 else []
        line.parts = [_word(Word("", each.box), [each], describe) for each in placed]
    elif any(word.box for word in source.words):
        line.parts = _words(bound, describe, losses)
        if None in [word.box for word in line.parts]:
            _place_the_rest(line)
    elif len(bound.segments) == 1:
        whole = _word(Word(line.text), bound.segments, describe)
        line.confidence, line.alternatives = bound.segments[0].confidence, whole.alternatives
        line.style = whole.style if any(whole.style) else line.style
        line.language = whole.language or line.language
    elif bound.segments:
        losses.add("words without boxes (their text is kept)")
    return line


def _words(bound: BoundLine, describe: Describe, losses: Losses) -> list[Part]:
    words, own = [], bound.line.words
    for start, stop, segments in bound.runs:
        if len(segments) == 1 == stop - start and segments[0].text == (word := own[start]).text:
            words.append(_word(word, segments, describe))
            continue
        if len(segments) > 1:
            losses.add("separate boxes for the parts of a word")
        for word in own[start:stop]:
            words.append(part := _word(word, segments, describe))
            if len(segments) != 1 or stop - start > 1:
                part.polygon = part.alternatives = ()
            elif segments[0].text.strip() not in (word.text, ""):
                losses.add("words' texts that contradict their line's")
    if sum(len(run.segments) for run in bound.runs) < len(bound.segments):
        losses.add("words that are not in their line's text")
    return words


def _word(word: Word, segments: Sequence[Segment], describe: Describe) -> Part:
    part = Part(word.text, word.box, word.confidence)
    part.earlier = word.earlier
    if segments:
        describe(segments[0].element, part)
    if not word.glyphs:
        return part
    elements = segments[0].glyph_elements
    if word.glyphs is not segments[0].glyphs:
        pairs = (zip(each.glyphs, each.glyph_elements, strict=True) for each in segments)
        holders = {id(glyph): element for glyph, element in chain(*pairs)}
        elements = [holders[id(glyph)] for glyph in word.glyphs]
    part.parts = [Part(each.text, each.box or word.box, each.confidence) for each in word.glyphs]
    for element, glyph in zip(elements, part.parts, strict=True):
        describe(element, glyph)
    return part


def _place_the_rest(line: TextLine) -> None:
    """Words without boxes share the room between their neighbours."""
    whole = line.box or union(word.box for word in line.parts) or Box(0, 0, 0, 0)
    runs = [list(run) for _, run in groupby(line.parts, lambda word: word.box is None)]
    for at, run in enumerate(runs):
        if run[0].box is not None:
            continue
        before = runs[at - 1][-1].box if at else None
        after = runs[at + 1][0].box if at + 1 < len(runs) else None
        left, right = before.x1 if before else whole.x0, after.x0 if after else whole.x1
        room = Box(min(left, right), whole.y0, max(left, right), whole.y1)
        for word, box in zip(run, share_across(room, [word.text for word in run]), strict=True):
            word.box = box


def put_in_order(pages: list[StructuredPage], losses: Losses) -> None:
    """Put the regions in reading order, and give everything a box."""
    ranks = [rank for page in pages for rank in sorted(_ranks(page))]
    if ranks != sorted(ranks):
        losses.add("breaks between pages that stand inside each other")
        for further in pages[1:]:
            pages[0].lines += further.lines
            pages[0].regions += further.regions
        del pages[1:]
    for page in pages:
        _put_page_in_order(page, losses)


def _put_page_in_order(page: StructuredPage, losses: Losses) -> None:
    if page.lines:
        page.regions.append(Region(lines=page.lines))
        page.lines = []
    page.regions = _in_order(page.regions, losses)
    if page.order:
        named = list(dict.fromkeys(_members(page.order)))
        places = list(_places(page, {region: at for at, region in enumerate(named)}, len(named)))
        if places != sorted(places):
            page.order = None
    for region in reversed(list(page.walk())):
        inner = (each.box for each in (*region.lines, *region.regions))
        region.box = region.box or union(inner)
    if page.size is None and page.box:
        page.size = page.box.x1, page.box.y1


def _members(group: Group) -> Iterator[Region]:
    for member in group.members:
        yield from _members(member) if isinstance(member, Group) else [member]


def _places(region: Region, named: dict[Region, int], place: int) -> Iterator[int]:
    """Where a reading order puts each region that has lines, in the order of the page."""
    place = named.get(region, place)
    if region.lines:
        yield place
    for inner in region.regions:
        yield from _places(inner, named, place)


def _in_order(regions: list[Region], losses: Losses) -> list[Region]:
    """A region is taken apart only where the reading order leaves it and comes back."""
    ranked: list[tuple[int, Region]] = []
    for region in regions:
        region.regions = _in_order(region.regions, losses)
        region.lines.sort(key=lambda line: line.rank)
        ranks = _ranks(region)
        pieces = [region]
        if ranks and ranks != list(range(ranks[0], ranks[0] + len(ranks))):
            losses.add("the unity of regions that the reading order leaves and returns to")
            pieces = _taken_apart(region)
        for piece in pieces:
            # One without text stays after the region that it followed.
            ranked.append((min(_ranks(piece), default=ranked[-1][0] if ranked else -1), piece))
    return [region for _, region in sorted(ranked, key=lambda pair: pair[0])]


def _ranks(region: Region) -> list[int]:
    return [line.rank for each in region.walk() for line in each.lines]


def _taken_apart(region: Region) -> list[Region]:
    runs = groupby(enumerate(region.lines), lambda pair: pair[1].rank - pair[0])
    first, *others = [[line for _, line in run] for _, run in runs] or [[]]
    inner, region.regions, region.lines = region.regions, [], first
    rest = [replace(region, lines=lines, box=None, polygon=(), regions=[]) for lines in others]
    return [region, *rest, *inner]

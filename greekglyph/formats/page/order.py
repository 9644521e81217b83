"""The reading order of a PAGE file's regions and lines."""

import re
from collections.abc import Iterator

from greekglyph.formats.markup import tree
from greekglyph.formats.markup.numbers import parse_number
from greekglyph.formats.markup.tree import Element, local_name

CUSTOM_INDEX = re.compile(r"(readingOrder\s*\{\s*index\s*:\s*)(\d{1,9})")


def regions_in_order(page: Element) -> list[Element]:
    """Every region and table cell: those that ReadingOrder names, then those that it omits.

    A nested region that is not named itself follows the region that holds it.
    """
    ranks: dict[str, int] = {}
    for order in page.iterchildren("{*}ReadingOrder"):
        for name in _named(order):
            ranks.setdefault(name, len(ranks))
    ranked = list(_ranked(page, ranks, len(ranks)))
    return [region for _, region in sorted(ranked, key=lambda pair: pair[0])]


def lines_in_order(region: Element) -> list[Element]:
    """A region's own lines, by their indices if all have one."""
    lines = list(region.iterchildren("{*}TextLine"))
    indices = [index for line in lines if (index := _line_index(line)) is not None]
    if len(indices) < len(lines):
        return lines
    return [lines[at] for at in sorted(range(len(lines)), key=indices.__getitem__)]


def enter_in_order(page: Element, region: Element, lineage: list[Element], before: bool) -> None:
    """Name `region` in the ReadingOrder, beside the first of `lineage` that is named there."""
    references = {
        each.get("regionRef"): each
        for each in page.iterfind("{*}ReadingOrder//{*}*[@regionRef]")
        if local_name(each).startswith("RegionRef")
    }
    near = next((references[at] for e in lineage if (at := e.get("id")) in references), None)
    if near is None:
        return
    entry = near.makeelement(near.tag, {"regionRef": region.get("id", "")})
    if (index := parse_number(near.get("index"))) is not None:
        index = int(index) + (not before)
        for other in (near, *near.itersiblings(), *near.itersiblings(preceding=True)):
            if (later := parse_number(other.get("index"))) is not None and later >= index:
                other.set("index", str(int(later) + 1))
        entry.set("index", str(index))
    tree.insert_beside(near, entry, before)


def _line_index(line: Element) -> float | None:
    if match := CUSTOM_INDEX.search(line.get("custom", "")):
        return int(match[2])
    return parse_number(line.get("index"))


def members_in_order(group: Element) -> list[Element]:
    return sorted(group.iterchildren("{*}*"), key=lambda each: parse_number(each.get("index")) or 0)


def _named(group: Element) -> Iterator[str]:
    for member in members_in_order(group):
        if name := member.get("regionRef"):
            yield name
        yield from _named(member)


def _ranked(parent: Element, ranks: dict[str, int], rank: int) -> Iterator[tuple[int, Element]]:
    for child in parent.iterchildren("{*}*"):
        name = local_name(child)
        if name in ("TextLine", "Coords", "TextEquiv", "ReadingOrder"):
            continue
        own = ranks.get(child.get("id", ""), rank)
        if name.endswith("Region") or child.find("{*}TextLine") is not None:
            yield own, child
        yield from _ranked(child, ranks, own)

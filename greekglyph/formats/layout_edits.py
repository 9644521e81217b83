"""A proofreader's changes to the layout, made in the file's own tree so that all else stays."""

import re

from greekglyph.document.region_types import BROADER
from greekglyph.formats.alto.reader import AltoReader
from greekglyph.formats.elements.marks import quote
from greekglyph.formats.elements.reader import Reader
from greekglyph.formats.hocr.properties import set_properties
from greekglyph.formats.hocr.reader import HocrReader
from greekglyph.formats.markup import tree
from greekglyph.formats.markup.tree import Element
from greekglyph.formats.page import grammar as page_grammar
from greekglyph.formats.page.custom import has_index, renumber
from greekglyph.formats.page.dialect import Dialect
from greekglyph.formats.page.reader import PageXmlReader

_STRUCTURE = re.compile(r"\s*\b(?:structure|type)\s*\{[^{}]*\}")
_BEFORE_ORDER = ("AlternativeImage", "Border", "PrintSpace")


def regions_of(reader: Reader) -> list[Element]:
    """Those that have lines, in reading order."""
    return list(dict.fromkeys(bound.region for bound in reader.lines))


def set_type(reader: Reader, region: Element, kind: str) -> None:
    root = reader.markup.root
    if isinstance(reader, PageXmlReader):
        custom = _STRUCTURE.sub("", region.get("custom", ""))
        region.set("custom", f"{custom} structure {{type:{kind};}}".strip())
        year = min(max(Dialect(reader).year, 2013), 2019)
        is_known = (known := BROADER.get(kind, kind)) in page_grammar.text_types(str(year))
        region.attrib.pop("type", "")
        if is_known and tree.local_name(region) == "TextRegion":
            region.set("type", known)
    elif isinstance(reader, AltoReader):
        tags = tree.find_or_add(root, "Tags", after=("Description", "Styles"))
        tag = next((each for each in tags.iter("{*}OtherTag") if each.get("LABEL") == kind), None)
        if tag is None:
            tag = tree.append(tags, "OtherTag", ID=reader.ids.fresh("tag"), LABEL=kind)
        old = reader.region_type(region)
        gone = {each.get("ID") for each in tags if each.get("LABEL") == old}
        others = [name for name in region.get("TAGREFS", "").split() if name not in gone]
        region.set("TAGREFS", " ".join([tag.get("ID", ""), *others]))
    else:
        set_properties(region, x_type=f'"{quote(kind)}"')


def move_region(reader: Reader, source: int, target: int) -> None:
    """To another place in the reading order, which becomes one plain list."""
    regions, root = regions_of(reader), reader.markup.root
    moved, neighbour = regions[source], regions[target]
    if moved in neighbour.iterancestors() or reader.element in (moved, neighbour):
        raise ValueError("a region cannot be moved past one that it holds")
    regions.insert(target, regions.pop(source))
    for region in regions:
        key = "ID" if isinstance(reader, AltoReader) else "id"
        region.set(key, region.get(key) or reader.ids.fresh("region"))
    if isinstance(reader, PageXmlReader):
        group = _new_order(reader, reader.element, _BEFORE_ORDER, "id")
        for index, region in enumerate(regions):
            tree.append(group, "RegionRefIndexed", index=str(index), regionRef=region.get("id", ""))
        if any(map(has_index, regions)):
            renumber(regions)
    elif root.find("{*}ReadingOrder") is not None:
        group = _new_order(reader, root, ("Description", "Styles", "Tags"), "ID")
        for region in regions:
            tree.append(group, "ElementRef", ID=reader.ids.fresh("ref"), REF=region.get("ID", ""))
    else:
        moved, neighbour = _with_wrapping(moved, reader), _with_wrapping(neighbour, reader)
        tree.remove(moved)
        tree.insert_beside(neighbour, moved, before=target < source)
        for region, following in zip(regions, [*regions[1:], None], strict=True):
            if region.attrib.pop("IDNEXT", "") and following is not None:
                region.set("IDNEXT", following.get("ID", ""))


def _with_wrapping(region: Element, reader: Reader) -> Element:
    """The outermost element that holds the region alone, and may carry its type."""
    parent = region.getparent()
    if parent is None or parent is reader.element or len(parent) > 1:
        return region
    return _with_wrapping(parent, reader)


def _new_order(reader: Reader, parent: Element, after: tuple[str, ...], key: str) -> Element:
    tree.remove_all(parent.findall("{*}ReadingOrder"))
    order = tree.insert(parent, "ReadingOrder", after)
    return tree.append(order, "OrderedGroup", None, **{key: reader.ids.fresh("group")})


def remove_line(reader: Reader, number: int) -> None:
    """Its words must have been deleted by an edit, which keeps the region's text in step."""
    bound = reader.lines[number]
    if bound.element is not bound.region:
        names = {each.get("ID") or each.get("id") for each in bound.element.iter("{*}*")} - {None}
        references = reader.markup.root.iterfind("{*}ReadingOrder//{*}ElementRef")
        tree.remove_all([each for each in references if each.get("REF") in names])
        tree.remove(bound.element)
    # In hOCR a head or a caption with no lines would itself be read as a line.
    if (
        isinstance(reader, HocrReader)
        and bound.region is not reader.element
        and not len(bound.region)
    ):
        tree.remove(_with_wrapping(bound.region, reader))

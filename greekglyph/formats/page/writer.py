"""Writing a page as PAGE 2019."""

import re
from collections.abc import Sequence
from datetime import UTC, datetime

from greekglyph.document.page import Box, Page
from greekglyph.document.region_types import BROADER
from greekglyph.document.structure import (
    REGION_KINDS,
    Group,
    Part,
    Region,
    StructuredFile,
    StructuredPage,
    TextLine,
)
from greekglyph.formats.elements.cited_numbers import format_numbers
from greekglyph.formats.elements.languages import language_code, language_name
from greekglyph.formats.elements.marks import VERSION, format_marks, marks_of
from greekglyph.formats.markup.numbers import format_points, whole
from greekglyph.formats.markup.serialising import (
    DECLARATION,
    PROGRAM,
    Writer,
    attribute,
    escape,
    rating,
)
from greekglyph.formats.page import grammar as page_grammar
from greekglyph.formats.page.notes import ENGINES_READING, format_notes
from greekglyph.formats.page.structure import DIRECTIONS

_DIRECTIONS = {short: long for long, short in DIRECTIONS.items()}
_LARGEST = 2**31 - 1  # pixels; the schema gives an image's sides 32 bits


class PageXmlWriter(Writer):
    """PAGE has one page to a file, so the regions of further pages join the first's."""

    def _spell(self, structure: StructuredFile) -> list[str]:
        page, created, add = structure.pages[0], structure.created, self._rows.append
        regions = [
            region for each in structure.pages for top in each.regions for region in top.walk()
        ]
        self._region_ids = {region: self._claim(region.id, "region") for region in regions}
        namespace = page_grammar.namespace("2019")
        add(DECLARATION)
        add(
            f'<PcGts xmlns="{namespace}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" '
            f'xsi:schemaLocation="{page_grammar.location("2019")}">'
        )
        add(" <Metadata>")
        add(f"  <Creator>{escape(structure.creator or 'unknown')}</Creator>")
        add(f"  <Created>{created}</Created>\n  <LastChange>{created}</LastChange>")
        for step in structure.steps:
            add(f'  <MetadataItem type="processingStep" name="{PROGRAM}" value="{step}"/>')
        add(" </Metadata>")
        add(f" <Page{self._page_attributes(page)}>")
        if page.print_space:
            add(f"  <PrintSpace>{_coords(Part(box=page.print_space))}</PrintSpace>")
        with_text = [region for region in regions if region.lines]
        if with_text:
            add("  <ReadingOrder>")
            self._group(page.order or Group(True, with_text), None, "   ")
            add("  </ReadingOrder>")
        if style := _style(page):
            add(f"  {style}")
        for number, each in enumerate(structure.pages, 1):
            for region in each.regions:
                self._region(region, number, "  ")
        add(" </Page>\n</PcGts>")
        return self._rows

    def _page_attributes(self, page: StructuredPage) -> str:
        width, height = (min(whole(side), _LARGEST) for side in page.size or (0, 0))
        text = f' imageFilename="{escape(page.image)}" imageWidth="{width}" imageHeight="{height}"'
        if page.resolution:
            across, down = page.resolution
            text += f' imageXResolution="{across:g}" imageYResolution="{down:g}"'
            text += ' imageResolutionUnit="PPI"'
        if page.orientation:
            text += f' orientation="{page.orientation:g}"'
        if page.type in page_grammar.PAGE_TYPES.split():
            text += f' type="{page.type}"'
        return text + _attributes(page, "primaryLanguage", _type_tag(page.type))

    def _group(self, group: Group, index: int | None, indent: str) -> None:
        name = "OrderedGroup" if group.is_ordered else "UnorderedGroup"
        name, place = (name, "") if index is None else (name + "Indexed", f' index="{index}"')
        self._rows.append(f'{indent}<{name} id="{self._claim("", "group")}"{place}>')
        for at, member in enumerate(group.members):
            if isinstance(member, Group):
                self._group(member, at if group.is_ordered else None, indent + " ")
            else:
                entry = f'RegionRefIndexed index="{at}"' if group.is_ordered else "RegionRef"
                self._rows.append(f'{indent} <{entry} regionRef="{self._region_ids[member]}"/>')
        self._rows.append(f"{indent}</{name}>")

    def _region(self, region: Region, page_number: int, indent: str) -> None:
        add = self._rows.append
        kind = region.kind if region.kind in REGION_KINDS else "Unknown"
        kind = "Text" if region.lines else kind
        head = f'{kind}Region id="{self._region_ids[region]}"'
        tags = _type_tag(region.type or ("" if kind == region.kind else region.kind.lower()))
        if page_number > 1:
            tags.append(f"greekglyph {{version:{VERSION}; page:{page_number};}}")
        if region.orientation and kind not in ("Noise", "Unknown", "Custom"):
            head += f' orientation="{region.orientation:g}"'
        if kind == "Text":
            if (known := BROADER.get(region.type, region.type)) in page_grammar.text_types("2019"):
                head += f' type="{known}"'
            if region.align in ("left", "centre", "right", "justify"):
                head += f' align="{region.align}"'
            head += _attributes(region, "primaryLanguage", tags)
        else:
            head += attribute("custom", " ".join(tags))
        add(f"{indent}<{head}>\n{indent} {_coords(region)}")
        if cell := region.cell:
            place = f'rowIndex="{cell.row}" columnIndex="{cell.column}"'
            spans = f'rowSpan="{cell.rows}" colSpan="{cell.columns}"'
            add(f"{indent} <Roles><TableCellRole {place} {spans}/></Roles>")
        for inner in region.regions:
            self._region(inner, page_number, indent + " ")
        for line in region.lines:
            self._line(line, region, indent + " ")
        if any(line.text for line in region.lines):
            text = "\n".join(escape(line.text) for line in region.lines)
            add(f"{indent} <TextEquiv><Unicode>{text}</Unicode></TextEquiv>")
        if kind == "Text" and (style := _style(region)):
            add(f"{indent} {style}")
        add(f"{indent}</{kind}Region>")

    def _line(self, line: TextLine, region: Region, indent: str) -> None:
        add, claim = self._rows.append, self._claim
        tags = _type_tag(line.type)
        marks, numbers = format_marks(marks_of(line.words)), format_numbers(line.numbers)
        if notes := format_notes({"confirmed": marks, "numbers": numbers}):
            tags.append(f"greekglyph {{{notes}}}")
        attributes = _attributes(line, "primaryLanguage", tags)
        add(f'{indent}<TextLine id="{claim(line.id, "line")}"{attributes}>')
        add(f"{indent} {_coords(line, region.box)}")
        if len(line.baseline) > 1:
            add(f'{indent} <Baseline points="{format_points(line.baseline)}"/>')
        for word in line.parts:
            attributes = _attributes(word, "language", [])
            add(f'{indent} <Word id="{claim(word.id, "word")}"{attributes}>{_coords(word)}')
            for glyph in word.parts:
                inside = _coords(glyph, word.box) + _readings(glyph) + _style(glyph)
                add(f'{indent}  <Glyph id="{claim(glyph.id, "glyph")}">{inside}</Glyph>')
            add(f"{indent}  {_readings(word)}{_style(word)}</Word>")
        if rest := _readings(line) + _style(line):
            add(f"{indent} {rest}")
        add(f"{indent}</TextLine>")


def write_lines(page: Page, step: str) -> bytes:
    """A file for lines that come from none: each one's outline and text, in a region of its own."""
    new = StructuredPage(image=page.image_name, size=page.size)
    for number, line in enumerate(page.lines, 1):
        written = TextLine(line.text, id=f"line{number}", polygon=line.outline)
        new.regions.append(Region(id=f"region{number}", polygon=line.outline, lines=[written]))
    now = datetime.now(UTC).isoformat(timespec="seconds")
    return PageXmlWriter.write(StructuredFile([new], PROGRAM, created=now, steps=[step]), set())


def _type_tag(name: str) -> list[str]:
    return [f"structure {{type:{re.sub('[;{}]', '_', name)};}}"] if name else []


def _attributes(part: Part, language_attribute: str, tags: Sequence[str]) -> str:
    if not (part.language or part.direction or tags):
        return ""
    name = language_name(part.language)
    # PAGE's names are coarser than tags: it has one Greek. This is how Kraken keeps the tag.
    if language_code(name) != part.language:
        tags = [*tags, f"language {{type:{part.language};}}"]
    return (
        attribute(language_attribute, name)
        + attribute("readingDirection", _DIRECTIONS.get(part.direction, ""))
        + attribute("custom", " ".join(tags))
    )


def _coords(part: Part, within: Box | None = None) -> str:
    if part.polygon:
        return f'<Coords points="{format_points(part.polygon)}"/>'
    x0, y0, x1, y1 = map(str, map(whole, part.box or within or (0, 0, 0, 0)))
    return f'<Coords points="{x0},{y0} {x1},{y0} {x1},{y1} {x0},{y1}"/>'


def _readings(part: Part) -> str:
    if not part.alternatives and not part.earlier:
        return _equiv(part.text, part.confidence, "") if part.text else ""
    readings = [(part.text, part.confidence, "")]
    if part.earlier:
        readings.append((part.earlier, None, f' comments="{ENGINES_READING}"'))
    readings += [(text, confidence, "") for text, confidence in part.alternatives]
    return "".join(
        _equiv(text, confidence, f' index="{index}"{comments}')
        for index, (text, confidence, comments) in enumerate(readings, 1)
    )


def _equiv(text: str, confidence: float | None, attributes: str) -> str:
    if confidence is not None:
        attributes += f' conf="{rating(confidence)}"'
    return f"<TextEquiv{attributes}><Unicode>{escape(text)}</Unicode></TextEquiv>"


def _style(part: Part) -> str:
    style = part.style
    if not any(style):
        return ""
    text = attribute("fontFamily", style.font)
    if style.size:
        text += f' fontSize="{style.size:g}"'
    if style.colour:
        text += f' textColourRgb="{int.from_bytes(bytes.fromhex(style.colour), "little")}"'
    return f"<TextStyle{text}" + "".join(f' {name}="true"' for name in sorted(style.effects)) + "/>"

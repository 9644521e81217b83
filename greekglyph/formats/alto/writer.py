"""Writing pages as ALTO 4.4."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import zip_longest

from greekglyph.document.page import NO_NUMBERS, Box
from greekglyph.document.structure import (
    PLAIN,
    Group,
    Losses,
    Part,
    Region,
    StructuredFile,
    StructuredPage,
    Style,
    TextLine,
)
from greekglyph.formats.alto import grammar as alto_grammar
from greekglyph.formats.alto.reader import CONFIRMED, ENGINES_READING, MAX_VARIANT
from greekglyph.formats.alto.structure import ALIGNMENTS, FONT_STYLES, LETTER_SPACED
from greekglyph.formats.elements.cited_numbers import format_numbers
from greekglyph.formats.elements.marks import Mark, marks_of, names_of
from greekglyph.formats.markup.numbers import format_points, whole
from greekglyph.formats.markup.serialising import DECLARATION, Writer, attribute, escape, rating
from greekglyph.formats.page.notes import format_notes
from greekglyph.text.hyphenation import continues_word, split_word
from greekglyph.version import __version__

_ALIGNMENTS = {ours: theirs for theirs, ours in ALIGNMENTS.items()}
_NOWHERE = Box(0, 0, 0, 0)


class AltoWriter(Writer):
    def __init__(self, losses: Losses) -> None:
        super().__init__(losses)
        self._styles: dict[Style, str] = {}
        self._alignments: dict[str, str] = {}
        self._tags: dict[tuple[str, str], str] = {}

    def _spell(self, structure: StructuredFile) -> list[str]:
        self._parts_hyphens = structure.parts_hyphens
        for number, page in enumerate(structure.pages, 1):
            self._page(page, number)
        if len({page.image for page in structure.pages} - {""}) > 1:
            self._losses.add("the names of further pages' images")
        order = structure.pages[0].order
        return [
            DECLARATION,
            f'<alto xmlns="{alto_grammar.namespace("4.4")}" '
            'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" '
            f'xsi:schemaLocation="{alto_grammar.location("4.4")}" SCHEMAVERSION="4.4">',
            *self._description(structure),
            *_wrapped("Styles", self._style_rows()),
            *_wrapped("Tags", self._tag_rows()),
            *_wrapped("ReadingOrder", self._group(order, "  ") if order else []),
            *_wrapped("Layout", self._rows),
            "</alto>",
        ]

    def _description(self, structure: StructuredFile) -> list[str]:
        rows = [f"  <MeasurementUnit>{structure.unit}</MeasurementUnit>"]
        if image := structure.pages[0].image:
            name = f"<fileName>{escape(image)}</fileName>"
            rows.append(f"  <sourceImageInformation>{name}</sourceImageInformation>")
        ours = f"<softwareName>greekglyph</softwareName><softwareVersion>{__version__}"
        steps = [(step, f"{ours}</softwareVersion>") for step in structure.steps]
        if structure.creator:
            steps.insert(0, ("source", f"<softwareName>{escape(structure.creator)}</softwareName>"))
        rows += [
            f'  <Processing ID="{self._claim("", "step")}"><processingStepDescription>{step}'
            f"</processingStepDescription><processingSoftware>{software}</processingSoftware>"
            "</Processing>"
            for step, software in steps
        ]
        return _wrapped("Description", rows)

    def _style_rows(self) -> list[str]:
        rows = []
        for style, name in self._styles.items():
            text = attribute("FONTFAMILY", style.font) + attribute("FONTCOLOR", style.colour)
            text += f' FONTSIZE="{style.size:g}"' if style.size else ""
            text += ' FONTTYPE="serif"' * ("serif" in style.effects)
            text += ' FONTWIDTH="fixed"' * ("monospace" in style.effects)
            rows.append(
                f'  <TextStyle ID="{name}"{text}{attribute("FONTSTYLE", _effects(style))}/>'
            )
        paragraphs = self._alignments.items()
        return rows + [f'  <ParagraphStyle ID="{name}" ALIGN="{to}"/>' for to, name in paragraphs]

    def _tag_rows(self) -> list[str]:
        return [
            f'  <OtherTag ID="{name}" LABEL="{escape(label)}" '
            f'DESCRIPTION="{of} type {escape(label)}"/>'
            for (of, label), name in self._tags.items()
        ]

    def _group(self, group: Group, indent: str) -> list[str]:
        name = "OrderedGroup" if group.is_ordered else "UnorderedGroup"
        rows = [f'{indent}<{name} ID="{self._claim("", "group")}">']
        for member in group.members:
            if isinstance(member, Group):
                rows += self._group(member, indent + " ")
            else:
                entry = f'ID="{self._claim("", "reference")}" REF="{self._region_ids[member]}"'
                rows.append(f"{indent} <ElementRef {entry}/>")
        return [*rows, f"{indent}</{name}>"]

    def _page(self, page: StructuredPage, number: int) -> None:
        width, height = page.size or (0, 0)
        head = f'ID="{self._claim(page.id, "page")}" PHYSICAL_IMG_NR="{number}"'
        head += f' WIDTH="{whole(width)}" HEIGHT="{whole(height)}"' if page.size else ""
        head += attribute("PAGECLASS", page.type) + attribute("LANG", page.language)
        self._rows.append(f"  <Page {head}{self._style(page)}{_rotation(page)}>")
        self._rows.append(f"   <PrintSpace{_box(page.print_space or Box(0, 0, width, height))}>")
        for region in page.regions:
            region.direction = region.direction or page.direction
            self._region(region, "    ")
        self._rows.append("   </PrintSpace>\n  </Page>")
        if page.resolution:
            self._losses.add("the image's resolution")

    def _region(self, region: Region, indent: str) -> None:
        add = self._rows.append
        self._region_ids[region] = self._claim(region.id, "block")
        head = f'ID="{self._region_ids[region]}"{_box(region.box)}{self._tag("block", region.type)}'
        head += self._style(region, region.align) + _rotation(region)
        if region.regions or (region.kind != "Text" and region.lines) or region.kind == "Table":
            name = "ComposedBlock"
            head += attribute("TYPE", region.type if region.kind == "Text" else region.kind.lower())
        elif region.kind == "Text":
            name = "TextBlock"
            head += attribute("LANG", region.language)
            head += attribute("BASEDIRECTION", region.direction)
        elif region.kind == "Separator":
            name = "GraphicalElement"
        else:
            name = "Illustration"
            head += attribute("TYPE", region.kind.lower())
        add(f"{indent}<{name} {head}>{_shape(region)}")
        if name == "TextBlock":
            self._lines(region, indent + " ")
        elif region.lines:
            self._region(replace(region, id="", kind="Text", regions=[]), indent + " ")
        for inner in region.regions:
            inner.language = inner.language or region.language
            inner.direction = inner.direction or region.direction
            self._region(inner, indent + " ")
        add(f"{indent}</{name}>")
        if region.cell:
            self._losses.add("the rows and columns of table cells")
        if region.alternatives:
            self._losses.add("alternative readings of regions")

    def _lines(self, region: Region, indent: str) -> None:
        begun = ""
        for line, following in zip_longest(region.lines, region.lines[1:]):
            head = f'ID="{self._claim(line.id, "line")}"{_box(line.box or region.box)}'
            head += attribute("BASELINE", format_points(line.baseline, " ")) + self._tag(
                "line", line.type
            )
            head += attribute("LANG", line.language) + attribute("BASEDIRECTION", line.direction)
            self._rows.append(f"{indent}<TextLine {head}{self._style(line)}>{_shape(line)}")
            if line.numbers != NO_NUMBERS:
                notes = format_notes({"numbers": format_numbers(line.numbers)})
                self._rows.append(f"{indent} <?greekglyph {notes}?>")
            if line.parts:
                begun = self._words(line, begun, following, indent + " ")
            else:
                text = Part(line.text, line.box or region.box, line.confidence)
                text.alternatives, text.earlier = line.alternatives, line.earlier
                self._string(text, "", marks_of(line.words), indent + " ")
            self._rows.append(f"{indent}</TextLine>")

    def _words(self, line: TextLine, begun: str, following: TextLine | None, indent: str) -> str:
        """`begun` is the whole of a word that the line before has split; so is the result."""
        add = self._rows.append
        if line.confidence is not None:
            self._losses.add("confidences of lines")
        if line.alternatives:
            self._losses.add("alternative readings of lines")
        marks: list[Sequence[Mark]] = [()] * len(line.parts)
        if any(word.confirmed for word in line.words):
            named = zip(names_of(line.words), line.words, strict=True)
            marks = [[name] if word.confirmed else [] for name, word in named]
        half = f' SUBS_TYPE="HypPart2" SUBS_CONTENT="{escape(begun)}"' if begun else ""
        for word, after, own in zip(line.parts, line.parts[1:], marks, strict=False):
            self._string(word, half, own, indent)
            half = ""
            add(_space(word.box or _NOWHERE, after.box or _NOWHERE, indent))
        last, begun = line.parts[-1], ""
        stem, hyphen = split_word(last.text)
        # A HYP is read as a printed hyphen, which a soft one is not.
        if hyphen in ("", "\u00ad") or not self._parts_hyphens:
            self._string(last, half, marks[-1], indent)
            return ""
        rest = following.parts[0].text if following and following.parts else ""
        if not half and continues_word(stem, rest):
            begun = stem + rest
            half = f' SUBS_TYPE="HypPart1" SUBS_CONTENT="{escape(begun)}"'
        first, place = replace(last, text=stem), ""
        if last.parts and last.parts[-1].text == hyphen:
            first.parts, place = last.parts[:-1], _box(last.parts[-1].box)
        self._string(first, half, marks[-1], indent)
        add(f'{indent}<HYP CONTENT="{hyphen}"{place}/>')
        return begun

    def _string(self, word: Part, half: str, marks: Sequence[Mark], indent: str) -> None:
        name, text = self._claim(word.id, "word"), escape(word.text)
        rest = half + attribute("LANG", word.language) if word.language else half
        if word.confidence is not None:
            rest += f' WC="{rating(word.confidence)}"'
        if word.style is not PLAIN:
            rest += self._style(word) + attribute("STYLE", _effects(word.style))
            rest += self._tag("style", LETTER_SPACED * (LETTER_SPACED in word.style.effects))
        is_empty = not (word.polygon or word.earlier or word.alternatives or marks or word.parts)
        end = "/>" if is_empty else ">"
        row = f'{indent}<String ID="{name}" CONTENT="{text}"{_box(word.box)}{rest}{end}'
        if is_empty:
            self._rows.append(row)
            return
        others = [(ENGINES_READING, word.earlier)] if word.earlier else []
        others += [("", reading.text) for reading in word.alternatives]
        others += [(f"{CONFIRMED}{mark.occurrence}", mark.text) for mark in marks]
        if any(reading.confidence is not None for reading in word.alternatives):
            self._losses.add("confidences of words' alternative readings")
        alternatives = "".join(
            f"<ALTERNATIVE{attribute('PURPOSE', purpose)}>{escape(text)}</ALTERNATIVE>"
            for purpose, text in others
        )
        self._rows.append(f"{row}{_shape(word)}{alternatives}")
        for glyph in word.parts:
            self._glyph(glyph, indent + " ")
        self._rows.append(f"{indent}</String>")

    def _glyph(self, glyph: Part, indent: str) -> None:
        """A Glyph holds one code point, so the marks of ᾱ́ get Glyphs of their own."""
        if not glyph.text:
            self._losses.add("glyphs without text")
        if glyph.style is not PLAIN and any(glyph.style):
            self._losses.add("styles of glyphs")
        rest = _box(glyph.box)
        if glyph.confidence is not None:
            rest += f' GC="{rating(glyph.confidence)}"'
        inside = _shape(glyph)
        for text, confidence in glyph.alternatives:
            if len(text) > MAX_VARIANT:
                self._losses.add("glyphs' alternatives of more than three code points")
            else:
                certainty = "" if confidence is None else f' VC="{rating(confidence)}"'
                inside += f'<Variant CONTENT="{escape(text)}"{certainty}/>'
        for point in glyph.text:
            head = f'{indent}<Glyph ID="{self._claim(glyph.id, "glyph")}" CONTENT="{escape(point)}"'
            self._rows.append(f"{head}{rest}>{inside}</Glyph>" if inside else f"{head}{rest}/>")
            inside = ""

    def _style(self, part: Part, align: str = "") -> str:
        names = []
        if LETTER_SPACED in part.style.effects and type(part) is not Part:
            self._losses.add("letter-spacing of whole lines and regions")
        if any(part.style):
            if part.style not in self._styles:
                self._styles[part.style] = self._claim("", "style")
            names.append(self._styles[part.style])
        if to := _ALIGNMENTS.get(align):
            if to not in self._alignments:
                self._alignments[to] = self._claim("", "paragraph")
            names.append(self._alignments[to])
        return attribute("STYLEREFS", " ".join(names))

    def _tag(self, of: str, label: str) -> str:
        if label and (of, label) not in self._tags:
            self._tags[of, label] = self._claim("", "tag")
        return attribute("TAGREFS", self._tags.get((of, label), ""))


def _wrapped(name: str, rows: list[str]) -> list[str]:
    return [f" <{name}>", *rows, f" </{name}>"] if rows else []


def _effects(style: Style) -> str:
    return " ".join(name for name, effect in FONT_STYLES.items() if effect in style.effects)


def _rotation(region: Region) -> str:
    return f' ROTATION="{region.orientation:g}"' if region.orientation else ""


def _box(box: Box | None) -> str:
    left, top, right, bottom = box or _NOWHERE
    x, y = whole(left), whole(top)
    return f' HPOS="{x}" VPOS="{y}" WIDTH="{whole(right) - x}" HEIGHT="{whole(bottom) - y}"'


def _space(one: Box, other: Box, indent: str) -> str:
    """The space between two words, whichever stands first."""
    (x0, y0, x1, _), (other_x0, _, other_x1, _) = one, other
    x, end = whole(x1 if x1 < other_x1 else other_x1), whole(x0 if x0 > other_x0 else other_x0)
    return f'{indent}<SP HPOS="{x}" VPOS="{whole(y0)}" WIDTH="{end - x if end > x else 0}"/>'


def _shape(part: Part) -> str:
    points = part.polygon and format_points(part.polygon, " ")
    return f'<Shape><Polygon POINTS="{points}"/></Shape>' if points else ""

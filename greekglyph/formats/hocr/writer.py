"""Writing pages as hOCR, in XHTML that browsers read alike."""

from greekglyph.document.page import Box
from greekglyph.document.structure import (
    PLAIN,
    Group,
    Losses,
    Part,
    Region,
    StructuredFile,
    TextLine,
)
from greekglyph.formats.elements.cited_numbers import format_numbers
from greekglyph.formats.elements.marks import VERSION, format_marks, marks_of, quote
from greekglyph.formats.hocr.structure import ALIGNMENTS, CSS, KINDS, TYPES
from greekglyph.formats.markup.numbers import format_points, whole
from greekglyph.formats.markup.serialising import DECLARATION, PROGRAM, Writer, attribute, escape

_CLASSES = {ours: theirs for theirs, ours in (KINDS | TYPES).items()}
_ALIGNMENTS = {ours: theirs for theirs, ours in ALIGNMENTS.items()}
_STRAIGHT = 1.5  # pixels by which a baseline may leave the straight line that hOCR gives it


class HocrWriter(Writer):
    def __init__(self, losses: Losses) -> None:
        super().__init__(losses)
        self._classes: set[str] = set()

    def _spell(self, structure: StructuredFile) -> list[str]:
        for number, page in enumerate(structure.pages):
            page.box = Box(0, 0, *(page.size or (0, 0)))
            more = ['image "{}"'.format(page.image.replace('"', "%22"))] if page.image else []
            more.append(f"ppageno {number}")
            if page.resolution:
                more.append("scan_res {} {}".format(*map(whole, page.resolution)))
            self._rows.append("  " + self._start("div", "ocr_page", page, more))
            for region in page.regions:
                self._region(region, "   ")
            self._rows.append("  </div>")
            if page.print_space and page.print_space != page.box:
                self._losses.add("the print space")
            order = page.order or Group(True, ())
            if not order.is_ordered or any(isinstance(each, Group) for each in order.members):
                self._losses.add("groups in the reading order")
        return [
            DECLARATION,
            "<!DOCTYPE html>",
            '<html xmlns="http://www.w3.org/1999/xhtml">',
            " <head>",
            f"  <title>{escape(structure.pages[0].image)}</title>",
            '  <meta http-equiv="Content-Type" content="text/html;charset=utf-8"/>',
            f'  <meta name="ocr-system" content="{escape(structure.creator or PROGRAM)}"/>',
            f'  <meta name="ocr-capabilities" content="{" ".join(sorted(self._classes))}"/>',
            *(
                f'  <meta name="ocr-processing-step" content="{PROGRAM}: {step}"/>'
                for step in structure.steps
            ),
            " </head>\n <body>",
            *self._rows,
            " </body>\n</html>",
        ]

    def _region(self, region: Region, indent: str) -> None:
        add = self._rows.append
        named = region.type if region.kind == "Text" else region.kind
        kind = _CLASSES.get(named, "ocr_carea" if region.kind == "Text" else "ocr_float")
        if region.kind == "Text" and not region.lines and not region.regions:
            kind = "ocr_carea"  # an empty ocr_header would be taken for a line
        if kind == "ocr_float":
            region.type = region.type or region.kind.lower()
        more = [f"textangle {region.orientation:g}"] if region.orientation else []
        if region.cell:
            more.append("x_cell {} {} {} {}".format(*region.cell))
        align = f"text-align:{_ALIGNMENTS[region.align]}" if region.align in _ALIGNMENTS else ""
        add(indent + self._start("div", kind, region, more, align))
        if region.lines:
            add(f"{indent} {self._start('p', 'ocr_par', Part(box=region.box), [])}")
            for line in region.lines:
                self._line(line, indent + "  ")
            add(f"{indent} </p>")
        for inner in region.regions:
            self._region(inner, indent + " ")
        add(f"{indent}</div>")

    def _line(self, line: TextLine, indent: str) -> None:
        more = self._baseline(line)
        if marks := format_marks(marks_of(line.words)):
            more.append(f'x_greekglyph_confirmed "{VERSION} {marks}"')
        if numbers := format_numbers(line.numbers):
            more.append(f'x_greekglyph_numbers "{VERSION} {numbers}"')
        if not line.parts:
            start = self._start("span", "ocr_line", line, more)
            self._rows.append(f"{indent}{start}{escape(line.text)}</span>")
            return
        line.earlier = None  # its words have it
        self._rows.append(indent + self._start("span", "ocr_line", line, more))
        for word in line.parts:
            start = self._start("span", "ocrx_word", word, [])
            self._rows.append(f"{indent} {start}{self._content(word)}</span>")
        self._rows.append(f"{indent}</span>")

    def _baseline(self, line: TextLine) -> list[str]:
        if line.box is None or len(line.baseline) < 2:
            return []
        (x0, y0), (x1, y1) = min(line.baseline), max(line.baseline)
        slope = (y1 - y0) / (x1 - x0) if x1 - x0 >= 1 else 0
        if any(abs(y0 + slope * (x - x0) - y) > _STRAIGHT for x, y in line.baseline):
            self._losses.add("the bends of baselines")
        return [f"baseline {slope:.4f} {round(y0 + slope * (line.box.x0 - x0) - line.box.y1)}"]

    def _content(self, word: Part) -> str:
        text = escape(word.text)
        if word.parts and "".join([glyph.text for glyph in word.parts]) == word.text:
            text = "".join(
                f"{self._start('span', 'ocrx_cinfo', glyph, [])}{escape(glyph.text)}</span>"
                for glyph in word.parts
            )
        elif word.parts:
            self._losses.add("glyphs that do not spell their word")
        # Tesseract's way, which more tools read than CSS.
        for effect, tag in (("italic", "em"), ("bold", "strong")):
            if effect in word.style.effects:
                text = f"<{tag}>{text}</{tag}>"
        return text

    def _start(self, tag: str, kind: str, part: Part, more: list[str], css: str = "") -> str:
        self._classes.add(kind)
        is_glyph = kind == "ocrx_cinfo"
        found = []
        if part.box:
            name = "x_bboxes" if is_glyph else "bbox"
            found.append("{} {} {} {} {}".format(name, *map(whole, part.box)))
        found += more
        if part.polygon:
            found.append("poly " + format_points(part.polygon, " "))
        if part.confidence is not None:
            found.append(f"{'x_conf' if is_glyph else 'x_wconf'} {_percent(part, is_glyph)}")
        if part.type:
            found.append(f'x_type "{quote(part.type)}"')
        if part.earlier:
            found.append(f'x_ocr_text "{quote(part.earlier)}"')
        if part.alternatives:
            texts = (f'"{quote(reading.text)}"' for reading in part.alternatives)
            found.append("x_alternatives " + " ".join(texts))
            if any(reading.confidence is not None for reading in part.alternatives):
                self._losses.add("confidences of alternative readings")
        if part.style is not PLAIN:
            css = ";".join(filter(None, [css, *self._style(part, found)]))
        name = part.id if is_glyph and not part.id else self._claim(part.id, kind.split("_")[1])
        head = f'<{tag} class="{kind}"{attribute("id", name)}{attribute("title", "; ".join(found))}'
        if part.direction in ("ttb", "btt"):
            self._losses.add("vertical reading directions")
        elif part.direction:
            head += f' dir="{part.direction}"'
        return f"{head}{attribute('lang', part.language)}{attribute('style', css)}>"

    def _style(self, part: Part, found: list[str]) -> list[str]:
        """Adds the font to the properties `found`, and gives the rest as CSS."""
        style = part.style
        if style.font:
            found.append(f'x_font "{quote(style.font)}"')
        if style.size:
            found.append(f"x_fsize {style.size:g}")
        if not style.effects <= CSS.keys():
            self._losses.add("whether a font is serif or monospace")
        rules = [CSS[effect] for effect in sorted(style.effects & CSS.keys())]
        return [*rules, f"color:#{style.colour}" if style.colour else ""]


def _percent(part: Part, is_glyph: bool) -> str:
    """Many tools take a word's confidence for a whole number."""
    percent = 100 * (part.confidence or 0)
    return f"{percent:g}" if is_glyph else str(round(percent))

"""Invisible text for a page, and the font without shapes that it is set in."""

import unicodedata
from collections.abc import Iterator, Sequence
from io import BytesIO
from itertools import count

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from pikepdf import Array, Dictionary, Name, Object, Page, Pdf

from greekglyph.formats.pdf.placement import PlacedLine
from greekglyph.text.letter_shapes import plain_letters

_UNITS, _WIDTH, _ASCENT, _DESCENT = 1000, 500, 800, -200


class TextLayer:
    """Each character gets a code as it is met, so the font is finished last."""

    def __init__(self, pdf: Pdf) -> None:
        self._pdf, self._codes = pdf, {" ": 1}
        self.font = pdf.make_indirect(Dictionary())

    def add(self, sheet: Page, lines: Sequence[PlacedLine], is_artifact: bool) -> None:
        """The text comes first in the page, where nothing that the page sets can move it.

        An artifact is found by a search, but is no part of a tagged file's structure.
        """
        fonts = sheet.resources.get("/Font", Dictionary())
        # Pages may share their resources, and a file that we made before has a font of ours.
        names = (Name(f"/GreekglyphText{number or ''}") for number in count())
        name = next(n for n in names if n not in fonts or fonts[n].objgen == self.font.objgen)
        sheet.add_resource(self.font, Name.Font, name)
        rows = [row for line in lines for row in self._rows(line)]
        content = "\n".join([f"q BT 3 Tr {name} 1 Tf", *rows, "ET Q\n"])
        content = f"/Artifact BMC {content}EMC\n" if is_artifact else content
        sheet.contents_add(content.encode("ascii"), prepend=True)

    def _rows(self, line: PlacedLine) -> Iterator[str]:
        """Each word is stretched to its box, and so is each space."""
        x, y = line.em
        matrix = " ".join(f"{value:.3f}" for value in (x, y, -y, x))
        for word in line.words:
            text = self._shown(unicodedata.normalize("NFC", plain_letters(word.text)), word.width)
            space = self._shown(" ", word.gap) if word.gap else ""
            yield f"{matrix} {word.start[0]:.2f} {word.start[1]:.2f} Tm {text}{space}"

    def _shown(self, text: str, ems: float) -> str:
        codes = "".join(f"{self._codes.setdefault(c, len(self._codes) + 1):04x}" for c in text)
        return f"{100 * ems * _UNITS / _WIDTH / len(text):.1f} Tz <{codes}> Tj "

    def finish(self) -> None:
        pdf, name = self._pdf, Name.GlyphLessFont
        descriptor = Dictionary(
            Type=Name.FontDescriptor,
            FontName=name,
            Flags=5,
            FontBBox=[0, _DESCENT, _WIDTH, _ASCENT],
            ItalicAngle=0,
            Ascent=_ASCENT,
            Descent=_DESCENT,
            CapHeight=_ASCENT,
            StemV=80,
            FontFile2=pdf.make_stream(_font_file()),
        )
        shapes = Dictionary(
            Type=Name.Font,
            Subtype=Name.CIDFontType2,
            BaseFont=name,
            CIDSystemInfo=Dictionary(Registry="Adobe", Ordering="Identity", Supplement=0),
            FontDescriptor=pdf.make_indirect(descriptor),
            DW=_WIDTH,
            CIDToGIDMap=pdf.make_stream(b"\0\1" * (len(self._codes) + 1)),
        )
        font: Object = self.font
        font.Type, font.Subtype, font.BaseFont = Name.Font, Name.Type0, name
        font.Encoding, font.DescendantFonts = (
            Name("/Identity-H"),
            Array([pdf.make_indirect(shapes)]),
        )
        font.ToUnicode = pdf.make_stream(self._to_unicode())

    def _to_unicode(self) -> bytes:
        pairs = [
            f"<{code:04x}> <{c.encode('utf-16-be', 'replace').hex()}>"
            for c, code in self._codes.items()
        ]
        rows = [
            "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
            "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
            "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
            "1 begincodespacerange <0000> <ffff> endcodespacerange",
        ]
        for start in range(0, len(pairs), 100):  # the most that one list may have
            part = pairs[start : start + 100]
            rows += [f"{len(part)} beginbfchar", *part, "endbfchar"]
        rows.append("endcmap CMapName currentdict /CMap defineresource pop end end")
        return "\n".join(rows).encode("ascii")


def _font_file() -> bytes:
    """Its one glyph has the bounds that viewers highlight, but no area."""
    pen = TTGlyphPen(None)
    pen.moveTo((0, _DESCENT))
    pen.lineTo((_WIDTH, _ASCENT))
    pen.closePath()
    builder, names = FontBuilder(_UNITS), [".notdef", "blank"]
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap({})
    builder.setupGlyf(dict.fromkeys(names, pen.glyph()))
    builder.setupHorizontalMetrics(dict.fromkeys(names, (_WIDTH, 0)))
    builder.setupHorizontalHeader(ascent=_ASCENT, descent=_DESCENT)
    builder.setupNameTable({"familyName": "GlyphLessFont", "styleName": "Regular"})
    builder.setupPost()
    builder.save(data := BytesIO())
    return data.getvalue()

"""The font without shapes that invisible text is set in."""

from io import BytesIO

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from pikepdf import Array, Dictionary, Name, Object, Pdf

_UNITS, _WIDTH, _ASCENT, _DESCENT = 1000, 500, 800, -200
_LEAST_EXTENT, _MOST_EXTENT = 1, 2999
"""Poppler disregards an ascent or a descent outside this range."""


class BlankFont:
    """Each character gets a code as it is met, so the font is finished last."""

    def __init__(self, pdf: Pdf) -> None:
        self._pdf, self._codes = pdf, {" ": 1}
        self._variants: dict[float, Object] = {}

    def variant(self, rise: float) -> Object:
        """The font, with an ascent and a descent for ink that is `rise` ems above the baseline."""
        if rise not in self._variants:
            self._variants[rise] = self._pdf.make_indirect(Dictionary())
        return self._variants[rise]

    def shown(self, text: str, ems: float) -> str:
        """The operators that show a text, stretched to a width."""
        codes = "".join(f"{self._codes.setdefault(c, len(self._codes) + 1):04x}" for c in text)
        return f"{100 * ems * _UNITS / _WIDTH / len(text):.1f} Tz <{codes}> Tj"

    def finish(self) -> None:
        pdf, name = self._pdf, Name.GlyphLessFont
        file, to_unicode = pdf.make_stream(_font_file()), pdf.make_stream(self._to_unicode())
        to_glyph = pdf.make_stream(b"\0\1" * (len(self._codes) + 1))
        for rise, font in self._variants.items():
            extents = _ASCENT + round(rise * _UNITS), -_DESCENT - round(rise * _UNITS)
            above, below = (min(max(each, _LEAST_EXTENT), _MOST_EXTENT) for each in extents)
            descriptor = Dictionary(
                Type=Name.FontDescriptor,
                FontName=name,
                Flags=5,
                FontBBox=[0, _DESCENT, _WIDTH, _ASCENT],
                ItalicAngle=0,
                Ascent=above,
                Descent=-below,
                CapHeight=_ASCENT,
                StemV=80,
                FontFile2=file,
            )
            shapes = Dictionary(
                Type=Name.Font,
                Subtype=Name.CIDFontType2,
                BaseFont=name,
                CIDSystemInfo=Dictionary(Registry="Adobe", Ordering="Identity", Supplement=0),
                FontDescriptor=pdf.make_indirect(descriptor),
                DW=_WIDTH,
                CIDToGIDMap=to_glyph,
            )
            font.Type, font.Subtype, font.BaseFont = Name.Font, Name.Type0, name
            font.Encoding, font.ToUnicode = Name("/Identity-H"), to_unicode
            font.DescendantFonts = Array([pdf.make_indirect(shapes)])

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

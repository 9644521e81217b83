"""Invisible text for a page, and the font without shapes that it is set in."""

import unicodedata
from collections.abc import Iterator
from io import BytesIO

import numpy as np
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from pikepdf import Array, Dictionary, Name, Object, Pdf

from greekglyph.document.book import BookPage
from greekglyph.document.geometry import bounds, corners, share_across
from greekglyph.document.page import Line
from greekglyph.text.letter_shapes import plain_letters

FONT = Name.GreekglyphText
_UNITS, _WIDTH, _ASCENT, _DESCENT = 1000, 500, 800, -200
_LEAST_GAP = 0.25
"""Ems between words. Viewers take a narrower gap for none."""


class TextLayer:
    """Each character gets a code as it is met, so the font is finished last."""

    def __init__(self, pdf: Pdf) -> None:
        self._pdf, self._codes = pdf, {" ": 1}
        self.font = pdf.make_indirect(Dictionary())

    def content(self, page: BookPage, to_user: np.ndarray) -> bytes:
        """`to_user` is the 2 x 3 matrix from the page's coordinates to the PDF's."""
        lines = (line for block in page.blocks for line in block)
        rows = [row for line in lines for row in self._line(line, to_user)]
        return "\n".join([f"q BT 3 Tr {FONT} 1 Tf", *rows, "ET Q\n"]).encode("ascii")

    def _line(self, line: Line, to_user: np.ndarray) -> Iterator[str]:
        """Words stand on one straight baseline, each stretched to its box, and so do the spaces."""
        outer = bounds(line.outline)
        if outer is None:
            return
        guesses = share_across(outer, [word.text for word in line.words])
        boxes = [word.box or guess for word, guess in zip(line.words, guesses, strict=True)]

        def placed(points: object) -> np.ndarray:
            return np.asarray(points, float) @ to_user[:, :2].T + to_user[:, 2]

        foot = outer.y1 - 0.25 * min(outer.y1 - outer.y0, np.median([b.y1 - b.y0 for b in boxes]))
        start, end = placed(line.baseline or ((outer.x0, foot), (outer.x1, foot)))[[0, -1]]
        if not (length := np.hypot(*(end - start))):
            return
        along = (end - start) / length
        # Viewers keep level text in lines more surely, and a slight slope does not show.
        along = np.round(along) if np.abs(along).min() < 0.01 else along
        start, up = start + (end - start - along * length) / 2, np.array([-along[1], along[0]])
        shapes = placed([corners(box) for box in boxes]) - start
        size = max(1.0, float(np.median(np.ptp(shapes @ up, axis=1))))
        lefts = np.maximum.accumulate((shapes @ along).min(axis=1))
        nexts = np.r_[lefts[1:], np.inf]
        rights = np.minimum((shapes @ along).max(axis=1), nexts - _LEAST_GAP * size)
        matrix = " ".join(f"{value:.3f}" for value in (*along * size, *up * size))
        for word, left, right, following in zip(line.words, lefts, rights, nexts, strict=True):
            text = unicodedata.normalize("NFC", plain_letters(word.text))
            width = max(right - left, 0.1 * size) / size
            x, y = start + along * left
            gap = max(0.1, (following - left) / size - width) if following < np.inf else 0
            space = self._shown(" ", gap) if gap else ""
            yield f"{matrix} {x:.2f} {y:.2f} Tm {self._shown(text, width)}{space}"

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

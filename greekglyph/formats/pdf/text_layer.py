"""Invisible text for a page, which lies on the ink and which Poppler reads as level.

Poppler needs the words where `levelling` puts them, and other viewers highlight best on the ink.
Both can be had, by wrapping a word in marked content whose `ActualText` is that word, and moving it
onto the ink inside. Poppler places such text by the matrix and the font that are in force at the
end of the marked content, and other viewers go by the glyphs. That is how Poppler behaves, from
22.12 to 26.09 at least, and not a rule of the standard.
"""

import unicodedata
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from itertools import count, zip_longest

import numpy as np
from pikepdf import Dictionary, Name, Page, Pdf

from greekglyph.formats.pdf.blank_font import BlankFont
from greekglyph.formats.pdf.levelling import levelled
from greekglyph.formats.pdf.placement import PlacedLine
from greekglyph.text.letter_shapes import plain_letters

_NEAR = 0.25
"""Ems. A line that levelling moves no further than this is written level for all viewers."""
_SAME_ROW = 0.45
"""Ems. PDFium may take two words for neighbours in a line if their heights differ by less."""
_FONT_SIZE = 2
"""Units of text space to the em. PDFium may miss a line break where the leading is under one."""
_RISE_STEP = 0.2
"""Ems between the variants of the font."""


class TextLayer:
    """Call `finish` after the last page."""

    def __init__(self, pdf: Pdf) -> None:
        self._font = BlankFont(pdf)

    def add(self, sheet: Page, lines: Sequence[PlacedLine], is_artifact: bool) -> None:
        """The text comes first in the page, where nothing that the page sets can move it.

        An artifact is found by a search, but is no part of a tagged file's structure.
        """
        font = cache(partial(self._font_name, sheet))
        rows = [f"q 3 Tr {font(0)} {_FONT_SIZE} Tf"]
        levels = levelled(lines)
        lines = [
            level if _is_near(line, level) else line
            for line, level in zip(lines, levels, strict=True)
        ]
        for line, level, following in zip_longest(lines, levels, lines[1:]):
            rows += self._plain(line) if line is level else self._twofold(line, level, font)
            if following:
                rows.append(self._line_end(line, level, following))
        content = "\n".join([*rows, "Q\n"])
        content = f"/Artifact BMC {content}EMC\n" if is_artifact else content
        sheet.contents_add(content.encode("ascii"), prepend=True)

    def finish(self) -> None:
        self._font.finish()

    def _font_name(self, sheet: Page, rise: float) -> Name:
        """Adds a variant of the font to the page's resources."""
        font, fonts = self._font.variant(rise), sheet.resources.get("/Font", Dictionary())
        # Pages may share their resources, and a file that we made before has fonts of ours.
        names = (Name(f"/GreekglyphText{number or ''}") for number in count())
        name = next(n for n in names if n not in fonts or fonts[n].objgen == font.objgen)
        return sheet.add_resource(font, Name.Font, name)

    def _plain(self, line: PlacedLine) -> Iterator[str]:
        """Each word is stretched to its box, and so is each space."""
        yield f"q {_numbers(line.matrix)} cm BT"
        for text, (left, right), gap in zip(_texts(line), line.spans, _gaps(line), strict=True):
            space = self._font.shown(" ", gap) if gap else ""
            yield f"{_move(left)} {self._font.shown(text, right - left)} {space}"
        yield "ET Q"

    def _twofold(
        self, line: PlacedLine, level: PlacedLine, font: Callable[[float], Name]
    ) -> Iterator[str]:
        """Poppler's highlight is as high as the font, so each word has one that reaches its ink."""
        to_level = np.linalg.inv(level.matrix) @ line.matrix
        yield f"q {_numbers(level.matrix)} cm"
        words = zip(_texts(line), line.spans, level.spans, _gaps(line), strict=True)
        for text, (left, right), (start, end), gap in words:
            stretch = (right - left) / (end - start)
            to_ink = to_level @ [[stretch, 0, left], [0, 1, 0], [0, 0, 1]]
            to_ink[0, 2] -= start
            rise = to_level[1] @ [(left + right) / 2, 0, 1]
            yield (
                f"q 1 0 0 1 {start:.2f} 0 cm {font(_RISE_STEP * round(rise / _RISE_STEP))} 1 Tf "
                f"/Span <</ActualText <feff{text.encode('utf-16-be', 'replace').hex()}>>> BDC "
                f"q {_numbers(to_ink)} cm BT {font(0)} {_FONT_SIZE} Tf {_move(0)} "
                f"{self._font.shown(text, end - start)} ET Q EMC Q"
            )
            if gap:
                yield self._space(to_level, right, 0, gap)
        yield "Q"

    def _line_end(self, line: PlacedLine, level: PlacedLine, following: PlacedLine) -> str:
        """A space, which is kept off the height at which the next line begins.

        A line that falls may end just as low, and PDFium would then sort both from left to right.
        """
        up = level.matrix[:2, 1] / level.size
        step = (line.word_ends[-1, 1] - following.word_ends[0, 0]) @ up / line.size
        rise = np.copysign(max(_SAME_ROW - abs(step), 0), step)
        return self._space(line.matrix, line.spans[-1, 1], rise, 0.25)

    def _space(self, matrix: np.ndarray, x: float, y: float, ems: float) -> str:
        return f"q {_numbers(matrix)} cm BT {_move(x, y)} {self._font.shown(' ', ems)} ET Q"


def _is_near(line: PlacedLine, level: PlacedLine) -> bool:
    return bool(np.abs(line.word_ends - level.word_ends).max() < _NEAR * line.size)


def _move(x: float, y: float = 0) -> str:
    """The operator that starts text at a point, in type that is one unit high."""
    return f"{1 / _FONT_SIZE} 0 0 {1 / _FONT_SIZE} {x:.2f} {y:.2f} Tm"


def _texts(line: PlacedLine) -> list[str]:
    return [unicodedata.normalize("NFC", plain_letters(text)) for text in line.texts]


def _gaps(line: PlacedLine) -> np.ndarray:
    """Ems after each word; 0 after the last."""
    return np.append(line.spans[1:, 0] - line.spans[:-1, 1], 0)


def _numbers(matrix: np.ndarray) -> str:
    """A matrix as a PDF's operators take it."""
    return " ".join(f"{value:.3f}" for value in matrix[:2].T.flat)

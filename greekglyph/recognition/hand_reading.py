"""A photograph of a manuscript in, its lines out, each with its posteriors.

It differs from reading print in the line finder and in the line images, and has none of print's
special cases, such as drop capitals and metrical schemes.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from greekglyph.detection.given_lines import locate_lines
from greekglyph.detection.hand_detector import HandDetector, main_x_height
from greekglyph.detection.text_line import TextLine
from greekglyph.detection.type_size import rough_x_height
from greekglyph.detection.written_lines import along_outline
from greekglyph.document.page import Line
from greekglyph.imaging.darkness import darkness
from greekglyph.imaging.frame import X_HEIGHT, Ink
from greekglyph.imaging.line_image import cut_written_line
from greekglyph.imaging.load import PageImage
from greekglyph.imaging.threshold import is_negative
from greekglyph.layout.geometry import PageGeometry
from greekglyph.layout.manuscripts import (
    with_glosses_apart,
    without_facing_page,
    without_superscripts,
)
from greekglyph.layout.order import in_reading_order, joined_across_spaces
from greekglyph.recognition.legibility import LineReading
from greekglyph.recognition.line_cnn.network import Network
from greekglyph.recognition.page_reading import PageReader, PageReading
from greekglyph.recognition.posteriors import Recogniser, recognise
from greekglyph.text.alphabet import Alphabet

SAME_HAND = 1.25
"""A line within this factor of the page's size of writing is taken to have that size."""
SURE_LINE, SURE_SCRAP = 0.6, 0.72
"""With this probability a line is text, however it reads; and with this, a short one."""
SHORT_LINE = 6
"""X-heights."""
CLEAR = 0.35
"""A line that is less sure is text only if it is read with less doubt than this."""
UNSURE = 0.4
"""A reading with more doubt than this has about one letter in five wrong."""


def reader_for(
    image: PageImage, recogniser: Recogniser, alphabet: Alphabet, threads: int = 1
) -> PageReader:
    """A reader of the kind of page that the recogniser was trained on."""
    reads_hand = isinstance(recogniser, Network) and recogniser.reads_hand
    return (ManuscriptReader if reads_hand else PageReader)(image, recogniser, alphabet, threads)


class WrittenLine(LineReading):
    """A hand that is not known yet reads no better than a stain, so the line finder is trusted."""

    @property
    def is_text(self) -> bool:
        line, posteriors = self.line, self.posteriors
        if line.is_overshadowed or not any(map(str.isalnum, posteriors.text)):
            return False
        is_long = line.baseline.width > SHORT_LINE * line.baseline.x_height
        is_sure = line.probability > (SURE_LINE if is_long else SURE_SCRAP)
        return is_sure or (line.probability > 0.5 and posteriors.doubt < CLEAR)

    @property
    def other_script(self) -> float:
        return 0.0

    @property
    def is_legible(self) -> bool:
        return self.is_text and self.posteriors.doubt < UNSURE


class ManuscriptReader(PageReader):
    @cached_property
    def detected(self) -> list[TextLine]:
        lines = HandDetector.built_in().find_lines(self._grey)
        if size := main_x_height(lines):
            lines = with_glosses_apart(without_superscripts(lines, size), size)
            lines = [_at_usual_size(line, size) for line in lines]
        lines = without_facing_page(lines, self.image.size[0])
        return joined_across_spaces(lines, PageGeometry.of(lines, self.image.size))

    @cached_property
    def reading(self) -> PageReading:
        lines = [each.line for each in self.read(self.detected) if each.is_text]
        text = [line for line in lines if not line.is_margin]
        geometry = PageGeometry.of(text or lines, self.image.size)
        readings = self.read(in_reading_order(lines, geometry))
        return PageReading(readings, geometry, _trouble_with(readings), {}, is_manuscript=True)

    @cached_property
    def _grey(self) -> Ink:
        """Microfilm is often a negative."""
        return ~self.image.grey if is_negative(self.image.grey) else self.image.grey

    @cached_property
    def _x_height(self) -> float:
        return main_x_height(self.detected) or rough_x_height(self.image.ink) or X_HEIGHT

    @cached_property
    def _input(self) -> Ink:
        return darkness(self._grey, self._x_height)

    def _located(self, lines: Sequence[Line]) -> list[TextLine | None]:
        def measure(own: Sequence[Line], _: PageImage, wanted: Sequence[int]) -> list:
            scale = self.image.scale
            return [along_outline(own[n], self._input, scale, self._x_height) for n in wanted]

        likely = [line for line in self.detected if line.is_likely]
        return locate_lines(lines, self.image, likely, measure)

    def _read(self, line: TextLine) -> LineReading:
        line_image = cut_written_line(self._input, line.baseline)
        return WrittenLine(line, recognise(line_image, self._recogniser, self.alphabet))


def _at_usual_size(line: TextLine, size: float) -> TextLine:
    """A scribe keeps his size better than the line finder judges it. The line's middle stays."""
    own = line.baseline
    if not 1 / SAME_HAND < own.x_height / size < SAME_HAND:
        return line
    return replace(
        line, baseline=replace(own, ys=own.ys + (size - own.x_height) / 2, x_height=size)
    )


def _trouble_with(lines: Sequence[LineReading]) -> str:
    unsure = sum(each.baseline.width for each in lines if not each.is_legible)
    return "handwriting" if 2 * unsure > sum(each.baseline.width for each in lines) else ""

"""A page's image in, its lines out, each with its posteriors and its likeliest words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from greekglyph.detection.detector import LineDetector
from greekglyph.detection.given_lines import locate_lines
from greekglyph.detection.text_line import TextLine
from greekglyph.document.geometry import bounds
from greekglyph.document.page import Line, Word, WordStyle
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.frame import Ink
from greekglyph.imaging.line_image import cut_line_image
from greekglyph.imaging.load import PageImage
from greekglyph.layout.geometry import PageGeometry
from greekglyph.layout.manuscripts import manuscript_regions
from greekglyph.layout.margins import with_ends_joined
from greekglyph.layout.order import in_reading_order, joined_across_spaces
from greekglyph.layout.regions import LineOfWords, find_blocks
from greekglyph.recognition.capital_lines import at_best_size
from greekglyph.recognition.decoder import LineDecoder, LineInContext
from greekglyph.recognition.drop_capitals import capitals_apart, with_capital
from greekglyph.recognition.legibility import LineReading, trouble_with
from greekglyph.recognition.line_cnn.network import Network
from greekglyph.recognition.metrical_lines import with_whole_schemes
from greekglyph.recognition.posteriors import Posteriors, Recogniser, recognise
from greekglyph.recognition.styles import word_styles
from greekglyph.system.cores import in_threads
from greekglyph.text.alphabet import RESERVED, UNKNOWN, Alphabet
from greekglyph.text.script_choice import ReadText, settled_scripts


@dataclass(frozen=True)
class PageReading:
    """The page's lines of text in reading order, with marginal matter last.

    `trouble` is the likely cause if much of the page is not legible. `drop_capitals` are by the
    lines that they begin.
    """

    lines: Sequence[LineReading]
    geometry: PageGeometry
    trouble: str
    drop_capitals: Mapping[TextLine, Word]
    is_manuscript: bool = False

    def regions(self, found: Sequence[LineOfWords]) -> list[list[Line]]:
        """These words on the page's lines, in reading order and with the types of their regions."""
        if self.is_manuscript:
            return manuscript_regions(found, self.geometry)
        # Correcting and indexing read pages too, and need not wait for this import.
        from greekglyph.structure.judging import typed_alone

        return typed_alone(find_blocks(found, self.geometry), self.geometry.size)

    def decoded(self, decoder: LineDecoder) -> list[LineOfWords]:
        texts = ["", *(each.posteriors.text for each in self.lines), ""]
        capitals = [self.drop_capitals.get(each.line) for each in self.lines]
        lines = []
        for above, each, below, capital in zip(
            texts, self.lines, texts[2:], capitals, strict=False
        ):
            # To the language model a drop capital is the first half of a split word.
            around = f"{capital.text}-" if capital else above, below
            lines.append(LineInContext(each.posteriors, around, 1 - each.other_script))
        found = []
        for each, words, capital in zip(self.lines, decoder.words(lines), capitals, strict=True):
            words = words or (unread_word(each),)
            found.append(with_capital(capital, words, decoder.language) if capital else words)
        texts_read = [[ReadText(word.text, word.text) for word in words] for words in found]
        settled = settled_scripts(texts_read, decoder.language)
        read = list(zip(found, self.lines, strict=True))
        styles = iter(
            word_styles([(word, line.posteriors) for words, line in read for word in words])
        )
        return [
            LineOfWords(tuple(map(_finished, words, texts, styles)), each.line)
            for (words, each), texts in zip(read, settled, strict=True)
        ]


def _finished(word: Word, text: str, style: WordStyle) -> Word:
    return replace(word, text=text, style=style) if text != word.text or any(style) else word


def unread_word(reading: LineReading) -> Word:
    """What stands for a line of text in which nothing can be read, so that it is not overlooked."""
    return Word(RESERVED[UNKNOWN], bounds(reading.baseline.outline()), 0.0)


class PageReader:
    """Finds the lines of one image when they are first needed, and remembers their readings."""

    def __init__(
        self,
        image: PageImage,
        recogniser: Recogniser,
        alphabet: Alphabet,
        threads: int = 1,
        detector: LineDetector | None = None,
    ) -> None:
        self.image, self.alphabet = image, alphabet
        self._recogniser, self._threads = recogniser, threads
        self._detector = detector
        self._readings: dict[TextLine, LineReading] = {}

    def turned(self, quarters: int) -> "PageReader":
        image = self.image.turned(quarters)
        return type(self)(image, self._recogniser, self.alphabet, self._threads, self._detector)

    @cached_property
    def detected(self) -> list[TextLine]:
        lines = (self._detector or LineDetector.built_in()).find_lines(self.image.ink)
        page = PageGeometry.of(lines, self.image.size)
        margins = self.read([line for line in lines if line.is_margin and line.is_likely])
        lines = with_ends_joined(lines, {each.line: each.posteriors.text for each in margins}, page)
        return joined_across_spaces(lines, page)

    def read(self, lines: Sequence[TextLine]) -> list[LineReading]:
        new = [line for line in dict.fromkeys(lines) if line not in self._readings]
        self._readings.update(zip(new, in_threads(self._read, new, self._threads), strict=True))
        return [self._readings[line] for line in lines]

    def read_given(self, lines: Sequence[Line]) -> dict[int, LineReading]:
        """Those of a file's lines that can be found on the image, by their index."""
        located = enumerate(self._located(lines))
        found = {number: line for number, line in located if line}
        return dict(zip(found, self.read(list(found.values())), strict=True))

    @cached_property
    def reading(self) -> PageReading:
        ink = self.image.ink
        lines, capitals = capitals_apart(self.detected, ink, self._recogniser, self.alphabet)
        whole = with_whole_schemes(self.read(lines), ink, lambda line: self.read([line])[0])
        lines = [each.line for each in whole if each.is_text]
        geometry = PageGeometry.of(lines, self.image.size)
        readings = self.read(in_reading_order(lines, geometry))
        return PageReading(readings, geometry, trouble_with(readings, ink), capitals)

    @cached_property
    def _input(self) -> Ink:
        takes_grey = isinstance(self._recogniser, Network) and self._recogniser.takes_grey
        return self.image.shaded_ink() if takes_grey else self.image.ink

    def _located(self, lines: Sequence[Line]) -> list[TextLine | None]:
        return locate_lines(lines, self.image, self.detected)

    def _read(self, line: TextLine) -> LineReading:
        return at_best_size(LineReading(line, self._recognise(line.baseline)), self._recognise)

    def _recognise(self, baseline: Baseline) -> Posteriors:
        line_image = cut_line_image(self._input, baseline)
        return recognise(line_image, self._recogniser, self.alphabet)

"""Transcribed lines with their images, and the check that the two belong together."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from rapidfuzz.distance import Levenshtein

from greekglyph.correction.model import Model
from greekglyph.document.matching import match_lines
from greekglyph.document.page import Page, Word
from greekglyph.imaging.load import load_page_image
from greekglyph.recognition.hand_reading import reader_for
from greekglyph.recognition.legibility import LineReading
from greekglyph.recognition.posteriors import Posteriors
from greekglyph.text.conventions import plain
from greekglyph.text.language import Language
from greekglyph.text.unicode import bare_text, graphemes, split_marks
from greekglyph.training.batches import Lesson
from greekglyph.training.slips import with_marks_set, with_stops, without_slips

LONGEST_SLIP = 5
"""Characters; a longer stretch that only the image or only the text has is a skipped word."""
OUTLIER = 0.3
"""A line is suspect if it agrees with its image by this much less than the book's usual line."""
NO_MATCH = 0.3
BY_CHANCE = 0.4
"""Unrelated lines agree in up to this share of their letters."""


@dataclass(frozen=True)
class Transcription:
    """`engine` is what the OCR read on the line, or None if there is no OCR of its page.

    `handwritten` is the line finder's chance that the line is so.
    """

    text: str
    posteriors: Posteriors
    engine: tuple[Word, ...] | None
    handwritten: float = 0.0

    @property
    def engine_text(self) -> str:
        return plain(" ".join(word.text for word in self.engine or ()))

    @property
    def lesson(self) -> Lesson:
        return Lesson(self.posteriors.line_image.image, self.text)

    @property
    def agreement(self) -> float:
        return Levenshtein.normalized_similarity(self.text, self.posteriors.text)

    @property
    def letters_agreeing(self) -> float:
        """The same, whatever the transcriber's habits of marks, capitals and punctuation."""
        return Levenshtein.normalized_similarity(*map(bare_text, (self.text, self.posteriors.text)))

    def without_slips(self, language: Language) -> "Transcription":
        text = without_slips(self.text, self.posteriors.text, language)
        return replace(self, text=with_stops(text, self.posteriors.text, self.engine_text))

    def with_printed_marks(self) -> "Transcription":
        """Its letters, with the marks that the recogniser sees on them. Such a line is no measure
        of the engine, so that reading is dropped."""
        typed, seen = graphemes(self.text), graphemes(self.posteriors.text)
        bare = ([split_marks(letter)[0] for letter in letters] for letters in (typed, seen))
        for block in Levenshtein.opcodes(*bare).as_matching_blocks():
            typed[block.a : block.a + block.size] = seen[block.b : block.b + block.size]
        return Transcription("".join(typed), self.posteriors, None)

    @property
    def skips_words(self) -> bool:
        surplus = 0
        for block in Levenshtein.opcodes(
            self.text.replace(" ", ""), self.posteriors.text.replace(" ", "")
        ):
            if block.tag == "equal" and block.src_end - block.src_start > 2:
                surplus = 0
            surplus += (block.src_end - block.src_start) - (block.dest_end - block.dest_start)
            if abs(surplus) >= LONGEST_SLIP:
                return True
        return False


def transcribed_lines(
    page: Page, ocr: Page | None, images: Path | None, model: Model
) -> Iterator[Transcription | None]:
    """For each line with text: its transcription, or None if it cannot be found on the image."""
    if not any(line.words for line in page.lines):
        return
    reader = reader_for(load_page_image(page, images), model.network, model.alphabet)
    readings = reader.read_given(
        [line if line.words else replace(line, located=False) for line in page.lines]
    )
    read = match_lines(page, ocr).words if ocr else [None] * len(page.lines)
    for number, (line, engine) in enumerate(zip(page.lines, read, strict=True)):
        if text := plain(with_marks_set(line.text)):
            yield on_line(text, readings.get(number), engine)


def on_line(
    text: str, reading: LineReading | None, engine: tuple[Word, ...] | None
) -> Transcription | None:
    if reading is None:
        return None
    return Transcription(text, reading.posteriors, engine, reading.line.handwritten)


def aligned(lines: Sequence[Transcription]) -> list[bool]:
    """Which lines to learn from. The bar is lower for a type that is not known yet."""
    usual = float(np.quantile([line.agreement for line in lines], 0.7)) if lines else 0
    return [
        line.agreement > max(usual - OUTLIER, NO_MATCH) and not (usual > 0.7 and line.skips_words)
        for line in lines
    ]

"""Whether ink is text, whether we can read it, and if not, why not.

Whether ink is text is decided here and nowhere else, by a logistic model of what the line finder
and the recogniser say of a line. It is fitted on lines of text, readable or not, and on what the
line finder takes for lines in pictures, stains and borders.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import regex

from greekglyph.detection.text_line import TextLine
from greekglyph.imaging.baseline import Baseline
from greekglyph.recognition.posteriors import Posteriors
from greekglyph.system.weights import fitted_weights
from greekglyph.text.alphabet import RESERVED, UNKNOWN

LEGIBLE = 0.2
"""A reading with more doubt than this is not to be trusted."""
UNKNOWN_LETTERS = 0.4
"""A line is surely in another script if the recogniser calls this share of it unknown."""
SOME_EVIDENCE = 0.3
"""Handwriting or another script is named as the cause from this probability on."""
BADLY_READ = 0.25
"""A page is read badly if this share of the length of its lines is not legible."""
LEAST_LENGTH = 30
"""Those lines must also be so many x-heights long together, which is about one full line."""
INKED_PAGE = 0.01
"""A page with no text is not blank if ink covers more than this share of its middle."""

_METRICAL_SCHEME = regex.compile(r"[-×| ]*([⏑⏒⏓⏔⏕][-×| ]*){2,}")


class TextSigns(NamedTuple):
    """What tells text from other ink. The same tuple holds the weight of each item."""

    constant: float
    core_log_odds: float
    log_length: float  # in x-heights
    log_doubt: float
    log_letters: float  # with digits, or the signs of a metrical scheme
    letter_share: float  # of its glyphs
    is_number: float
    is_overshadowed: float


TEXT_WEIGHTS = TextSigns(**fitted_weights("text"))


@dataclass(frozen=True, eq=False)
class LineReading:
    """A line, and what the recogniser saw there."""

    line: TextLine
    posteriors: Posteriors

    @property
    def baseline(self) -> Baseline:
        return self.line.baseline

    @property
    def signs(self) -> TextSigns:
        baseline, text = self.baseline, self.posteriors.text
        core = min(self.line.probability, 0.99)
        letters = len(text.replace(" ", ""))
        letters = letters if _METRICAL_SCHEME.fullmatch(text) else sum(map(str.isalnum, text))
        return TextSigns(
            constant=1.0,
            core_log_odds=math.log(core / (1 - core)),
            log_length=math.log1p(baseline.width / baseline.x_height),
            log_doubt=math.log(self.posteriors.doubt),
            log_letters=math.log1p(letters),
            letter_share=letters / max(1, len(text.replace(" ", ""))),
            is_number=text.strip(".,()[]").isdigit(),
            is_overshadowed=self.line.is_overshadowed,
        )

    @cached_property
    def text_log_odds(self) -> float:
        return float(np.dot(TEXT_WEIGHTS, self.signs))

    @property
    def is_text(self) -> bool:
        return self.text_log_odds > 0

    @property
    def other_script(self) -> float:
        """The chance that the line is neither Greek nor Latin, by its look or by its letters."""
        text = self.posteriors.text
        unknown = text.count(RESERVED[UNKNOWN]) / max(1, len(text)) / UNKNOWN_LETTERS
        return max(self.line.other_script, min(unknown, 1))

    @property
    def is_legible(self) -> bool:
        """A recogniser may be sure of what it makes of another script, so that is not enough."""
        return self.is_text and self.posteriors.doubt < LEGIBLE and self.other_script < 0.5


def trouble_with(lines: Sequence[LineReading], ink: np.ndarray) -> str:
    """The likely cause, if a page with these lines of text is read badly."""
    bad = [each for each in lines if not each.is_legible]
    widths = [each.baseline.width for each in bad]
    is_little = sum(each.baseline.width / each.baseline.x_height for each in bad) < LEAST_LENGTH
    if is_little and len(bad) == len(lines):
        rows, columns = (slice(side // 8, side - side // 8, 4) for side in ink.shape)
        return "noise or a picture" if ink[rows, columns].mean() > INKED_PAGE * 255 else ""
    if is_little or sum(widths) <= BADLY_READ * sum(each.baseline.width for each in lines):
        return ""
    kinds = [(each.line.handwritten, each.other_script) for each in bad]
    handwritten, other_script = np.average(kinds, axis=0, weights=widths)
    if max(handwritten, other_script) < SOME_EVIDENCE:
        return "noise"
    return "handwriting" if handwritten > other_script else "another script"

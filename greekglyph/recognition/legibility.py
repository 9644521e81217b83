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

from greekglyph.detection.text_line import TextLine
from greekglyph.imaging.baseline import Baseline
from greekglyph.recognition.posteriors import Posteriors
from greekglyph.system.weights import fitted_weights

LEGIBLE = 0.2
"""A reading with more doubt than this is not to be trusted."""
BADLY_READ = 0.25
"""A page is read badly if this share of the length of its lines is not legible."""
LEAST_LENGTH = 30
"""Those lines must also be so many x-heights long together, which is about one full line."""
INKED_PAGE = 0.01
"""A page with no text is not blank if ink covers more than this share of its middle."""


class TextSigns(NamedTuple):
    """What tells text from other ink. The same tuple holds the weight of each item."""

    constant: float
    core_log_odds: float
    log_length: float  # in x-heights
    log_doubt: float
    log_letters: float  # and digits
    is_number: float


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
        return TextSigns(
            constant=1.0,
            core_log_odds=math.log(core / (1 - core)),
            log_length=math.log1p(baseline.width / baseline.x_height),
            log_doubt=math.log(self.posteriors.doubt),
            log_letters=math.log1p(sum(map(str.isalnum, text))),
            is_number=text.strip(".,()[]").isdigit(),
        )

    @cached_property
    def text_log_odds(self) -> float:
        return float(np.dot(TEXT_WEIGHTS, self.signs))

    @property
    def is_text(self) -> bool:
        return self.text_log_odds > 0

    @property
    def is_legible(self) -> bool:
        """A recogniser may be sure of what it makes of another script, so that is not enough."""
        return self.is_text and self.posteriors.doubt < LEGIBLE and self.line.other_script < 0.5


def trouble_with(lines: Sequence[LineReading], ink: np.ndarray) -> str:
    """The likely cause, if a page with these lines of text is read badly."""
    if not lines:
        rows, columns = (slice(side // 8, side - side // 8, 4) for side in ink.shape)
        return "noise or a picture" if ink[rows, columns].mean() > INKED_PAGE * 255 else ""
    bad = [each.line for each in lines if not each.is_legible]
    widths = [line.baseline.width for line in bad]
    is_little = sum(line.baseline.width / line.baseline.x_height for line in bad) < LEAST_LENGTH
    if is_little or sum(widths) <= BADLY_READ * sum(each.baseline.width for each in lines):
        return ""
    kinds = np.average([(line.handwritten, line.other_script) for line in bad], 0, widths)
    return ("handwriting", "another script")[kinds.argmax()] if kinds.sum() > 0.5 else "noise"

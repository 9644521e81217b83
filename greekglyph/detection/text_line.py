"""A line of text as it stands on the image, before it is read."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from greekglyph.detection.type_size import weighted_median
from greekglyph.imaging.baseline import Baseline


@dataclass(frozen=True, eq=False)
class TextLine:
    """The numbers are the line finder's probabilities, averaged along the line."""

    baseline: Baseline
    margin: float = 0.0
    """That it stands beside the text, as a line number or a side note does."""
    probability: float = 1.0
    """That there is a line here."""
    handwritten: float = 0.0
    other_script: float = 0.0
    """That its letters are neither Greek nor Latin."""
    is_overshadowed: bool = False
    """It lies among the accents or the descenders of a longer line."""

    @property
    def is_likely(self) -> bool:
        return self.probability > 0.5 and not self.is_overshadowed

    @property
    def is_margin(self) -> bool:
        return self.margin > 0.5


def usual_x_height(lines: Sequence[TextLine]) -> float:
    """That of the type which fills most of the lines."""
    sizes = np.array([line.baseline.x_height for line in lines])
    widths = np.array([line.baseline.width for line in lines])
    return weighted_median(sizes, widths)

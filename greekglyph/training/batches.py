"""Lines laid end to end, so that every batch of training has one shape and little blank space."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.frame import HEIGHT, STEP, Ink
from greekglyph.recognition.line_cnn.layers import Layers
from greekglyph.text.alphabet import Labels

LEAST_GUTTER = 12
"""Blank columns between two lines."""
PATIENCE = 4
"""A batch is full when so many lines have failed to fit. They begin the next."""


class Lesson(NamedTuple):
    """A line to learn from. `styles` have a row of flags for each step, with NaN for unknown."""

    image: Ink
    text: str
    styles: NDArray | None = None


class Sample(NamedTuple):
    """A lesson with its text in a model's alphabet."""

    image: Ink
    labels: Labels
    styles: NDArray | None = None


@dataclass(frozen=True)
class Batch:
    """`lines` has each sample with the steps that it covers."""

    image: Ink
    lines: Sequence[tuple[slice, Sample]]

    @property
    def owners(self) -> NDArray[np.int32]:
        """For each step, the number of its line from 1, or 0 between the lines."""
        owners = np.zeros(self.image.shape[1] // STEP, np.int32)
        for number, (steps, _) in enumerate(self.lines, 1):
            owners[steps] = number
        return owners


def batches(samples: Iterator[Sample], width: int, layers: Layers) -> Iterator[Batch]:
    """The gutters are as wide as any one layer reaches, so that no line sees its neighbours."""
    gutter = max(LEAST_GUTTER, STEP * max(layer.dilation for layer in layers))
    waiting: list[Sample] = []
    while True:
        image, lines, at = np.zeros((HEIGHT, width), np.uint8), [], 0
        earlier, waiting = waiting, []
        while len(waiting) < PATIENCE:
            sample = earlier.pop(0) if earlier else next(samples)
            end = at + sample.image.shape[1]
            if end <= width:
                image[:, at:end] = sample.image
                lines.append((slice(at // STEP, end // STEP), sample))
                at = -(-(end + gutter) // STEP) * STEP
            elif end - at <= width:
                waiting.append(sample)
        yield Batch(image, lines)

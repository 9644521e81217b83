"""A line image in, posteriors out: the probability of each grapheme at each step along it."""

from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.frame import STEP, Ink
from greekglyph.imaging.line_image import LineImage
from greekglyph.recognition.ctc import Probabilities, align, glyphs_on
from greekglyph.recognition.line_cnn.network import Network
from greekglyph.text.alphabet import SPACE, Alphabet, Labels

TWIN_SHARE = 0.3
"""Of a letter's probability, the share also given to its look-alike in the other script."""


class Recogniser(Protocol):
    def read(self, line: Ink) -> Probabilities:
        """One row of probabilities for every STEP columns of a line in the frame."""


@dataclass(frozen=True)
class Posteriors:
    """What the image alone says. A certain space is added as first and last step, so that every
    word stands between two spaces."""

    line_image: LineImage
    steps: Probabilities
    labels: Labels
    places: NDArray[np.intp]
    text: str
    doubt: float
    """The mean share, at the steps of glyphs, that the likeliest grapheme does not have."""
    styles: Probabilities | None = None
    """The log odds of each of a word's styles, at each step but the two added ones."""

    def column(self, step: float) -> float:
        """The line image's column at the middle of a step."""
        return (step - 0.5) * STEP

    def x_at(self, step: float) -> float:
        return self.line_image.x_at(self.column(step))

    def part(self, first: int, last: int, alphabet: Alphabet) -> "Posteriors":
        """What lies between the spaces at two steps."""
        image = self.line_image.image[:, first * STEP : max(last - 1, first + 1) * STEP].copy()
        line_image = replace(
            self.line_image, image=image, origin=self.line_image.x_at(first * STEP)
        )
        return _posteriors(line_image, self.steps[first + 1 : last], alphabet)

    def extents(
        self, labels: Labels, first: int = 0, last: int | None = None
    ) -> list[tuple[int, int]]:
        """The line image's columns of each label, for a text read between two steps."""
        steps = self.steps[first : None if last is None else last + 1]
        centres = (first + align(steps, labels) - 0.5) * STEP
        return self.line_image.part(centres, labels == SPACE)


def recognise(line_image: LineImage, recogniser: Recogniser, alphabet: Alphabet) -> Posteriors:
    if isinstance(recogniser, Network):
        read, styles = recogniser.read_with_styles(line_image.image)
    else:
        read, styles = recogniser.read(line_image.image), None
    letters, twins = alphabet.twins
    read[:, letters] += TWIN_SHARE * read[:, twins]
    return replace(_posteriors(line_image, read, alphabet), styles=styles)


def _posteriors(line_image: LineImage, read: Probabilities, alphabet: Alphabet) -> Posteriors:
    steps = np.zeros((len(read) + 2, len(alphabet)), np.float32)
    steps[1:-1] = read
    steps[[0, -1], SPACE] = 1
    path = steps.argmax(axis=1)
    labels, places = glyphs_on(path)
    single = np.concatenate(([True], (labels[1:] != SPACE) | (labels[:-1] != SPACE)))
    labels, places = labels[single], places[single]
    glyphs = int(np.count_nonzero(labels != SPACE))
    # Not knowing which of two look-alikes is meant is no doubt about the image.
    likeliest = steps[np.arange(len(steps)), path]
    letters, twins = steps.T[alphabet.twins]
    alike = (letters + twins).max(axis=0, initial=0) / (1 + TWIN_SHARE)
    unsure = float(np.maximum(1 - np.maximum(likeliest, alike), 0).sum())
    text = alphabet.decode(labels.tolist()).strip()
    return Posteriors(line_image, steps, labels, places, text, (unsure + 0.1) / (glyphs + 0.2))

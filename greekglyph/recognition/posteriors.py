"""A line image in, posteriors out: the probability of each grapheme at each step along it."""

from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.frame import STEP, Ink
from greekglyph.imaging.line_image import LineImage
from greekglyph.recognition.ctc import Probabilities, align
from greekglyph.recognition.line_cnn.network import Network
from greekglyph.system.kernels import IntegerRows, Integers, kernel
from greekglyph.text.alphabet import BLANK, SPACE, Alphabet, Labels

TWIN_SHARE = 0.3
"""Of a letter's probability, the share also given to its look-alike in the other script."""
_UNBEATEN = 0.7
"""Most steps have this probability of no glyph, and their other labels need not be looked at."""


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
    return _posteriors(line_image, read, alphabet, TWIN_SHARE, styles)


def _posteriors(
    line_image: LineImage,
    read: Probabilities,
    alphabet: Alphabet,
    twin_share: float = 0.0,
    styles: Probabilities | None = None,
) -> Posteriors:
    steps = np.empty((len(read) + 2, len(alphabet)), np.float32)
    steps[1:-1], steps[0] = read, 0
    steps[0, SPACE] = 1
    steps[-1] = steps[0]
    _share_with_twins(read, alphabet.twins, twin_share, steps[1:-1])
    unsure = _best_path(steps, alphabet.twins, path := np.empty(len(steps), np.int64))
    labels, places = np.empty(len(steps), np.int32), np.empty(len(steps), np.int64)
    count = _glyphs_on(path, labels, places)
    listed = labels[:count].tolist()
    doubt = (unsure + 0.1) / (count - listed.count(SPACE) + 0.2)
    text = alphabet.decode(listed).strip()
    return Posteriors(line_image, steps, labels[:count], places[:count], text, doubt, styles)


@kernel
def _share_with_twins(
    read: Probabilities, twins: IntegerRows, share: float, steps: Probabilities
) -> None:
    for t in range(len(read) if share else 0):
        for n in range(twins.shape[1]):
            steps[t, twins[0, n]] += np.float32(share) * read[t, twins[1, n]]


@kernel
def _best_path(steps: Probabilities, twins: IntegerRows, path: Integers) -> float:
    """Fill in the likeliest label at each step, and give the sum of the shares that it lacks."""
    unsure = 0.0
    for t in range(len(steps)):
        step = steps[t]
        path[t], likeliest = BLANK, step[BLANK]
        if likeliest < _UNBEATEN:
            for label in range(len(step)):
                if step[label] > likeliest:
                    path[t], likeliest = label, step[label]
            # Not knowing which of two look-alikes is meant is no doubt about the image.
            for n in range(twins.shape[1]):
                likeliest = max(
                    likeliest, (step[twins[0, n]] + step[twins[1, n]]) / (1 + TWIN_SHARE)
                )
        unsure += max(1 - likeliest, 0)
    return unsure


@kernel
def _glyphs_on(path: Integers, labels: Labels, places: Integers) -> int:
    """Without gaps and repeats, and with no space after a space. Gives their number."""
    count = 0
    for t in range(len(path)):
        is_repeat = t > 0 and (path[t] == path[t - 1] or path[t] == labels[count - 1] == SPACE)
        if path[t] != BLANK and not is_repeat:
            labels[count], places[count] = path[t], t
            count += 1
    return count

"""A line image in, posteriors out: the probability of each grapheme at each step along it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.frame import STEP, Ink
from greekglyph.imaging.line_image import LineImage, cut_line_image
from greekglyph.recognition.ctc import Probabilities, align, best_path
from greekglyph.text.alphabet import SPACE, Alphabet, Labels

TWIN_SHARE = 0.3
"""Of a letter's probability, the share also given to its look-alike in the other script."""
UNLIKE = 0.25
"""The doubt that a reading is charged for being wholly unlike the text expected of it."""
CLEAR, CLEAR_UNEXPECTED = 0.11, 0.16
"""A reading whose doubt is below this is not tried again at another size: with an expected text to
help tell the sizes apart, and without."""
SAMPLE = 128
"""Columns of the frame, about eight glyphs, that are read to see whether another size is better."""
SAMPLE_SLACK, HOPELESS = 1.2, 0.5
"""A sample's doubt may be this multiple of the best reading's, and never more than that."""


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
    read = recogniser.read(line_image.image)
    letters, twins = alphabet.twins
    read[:, letters] += TWIN_SHARE * read[:, twins]
    return _posteriors(line_image, read, alphabet)


def _posteriors(line_image: LineImage, read: Probabilities, alphabet: Alphabet) -> Posteriors:
    steps = np.zeros((len(read) + 2, len(alphabet)), np.float32)
    steps[1:-1] = read
    steps[[0, -1], SPACE] = 1
    labels, places = best_path(steps)
    single = np.concatenate(([True], (labels[1:] != SPACE) | (labels[:-1] != SPACE)))
    labels, places = labels[single], places[single]
    glyphs = int(np.count_nonzero(labels != SPACE))
    # Not knowing which of two look-alikes is meant is no doubt about the image.
    alike = steps[:, alphabet.twins].sum(axis=1).max(axis=1, initial=0) / (1 + TWIN_SHARE)
    unsure = float((1 - np.maximum(steps.max(axis=1), alike)).clip(0).sum())
    text = alphabet.decode(labels.tolist()).strip()
    return Posteriors(line_image, steps, labels, places, text, (unsure + 0.1) / (glyphs + 0.2))


def best_posteriors(
    ink: Ink,
    baselines: Iterable[Baseline],
    recogniser: Recogniser,
    alphabet: Alphabet,
    expected: str = "",
) -> Posteriors:
    """The baseline that reads most clearly, and most like the text expected of it."""

    def fault(posteriors: Posteriors) -> float:
        unlike = Levenshtein.normalized_distance(expected, posteriors.text) if expected else 0
        return posteriors.doubt + UNLIKE * unlike

    recognised: list[Posteriors] = []
    for baseline in baselines:
        line_image = cut_line_image(ink, baseline)
        if not recognised or _promises(
            line_image, min(map(fault, recognised)), recogniser, alphabet
        ):
            recognised.append(recognise(line_image, recogniser, alphabet))
            if fault(recognised[-1]) < (CLEAR if expected else CLEAR_UNEXPECTED):
                break
    return min(recognised, key=fault)


def _promises(
    line_image: LineImage, to_beat: float, recogniser: Recogniser, alphabet: Alphabet
) -> bool:
    """Whether a line image is worth reading whole, to judge by its most inked stretch."""
    if line_image.image.shape[1] < 2 * SAMPLE:
        return True
    ink = line_image.image.sum(axis=0).cumsum()
    start = int((ink[SAMPLE:] - ink[:-SAMPLE]).argmax())
    sample = replace(line_image, image=line_image.image[:, start : start + SAMPLE])
    return recognise(sample, recogniser, alphabet).doubt < min(SAMPLE_SLACK * to_beat, HOPELESS)

"""Sets of lines in, one endless stream of them out, shuffled, distorted and mixed."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from greekglyph.imaging.frame import STEP, Ink
from greekglyph.text.alphabet import Alphabet
from greekglyph.training.batches import Lesson, Sample
from greekglyph.training.distortion import distorted


class Source(NamedTuple):
    """Lines, their share of the training, and how much and how to distort them."""

    lines: Sequence[Lesson]
    share: float
    distortion: float
    distort: Callable[[Ink, np.random.Generator, float], Ink] = distorted


def shuffled(source: Source, rng: np.random.Generator) -> Iterator[Lesson]:
    while True:
        for index in rng.permutation(len(source.lines)):
            image, text, styles = source.lines[index]
            image = source.distort(image, rng, source.distortion)
            if styles is not None:
                steps = image.shape[1] // STEP
                styles = styles[np.arange(steps) * len(styles) // steps]
            yield Lesson(image, text, styles)


def mixed(streams: Sequence[tuple[Iterator[Lesson], float]]) -> Iterator[Lesson]:
    """Each stream gives its share of the columns, since a line may be whole or only a word long."""
    served = np.zeros(len(streams))
    while True:
        turn = int(served.argmin())
        stream, share = streams[turn]
        lesson = next(stream)
        served[turn] += lesson.image.shape[1] / share
        yield lesson


def samples_of(
    sources: Sequence[Source], alphabet: Alphabet, rng: np.random.Generator
) -> Iterator[Sample]:
    """The sources that have any lines, mixed, with their text in the alphabet."""
    lessons = mixed([(shuffled(each, rng), each.share) for each in sources if each.lines])
    return (Sample(image, alphabet.encode(text), styles) for image, text, styles in lessons)

"""Tuning a network to a book on a mixture of transcribed, self-read and rendered lines."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from greekglyph.imaging.frame import Ink
from greekglyph.recognition.line_cnn.network import Network
from greekglyph.system.progress import Progress
from greekglyph.text.alphabet import Alphabet
from greekglyph.training.distortion import distorted
from greekglyph.training.fitting import Fitter, Sample

BATCH_COLUMNS = 3600
WARM_UP = 5


class Source(NamedTuple):
    """Lines with their text, their share of the training, and how much to distort them."""

    lines: Sequence[tuple[Ink, str]]
    share: float
    distortion: float


class Tuner:
    def __init__(self, start: Network, alphabet: Alphabet, widest: int, seed: int) -> None:
        self._alphabet = alphabet
        self._rng = np.random.default_rng(seed)
        self._fitter = Fitter(start, alphabet, max(BATCH_COLUMNS, int(1.3 * widest)) // 8 * 8)

    def tune(
        self, sources: Sequence[Source], steps: int, rate: float, progress: Progress, stage: str
    ) -> Network:
        samples = self._mixed([source for source in sources if source.lines])
        for step in range(steps):
            self._fitter.step(samples, rate * min((step + 1) / WARM_UP, 1.02 - step / steps))
            progress(stage, step + 1, steps)
        # A model file holds half precision, and a model should read alike before and after saving.
        weights = self._fitter.network().weights
        return Network({k: v.astype(np.float16).astype(np.float32) for k, v in weights.items()})

    def _mixed(self, sources: Sequence[Source]) -> Iterator[Sample]:
        streams = [self._shuffled(source) for source in sources]
        served = np.zeros(len(sources))
        while True:
            turn = int(served.argmin())
            sample = next(streams[turn])
            served[turn] += sample.image.shape[1] / sources[turn].share
            yield sample

    def _shuffled(self, source: Source) -> Iterator[Sample]:
        while True:
            for index in self._rng.permutation(len(source.lines)):
                image, text = source.lines[index]
                image = distorted(image, self._rng, source.distortion)
                yield Sample(image, self._alphabet.encode(text))

"""Tuning a network to a book on a mixture of transcribed, self-read and rendered lines."""

from collections.abc import Sequence

import numpy as np

from greekglyph.recognition.line_cnn.network import Network
from greekglyph.system.progress import Progress
from greekglyph.system.tensorflow import quickest_precision
from greekglyph.text.alphabet import Alphabet
from greekglyph.training.batches import batches
from greekglyph.training.fitting import Fitter
from greekglyph.training.sources import Source, samples_of

BATCH_COLUMNS = 3600
WARM_UP = 5


class Tuner:
    def __init__(self, start: Network, alphabet: Alphabet, widest: int, seed: int) -> None:
        self._alphabet = alphabet
        self._rng = np.random.default_rng(seed)
        self._fitter = Fitter(start, alphabet, quickest_precision())
        self._layers, self._width = start.layers, max(BATCH_COLUMNS, int(1.3 * widest)) // 8 * 8

    def tune(
        self, sources: Sequence[Source], steps: int, rate: float, progress: Progress, stage: str
    ) -> Network:
        samples = samples_of(sources, self._alphabet, self._rng)
        for step, batch in zip(
            range(steps), batches(samples, self._width, self._layers), strict=False
        ):
            self._fitter.step(batch, rate * min((step + 1) / WARM_UP, 1.02 - step / steps))
            progress(stage, step + 1, steps)
        return self._fitter.network()

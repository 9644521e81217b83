"""Tuning a network to a hand in rounds, each of which can be stored and gone on from.

While the learning rate is high, a running mean of the weights reads far better than the weights
themselves. So it is the mean that is tried on the held-out lines after each round.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from greekglyph.recognition.line_cnn.network import Network
from greekglyph.system.progress import Progress
from greekglyph.system.tensorflow import quickest_precision
from greekglyph.text.alphabet import Alphabet
from greekglyph.training.batches import batches
from greekglyph.training.checkpoint import Checkpoint
from greekglyph.training.fitting import Fitter
from greekglyph.training.sources import Source, samples_of
from greekglyph.training.tuning import BATCH_COLUMNS

RATE, WARM_UP = 1.4e-3, 10
DROPOUT = 0.08
AVERAGE_EVERY, AVERAGED = 10, 0.12
"""After so many steps the weights take this share of the running mean."""


class HandTuner:
    def __init__(self, start: Checkpoint, alphabet: Alphabet, widest: int, seed: int) -> None:
        self.mean, self._alphabet, self._steps = start.mean, alphabet, 0
        self._rng = np.random.default_rng([seed, len(start.errors)])
        self._fitter = Fitter(start.latest, alphabet, quickest_precision(), DROPOUT)
        self._width = max(BATCH_COLUMNS, int(1.5 * widest)) // 8 * 8

    @property
    def latest(self) -> Network:
        return self._fitter.network()

    def tune(
        self, sources: Sequence[Source], steps: int, progress: Progress, stage: str, cool: bool
    ) -> None:
        """With `cool` the learning rate falls to nothing, as it should in the last round."""
        samples = samples_of(sources, self._alphabet, self._rng)
        stream = batches(samples, self._width, self.mean.layers)
        for step, batch in zip(range(steps), stream, strict=False):
            self._steps += 1
            share = min(self._steps / WARM_UP, 1.02 - step / steps if cool else 1)
            self._fitter.step(batch, RATE * share)
            if self._steps % AVERAGE_EVERY == 0:
                old, new = self.mean.weights, self.latest.weights
                weights = {k: old[k] + AVERAGED * (new[k] - old[k]) for k in new}
                self.mean = replace(self.mean, weights=weights)
            progress(stage, step + 1, steps)

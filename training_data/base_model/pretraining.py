"""Training the built-in network from random weights, on rendered lines alone."""

import random
from collections.abc import Iterator

import numpy as np
from lessons import rendered_lines
from prose import Prose

from greekglyph.recognition.line_cnn.network import Network
from greekglyph.training.fitting import Fitter, Sample, random_network

STEPS = 13_000
BATCH_COLUMNS = 6000
RATE = 2e-3
WARM_UP = 100


def pretrain(steps: int = STEPS, seed: int = 0) -> Iterator[tuple[int, float, Network]]:
    """Yield the step, the recent loss and the network, every 250 steps and at the end."""
    rng = random.Random(seed)
    prose = Prose(rng)
    alphabet = prose.alphabet
    fitter = Fitter(random_network(alphabet, np.random.default_rng(seed)), alphabet, BATCH_COLUMNS)
    samples = (Sample(image, alphabet.encode(text)) for image, text in rendered_lines(prose, rng))
    losses = []
    for step in range(1, steps + 1):
        rate = RATE * min(step / WARM_UP, 1.01 - step / steps)
        losses.append(fitter.step(samples, rate))
        if step % 250 == 0 or step == steps:
            yield step, float(np.mean(losses[-250:])), fitter.network()

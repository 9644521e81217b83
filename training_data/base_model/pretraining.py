"""Training the built-in network on rendered lines mixed with real ones."""

import random
from collections.abc import Iterator, Sequence

import numpy as np
from lessons import rendered_lines
from prose import Prose

from greekglyph.imaging.frame import Ink
from greekglyph.recognition.line_cnn.network import Network
from greekglyph.training.distortion import distorted
from greekglyph.training.fitting import Fitter, Sample

BATCH_COLUMNS = 6000
WARM_UP = 100
"""Steps over which the learning rate rises."""
REPORT_EVERY = 250
DISTORTION = 1.2
"""Of real lines, which are few beside the rendered ones and are seen many times."""


def pretrain(
    start: Network,
    prose: Prose,
    real: Sequence[tuple[Ink, str]],
    real_share: float,
    rates: tuple[float, float],
    steps: int,
) -> Network:
    """The learning rate falls evenly from the first of `rates` to the second."""
    fitter = Fitter(start, prose.alphabet, BATCH_COLUMNS)
    lines = _mixed(rendered_lines(prose, prose.rng), real, real_share, prose.rng)
    samples = (Sample(image, prose.alphabet.encode(text)) for image, text in lines)
    losses = []
    for step, rate in enumerate(np.linspace(*rates, steps), 1):
        losses.append(fitter.step(samples, rate * min(step / WARM_UP, 1)))
        if step % REPORT_EVERY == 0:
            print(f"step {step} of {steps}: loss {np.mean(losses[-REPORT_EVERY:]):.4f}", flush=True)
    return fitter.network()


def _mixed(
    rendered: Iterator[tuple[Ink, str]],
    real: Sequence[tuple[Ink, str]],
    real_share: float,
    rng: random.Random,
) -> Iterator[tuple[Ink, str]]:
    """`real_share` is of the columns, since real lines may be whole or only a word long."""
    noise = np.random.default_rng(rng.getrandbits(32))
    owed = 0.0
    while True:
        if owed > 0:
            image, text = rng.choice(real)
            image = distorted(image, noise, DISTORTION)
            owed -= image.shape[1] * (1 - real_share)
        else:
            image, text = next(rendered)
            owed += image.shape[1] * real_share
        yield image, text

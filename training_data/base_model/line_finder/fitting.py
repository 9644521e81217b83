"""Training the line finder on crops of rendered and real pages."""

import random
from collections import deque
from collections.abc import Iterator, Sequence
from itertools import count, islice
from pathlib import Path
from typing import Any

import numpy as np

from greekglyph.system.files import write_atomically
from greekglyph.system.tensorflow import tensorflow
from line_finder.crops import HEIGHT, WIDTH, random_crop
from line_finder.network import as_onnx, loss, u_net
from line_finder.pages import LabelledPage

BATCH = 4
POOL, CROPS_A_PAGE = 60, 24
"""Crops come from the last POOL pages that were rendered, and one is added after so many crops."""
WARM_UP = 200
"""Steps over which the learning rate rises."""
REPORT_EVERY = 500

RealPages = tuple[Sequence[LabelledPage], float]
"""Some pages, and the share of the crops that are taken from them."""


def drafted(
    draft: Path,
    rendered: Iterator[LabelledPage],
    real: Sequence[RealPages],
    rate: float,
    steps: int,
) -> Any:
    """A new network, fitted unless an earlier run has left its ONNX file at `draft`."""
    network, weights = u_net(), draft.with_suffix(".weights.h5")
    draft.parent.mkdir(parents=True, exist_ok=True)
    if not draft.exists():
        fit(network, rendered, real, rate, steps)
        network.save_weights(weights)
        write_atomically(draft, as_onnx(network))
    network.load_weights(weights)
    return network


def fit(
    model: Any, rendered: Iterator[LabelledPage], real: Sequence[RealPages], rate: float, steps: int
) -> None:
    """The learning rate falls from `rate` along a cosine."""
    tf = tensorflow()
    schedule = tf.keras.optimizers.schedules.CosineDecay(0.0, steps - WARM_UP, 0.01)
    schedule.warmup_target, schedule.warmup_steps = rate, WARM_UP
    optimiser = tf.keras.optimizers.Adam(schedule, beta_2=0.99, global_clipnorm=1.0)
    model.compile(optimiser, loss, jit_compile=False)
    shapes = tf.TensorSpec((HEIGHT, WIDTH, 1)), tf.TensorSpec((None, None, None))
    crops = tf.data.Dataset.from_generator(lambda: _crops(rendered, real), output_signature=shapes)
    batches = crops.batch(BATCH, drop_remainder=True).prefetch(8)
    model.fit(
        batches,
        epochs=steps // REPORT_EVERY,
        steps_per_epoch=REPORT_EVERY,
        shuffle=False,
        verbose=2,
    )


def _crops(
    rendered: Iterator[LabelledPage], real: Sequence[RealPages]
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    rng = random.Random(0)
    pool = deque(islice(rendered, POOL), maxlen=POOL)
    sources = [pool, *(pages for pages, _ in real)]
    shares = [1 - sum(share for _, share in real), *(share for _, share in real)]
    for number in count():
        if number % CROPS_A_PAGE == 0:
            pool.append(next(rendered))
        crop = random_crop(rng.choice(rng.choices(sources, shares)[0]), rng)
        yield crop.image[..., None] / np.float32(255), np.dstack([crop.maps, crop.weights])

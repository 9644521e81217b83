"""Rebuild the role network: `make role-network`. It learns from made-up books alone."""

import argparse
import random
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from io import BytesIO
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from role_network.books import made_up_book

from greekglyph.structure.evidence import HEARD_KINDS, Evidence, evidence_of, together
from greekglyph.structure.leaves import leaves_of
from greekglyph.structure.neighbours import NONE
from greekglyph.structure.role_network import ROLE_NETWORK, ROUNDS, role_scores
from greekglyph.structure.roles import ROLES
from greekglyph.system.files import write_atomically
from greekglyph.system.tensorflow import tensorflow

BOOKS, HELD_OUT, EPOCHS, BOOKS_IN_BATCH = 12_000, 200, 8, 10
NETWORKS, WIDTH = 3, 48
RATE, DECAY = 3e-3, 0.05
NOISE, DROPPED = 0.1, 0.08
"""Real books differ from made-up ones. So each feature is blurred, and this share is hidden, the
same ones throughout a batch, lest the network lean on any one of them."""

Example = tuple[Evidence, NDArray]


def example(seed: int) -> Example | None:
    pages, roles = made_up_book(seed)
    leaves = leaves_of(pages)
    if not leaves or len(leaves) != len(pages):
        return None
    return together(evidence_of(leaves)), np.array([ROLES.index(role) for role in roles])


def batch_of(examples: Sequence[Example]) -> Example:
    """Several books as one, whose lines and groups are numbered on from book to book."""
    parts, lines, groups = [], 0, np.zeros(3, np.intp)
    for evidence, roles in examples:
        heard = groups[list(HEARD_KINDS)]
        parts.append(
            Evidence(
                evidence.features,
                np.where(evidence.lines == NONE, NONE, evidence.lines + lines),
                evidence.groups + groups,
                np.where(evidence.heard == NONE, NONE, evidence.heard + heard),
            )
        )
        lines += len(roles)
        groups = groups + evidence.groups.max(axis=0) + 3
    return together(parts), np.concatenate([roles for _, roles in examples])


def fit(examples: list[Example], epochs: int, seed: int) -> dict[str, NDArray]:
    tf: Any = tensorflow()
    tf.keras.utils.set_random_seed(seed)
    names = "first", *(f"round{number}" for number in range(ROUNDS))
    layers = {name: tf.keras.layers.Dense(WIDTH, "relu") for name in names}
    layers["last"] = tf.keras.layers.Dense(len(ROLES))
    batches = range(0, len(examples), BOOKS_IN_BATCH)
    rate = tf.keras.optimizers.schedules.CosineDecay(RATE, epochs * len(batches))
    optimiser = tf.keras.optimizers.AdamW(rate, DECAY, global_clipnorm=1.0)

    def scores(features: Any, lines: Any, groups: Any, heard: Any) -> Any:
        """The twin of `role_scores`."""

        def picked(table: Any, places: Any) -> Any:
            return tf.gather(tf.pad(table, ((1, 0), (0, 0))), places + 1)

        state = layers["first"](features)
        for name in names[1:]:
            means = [
                tf.math.unsorted_segment_mean(state, each, tf.reduce_max(each) + 3)
                for each in tf.unstack(groups, axis=1)
            ]
            parts = [picked(state, places) for places in tf.unstack(lines, axis=1)]
            parts += [picked(means[kind], heard[:, at]) for at, kind in enumerate(HEARD_KINDS)]
            state = state + layers[name](tf.concat([state, *parts], axis=1))
        return layers["last"](state)

    scores(*examples[0][0])
    weights = [weight for layer in layers.values() for weight in layer.trainable_weights]
    shapes = [tf.TensorSpec((None, part.shape[1]), part.dtype) for part in examples[0][0]]

    @tf.function(input_signature=[*shapes, tf.TensorSpec((None,), tf.int64)])
    def step(features: Any, lines: Any, groups: Any, heard: Any, roles: Any) -> None:
        is_shown = tf.random.uniform((features.shape[1],)) > DROPPED
        features = tf.where(is_shown, features, tf.reduce_mean(features, axis=0))
        features += tf.random.normal(tf.shape(features), stddev=NOISE)
        with tf.GradientTape() as tape:
            found = scores(features, lines, groups, heard)
            loss = tf.reduce_mean(tf.nn.sparse_softmax_cross_entropy_with_logits(roles, found))
        optimiser.apply_gradients(zip(tape.gradient(loss, weights), weights, strict=True))

    rng = random.Random(seed)
    for _ in range(epochs):
        rng.shuffle(examples)
        for start in batches:
            evidence, roles = batch_of(examples[start : start + BOOKS_IN_BATCH])
            step(*evidence, roles)
    return {
        f"{name}.{part}": getattr(layer, part).numpy().astype(np.float16)
        for name, layer in layers.items()
        for part in ("kernel", "bias")
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--books", type=int, default=BOOKS)
    parser.add_argument("--epochs", type=int, default=EPOCHS)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--output", type=Path, default=ROLE_NETWORK)
    options = parser.parse_args()
    with ProcessPoolExecutor() as pool:
        made = list(filter(None, pool.map(example, range(options.books + HELD_OUT), chunksize=50)))
    seeds = range(options.seed, options.seed + NETWORKS)
    networks = [fit(made[HELD_OUT:], options.epochs, seed) for seed in seeds]
    weights = {name: np.stack([each[name] for each in networks]) for name in networks[0]}
    np.savez_compressed(stored := BytesIO(), allow_pickle=False, **weights)
    write_atomically(options.output, stored.getvalue())
    evidence, roles = batch_of(made[:HELD_OUT])
    is_right = (
        np.mean([role_scores(evidence, each) for each in networks], axis=0).argmax(axis=1) == roles
    )
    for number, role in enumerate(ROLES):
        print(f"{role:16}{is_right[roles == number].mean():.1%} of the held-out lines")


if __name__ == "__main__":
    main()

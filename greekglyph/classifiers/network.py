"""What the glyph networks share: Keras trains them, and NumPy runs them."""

from collections.abc import Sequence
from typing import ClassVar

import numpy as np
from numpy.typing import NDArray
from sklearn.utils import check_random_state

from greekglyph.classifiers.classifier import Classifier, Numbers, Oversampler, Rows
from greekglyph.classifiers.layers import Dense, Layer, run
from greekglyph.classifiers.recipe import Recipe
from greekglyph.features.method import Between, Limits
from greekglyph.features.squares import as_images, to_squares

LEAST_VALIDATION = 20
"""Fewer glyphs than this cannot tell the best epoch, so then all are trained on."""


class Network(Classifier):
    """`history_` has a row for each epoch: loss and accuracy in training, then in validation."""

    limits: ClassVar[Limits] = {
        "epochs": Between(1),
        "batch_size": Between(1),
        "learning_rate": Between(1e-9, 10),
    }
    _batch = 256
    epochs: int
    batch_size: int
    learning_rate: float
    random_state: int | None

    def _hidden(self) -> Sequence[Layer]:
        raise NotImplementedError

    def _recipe(self) -> Recipe:
        raise NotImplementedError

    def _prepared(self, rows: Rows) -> NDArray:
        return rows

    def _layers(self) -> list[Layer]:
        return [*self._hidden(), Dense(len(self.classes_))]

    def _learn(self, rows: Rows, numbers: Numbers) -> None:
        self._learn_oversampled(rows, numbers, None)

    def _learn_oversampled(
        self, rows: Rows, numbers: Numbers, oversample: Oversampler | None
    ) -> None:
        from greekglyph.classifiers.keras_training import Trainer

        rng = np.random.default_rng(check_random_state(self.random_state).randint(2**31 - 1))
        aside = int(self._recipe().validation * len(rows))
        held, pool = np.split(rng.permutation(len(rows)), [aside * (aside >= LEAST_VALIDATION)])
        if oversample:
            more, their_numbers = oversample(rows[pool], numbers[pool])
            rows, numbers = np.vstack([rows[held], more]), np.r_[numbers[held], their_numbers]
            held, pool = np.split(np.arange(len(rows)), [len(held)])
        inputs = self._prepared(rows).astype(np.float32, copy=False)
        trainer = Trainer(self._layers(), inputs.shape[1:], self._recipe(), rng)
        weights, self.history_ = trainer.train(
            inputs, numbers, (pool, held), self.epochs, self.batch_size, self.learning_rate
        )
        if not all(np.isfinite(each).all() for each in weights):
            raise ValueError("training diverged: lower the learning_rate")
        self.weights_ = weights

    def _weigh(self, rows: Rows) -> NDArray:
        logits = run(self._layers(), self.weights_, self._prepared(rows).astype(rows.dtype))
        return np.exp(logits - logits.max(axis=1, keepdims=True), dtype=np.float64)


class ImageNetwork(Network):
    """Takes square images flattened to rows, and scales them to its own `_side`."""

    needs = "pixels"
    usual_extractor = "pixels:side=32"
    _side: ClassVar[int] = 32
    _batch = 64

    def _squares(self, rows: Rows) -> NDArray:
        images = as_images(rows)
        return images if images.shape[1] == self._side else to_squares(images, self._side)

    def _prepared(self, rows: Rows) -> NDArray:
        return standardised(self._squares(rows))[..., None]


def standardised(glyphs: NDArray) -> NDArray:
    """Each glyph less its own mean, over its own standard deviation."""
    rows = glyphs.reshape(len(glyphs), -1)
    rows = rows - rows.mean(axis=1, keepdims=True)
    rows /= np.sqrt(np.einsum("ij,ij->i", rows, rows) / rows.shape[1])[:, None] + 1e-6
    return rows.reshape(glyphs.shape)

"""The multilayer perceptron of Dona 2019, section 2.2.2."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from numpy.typing import NDArray

from greekglyph.classifiers.classifier import Numbers, Rows
from greekglyph.classifiers.layers import Dense, Dropout, Layer
from greekglyph.classifiers.network import Network
from greekglyph.classifiers.recipe import Recipe
from greekglyph.features.method import DONA, Between, Limits


@dataclass(eq=False, repr=False)
class Perceptron(Network):
    """Layers of 784, 2000 and 2000 units, times `width`, with dropout of 20%, 50% and 50%.

    The thesis's own training takes a processor hours on its larger set; it is `optimizer="sgd",
    batch_size=16, learning_rate=0.01, epoch_size=0`. The defaults take minutes.
    """

    paper = DONA
    limits: ClassVar[Limits] = {
        **Network.limits,
        "width": Between(0.01, 4),
        "optimizer": ("adam", "sgd"),
        "epoch_size": Between(0),
    }

    width: float = 1.0
    epochs: int = 25
    epoch_size: int = 16_000
    batch_size: int = 256
    optimizer: str = "adam"
    learning_rate: float = 0.001
    random_state: int | None = 0

    def _hidden(self) -> Sequence[Layer]:
        first, other = Dense(round(784 * self.width)), Dense(round(2000 * self.width))
        return first, Dropout(0.2), other, Dropout(0.5), other, Dropout(0.5)

    def _recipe(self) -> Recipe:
        return Recipe(self.optimizer, annealed=self.optimizer == "adam", epoch_size=self.epoch_size)

    def _learn(self, rows: Rows, numbers: Numbers) -> None:
        # One scale for all features leaves pixels much as they are, and tames coordinates.
        self.mean_ = rows.mean(axis=0)
        self.scale_ = 1 / (3 * float(np.sqrt(rows[:: 1 + len(rows) // 10_000].var(0).mean())) or 1)
        super()._learn(rows, numbers)

    def _prepared(self, rows: Rows) -> NDArray:
        return (rows - self.mean_) * self.scale_

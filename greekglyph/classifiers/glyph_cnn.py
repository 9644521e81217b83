"""Our own glyph network."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from greekglyph.classifiers.jitter import Jitter
from greekglyph.classifiers.layers import Convolution, Dropout, Layer
from greekglyph.classifiers.network import ImageNetwork, Network
from greekglyph.classifiers.recipe import Recipe
from greekglyph.features.method import Between, Limits

STAGES = ((24, 5, 2), (48, 3, 2), (48, 3, 1), (96, 3, 2), (96, 3, 1))
"""The width, kernel and stride of each convolution."""


@dataclass(eq=False, repr=False)
class GlyphCNN(ImageNetwork):
    """Five convolutions with batch normalisation, sized to train in minutes on one processor.

    `jitter` scales the augmentation: 1 suits print, and 2 or 3 handwriting.
    """

    limits: ClassVar[Limits] = {
        **Network.limits,
        "width": Between(0.1, 8),
        "jitter": Between(0.0, 5),
        "epoch_size": Between(0),
    }

    width: float = 1.0
    jitter: float = 1.0
    epochs: int = 30
    epoch_size: int = 16_000
    batch_size: int = 64
    learning_rate: float = 0.004
    random_state: int | None = 0

    def _hidden(self) -> Sequence[Layer]:
        convolutions = [
            Convolution(round(width * self.width), kernel, stride, padded=True, normalised=True)
            for width, kernel, stride in STAGES
        ]
        return [*convolutions, Dropout(0.2)]

    def _recipe(self) -> Recipe:
        jitter = Jitter(*(self.jitter * most for most in (0.06, 0.04, 0.06, 0.05, 0.1)))
        return Recipe(
            annealed=True,
            weight_decay=0.05,
            smoothing=0.05,
            jitter=jitter if self.jitter else None,
            epoch_size=self.epoch_size,
        )

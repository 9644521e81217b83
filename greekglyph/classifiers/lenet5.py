"""The convolutional networks of the report "Handwritten Greek Characters Classification".

The report gives the layers of the two larger ones but not their widths, which are ours.
"""

from collections.abc import Sequence
from dataclasses import replace

from greekglyph.classifiers.jitter import Jitter
from greekglyph.classifiers.layers import Convolution, Dense, Dropout, Layer, Pooling
from greekglyph.classifiers.network import ImageNetwork
from greekglyph.classifiers.recipe import Recipe
from greekglyph.classifiers.shallow import ReportNetwork

JITTER = Jitter(rotation=0.052, shift=0.1, zoom=0.1)


class LeNet5(ImageNetwork, ReportNetwork):
    """LeCun's network with ReLU and maximum pooling, trained with augmentation."""

    def _hidden(self) -> Sequence[Layer]:
        return Convolution(6, 5), Pooling(), Convolution(16, 5), Pooling(), Dense(120), Dense(84)

    def _recipe(self) -> Recipe:
        return replace(super()._recipe(), jitter=JITTER)


class BetterLeNet5(ImageNetwork, ReportNetwork):
    """Two convolutions before each pooling and three dense layers, regularised and augmented."""

    def _hidden(self) -> Sequence[Layer]:
        return _regularised([(16, 16), (32, 32)], (256, 128, 84))

    def _recipe(self) -> Recipe:
        return replace(super()._recipe(), jitter=JITTER, l2=0.0005, plateau=0.2)


class LeNet5V2(ImageNetwork, ReportNetwork):
    """Deeper and wider again, regularised alike, and trained without augmentation."""

    def _hidden(self) -> Sequence[Layer]:
        return _regularised([(20, 20), (40, 40, 64)], (384, 256, 128, 84))

    def _recipe(self) -> Recipe:
        return replace(super()._recipe(), l2=0.0005, plateau=0.2)


def _regularised(stages: Sequence[Sequence[int]], dense: Sequence[int]) -> list[Layer]:
    layers: list[Layer] = []
    for widths in stages:
        layers += [*(Convolution(w, normalised=True) for w in widths), Pooling(), Dropout(0.25)]
    return [*layers, *(Dense(width, normalised=True) for width in dense), Dropout(0.25)]

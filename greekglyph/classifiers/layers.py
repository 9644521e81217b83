"""The layers of the glyph networks, and running their weights in NumPy."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray


@dataclass(frozen=True)
class Dense:
    """With ReLU, unless it is a network's last layer. `normalised` adds batch normalisation."""

    width: int
    normalised: bool = False


@dataclass(frozen=True)
class Convolution:
    """With ReLU. `padded` adds half a kernel of zeros on every side."""

    width: int
    kernel: int = 3
    stride: int = 1
    padded: bool = False
    normalised: bool = False


@dataclass(frozen=True)
class Pooling:
    """The maximum of each two by two pixels."""


@dataclass(frozen=True)
class Dropout:
    rate: float


Layer = Dense | Convolution | Pooling | Dropout


def run(layers: Sequence[Layer], weights: Sequence[NDArray], x: NDArray) -> NDArray:
    """The logits. `weights` has a kernel and a bias for each layer that learns."""
    remaining = iter(weights)
    for at, layer in enumerate(layers, 1):
        if isinstance(layer, Pooling):
            x = x[:, : x.shape[1] // 2 * 2, : x.shape[2] // 2 * 2]
            x = np.maximum(x[:, ::2], x[:, 1::2])
            x = np.maximum(x[:, :, ::2], x[:, :, 1::2])
        elif not isinstance(layer, Dropout):
            kernel, bias = next(remaining), next(remaining)
            x = _patches(x, layer) if isinstance(layer, Convolution) else x.reshape(len(x), -1)
            products = x.reshape(-1, x.shape[-1]) @ kernel.reshape(-1, layer.width)
            x = products.reshape(*x.shape[:-1], layer.width)
            x += bias
            if at < len(layers):
                np.maximum(x, 0, out=x)
    return x


def _patches(x: NDArray, layer: Convolution) -> NDArray:
    margin = layer.kernel // 2 * layer.padded
    x = np.pad(x, ((0, 0), (margin, margin), (margin, margin), (0, 0)))
    windows = sliding_window_view(x, (layer.kernel, layer.kernel), axis=(1, 2))
    windows = windows[:, :: layer.stride, :: layer.stride].transpose(0, 1, 2, 4, 5, 3)
    return windows.reshape(*windows.shape[:3], -1)

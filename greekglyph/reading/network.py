"""The small convolutional network that reads a line, run in NumPy."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numba import njit
from numpy.typing import NDArray

from greekglyph.imaging.frame import HEIGHT, Ink
from greekglyph.reading.ctc import Probabilities

Floats = NDArray[np.float32]


class Layer(NamedTuple):
    """A convolution with ReLU. Pairs are (along the line, down the frame)."""

    name: str
    kernel: tuple[int, int]
    stride: tuple[int, int]
    padding: tuple[int, int]
    channels: int
    dilation: int = 1
    residual: bool = False


LAYERS = (
    Layer("strokes", (6, 6), (2, 2), (2, 2), 24),
    Layer("parts", (3, 3), (2, 2), (1, 1), 56),
    Layer("shapes", (3, 3), (1, 2), (1, 1), 64),
    Layer("column", (1, HEIGHT // 8), (1, 1), (0, 0), 176),
    Layer("glyph", (3, 1), (1, 1), (1, 0), 176, residual=True),
    Layer("near", (3, 1), (1, 1), (2, 0), 176, dilation=2, residual=True),
    Layer("far", (3, 1), (1, 1), (4, 0), 176, dilation=4, residual=True),
)
OUTPUT = "graphemes"
_STROKES = LAYERS[0].channels
_HOPELESS = np.float32(23)

# Once it has freed one large block, glibc keeps smaller ones for reuse instead of mapping fresh
# pages for each. That halves the time of reading a line.
np.empty(30 << 20, np.uint8)


def weight_shapes(graphemes: int) -> dict[str, tuple[int, ...]]:
    shapes: dict[str, tuple[int, ...]] = {}
    channels = 1
    for layer in LAYERS:
        shapes[f"{layer.name}.kernel"] = (*layer.kernel, channels, layer.channels)
        shapes[f"{layer.name}.bias"] = (layer.channels,)
        channels = layer.channels
    return shapes | {f"{OUTPUT}.kernel": (channels, graphemes), f"{OUTPUT}.bias": (graphemes,)}


@dataclass(frozen=True)
class Network:
    weights: Mapping[str, Floats]

    def describe(self, line: Ink) -> Floats:
        """The last hidden layer: one row for each step of the line."""
        first, *others = LAYERS
        x = _strokes(line, self.weights[f"{first.name}.kernel"], self.weights[f"{first.name}.bias"])
        for layer in others:
            kernel = self.weights[f"{layer.name}.kernel"]
            patches = _patches(x, layer.kernel, layer.stride, layer.padding, layer.dilation)
            y = patches.reshape(-1, patches.shape[2]) @ kernel.reshape(-1, layer.channels)
            _activate(y, self.weights[f"{layer.name}.bias"])
            y = y.reshape(*patches.shape[:2], -1)
            x = x + y if layer.residual else y
        return x[:, 0]

    def read(self, line: Ink) -> Probabilities:
        logits = self.describe(line) @ self.weights[f"{OUTPUT}.kernel"]
        _softmax(logits, self.weights[f"{OUTPUT}.bias"])
        return logits


@njit(cache=True, nogil=True, fastmath=True)
def _strokes(line: Ink, kernel: Floats, bias: Floats) -> Floats:
    """The first layer, spread out from the inked pixels alone: most of a line is paper."""
    height, length = line.shape
    y = np.zeros((length // 2 + 3, height // 2 + 3, _STROKES), np.float32)
    target, taps = y.reshape(-1), np.empty((6, 2, 3 * _STROKES), np.float32)
    for along in range(6):
        for odd in range(2):
            for k in range(3):
                tap = kernel[along, 4 + odd - 2 * k, 0]
                taps[along, odd, k * _STROKES : (k + 1) * _STROKES] = tap
    for column in range(length):
        for row in range(height):
            if line[row, column]:
                ink = np.float32(line[row, column] / 255)
                for k in range(3):
                    at = np.uint64(((column // 2 + k) * y.shape[1] + row // 2) * _STROKES)
                    offset, parity = np.uint64(4 + column % 2 - 2 * k), np.uint64(row % 2)
                    for i in range(np.uint64(3 * _STROKES)):
                        target[at + i] += ink * taps[offset, parity, i]
    inside = np.empty((length // 2, height // 2, _STROKES), np.float32)
    for column in range(length // 2):
        for row in range(height // 2):
            for i in range(_STROKES):
                inside[column, row, i] = max(y[column + 1, row + 1, i] + bias[i], np.float32(0))
    return inside


@njit(cache=True, nogil=True)
def _patches(
    x: Floats,
    kernel: tuple[int, int],
    stride: tuple[int, int],
    padding: tuple[int, int],
    dilation: int,
) -> Floats:
    """Each window of `x` as one row, so that a convolution is a single matrix product."""
    length, height, channels = x.shape
    columns = (length + 2 * padding[0] - dilation * (kernel[0] - 1) - 1) // stride[0] + 1
    rows = (height + 2 * padding[1] - kernel[1]) // stride[1] + 1
    run = kernel[1] * channels
    patches = np.zeros((columns, rows, kernel[0] * run), np.float32)
    source, target = x.reshape(-1), patches.reshape(-1)
    for column in range(columns):
        for k in range(kernel[0]):
            at = column * stride[0] + k * dilation - padding[0]
            if 0 <= at < length:
                for row in range(rows):
                    top = row * stride[1] - padding[1]
                    first, last = max(top, 0), min(top + kernel[1], height)
                    # Unsigned indices spare the wrap-around check, so that the copy vectorises.
                    read = np.uint64((at * height + first) * channels)
                    start = ((column * rows + row) * kernel[0] + k) * run
                    write = np.uint64(start + (first - top) * channels)
                    for i in range(np.uint64((last - first) * channels)):
                        target[write + i] = source[read + i]
    return patches


@njit(cache=True, nogil=True, fastmath=True)
def _activate(y: Floats, bias: Floats) -> None:
    for row in range(y.shape[0]):
        for channel in range(y.shape[1]):
            y[row, channel] = max(y[row, channel] + bias[channel], np.float32(0))


@njit(cache=True, nogil=True, fastmath=True)
def _softmax(logits: Floats, bias: Floats) -> None:
    """In place. Nearly all graphemes are hopeless at any step, and get zero without an `exp`."""
    for step in logits:
        most, total = np.float32(-1e30), np.float32(0)
        for i in range(len(step)):
            step[i] += bias[i]
            most = max(most, step[i])
        for i in range(len(step)):
            if step[i] > most - _HOPELESS:
                step[i] = np.exp(step[i] - most)
                total += step[i]
            else:
                step[i] = 0
        step *= 1 / total

"""The small convolutional network that reads a line, run in NumPy."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from greekglyph.imaging.frame import HEIGHT, Ink
from greekglyph.kernels import compiled
from greekglyph.reading import winograd
from greekglyph.reading.ctc import Probabilities
from greekglyph.reading.winograd import Floats


class Layer(NamedTuple):
    """A convolution with ReLU. Pairs are (along the line, down the frame)."""

    name: str
    kernel: tuple[int, int]
    stride: tuple[int, int]
    padding: tuple[int, int]
    channels: int
    dilation: int = 1
    residual: bool = False

    @property
    def suits_winograd(self) -> bool:
        return (self.kernel[0], self.stride[0], self.padding[0]) == (3, 1, self.dilation)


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

    def read(self, line: Ink) -> Probabilities:
        first, *others = LAYERS
        bias = np.tile(self.weights[f"{first.name}.bias"], HEIGHT // 2)
        x = _strokes(np.ascontiguousarray(line), self._kernels[first.name], bias)
        for layer in others:
            x = self._convolve(x, layer)
        logits = x[:, 0] @ self.weights[f"{OUTPUT}.kernel"]
        _softmax(logits, self.weights[f"{OUTPUT}.bias"])
        return logits

    def _convolve(self, x: Floats, layer: Layer) -> Floats:
        kernel, bias = self._kernels[layer.name], self.weights[f"{layer.name}.bias"]
        if layer.suits_winograd:
            down = layer.kernel[1], layer.stride[1], layer.padding[1]
            y = winograd.convolve(x, kernel, down, layer.dilation)
        else:
            patches = _patches(x, layer.kernel, layer.stride, layer.padding)
            y = (patches.reshape(-1, len(kernel)) @ kernel).reshape(*patches.shape[:2], -1)
        _activate(y.reshape(-1, layer.channels), bias)
        return np.add(x, y, out=y) if layer.residual else y

    @cached_property
    def _kernels(self) -> dict[str, Floats]:
        return {
            layer.name: _laid_out(layer, self.weights[f"{layer.name}.kernel"]) for layer in LAYERS
        }


def _laid_out(layer: Layer, kernel: Floats) -> Floats:
    """A kernel in the form in which its layer uses it."""
    if layer is LAYERS[0]:
        squares = kernel.reshape(3, 2, 3, 2, -1)[::-1, :, ::-1].transpose(0, 1, 3, 2, 4)
        return squares.reshape(3, 4, -1) / np.float32(255)
    if layer.suits_winograd:
        return winograd.transformed(kernel)
    return kernel.reshape(-1, layer.channels)


@compiled(fastmath=True)
def _strokes(line: Ink, taps: Floats, bias: Floats) -> Floats:
    """The first layer, spread out from each inked square of four pixels: most of a line is paper.

    Such a square reaches three rows in each of three columns of the result. `taps` has a run of
    those rows for each of the columns and each of the pixels.
    """
    rows, columns, run = line.shape[0] // 2, line.shape[1] // 2, 3 * _STROKES
    y = np.zeros((columns + 2, (rows + 2) * _STROKES), np.float32)
    for column in range(columns):
        for row in range(rows):
            a, b = line[2 * row, 2 * column], line[2 * row + 1, 2 * column]
            c, d = line[2 * row, 2 * column + 1], line[2 * row + 1, 2 * column + 1]
            if a | b | c | d:
                for k in range(np.uint64(3)):
                    to, at = np.uint64(column) + k, np.uint64(row * _STROKES)
                    for i in range(np.uint64(run)):
                        left = np.float32(a) * taps[k, 0, i] + np.float32(b) * taps[k, 1, i]
                        right = np.float32(c) * taps[k, 2, i] + np.float32(d) * taps[k, 3, i]
                        y[to, at + i] += left + right
    inside = np.empty((columns, len(bias)), np.float32)
    for column in range(columns):
        for i in range(len(bias)):
            inside[column, i] = max(y[column + 1, _STROKES + i] + bias[i], np.float32(0))
    return inside.reshape(columns, rows, _STROKES)


@compiled()
def _patches(
    x: Floats,
    kernel: tuple[int, int],
    stride: tuple[int, int],
    padding: tuple[int, int],
) -> Floats:
    """Each window of `x` as one row, so that a convolution is a single matrix product."""
    length, height, channels = x.shape
    columns = (length + 2 * padding[0] - kernel[0]) // stride[0] + 1
    rows = (height + 2 * padding[1] - kernel[1]) // stride[1] + 1
    run = kernel[1] * channels
    patches = np.zeros((columns, rows, kernel[0] * run), np.float32)
    source, target = x.reshape(-1), patches.reshape(-1)
    for column in range(columns):
        for k in range(kernel[0]):
            at = column * stride[0] + k - padding[0]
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


@compiled(fastmath=True)
def _activate(y: Floats, bias: Floats) -> None:
    for row in range(y.shape[0]):
        for channel in range(y.shape[1]):
            y[row, channel] = max(y[row, channel] + bias[channel], np.float32(0))


@compiled(fastmath=True, error_model="numpy")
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
        for i in range(len(step)):
            step[i] /= total

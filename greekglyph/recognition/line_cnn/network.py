"""The small convolutional network that reads a line: a line image in, CTC posteriors out.

This is the one forward pass used for reading. `training.fitting` states the same layers in
TensorFlow to get their gradients.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.frame import HEIGHT, Ink
from greekglyph.recognition.ctc import Probabilities
from greekglyph.recognition.line_cnn import winograd
from greekglyph.recognition.line_cnn.winograd import Floats
from greekglyph.system.kernels import compiled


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
"""Nats below a step's best logit. Such a probability, 1e-10, is lost in single precision anyway."""

# Once it has freed one large block, glibc keeps smaller ones for reuse instead of mapping fresh
# pages for each. That halves the time of reading a line.
np.empty(30 << 20, np.uint8)


def weight_shapes(graphemes: int) -> dict[str, tuple[int, ...]]:
    """The name and shape of each array of weights, for an alphabet of that size."""
    shapes: dict[str, tuple[int, ...]] = {}
    channels = 1
    for layer in LAYERS:
        shapes[f"{layer.name}.kernel"] = (*layer.kernel, channels, layer.channels)
        shapes[f"{layer.name}.bias"] = (layer.channels,)
        channels = layer.channels
    return shapes | {f"{OUTPUT}.kernel": (channels, graphemes), f"{OUTPUT}.bias": (graphemes,)}


@dataclass(frozen=True)
class Network:
    """Each of the `layers` is run in the way that is quickest for its shape.

    A layer either has three taps along the line, or takes whole columns that do not overlap. The
    first two of `LAYERS` have kernels of their own, which skip blank paper.
    """

    weights: Mapping[str, Floats]
    layers: tuple[Layer, ...] = LAYERS

    def read(self, line: Ink) -> Probabilities:
        """For each step along a line image, the probability of each grapheme."""
        if self.layers[:2] == LAYERS[:2]:
            strokes, parts, *others = self.layers
            bias = np.tile(self._bias(strokes), HEIGHT // 2)
            x, inked = _strokes(np.ascontiguousarray(line), self._kernels[strokes], bias)
            windows, places = _windows(x, inked)
            x = self._activated(windows @ self._kernels[parts], parts).take(places, axis=0)
        else:
            x, others = line.T[:, :, None].astype(np.float32) / 255, list(self.layers)
        for layer in others:
            x = self._convolved(x, layer)
        logits = x[:, 0] @ self.weights[f"{OUTPUT}.kernel"]
        _softmax(logits, self.weights[f"{OUTPUT}.bias"])
        return logits

    def _convolved(self, x: Floats, layer: Layer) -> Floats:
        if layer.kernel[0] == layer.stride[0]:
            y = (x.reshape(len(x) // layer.stride[0], -1) @ self._kernels[layer])[:, None]
        else:
            down = layer.kernel[1], layer.stride[1], layer.padding[1]
            y = winograd.convolve(x, self._kernels[layer], down, layer.dilation)
        y = self._activated(y, layer)
        return np.add(x, y, out=y) if layer.residual else y

    def _activated(self, y: Floats, layer: Layer) -> Floats:
        _activate(y.reshape(-1, layer.channels), self._bias(layer))
        return y

    def _bias(self, layer: Layer) -> Floats:
        return self.weights[f"{layer.name}.bias"]

    @cached_property
    def _kernels(self) -> dict[Layer, Floats]:
        return {each: _laid_out(each, self.weights[f"{each.name}.kernel"]) for each in self.layers}


def _laid_out(layer: Layer, kernel: Floats) -> Floats:
    """A kernel in the form in which its layer uses it."""
    if layer == LAYERS[0]:
        squares = kernel.reshape(3, 2, 3, 2, -1)[::-1, :, ::-1].transpose(0, 1, 3, 2, 4)
        return squares.reshape(3, 4, -1) / np.float32(255)
    if (layer.kernel[0], layer.stride[0]) == (3, 1):
        return winograd.transformed(kernel)
    return kernel.reshape(-1, layer.channels)


@compiled(fastmath=True)
def _strokes(line: Ink, taps: Floats, bias: Floats) -> tuple[Floats, Ink]:
    """The first layer, spread out from each inked square of four pixels: most of a line is paper.

    Such a square reaches three rows in each of three columns of the result. `taps` has a run of
    those rows for each of the columns and each of the pixels. Also gives the places that ink
    reached, with a rim of one.
    """
    rows, columns, run = line.shape[0] // 2, line.shape[1] // 2, 3 * _STROKES
    y = np.zeros((columns + 2, (rows + 2) * _STROKES), np.float32)
    inked = np.zeros((columns + 2, rows + 2), np.uint8)
    for column in range(columns):
        for row in range(rows):
            a, b = line[2 * row, 2 * column], line[2 * row + 1, 2 * column]
            c, d = line[2 * row, 2 * column + 1], line[2 * row + 1, 2 * column + 1]
            if a | b | c | d:
                for k in range(np.uint64(3)):
                    to, at = np.uint64(column) + k, np.uint64(row * _STROKES)
                    inked[to, row] = inked[to, row + 1] = inked[to, row + 2] = 1
                    for i in range(np.uint64(run)):
                        left = np.float32(a) * taps[k, 0, i] + np.float32(b) * taps[k, 1, i]
                        right = np.float32(c) * taps[k, 2, i] + np.float32(d) * taps[k, 3, i]
                        y[to, at + i] += left + right
    inside = np.empty((columns, len(bias)), np.float32)
    for column in range(columns):
        for i in range(len(bias)):
            inside[column, i] = max(y[column + 1, _STROKES + i] + bias[i], np.float32(0))
    return inside.reshape(columns, rows, _STROKES), inked


@compiled()
def _windows(x: Floats, inked: Ink) -> tuple[Floats, NDArray[np.intp]]:
    """The second layer's windows as rows of a matrix, and which row belongs to each place.

    A third of them show only paper, and in each row of the frame those share one.
    """
    columns, rows, run = len(x) // 2, x.shape[1] // 2, 3 * _STROKES
    windows = np.empty((columns * rows, 3 * run), np.float32)
    places, paper = np.empty((columns, rows), np.intp), np.full(rows, -1)
    source, count = x.reshape(len(x), -1), 0
    for column in range(columns):
        for row in range(rows):
            is_paper = column > 0
            for k in range(9):
                is_paper &= not inked[2 * column + k // 3, 2 * row + k % 3]
            if is_paper and paper[row] >= 0:
                places[column, row] = paper[row]
                continue
            if not (column and row):
                windows[count] = 0
            # Unsigned indices spare the wrap-around check, so that the copy vectorises.
            skip = 0 if row else _STROKES
            for k in range(0 if column else 1, 3):
                read, write = np.uint64((2 * row - 1) * _STROKES + skip), np.uint64(k * run + skip)
                for i in range(np.uint64(run - skip)):
                    windows[count, write + i] = source[2 * column + k - 1, read + i]
            places[column, row], paper[row] = count, count if is_paper else paper[row]
            count += 1
    return windows[:count], places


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

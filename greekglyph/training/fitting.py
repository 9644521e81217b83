"""Gradient descent on the line network, in TensorFlow."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.special import expit

from greekglyph.document.page import STYLE_NAMES
from greekglyph.imaging.frame import HEIGHT
from greekglyph.recognition.line_cnn.graph import Floats
from greekglyph.recognition.line_cnn.layers import OUTPUT, STYLES, Layer, Layers, weight_shapes
from greekglyph.recognition.line_cnn.network import Network
from greekglyph.system.tensorflow import tensorflow
from greekglyph.text.alphabet import Alphabet
from greekglyph.training.batches import Batch
from greekglyph.training.ctc_loss import subtract_targets

tf = tensorflow()

MOMENTUM, SQUARE_MEMORY, WEIGHT_DECAY = 0.9, 0.99, 0.02
"""The usual values for Adam and Muon, with a short memory, since a book gets few steps."""
STYLE_WEIGHT = 0.04
"""What a wrong style at one step costs, beside the CTC loss."""


def random_network(layers: Layers, alphabet: Alphabet, rng: np.random.Generator) -> Network:
    weights = {}
    residual = {f"{layer.name}.kernel" for layer in layers if layer.residual}
    outputs = {OUTPUT: len(alphabet), STYLES: len(STYLE_NAMES)}
    for name, shape in weight_shapes(layers, outputs).items():
        # Residual layers start small, so that a deep network starts out like a shallow one.
        variance = (0.2 if name in residual else 1.5) / np.prod(shape[:-1])
        weights[name] = rng.normal(0, np.sqrt(variance) * (len(shape) == 4), shape)
    return Network({name: each.astype(np.float32) for name, each in weights.items()}, layers)


class Fitter:
    """Hidden kernels take orthogonalised momentum steps (Muon), which need far fewer lines than
    Adam's; the other weights take Adam's. The output layer is learned per letter and per mark.

    `precision` is that of the products. The weights themselves are always in float32. `dropout` is
    the share of the values that each layer along the line is not shown.
    """

    def __init__(
        self, start: Network, alphabet: Alphabet, precision: str = "float32", dropout: float = 0
    ) -> None:
        self._network, self._precision, self._dropout = start, precision, dropout
        self._factors = tf.constant(alphabet.factors().T)
        kernel, bias = start.weights[f"{OUTPUT}.kernel"], start.weights[f"{OUTPUT}.bias"]
        new = len(alphabet) - len(bias)
        self._start = tf.constant(np.pad(kernel, ((0, 0), (0, new))))
        weights = dict(start.weights)
        weights[f"{OUTPUT}.kernel"] = np.zeros((len(kernel), self._factors.shape[0]), np.float32)
        weights[f"{OUTPUT}.bias"] = np.pad(bias, (0, new), "minimum")
        self._weights = {name: tf.Variable(value) for name, value in weights.items()}
        self._mean = {name: tf.Variable(0 * value) for name, value in weights.items()}
        self._square = {name: tf.Variable(0 * value) for name, value in weights.items()}
        self._steps = tf.Variable(0.0)
        self._loss = 0.0
        self._descend = tf.function(self._update, autograph=False)

    def network(self) -> Network:
        """Rounded to half precision, as a model file holds it, so that saving changes nothing."""
        weights = self._weights | {f"{OUTPUT}.kernel": self._output_kernel()}
        rounded = {k: v.numpy().astype(np.float16).astype(np.float32) for k, v in weights.items()}
        return replace(self._network, weights=rounded)

    def step(self, batch: Batch, rate: float) -> float:
        """Learn from a batch, and return its loss per grapheme."""
        self._batch = batch
        self._descend(*map(tf.constant, (batch.image.T, batch.owners, np.float32(rate))))
        return self._loss

    def logits(self, columns: Any, owners: Any) -> list[Any]:
        """Those of the graphemes and, if the network tells them, of the styles."""
        weights = {k: tf.cast(v, self._precision) for k, v in self._weights.items()}
        x = tf.cast(columns, self._precision)[None, :, :, None] / 255
        in_line = tf.cast(owners > 0, self._precision)
        for number, layer in enumerate(self._network.layers):
            y = _convolved(self._thinned(x, number), layer, weights[f"{layer.name}.kernel"], owners)
            y = tf.nn.relu(tf.nn.bias_add(y, weights[f"{layer.name}.bias"]))
            x = tf.reshape(x, y.shape) + y if layer.residual else y
            # Beyond its ends a line is padded with zeros, as it is in reading.
            if len(x.shape) == 2:
                x *= in_line[:, None]
            else:
                x *= tf.repeat(in_line, x.shape[1] // owners.shape[0])[:, None, None]
        x = self._thinned(tf.reshape(x, (owners.shape[0], -1)), -1)
        kernels = {OUTPUT: tf.cast(self._output_kernel(), self._precision)}
        if self._network.tells_styles:
            kernels[STYLES] = weights[f"{STYLES}.kernel"]
        return [tf.cast(x @ k, tf.float32) + self._weights[f"{n}.bias"] for n, k in kernels.items()]

    def _thinned(self, x: Any, layer: int) -> Any:
        """Random numbers are slow to draw, so each mask is a random stretch of one long one."""
        if not self._dropout or len(x.shape) != 2:
            return x
        size, seed = x.shape.num_elements(), [tf.cast(self._steps, tf.int32), layer]
        kept = np.random.default_rng(0).random(2 * size, np.float32) > self._dropout
        masks = tf.cast(kept / np.float32(1 - self._dropout), self._precision)
        start = tf.random.stateless_uniform([1], seed, 0, size, tf.int32)
        return x * tf.reshape(tf.slice(masks, start, [size]), x.shape)

    def _output_kernel(self) -> Any:
        return self._start + self._weights[f"{OUTPUT}.kernel"] @ self._factors

    def _grapheme_gradient(self, steps: Floats) -> Floats:
        gradient = np.zeros_like(steps)
        loss = 0.0
        for rows, sample in self._batch.lines:
            gradient[rows] = steps[rows]
            loss += subtract_targets(gradient[rows], sample.labels)
        self._loss = loss / max(1, sum(len(sample.labels) for _, sample in self._batch.lines))
        return gradient

    def _style_gradient(self, logits: Floats) -> Floats:
        gradient = np.zeros_like(logits)
        for rows, sample in self._batch.lines:
            if sample.styles is not None:
                gradient[rows] = STYLE_WEIGHT * np.nan_to_num(expit(logits[rows]) - sample.styles)
        return gradient

    def _update(self, columns: Any, owners: Any, rate: Any) -> None:
        with tf.GradientTape() as tape:
            logits = self.logits(columns, owners)
        given = [tf.maximum(tf.nn.softmax(logits[0]), 1e-15), *logits[1:]]
        errors = [
            tf.reshape(tf.numpy_function(gradient_of, [each], tf.float32), each.shape)
            for gradient_of, each in zip(
                (self._grapheme_gradient, self._style_gradient), given, strict=False
            )
        ]
        self._apply(tape.gradient(logits, self._weights, output_gradients=errors), rate)

    def _apply(self, gradients: Mapping[str, Any], rate: Any) -> None:
        scale = tf.math.rsqrt(tf.add_n([tf.nn.l2_loss(g) for g in gradients.values()]) + 1e-6)
        count = self._steps.assign_add(1.0)
        for name, weight in self._weights.items():
            gradient = gradients[name] * scale
            fresh = (1 - MOMENTUM) * gradient
            mean = self._mean[name].assign(MOMENTUM * self._mean[name] + fresh)
            if len(weight.shape) == 4:
                ahead = tf.cast(MOMENTUM * mean + fresh, self._precision)
                change = tf.cast(_orthogonalised(ahead), tf.float32) + WEIGHT_DECAY * weight
            else:
                square = SQUARE_MEMORY * self._square[name] + (1 - SQUARE_MEMORY) * gradient**2
                spread = (
                    tf.sqrt(self._square[name].assign(square) / (1 - SQUARE_MEMORY**count)) + 1e-6
                )
                change = mean / (1 - MOMENTUM**count) / spread
            weight.assign_sub(rate * change)


def _convolved(x: Any, layer: Layer, kernel: Any, owners: Any) -> Any:
    """Once the frame is one row high, `x` is a matrix with a row for each step. A plain product
    is then much quicker on a CPU than a dilated convolution."""
    matrix, (along, down) = tf.reshape(kernel, (-1, layer.channels)), layer.padding
    steps = owners.shape[0]
    if layer.pooled:
        rows = tf.cast(tf.reshape(x, (steps, -1)), tf.float32)
        means = tf.math.unsorted_segment_mean(rows, owners, tf.reduce_max(owners) + 1)
        told = tf.gather(tf.cast(tf.cast(means, x.dtype) @ matrix, tf.float32), owners)
        return tf.cast(told, x.dtype)
    is_flat = len(x.shape) == 2 or (x.shape[1:3] == (steps, layer.kernel[1]) and not down)
    if is_flat and layer.stride[0] == 1:
        padded = tf.pad(tf.reshape(x, (steps, -1)), [[along, along], [0, 0]])
        starts = range(0, layer.kernel[0] * layer.dilation, layer.dilation)
        return tf.concat([tf.slice(padded, (at, 0), (steps, -1)) for at in starts], 1) @ matrix
    if x.shape[2:] == (HEIGHT, 1) and layer.takes_squares:
        layer = layer.on_squares()
        squares = tf.reshape(kernel, (layer.kernel[0], 2, layer.kernel[1], 2, -1))
        kernel = tf.reshape(tf.transpose(squares, (0, 2, 1, 3, 4)), (*layer.kernel, 4, -1))
        x, (along, down) = tf.nn.space_to_depth(x, 2), layer.padding
    # With the padding left to the convolution, oneDNN's gradient is ninety times slower.
    padded = tf.pad(x, [[0, 0], [along, along], [down, down], [0, 0]])
    return tf.nn.conv2d(padded, kernel, list(layer.stride), "VALID", dilations=[layer.dilation, 1])


def _orthogonalised(change: Any) -> Any:
    """All singular values brought near one by Newton-Schulz steps, at the size of an Adam step."""
    x = tf.reshape(change, (-1, change.shape[-1]))
    x /= tf.cast(tf.norm(tf.cast(x, tf.float32)) + 1e-12, x.dtype)
    for _ in range(4):
        gram = tf.matmul(x, x, transpose_a=True)
        x = 3.4445 * x + x @ (-4.775 * gram + 2.0315 * gram @ gram)
    return tf.reshape(x, change.shape) * (0.2 * float(np.sqrt(x.shape[0])))

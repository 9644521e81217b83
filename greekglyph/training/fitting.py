"""Gradient descent on the line network, in TensorFlow."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.frame import HEIGHT, STEP, Ink
from greekglyph.recognition.ctc import subtract_targets
from greekglyph.recognition.line_cnn.graph import Floats
from greekglyph.recognition.line_cnn.layers import LAYERS, OUTPUT, weight_shapes
from greekglyph.recognition.line_cnn.network import Network
from greekglyph.system.tensorflow import tensorflow
from greekglyph.text.alphabet import Alphabet, Labels

tf = tensorflow()

GUTTER = 12
"""Blank columns between the lines of a batch."""
MOMENTUM, SQUARE_MEMORY, WEIGHT_DECAY = 0.9, 0.99, 0.02
"""The usual values for Adam and Muon, with a short memory, since a book gets few steps."""


class Sample(NamedTuple):
    image: Ink
    labels: Labels


def random_network(alphabet: Alphabet, rng: np.random.Generator) -> Network:
    weights = {}
    for name, shape in weight_shapes(len(alphabet)).items():
        spread = np.sqrt(1.5 / np.prod(shape[:-1])) if len(shape) == 4 else 0
        weights[name] = rng.normal(0, spread, shape).astype(np.float32)
    return Network(weights)


class Fitter:
    """Trains on batches of lines laid end to end, so that every batch has one shape.

    Hidden kernels take orthogonalised momentum steps (Muon), which need far fewer lines than
    Adam's; the other weights take Adam's. The output layer is learned per letter and per mark.
    """

    def __init__(self, start: Network, alphabet: Alphabet, width: int) -> None:
        self.width = width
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
        self._batch: list[tuple[int, Sample]] = []
        self._waiting: list[Sample] = []
        self._loss = 0.0
        self._descend = tf.function(self._update, autograph=False)

    def network(self) -> Network:
        weights = {name: value.numpy() for name, value in self._weights.items()}
        return Network(weights | {f"{OUTPUT}.kernel": self._output_kernel().numpy()})

    def step(self, samples: Iterator[Sample], rate: float) -> float:
        """Learn from as many samples as fill a batch; return their loss per grapheme."""
        self._descend(tf.constant(self._pack(samples)), tf.constant(rate, tf.float32))
        return self._loss

    def _pack(self, samples: Iterator[Sample]) -> Floats:
        batch = np.zeros((HEIGHT, self.width), np.uint8)
        self._batch, at = [], 0
        earlier, self._waiting = self._waiting, []
        while len(self._waiting) < 4:
            sample = earlier.pop(0) if earlier else next(samples)
            width = sample.image.shape[1]
            if at + width <= self.width:
                batch[:, at : at + width] = sample.image
                self._batch.append((at, sample))
                at += -(-(width + GUTTER) // STEP) * STEP
            elif width <= self.width:
                self._waiting.append(sample)
        return batch.T[None, :, :, None] * np.float32(1 / 255)

    def _output_kernel(self) -> Any:
        return self._start + self._weights[f"{OUTPUT}.kernel"] @ self._factors

    def _logits(self, x: Any) -> Any:
        for layer in LAYERS:
            kernel = self._weights[f"{layer.name}.kernel"]
            along, down = layer.padding
            if layer.residual:
                # A plain matrix product is much faster on a CPU than a dilated convolution.
                padded = tf.pad(x, [[along, along], [0, 0]])
                taps = [padded[k * along : k * along + x.shape[0]] for k in range(3)]
                y = tf.concat(taps, 1) @ tf.reshape(kernel, (-1, layer.channels))
            elif layer.kernel[1] == x.shape[2]:
                y = tf.reshape(x, (x.shape[1], -1)) @ tf.reshape(kernel, (-1, layer.channels))
            else:
                padding = [[0, 0], [along, along], [down, down], [0, 0]]
                y = tf.nn.conv2d(x, kernel, list(layer.stride), padding)
            y = tf.nn.relu(tf.nn.bias_add(y, self._weights[f"{layer.name}.bias"]))
            x = x + y if layer.residual else y
        return x @ self._output_kernel() + self._weights[f"{OUTPUT}.bias"]

    def _logit_gradient(self, steps: NDArray[np.float32]) -> Floats:
        gradient = np.zeros_like(steps)
        loss = 0.0
        for at, (image, labels) in self._batch:
            rows = slice(at // STEP, (at + image.shape[1]) // STEP)
            gradient[rows] = steps[rows]
            loss += subtract_targets(gradient[rows], labels)
        self._loss = loss / max(1, sum(len(sample.labels) for _, sample in self._batch))
        return gradient

    def _update(self, batch: Any, rate: Any) -> None:
        with tf.GradientTape() as tape:
            logits = self._logits(batch)
        steps = tf.maximum(tf.nn.softmax(logits), 1e-15)
        error = tf.reshape(
            tf.numpy_function(self._logit_gradient, [steps], tf.float32), steps.shape
        )
        gradients = tape.gradient(logits, self._weights, output_gradients=error)
        scale = tf.math.rsqrt(tf.add_n([tf.nn.l2_loss(g) for g in gradients.values()]) + 1e-6)
        count = self._steps.assign_add(1.0)
        for name, weight in self._weights.items():
            gradient = gradients[name] * scale
            fresh = (1 - MOMENTUM) * gradient
            mean = self._mean[name].assign(MOMENTUM * self._mean[name] + fresh)
            if len(weight.shape) == 4:
                change = _orthogonalised(MOMENTUM * mean + fresh) + WEIGHT_DECAY * weight
            else:
                square = SQUARE_MEMORY * self._square[name] + (1 - SQUARE_MEMORY) * gradient**2
                spread = (
                    tf.sqrt(self._square[name].assign(square) / (1 - SQUARE_MEMORY**count)) + 1e-6
                )
                change = mean / (1 - MOMENTUM**count) / spread
            weight.assign_sub(rate * change)


def _orthogonalised(change: Any) -> Any:
    """All singular values brought near one by Newton-Schulz steps, at the size of an Adam step."""
    x = tf.reshape(change, (-1, change.shape[-1]))
    x /= tf.norm(x) + 1e-12
    for _ in range(4):
        gram = tf.matmul(x, x, transpose_a=True)
        x = 3.4445 * x + x @ (-4.775 * gram + 2.0315 * gram @ gram)
    return tf.reshape(x, change.shape) * (0.2 * np.sqrt(x.shape[0]))

"""Building a glyph network with Keras, and training it."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from greekglyph.classifiers.layers import Convolution, Dense, Dropout, Layer, Pooling
from greekglyph.classifiers.recipe import Recipe
from greekglyph.system.tensorflow import tensorflow

tf = tensorflow()
keras = tf.keras

WARM_UP = 0.1
"""The share of the steps over which an annealed learning rate rises."""
PLATEAU_EPOCHS = 2
LEAST_INTEREST = 0.05
"""How often a glyph that is read with certainty is drawn, against one that is misread."""
FEW_STEPS = 6
"""Up to this many steps are done sooner than a graph is traced."""


class Trainer:
    def __init__(
        self,
        layers: Sequence[Layer],
        shape: tuple[int, ...],
        recipe: Recipe,
        rng: np.random.Generator,
    ) -> None:
        self.recipe, self.rng = recipe, rng
        self.model = keras.Sequential([keras.Input(shape), *_keras_layers(layers, rng)])
        kind = keras.optimizers.SGD if recipe.optimizer == "sgd" else keras.optimizers.Adam
        self.optimizer = kind(weight_decay=recipe.weight_decay)
        self.optimizer.build(self.model.trainable_variables)
        self._inputs = tf.TensorSpec((None, *shape)), tf.TensorSpec((None,), tf.int64)

    def train(
        self,
        inputs: NDArray,
        numbers: NDArray,
        split: tuple[NDArray, NDArray],
        epochs: int,
        batch_size: int,
        rate: float,
    ) -> tuple[list[NDArray], NDArray]:
        """The weights of the best epoch, or else of the last; and the history.

        `split` has the glyphs to train on, and those that tell the best epoch.
        """
        recipe, (pool, held) = self.recipe, split
        size = min(len(pool), recipe.epoch_size or len(pool))
        batches = math.ceil(size / batch_size)
        step, score = self._step, self._score
        if epochs * batches > FEW_STEPS:
            signature = (*self._inputs, tf.TensorSpec(()))
            step = tf.function(step, input_signature=signature, autograph=False)
            score = tf.function(score, input_signature=self._inputs, autograph=False)
        numbers, interest = numbers.astype(np.int64), np.ones(len(inputs))
        history = np.full((epochs, 4), np.nan)
        best, slowed = None, 0
        for epoch in range(epochs):
            # The smallest of these keys are a draw without replacement, in proportion to interest.
            keys = self.rng.exponential(size=len(pool)) / (interest[pool] + LEAST_INTEREST)
            drawn = self.rng.permutation(pool[np.argsort(keys)[:size]])
            results = []
            for at, batch in enumerate(np.array_split(drawn, batches), epoch * batches):
                x = recipe.jitter(inputs[batch], self.rng) if recipe.jitter else inputs[batch]
                now = rate * (_annealed((at + 0.5) / (epochs * batches)) if recipe.annealed else 1)
                results.append(step(x, numbers[batch], np.float32(now)).numpy())
                interest[batch] = -np.expm1(-results[-1][:, 0])
            history[epoch, :2] = np.concatenate(results).mean(axis=0)
            if not len(held):
                continue
            parts = np.array_split(held, math.ceil(len(held) / 128))
            scores = [score(inputs[part], numbers[part]).numpy() for part in parts]
            history[epoch, 2:] = np.concatenate(scores).mean(axis=0)
            losses, accuracies = history[: epoch + 1, 2:].T
            if accuracies.argmax() == epoch:
                best = self._weights()
            elif recipe.patience and epoch - accuracies.argmax() >= recipe.patience:
                break
            if epoch - max(int(losses.argmin()), slowed) >= PLATEAU_EPOCHS:
                rate, slowed = rate * recipe.plateau, epoch
        return best or self._weights(), history[: epoch + 1]

    def _step(self, x: Any, y: Any, rate: Any) -> Any:
        variables = self.model.trainable_variables
        with tf.GradientTape() as tape:
            logits = self.model(x, training=True)
            scores, smoothing = _scores(logits, y), self.recipe.smoothing
            loss = (1 - smoothing) * tf.reduce_mean(scores[:, 0])
            if smoothing:
                loss -= smoothing * tf.reduce_mean(tf.nn.log_softmax(logits))
            if self.recipe.l2:
                kernels = [tf.nn.l2_loss(each) for each in variables if len(each.shape) > 1]
                loss += 2 * self.recipe.l2 * tf.add_n(kernels)
        self.optimizer.learning_rate = rate
        self.optimizer.apply(tape.gradient(loss, variables), variables)
        return scores

    def _score(self, x: Any, y: Any) -> Any:
        return _scores(self.model(x, training=False), y)

    def _weights(self) -> list[NDArray]:
        """Kernels and biases, with each batch normalisation folded into the layer before it."""
        weights: list[NDArray] = []
        for layer in self.model.layers:
            if isinstance(layer, keras.layers.BatchNormalization):
                gain, offset, mean, variance = layer.get_weights()
                gain = gain / np.sqrt(variance + layer.epsilon)
                weights[-1:] = weights[-1] * gain, offset - mean * gain
            else:
                weights += layer.get_weights()
        return weights


def _scores(logits: Any, y: Any) -> Any:
    """Each glyph's loss, and whether it was read right."""
    right = tf.cast(tf.argmax(logits, axis=1) == y, tf.float32)
    return tf.stack([tf.nn.sparse_softmax_cross_entropy_with_logits(y, logits), right], axis=1)


def _annealed(done: float) -> float:
    return min(done / WARM_UP, (1 - done) / (1 - WARM_UP))


def _keras_layers(layers: Sequence[Layer], rng: np.random.Generator) -> list[Any]:
    built = []
    for at, layer in enumerate(layers, 1):
        seed = int(rng.integers(2**31 - 1))
        if isinstance(layer, Pooling):
            built.append(keras.layers.MaxPooling2D())
        elif isinstance(layer, Dropout):
            built.append(keras.layers.Dropout(layer.rate, seed=seed))
        else:
            built += _weighted(layer, seed)
            if layer.normalised:
                built.append(keras.layers.BatchNormalization(momentum=0.9))
            if at < len(layers):
                built.append(keras.layers.ReLU())
    return built


def _weighted(layer: Dense | Convolution, seed: int) -> list[Any]:
    start = keras.initializers.GlorotUniform(seed)
    options = {"use_bias": not layer.normalised, "kernel_initializer": start}
    if isinstance(layer, Dense):
        return [keras.layers.Flatten(), keras.layers.Dense(layer.width, **options)]
    if layer.padded and layer.stride == 1:
        return [keras.layers.Conv2D(layer.width, layer.kernel, padding="same", **options)]
    # With a stride, Keras's own padding is lopsided.
    padding = [keras.layers.ZeroPadding2D(layer.kernel // 2)] if layer.padded else []
    return [*padding, keras.layers.Conv2D(layer.width, layer.kernel, layer.stride, **options)]

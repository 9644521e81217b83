"""An extractor and a classifier for greekglyph. Neither needs to import it."""

from collections.abc import Sequence
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray
from PIL import Image
from scipy.special import softmax
from sklearn.base import BaseEstimator, ClassifierMixin, TransformerMixin
from sklearn.covariance import shrunk_covariance


class Gradients(TransformerMixin, BaseEstimator):
    """How much of the outline faces each of four ways, in `cells` by `cells` parts of the glyph."""

    def __init__(self, cells: int = 5) -> None:
        self.cells = cells

    def fit(self, glyphs: Sequence[NDArray], labels: Any = None) -> Self:
        return self

    def transform(self, glyphs: Sequence[NDArray]) -> NDArray:
        """Each glyph is a two-dimensional uint8 array of any size, with paper 0 and ink 255."""
        size = (4 * self.cells,) * 2
        squares = np.array([Image.fromarray(glyph).resize(size) for glyph in glyphs]) / 255
        down, across = np.gradient(squares, axis=(1, 2))
        facing = np.stack([down, -down, across, -across], axis=1).clip(0)
        sums = facing.reshape(len(glyphs), 4, self.cells, 4, self.cells, 4).sum(axis=(3, 5))
        return np.sqrt(sums).reshape(len(glyphs), -1)


class Discriminant(ClassifierMixin, BaseEstimator):
    """The nearest class mean, where distances count for less along the usual ways to vary."""

    paper = "Fisher 1936"

    def __init__(self, shrinkage: float = 0.1) -> None:
        self.shrinkage = shrinkage

    def fit(self, rows: NDArray, labels: NDArray) -> Self:
        self.classes_, numbers = np.unique(labels, return_inverse=True)
        means = np.array([rows[numbers == at].mean(axis=0) for at in range(len(self.classes_))])
        scatter = shrunk_covariance(np.cov((rows - means[numbers]).T), self.shrinkage)
        self.weights_ = np.linalg.solve(scatter, means.T)
        self.biases_ = -np.einsum("ij,ji->i", means, self.weights_) / 2
        return self

    def predict_proba(self, rows: NDArray) -> NDArray:
        return softmax(rows @ self.weights_ + self.biases_, axis=1)

    def predict(self, rows: NDArray) -> NDArray:
        return self.classes_[self.predict_proba(rows).argmax(axis=1)]

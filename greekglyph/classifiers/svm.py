"""A support vector machine with the scaling of Vamvakas, Gatos and Perantonis 2009."""

from itertools import pairwise
from typing import ClassVar

import numpy as np
from numpy.typing import NDArray

from greekglyph.classifiers.classifier import Classifier, Numbers, Rows
from greekglyph.features.method import VAMVAKAS, Between, Limits

SHARPNESS = 4.0
"""Log odds for each margin by which one class's closest contest is better than another's."""


class SupportVectors(Classifier):
    """A radial-basis SVM for each two classes, on features scaled by the paper's equation 3.

    `gamma` multiplies scikit-learn's usual kernel coefficient. A class is as likely as its worst
    contest is good, so one that beats all the others wins, as it would by vote.

    >>> SupportVectors().fit([[0], [1], [8], [9]], list("οοθθ")).predict([[2]]).tolist()
    ['ο']
    """

    paper = VAMVAKAS
    usual_extractor = "subdivisions"
    limits: ClassVar[Limits] = {"C": Between(1e-6), "gamma": Between(1e-6)}
    _batch = 128

    def __init__(self, C: float = 10.0, gamma: float = 1.0) -> None:
        self.C = C
        self.gamma = gamma

    def _learn(self, rows: Rows, numbers: Numbers) -> None:
        from sklearn.svm import SVC

        self.mean_, spread = rows.mean(axis=0), rows.std(axis=0)
        self.spread_ = np.where(spread > 1e-9, spread, 1)
        if len(self.classes_) == 1:
            return
        scaled = self._scaled(rows)
        self.coefficient_ = self.gamma / (float(scaled.var()) * rows.shape[1] or 1)
        machine = SVC(C=self.C, gamma=self.coefficient_).fit(scaled, numbers)
        # For two classes alone, scikit-learn turns the signs so that they favour the second.
        sign = -1 if len(self.classes_) == 2 else 1
        self.vectors_ = machine.support_vectors_.astype(rows.dtype)
        self.norms_ = np.square(self.vectors_).sum(axis=1)
        self.duals_ = np.ascontiguousarray(sign * machine.dual_coef_.T, rows.dtype)
        self.starts_ = np.concatenate(([0], np.cumsum(machine.n_support_)))
        biases = np.zeros((len(self.classes_),) * 2, rows.dtype)
        biases[np.triu_indices(len(biases), 1)] = sign * machine.intercept_
        self.biases_ = biases - biases.T

    def _scaled(self, rows: Rows) -> Rows:
        return (((rows - self.mean_) / (3 * self.spread_) + 1) / 2).clip(0, 1)

    def _weigh(self, rows: Rows) -> NDArray:
        count = len(self.classes_)
        if count == 1:
            return np.ones((len(rows), 1))
        scaled = self._scaled(rows).astype(self.vectors_.dtype)
        kernel = self.vectors_ @ (2 * scaled.T)
        kernel -= self.norms_[:, None]
        kernel -= np.square(scaled).sum(axis=1)
        kernel *= self.coefficient_
        np.exp(kernel, out=kernel)
        # What the vectors of class i say for i against j. A contest adds those of both its classes.
        pulls = np.zeros((count, count, len(rows)), kernel.dtype)
        for i, (start, stop) in enumerate(pairwise(self.starts_)):
            pull = self.duals_[start:stop].T @ kernel[start:stop]
            pulls[i, :i], pulls[i, i + 1 :] = -pull[:i], pull[i:]
        contests = pulls - pulls.transpose(1, 0, 2)
        contests += self.biases_[:, :, None]
        contests[np.arange(count), np.arange(count)] = np.inf
        worst = contests.min(axis=1).T.astype(np.float64)
        return np.exp(SHARPNESS * (worst - worst.max(axis=1, keepdims=True)))

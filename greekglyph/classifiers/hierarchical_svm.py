"""Hierarchical classification (Vamvakas, Gatos and Perantonis 2009, section 2.2)."""

from itertools import accumulate, pairwise
from typing import ClassVar

import numpy as np
from numpy.typing import NDArray

from greekglyph.classifiers.classifier import Classifier, Numbers, Oversampler, Rows
from greekglyph.classifiers.svm import SupportVectors
from greekglyph.features.method import VAMVAKAS, Between, Limits


class HierarchicalSupportVectors(Classifier):
    """An SVM at the best level of subdivisions, then one at the next for each confused pair.

    It takes several levels side by side, as `Subdivisions(level=4, coarser=3)` gives them. The
    last only ever decides between pairs, and any other row of features counts as a single level.
    The level and the pairs are chosen by cross-validation in `folds` on the training data;
    `accuracies_` has the levels tried and `pairs_` the numbers of the classes merged.
    """

    paper = VAMVAKAS
    needs = "subdivisions"
    usual_extractor = "subdivisions:level=4,coarser=3"
    limits: ClassVar[Limits] = {**SupportVectors.limits, "folds": Between(2)}
    _batch = 128

    def __init__(self, C: float = 10.0, gamma: float = 1.0, folds: int = 10) -> None:
        self.C = C
        self.gamma = gamma
        self.folds = folds

    def _learn(self, rows: Rows, numbers: Numbers) -> None:
        self._learn_oversampled(rows, numbers, lambda *same: same)

    def _learn_oversampled(self, rows: Rows, numbers: Numbers, oversample: Oversampler) -> None:
        levels = _levels(rows.shape[1])
        accuracies: list[float] = []
        for at, level in enumerate(levels[:-1] or levels):
            tried = self._confusions(rows[:, level], numbers, oversample)
            accuracies.append(float(np.trace(tried) / len(rows)))
            if at and accuracies[at] <= accuracies[at - 1]:
                break
            self.best_, confusions = at, tried
        self.accuracies_ = np.array(accuracies)
        self.pairs_ = confused_pairs(confusions)
        merged = np.arange(len(self.classes_))
        merged[self.pairs_[:, 1]] = self.pairs_[:, 0]
        self.groups_ = np.unique(merged, return_inverse=True)[1]
        rows, numbers = oversample(rows, numbers)
        coarse, fine = self._stages(rows)
        self.first_ = self._machine(coarse, self.groups_[numbers])
        members = (np.isin(numbers, pair) for pair in self.pairs_)
        self.seconds_ = [self._machine(fine[own], numbers[own]) for own in members]

    def _weigh(self, rows: Rows) -> NDArray:
        coarse, fine = self._stages(rows)
        weights = self.first_._weigh(coarse)[:, self.groups_]
        for pair, machine in zip(self.pairs_, self.seconds_, strict=True):
            # A pair's winner keeps the pair's whole weight, so the first stage's choice stands.
            weights[:, pair] *= machine._weigh(fine)
        return weights

    def _stages(self, rows: Rows) -> tuple[Rows, Rows]:
        levels = _levels(rows.shape[1])
        return rows[:, levels[self.best_]], rows[:, levels[min(self.best_ + 1, len(levels) - 1)]]

    def _machine(self, rows: Rows, numbers: Numbers) -> SupportVectors:
        return SupportVectors(self.C, self.gamma).fit(rows, numbers)

    def _confusions(self, rows: Rows, numbers: Numbers, oversample: Oversampler) -> Numbers:
        # Dealt out in turn, so that a class with fewer examples than folds is no obstacle.
        folds = np.argsort(np.argsort(numbers, kind="stable")) % self.folds
        counts = np.zeros((len(self.classes_),) * 2, np.intp)
        for held in (folds == fold for fold in np.unique(folds) if len(rows) > 1):
            predicted = self._machine(*oversample(rows[~held], numbers[~held])).predict(rows[held])
            np.add.at(counts, (numbers[held], predicted), 1)
        return counts


def confused_pairs(confusions: Numbers) -> Numbers:
    """Each class recognised less often than the whole set, with the one most mixed up with it.

    No class is in two pairs: those with more mutual errors choose first.
    """
    sizes = confusions.sum(axis=1)
    weak = np.diag(confusions) * sizes.sum() < np.trace(confusions) * sizes
    mutual = confusions + confusions.T
    np.fill_diagonal(mutual, 0)
    pairs: list[list[int]] = []
    for one in sorted(np.flatnonzero(weak), key=lambda one: -mutual[one].max()):
        pair = sorted((int(one), int(mutual[one].argmax())))
        if not np.isin(pair, pairs).any():
            pairs.append(pair)
    return np.array(pairs, np.intp).reshape(-1, 2)


def _levels(features: int) -> list[slice]:
    """Level L has 2 * 4**L features, so their number tells which levels a row holds."""
    widths = [2 * 4**level for level in range(8) if features & 2 * 4**level]
    if sum(widths) != features or any(b != 4 * a for a, b in pairwise(widths)):
        return [slice(None)]
    return [slice(*ends) for ends in pairwise(accumulate(widths, initial=0))]

"""Nearest neighbours (Dona 2019, section 4.1), through matrix products."""

from typing import ClassVar

import numpy as np
from numpy.typing import NDArray

from greekglyph.classifiers.classifier import Classifier, Numbers, Rows
from greekglyph.classifiers.nearness import check_owners, nearness
from greekglyph.features.method import DONA, Between, Limits
from greekglyph.system.jit import compiled

BLOCK = 256
"""Examples multiplied at a time, so that their products are still in the cache when scanned."""
FLOOR = 0.01
"""Of the examples' spread: distances below this are rounding and noise."""
EQUAL = 0.2
"""Of that floor: examples whose distances differ by less are equally near."""


class NearestNeighbours(Classifier):
    """The vote of the `k` nearest examples, by Euclidean distance.

    The classes' distances grade the probabilities and break ties, but never overturn a vote.
    Examples that are equally near all vote.

    >>> NearestNeighbours().fit([[0], [9]], ["ο", "θ"]).predict([[2]]).tolist()
    ['ο']
    """

    paper = DONA
    usual_extractor = "adaptive-zones"
    limits: ClassVar[Limits] = {"k": Between(1, 1000)}

    def __init__(self, k: int = 1) -> None:
        self.k = k

    def _learn(self, rows: Rows, numbers: Numbers) -> None:
        # Products are taken about the mean, or single precision would lose small distances.
        self.mean_ = rows.mean(axis=0, dtype=np.float64).astype(rows.dtype)
        self.examples_, self.owners_ = rows - self.mean_, numbers
        self.norms_ = np.einsum("ij,ij->i", self.examples_, self.examples_)

    def _weigh(self, rows: Rows) -> NDArray:
        count, kind = len(self.examples_), self.examples_.dtype
        check_owners(self.owners_, count, len(self.classes_))
        norms = self.norms_.reshape(count)
        centred = (rows - self.mean_).astype(kind)
        queries = np.ascontiguousarray(-2 * centred.T)
        nearest = np.full((len(self.classes_), len(rows)), np.inf, kind)
        k = min(self.k, count)
        gaps, voters = np.full((len(rows), k), np.inf, kind), np.zeros((len(rows), k), np.intp)
        for at in range(0, count, BLOCK):
            block = slice(at, at + BLOCK)
            products = self.examples_[block] @ queries
            _nearest_by_class(products, norms[block], self.owners_[block], nearest)
            if k > 1:
                _nearest_few(products, norms[block], self.owners_[block], gaps, voters)
        squares = nearest.T + np.einsum("ij,ij->i", centred, centred)[:, None]
        floor = FLOOR * float(np.sqrt(self.norms_.mean())) or 1.0
        weights = nearness(np.sqrt(squares.clip(0)), floor)
        self._break_ties(centred, nearest.T, weights, (EQUAL * floor) ** 2)
        if k > 1:
            np.add.at(weights, (np.arange(len(rows))[:, None], voters), 1.001)
        return weights

    def _break_ties(self, queries: Rows, nearest: Rows, weights: NDArray, slack: float) -> None:
        """Where several classes are nearest, all the examples at that distance have a vote."""
        is_tied = nearest <= nearest.min(axis=1, keepdims=True) + slack
        rows = np.flatnonzero(is_tied.sum(axis=1) > 1)
        distinct, which = np.unique(queries[rows], axis=0, return_inverse=True)
        for number, query in enumerate(distinct):
            gaps = self.norms_.ravel() - 2 * (self.examples_ @ query)
            votes = np.bincount(
                self.owners_[gaps <= gaps.min() + slack], minlength=len(self.classes_)
            )
            for row in rows[which.ravel() == number]:
                tied = is_tied[row]
                if votes[tied].any():
                    weights[row, tied] = weights[row, tied].sum() * votes[tied] / votes[tied].sum()


@compiled()
def _nearest_by_class(products: Rows, norms: Rows, owners: Numbers, nearest: Rows) -> None:
    for example in range(len(products)):
        row, best, norm = products[example], nearest[owners[example]], norms[example]
        for query in range(len(row)):
            gap, least = row[query] + norm, best[query]
            best[query] = gap if gap < least else least


@compiled()
def _nearest_few(products: Rows, norms: Rows, owners: Numbers, gaps: Rows, voters: Numbers) -> None:
    """Each query's row of `gaps` is kept sorted, furthest first."""
    for example, query in np.ndindex(products.shape):
        gap = products[example, query] + norms[example]
        if gap < gaps[query, 0]:
            at = 0
            while at + 1 < gaps.shape[1] and gap < gaps[query, at + 1]:
                gaps[query, at], voters[query, at] = gaps[query, at + 1], voters[query, at + 1]
                at += 1
            gaps[query, at], voters[query, at] = gap, owners[example]

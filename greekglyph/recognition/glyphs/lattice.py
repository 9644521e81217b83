"""The ways through a line's pieces, in which each is part of one glyph or is passed over."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.frame import X_HEIGHT
from greekglyph.recognition.glyphs.pieces import CORE, Indices, Pieces
from greekglyph.system.jit import compiled

Floats = NDArray[np.float64]

WIDTHS = np.array([0, 0.2, 0.35, 0.5, 0.65, 0.8, 1.0, 1.25, 1.6, 2.3]) * X_HEIGHT
"""The knots of the curve that says how likely a glyph's width is."""


@dataclass(frozen=True)
class Lattice:
    """Edges from one boundary between pieces to a later one, with a row of `signs` for each.

    The first edges are the `runs`; then each piece has one that passes over it. An edge's log
    weight is its signs times the weights, as in a conditional random field.
    """

    runs: Indices
    edges: Indices
    signs: Floats

    @classmethod
    def of(cls, pieces: Pieces, runs: Indices, opinions: Floats | None = None) -> "Lattice":
        """From the shapes of the runs, and any further columns of `opinions` on them."""
        left, right = pieces.extents(runs).T
        first = runs[:, 0]
        columns = pieces.line[CORE].sum(axis=0) / 255
        joined, gaps = pieces.joined[first], np.where(first > 0, pieces.gaps[first], X_HEIGHT)
        shapes = [np.interp(right - left, WIDTHS, knot) for knot in np.eye(len(WIDTHS))]
        shapes += [joined, joined * columns[left], gaps > 0, gaps.clip(-4, 0), gaps.clip(0, 4)]
        shapes += [pieces.blanks(runs), pieces.blanks(runs) > 2]
        own = np.column_stack(shapes if opinions is None else [*shapes, opinions])
        each = np.arange(len(pieces))
        passes = np.column_stack((np.ones(len(each)), np.log(pieces.masses / 8), pieces.joined))
        signs = np.zeros((len(runs) + len(each), passes.shape[1] + own.shape[1]))
        signs[len(runs) :, : passes.shape[1]], signs[: len(runs), passes.shape[1] :] = passes, own
        return cls(runs, np.vstack((runs, np.column_stack((each, each + 1)))), signs)

    def weigh(self, weights: Floats) -> tuple[Floats, float, Indices]:
        """Each edge's probability, the log of all paths' weight, and the runs of the best path."""
        order = np.argsort(self.edges[:, 0], kind="stable")
        shares, total, best = _sweep(self.edges, order, self.signs @ weights)
        return shares, total, best[best < len(self.runs)]

    def signs_along(self, runs: Indices) -> Floats:
        """The sum over the path that takes these runs, which must be among the lattice's."""
        taken = among(self.runs, runs)
        passed = np.ones(len(self.edges) - len(self.runs), bool)
        for first, stop in runs:
            passed[first:stop] = False
        return self.signs[np.concatenate((taken, passed))].sum(axis=0)


def among(runs: Indices, others: Indices) -> NDArray[np.bool_]:
    return np.isin(runs @ (1 << 32, 1), others @ (1 << 32, 1))


def fit_weights(lattices: Sequence[Lattice], paths: Sequence[Indices], usual: Floats) -> Floats:
    """Make the true paths as likely as can be, without straying far from the usual weights."""
    from scipy.optimize import minimize

    truth = sum(lattice.signs_along(runs) for lattice, runs in zip(lattices, paths, strict=True))

    def loss(weights: Floats) -> tuple[float, Floats]:
        drift = weights - usual
        value, slope = drift @ drift / 2 - (truth * weights).sum(), drift - truth
        for lattice in lattices:
            shares, total, _ = lattice.weigh(weights)
            value, slope = value + total, slope + shares @ lattice.signs
        return value, slope

    return minimize(loss, usual, jac=True, method="L-BFGS-B", options={"maxiter": 80}).x


@compiled()
def _sweep(edges: Indices, order: Indices, scores: Floats) -> tuple[Floats, float, Indices]:
    end = edges[-1, 1]
    ahead, behind, best = np.full((3, end + 1), -np.inf)
    ahead[0] = behind[end] = best[0] = 0
    came = np.full(end + 1, len(edges) - 1)
    for e in order:
        start, stop = edges[e, 0], edges[e, 1]
        ahead[stop] = np.logaddexp(ahead[stop], ahead[start] + scores[e])
        if best[start] + scores[e] > best[stop]:
            best[stop], came[stop] = best[start] + scores[e], e
    shares = np.empty(len(edges))
    for e in order[::-1]:
        start, stop = edges[e, 0], edges[e, 1]
        behind[start] = np.logaddexp(behind[start], behind[stop] + scores[e])
        shares[e] = np.exp(ahead[start] + scores[e] + behind[stop] - ahead[end])
    path, at, left = np.empty(end, np.intp), end, end
    while at > 0 and left > 0:
        left -= 1
        path[left] = came[at]
        at = edges[came[at], 0]
    return shares, ahead[end], path[left:]

"""The shape context distance of Belongie, Malik and Puzicha (IEEE Trans. PAMI 24, 2002)."""

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

Points = NDArray[np.float64]

SAMPLES = 60
RINGS = np.geomspace(0.125, 2, 5)
"""The outer radii of the histogram's rings, in mean distances between points."""
SECTORS = 12
ROUNDS = 2
STIFFNESS = 1.0
BENDING_WEIGHT = 0.3


def sample_contour(contour: NDArray) -> Points:
    """Points evenly spaced along a closed contour, centred and scaled to a mean distance of 1."""
    closed = np.vstack((contour, contour[:1])).astype(float)
    along = np.concatenate(([0], np.cumsum(np.hypot(*np.diff(closed, axis=0).T))))
    at = np.linspace(0, along[-1], SAMPLES, endpoint=False)
    points = np.column_stack([np.interp(at, along, closed[:, axis]) for axis in (0, 1)])
    return (points - points.mean(axis=0)) / (cdist(points, points).mean() or 1)


def shape_distance(one: Points, other: Points) -> float:
    """The cost of the points' best matches once a thin-plate spline has bent `one` onto `other`,
    plus the energy of that bending. Filled shapes have no appearance term."""
    target = _histograms(other)
    spline = _spline(one)
    costs = _costs(_histograms(one), target)
    for _ in range(ROUNDS):
        matched = other[linear_sum_assignment(costs)[1]]
        weights = spline @ matched
        bent = matched - STIFFNESS * weights
        costs = _costs(_histograms(bent), target)
    bending = float(np.sum(weights * (_kernel(one) @ weights)))
    nearest = max(costs.min(axis=0).mean(), costs.min(axis=1).mean())
    return float(nearest + BENDING_WEIGHT * bending)


def _histograms(points: Points) -> NDArray[np.float32]:
    dx, dy = (points[None] - points[:, None]).transpose(2, 0, 1)
    distances = np.hypot(dx, dy)
    rings = (RINGS * distances.mean()).searchsorted(distances)
    # Sectors are centred on the axes: type has many points in line, which would lie on a border.
    sectors = np.round(np.arctan2(dy, dx) * (SECTORS / 2 / np.pi)).astype(int) % SECTORS
    size = len(RINGS) * SECTORS
    bins = np.arange(len(points))[:, None] * size + rings * SECTORS + sectors
    counted = (rings < len(RINGS)) & ~np.eye(len(points), dtype=bool)
    counts = np.bincount(bins[counted], minlength=len(points) * size).reshape(-1, size)
    return (counts / counts.sum(axis=1, keepdims=True).clip(1)).astype(np.float32)


def _costs(one: NDArray[np.float32], other: NDArray[np.float32]) -> NDArray[np.float32]:
    """The χ² statistic of each pair of histograms."""
    used = one.any(axis=0) | other.any(axis=0)
    a, b = one[:, None, used], other[None, :, used]
    return 0.5 * ((a - b) ** 2 / (a + b + np.float32(1e-9))).sum(axis=2)


def _kernel(points: Points) -> NDArray[np.float64]:
    squares = cdist(points, points, "sqeuclidean")
    return squares * np.log(squares + 1e-12)


def _spline(points: Points) -> NDArray[np.float64]:
    """The matrix that takes targets to the weights of a regularised thin-plate spline."""
    affine = np.column_stack((np.ones(len(points)), points))
    stiffened = _kernel(points) + STIFFNESS * np.eye(len(points))
    system = np.block([[stiffened, affine], [affine.T, 1e-9 * np.eye(3)]])
    return np.linalg.inv(system)[: len(points), : len(points)]

"""Graded probabilities for classifiers that look for the nearest example."""

import numpy as np
from numpy.typing import NDArray

SHARPNESS = 12
"""A class whose nearest example is a tenth further away than another's is a third as likely."""


def nearness(distances: NDArray, floor: float) -> NDArray[np.float64]:
    """From each glyph's (row's) distance to each class. `floor` keeps exact matches finite."""
    distances = np.maximum(distances, 0, dtype=np.float64) + floor
    weights = (distances.min(axis=1, keepdims=True) / distances) ** SHARPNESS
    return weights / weights.sum(axis=1, keepdims=True)


def check_owners(owners: NDArray, examples: int, classes: int) -> None:
    """Compiled code trusts these indices, and they may have come from a file."""
    if owners.shape != (examples,) or owners.min() < 0 or owners.max() >= classes:
        raise ValueError("the examples do not match their classes")

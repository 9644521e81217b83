"""Projection histograms (Dona 2019, section 2.1.1)."""

from typing import ClassVar

import numpy as np
from numpy.typing import NDArray

from greekglyph.features.extractor import Extractor, binary
from greekglyph.features.method import DONA, Between, Limits
from greekglyph.features.squares import Squares


class Projections(Extractor):
    """The density of ink in each of `bands` horizontal bands, and then in as many vertical ones.

    >>> Projections(bands=2, side=2).transform([[[1, 1], [0, 0]]]).tolist()
    [[1.0, 0.0, 0.5, 0.5]]
    """

    paper = DONA
    limits: ClassVar[Limits] = {**Extractor.limits, "bands": Between(1)}

    def __init__(self, bands: int = 30, side: int = 30, stretch: bool = True) -> None:
        self.bands = bands
        self.side = side
        self.stretch = stretch

    def check_parameters(self) -> None:
        super().check_parameters()
        if self.bands > self.side:
            raise ValueError(f"bands must be at most the glyph's side, {self.side}")

    def _describe(self, squares: Squares) -> NDArray:
        ink = binary(squares).astype(np.float32)
        starts = np.arange(self.bands) * self.side // self.bands
        areas = np.diff(starts, append=self.side) * self.side
        profiles = np.einsum("nij->ni", ink), np.einsum("nij->nj", ink)
        return np.hstack([np.add.reduceat(each, starts, axis=1) / areas for each in profiles])

"""The glyph itself as its features."""

from numpy.typing import NDArray

from greekglyph.features.extractor import Extractor
from greekglyph.features.method import DONA
from greekglyph.features.squares import Squares


class Pixels(Extractor):
    """The glyph scaled to `side` by `side` pixels, row by row, from 0 (paper) to 1 (ink).

    >>> Pixels(side=2).transform([[[0, 255], [255, 0]]]).tolist()
    [[0.0, 1.0, 1.0, 0.0]]
    """

    paper = DONA
    gives = "pixels"

    def __init__(self, side: int = 30, stretch: bool = True) -> None:
        self.side = side
        self.stretch = stretch

    def _describe(self, squares: Squares) -> NDArray:
        return squares.reshape(len(squares), -1).clip(0, 1)

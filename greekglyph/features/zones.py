"""Zoning (Dona 2019, section 2.1.2)."""

from typing import ClassVar

import numpy as np
from numpy.typing import NDArray

from greekglyph.features.extractor import Extractor, binary
from greekglyph.features.method import DONA, Between, Limits
from greekglyph.features.squares import Squares
from greekglyph.system.jit import compiled


class Zones(Extractor):
    """The density of ink in zones of `size` by `size` pixels: 225 features by default.

    With a `shift`, the zones are adaptive. Zones that overhang the glyph find paper there.

    >>> Zones(size=2, side=2).transform([[[1, 1], [0, 1]]]).tolist()
    [[0.75]]
    """

    paper = DONA
    limits: ClassVar[Limits] = {**Extractor.limits, "size": Between(1), "shift": Between(0, 30)}

    def __init__(self, size: int = 2, shift: int = 0, side: int = 30, stretch: bool = True) -> None:
        self.size = size
        self.shift = shift
        self.side = side
        self.stretch = stretch

    def check_parameters(self) -> None:
        super().check_parameters()
        if self.size > self.side:
            raise ValueError(f"size must be at most the glyph's side, {self.side}")

    def _describe(self, squares: Squares) -> NDArray:
        # With the glyphs on the last axis, every inner loop runs over many of them at once.
        ink = np.ascontiguousarray(binary(squares).transpose(1, 2, 0))
        after = self.shift + -self.side % self.size
        ink = np.pad(ink, ((self.shift, after), (self.shift, after), (0, 0)))
        counts = _densest(ink, int(self.size), int(self.shift))
        return counts.reshape(-1, len(squares)).T / np.float32(self.size**2)


@compiled()
def _densest(ink: NDArray[np.uint8], size: int, shift: int) -> NDArray[np.int32]:
    """The most ink that each zone covers when it may move by `shift` pixels either way."""
    side, _, count = ink.shape
    sums = np.zeros((side + 1, side + 1, count), np.int32)
    for y in range(side):
        for x in range(side):
            above, left, corner, here = sums[y, x + 1], sums[y + 1, x], sums[y, x], ink[y, x]
            total = sums[y + 1, x + 1]
            for n in range(count):
                total[n] = here[n] + above[n] + left[n] - corner[n]
    zones = (side - 2 * shift) // size
    most = np.zeros((zones, zones, count), np.int32)
    for row, column, down, across in np.ndindex(zones, zones, 2 * shift + 1, 2 * shift + 1):
        y, x, best = row * size + down, column * size + across, most[row, column]
        a, b, c, d = sums[y, x], sums[y, x + size], sums[y + size, x], sums[y + size, x + size]
        for n in range(count):
            best[n] = max(best[n], np.int32(a[n] - b[n] - c[n] + d[n]))
    return most

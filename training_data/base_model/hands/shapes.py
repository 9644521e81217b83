"""The shapes that made-up scribes choose their letters from, as points along each stroke."""

from collections import defaultdict
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pen
from numpy.typing import NDArray

Points = NDArray[np.float64]
"""Rows of x and y in x-heights, with y upward from the baseline."""
UNITS = 10
"""Of the files, in an x-height."""


class Glyph(NamedTuple):
    """`starts` has the index among the points at which each stroke begins, and `ends` those
    at which it may be joined to the letters before and after it."""

    width: float
    points: Points
    starts: tuple[int, ...]
    ends: tuple[int, int]

    def strokes(self, points: Points) -> list[Points]:
        """Its points, moved to some place, parted into its strokes."""
        return [points[start:stop] for start, stop in pairwise((*self.starts, len(points)))]


Script = dict[str, list[Glyph]]


@cache
def scripts() -> dict[str, Script]:
    """Those of `shapes.txt`, and `late`, which early type was modelled on."""
    found: dict[str, Script] = defaultdict(lambda: defaultdict(list))
    for row in Path(__file__).with_name("shapes.txt").read_text("utf-8").splitlines():
        if row.startswith("["):
            script = found[row.strip("[]")]
        elif not row.startswith("#"):
            text, shape = pen.parsed(row)
            script[text].append(_glyph(shape))
    for text, shapes in pen.shapes().items():
        found["late" if text.isalpha() else "signs"][text] += map(_glyph, shapes)
    return {name: dict(script) for name, script in found.items()}


def _glyph(shape: pen.Shape) -> Glyph:
    strokes = [pen.curve(stroke) / UNITS for stroke in shape.strokes]
    starts = np.cumsum([0, *map(len, strokes[:-1])])
    points = np.vstack(strokes)
    outside = 2 * np.abs(points[:, 1] - 0.5).clip(0.5)
    ends = int(np.argmin(points[:, 0] + outside)), int(np.argmax(points[:, 0] - outside))
    return Glyph(shape.width / UNITS, points, tuple(starts.tolist()), ends)

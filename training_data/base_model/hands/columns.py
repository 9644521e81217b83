"""Columns of made-up handwriting, with the baseline and the text of each line."""

import math
import random
from collections.abc import Iterator, Sequence
from itertools import cycle
from typing import NamedTuple

import numpy as np
from line_finder.blocks import Frame, between

from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.frame import Ink
from hands.quill import Quill
from hands.scribe import Scribe, Written

PASSAGE = 4000
"""A hand copies from a passage of so many words."""
INK_SPREAD = 0.08
"""X-heights by which the ink reaches beyond the path of the pen, above and below."""


class WrittenLine(NamedTuple):
    baseline: Baseline
    text: str


class Hand:
    """A scribe with his pen, his ruling and his exemplar. `size` is the x-height in pixels."""

    def __init__(
        self, rng: random.Random, words: Sequence[str], size: float, tradition: str = ""
    ) -> None:
        self.rng, self.size = rng, size
        self.scribe = scribe = Scribe(rng, tradition)
        self._quill = Quill(rng, size, scribe.is_modern)
        start = rng.randrange(max(1, len(words) - PASSAGE))
        self._words, self._begun = cycle(words[start : start + PASSAGE]), ""
        leading = between(rng, 3.4, 8) if scribe.is_modern else rng.triangular(2.3, 5.5, 3.4)
        self.pitch = size * leading * math.sqrt(scribe.reach)
        self._wander = between(rng, 0.03, 0.5 if scribe.is_modern else 0.25)

    def compose(self, width: float) -> Written:
        """The next line of the exemplar, about so many pixels wide."""
        room = max(width / self.size, 0.1)
        line, self._begun = self.scribe.write(self._words, room, self._begun)
        return line

    def put(
        self, sheet: Ink, line: Written, x: float, y: float, density: float = 1.0
    ) -> WrittenLine:
        """The baseline strays from the ruling, and the writing's size varies a little."""
        rng, size = self.rng, self.size * self.rng.lognormvariate(0, 0.03)
        along = np.linspace(0, line.width, 2 + int(line.width / 2))
        waves = sum(np.sin(along / rng.uniform(2, 12) + rng.uniform(0, 7)) for _ in range(2))
        drops = self._wander * (0.5 * waves + rng.gauss(0, 0.025) * along)
        path = Baseline(x + size * along, y + size * drops, size)
        self._quill.write(sheet, line, path, density)
        inked = Baseline(path.xs, path.ys + INK_SPREAD * size, size * (1 + 2 * INK_SPREAD))
        return WrittenLine(inked, line.text)

    def column(self, sheet: Ink, frame: Frame, breaks: float = 0.1) -> Iterator[WrittenLine]:
        """`breaks` is the share of the lines that end a paragraph. Some are in paler red."""
        rng, y = self.rng, frame.top
        while y < frame.bottom:
            width = frame.width * (rng.uniform(0.05, 0.9) if rng.random() < breaks else 1)
            indent = rng.gauss(0, 0.25) * self.size
            indent += rng.uniform(0, frame.width - width) * (rng.random() < 0.25)
            density = rng.uniform(0.4, 0.8) if rng.random() < 0.08 else 1
            line = self.compose(width - rng.uniform(0, 2) * self.size)
            yield self.put(sheet, line, frame.left + indent, y, density)
            y += self.pitch * rng.lognormvariate(0, 0.04)

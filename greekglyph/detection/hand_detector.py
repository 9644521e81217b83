"""A photograph of a manuscript in, its lines out.

The network is the line finder's, trained on handwriting and given the page's darkness. Joined
letters do not show their size as pieces of ink, so the size is guessed from the image's, and
the network is run again at the size that it reports until the two agree.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from greekglyph.detection.cores import lines_in
from greekglyph.detection.detector import LineDetector, on_image, padded, reduced
from greekglyph.detection.maps import X_HEIGHT
from greekglyph.detection.text_line import TextLine, usual_x_height
from greekglyph.imaging.darkness import darkness
from greekglyph.imaging.frame import Ink
from greekglyph.system.data_files import DATA

HAND_FINDER = DATA / "hand_finder.onnx"
PAGE_SIDE = 110
"""The side of a square as large as the usual photograph, in x-heights of its writing."""
STRIP_HEIGHT = 3.5
"""The height of an image of one line, in x-heights."""
STRIP_SHAPE = 5
"""An image that is this many times as wide as it is high is taken for one line."""
OTHER_GUESSES = (0.5, 2.0)
"""Multiples of the first guess, which are tried if it finds little."""
ENOUGH = 150
"""X-heights of sure lines that make a guess good: about four lines."""
SIZE_TOLERANCE = 1.12
MOST_PASSES = 3
LOOSE_GAP, LOOSE_REACH = 1.4, 4.0
"""In x-heights: ink so near to a line's end belongs to it, unless it goes on so far."""
LOOSE_INK = 0.6
"""It must have this share of the darkness of the line's own."""


class HandDetector:
    def __init__(self, network: Path = HAND_FINDER) -> None:
        self._network = LineDetector(network)

    @staticmethod
    @cache
    def built_in() -> "HandDetector":
        return HandDetector()

    def find_lines(self, grey: Ink) -> list[TextLine]:
        """In the pixels of `grey`."""
        height, width = grey.shape
        is_strip = width > STRIP_SHAPE * height
        guess = height / STRIP_HEIGHT if is_strip else grey.size**0.5 / PAGE_SIDE
        tried = {guess: self._at_size(grey, guess)}
        if _sure_length(tried[guess]) < ENOUGH:
            tried |= {guess * each: self._at_size(grey, guess * each) for each in OTHER_GUESSES}
        size, lines = max(tried.items(), key=lambda each: _sure_length(each[1]))
        for _ in range(MOST_PASSES):
            found = main_x_height(lines) or size
            if 1 / SIZE_TOLERANCE < found / size < SIZE_TOLERANCE:
                break
            size, lines = found, self._at_size(grey, found)
        return lines

    def _at_size(self, grey: Ink, x_height: float) -> list[TextLine]:
        small, across, down = reduced(grey, x_height)
        page = padded(darkness(small, X_HEIGHT))
        lines = (_with_loose_ends(line, page) for line in lines_in(self._network.maps(page)))
        return [on_image(line, across, down) for line in lines]


def _with_loose_ends(line: TextLine, darkness: Ink) -> TextLine:
    """Drawn out over an initial or a hyphen: ink that is near an end, and soon ends itself."""
    own, size = line.baseline, line.baseline.x_height
    if line.is_margin or not line.is_likely:
        return line
    depths = np.arange(-size, 0)
    along = own.sample(darkness, np.arange(own.left, own.right), depths).max(axis=0)
    ends = []
    for end, way in ((own.left, -1), (own.right, 1)):
        xs = end + way * np.arange(LOOSE_REACH * size)
        beyond = own.sample(darkness, xs, depths).max(axis=0)
        inked = np.flatnonzero(beyond > LOOSE_INK * np.quantile(along, 0.75))
        is_near = np.diff(inked, prepend=0) < LOOSE_GAP * size
        last = inked[: np.argmin([*is_near, False])].max(initial=0)
        ends.append(xs[last] if last < (LOOSE_REACH - LOOSE_GAP / 2) * size else end)
    return replace(line, baseline=own.between(*ends))


def main_x_height(lines: Sequence[TextLine]) -> float | None:
    """That of the text, however much of the page its scholia fill."""
    likely = [line for line in lines if line.is_likely]
    main = [line for line in likely if not line.is_margin] or likely
    return usual_x_height(main) if main else None


def _sure_length(lines: Sequence[TextLine]) -> float:
    """In x-heights. Lines count by the square of the finder's confidence, and scraps not at all."""
    lengths = ((n.baseline.width / n.baseline.x_height, n.probability) for n in lines)
    return sum(length * chance**2 for length, chance in lengths if length > 5 and chance > 0.5)

"""Finding each glyph of a transcribed line among the line's candidates."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.frame import STEP, X_HEIGHT
from greekglyph.recognition.ctc import align
from greekglyph.recognition.glyphs.pieces import Indices, Pieces, cut_pieces
from greekglyph.recognition.posteriors import Posteriors
from greekglyph.system.jit import compiled
from greekglyph.text.alphabet import SPACE, Alphabet, Labels

LOST = 12.0
"""The cost of a letter that gets no candidate; the other costs are in proportion."""
STRAY = 0.12
"""For each pixel of a piece that belongs to no letter."""
CUT = 1.0
"""For parting two letters where their ink is joined."""
BREAK = 1.0
"""For each blank column inside a letter."""


@dataclass(frozen=True)
class Aligned:
    """`chosen` is the index in `pieces.runs` of each label's candidate, or -1."""

    pieces: Pieces
    labels: Labels
    spaced: NDArray[np.bool_]
    """Whether a space comes before the label."""
    points: NDArray[np.float64]
    """The column at which the line network reads it."""
    chosen: Indices

    @property
    def found(self) -> NDArray[np.bool_]:
        return self.chosen >= 0

    @property
    def runs(self) -> Indices:
        return self.pieces.runs[self.chosen[self.found]]


def align_glyphs(lines: list[tuple[Posteriors, str]], alphabet: Alphabet) -> list[Aligned]:
    """The network gives a point in or near each glyph, and its letter's usual width the rest.

    Widths, and where in a letter the network reads it, are estimated anew from each round.
    """
    aligned = []
    for posteriors, text in lines:
        labels = alphabet.encode(f" {text} ")
        points, glyphs = (align(posteriors.steps, labels) - 0.5) * STEP, labels != SPACE
        spaced = np.roll(~glyphs, 1)[glyphs]
        unknown = np.full(glyphs.sum(), -1)
        aligned.append(
            Aligned(
                cut_pieces(posteriors.line_image.image),
                labels[glyphs],
                spaced,
                points[glyphs],
                unknown,
            )
        )
    shapes = np.tile([0.0, 0.8 * X_HEIGHT], (len(alphabet), 1))
    for tolerance in (8.0, 3.0, 2.5):
        aligned = [_matched(line, shapes[line.labels], tolerance) for line in aligned]
        shapes = _usual_shapes(aligned, shapes)
    return aligned


def _matched(line: Aligned, shapes: NDArray, tolerance: float) -> Aligned:
    pieces = line.pieces
    if not len(pieces):
        return line
    runs, (left, right) = pieces.runs, pieces.extents(pieces.runs).T
    off = ((left + right) / 2 - (line.points + shapes[:, 0])[:, None]) / (0.75 * STEP)
    width_cost = np.log1p(((right - left - shapes[:, 1:]) / tolerance) ** 2 / 2)
    inner = BREAK * pieces.blanks(runs) + CUT * pieces.joined[runs[:, 0]]
    costs = off**2 / 2 + 2 * width_cost + inner
    chosen = _cheapest(costs, runs, 1 + STRAY * pieces.masses)
    return Aligned(pieces, line.labels, line.spaced, line.points, chosen)


def _usual_shapes(lines: list[Aligned], shapes: NDArray) -> NDArray:
    """For each letter: how far its middle is from the network's point, and its width."""
    if not any(line.found.any() for line in lines):
        return shapes
    labels = np.concatenate([line.labels[line.found] for line in lines])
    points = np.concatenate([line.points[line.found] for line in lines])
    left, right = np.concatenate([line.pieces.extents(line.runs) for line in lines]).T
    seen = np.column_stack(((left + right) / 2 - points, right - left))
    shapes = np.tile(np.median(seen, axis=0), (len(shapes), 1))
    for label in np.unique(labels):
        shapes[label] = np.median(seen[labels == label], axis=0)
    return shapes


@compiled()
def _cheapest(costs: NDArray, runs: Indices, strays: NDArray) -> Indices:
    """Letters (rows of `costs`) take runs in order; a letter or a piece may be passed over."""
    letters, pieces = len(costs), len(strays)
    total = np.full((letters + 1, pieces + 1), np.inf)
    came = np.full((letters + 1, pieces + 1), -1)
    total[0, 0] = 0
    for i in range(letters + 1):
        for p in range(pieces):
            if total[i, p] + strays[p] < total[i, p + 1]:
                total[i, p + 1], came[i, p + 1] = total[i, p] + strays[p], -2
        if i < letters:
            total[i + 1] = total[i] + LOST
            for r in range(len(runs)):
                cost = total[i, runs[r, 0]] + costs[i, r]
                if cost < total[i + 1, runs[r, 1]]:
                    total[i + 1, runs[r, 1]], came[i + 1, runs[r, 1]] = cost, r
    chosen = np.full(letters, -1)
    i, p = letters, pieces
    while i:
        if came[i, p] == -2:
            p -= 1
        else:
            chosen[i - 1] = came[i, p]
            i, p = i - 1, runs[came[i, p], 0] if came[i, p] >= 0 else p
    return chosen

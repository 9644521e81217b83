"""Cutting a line too finely into pieces, and the runs of pieces that may be glyphs."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import cv2
import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.frame import BASELINE, HEIGHT, X_HEIGHT, Ink
from greekglyph.system.jit import compiled

# Lengths are in the frame's pixels, and so follow the x-height.
INKED = 80
"""The least shade that counts as ink."""
CORE = slice(BASELINE - X_HEIGHT + 1, BASELINE)
"""The rows of the letters' bodies, where accents and most descenders are not."""
THIN = 0.3 * X_HEIGHT
"""The most ink in a column at which touching letters may meet."""
NARROWEST = round(0.25 * X_HEIGHT)
WIDEST = round(2.3 * X_HEIGHT)
LONGEST_BREAK = round(0.45 * X_HEIGHT)
"""The widest gap inside one glyph, as between a capital and its breathing."""
MOST_PIECES = 5
LEAST_INK = 3
WINDOW = 2 * X_HEIGHT

Indices = NDArray[np.intp]


@dataclass(frozen=True)
class Pieces:
    """`owners` is each pixel's piece, counted from the left, or -1. `bodies` is each piece's left
    and right without the marks above and below, and `masses` its number of pixels."""

    line: Ink
    owners: NDArray[np.int32]
    bodies: Indices
    masses: Indices
    joined: NDArray[np.bool_]
    """Whether it was cut from the piece before it."""

    def __len__(self) -> int:
        return len(self.bodies)

    @cached_property
    def gaps(self) -> Indices:
        """Before each piece; negative where it overlaps what precedes it."""
        ends = np.maximum.accumulate(self.bodies[:, 1])
        return self.bodies[:, 0] - np.concatenate((self.bodies[:1, 0], ends[:-1]))

    @cached_property
    def runs(self) -> Indices:
        """The candidates: the first piece of each, and the one after its last. Sorted."""
        return _runs(self.bodies, self.gaps)

    def extents(self, runs: Indices) -> Indices:
        """The left and right of each run's bodies."""
        return np.column_stack((self.bodies[runs[:, 0], 0], self.bodies[runs[:, 1] - 1, 1]))

    def blanks(self, runs: Indices) -> Indices:
        """The empty columns inside each run."""
        before = np.concatenate(([0], np.cumsum(self.gaps.clip(0))))
        return before[runs[:, 1]] - before[runs[:, 0] + 1]

    def windows(self, runs: Indices) -> NDArray[np.uint8]:
        """Each run alone, in a window as high as the frame, which keeps its size and place."""
        return _windows(self.line, self.owners, self.extents(runs), runs)


def cut_pieces(line: Ink) -> Pieces:
    """Connected ink is cut at its thin places, and marks go with the piece under or over them."""
    inked = (line >= INKED).view(np.uint8)
    _, blots, stats, _ = cv2.connectedComponentsWithStats(inked, connectivity=8)
    owners = np.full(line.shape, -1, np.int32)
    bodies: list[tuple[int, int, bool]] = []
    marks = []
    for number, (left, top, width, height, area) in enumerate(stats.tolist()[1:], 1):
        own = blots[:, left : left + width] == number
        # Ink that stays near the frame's edge is of the line above or below.
        if area < LEAST_INK or top + height <= 3 or top >= BASELINE + 6:
            continue
        if top + height <= CORE.start + 2 or top >= BASELINE:
            marks.append((left, width, own, top == 0 or top > BASELINE + 2))
            continue
        shades = line[:, left : left + width] * own
        cuts = [0, *_thin_places(shades.sum(axis=0) / 255).tolist(), width]
        core = own[CORE].any(axis=0)
        for start, stop in pairwise(cuts):
            owners[:, left + start : left + stop][own[:, start:stop]] = len(bodies)
            inside = core[start:stop].nonzero()[0]
            first, last = (inside[0], inside[-1] + 1) if len(inside) else (0, stop - start)
            bodies.append((left + start + first, left + start + last, start > 0))
    spans = np.array(bodies, np.intp).reshape(-1, 3)
    for left, width, own, is_stray in marks:
        overlaps = np.minimum(spans[:, 1], left + width) - np.maximum(spans[:, 0], left)
        if len(spans) and overlaps.max() > 0:
            owners[:, left : left + width][own] = overlaps.argmax()
        elif not is_stray:
            owners[:, left : left + width][own] = len(bodies)
            bodies.append((left, left + width, False))
    spans = np.array(bodies, np.intp).reshape(-1, 3)
    order = np.argsort(spans[:, 0] + spans[:, 1], kind="stable")
    owners = np.append(np.argsort(order), -1).astype(np.int32)[owners]
    masses = np.bincount(owners[owners >= 0], minlength=len(spans))
    # The pale rim of a stroke holds its exact shape.
    rims = cv2.dilate(owners.astype(np.float32), np.ones((3, 3), np.uint8)).astype(np.int32)
    return Pieces(
        line, np.where(inked, owners, rims), spans[order, :2], masses, spans[order, 2] > 0
    )


@compiled()
def _thin_places(ink: NDArray[np.float64]) -> Indices:
    """The thinnest columns first, each in a dip and none too near another or an end."""
    cuts = [0, len(ink)]
    for x in np.argsort(ink, kind="mergesort"):
        if ink[x] > THIN:
            break
        if min([abs(x - cut) for cut in cuts]) >= NARROWEST:
            before = max([cut for cut in cuts if cut < x])
            after = min([cut for cut in cuts if cut > x])
            if min(ink[before:x].max(), ink[x:after].max()) > ink[x] + 1.5:
                cuts.append(x)
    return np.sort(np.array(cuts))[1:-1]


@compiled()
def _runs(bodies: Indices, gaps: Indices) -> Indices:
    runs = np.empty((MOST_PIECES * len(bodies), 2), np.intp)
    count = 0
    for first in range(len(bodies)):
        for last in range(first, min(first + MOST_PIECES, len(bodies))):
            too_wide = bodies[last, 1] - bodies[first, 0] > WIDEST
            if last > first and (too_wide or gaps[last] > LONGEST_BREAK):
                break
            runs[count] = first, last + 1
            count += 1
    return runs[:count]


@compiled()
def _windows(line: Ink, owners: NDArray[np.int32], extents: Indices, runs: Indices) -> Ink:
    windows = np.zeros((len(runs), HEIGHT, WINDOW), np.uint8)
    for n in range(len(runs)):
        left = (extents[n, 0] + extents[n, 1] - WINDOW) // 2
        for y in range(HEIGHT):
            for x in range(max(left, 0), min(left + WINDOW, line.shape[1])):
                if runs[n, 0] <= owners[y, x] < runs[n, 1]:
                    windows[n, y, x - left] = line[y, x]
    return windows

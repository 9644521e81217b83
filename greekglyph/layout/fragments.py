"""A page's ink in, the fragments of its rows of type out: stretches with no wide space in them.

The page is scaled until small letters are `SIZE` pixels high, and rules and borders are taken off.
Rows are then ridges, as in `tracing`, and are cut wherever the ink has a gap. All lengths are in
x-heights.
"""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from greekglyph.document.page import Box
from greekglyph.imaging.baseline import Numbers
from greekglyph.imaging.frame import Ink

SIZE = 8
INKED = 70
"""Of 255, in the scaled page."""
NARROWEST_GAP = 0.7
"""No gutter is narrower than this. Many spaces between words are wider."""
UPRIGHT_RULE, LEVEL_RULE = 6, 9
"""A straight stroke of this length is no part of a letter."""
SMEAR, FAINTEST, OVERSHADOWED = 1.5, 0.25, 0.55
"""The blur along a row; the least contrast of a ridge, as a share of the page's usual and of the
ridges beside it."""
ABOVE, BELOW = 1.3, 1.0
"""How far a row's ink reaches from the middle of its small letters."""
SMALLEST_FAINT, TALLEST_FAINT = 0.22, 2.4
"""The area and the height of a glyph that makes no ridge."""


@dataclass(frozen=True)
class Fragment:
    """Points along the middle of the small letters, in the page's pixels."""

    xs: Numbers
    ys: Numbers
    is_faint: bool = False
    """Ink that makes no ridge, such as a lone figure. It counts only beside a ridge."""


def find_fragments(ink: Ink, x_height: float) -> tuple[list[Fragment], list[Box]]:
    """Also gives the level rules."""
    small, scale = _scaled(ink, SIZE / x_height)
    if min(small.shape) < 2 * SIZE:
        return [], []
    rules, is_rule = _rules(small > INKED)
    small[is_rule] = 0
    inked = (small > INKED).view(np.uint8)
    curves = _ridges(small, inked)
    fragments = [Fragment(xs * scale[0], ys * scale[1]) for xs, ys in curves]
    faint = _leftovers(inked, curves)
    fragments += [Fragment(xs * scale[0], ys * scale[1], True) for xs, ys in faint]
    return fragments, [Box(*(rule * np.tile(scale, 2)).tolist()) for rule in rules]


def _scaled(ink: Ink, zoom: float) -> tuple[Ink, tuple[float, float]]:
    # Reducing by a whole number first is many times faster.
    whole = max(1, min(int(1 / zoom), *ink.shape))
    height, width = (side // whole for side in ink.shape)
    trimmed = ink[: height * whole, : width * whole]
    small = cv2.resize(trimmed, (width, height), interpolation=cv2.INTER_AREA)
    size = max(1, round(width * whole * zoom)), max(1, round(height * whole * zoom))
    scale = width * whole / size[0], height * whole / size[1]
    return np.asarray(cv2.resize(small, size), np.uint8), scale


def _box(down: float, across: float) -> NDArray[np.uint8]:
    """A kernel with odd sides, so that it moves nothing."""
    return np.ones((int(down * SIZE) | 1, int(across * SIZE) | 1), np.uint8)


def _rules(inked: NDArray[np.bool_]) -> tuple[list[NDArray], NDArray[np.bool_]]:
    """The boxes of the level rules, and the pixels of all rules and borders."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats(inked.view(np.uint8))
    wide, tall, area = (stats[:, 2:] / (SIZE, SIZE, SIZE * SIZE)).T
    # The dashes of a worn rule are long and thin too.
    is_stroke = ((tall > 2.8) & (wide < 0.55)) | ((wide > 4) & (area < 0.4 * wide) & (tall < 0.7))
    is_large = ((tall > UPRIGHT_RULE) | (wide > LEVEL_RULE)) & ~is_stroke
    is_stroke[0] = is_large[0] = False
    found = is_stroke[labels].view(np.uint8)
    if is_large.any():
        large = is_large[labels].view(np.uint8)
        # Letters may touch a rule, so only its straight part goes. A skewed one must be widened.
        for along, across in (((UPRIGHT_RULE, 0), (0, 0.3)), ((0, 2 * LEVEL_RULE), (0.3, 0))):
            straight = cv2.morphologyEx(
                cv2.dilate(large, _box(*across)), cv2.MORPH_OPEN, _box(*along)
            )
            found |= straight & large
    level = cv2.morphologyEx(cv2.dilate(found, _box(0.4, 1)), cv2.MORPH_OPEN, _box(0, 5))
    boxes = cv2.connectedComponentsWithStats(level)[2][1:, :4]
    rules = [np.array([x, y, x + w, y + h]) for x, y, w, h in boxes if w > 6 * h]
    return rules, cv2.dilate(found, _box(0.3, 0.3)) > 0


def _ridges(small: Ink, inked: Ink) -> list[tuple[Numbers, Numbers]]:
    band = cv2.boxFilter(small, cv2.CV_32F, (1, SIZE - 1), borderType=cv2.BORDER_CONSTANT)
    around = cv2.boxFilter(small, cv2.CV_32F, (1, 2 * SIZE + 1), borderType=cv2.BORDER_CONSTANT)
    width = round(2.45 * SMEAR * SIZE) | 1  # two boxes of this width make a bell of that spread
    smeared = cv2.blur(cv2.blur(band - around, (width, 3)), (width, 3))
    crests = (smeared >= cv2.dilate(smeared, _box(1.7, 0))) & (smeared > 1)
    if not crests.any():
        return []
    # A median by weight: specks make many faint crests, and ornaments a few very strong ones.
    heights = np.sort(smeared[crests])
    usual = float(heights[np.searchsorted(weight := np.cumsum(heights), 0.45 * weight[-1])])
    beside = cv2.dilate(np.minimum(smeared, usual), _box(3.4, 0))
    crests &= (smeared > FAINTEST * usual) & (smeared > OVERSHADOWED * beside)
    solid = cv2.morphologyEx(
        cv2.dilate(inked, _box(1.1, 0)), cv2.MORPH_CLOSE, _box(0, NARROWEST_GAP)
    )
    on_row = cv2.bitwise_and(cv2.dilate(crests.view(np.uint8), _box(0.3, 1)), solid)
    count, labels, stats, _ = cv2.connectedComponentsWithStats(on_row)
    rows, columns = np.nonzero(crests & (on_row > 0))
    owners = labels[rows, columns]
    order = np.argsort(owners, kind="stable")
    cuts = np.searchsorted(owners[order], np.arange(count + 1))
    # A short ridge cannot show its own slope, so all are taken to have the page's.
    across = columns - (np.bincount(owners, columns) / np.bincount(owners).clip(1))[owners]
    slope = float(across @ rows / max(across @ across, 1))
    level = rows - slope * columns
    curves = []
    for label in range(1, count):
        own = order[cuts[label] : cuts[label + 1]]
        left, wide = stats[label, 0], stats[label, 2]
        if len(own) and wide > 1:
            knots = np.linspace(left, left + wide, 2 + wide // (6 * SIZE))
            near = np.exp(-np.minimum(((knots[:, None] - columns[own]) / (4 * SIZE)) ** 2, 50))
            curves.append((knots, near @ level[own] / near.sum(axis=1) + slope * knots + 0.5))
    return curves


def _leftovers(inked: Ink, curves: list[tuple[Numbers, Numbers]]) -> list[tuple[Numbers, Numbers]]:
    covered = np.zeros_like(inked)
    for xs, ys in curves:
        top, bottom = np.c_[xs, ys - ABOVE * SIZE], np.c_[xs, ys + BELOW * SIZE]
        cv2.fillPoly(covered, [np.round(np.vstack([top, bottom[::-1]])).astype(np.int32)], 1)
    rest = cv2.morphologyEx(inked & (1 - covered), cv2.MORPH_CLOSE, _box(0, NARROWEST_GAP))
    return [
        (np.array([x, x + w], float), np.full(2, y + h / 2))
        for x, y, w, h, area in cv2.connectedComponentsWithStats(rest)[2][1:].tolist()
        if h < TALLEST_FAINT * SIZE and area > SMALLEST_FAINT * SIZE * SIZE
    ]

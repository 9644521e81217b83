"""The cascade of Varthis, Poulos, Giarenis and Papavlasopoulos (2020), section 4.5.

Words become compact shapes. Hu's moments and then shape contexts discard unlike shapes, and
Pearson's correlation of the upper and lower profiles has the last word.
"""

from collections.abc import Iterator
from typing import NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.frame import Ink
from greekglyph.spotting.hits import Hit
from greekglyph.spotting.segmentation import Boxes, segment_words
from greekglyph.spotting.shape_context import sample_contour, shape_distance
from greekglyph.spotting.store import SHAPE, Corners, Store

RADIUS = 0.5
"""X-heights: the paper's nine pixels."""
MOMENTS_LIMIT = 0.3
CONTEXT_LIMIT = 0.1
SMOOTHING = 0.8
CORRELATION_LIMIT = 0.6
"""For the upper or the lower profile. The paper sets it for each query, from 0.5 to 0.7."""

_DECAY = SMOOTHING * (1 - SMOOTHING) ** np.arange(12)


class Candidate(NamedTuple):
    """A word that passed the first stage."""

    box: Corners
    ink: Ink
    x_height: float


class Cascade:
    """The three stages for one example, which must be at the scale of the indexed pages."""

    def __init__(self, example: Ink, x_height: float) -> None:
        # The example is cut as the pages were, so that it has no stop which they lack.
        framed = np.pad(example, round(2 * x_height))
        if len(boxes := segment_words(framed, x_height)):
            x0, y0, x1, y1 = max(boxes, key=lambda box: box[2] - box[0])
            example = framed[y0:y1, x0:x1] if x1 - x0 > 0.6 * example.shape[1] else example
        contour = compact_shape(example, x_height)
        self._moments = _moments(contour)
        self._points = sample_contour(contour)
        self._size = example.shape[::-1]
        self._profiles = _profiles(example)

    def first_stage(self, store: Store, page: int, x_height: float) -> Iterator[Candidate]:
        shapes = store.shapes(page)
        boxes = shapes["box"][_moments_distance(self._moments, shapes["moments"]) < MOMENTS_LIMIT]
        if len(boxes):
            ink = store.ink(page)
            for x0, y0, x1, y1 in boxes.tolist():
                if (word := ink[y0:y1, x0:x1]).any():
                    yield Candidate((x0, y0, x1, y1), word, x_height)

    def passes_second(self, candidate: Candidate) -> bool:
        points = sample_contour(compact_shape(candidate.ink, candidate.x_height))
        return shape_distance(self._points, points) < CONTEXT_LIMIT

    def correlations(self, candidate: Candidate) -> NDArray[np.float64]:
        """Of the upper profiles, and of the lower."""
        resized = cv2.resize(candidate.ink, self._size, interpolation=cv2.INTER_NEAREST_EXACT)
        return (self._profiles * _profiles(np.asarray(resized, np.uint8))).sum(axis=1)


def find(store: Store, example: Ink, x_height: float, top: int | None) -> list[Hit]:
    cascade = Cascade(example, x_height)
    hits = []
    for number, page in store.pages().items():
        for candidate in cascade.first_stage(store, number, page.x_height):
            # A hit must pass both, so taking the cheaper stage first changes only the time.
            both = cascade.correlations(candidate)
            if both.max() >= CORRELATION_LIMIT and cascade.passes_second(candidate):
                score = round(float(both.clip(0, 1).mean()), 6)
                hits.append(Hit(page.name, candidate.box, score, page.source))
    return sorted(hits, key=lambda hit: -hit.score)[:top]


def describe(ink: Ink, boxes: Boxes, x_height: float) -> NDArray[np.void]:
    """What an index keeps of each word for the first stage."""
    shapes = np.zeros(len(boxes), SHAPE)
    shapes["box"] = boxes
    for moments, (x0, y0, x1, y1) in zip(shapes["moments"], boxes, strict=True):
        moments[:] = _moments(compact_shape(ink[y0:y1, x0:x1], x_height))
    return shapes


def compact_shape(word: Ink, x_height: float) -> NDArray[np.int32]:
    """The contour of a word whose paper is eroded with a disc."""
    radius = max(1, round(RADIUS * x_height))
    disc = cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (2 * radius + 1, 2 * radius + 1))
    framed = cv2.copyMakeBorder(word, radius, radius, radius, radius, cv2.BORDER_CONSTANT)
    contours, _ = cv2.findContours(
        cv2.dilate(framed, disc), cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_NONE
    )
    return np.asarray(max(contours, key=cv2.contourArea)[:, 0], np.int32)


def _moments(contour: NDArray[np.int32]) -> NDArray[np.float64]:
    return np.asarray(cv2.HuMoments(cv2.moments(contour))[:, 0], np.float64)


def _moments_distance(one: NDArray, others: NDArray) -> NDArray[np.float64]:
    """As the first method of OpenCV's `matchShapes`, against many shapes at once."""
    counts = (np.abs(one) > 1e-5) & (np.abs(others) > 1e-5)
    with np.errstate(divide="ignore", invalid="ignore"):
        a, b = (np.sign(hu) / np.log10(np.abs(hu)) for hu in (one, others))
        return np.where(counts, np.abs(a - b), 0).sum(axis=1)


def _profiles(word: Ink) -> NDArray[np.float64]:
    """The upper and the lower profile, smoothed, and scaled so that a dot product correlates."""
    inked = cv2.copyMakeBorder(word, 1, 1, 1, 1, cv2.BORDER_CONSTANT) > 0
    rows = inked.sum(axis=1)
    # The two peaks are the x-line and the baseline, so the second is not sought beside the first.
    first = int(rows.argmax())
    second = int(np.where(np.abs(np.arange(len(rows)) - first) > len(rows) / 5, rows, -1).argmax())
    middle = max(1, (first + second + 1) // 2)
    halves = inked[:middle], inked[middle:][::-1]
    depths = np.array([np.where(h.any(axis=0), h.argmax(axis=0), len(h)) for h in halves], float)
    smooth = np.array([np.convolve(each - each[0], _DECAY)[: len(each)] for each in depths])
    smooth -= smooth.mean(axis=1, keepdims=True)
    return smooth / (np.linalg.norm(smooth, axis=1, keepdims=True) + 1e-9)

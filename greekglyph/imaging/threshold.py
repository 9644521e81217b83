"""Parting ink from paper.

A grey page is divided by an estimate of its paper, which evens out shadows and stains. One
threshold then serves the whole page, found by Otsu's method (IEEE Trans. SMC 9, 1979).
"""

import cv2
import numpy as np

from greekglyph.imaging.components import components

_PAPER_WINDOW = 1 / 50  # of the page's longer side: wider than any stroke, narrower than a stain
_LEAST_WINDOW = 25  # pixels
_CELLS_PER_WINDOW = 7
_PALEST_INK = 0.85  # of the paper's brightness; keeps the grain of a blank page from being ink
_TOWARDS_PAPER = 0.25  # of the way from Otsu's threshold, at which thin strokes break up
_GRAIN_DEVIATIONS = 6
_CLEAR = 0.5  # of the way from the threshold to the paper, beyond which there is no shade
_SAMPLED_SIDE, _LEAST_MARK = 1500, 12  # pixels; square pixels
_DARKEST_PAPER = 0.3  # of the brightest paper; what is darker is a blot or the scanner's lid


def binarise(pixels: np.ndarray) -> np.ndarray:
    """Ink 255 and paper 0, from uint8 grey or from bool with paper True."""
    pixels = ~pixels if is_negative(pixels) else pixels
    if pixels.dtype == np.bool_:
        return _mask(np.ascontiguousarray(pixels).view(np.uint8), 0)
    grey = np.ascontiguousarray(pixels)
    levels = np.flatnonzero(cv2.calcHist([grey], [0], None, [256], [0, 256]))
    if len(levels) == 2 and levels[0] < _PALEST_INK * levels[1]:
        return _mask(grey, levels[0])
    even = cv2.divide(grey, _paper(grey), scale=255)
    return _mask(even, _threshold(even))


def shades(pixels: np.ndarray) -> np.ndarray | None:
    """Ink and paper as `binarise` has them, but with the shades between, in which hairlines and
    the gaps between letters survive. The threshold is at half. None for a bilevel image."""
    if pixels.dtype == np.bool_:
        return None
    grey = np.ascontiguousarray(~pixels if is_negative(pixels) else pixels)
    if np.count_nonzero(cv2.calcHist([grey], [0], None, [256], [0, 256])) <= 2:
        return None
    even = cv2.divide(grey, _paper(grey), scale=255)
    threshold = _threshold(even)
    counts = np.cumsum(cv2.calcHist([even], [0], None, [256], [0, 256]), dtype=np.float64)
    ink, paper = np.searchsorted(counts, [0.3 * counts[int(threshold)], 0.25 * counts[-1]])
    levels = (
        min(ink, threshold - 1),
        threshold,
        max(_CLEAR * paper + (1 - _CLEAR) * threshold, threshold + 1),
    )
    return cv2.LUT(even, np.interp(np.arange(256), levels, (255, 128, 0)).astype(np.uint8))


def is_negative(pixels: np.ndarray) -> bool:
    """Whether the page is white on black: mostly dark, and with more light marks than dark ones.

    A dark border or a picture does not make it so. Letters outnumber the holes in them.
    """
    step = max(1, max(pixels.shape) // _SAMPLED_SIDE)
    coarse = pixels[:: 8 * step, :: 8 * step].astype(np.uint8)
    level = (float(coarse.min()) + float(coarse.max())) / 2
    if np.mean(coarse < level) < 0.5:
        return False
    light = (pixels[::step, ::step] > level).astype(np.uint8)
    areas = [components(side).boxes[:, 4] for side in (light, 1 - light)]
    marks, holes = (np.count_nonzero(each > _LEAST_MARK) for each in areas)
    return bool(marks > 1.3 * holes + 3)


def _threshold(even: np.ndarray) -> float:
    """Otsu's threshold, moved towards the paper as far as its grain allows, to keep hairlines."""
    otsu, _ = cv2.threshold(even, 0, 255, cv2.THRESH_BINARY | cv2.THRESH_OTSU)
    counts = np.cumsum(cv2.calcHist([even], [0], None, [256], [0, 256]), dtype=np.float64)
    # Most of a page is paper, so these two quantiles lie about one deviation of its grain apart.
    darker, paper = np.searchsorted(counts, [0.25 * counts[-1], 0.55 * counts[-1]])
    clear_of_grain = float(paper - _GRAIN_DEVIATIONS * (paper - darker))
    bold = min(otsu + _TOWARDS_PAPER * (255 - otsu), clear_of_grain)
    return min(max(otsu, bold), 255 * _PALEST_INK)


def _mask(grey: np.ndarray, palest: float) -> np.ndarray:
    return cv2.threshold(grey, float(palest), 255, cv2.THRESH_BINARY_INV)[1]


def _paper(grey: np.ndarray) -> np.ndarray:
    return paper_under(grey, max(_LEAST_WINDOW, max(grey.shape) * _PAPER_WINDOW))


def paper_under(grey: np.ndarray, reach: float) -> np.ndarray:
    """The brightness that each pixel would have without ink that is narrower than `reach`."""
    height, width = grey.shape
    cell = reach / _CELLS_PER_WINDOW
    size = max(1, round(width / cell)), max(1, round(height / cell))
    window = np.ones((_CELLS_PER_WINDOW, _CELLS_PER_WINDOW), np.uint8)
    paper = cv2.resize(grey, size, interpolation=cv2.INTER_AREA)
    # Without a margin, the closing would fill in a shadow along the page's edge.
    paper = np.pad(paper, margin := _CELLS_PER_WINDOW, mode="edge")
    paper = cv2.blur(cv2.morphologyEx(paper, cv2.MORPH_CLOSE, window), (3, 3))
    paper = paper[margin:-margin, margin:-margin]
    paper = np.maximum(paper, max(1, int(_DARKEST_PAPER * paper.max())))
    return cv2.resize(paper, (width, height), interpolation=cv2.INTER_LINEAR)

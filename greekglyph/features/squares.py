"""Size normalisation: glyphs of any size and contrast, as squares with paper 0 and ink 1."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from greekglyph.system.jit import compiled

Squares = NDArray[np.float32]
Glyphs = Sequence[NDArray] | NDArray
"""Two-dimensional images in which ink is higher than paper."""


def to_squares(glyphs: Glyphs, side: int, stretch: bool = False) -> Squares:
    """Each glyph centred in its square with its proportions kept, or stretched to fill it."""
    if isinstance(glyphs, np.ndarray) and glyphs.ndim == 3:
        shapes, pixels = np.tile(glyphs.shape[1:], (len(glyphs), 1)), glyphs.ravel()
    else:
        shapes = np.array([glyph.shape for glyph in glyphs])
        pixels = np.concatenate([glyph.ravel() for glyph in glyphs])
    if shapes.ndim != 2 or shapes.shape[1] != 2 or not shapes.all():
        raise ValueError("each glyph must be a two-dimensional image with at least one pixel")
    pixels = pixels.astype(np.float32)
    if not np.isfinite(pixels).all():
        raise ValueError("a glyph contains NaN or infinity")
    return _resample(pixels, shapes.astype(np.int64), int(side), bool(stretch))


def as_images(rows: NDArray) -> NDArray:
    """Flattened square images in their shape again; other lengths are filled up with zeros."""
    side = int(np.ceil(np.sqrt(rows.shape[1])))
    if missing := side * side - rows.shape[1]:
        rows = np.pad(rows, ((0, 0), (0, missing)))
    return rows.reshape(-1, side, side)


@compiled()
def _resample(pixels: Squares, shapes: NDArray[np.int64], side: int, stretch: bool) -> Squares:
    squares = np.zeros((len(shapes), side, side), np.float32)
    end = 0
    for n in range(len(shapes)):
        height, width = shapes[n]
        start, end = end, end + height * width
        low = high = pixels[start]
        for i in range(np.uint64(start), np.uint64(end)):
            low = pixels[i] if pixels[i] < low else low
            high = pixels[i] if pixels[i] > high else high
        # A glyph of one shade is a dash or a stop that fills its box, or else blank paper.
        low = low if low < high else np.float32(0)
        if high > low:
            glyph = (pixels[start:end].reshape(height, width) - low) * (1 / (high - low))
            longer = max(height, width)
            down = _shares(height, height if stretch else longer, side)
            across = _shares(width, width if stretch else longer, side)
            np.dot(np.dot(down, glyph.astype(np.float32)), across.T, squares[n])
    return squares


@compiled()
def _shares(length: int, extent: int, side: int) -> Squares:
    """What each new pixel (row) takes of each old one: area means, or linear if enlarging."""
    shares = np.zeros((side, length), np.float32)
    pitch = extent / side
    reach = max(pitch, 1.0)
    for new in range(side):
        centre = (new + 0.5) * pitch - (extent - length) / 2
        if extent == length:
            centre = min(max(centre, reach / 2), length - reach / 2)
        left, right = centre - reach / 2, centre + reach / 2
        for old in range(max(0, int(left)), min(length, int(right) + 1)):
            shares[new, old] = max(0.0, min(right, old + 1) - max(left, old)) / reach
    return shares

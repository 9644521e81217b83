"""Telling whether two images show the same scan, although one was compressed or resized since."""

import hashlib
from collections.abc import Sequence

import cv2
import numpy as np

from greekglyph.imaging.decode import as_grey

_SIDE = 192
"""Of a thumbnail, in cells. A word of a book's page takes several."""
_COARSE_SIDE = 24
"""Of the smaller thumbnail by which the likeliest match is chosen."""
_FLAT = 4
"""Grey levels by which neighbouring cells of bare paper may differ."""
_CHANGE, _LEAST_CHANGE, _MOST_CHANGE = 1.5, 6, 40
"""How much a cell must differ to have changed: as a multiple of the usual step between the cells of
the text, so that faint pages are told apart too; and its bounds in grey levels."""
_MOST_CHANGED = 0.03
"""The share of the cells with detail that may change, as when a speck is retouched."""
_SAME_SHAPE = 0.01
"""The share by which the proportions of two images may differ."""


def pixel_digest(pixels: np.ndarray) -> str:
    whole = hashlib.sha256(repr(pixels.shape).encode())
    whole.update((np.packbits(pixels) if pixels.dtype == np.bool_ else pixels).tobytes())
    return whole.hexdigest()[:32]


class Thumbnail:
    """Of a scan's pixels: uint8 grey, or bool with paper True."""

    def __init__(self, pixels: np.ndarray) -> None:
        self.shape = pixels.shape[1] / pixels.shape[0]
        self.cells = cv2.resize(as_grey(pixels), (_SIDE, _SIDE), interpolation=cv2.INTER_AREA)
        self.coarse = cv2.resize(self.cells, (_COARSE_SIDE,) * 2, interpolation=cv2.INTER_AREA)

    def is_like(self, other: "Thumbnail", most_changed: float = _MOST_CHANGED) -> bool:
        """Cells are counted, not averaged, since two pages of a book are alike on the whole."""
        if abs(self.shape / other.shape - 1) > _SAME_SHAPE:
            return False
        # Across a row only, so that rules and the edges of lines do not count as detail.
        steps = cv2.absdiff(self.cells[:, 1:], self.cells[:, :-1])
        usual = np.median(steps[steps > _FLAT]) if (steps > _FLAT).any() else 0
        least = np.clip(_CHANGE * usual, _LEAST_CHANGE, _MOST_CHANGE)
        changed = np.count_nonzero(cv2.absdiff(self.cells, other.cells) > least)
        return bool(changed <= most_changed * np.count_nonzero(steps > least))

    def likeliest(self, others: Sequence["Thumbnail"]) -> int | None:
        """The place of the one that shows the same scan, if any does."""
        if not others:
            return None
        best = int(np.argmin([cv2.norm(self.coarse, other.coarse) for other in others]))
        return best if self.is_like(others[best]) else None

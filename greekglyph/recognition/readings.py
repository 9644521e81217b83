"""The rival readings of many words, laid end to end.

A word has only a few readings, and a call of NumPy costs as much as weighing them one by one. So a
whole page's readings are weighed together, with an array for each kind of evidence.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate, pairwise
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from greekglyph.recognition.word_spans import WordSpan

Fits = Mapping[str, float]
"""A span's readings, each with its log likelihood on the image. It has at least one."""
Spanned = TypeVar("Spanned", bound=WordSpan, covariant=True)


class Readings(Generic[Spanned]):
    """`texts`, `owners` and `fits` have an item for each reading: itself, its span and its fit."""

    def __init__(self, spans: Sequence[Spanned], fits: Sequence[Fits]) -> None:
        self.spans = spans
        self.texts = [text for own in fits for text in own]
        self.owners = [span for span, own in zip(spans, fits, strict=True) for _ in own]
        self.fits = np.array([fit for own in fits for fit in own.values()])
        self._counts = np.array([len(own) for own in fits], int)
        self.best_of_each = [max(own.values()) for own in fits]
        self.best_fits = self.spread(self.best_of_each)

    def spread(self, values: Iterable[float]) -> NDArray[np.float64]:
        """From a value for each span, one for each reading."""
        return np.fromiter(values, float, len(self.spans)).repeat(self._counts)

    def by_span(self, rows: NDArray[np.float64]) -> list[NDArray[np.float64]]:
        """From a row for each reading, those of each span."""
        stops = accumulate(self._counts.tolist(), initial=0)
        return [rows[start:stop] for start, stop in pairwise(stops)]

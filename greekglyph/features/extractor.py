"""The scikit-learn side of every built-in extractor."""

from typing import Any, ClassVar, Self

import numpy as np
from numpy.typing import NDArray
from sklearn.base import TransformerMixin
from sklearn.utils import Tags
from sklearn.utils.validation import validate_data

from greekglyph.features.method import Between, Limits, Method
from greekglyph.features.squares import Glyphs, Squares, as_images, to_squares

BATCH = 1024
"""Glyphs normalised at a time, so that their squares stay in the processor's cache."""


class Extractor(TransformerMixin, Method):
    """Takes a list of images of any size, a stack of images, or square images flattened to rows.

    It learns nothing, so `transform` works without `fit`.
    """

    limits: ClassVar[Limits] = {"side": Between(2, 256), "stretch": (False, True)}
    side: int
    stretch: bool

    def fit(self, X: Any, y: Any = None) -> Self:
        self._glyphs(X, reset=True)
        return self

    def transform(self, X: Any) -> NDArray[np.float32]:
        glyphs = self._glyphs(X, reset=False)
        batches = (glyphs[at : at + BATCH] for at in range(0, len(glyphs), BATCH))
        rows = [self._describe(to_squares(batch, self.side, self.stretch)) for batch in batches]
        return np.concatenate(rows, dtype=np.float32)

    def _describe(self, squares: Squares) -> NDArray:
        raise NotImplementedError

    def _glyphs(self, X: Any, reset: bool) -> Glyphs:
        self.check_parameters()
        if isinstance(X, list | tuple | np.ndarray) and len(X) and np.ndim(X[0]) == 2:
            return X if isinstance(X[0], np.ndarray) else [np.asarray(glyph) for glyph in X]
        return as_images(validate_data(self, X, reset=reset))

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.requires_fit = False
        tags.input_tags.three_d_array = True
        tags.transformer_tags.preserves_dtype = ["float32"]
        return tags


def binary(squares: Squares) -> NDArray[np.uint8]:
    return (squares >= 0.5).view(np.uint8)

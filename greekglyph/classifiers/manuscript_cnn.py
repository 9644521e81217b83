"""The network of Platanou 2021, chapter 4."""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from greekglyph.classifiers.classifier import Rows
from greekglyph.classifiers.layers import Convolution, Dense, Dropout, Layer, Pooling
from greekglyph.classifiers.network import ImageNetwork
from greekglyph.classifiers.recipe import Recipe
from greekglyph.features.method import PLATANOU
from greekglyph.features.squares import as_images, to_squares


@dataclass(eq=False, repr=False)
class ManuscriptCNN(ImageNetwork):
    """100 filters, pooling and two dense layers, on padded and median-filtered grey glyphs.

    The input of 20 by 20 pixels and the 100 hidden units are our choice: the thesis gives neither.
    It balances its classes with SMOTE, which is a step before the classifier.
    """

    paper = PLATANOU
    usual_extractor = "pixels:side=40,stretch=false"
    _side = 20

    epochs: int = 200
    batch_size: int = 20
    learning_rate: float = 0.01
    random_state: int | None = 0

    def _hidden(self) -> Sequence[Layer]:
        return Convolution(100), Pooling(), Dense(100), Dropout(0.1)

    def _recipe(self) -> Recipe:
        return Recipe("sgd", validation=0.15)

    def _prepared(self, rows: Rows) -> NDArray:
        # Filtered before the last scaling, at which size a median would wipe out thin strokes.
        filtered = [cv2.medianBlur(image, 3) for image in as_images(rows.astype(np.float32))]
        return to_squares(np.array(filtered), self._side)[..., None]

"""The scikit-learn side of every built-in classifier."""

from collections.abc import Callable
from typing import Any, ClassVar, Self

import numpy as np
from numpy.typing import NDArray
from sklearn.base import ClassifierMixin
from sklearn.utils import Tags
from sklearn.utils.multiclass import check_classification_targets
from sklearn.utils.validation import check_is_fitted, validate_data

from greekglyph.features.method import Method

Rows = NDArray[np.floating]
Numbers = NDArray[np.intp]
Oversampler = Callable[[Rows, Numbers], tuple[Rows, Numbers]]

TIE = 1e-9
"""A share of a probability that is too small to overturn anything but a tie."""


class Classifier(ClassifierMixin, Method):
    """Predicts the likeliest class. What `fit` learns is plain arrays, in names that end in `_`,
    so that a model file can hold it whatever the versions of the libraries."""

    needs: ClassVar[str | None] = None
    """What the extractor must declare that it `gives`."""
    usual_extractor: ClassVar[str] = "pixels"
    """Its paper's extractor, for when none is named."""
    _batch: ClassVar[int] = 512

    def fit(self, X: Any, y: Any, oversample: Oversampler | None = None) -> Self:
        """`oversample` adds made-up glyphs, to the part that is trained on and to no other."""
        self.check_parameters()
        X, y = validate_data(self, X, y, dtype=[np.float64, np.float32], order="C")
        check_classification_targets(y)
        self.classes_, numbers = np.unique(y, return_inverse=True)
        self.frequencies_ = np.bincount(numbers) / len(numbers)
        if oversample:
            self._learn_oversampled(X, numbers, oversample)
        else:
            self._learn(X, numbers)
        return self

    def predict_proba(self, X: Any) -> NDArray[np.float64]:
        check_is_fitted(self)
        X = validate_data(self, X, dtype=[np.float64, np.float32], reset=False)
        batches = (X[at : at + self._batch] for at in range(0, len(X), self._batch))
        shares = np.concatenate([self._weigh(batch) for batch in batches], dtype=np.float64)
        # Of classes that tie, the commoner wins. Models of version 1 do not know which that is.
        shares *= 1 + TIE * getattr(self, "frequencies_", 0)
        shares /= shares.sum(axis=1, keepdims=True)
        return shares

    def predict(self, X: Any) -> NDArray:
        likeliest = self.predict_proba(X).argmax(axis=1)
        return self.classes_[likeliest]

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.classifier_tags.poor_score = self.needs == "pixels"  # on data that is not an image
        return tags

    def _learn(self, rows: Rows, numbers: Numbers) -> None:
        raise NotImplementedError

    def _learn_oversampled(self, rows: Rows, numbers: Numbers, oversample: Oversampler) -> None:
        self._learn(*oversample(rows, numbers))

    def _weigh(self, rows: Rows) -> NDArray:
        """For each row, numbers in proportion to the probabilities of the classes."""
        raise NotImplementedError

"""A fitted pair that names the candidates of a line."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.frame import BASELINE, X_HEIGHT, Ink
from greekglyph.recognition.glyphs.pair import Pair, features
from greekglyph.recognition.glyphs.pieces import INKED, WINDOW
from greekglyph.text.alphabet import BLANK, Labels

NO_GLYPH = BLANK
"""The class of candidates that are part of a glyph, or of several."""
MARKS = np.s_[:, 2 : BASELINE - X_HEIGHT + 2, WINDOW // 2 - 9 : WINDOW // 2 + 9]
"""Where a window has its accents and breathings."""


@dataclass(frozen=True, eq=False)
class FittedPair:
    """`windows` and `labels` are what it learned from, if a plug-in must learn again on loading."""

    pair: Pair
    extractors: list[Any]
    classifier: Any
    seed: int
    windows: Ink | None = None
    labels: Labels | None = None

    @classmethod
    def fit(
        cls,
        pair: Pair,
        windows: Ink,
        labels: Labels,
        seed: int,
        classifier: Any = None,
    ) -> "FittedPair":
        """A `classifier` that is already fitted is kept as it is."""
        extractors = [spec.build(seed) for spec in pair.extractors]
        learner = pair.classifier.build(seed) if classifier is None else classifier
        with pair.blamed():
            views = list(_views(windows, learner))
            for extractor in extractors:
                extractor.fit(
                    [view for each in views for view in each], np.tile(labels, len(views))
                )
            if classifier is None:
                learner.fit(np.hstack([features(extractors, each) for each in views]), labels)
        if all(spec.is_built_in for spec in (*pair.extractors, pair.classifier)):
            return cls(pair, extractors, learner, seed)
        return cls(pair, extractors, learner, seed, windows, labels)

    @property
    def letters(self) -> Labels:
        classes = np.asarray(self.classifier.classes_)
        return classes[classes != NO_GLYPH]

    def judge(self, windows: Ink) -> tuple[NDArray, NDArray]:
        """For each window: the probability of each of the `letters`, and that it is no glyph."""
        with self.pair.blamed():
            views = _views(windows, self.classifier)
            rows = np.hstack([features(self.extractors, each) for each in views])
            shares = np.nan_to_num(self.classifier.predict_proba(rows)).clip(0, 1)
        is_letter = np.asarray(self.classifier.classes_) != NO_GLYPH
        return shares[:, is_letter], shares[:, ~is_letter].sum(axis=1)


def _views(windows: Ink, classifier: Any) -> Iterator[list[Ink]]:
    """The window tells a comma from an apostrophe, which size normalisation would make alike.

    A classifier that takes any features also gets the papers' tight crop, and the marks enlarged.
    """
    yield list(windows)
    if not getattr(classifier, "needs", None):
        inked = windows >= INKED
        rows, columns = inked.max(axis=2), inked.max(axis=1)
        ends = [
            (each.argmax(1), each.shape[1] - each[:, ::-1].argmax(1)) for each in (rows, columns)
        ]
        boxes = np.reshape(ends, (4, -1)).T.tolist()
        yield [window[a:b, c:d] for window, (a, b, c, d) in zip(windows, boxes, strict=True)]
        yield list((windows * inked)[MARKS])

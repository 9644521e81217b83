"""An experiment's figures: accuracy, and precision, recall and F1 for each class."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from greekglyph.evaluation.glyphs.cross_validation import FoldResult, Indices
from greekglyph.evaluation.glyphs.glyph_sets import GlyphSet

LOOK_ALIKE_CASES = dict(zip("ΘΠΞΟΙΨΤΚΦΡΒ", "θπξοιψτκφρβ", strict=True))
"""The eleven letters that the handwriting report merges."""
WORST = 5


@dataclass(frozen=True)
class Scores:
    """`truth` and `predicted` number the `classes`, for each of the glyphs `tested`."""

    outcome: FoldResult
    classes: list[str]
    tested: Indices
    truth: Indices
    predicted: Indices

    @classmethod
    def of(cls, outcome: FoldResult, glyphs: GlyphSet, merge_case: bool = False) -> "Scores":
        tested = np.concatenate(outcome.tested)
        labels = [*(glyphs.labels[at] for at in tested), *np.concatenate(outcome.predicted)]
        if merge_case:
            labels = [LOOK_ALIKE_CASES.get(label, label) for label in labels]
        classes, numbers = np.unique(labels, return_inverse=True)
        return cls(outcome, classes.tolist(), tested, *np.split(numbers, 2))

    @cached_property
    def confusions(self) -> NDArray[np.intp]:
        """A row for each true class, and a column for what it was read as."""
        counts = np.zeros((len(self.classes),) * 2, np.intp)
        np.add.at(counts, (self.truth, self.predicted), 1)
        return counts

    @property
    def accuracies(self) -> list[float]:
        """Of each split."""
        ends = np.cumsum([len(test) for test in self.outcome.tested])[:-1]
        return [float(part.mean()) for part in np.split(self.truth == self.predicted, ends)]

    def worst(self) -> list[int]:
        """The classes with the lowest recall, worst first; none that was never misread."""
        sizes, right = self.confusions.sum(axis=1), np.diag(self.confusions)
        misread = np.flatnonzero(right < sizes).tolist()
        return sorted(misread, key=lambda at: (right[at] / sizes[at], -sizes[at]))[:WORST]

    def as_json(self) -> dict[str, Any]:
        right, sizes = np.diag(self.confusions), self.confusions.sum(axis=1)
        given = self.confusions.sum(axis=0)
        figures = {
            "precision": right / np.maximum(given, 1),
            "recall": right / np.maximum(sizes, 1),
            "f1": 2 * right / (given + sizes),
        }
        per_class = {
            label: {"tested": int(sizes[at])} | {k: float(v[at]) for k, v in figures.items()}
            for at, label in enumerate(self.classes)
        }
        worst = [
            {"label": self.classes[at], **per_class[self.classes[at]], "read_as": self._rivals(at)}
            for at in self.worst()
        ]
        return {
            "extractor": self.outcome.pair.extractor,
            "classifier": str(self.outcome.pair.classifier),
            "accuracy": float(right.sum() / sizes.sum()),
            "fold_accuracies": self.accuracies,
            "tested": len(self.tested),
            **{name: float(each[sizes > 0].mean()) for name, each in figures.items()},
            "cpu_seconds": dict(self.outcome.seconds),
            "worst": worst,
            "per_class": per_class,
        }

    def _rivals(self, at: int) -> dict[str, int]:
        row = self.confusions[at]
        order = np.argsort(-row, kind="stable")
        return {
            self.classes[other]: int(row[other]) for other in order if row[other] and other != at
        }

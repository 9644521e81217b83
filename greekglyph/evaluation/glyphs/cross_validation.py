"""Training a pair on some labelled glyphs and testing it on the others."""

import time
import warnings
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray
from sklearn.model_selection import StratifiedKFold

from greekglyph.classifiers.classifier import Classifier
from greekglyph.errors import GreekglyphError
from greekglyph.evaluation.glyphs.glyph_sets import GlyphSet
from greekglyph.recognition.glyphs.pair import Pair, features

Indices = NDArray[np.intp]
Split = tuple[Indices, Indices]
"""The glyphs to train on, and those to test."""

SMOTE_NEIGHBOURS = 5
CURVE_SHARES = (1 / 16, 1 / 8, 1 / 4, 1 / 2)


@dataclass
class FoldResult:
    """`predicted[k]` are the labels given to the glyphs `tested[k]`. Times are CPU seconds."""

    pair: Pair
    tested: list[Indices] = field(default_factory=list)
    predicted: list[NDArray[np.str_]] = field(default_factory=list)
    seconds: Counter[str] = field(default_factory=Counter)
    classifier: Any = None
    """As fitted on the first split."""


def fold_splits(labels: Sequence[str], folds: int, seed: int = 0) -> list[Split]:
    if (most := max(Counter(labels).values())) < folds:
        raise GreekglyphError(f"{folds} folds are too many: no class has more than {most} glyphs")
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "The least populated class|The number of unique classes")
        return list(StratifiedKFold(folds, shuffle=True, random_state=seed).split(labels, labels))


def holdout_split(labels: Sequence[str], share: float, seed: int = 0) -> Split:
    """That share of every class, but never a class's last glyph."""
    order = np.random.default_rng(seed).permutation(len(labels))
    shuffled = np.array(labels)[order]
    held = np.zeros(len(labels), bool)
    for label in np.unique(shuffled):
        own = order[shuffled == label]
        held[own[: min(round(share * len(own)), len(own) - 1)]] = True
    if not held.any():
        raise GreekglyphError(f"a holdout of {share:g} leaves no glyph to test")
    return np.flatnonzero(~held), np.flatnonzero(held)


def run_experiment(
    pair: Pair,
    glyphs: GlyphSet,
    splits: Sequence[Split],
    *,
    smote: bool = False,
    seed: int = 0,
    done: Callable[[], None] = lambda: None,
) -> FoldResult:
    """Whatever learns, whether extractor, SMOTE or classifier, sees only the training glyphs."""
    outcome, labels, rows = FoldResult(pair), np.array(glyphs.labels), None
    with pair.blamed():
        for train, test in splits:
            marks = [time.process_time()]
            # The built-in extractors learn nothing, so their features serve every split.
            if rows is None or not all(spec.is_built_in for spec in pair.extractors):
                extractors = [spec.build(seed) for spec in pair.extractors]
                for extractor in extractors:
                    extractor.fit([glyphs.images[at] for at in train], labels[train])
                rows = features(extractors, glyphs.images)
            marks.append(time.process_time())
            lessons = (rows[train], labels[train])
            classifier = pair.classifier.build(seed)
            if smote and isinstance(classifier, Classifier):
                classifier.fit(*lessons, oversample=partial(oversampled, seed=seed))
            else:
                classifier.fit(*(oversampled(*lessons, seed) if smote else lessons))
            marks.append(time.process_time())
            outcome.predicted.append(np.asarray(classifier.predict(rows[test])))
            outcome.tested.append(test)
            marks.append(time.process_time())
            stages = ("extract", "train", "classify")
            outcome.seconds.update(dict(zip(stages, np.diff(marks).tolist(), strict=True)))
            if outcome.classifier is None:
                outcome.classifier = classifier
            done()
    return outcome


def smaller_splits(split: Split, labels: Sequence[str], seed: int = 0) -> list[Split]:
    """For a learning curve: the same test, after ever more of the training glyphs."""
    own = [labels[at] for at in split[0]]
    if len(own) == len(set(own)):
        return []
    parts = (split[0][holdout_split(own, 1 - share, seed)[0]] for share in CURVE_SHARES)
    return list({len(part): (part, split[1]) for part in parts}.values())


def oversampled(rows: NDArray, labels: NDArray, seed: int) -> tuple[NDArray, NDArray]:
    """Every class filled up to the largest by SMOTE. A lone glyph has no neighbour to mix with."""
    from imblearn.over_sampling import SMOTE

    counts = Counter(labels.tolist())
    most = max(counts.values())
    wanting = {label: count for label, count in counts.items() if 1 < count < most}
    if not wanting:
        return rows, labels
    neighbours = min(SMOTE_NEIGHBOURS, min(wanting.values()) - 1)
    strategy = dict.fromkeys(wanting, most)
    sampler = SMOTE(sampling_strategy=strategy, k_neighbors=neighbours, random_state=seed)
    return sampler.fit_resample(rows, labels)

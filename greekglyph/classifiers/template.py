"""Template matching (Dona 2019, section 2.2.1), on packed bits."""

from typing import Any, ClassVar

import numpy as np
from numba.extending import intrinsic
from numpy.typing import NDArray

from greekglyph.classifiers.classifier import Classifier, Numbers, Rows
from greekglyph.classifiers.nearness import check_owners, nearness
from greekglyph.features.method import DONA, Limits
from greekglyph.system.jit import compiled

Bits = NDArray[np.uint64]

WORDS = 5
"""Words of 64 pixels that are compared in one pass over the glyphs."""
FLOOR = 0.01
PRIOR = np.float32(2)
"""Pixels added to each of the four counts in Yule's measure. Without them it is 1 whenever one
glyph covers the other, as a stretched dash or iota covers them all. The usual half is too few."""


class TemplateMatcher(Classifier):
    """The class of the most similar example, by Jaccard's or Yule's `measure`.

    A pixel of 0.5 or more is ink.

    >>> TemplateMatcher().fit([[1, 1, 0], [0, 0, 1]], ["ο", "θ"]).predict([[1, 0, 0]]).tolist()
    ['ο']
    """

    paper = DONA
    needs = "pixels"
    limits: ClassVar[Limits] = {"measure": ("jaccard", "yule")}
    _batch = 256

    def __init__(self, measure: str = "jaccard") -> None:
        self.measure = measure

    def _learn(self, rows: Rows, numbers: Numbers) -> None:
        self.templates_, self.owners_ = _packed(rows), numbers

    def similarities(self, rows: Rows) -> NDArray[np.float32]:
        """Of each row to the best template of each class (equations 2.7 and 2.8)."""
        check_owners(self.owners_, len(self.templates_), len(self.classes_))
        glyphs = np.ascontiguousarray(_packed(rows).T)
        if self.templates_.shape[1:] != glyphs.shape[:1]:
            raise ValueError("the templates do not have the size of the glyphs")
        best = np.full((len(self.classes_), len(rows)), -1, np.float32)
        ink = (rows >= 0.5).sum(axis=1).astype(np.float32)
        yule = self.measure == "yule"
        _match(self.templates_, self.owners_, glyphs, ink, rows.shape[1], yule, best)
        return best.T

    def _weigh(self, rows: Rows) -> NDArray:
        distances = 1 - self.similarities(rows).astype(np.float64)
        # Yule's measure multiplies two counts of differing pixels, where Jaccard's adds them.
        return nearness(np.sqrt(distances.clip(0)) if self.measure == "yule" else distances, FLOOR)


def _packed(rows: Rows) -> Bits:
    octets = np.packbits(rows >= 0.5, axis=1)
    padded = np.pad(octets, ((0, 0), (0, -octets.shape[1] % (8 * WORDS))))
    return np.ascontiguousarray(padded).view(np.uint64)


def _population(context: Any, word: Any) -> Any:
    """The processor's own count of set bits."""
    return word(word), lambda context, builder, signature, values: builder.ctpop(values[0])


_ones: Any = intrinsic(_population)


@compiled(error_model="numpy")
def _match(
    templates: Bits, owners: Numbers, glyphs: Bits, ink: Rows, area: int, yule: bool, best: Rows
) -> None:
    shared = np.empty(len(ink), np.uint64)
    for t in range(len(templates)):
        shared[:] = 0
        count = np.uint64(0)
        for w in range(0, len(glyphs), WORDS):
            a, b, c, d, e = templates[t, w : w + WORDS]
            count += _ones(a) + _ones(b) + _ones(c) + _ones(d) + _ones(e)
            if a | b | c | d | e:
                ga, gb, gc = glyphs[w], glyphs[w + 1], glyphs[w + 2]
                gd, ge = glyphs[w + 3], glyphs[w + 4]
                for g in range(len(shared)):
                    some = _ones(a & ga[g]) + _ones(b & gb[g]) + _ones(c & gc[g])
                    shared[g] += some + _ones(d & gd[g]) + _ones(e & ge[g])
        row, own = best[owners[t]], np.float32(count)
        for g in range(len(shared)):
            both = np.float32(np.int32(shared[g]))
            either = own + ink[g] - both
            agree = (both + PRIOR) * (np.float32(area) - either + PRIOR)
            differ = (own - both + PRIOR) * (ink[g] - both + PRIOR)
            above, below = (agree - differ, agree + differ) if yule else (both, either)
            # Nought over nought: two blank glyphs.
            score = above / below if below > 0 else np.float32(both == either)
            old = row[g]
            row[g] = score if score > old else old

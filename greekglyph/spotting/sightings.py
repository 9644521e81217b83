"""What the network saw of a word, kept small, and how well a pattern of letters fits that."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from greekglyph.spotting.letters import BLANK, MARK, SPACE

RIVALS = 5
"""The graphemes that are kept for each step."""
STEP = np.dtype([("codes", "<u2", RIVALS), ("costs", "u1", RIVALS)])
COSTS_PER_NAT = 16
EMPTY = 0.995
"""Steps in a row that are this surely without a glyph are kept as one."""
SOFTNESS = 0.7
"""The power to which probabilities are raised, since the network is surer than it should be."""
FLOOR = 3e-4
"""The chance of a glyph that the network did not see, or that it saw where there is none."""


def pack(steps: NDArray[np.float32], codes: NDArray[np.uint16]) -> NDArray[np.void]:
    """The likeliest graphemes of each step, best first. `codes` names the columns of `steps`."""
    marks = np.flatnonzero(codes == MARK)
    pooled = steps / steps.sum(axis=1, keepdims=True)
    pooled[:, marks[0]] = pooled[:, marks].sum(axis=1)
    pooled[:, marks[1:]] = 0
    best = np.argpartition(-pooled, RIVALS - 1, axis=1)[:, :RIVALS]
    best = np.take_along_axis(best, np.argsort(-np.take_along_axis(pooled, best, 1), axis=1), 1)
    costs = -COSTS_PER_NAT * np.log(np.take_along_axis(pooled, best, 1) + 1e-30)
    packed = np.empty(len(steps), STEP)
    packed["codes"], packed["costs"] = codes[best], costs.round().clip(0, 255)
    return packed


def shorten(steps: NDArray[np.void]) -> bytes:
    empty = (steps["codes"][:, 0] == BLANK) & (steps["costs"][:, 1] > _cost(1 - EMPTY))
    needless = empty & np.concatenate(([True], empty[:-1]))
    needless[-1] &= not needless.all()
    return steps[~needless].tobytes()


def reading(steps: NDArray[np.void]) -> str:
    """The likeliest letters, without the punctuation around them."""
    path = steps["codes"][:, 0].tolist()
    kept = (code for code, last in zip(path, [BLANK, *path], strict=False) if code != last)
    return "".join(chr(code) for code in kept if code not in (BLANK, SPACE)).strip(".")


def _cost(probability: float) -> float:
    return -COSTS_PER_NAT * np.log(probability)


class Sightings:
    """Many words at once. `codes` lists the graphemes that occur in them."""

    def __init__(self, words: Sequence[bytes]) -> None:
        sizes = np.fromiter(map(len, words), np.intp, len(words))
        if (sizes % STEP.itemsize).any() or not sizes.all():
            raise ValueError("a word is cut short")
        lengths = sizes // STEP.itemsize
        # Stored step by step, longest words first, so that each step's words are one slice.
        self._order = np.argsort(-lengths, kind="stable")
        starts = (np.cumsum(lengths) - lengths)[self._order]
        self._counts = (len(words) - np.cumsum(np.bincount(lengths))[:-1]).tolist()
        places = np.concatenate([starts[:count] + t for t, count in enumerate(self._counts)])
        whole = np.frombuffer(b"".join(words), np.uint8).reshape(-1, STEP.itemsize)
        steps = whole.take(places, axis=0).view(STEP)[:, 0]
        codes = np.ascontiguousarray(steps["codes"].T)
        occurs = np.zeros(1 << 16, bool)
        occurs[codes] = True
        self.codes = np.flatnonzero(occurs)
        self._columns = (np.cumsum(occurs) - 1).take(codes)
        softened = np.exp(-SOFTNESS / COSTS_PER_NAT * np.arange(256, dtype=np.float32))
        self._shares = softened.take(steps["costs"].T)
        self._shares /= self._shares.sum(axis=0)
        self._gap = self._chances(self.codes == BLANK)
        self._edge = self._chances(np.isin(self.codes, (BLANK, SPACE, MARK)))

    def fit(self, pattern: NDArray[np.float32], prefix: bool = False) -> NDArray[np.float64]:
        """For each word, the chance that it reads as the pattern, with any punctuation around.

        A row of `pattern` says how well each of `codes` does for one letter. This is the forward
        pass of connectionist temporal classification, for all the words together.
        """
        letters = np.array([self._chances(row) for row in pattern])
        likeliest = pattern.argmax(axis=1)
        can_leap = (likeliest[1:] != likeliest[:-1]) | (pattern[1:].max(axis=1) < 1)
        gaps = np.zeros((len(pattern) + 1, len(self._order)))
        glyphs = np.zeros((len(pattern), len(self._order)))
        gaps[0], start = 1, 0
        for count in self._counts:
            now, gap, glyph = slice(start, start + count), gaps[:, :count], glyphs[:, :count]
            arriving = glyph + gap[:-1]
            arriving[1:] += glyph[:-1] * can_leap[:, None]
            if prefix:
                arriving[-1] -= glyph[-1]
            gap[1:] += glyph
            gap[0] *= self._edge[now]
            gap[1:-1] *= self._gap[now]
            if not prefix:
                gap[-1] *= self._edge[now]
            np.multiply(arriving, letters[:, now], out=glyph)
            start += count
        fits = np.empty(len(self._order))
        fits[self._order] = gaps[-1] + glyphs[-1]
        return fits

    def _chances(self, worth: NDArray) -> NDArray[np.float32]:
        floored = np.maximum(worth, FLOOR).astype(np.float32)
        return np.einsum("rs,rs->s", floored.take(self._columns), self._shares)

from itertools import groupby, product

import numpy as np
import pytest

from greekglyph.spotting import sightings
from greekglyph.spotting.letters import codes_of
from greekglyph.spotting.sightings import Sightings, pack, reading, shorten

LETTERS = ("", "α", "β", "γ", ",")
CODES = codes_of(LETTERS)


def by_enumeration(steps, word, prefix):
    """The slow twin of `fit`: every path through the steps, one by one."""
    shares = np.exp(-sightings.SOFTNESS * steps["costs"] / sightings.COSTS_PER_NAT)
    shares /= shares.sum(axis=1, keepdims=True)
    total = 0.0
    for path in product(range(len(LETTERS)), repeat=len(steps)):
        codes = steps["codes"][range(len(steps)), path]
        text = "".join(chr(code) for code, _ in groupby(codes) if code).lstrip(".")
        if text.startswith(word) if prefix else text.rstrip(".") == word:
            total += shares[range(len(steps)), path].prod()
    return total


@pytest.mark.parametrize("prefix", [False, True])
@pytest.mark.parametrize("word", ["α", "αβ", "αα", "βαγ"])
def test_the_fit_is_the_sum_over_all_paths(word, prefix, monkeypatch):
    monkeypatch.setattr(sightings, "FLOOR", 0)
    rng = np.random.default_rng(0)
    words = [pack(rng.dirichlet([0.6] * 5, n).astype(np.float32), CODES) for n in (3, 1, 4, 2)]
    seen = Sightings([steps.tobytes() for steps in words])
    pattern = np.array([seen.codes == ord(letter) for letter in word], np.float32)
    expected = [by_enumeration(steps, word, prefix) for steps in words]
    assert seen.fit(pattern, prefix) == pytest.approx(expected, rel=1e-4)


def test_shortening_keeps_a_gap_between_double_letters():
    steps = pack(np.eye(5, dtype=np.float32)[[0, 0, 1, 0, 0, 0, 1, 4, 0]], CODES)
    short = np.frombuffer(shorten(steps), sightings.STEP)
    assert (len(short), reading(short)) == (5, "αα")

from itertools import groupby
from types import SimpleNamespace

import numpy as np
import pytest

from greekglyph.recognition.posteriors import TWIN_SHARE, recognise
from greekglyph.text.alphabet import BLANK, SPACE, Alphabet

ALPHABET = Alphabet().extended("oοAΑκ")


@pytest.mark.parametrize("seed", range(8))
def test_the_likeliest_text_and_its_doubt_are_what_plain_arrays_give(seed):
    read = np.random.default_rng(seed).dirichlet([0.5, 0.3, *[0.1] * 6], 60).astype(np.float32)
    found = recognise(SimpleNamespace(image=None), SimpleNamespace(read=lambda _: read), ALPHABET)

    steps = np.vstack([space := np.eye(len(ALPHABET))[SPACE], read, space])
    letters, twins = ALPHABET.twins
    steps[:, letters] += TWIN_SHARE * steps[:, twins]
    path = steps.argmax(axis=1)
    glyphs = [
        (label, next(run)) for label, run in groupby(range(62), path.__getitem__) if label != BLANK
    ]
    before = [BLANK, *(label for label, _ in glyphs)]
    glyphs = [
        each for each, last in zip(glyphs, before, strict=False) if not each[0] == last == SPACE
    ]
    alike = (steps[:, letters] + steps[:, twins]).max(axis=1) / (1 + TWIN_SHARE)
    unsure = (1 - np.maximum(steps.max(axis=1), alike)).clip(0).sum()

    assert np.allclose(found.steps, steps)
    assert list(zip(found.labels, found.places, strict=True)) == glyphs
    assert found.doubt == pytest.approx((unsure + 0.1) / (len(found.text.replace(" ", "")) + 0.2))

"""A letter that is misread everywhere is named by the word around it."""

from types import SimpleNamespace

import numpy as np
import pytest

from greekglyph import Model
from greekglyph.correction.reranker import Decision
from greekglyph.training.near_words import nearest_known


@pytest.mark.parametrize(("chance", "word"), [(1e-2, "διδάσκαλος,"), (1e-8, "")])
def test_a_known_word_is_taken_only_where_the_ink_allows_it(chance, word):
    model = Model.built_in()
    labels = model.alphabet.encode(" διδάσαλος, ")
    steps = np.zeros((2 * len(labels), len(model.alphabet)), np.float32)
    steps[np.arange(0, len(steps), 2), labels], steps[1::2, 0] = 1, 1
    steps[11, model.alphabet.number["κ"]] = chance
    span = SimpleNamespace(steps=steps, before="καὶ ")
    assert nearest_known(Decision(span, "διδάσαλος,", 0.9), model) == word

from dataclasses import replace

import numpy as np
import pytest

from greekglyph import Model
from greekglyph.training.blending import best_share, blended, misfit_on, nonsense_on
from greekglyph.training.fitting import Fitter
from greekglyph.training.replay_set import load_replay_set


@pytest.fixture(scope="module")
def model():
    return Model.built_in()


@pytest.fixture(scope="module")
def spoilt(model):
    rng = np.random.default_rng(0)
    weights = {k: v * rng.normal(1, 0.7, v.shape) for k, v in model.network.weights.items()}
    return replace(model.network, weights={k: v.astype(np.float32) for k, v in weights.items()})


@pytest.mark.parametrize("is_typed", [True, False])
def test_whichever_of_base_and_tuned_network_reads_better_is_kept(is_typed, model, spoilt):
    lines = load_replay_set()[:60]
    images = [line.image for line in lines]
    typed = misfit_on(lines, model.alphabet)
    cost = typed if is_typed else nonsense_on(images, model.alphabet, model.language)
    assert best_share(model.network, spoilt, cost) == 0
    assert best_share(spoilt, model.network, cost) > 0


def test_a_network_that_gains_nothing_gives_way_to_its_base(model, spoilt):
    assert best_share(model.network, spoilt, lambda _: 10.0) == 0


def test_the_base_reads_as_it_did_in_an_alphabet_with_more_graphemes(model):
    tuned = Fitter(model.network, model.alphabet.extended("ж")).network()
    image = load_replay_set()[0].image
    steps = blended(model.network, tuned, 0).read(image)
    np.testing.assert_allclose(steps[:, :-1], model.network.read(image), atol=1e-5)
    assert steps[:, -1].max() < 1e-6

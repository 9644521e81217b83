from dataclasses import replace
from itertools import repeat

import numpy as np
from scipy.special import softmax

from greekglyph import Model
from greekglyph.recognition.ctc import best_path, log_likelihood
from greekglyph.training.fitting import Fitter, Sample
from greekglyph.training.replay_set import load_replay_set


def test_tensorflow_gives_the_posteriors_that_reading_gives():
    model, (image, _) = Model.built_in(), load_replay_set()[0]
    fitter = Fitter(model.network, model.alphabet, image.shape[1])
    logits = fitter._logits(image.T[None, :, :, None] / np.float32(255)).numpy()
    np.testing.assert_allclose(
        softmax(logits, axis=1), replace(model.network, exact=True).read(image), atol=1e-4
    )


def test_the_training_loss_is_the_ctc_cost_of_reading():
    model = Model.built_in()
    image, text = max(load_replay_set()[:20], key=lambda line: len(line[1]))
    labels = model.alphabet.encode(text[::-1])
    fitter = Fitter(model.network, model.alphabet, image.shape[1])
    loss = fitter.step(repeat(Sample(image, labels)), rate=0.0)
    assert np.isclose(
        loss,
        -log_likelihood(replace(model.network, exact=True).read(image), labels) / len(labels),
        1e-3,
    )


def test_a_grapheme_that_the_base_never_saw_can_be_learned():
    model = Model.built_in()
    alphabet = model.alphabet.extended("ж")
    image, text = next(line for line in load_replay_set() if 8 < len(line[1]) < 16)
    text = text[:2] + "ж" + text[3:]
    fitter = Fitter(model.network, alphabet, image.shape[1])
    for _ in range(60):
        fitter.step(repeat(Sample(image, alphabet.encode(text))), rate=2e-3)
    assert alphabet.decode(best_path(fitter.network().read(image))[0]) == text

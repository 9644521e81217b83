from dataclasses import replace
from itertools import cycle, islice

import numpy as np
import pytest
from scipy.special import softmax

from greekglyph import Model
from greekglyph.recognition.ctc import best_path, log_likelihood
from greekglyph.recognition.line_cnn.layers import UNDESCRIBED, Layer
from greekglyph.training.batches import Sample, batches
from greekglyph.training.fitting import Fitter, random_network
from greekglyph.training.replay_set import load_replay_set

POOLED = (
    Layer("strokes", (3, 5), (2, 5), (1, 0), 6),
    Layer("parts", (3, 3), (1, 1), (1, 1), 6, residual=True),
    Layer("column", (2, 8), (2, 1), (0, 0), 16),
    Layer("line", (1, 1), (1, 1), (0, 0), 16, residual=True, pooled=True),
    Layer("far", (3, 1), (1, 1), (8, 0), 16, dilation=8, residual=True),
)


def batch_of(samples, width, network):
    return next(batches(cycle(samples), width, network.layers))


@pytest.mark.parametrize("layers", [None, UNDESCRIBED, POOLED])
def test_each_line_of_a_batch_gets_the_posteriors_that_reading_it_alone_gives(layers):
    model, rng = Model.built_in(), np.random.default_rng(0)
    network = model.network
    if layers:
        network = random_network(layers, model.alphabet, rng)
        flat = {k: v for k, v in network.weights.items() if v.ndim == 2}
        noise = {k: rng.normal(0, 0.3, v.shape).astype(np.float32) for k, v in flat.items()}
        network = replace(network, weights=network.weights | noise)
    images = [line.image for line in load_replay_set()[:4]]
    batch = batch_of([Sample(image, np.zeros(0, np.int32)) for image in images], 3000, network)
    logits = Fitter(network, model.alphabet).logits(batch.image.T, batch.owners)[0].numpy()
    assert len(batch.lines) > 2
    for steps, sample in batch.lines:
        alone = replace(network, exact=True).read(sample.image)
        np.testing.assert_allclose(softmax(logits[steps], axis=1), alone, atol=1e-3)


def test_the_training_loss_is_the_ctc_cost_of_reading():
    model = Model.built_in()
    image, text, _ = max(load_replay_set()[:20], key=lambda line: len(line.text))
    labels = model.alphabet.encode(text[::-1])
    batch = batch_of([Sample(image, labels)], image.shape[1], model.network)
    loss = Fitter(model.network, model.alphabet).step(batch, rate=0.0)
    fit = log_likelihood(replace(model.network, exact=True).read(image), labels)
    assert np.isclose(loss, -fit / len(labels), 1e-3)


def test_a_grapheme_that_the_base_never_saw_can_be_learned():
    model = Model.built_in()
    alphabet = model.alphabet.extended("ж")
    image, text, _ = next(line for line in load_replay_set() if 8 < len(line.text) < 16)
    text = text[:2] + "ж" + text[3:]
    fitter = Fitter(model.network, alphabet)
    batch = batch_of([Sample(image, alphabet.encode(text))], image.shape[1], model.network)
    for _ in range(60):
        fitter.step(batch, rate=2e-3)
    assert alphabet.decode(best_path(fitter.network().read(image))[0]) == text


def test_a_style_is_learned_from_the_lines_that_have_it_marked():
    alphabet, rng = Model.built_in().alphabet, np.random.default_rng(0)
    network = random_network(POOLED, alphabet, rng)
    thin, thick = (np.tile(np.uint8([255] * n + [0] * (8 - n)), (40, 8)) for n in (1, 5))
    samples = [
        Sample(image, alphabet.encode("ι"), np.tile([False, is_bold, False, False], (16, 1)))
        for image, is_bold in ((thin, False), (thick, True))
    ]
    fitter = Fitter(network, alphabet)
    for batch in islice(batches(cycle(samples), 400, POOLED), 80):
        fitter.step(batch, rate=2e-2)
    odds = [fitter.network().read_with_styles(each)[1].mean(axis=0) for each in (thin, thick)]
    assert (np.array(odds) > 0).tolist() == [[False] * 4, [False, True, False, False]]

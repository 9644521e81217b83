import numpy as np
import pytest
from sklearn.datasets import load_digits

from greekglyph.classifiers.glyph_cnn import GlyphCNN
from greekglyph.classifiers.jitter import Jitter
from greekglyph.classifiers.keras_training import Trainer
from greekglyph.classifiers.layers import run
from greekglyph.classifiers.lenet5 import BetterLeNet5, LeNet5, LeNet5V2
from greekglyph.classifiers.manuscript_cnn import ManuscriptCNN
from greekglyph.classifiers.mlp import Perceptron
from greekglyph.classifiers.shallow import Shallow

pytestmark = pytest.mark.slow

ROWS, LABELS = load_digits(n_class=4, return_X_y=True)
NETWORKS = [
    Perceptron(width=0.1, epochs=5, batch_size=32),
    Shallow(epochs=2),
    LeNet5(epochs=3),
    BetterLeNet5(epochs=3, batch_size=16),
    LeNet5V2(epochs=5),
    ManuscriptCNN(epochs=4),
    GlyphCNN(width=0.3, epochs=4, epoch_size=320, batch_size=32),
]


@pytest.mark.parametrize("network", NETWORKS, ids=lambda network: type(network).__name__)
def test_a_network_learns_and_numpy_reads_as_keras_does(network, monkeypatch):
    seen = []
    fold = Trainer._weights

    def spy(trainer):
        seen[:] = [trainer.model(inputs, training=False).numpy()]
        return fold(trainer)

    monkeypatch.setattr(Trainer, "_weights", spy)
    network.mean_, network.scale_ = 0, 1 / 16
    inputs = network._prepared(ROWS[:8]).astype(np.float32)
    network.fit(ROWS[:400], LABELS[:400])
    assert network.score(ROWS[400:], LABELS[400:]) > 0.6
    assert np.allclose(run(network._layers(), network.weights_, inputs), seen[0], atol=1e-3)


def test_training_stops_five_epochs_after_the_best():
    noise = np.random.default_rng(0).integers(0, 4, 200)
    history = Shallow().fit(ROWS[:200], noise).history_
    assert len(history) == history[:, 3].argmax() + 6 < 50


def test_jitter_moves_ink_no_further_than_it_says():
    images = np.zeros((50, 20, 20, 1), np.float32)
    images[:, 9:11, 9:11] = 1
    moved = Jitter(0, shift=0.1, zoom=0)(images, np.random.default_rng(0))
    assert np.allclose(moved[:, 7:13, 7:13].sum(axis=(1, 2, 3)), 4, atol=1e-3)
    assert moved[:, 9:11, 9:11].sum(axis=(1, 2, 3)).min() < 1


def test_no_glyph_is_made_up_from_one_that_validates(monkeypatch):
    from greekglyph.classifiers.keras_training import Trainer
    from greekglyph.classifiers.manuscript_cnn import ManuscriptCNN

    rows = np.random.default_rng(0).random((300, 64))
    given, trained = [], []

    def doubled(own, numbers):
        given.append(len(own))
        return np.vstack([own, own]), np.r_[numbers, numbers]

    def train(self, inputs, numbers, split, *rest):
        trained.extend({row.tobytes() for row in inputs[part]} for part in split)
        return [], None

    monkeypatch.setattr(Trainer, "train", train)
    ManuscriptCNN().fit(rows, np.arange(300) % 3, oversample=doubled)
    pool, held = trained
    assert len(held) >= 20 and not pool & held
    assert given == [len(pool)] == [300 - len(held)]

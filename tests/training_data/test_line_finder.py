from pathlib import Path

import numpy as np
import pytest

from greekglyph.detection.detector import LineDetector
from greekglyph.detection.maps import STRIDE, X_HEIGHT

RECIPES = Path(__file__).resolve().parents[2] / "training_data" / "base_model"


@pytest.mark.slow
def test_the_exported_graphs_give_the_maps_of_the_network(monkeypatch, tmp_path):
    monkeypatch.syspath_prepend(RECIPES)
    from line_finder import network, quantisation
    from line_finder.pages import LabelledPage

    def maps(graph):
        (tmp_path / "graph").write_bytes(graph)
        return LineDetector(tmp_path / "graph").maps(page)

    monkeypatch.setenv("GREEKGLYPH_CACHE", str(tmp_path))
    tf, rng = network.tensorflow(), np.random.default_rng(0)
    model = network.u_net()
    sizes = [(2 / np.prod(each.shape[:-1], initial=2)) ** 0.5 for each in model.get_weights()]
    model.set_weights(
        [rng.normal(0, n, w.shape) for n, w in zip(sizes, model.get_weights(), strict=True)]
    )
    page = (rng.random((96, 160)) < 0.2).astype(np.uint8) * 255
    trained = tf.nn.depth_to_space(model(page[None, ..., None] / 255), STRIDE)[0].numpy()

    graph = network.as_onnx(model)
    assert np.abs(maps(graph) - trained.transpose(2, 0, 1)).mean() < 0.05 * trained.std()
    pages = [LabelledPage(np.tile(page, (4, 4)), [], X_HEIGHT)]
    banded = maps(quantisation.in_whole_numbers(graph, pages))
    assert np.abs(banded - maps(graph)).mean() < 0.2 * trained.std()
    monkeypatch.setattr(quantisation, "in_bands", bytes)
    assert np.array_equal(banded, maps(quantisation.in_whole_numbers(graph, pages)))

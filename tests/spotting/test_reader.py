import numpy as np

from greekglyph import Model
from greekglyph.spotting.reader import StoredNetwork


def test_a_stored_network_reads_as_the_model_does(page_ink):
    model, line = Model.built_in(), np.ascontiguousarray(page_ink[300:340, 200:600])
    kept = StoredNetwork.from_bytes(StoredNetwork.of(model).to_bytes())
    assert line.any()
    assert np.allclose(kept.network.read(line), model.network.read(line), atol=1e-3)

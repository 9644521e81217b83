"""A file of each released format must open, whole, for ever. Never write these files anew."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from greekglyph import Model, Summary
from greekglyph.text.ngrams import log_probability


@pytest.mark.parametrize("version", [1, 2])
def test_a_model_of_each_format_opens_whole(version):
    model = Model.load(Path(__file__).with_name(f"model-v{version}.greekglyph"))
    encode, number = model.alphabet.encode, model.alphabet.number

    network = replace(model.network, exact=True)
    steps = network.read((np.arange(40 * 24).reshape(40, 24) * 37 % 256).astype(np.uint8))
    assert steps.argmax(axis=1).tolist() == [14, 8, 11, 1, 12, 3]
    assert steps.max(axis=1) == pytest.approx([0.996, 0.662, 0.374, 0.938, 0.97, 0.397], abs=2e-3)

    fit = log_probability(model.language.tables, encode("ὁ "), encode("λόγος"))
    assert fit == pytest.approx(-7.612, abs=1e-2)
    assert model.language.oov_words("καὶ ὁ νόμος ἄλλος") == 1
    assert [number["κ"], number["χ"], 1] in model.confusions.counts.tolist()
    assert (model.reranker.margin, model.reranker.weights.oov_words) == (1.25, -1.5)
    assert model.reranker.calibration.log_odds == 0.6
    assert (model.letter_forms, model.reads_latin) == ({"θ": "ϑ"}, True)
    written = Summary(lines=40, cer_before=0.08, cer_after=0.01, seed=7, written_by="0.1.0")
    if version == 2:
        written = replace(written, least_gain=0.6, most_gain=0.9)
        assert (model.reranker.weights.in_edition, model.reranker.weights.signs_lost) == (
            1.75,
            -2.25,
        )
    assert model.summary == written

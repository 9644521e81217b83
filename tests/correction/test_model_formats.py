"""A file of each released format must open, whole, for ever. Never write these files anew."""

import json
from dataclasses import replace
from pathlib import Path
from zipfile import ZipFile

import numpy as np
import pytest

from greekglyph import FileError, Model, Summary
from greekglyph.recognition.beam_search import language_score
from greekglyph.text.ngrams import log_probability
from greekglyph.training.checkpoint import Checkpoint


@pytest.mark.parametrize("version", [1, 2, 3, 4])
def test_a_model_of_each_format_opens_whole(version):
    model = Model.load(Path(__file__).with_name(f"model-v{version}.greekglyph"))
    encode, number = model.alphabet.encode, model.alphabet.number

    network = replace(model.network, exact=True)
    steps, styles = network.read_with_styles(
        (np.arange(40 * 24).reshape(40, 24) * 37 % 256).astype(np.uint8)
    )
    if version < 3:
        assert steps.argmax(axis=1).tolist() == [14, 8, 11, 1, 12, 3]
        assert steps.max(axis=1) == pytest.approx(
            [0.996, 0.662, 0.374, 0.938, 0.97, 0.397], abs=2e-3
        )
        assert (styles, network.takes_grey) == (None, False)
    else:
        assert steps.argmax(axis=1).tolist() == [1, 0, 1, 6, 6, 9]
        assert steps.max(axis=1) == pytest.approx(
            [0.331, 0.33, 0.396, 0.219, 0.179, 0.171], abs=2e-3
        )
        assert styles[0] == pytest.approx([1.648, -1.934, -1.56, -0.543], abs=2e-3)
        assert network.takes_grey

    fit = log_probability(model.language.tables, encode("ὁ "), encode("λόγος"))
    assert fit == pytest.approx(-7.612, abs=1e-2)
    assert model.language.oov_words("καὶ ὁ νόμος ἄλλος") == 1
    assert [number["κ"], number["χ"], 1] in model.confusions.counts.tolist()
    assert (model.reranker.margin, model.reranker.weights.oov_words) == (1.25, -1.5)
    assert model.reranker.calibration.log_odds == 0.6
    assert (model.letter_forms, model.reads_latin) == ({"θ": "ϑ"}, True)
    written = Summary(lines=40, cer_before=0.08, cer_after=0.01, seed=7, written_by="0.1.0")
    if version >= 2:
        written = replace(written, least_gain=0.6, most_gain=0.9)
        assert (model.reranker.weights.in_edition, model.reranker.weights.signs_lost) == (
            1.75,
            -2.25,
        )
    assert model.summary == written
    assert (model.hand is not None, model.network.reads_hand) == (version == 4, version == 4)


def test_a_model_for_a_hand_opens_whole():
    model = Model.load(Path(__file__).with_name("model-v4.greekglyph"))
    assert model.hand.prices == (0.5, 0.25, 1.5)
    assert model.hand.calibration == (-1, 0.75, -0.5, -0.25, -0.125)
    encode, languages = model.alphabet.encode, model.hand_decoder.languages
    assert language_score(encode("λόγος"), languages, encode("ὁ ")) == pytest.approx(3, abs=0.01)


def test_a_checkpoint_of_each_format_opens_whole():
    network = Model.load(Path(__file__).with_name("model-v4.greekglyph")).network
    stored = Path(__file__).parents[1] / "manuscripts/checkpoint-1.zip"
    state = Checkpoint("lines", network, network, ()).resumed_from(stored)
    assert state.errors == (0.5, 0.25)
    for name, weights in network.weights.items():
        assert np.array_equal(state.latest.weights[name], weights)
        assert not state.mean.weights[name].any()


@pytest.mark.parametrize("version", [1, 2, 3, 4])
def test_a_model_of_each_format_reads_alike_once_it_is_saved_again(version, tmp_path):
    old = Model.load(Path(__file__).with_name(f"model-v{version}.greekglyph"))
    old.save(tmp_path / "again")
    line = (np.arange(40 * 24).reshape(40, 24) * 37 % 256).astype(np.uint8)
    assert np.array_equal(Model.load(tmp_path / "again").network.read(line), old.network.read(line))


def described_otherwise(path, change):
    with ZipFile(Path(__file__).with_name("model-v3.greekglyph")) as old, ZipFile(path, "w") as new:
        description = json.loads(old.read("description.json"))
        change(description["network"])
        new.writestr("description.json", json.dumps(description))
        for name in set(old.namelist()) - {"description.json"}:
            new.writestr(name, old.read(name))
    return path


@pytest.mark.parametrize(
    ("layer", "fields"),
    [
        (0, {"stride": [1, 2]}),
        (0, {"padding": [2, 4]}),
        (0, {"residual": True}),
        (1, {"pooled": True}),
        (1, {"channels": 9}),
        (2, {"name": "near"}),
        (3, {"padding": [1, 0]}),
        (3, {"dilation": 0}),
        (3, {"dilation": 2.0}),
        (3, {"attention": True}),
    ],
)
def test_layers_that_could_not_read_a_line_are_refused_on_loading(layer, fields, tmp_path):
    path = described_otherwise(tmp_path / "m", lambda net: net["layers"][layer].update(fields))
    with pytest.raises(FileError, match="is a damaged model"):
        Model.load(path)


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda net: net["frame"].update(x_height=12), "x_height 12"),
        (lambda net: net.update(input="colour"), "takes colour lines"),
    ],
)
def test_a_network_that_wants_other_line_images_is_not_given_ours(change, said, tmp_path):
    with pytest.raises(FileError, match=said):
        Model.load(described_otherwise(tmp_path / "m", change))

import filecmp
import io
import json
import pickle
import subprocess
import sys
import zipfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from rapidfuzz.distance import Levenshtein

import greekglyph
from greekglyph import FileError, GreekglyphError, Model
from greekglyph.imaging.frame import HEIGHT, STEP
from greekglyph.recognition.ctc import best_path
from greekglyph.recognition.glyphs.pair import Pair
from greekglyph.recognition.glyphs.storage import restored
from greekglyph.system.archive import read_archive
from greekglyph.text.alphabet import SPACE, Alphabet
from greekglyph.training.pair_training import fit_reader

FIXTURE = Path(__file__).parent / "pair-v1.zip"


def reader_of(lines, extractor, classifier, taught=14):
    pair = Pair.parse(extractor, classifier)
    return fit_reader(pair, lines[:taught], lines[14:18], Model.built_in().alphabet, 0)


def letters(reader, line):
    labels = best_path(reader.read(line.pieces.line))[0]
    return labels[labels != SPACE].tolist()


@pytest.fixture(scope="module")
def model_file(aligned_lines, tmp_path_factory):
    path = tmp_path_factory.mktemp("pair") / "pair.greekglyph"
    reader = reader_of(aligned_lines, "zones:size=5", "knn")
    replace(Model.built_in(), glyph_recogniser=reader).save(path)
    return path


def test_nearly_every_letter_finds_its_glyph(aligned_lines):
    assert np.concatenate([line.found for line in aligned_lines]).mean() > 0.98


@pytest.mark.parametrize(
    ("extractor", "classifier"),
    [
        ("adaptive-zones+projections:bands=5", "knn"),
        ("pixels", "template"),
        ("subdivisions", "svm"),
        ("subdivisions:level=2", "hierarchical-svm:folds=2"),
        ("zones", "mlp:width=0.1,epochs=15,batch_size=64,learning_rate=0.003"),
    ],
)
def test_a_pair_reads_unseen_lines_and_reads_alike_once_stored(
    aligned_lines, tmp_path, extractor, classifier
):
    reader, unseen = reader_of(aligned_lines, extractor, classifier), aligned_lines[18:24]
    # Fourteen lines show many of the letters once or never.
    errors = [Levenshtein.distance(letters(reader, line), line.labels.tolist()) for line in unseen]
    assert sum(errors) < 0.35 * sum(len(line.labels) for line in unseen)
    replace(Model.built_in(), glyph_recogniser=reader).save(tmp_path / "m")
    image = unseen[0].pieces.line
    assert np.array_equal(Model.load(tmp_path / "m").recogniser.read(image), reader.read(image))


@pytest.mark.parametrize("share", [0, 0.02, 0.3, 1])
@pytest.mark.parametrize("width", [STEP, 200])
def test_paper_dirt_and_blots_give_sound_probabilities(model_file, share, width):
    line = (np.random.default_rng(0).random((HEIGHT, width)) < share).astype(np.uint8) * 255
    steps = Model.load(model_file).recogniser.read(line)
    assert len(steps) == width // STEP
    assert steps.min() >= 0 and np.allclose(steps.sum(axis=1), 1, atol=1e-4)


def test_a_model_with_a_pair_saves_as_it_loaded_and_reaches_workers(model_file, tmp_path):
    pickle.loads(pickle.dumps(Model.load(model_file))).save(tmp_path / "again")
    assert filecmp.cmp(tmp_path / "again", model_file, shallow=False)


def test_the_first_format_of_a_pair_still_reads():
    description, arrays = read_archive(FIXTURE, "pair", 1)
    alphabet = Alphabet(tuple(description["alphabet"]))
    labels = best_path(restored(description["pair"], arrays, alphabet).read(arrays["line"]))[0]
    assert alphabet.decode(labels).strip() == description["text"]


def changed(source, target, member, change):
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == member else old.read(name))
    return target


@pytest.mark.parametrize(
    ("member", "change"),
    [
        ("fitted/owners_", lambda array: array + 10_000),
        ("fitted/examples_", lambda array: array[:, 1:]),
        ("fitted/classes_", lambda array: array + 10_000),
        ("cutting", lambda array: array[1:]),
        ("choosing", lambda array: array * np.nan),
        ("spacing/1", lambda array: array[:, :5]),
    ],
)
def test_a_damaged_pair_is_refused_on_loading(model_file, tmp_path, member, change):
    def damage(data):
        np.save(buffer := io.BytesIO(), change(np.load(io.BytesIO(data))))
        return buffer.getvalue()

    with pytest.raises(FileError, match="damaged"):
        Model.load(changed(model_file, tmp_path / "m", f"pair/{member}.npy", damage))


def test_a_missing_plug_in_is_named(model_file, tmp_path):
    def rename(data):
        return json.dumps(json.loads(data)).replace('"knn"', '"forest"')

    with pytest.raises(FileError, match="no classifier named 'forest' is installed"):
        Model.load(changed(model_file, tmp_path / "m", "description.json", rename))


def test_correct_reads_with_the_trained_pair_alone(sample_book, brief_training, tmp_path):
    ocr, images, path = sample_book / "ocr", sample_book / "images", tmp_path / "m.greekglyph"
    model = greekglyph.train(
        sample_book / "truth/train", ocr=ocr, images=images, extractor="zones", classifier="knn"
    )
    assert model.summary.cer_after < model.summary.cer_before
    blind = {name: np.zeros_like(each) for name, each in model.network.weights.items()}
    replace(model, network=replace(model.network, weights=blind)).save(path)
    program = (
        "import sys, greekglyph.cli\n"
        "try: greekglyph.cli.main()\n"
        "finally: assert 'tensorflow' not in sys.modules"
    )
    options = ["--model", path, "--images", images, "-o", tmp_path / "out"]
    subprocess.run(
        [sys.executable, "-c", program, "correct", ocr / "page3.xml", *options], check=True
    )
    truth = sample_book / "truth/test/page3.xml"
    result = greekglyph.evaluate(truth, tmp_path / "out/page3.xml", before=ocr / "page3.xml")
    assert result.errors_removed > 0.1


def test_a_pair_needs_transcriptions(sample_book):
    with pytest.raises(GreekglyphError, match="learns from transcribed lines"):
        greekglyph.train(ocr=sample_book / "ocr", classifier="knn")

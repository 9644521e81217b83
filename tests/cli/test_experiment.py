"""`experiment` and `glyphs`, with the glyph sets, scores and plots under them."""

import json
import unicodedata

import numpy as np
import pytest
from click.testing import CliRunner
from PIL import Image
from sklearn.datasets import load_digits
from sklearn.metrics import precision_recall_fscore_support

from greekglyph import GreekglyphError
from greekglyph.classifiers.knn import NearestNeighbours
from greekglyph.cli import app
from greekglyph.evaluation.glyphs.cross_validation import fold_splits, run_experiment
from greekglyph.evaluation.glyphs.export import export_glyphs
from greekglyph.evaluation.glyphs.glyph_sets import GlyphSet, load_glyphs
from greekglyph.evaluation.glyphs.scores import Scores
from greekglyph.recognition.glyphs.pair import Pair

DIGITS = load_digits()
# Each label with the digit that stands for it and its count. Ο and ο look the same.
CLASSES = {"ο": (0, 40), "Ο": (0, 20), "ἄ": (2, 30), ".": (1, 20), "../$x$": (4, 10), "β": (8, 4)}


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


def report(*arguments):
    return json.loads(run("experiment", *arguments, "--json").stdout)


@pytest.fixture(scope="module")
def glyphs():
    unused = {d: iter(DIGITS.images[DIGITS.target == d]) for d in range(10)}
    return GlyphSet.of(
        [
            (
                (next(unused[digit]) * 15).astype(np.uint8),
                unicodedata.normalize("NFD", label) + "\t",
            )
            for label, (digit, count) in CLASSES.items()
            for _ in range(count)
        ]
    )


@pytest.fixture(scope="module")
def folder(glyphs, tmp_path_factory):
    export_glyphs(glyphs, path := tmp_path_factory.mktemp("glyphs"))
    return path


def test_an_export_loads_again_by_its_table_or_its_folders(glyphs, tmp_path):
    export_glyphs(glyphs, out := tmp_path / "out")
    assert list(tmp_path.iterdir()) == [out]
    assert load_glyphs([out / "labels.csv"]).labels == glyphs.labels
    (out / "labels.csv").unlink()
    assert sorted(load_glyphs([out, out]).labels) == sorted(glyphs.labels)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ([], (120, 5, 120, 5)),
        (["--greek-letters", "--folds", 3], (90, 3, 90, 3)),
        (["--min-samples", 1, "--holdout"], (124, 6, 25, 1)),
        (["--holdout", 0.5], (120, 5, 60, 1)),
    ],
)
def test_options_choose_the_glyphs_and_the_splits(folder, options, expected):
    got = report(folder, *options)
    assert (got["glyphs"], got["classes"], got["tested"], len(got["fold_accuracies"])) == expected


def test_merging_case_forgives_look_alikes(folder):
    assert report(folder)["accuracy"] < 0.9 < 0.97 < report(folder, "--merge-case")["accuracy"]


def test_a_test_source_is_scored_where_its_classes_are_trained(folder):
    result = run("experiment", folder, "--test", folder, "--extractor", "pixels", "--json")
    assert [json.loads(result.stdout)[key] for key in ("accuracy", "tested")] == [1, 120]
    assert "left out 4 " in result.stderr


def test_a_comparison_is_one_table_with_plots_and_without_misfits(folder, tmp_path):
    methods = ["--extractor", "zones", "--extractor", "pixels", "--classifier", "template"]
    result = run("experiment", folder, *methods, "--classifier", "svm", "--plots", tmp_path)
    for part in ("zones with svm", "pixels with svm", "pixels with template", "Worst classes"):
        assert part in result.stdout
    assert "template cannot work with zones" in result.stderr
    pictures = [np.asarray(Image.open(path).convert("L")) for path in tmp_path.iterdir()]
    assert len(pictures) == 7 and all(picture.min() < 100 for picture in pictures)


def test_the_scores_of_each_class_are_scikit_learns(glyphs):
    splits = fold_splits(glyphs.labels, 3)
    scores = Scores.of(
        run_experiment(Pair.parse("projections:bands=2", "knn"), glyphs, splits), glyphs
    )
    ours = [list(each.values()) for each in scores.as_json()["per_class"].values()]
    *theirs, sizes = precision_recall_fscore_support(
        scores.truth, scores.predicted, zero_division=0
    )
    assert np.allclose(np.transpose(ours), [sizes, *theirs])


def test_smote_balances_the_training_glyphs_and_never_sees_the_others(glyphs, monkeypatch):
    lessons, fit = [], NearestNeighbours._learn
    monkeypatch.setattr(NearestNeighbours, "_learn", lambda *a: lessons.append(a[1:]) or fit(*a))
    split = fold_splits(glyphs.labels, 2)[0]
    spoilt = [255 - image if at in split[1] else image for at, image in enumerate(glyphs.images)]
    for each in (glyphs, GlyphSet(spoilt, glyphs.labels)):
        run_experiment(Pair.parse("zones", "knn"), each, [split], smote=True)
    assert np.array_equal(lessons[0][0], lessons[1][0])
    assert set(np.unique(lessons[0][1], return_counts=True)[1]) == {20}


def test_page_glyphs_are_cut_by_their_outlines_even_if_the_lines_text_omits_them(page_file):
    def glyph(text, points):
        equiv = f"<TextEquiv><Unicode>{text}</Unicode></TextEquiv>"
        return f'<Word><Glyph id="{text}"><Coords points="{points}"/>{equiv}</Glyph></Word>'

    path = page_file("p.xml", "α")
    words = glyph("α", "0,0 9,0 9,4 0,4") + glyph("β", "20,0 23,0 20,3")
    words += glyph("γ", "900,900 910,900 910,910")
    path.write_text(path.read_text("utf-8").replace("<TextEquiv>", words + "<TextEquiv>"), "utf-8")
    paper = np.full((800, 500), 255, np.uint8)
    paper[:30, :30] = 0
    Image.fromarray(paper).save(path.with_suffix(".png"))
    found = load_glyphs([path])
    assert found.labels == ["α", "β"]
    assert [np.count_nonzero(image) for image in found.images] == [50, 10]


def test_glyphs_cut_from_transcribed_lines_are_recognisable(sample_book, tmp_path):
    page = sample_book / "truth/train/page1.xml"
    run("glyphs", page, "--images", sample_book / "images", "-o", tmp_path / "out")
    assert Image.open(tmp_path / "out/contact-sheet.png").height > 1000
    got = report(tmp_path / "out")
    assert got["glyphs"] > 500 and got["accuracy"] > 0.9


def test_bad_input_is_refused_with_its_cause(folder, sample_book, tmp_path):
    (tmp_path / "labels.csv").write_text("file,label\nlost.png,α\n", "utf-8")
    (tmp_path / "short.csv").write_text("file,label\nlost.png\n", "utf-8")
    for arguments, cause in [
        (["experiment", tmp_path / "nowhere"], "no such file"),
        (["experiment", tmp_path], "lost.png: cannot be read"),
        (["experiment", tmp_path / "short.csv"], "row 2"),
        (["experiment", sample_book / "truth"], "has no labelled glyphs"),
        (["experiment", folder, "--min-samples", 35], "fewer than two classes"),
        (["experiment", folder, "--folds", 50], "too many"),
        (["experiment", folder, "--folds", 3, "--holdout"], "only one of"),
        (["experiment", folder, "--holdout", 20], "between 0 and 1"),
        (["glyphs", folder, "-o", tmp_path], "not an empty folder"),
    ]:
        with pytest.raises(GreekglyphError, match=cause):
            run(*arguments)


def test_the_thesis_method_reads_its_authors_glyphs(shared):
    got = report(shared / "glyphs" / "printed", "--holdout", "--min-samples", 1)
    assert (got["glyphs"], got["classes"]) == (5495, 67)
    assert got["accuracy"] > 0.95

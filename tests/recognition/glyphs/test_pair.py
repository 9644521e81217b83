import pytest

from greekglyph import GreekglyphError
from greekglyph.recognition.glyphs.pair import Pair
from greekglyph.recognition.glyphs.registry import Spec, installed


def test_parameters_are_numbers_words_or_truth_values():
    spec = Spec.parse("classifier", "x: k=3, rate=1e-3,measure=yule,deep=False")
    assert spec.parameters == {"k": 3, "rate": 0.001, "measure": "yule", "deep": False}
    assert Spec.parse("classifier", str(spec)) == spec


@pytest.mark.parametrize("name", [n for n, p in installed("classifier").items()])
def test_every_classifier_has_an_extractor_that_suits_it(name):
    assert Pair.parse((), name).classifier.name == name


def test_extractors_join_by_repetition_or_plus():
    assert Pair.parse(["zones", "projections"], None) == Pair.parse("zones+projections", "knn")


def test_the_hierarchical_svm_gets_the_level_after_the_one_named():
    pair = Pair.parse("subdivisions:level=2", "hierarchical-svm")
    assert pair.extractor == "subdivisions:level=3,coarser=2"


@pytest.mark.parametrize(
    ("extractor", "classifier", "reason"),
    [
        ("zones", "template", "works on the glyph's image"),
        ("pixels+zones", "lenet5", "single extractor"),
        ("pixels", "hierarchical-svm", "levels of subdivisions"),
        ("zone", "knn", "no extractor named 'zone' .* zones"),
        ("zones:sise=2", "knn", "no parameter sise; it has size"),
        ("zones:size", "knn", "with its value"),
        ("zones:size=0", "knn", "size must be a whole number from 1"),
        ("zones:size=31", "knn", "at most the glyph's side"),
        ("zones", "knn:k=1.5", "k must be a whole number"),
        ("zones", "svm:C=nan", "C must be a number"),
        ("pixels", "template:measure=dice", "jaccard or yule"),
    ],
)
def test_what_cannot_work_is_refused_with_the_reason(extractor, classifier, reason):
    with pytest.raises(GreekglyphError, match=reason):
        Pair.parse(extractor, classifier)

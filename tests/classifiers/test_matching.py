"""Neighbours, templates and SVMs against scikit-learn, SciPy and the papers' rules."""

import doctest
from importlib import import_module

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from sklearn.neighbors import KNeighborsClassifier
from sklearn.svm import SVC

from greekglyph.classifiers.hierarchical_svm import HierarchicalSupportVectors, confused_pairs
from greekglyph.classifiers.knn import NearestNeighbours
from greekglyph.classifiers.svm import SupportVectors
from greekglyph.classifiers.template import TemplateMatcher

RNG = np.random.default_rng(0)
LABELS = RNG.integers(0, 5, 1300)
ROWS = (RNG.normal(size=(5, 12))[LABELS] + RNG.normal(size=(1300, 12)) + 1000).astype(np.float32)


@pytest.mark.parametrize("k", [1, 5])
def test_neighbours_vote_as_scikit_learns_do(k):
    votes = KNeighborsClassifier(k).fit(ROWS[:700] - 1000, LABELS[:700])
    votes = votes.predict_proba(ROWS[700:] - 1000)
    ours = NearestNeighbours(k).fit(ROWS[:700], LABELS[:700]).predict(ROWS[700:])
    assert np.array_equal(votes[np.arange(600), ours], votes.max(axis=1))


def test_one_neighbour_gives_graded_probabilities():
    shares = NearestNeighbours().fit([[0], [10]], [0, 1]).predict_proba([[3], [4.8], [5]])[:, 0]
    assert 1 > shares[0] > 0.99 > shares[1] > shares[2] == pytest.approx(0.5)


@pytest.mark.parametrize("pixels", [70, 900])
@pytest.mark.parametrize("measure", ["jaccard", "yule"])
def test_template_similarities_are_one_less_scipys_distances(measure, pixels):
    bits = np.random.default_rng(1).random((90, pixels)) < 0.3
    matcher = TemplateMatcher(measure).fit(bits[:50], LABELS[:50])
    every = 1 - cdist(bits[50:], bits[:50], measure)
    if measure == "yule":  # with two added to each count
        a, b, c, d = (
            2 + (bits[50:] == i) @ (1.0 * (bits[:50] == j)).T for i in (1, 0) for j in (1, 0)
        )
        every = (a * d - b * c) / (a * d + b * c)
    best = np.column_stack([every[:, LABELS[:50] == label].max(axis=1) for label in range(5)])
    assert np.allclose(matcher.similarities(bits[50:]), best, atol=1e-6)
    assert np.array_equal(matcher.predict(bits[:50]), LABELS[:50])


@pytest.mark.parametrize("measure", ["jaccard", "yule"])
def test_blank_and_solid_glyphs_match_themselves(measure):
    bits = [[0, 0, 0], [1, 1, 1], [1, 0, 0]]
    assert TemplateMatcher(measure).fit(bits, [0, 1, 2]).predict(bits).tolist() == [0, 1, 2]


@pytest.mark.parametrize("classes", [2, 5])
def test_the_svm_decides_as_libsvm_does_on_the_papers_scaling(classes):
    rows, labels = ROWS[classes > LABELS].astype(float), LABELS[classes > LABELS]
    scaled = (((rows - rows[:300].mean(0)) / (3 * rows[:300].std(0)) + 1) / 2).clip(0, 1)
    theirs = SVC(C=10).fit(scaled[:300], labels[:300]).predict(scaled[300:])
    ours = SupportVectors().fit(rows[:300], labels[:300]).predict(rows[300:])
    assert (ours == theirs).mean() > 0.99


def test_only_weak_classes_are_paired_and_each_once():
    confusions = np.array([[10, 9, 1, 0], [4, 14, 2, 0], [0, 7, 13, 0], [1, 0, 0, 59]])
    assert confused_pairs(confusions).tolist() == [[0, 1]]


def test_the_next_level_parts_the_classes_that_the_best_level_confuses():
    rng = np.random.default_rng(2)
    labels = np.arange(360) % 6
    first = np.maximum(labels, 1)[:, None] + rng.normal(0, 0.1, (360, 8))
    second = (labels == 0)[:, None] + rng.normal(0, 0.1, (360, 32))
    rows = np.hstack([first, second, rng.normal(size=(360, 128))])
    machine = HierarchicalSupportVectors(folds=3).fit(rows[:240], labels[:240])
    assert (machine.best_, len(machine.accuracies_), machine.pairs_.tolist()) == (0, 2, [[0, 1]])
    assert machine.score(rows[240:], labels[240:]) > 0.98 > machine.accuracies_[0]


@pytest.mark.parametrize("module", ["knn", "template", "svm"])
def test_the_examples_run(module):
    assert doctest.testmod(import_module(f"greekglyph.classifiers.{module}")) == (0, 1)


def test_a_solid_template_does_not_match_every_glyph_by_yules_measure():
    rng = np.random.default_rng(0)
    letter = rng.random(900) < 0.35
    matcher = TemplateMatcher("yule").fit([np.arange(900) > 2, letter], ["-", "α"])
    worn = (letter ^ (rng.random(900) < 0.05)) & (np.arange(900) > 2)
    assert matcher.predict([worn]).tolist() == ["α"]


def test_equally_near_examples_all_vote():
    rows = [[0.0]] * 4 + [[5.0]] * 9
    labels = ["α", "β", "β", "β"] + ["α"] * 9
    assert NearestNeighbours().fit(rows, labels).predict([[0.0], [0.1]]).tolist() == ["β", "β"]


def test_of_classes_that_tie_the_commoner_wins():
    matcher = TemplateMatcher().fit([[1, 0], [1, 0], [0, 1]], ["α", "β", "β"])
    assert matcher.predict([[1, 0]]).tolist() == ["β"]

from collections import defaultdict
from itertools import groupby, product

import numpy as np
import pytest

from greekglyph.recognition import beam_search as search
from greekglyph.recognition.ctc import (
    IMPOSSIBLE,
    align,
    best_path,
    fits_between,
    fits_of,
    log_likelihood,
)
from greekglyph.text.alphabet import UNKNOWN, Alphabet
from greekglyph.text.ngrams import UNSEEN, NGrams
from greekglyph.training.ctc_loss import subtract_targets


def softmax(logits):
    return (np.exp(logits) / np.exp(logits).sum(axis=1, keepdims=True)).astype(np.float32)


def labels(*numbers):
    return np.array(numbers, np.int32)


def every_text(steps):
    """The slow twin: the chance of each text, summed over every path."""
    chances = defaultdict(float)
    for path in product(range(steps.shape[1]), repeat=len(steps)):
        text = tuple(label for label, _ in groupby(path) if label)
        chances[text] += float(np.prod(steps[range(len(steps)), path], dtype=float))
    return chances


LOGITS = np.random.default_rng(0).normal(0, 1.5, (5, 5))


def test_likelihood_is_the_sum_over_all_paths():
    for text, chance in every_text(softmax(LOGITS)).items():
        assert log_likelihood(softmax(LOGITS), labels(*text)) == pytest.approx(np.log(chance), 1e-4)


def test_a_text_too_long_for_its_steps_is_impossible():
    assert log_likelihood(softmax(LOGITS), labels(1, 1, 1, 1)) == IMPOSSIBLE


def test_several_readings_fit_as_each_does_alone():
    alphabet, steps = Alphabet().extended("αβ"), softmax(np.tile(LOGITS, (2, 1)))
    spaced = {"α": " α ", "": " ", "ββ α": " ββ α ", "α\u0323β": " α\u0323β ", "α" * 9: "α" * 9}
    alone = {text: log_likelihood(steps, alphabet.encode(each)) for text, each in spaced.items()}
    assert fits_of(spaced, steps, alphabet) == alone
    assert fits_of(["ββ α", "α", "α"], steps, alphabet) == {n: alone[n] for n in ("ββ α", "α")}


def test_the_stretches_of_a_line_fit_as_each_does_alone():
    steps, line = softmax(np.tile(LOGITS, (2, 1))), labels(1, 3, 4, 1, 3, 1)
    alone = [log_likelihood(steps[:6], line[:4]), log_likelihood(steps[5:], line[3:])]
    assert fits_between(steps, line, [(0, 0), (5, 3), (9, 5)]) == alone


def test_a_long_line_that_fits_badly_does_not_underflow():
    steps, text = softmax(np.tile(8 * LOGITS, (100, 1))), labels(*[3, 4, 1] * 50)
    fit = log_likelihood(steps, text)
    assert fit == pytest.approx(-subtract_targets(steps.copy(), text)) and IMPOSSIBLE < fit < -800


@pytest.mark.parametrize("text", [(3,), (3, 3), (4, 1, 3), (1, 4, 4, 2)])
def test_labels_are_aligned_as_on_the_likeliest_of_all_paths(text):
    steps = softmax(LOGITS)
    paths = product(range(5), repeat=5)
    paths = [each for each in paths if tuple(label for label, _ in groupby(each) if label) == text]
    best = max(paths, key=lambda path: np.prod(steps[range(5), path]))
    runs = [list(run) for label, run in groupby(range(5), best.__getitem__) if label]
    peaks = [max(run, key=lambda t: steps[t, best[t]]) for run in runs]
    assert align(steps, labels(*text)).tolist() == peaks


def test_the_gradient_matches_finite_differences():
    text, gradient = labels(3, 3, 1), softmax(LOGITS)
    loss = subtract_targets(gradient, text)
    for cell in np.ndindex(LOGITS.shape):
        moved = LOGITS.copy()
        moved[cell] += 1e-2
        slope = (-log_likelihood(softmax(moved), text) - loss) / 1e-2
        assert gradient[cell] == pytest.approx(slope, abs=5e-3)


def test_labels_are_aligned_to_their_peaks():
    steps = softmax(8.0 * np.eye(5)[[0, 3, 0, 0, 3, 4, 0]])
    assert align(steps, labels(3, 3, 4)).tolist() == [1, 4, 5]
    assert [part.tolist() for part in best_path(steps)] == [[3, 3, 4], [1, 4, 5]]


def test_the_search_finds_the_best_text_of_an_exhaustive_one():
    logits = 2 * LOGITS
    logits[:, UNKNOWN] = -30
    steps, nothing = softmax(logits), NGrams().table
    each = np.exp(search.PRINT_PRICES.graphemes * np.log(UNSEEN) + search.PRINT_PRICES.bonus)
    scores = {text: chance * each ** len(text) for text, chance in every_text(steps).items()}
    found = search.best_readings(steps, (nothing, nothing), labels())
    assert tuple(found[0]) == max(scores, key=scores.get)

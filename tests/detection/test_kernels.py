"""The compiled loops that fit lines to the ink, beside their plain twins."""

from itertools import product

import numpy as np
import pytest

from greekglyph.detection import baselines, line_ends


@pytest.fixture(params=range(5))
def chance(request):
    return np.random.default_rng(request.param)


def test_profiles_are_summed_along_each_slope(chance):
    profiles, xs, slopes = chance.random((5, 12)), np.linspace(-90, 90, 5), chance.normal(0, 0.1, 4)
    padded = np.pad(profiles, ((0, 0), (50, 50)))
    plain = [
        sum(row[50 + round(slope * x) :][:12] for row, x in zip(padded, xs, strict=True))
        for slope in slopes
    ]
    assert np.allclose(baselines._sheared_sums(profiles, xs, slopes), plain)


def test_the_smoothest_path_is_the_best_of_all(chance):
    fit, path = chance.random((5, 4)), np.zeros(5, np.int64)
    paths = [each for each in product(range(4), repeat=5) if np.abs(np.diff(each)).max() <= 1]
    best = max(
        paths, key=lambda each: fit[range(5), each].sum() - 0.2 * np.abs(np.diff(each)).sum()
    )
    baselines._smoothest(fit, 1, 0.2, np.zeros(fit.shape, np.int64), path)
    assert tuple(path) == best


def test_each_column_has_its_ink_counted(chance):
    samples = chance.integers(0, 70, (9, 70), np.uint8)
    is_inked, heights, is_ink = (
        np.zeros(70, bool),
        np.zeros(70, np.int32),
        samples > line_ends.INKED,
    )
    line_ends._by_column(samples, 2, 5, is_inked, heights)
    assert np.array_equal(is_inked, is_ink[2:5].any(axis=0))
    assert heights.tolist() == [*(is_ink[:, :-1] | is_ink[:, 1:]).sum(axis=0), 0]


def test_a_line_has_the_runs_of_ink_that_reach_it(chance):
    inked, ends = np.flatnonzero(chance.random(100) < 0.3), np.zeros(2, np.int64)
    runs = np.split(inked, np.flatnonzero(np.diff(inked) > 3.2) + 1)
    own = [run for run in runs if run[-1] + 1 > 30.5 and run[0] < 70]
    assert line_ends._own_ink(inked, 30.5, 70, 3.2, ends) == len(own)
    assert ends.tolist() == [own[0][0], own[-1][-1] + 1]

"""Each extractor against the paper's own words, written out slowly."""

import doctest
from importlib import import_module
from itertools import product

import numpy as np
import pytest
from sklearn.utils.estimator_checks import check_estimator

from greekglyph.features.adaptive_zones import AdaptiveZones
from greekglyph.features.pixels import Pixels
from greekglyph.features.projections import Projections
from greekglyph.features.subdivisions import Subdivisions
from greekglyph.features.zones import Zones

EXTRACTORS = [Pixels, Projections, Zones, AdaptiveZones, Subdivisions]
RNG = np.random.default_rng(0)
GLYPHS = (RNG.random((6, 30, 30)) < [[[0.003]], [[0.02]], [[0.1]], [[0.3]], [[0.6]], [[0]]]) * 1


def slow_zones(glyph, size, shift):
    def ink(top, left):
        return glyph[max(top, 0) : max(top + size, 0), max(left, 0) : max(left + size, 0)].sum()

    moves = list(product(range(-shift, shift + 1), repeat=2))
    corners = product(range(0, 30, size), repeat=2)
    return [max(ink(y + dy, x + dx) for dy, dx in moves) / size**2 for y, x in corners]


def slow_halves(projection, first):
    doubled = [value for count in projection for value in (0, count)]
    places = range(2, len(doubled) + 1)
    imbalance = [abs(sum(doubled[: t - 1]) - sum(doubled[t:])) for t in places]
    best = [t for t, each in zip(places, imbalance, strict=True) if each == min(imbalance)]
    place = (best[0] + best[-1]) // 2
    centre = first - 1 + place // 2
    return centre, [(first, centre), (centre + place % 2, first - 1 + len(projection))]


def slow_points(glyph, level, across=(1, 30), down=(1, 30)):
    part = glyph[down[0] - 1 : down[1], across[0] - 1 : across[1]]
    x, columns = slow_halves(part.sum(axis=0), across[0])
    y, rows = slow_halves(part.sum(axis=1), down[0])
    if not level:
        return [x, y]
    return [v for row in rows for col in columns for v in slow_points(glyph, level - 1, col, row)]


@pytest.mark.parametrize(("size", "shift"), [(2, 0), (2, 1), (3, 2), (5, 3), (4, 1)])
def test_zones_equal_their_definition(size, shift):
    expected = [slow_zones(glyph, size, shift) for glyph in GLYPHS]
    assert np.allclose(AdaptiveZones(size, shift).transform(GLYPHS), expected)


@pytest.mark.parametrize("level", range(5))
def test_subdivisions_equal_their_definition(level):
    expected = [slow_points(glyph, level) for glyph in GLYPHS]
    assert Subdivisions(level, side=30).transform(GLYPHS).tolist() == expected


def test_coarser_levels_come_first():
    apart = [Subdivisions(level).transform(GLYPHS) for level in (1, 2, 3)]
    assert np.array_equal(Subdivisions(3, coarser=2).transform(GLYPHS), np.hstack(apart))


def test_projections_are_densities_of_bands_and_do_not_accumulate():
    rows = GLYPHS.reshape(6, 5, -1).mean(axis=2)
    columns = GLYPHS.transpose(0, 2, 1).reshape(6, 5, -1).mean(axis=2)
    assert np.allclose(Projections(5).transform(GLYPHS), np.hstack([rows, columns]))


def test_shrinking_takes_the_mean_of_each_area():
    expected = GLYPHS.reshape(6, 10, 3, 10, 3).mean(axis=(2, 4)).reshape(6, -1)
    assert np.allclose(Pixels(10).transform(GLYPHS), expected, atol=1e-6)


def test_a_glyph_is_stretched_or_else_centred():
    bar = [np.full((4, 2), 255, np.uint8)]
    assert Pixels(4).transform(bar).tolist() == [[1] * 16]
    assert Pixels(4, stretch=False).transform(bar).tolist() == [[0, 1, 1, 0] * 4]


@pytest.mark.parametrize("extractor", EXTRACTORS)
def test_lists_stacks_rows_and_any_contrast_give_the_same_features(extractor):
    expected = extractor().transform(GLYPHS[:5])
    for glyphs in (list(GLYPHS[:5] > 0), GLYPHS[:5].reshape(5, -1), GLYPHS[:5] * 128 + 40):
        assert np.array_equal(extractor().fit_transform(glyphs), expected)


@pytest.mark.parametrize("odd", [np.zeros((0, 3)), np.zeros(4), np.full((2, 2), np.nan)])
def test_what_is_not_an_image_is_refused(odd):
    with pytest.raises(ValueError):
        Zones().transform([GLYPHS[0], odd])


@pytest.mark.filterwarnings("ignore::sklearn.exceptions.SkipTestWarning")
@pytest.mark.parametrize("extractor", EXTRACTORS)
def test_estimator_checks_and_examples(extractor):
    check_estimator(extractor())
    assert doctest.testmod(import_module(extractor.__module__)) == (0, 1)

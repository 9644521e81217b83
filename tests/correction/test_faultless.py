import math

import pytest

from greekglyph.correction.faultless import log_chance_of_mistakes


def chance(words, changes):
    return math.exp(log_chance_of_mistakes(words, changes))


def test_the_longer_a_page_without_changes_the_surer_it_is_faultless():
    assert 0.5 > chance(1, 0) > chance(10, 0) > chance(200, 0) > 0.05


def test_each_further_change_speaks_for_mistakes():
    chances = [chance(300, changes) for changes in range(1, 7)]
    assert chances == sorted(chances)
    assert chances[0] < 0.1 < 0.95 < chances[-1]


@pytest.mark.parametrize("words", [40, 400, 40_000])
def test_an_engines_usual_page_leaves_no_doubt(words):
    assert chance(words, words // 10) > 0.99

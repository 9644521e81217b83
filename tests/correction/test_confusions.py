from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from greekglyph.correction.confusions import Confusions, costs_of
from greekglyph.text.alphabet import BLANK, Alphabet

ALPHABET = Alphabet().extended("καὶίχλ")


def cost(confusions, printed, read):
    return costs_of([printed], [read], ALPHABET, confusions.costs(ALPHABET))[0]


def test_a_wrong_mark_is_cheaper_than_a_wrong_letter_before_any_learning():
    guess = Confusions()
    assert 0 == cost(guess, "καὶ", "καὶ") < cost(guess, "καὶ", "καί") < cost(guess, "καὶ", "χαὶ")


def test_an_engines_habit_becomes_cheap_in_its_own_direction_only():
    pairs = [("καὶ", "χαὶ")] * 20 + [("καὶ", "καὶ")] * 80
    learned = Confusions.between((ALPHABET.encode(a), ALPHABET.encode(b)) for a, b in pairs)
    assert cost(learned, "καὶ", "χαὶ") + 4 < cost(learned, "χαὶ", "καὶ")
    assert cost(learned, "καὶ", "χαὶ") + 4 < cost(learned, "καὶ", "λαὶ")


TEXTS = st.text("καὶίχλ ξ\u0323", max_size=6)


@given(st.lists(st.tuples(TEXTS, TEXTS), max_size=4))
def test_each_cost_is_that_of_the_cheapest_edits(pairs):
    costs = Confusions().costs(ALPHABET).astype(float)

    @cache
    def plain(was, now):
        ways = [costs[was[0], BLANK] + plain(was[1:], now)] if was else []
        ways += [costs[BLANK, now[0]] + plain(was, now[1:])] if now else []
        ways += [costs[was[0], now[0]] + plain(was[1:], now[1:])] if was and now else []
        return min(ways, default=0)

    expected = [plain(*(tuple(ALPHABET.encode(n)) for n in pair)) for pair in pairs]
    printed, read = ([pair[side] for pair in pairs] for side in (0, 1))
    assert costs_of(printed, read, ALPHABET, costs) == pytest.approx(expected)

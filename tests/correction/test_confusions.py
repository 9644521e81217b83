from greekglyph.correction.confusions import Confusions, cost_of
from greekglyph.text.alphabet import Alphabet

ALPHABET = Alphabet().extended("καὶίχλ")


def cost(confusions, printed, read):
    return cost_of(ALPHABET.encode(printed), ALPHABET.encode(read), confusions.costs(ALPHABET))


def test_a_wrong_mark_is_cheaper_than_a_wrong_letter_before_any_learning():
    guess = Confusions()
    assert 0 == cost(guess, "καὶ", "καὶ") < cost(guess, "καὶ", "καί") < cost(guess, "καὶ", "χαὶ")


def test_an_engines_habit_becomes_cheap_in_its_own_direction_only():
    pairs = [("καὶ", "χαὶ")] * 20 + [("καὶ", "καὶ")] * 80
    learned = Confusions.between((ALPHABET.encode(a), ALPHABET.encode(b)) for a, b in pairs)
    assert cost(learned, "καὶ", "χαὶ") + 4 < cost(learned, "χαὶ", "καὶ")
    assert cost(learned, "καὶ", "χαὶ") + 4 < cost(learned, "καὶ", "λαὶ")

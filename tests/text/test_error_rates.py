from greekglyph.text.alignment import Kind
from greekglyph.text.error_rates import error_rates


def test_a_letter_with_its_marks_is_one_character_even_with_no_composed_form():
    rates = error_rates([("ᾱ\u0313\u0301ν", "αν")])
    assert (rates.characters, rates.character_errors, rates.cer) == (2, 1, 0.5)


def test_rates_are_of_all_lines_together_and_not_means_of_lines():
    rates = error_rates([("ὁ", "ὀ"), ("καὶ τὸν Κῦρον", "καὶ τὸν Κῦρον")])
    assert (rates.cer, rates.wer) == (1 / 14, 1 / 4)


def test_confusions_come_commonest_first_and_add_up_by_kind():
    rates = error_rates([("τῷ ὁ ὁ", "τῶ ὀ ὀ")])
    assert rates.confusions == (("ὁ", "ὀ", 2), ("ῷ", "ῶ", 1))
    assert rates.kinds == dict.fromkeys(Kind, 0) | {Kind.BREATHINGS: 2, Kind.IOTA_SUBSCRIPT: 1}

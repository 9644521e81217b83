import pytest

from greekglyph.text.spelling import before_a_word, faults, headword

SOUND = (
    "ἄνθρωπος οὐκ αὐτοῦ Ἑλλάς κἀγὼ τοὔνομα ἄνθρωπός δ’ ἀλλ’ ὅ,τι αʹ ΕΛΛΑΣ ἀνθρώ- ῥήτωρ Quae 1864"
)
FAULTY = "ανθρωπος ἄνθρωποσ λόςγος λὸγος ἀνθρῶποισι αὐτὸν. τoῦ λόγὀς καΙ πόλέμος λογος ΕἸΣ"


@pytest.mark.parametrize("word", SOUND.split())
def test_good_greek_has_no_faults(word):
    assert faults(word) == 0


@pytest.mark.parametrize("word", FAULTY.split())
def test_a_broken_rule_is_a_fault(word):
    assert faults(word) > 0


def test_the_second_half_of_a_split_word_needs_no_breathing_or_accent():
    assert faults("ουσι", starts=False) == 0 < faults("ουσι")


def test_only_a_final_acute_turns_grave():
    words = ["καί", "αὐτόν", "λόγος", "ἄνθρωπός"]
    assert [before_a_word(w) for w in words] == ["καὶ", "αὐτὸν", "λόγος", "ἄνθρωπός"]


def test_words_are_looked_up_without_capitals_and_graves():
    assert headword("Καὶ") == "καί"

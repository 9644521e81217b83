import pytest

from greekglyph.text.hyphenation import continues_word, is_split, running_text, split_word


def test_split_words_are_made_whole():
    assert running_text(["τοῦ ἀνθρώ-", "που -", "καὶ λό-"]) == "τοῦ ἀνθρώπου - καὶ λό-"
    assert running_text([]) == ""


@pytest.mark.parametrize(("word", "split"), [("λό-", True), ("-", False), ("12-", False)])
def test_only_a_hyphen_after_a_letter_splits_a_word(word, split):
    assert is_split(word) == bool(split_word(word)[1]) == split


def test_a_second_half_is_in_the_same_script_and_begins_no_new_name():
    assert continues_word("λό", "γος") and continues_word("ΛΟ", "ΓΟΣ")
    assert not any(continues_word("λό", rest) for rest in ("Γος", "gos", "12", ""))

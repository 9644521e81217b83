import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from greekglyph.text.conventions import Conventions, is_monotonic, plain, to_form, to_greek_letters


def respelt(new, old, page="", ends_line=False, transcribed=None):
    return Conventions.of([page or old], transcribed or {}).respell(new, old, ends_line)


@pytest.mark.parametrize("spelling", ["ά", "\u1f71", "α\u0301"])
def test_tonos_oxia_and_decomposed_are_one_letter(spelling):
    assert plain(spelling) == "ά"


@pytest.mark.parametrize("mark", "’'ʼ\u1fbd\u1fbf\u0343")
def test_every_elision_mark_stays_with_its_word(mark):
    assert plain(f"δ{mark} ἐγώ") == "δ’ ἐγώ"


def test_lunate_sigma_and_open_theta_are_looked_up_as_the_usual_letters():
    assert plain("ϲοφίαϲ ϑεός") == "σοφίας θεός"


def test_new_letters_take_the_forms_of_their_page():
    assert respelt("σοφίας", "ϲοφίαν", "ϲοφίαν τῆϲ") == "ϲοφίαϲ"
    assert respelt("δ’", "δι", "ἀλλ' ἐπ'") == "δ'"
    assert respelt("καί", "και", "λ\u1f79γος") == "κα\u1f77"
    assert respelt("καί", "και", "λο\u0301γος") == "και\u0301"
    assert respelt("ἀν-", "ἀν.", "λό¬", ends_line=True) == "ἀν¬"


def test_the_transcriptions_form_of_a_letter_outranks_the_engines():
    assert respelt("θεός", "δεός", "ϑά", transcribed={"θ": "θ"}) == "θεός"


def test_letters_that_stay_keep_their_own_form():
    assert respelt("θεὸς", "ϑεὺς", "θθθ") == "ϑεὸς"


def test_an_editors_underdots_stay_on_their_letters():
    new = respelt("λόγος", "λ\u0323ύ\u0323γος")
    assert unicodedata.normalize("NFC", new) == unicodedata.normalize("NFC", "λ\u0323ό\u0323γος")


def test_lookalikes_are_mended_only_where_that_makes_a_word_greek():
    words = ["µὲν", "τoῦ", "ΚAI", "AB", "verbο", "µm"]
    assert [to_greek_letters(word) for word in words] == ["μὲν", "τοῦ", "ΚΑΙ", "AB", "verbο", "µm"]


def test_monotonic_text_is_recognised():
    assert is_monotonic("η γλώσσα είναι")
    assert not is_monotonic("ἡ γλῶσσα εἶναι")
    assert not is_monotonic("lingua est")


@given(st.text("αάἄᾧϑϲςσΑκ’'-,x²", min_size=1), st.sampled_from(["nfc", "nfd", "oxia"]))
def test_respelling_a_word_as_itself_changes_nothing(word, form):
    word = to_form(word.replace("--", "-").replace("--", "-"), form)
    assert respelt(plain(word), word) == to_greek_letters(word)

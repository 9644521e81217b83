"""Common words take a quick way through some functions, which must give what the long way gives."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from greekglyph.text import conventions, language, spelling, unicode

SIGNS = ".,;·’'-΄ \u0301\u0313\u200d"
LETTERS = [chr(code) for code in (*range(0x20, 0x7F), *range(0x370, 0x400), *range(0x1F00, 0x2030))]
FUNCTIONS = [
    (conventions, "_PLAIN_ALREADY", conventions.plain.__wrapped__),
    (conventions, "_UNEDITED_ALREADY", conventions.unedited),
    (spelling, "_ONE_GREEK_WORD", lambda text: spelling._faults.__wrapped__(text, True)),
    (unicode, "_SINGLE", unicode.graphemes),
]


def assert_both_ways_agree(texts):
    for module, pattern, function in FUNCTIONS:
        quick = list(map(function, texts))
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(module, pattern, re.compile("(?!)"))
            assert quick == list(map(function, texts))
    assert list(map(language.words_in, texts)) == list(map(language._WORD.findall, texts))


def test_for_every_letter_in_every_place():
    forms = "{}", "{}α", "τ{}", "λ{}γος.", "a{}", "ας{}α"
    assert_both_ways_agree([form.format(each) for each in LETTERS for form in forms])


@settings(max_examples=300)
@given(st.text("ΑΟαοςστνκὰάᾶἀὁῥᾳϊoA1", max_size=6), st.text(SIGNS, max_size=2))
def test_for_words_with_signs(word, signs):
    assert_both_ways_agree([word + signs, signs + word])

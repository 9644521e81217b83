import pytest
from hypothesis import given
from hypothesis import strategies as st
from rapidfuzz.distance import Levenshtein

from greekglyph.text.alignment import Kind, align, kinds_of_error, words_read_right

clusters = st.lists(st.sampled_from(["α", "ἀ", "ἁ", "ᾱ\u0301", "ν", " ", ","]), max_size=12)


@given(clusters, clusters)
def test_an_alignment_spells_both_texts_with_the_fewest_errors(truth, read):
    pairs = align("".join(truth), "".join(read))
    assert [a for a, _ in pairs if a] == truth
    assert [b for _, b in pairs if b] == read
    assert sum(a != b for a, b in pairs) == Levenshtein.distance(truth, read)


@pytest.mark.parametrize("read", ["τ,ἀν", "τἀ,ν"])
def test_a_letter_with_a_wrong_mark_is_set_against_its_own_letter(read):
    assert {pair for pair in align("τἁν", read) if pair[0] != pair[1]} == {("ἁ", "ἀ"), ("", ",")}


@pytest.mark.parametrize(
    ("truth", "read", "kinds"),
    [
        ("ἁ", "ἀ", {Kind.BREATHINGS}),
        ("ὰ", "ά", {Kind.ACCENTS}),
        ("ῷ", "ῶ", {Kind.IOTA_SUBSCRIPT}),
        ("ἄ", "α", {Kind.BREATHINGS, Kind.ACCENTS}),
        ("ἄ", "ο", {Kind.LETTERS}),
        ("", "ι", {Kind.LETTERS}),
        (" ", "", {Kind.SPACES}),
        ("ι", " ", {Kind.LETTERS, Kind.SPACES}),
        ("ϊ", "ι", {Kind.OTHER}),
        (",", ".", {Kind.OTHER}),
    ],
)
def test_errors_are_told_apart_by_kind(truth, read, kinds):
    assert kinds_of_error(truth, read) == kinds


def test_right_words_are_found_past_a_word_that_was_split():
    assert words_read_right("ὁ μὲν οὖν παρὼν", "ὁ μ ὲν οὖν παρὼν") == {0, 2, 3}

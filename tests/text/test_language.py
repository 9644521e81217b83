import numpy as np
import pytest

from greekglyph.text.alphabet import Alphabet
from greekglyph.text.language import Language
from greekglyph.text.ngrams import NGrams, count_ngrams, log_probability

TEXT = " ὁ λόγος τοῦ λόγου καὶ ὁ νόμος τοῦ νόμου καὶ ὁ λόγος "
ALPHABET = Alphabet().extended(TEXT)


def chance(ngrams, before, text):
    tables = ngrams.table, NGrams().table
    return np.exp(log_probability(tables, ALPHABET.encode(before), ALPHABET.encode(text)))


@pytest.mark.parametrize("at_least", [1, 2])
@pytest.mark.parametrize("before", ["ὁ λόγ", "τοῦ ν", "ςςς", "ο"])
def test_the_next_graphemes_chances_sum_to_one(before, at_least):
    ngrams = count_ngrams([ALPHABET.encode(TEXT * 3)], at_least)
    unseen = 1 - sum(chance(ngrams, "", letter) for letter in set(TEXT))
    total = sum(chance(ngrams, before, letter) for letter in set(TEXT))
    assert 1 - unseen - 0.01 <= total <= 1.02


def test_a_seen_word_is_likelier_than_its_misspelling():
    ngrams = count_ngrams([ALPHABET.encode(TEXT)])
    assert chance(ngrams, "ὁ ", "λόγος ") > 20 * chance(ngrams, "ὁ ", "λόνος ")


def test_a_books_words_become_known_in_any_case_and_accent():
    language = Language().with_book([TEXT], ALPHABET)
    assert language.oov_words("Καί, ὁ λόγος.") == 0
    assert language.oov_words("ὁ λόνος") == 1

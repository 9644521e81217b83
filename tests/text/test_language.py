from itertools import product

import numpy as np
import pytest

from greekglyph.text.alphabet import BLANK, LABEL_BITS, Alphabet
from greekglyph.text.language import Language, digests
from greekglyph.text.ngrams import (
    ORDER,
    OWN_SHARE,
    UNSEEN,
    NGrams,
    count_ngrams,
    log_probabilities,
    log_probability,
)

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


def plain_chance(ngrams, history, label):
    """The slow twin, with a dict for a table."""
    weights = dict(zip(ngrams.keys.tolist(), ngrams.weights.astype(float).tolist(), strict=True))

    def of(labels):
        return weights.get(sum(n << LABEL_BITS * at for at, n in enumerate(reversed(labels))))

    chance = (of([label]) or [0])[0] + UNSEEN
    for length in range(1, min(ORDER, len(history) + 1)):
        if not (context := of(history[-length:])):
            break
        chance = (of([*history[-length:], label]) or [0])[0] + context[1] * chance
    return chance


def test_texts_have_the_probabilities_that_a_plain_lookup_gives():
    general, own = (count_ngrams([ALPHABET.encode(text)]) for text in (TEXT, " ὁ νόμος ὁ λόγου"))
    texts, expected = ["λόγος ", "", "νόμου καὶ ὁ λ", "ςξο"], []
    befores = ["ὁ ", "καὶ", " ὁ λόγος ὁ ", "λό"]
    for before, text in zip(befores, texts, strict=True):
        labels = ALPHABET.encode(before + text).tolist()
        steps = [(labels[:at], labels[at]) for at in range(len(before), len(labels))]
        chances = [[plain_chance(each, *step) for each in (general, own)] for step in steps]
        expected.append(sum(np.log(a + OWN_SHARE * (b - a)) for a, b in chances))
    given = ALPHABET.encode_all(befores), ALPHABET.encode_all(texts), len(texts)
    assert log_probabilities((general.table, own.table), *given) == pytest.approx(expected)


def test_a_seen_word_is_likelier_than_its_misspelling():
    ngrams = count_ngrams([ALPHABET.encode(TEXT)])
    assert chance(ngrams, "ὁ ", "λόγος ") > 20 * chance(ngrams, "ὁ ", "λόνος ")


def test_a_books_words_become_known_in_any_case_and_accent():
    language = Language().with_book([TEXT], ALPHABET)
    assert language.oov_words("Καί, ὁ λόγος.") == 0
    assert language.oov_words("ὁ λόνος") == 1


def test_strange_texts_among_plain_ones_are_encoded_as_they_are_alone():
    texts = ["λόγος", "", "ξένος", "ὁ", "ο\u0323μ", "\0", "καὶ", "νόμου"]
    alone = [label for text in texts for label in (*ALPHABET.encode(text), BLANK)]
    assert ALPHABET.encode_all(texts).tolist() == alone


def test_every_listed_word_is_known_and_no_other():
    words = ["".join(letters) for letters in product("αβγδεζηθικλμνξο", repeat=4)]
    language = Language(words=digests(words[::2]))
    assert list(filter(language.knows, words)) == words[::2]

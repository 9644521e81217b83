"""A letter that is misread everywhere is named by the word around it."""

from types import SimpleNamespace

import numpy as np
import pytest

from greekglyph import Model
from greekglyph.correction.reranker import Decision
from greekglyph.training.near_words import NearWords, missing_pairs
from greekglyph.training.pseudo_labels import TO_LEARN_TYPE, _known
from greekglyph.training.replay_set import load_replay_set


@pytest.fixture(scope="module")
def model():
    return Model.built_in()


def read_as(seen, model, doubts):
    """`doubts` has, by step, a letter to which the network gives some chance there."""
    labels = model.alphabet.encode(f" {seen} ")
    steps = np.zeros((2 * len(labels), len(model.alphabet)), np.float32)
    steps[np.arange(0, len(steps), 2), labels], steps[1::2, 0] = 1, 1
    for step, (letter, chance) in doubts.items():
        steps[step, model.alphabet.number[letter]] = chance
    span = SimpleNamespace(steps=steps, before="καὶ ", after="τῷ", seen=seen, edition="")
    return Decision(span, seen, 0.9)


@pytest.mark.parametrize(("chance", "word"), [(1e-2, "διδάσκαλος,"), (1e-8, "")])
def test_a_known_word_is_taken_only_where_the_ink_allows_it(chance, word, model):
    decision = read_as("διδάσαλος,", model, {11: ("κ", chance)})
    assert NearWords([], model.language).by_letter(decision, model) == word


@pytest.mark.parametrize(("pair", "misreading"), [("ην", "ίω"), ("αι", "μ"), ("ου", "ε")])
def test_the_pair_that_is_always_misread_is_suspected_of_being_a_ligature(pair, misreading):
    usual = [line.text for line in load_replay_set()]
    read = usual[::2]
    for form in {"ην": ["ην", "ὴν", "ήν"], "αι": ["αι", "αὶ", "αί"], "ου": ["ου", "οῦ", "ού"]}[
        pair
    ]:
        read = [text.replace(form, misreading) for text in read]
    assert pair in missing_pairs(read, usual)
    assert pair not in missing_pairs(usual[::2], usual)


@pytest.mark.parametrize(("chance", "learned"), [(1e-3, "κεφαλὴν"), (1e-6, None)])
def test_an_unknown_word_is_learned_with_the_ligature_if_the_ink_allows_it(chance, learned, model):
    decision = read_as("κεφαλτώ", model, {12: ("ὴ", chance), 14: ("ν", chance)})
    taught = _known(decision, model, NearWords(["ὴν"], model.language))
    assert (taught.reading if taught.confidence >= TO_LEARN_TYPE else None) == learned


@pytest.mark.parametrize(("chance", "is_learned"), [(1e-3, False), (1e-6, True)])
def test_a_known_word_that_may_be_a_ligature_is_neither_learned_nor_changed(
    chance, is_learned, model
):
    decision = read_as("οὐ", model, {2: ("ἐ", chance), 4: ("ν", chance)})
    taught = _known(decision, model, NearWords(["ἐν"], model.language))
    assert (taught.reading, taught.confidence >= TO_LEARN_TYPE) == ("οὐ", is_learned)

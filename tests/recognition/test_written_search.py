import itertools

import numpy as np
import pytest

from greekglyph.recognition.beam_search import Languages, Prices, language_score, written_readings
from greekglyph.recognition.ctc import log_likelihood
from greekglyph.text.alphabet import BLANK, SPACE, Alphabet
from greekglyph.text.language import Language
from greekglyph.text.letter_model import LetterModel, bare_labels, count_letters

ALPHABET = Alphabet().extended("άαΑνμ.ςσ")
TEXT = ["άν μαν. ανα νάμα ανα"] * 3


def languages(prices):
    letters = LetterModel(count_letters(TEXT, ALPHABET)).with_book(["μα"], ALPHABET)
    graphemes = Language().with_book(TEXT, ALPHABET)
    return Languages(letters.tables, graphemes.tables, bare_labels(ALPHABET), prices)


@pytest.mark.parametrize("seed", range(8))
def test_the_search_finds_what_trying_every_text_finds(seed):
    used = [SPACE, *ALPHABET.encode("άαν.").tolist()]
    steps = np.zeros((4, len(ALPHABET)), np.float32)
    steps[:, [BLANK, *used]] = np.random.default_rng(seed).dirichlet([0.5] * 6, 4)
    own, before = languages(Prices(0.5, 0.2, 1.0)), ALPHABET.encode("μα")

    def score(text):
        labels = np.array(text, np.int32)
        return log_likelihood(steps, labels) + language_score(labels, own, before)

    texts = (text for length in range(5) for text in itertools.product(used, repeat=length))
    assert written_readings(steps, own, before)[0] == list(max(texts, key=score))


def test_the_model_of_letters_is_blind_to_marks_capitals_and_the_form_of_sigma():
    own, start = languages(Prices(1, 0, 0)), ALPHABET.encode("")
    alike = {language_score(ALPHABET.encode(text), own, start) for text in ("άνας", "Ανάσ")}
    assert len(alike) == 1
    assert alike.pop() > language_score(ALPHABET.encode("μμνς"), own, start)

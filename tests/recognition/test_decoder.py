"""Words from posteriors, with no engine's opinion."""

from dataclasses import replace

import numpy as np
import pytest

import greekglyph
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.frame import HEIGHT, STEP
from greekglyph.imaging.line_image import LineImage
from greekglyph.recognition.decoder import LineInContext
from greekglyph.recognition.posteriors import recognise
from greekglyph.text.alphabet import BLANK

MODEL = greekglyph.Model.built_in()


class Sees:
    """A recogniser that sees these glyphs. One given as a dict has those probabilities."""

    def __init__(self, *glyphs):
        self.steps, self.calls = np.zeros((2 * len(glyphs), len(MODEL.alphabet)), np.float32), 0
        self.steps[1::2, BLANK] = 1
        for step, glyph in zip(self.steps[::2], glyphs, strict=True):
            for letter, share in (glyph if isinstance(glyph, dict) else {glyph: 1}).items():
                step[MODEL.alphabet.number[letter]] = share

    def read(self, line):
        self.calls += 1
        return self.steps.copy()


def decoded(first, second=None, below=""):
    width = STEP * len(first.steps)
    baseline = Baseline(np.array([0.0, width]), np.array([28.0, 28.0]), 14)
    line = LineImage(np.zeros((HEIGHT, width), np.uint8), baseline, 0, 1)
    decoder = replace(MODEL.decoder, recogniser=second)
    [words] = decoder.words([LineInContext(recognise(line, first, MODEL.alphabet), ("", below))])
    return " ".join(word.text for word in words)


def test_a_clear_reading_that_is_no_word_is_still_questioned():
    assert decoded(Sees(*"ἀνθρώπ", {"σ": 0.9, "ο": 0.1}, *"υς")) == "ἀνθρώπους"


def test_an_unknown_word_that_the_image_is_sure_of_stands():
    assert decoded(Sees(*"Ζαβρυκίδης")) == "Ζαβρυκίδης"


def test_a_mark_that_greek_forbids_gives_way_to_one_that_the_search_never_tried():
    unlikely = dict.fromkeys("θδβσφ", 0.02) | {"ὅ": 0.01}
    assert decoded(Sees({"ὃ": 0.89} | unlikely, *"πως")) == "ὅπως"


@pytest.mark.parametrize(("below", "read"), [("σχεσιν", "ὑπό-"), ("καὶ", "ὑπό·")])
def test_a_short_hyphen_is_told_from_a_stop_by_the_next_line(below, read):
    assert decoded(Sees(*"ὑπό", {"·": 0.6, "-": 0.4}), below=below) == read


@pytest.mark.parametrize("digit", "38")
def test_a_second_look_decides_a_word_in_doubt(digit):
    assert decoded(Sees("1", {"3": 0.5, "8": 0.5}), Sees("1", digit)) == f"1{digit}"


def test_a_clear_word_gets_no_second_look():
    second = Sees(*"τοῦ")
    assert (decoded(Sees(*"καὶ"), second), second.calls) == ("καὶ", 0)

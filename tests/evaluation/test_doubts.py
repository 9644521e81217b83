from dataclasses import replace

import pytest

from greekglyph.correction.model import Model
from greekglyph.document.page import Word
from greekglyph.evaluation.doubts import assess
from greekglyph.formats import read_page
from greekglyph.recognition.second_look import second_look


@pytest.fixture(scope="module")
def truth(sample_book):
    return read_page(sample_book / "truth/test/page5.xml")


@pytest.fixture(scope="module")
def decide_all(truth, sample_book):
    """The doubts of the page with one word altered, and that word's own."""

    def doubts(**changes):
        line = truth.lines[1]
        words = (*line.words[:2], replace(line.words[2], **changes), *line.words[3:])
        page = replace(truth, lines=(truth.lines[0], replace(line, words=words), *truth.lines[2:]))
        lines = assess(page, Model.built_in(), sample_book / "images").lines
        return [doubt for line in lines for doubt in line], lines[1][2]

    return doubts


def test_a_misspelt_word_is_the_most_doubtful_and_its_true_spelling_is_offered(truth, decide_all):
    right = truth.lines[1].words[2].text
    everyone, own = decide_all(text="ξ" + right[1:] + "ψ")
    assert own.chance == max(doubt.chance for doubt in everyone) > 0.9
    assert own.alternatives[0][:3] == (2, 3, right)


def test_a_correction_that_was_unsure_stays_in_doubt_although_the_model_agrees_with_it(decide_all):
    sure, unsure = (decide_all(earlier="ξξ", confidence=c)[1].chance for c in (0.99, 0.5))
    assert unsure > 2 * sure


def test_a_confirmed_word_is_not_in_doubt(decide_all):
    assert decide_all(text="ξξξ", confirmed=True)[1].chance == 0


def test_the_image_of_another_page_gives_a_warning_and_no_doubts(sample_book):
    page = replace(read_page(sample_book / "ocr/page3.xml"), image_name="page4.png")
    assessment = assess(page, Model.built_in(), sample_book / "images")
    assert (assessment.lines, assessment.warning) == ((), "its image does not show this text")


@pytest.mark.parametrize(
    ("text", "spaced", "grave"),
    [("λόγος;", 1, 0), ("λόγος ;", 1, 0), ("ἐγὼ,", 0, 1), ("ἐγώ,", 0, 0), ("τὰ", 0, 0)],
)
def test_what_editors_often_set_otherwise_counts_against_a_word(
    truth, sample_book, text, spaced, grave
):
    line = truth.lines[1]
    words = (*line.words[:2], *map(Word, text.split()), *line.words[3:])
    page = replace(truth, lines=(truth.lines[0], replace(line, words=words), *truth.lines[2:]))
    signs = assess(page, Model.built_in(), sample_book / "images").lines[1][2].signs
    assert (signs.stop_may_be_spaced, signs.grave_before_stop) == (spaced, grave)


def test_only_a_word_that_is_not_certain_gets_a_second_look(decide_all, monkeypatch):
    looked = []

    def noted(span, *arguments):
        looked.append(span.engine)
        return second_look(span, *arguments)

    monkeypatch.setattr("greekglyph.evaluation.doubts.second_look", noted)
    everyone, _ = decide_all(text="ξξξ")
    assert "ξξξ" in " ".join(looked)
    assert len(looked) < 0.75 * len(everyone)

"""Another engine's reading of a manuscript."""

import pytest

import greekglyph
from greekglyph import Model
from greekglyph.correction.written_words import _spelt_as
from greekglyph.evaluation.doubts import assess
from greekglyph.formats import read_page
from greekglyph.text.unicode import bare_text


def misreading(text):
    return text.replace("ν", "μ", 1).replace("κ", "η", 1)


@pytest.fixture(params=["built-in", pytest.param("trained", marks=pytest.mark.slow)])
def model(request):
    return request.getfixturevalue("unmarked_model") if request.param == "trained" else None


@pytest.mark.parametrize("habit", [str, bare_text], ids=["marked", "unmarked"])
def test_letters_are_mended_and_the_engines_habits_kept(
    model, habit, leaves, misread, lines_of, tmp_path
):
    page = leaves[2].page(tmp_path / "ocr", lambda text: habit(misreading(text)))
    [result] = greekglyph.correct(page, tmp_path / "out", model=model)
    before, after = lines_of(page), lines_of(result.output)
    assert misread(leaves[2].texts, after) < 0.5 * misread(leaves[2].texts, before)
    marks = [sum(word != bare_text(word) for word in " ".join(t).split()) for t in (before, after)]
    assert marks[1] == pytest.approx(marks[0], rel=0.05)


def test_a_faultless_page_is_left_as_it_is(model, leaves, tmp_path):
    [result] = greekglyph.correct(leaves[2].page(tmp_path / "ocr"), tmp_path / "out", model=model)
    assert (result.changes, result.warning) == ((), "")


def test_what_an_editor_bracketed_stays(leaves, lines_of, tmp_path):
    page = leaves[0].page(
        tmp_path / "ocr", lambda text: f"{misreading(text)} [καὶ τὰ λοιπὰ ἅπαντα]"
    )
    [result] = greekglyph.correct(page, tmp_path / "out")
    assert result.changes
    assert all(line.endswith(" [καὶ τὰ λοιπὰ ἅπαντα]") for line in lines_of(result.output))


@pytest.mark.parametrize(
    ("first", "last", "kept"),
    [("[{}", "{}]", range(2, 7)), ("[{}", "{}", [2]), ("{}", "{}]", [6])],
    ids=["both", "opening alone", "closing alone"],
)
def test_brackets_reach_over_lines(first, last, kept, leaves, lines_of, tmp_path):
    forms = iter(["{}", "{}", first, "{}", "{}", "{}", last])
    page = leaves[0].page(tmp_path / "ocr", lambda text: next(forms, "{}").format(misreading(text)))
    [result] = greekglyph.correct(page, tmp_path / "out")
    before, after = lines_of(page), lines_of(result.output)
    assert [n for n in range(2, 7) if before[n] == after[n]] == list(kept)


def test_the_text_of_another_leaf_is_not_touched(leaves, tmp_path):
    others = iter(leaves[1].texts * 2)
    page = leaves[0].page(tmp_path / "ocr", lambda _: next(others))
    [result] = greekglyph.correct(page, tmp_path / "out")
    assert not result.changes
    assert "does not show this text" in result.warning


def test_review_doubts_the_wrong_words_and_offers_the_right_ones(leaves, tmp_path):
    page = read_page(leaves[0].page(tmp_path, misreading))
    wrong, right, offered = [], [], 0
    judged = zip(leaves[0].texts, page.lines, assess(page, Model.built_in()).lines, strict=True)
    for text, line, doubts in judged:
        for true, word, doubt in zip(text.split(), line.words, doubts, strict=True):
            (right if word.text == true else wrong).append(doubt.chance)
            others = (bare_text(each.text).split() for each in doubt.alternatives)
            offered += word.text != true and any(bare_text(true) in each for each in others)
    assert sum(wrong) / len(wrong) > 2 * sum(right) / len(right)
    assert offered > 0.6 * len(wrong)


@pytest.mark.parametrize(
    ("engine", "ours", "is_marked", "spelt"),
    [
        ("Τὸμ λόγον·", "τον λογον", True, "Τὸν λόγον·"),
        ("τομλογον", "τὸν λόγον,", False, "τον λογον"),
        ("ἀλλ’ οὐη", "ἀλλ οὐκ.", True, "ἀλλ’ οὐκ"),
        ("λογοσ", "λόγος", False, "λογοσ"),
    ],
)
def test_only_letters_and_spaces_are_taken_from_our_reading(engine, ours, is_marked, spelt):
    assert _spelt_as(engine, ours, is_marked) == spelt

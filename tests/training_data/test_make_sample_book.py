import runpy
from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageDraw

from greekglyph.evaluation import evaluate
from greekglyph.formats import read_page

RECIPE = Path(__file__).resolve().parents[2] / "training_data" / "make_sample_book.py"


@pytest.fixture(scope="module")
def recipe():
    return runpy.run_path(str(RECIPE))


@pytest.fixture(scope="module")
def pages(sample_book):
    paths = sorted(sample_book.glob("truth/*/*.xml"), key=lambda path: path.name)
    return [read_page(path) for path in paths]


def test_the_transcriptions_spell_the_whole_text(pages):
    printed = "\n".join(line.text for page in pages for line in page.lines)
    source = RECIPE.with_name("sample_book.txt").read_text(encoding="utf-8")
    assert "-\n" in printed
    assert printed.replace("-\n", "").split() == source.split()


def test_the_outlines_hold_all_the_ink_but_specks(pages, sample_book):
    for page in pages:
        with Image.open(sample_book / "images" / page.image_name) as image:
            ink = np.count_nonzero(~np.array(image))
            for line in page.lines:
                ImageDraw.Draw(image).polygon(line.outline, fill=1)
            assert np.count_nonzero(~np.array(image)) < 0.05 * ink


def test_tesseract_left_as_many_errors_as_in_a_worn_book(sample_book):
    result = evaluate(sample_book / "truth", sample_book / "ocr")
    assert (result.pages, result.missing) == (5, ())
    assert 0.05 < result.cer < 0.09


@pytest.mark.parametrize(
    ("word", "heads"),
    [("λαμβάνειν", ["λαμβά", "λαμ"]), ("ἐξελαύνει", ["ἐξελαύ", "ἐξε", "ἐξ"]), ("καὶ", [])],
)
def test_words_are_hyphenated_between_syllables(recipe, word, heads):
    assert [word[:point] for point in recipe["break_points"](word)] == heads


def test_the_recipe_still_sets_the_lines_of_the_book(recipe, pages):
    if not recipe["ARTEMISIA"].is_file():
        pytest.skip("needs fonts-gfs-artemisia")
    text = RECIPE.with_name("sample_book.txt").read_text(encoding="utf-8").split("\n\n")[0]
    lines = recipe["set_paragraph"](text, recipe["load_font"](recipe["ARTEMISIA"]))
    expected = [line.text for line in pages[0].lines]
    assert [" ".join(line.words) for line in lines][: len(expected)] == expected

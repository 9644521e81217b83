"""A head in capitals is read as words, though they are spaced by up to half an em."""

import pytest
from PIL import ImageDraw, ImageFont

import greekglyph
from greekglyph.formats import read_page


def lines_on(scan, folder):
    [page] = greekglyph.ocr([scan], folder, engine="builtin")
    return read_page(page.output).lines


@pytest.mark.parametrize("gap", [0, 12, 16, 20])
def test_a_letter_spaced_head_is_one_word(gap, new_sheet, tmp_path):
    sheet = new_sheet().prose()
    font, x = ImageFont.truetype(sheet.font, 38), 400
    for letter in "ΣΟΦΟΚΛΕΟΥΣ":
        ImageDraw.Draw(sheet.image).text((x, 60), letter, 0, font, "ls")
        x += font.getlength(letter) + gap
    sheet.image.save(tmp_path / "page.png")
    assert lines_on(tmp_path / "page.png", tmp_path / "read")[0].text == "ΣΟΦΟΚΛΕΟΥΣ"


def test_the_running_head_of_a_real_edition_is_one_word(shared, tmp_path):
    (scan,) = (shared / "books/lobeck/images").glob("*0050.*")
    lines = lines_on(scan, tmp_path)
    assert [line.text for line in lines if line.region_type == "header"] == ["ΣΟΦΟΚΛΕΟΥΣ"]

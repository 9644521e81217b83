"""A drop capital begins its word, once."""

import pytest
from PIL import ImageDraw, ImageFont

import greekglyph

BELOW = "καὶ εἶδε τοὺς ἀνθρώπους ἐν τῇ ἀγορᾷ"
LAST = "περιπατοῦντας καὶ διαλεγομένους."


def beginning_with(capital, rest, sheet):
    sheet.set(rest, 215, 560)
    sheet.set(BELOW, 215, 630)
    sheet.set(LAST, 100, 690)
    ImageDraw.Draw(sheet.image).text(
        (100, 630), capital, 0, ImageFont.truetype(sheet.font, 140), "ls"
    )
    return sheet


@pytest.mark.parametrize("word", ["Πρῶτον", "Τότε", "Κῦρος"])
def test_it_begins_the_first_line_beside_it(word, prose, lines_of, tmp_path):
    first = f"{word} μὲν οὖν ἦλθεν εἰς τὴν πόλιν"
    beginning_with(first[0], first[1:], prose).image.save(tmp_path / "p.png")
    [page] = greekglyph.ocr(tmp_path / "p.png", tmp_path / "out", engine="builtin")
    assert lines_of(page.output)[-4:] == [prose.texts[-4], first, BELOW, LAST]


@pytest.mark.parametrize("engine_has_it", [True, False])
def test_a_rebuilt_page_has_it_once(engine_has_it, prose, lines_of, tmp_path):
    first = "Πρῶτον μὲν οὖν ἦλθεν εἰς τὴν πόλιν"
    sheet = beginning_with(first[0], first[1:], prose)
    if engine_has_it:
        sheet.lines[-3] = first, (100, *sheet.lines[-3][1][1:])
    path = sheet.save(tmp_path / "p.xml")
    [page] = greekglyph.correct(path, tmp_path / "out", rebuild_layout=True)
    assert [line.replace("Π ", "Π") for line in lines_of(page.output)[-3:-1]] == [first, BELOW]


def test_a_large_mark_in_the_margin_is_joined_to_no_word(prose, lines_of, tmp_path):
    ImageDraw.Draw(prose.image).text((15, 270), "Ζ", 0, ImageFont.truetype(prose.font, 130), "ls")
    prose.image.save(tmp_path / "p.png")
    [page] = greekglyph.ocr(tmp_path / "p.png", tmp_path / "out", engine="builtin")
    assert prose.texts[1].split()[0] in " ".join(lines_of(page.output)).split()

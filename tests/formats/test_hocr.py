import pytest

from greekglyph.document.page import Box
from greekglyph.formats import read_page

NOT_XML = "<meta charset=utf-8><script>if (a && b) go()</script>"


def written(path):
    return path.read_text(encoding="utf-8")


@pytest.mark.parametrize("line", ["ocr_line", "ocr_header", "ocr_textfloat", "ocr_caption"])
@pytest.mark.parametrize("word", ["ocrx_word", "ocr_word"])
def test_every_kind_of_line_and_word_is_read(files, line, word):
    page = read_page(files.hocr(files.spans("ὁ λόγος", kind=word), kind=line))
    assert (page.image_name, page.size) == ("p.png", (400, 600))
    last = page.lines[0].words[-1]
    assert (last.text, last.box, last.confidence) == ("λόγος", Box(20, 0, 70, 30), 0.8)


def test_html_that_is_not_xml_is_read_and_its_script_is_kept(files):
    path = files.hocr(files.spans("λογος &"), "a&nbsp;&eacute;", head=NOT_XML)
    corrected = files.correct(path, files.edit(0, 1, "λόγος"), step="corrected")
    assert files.texts(corrected) == ["λόγος &", "a é"]
    assert written(corrected).startswith("<!DOCTYPE html>\n<html>")
    assert "if (a && b) go()" in written(corrected)
    assert 'name="ocr-processing-step"' in written(corrected)


def test_markup_inside_and_around_words_stays_on_its_letters(files):
    path = files.hocr(f"<b>{files.spans('ὁ')}</b> {files.spans('<em>λογος</em>,')}")
    corrected = files.correct(path, files.edit(1, 2, "λόγος,"))
    assert files.texts(corrected) == ["ὁ λόγος,"]
    assert "ὁ</span></b> <span" in written(corrected)
    assert "<em>λόγος</em>," in written(corrected)


def test_a_line_without_words_is_corrected_in_place(files):
    corrected = files.correct(files.hocr("ο <i>λογος</i> ἦν"), files.edit(0, 2, "ὁ λόγος"))
    assert ">ὁ <i>λόγος</i> ἦν</span>" in written(corrected)


def test_text_beside_the_words_of_a_line_is_not_dropped(files):
    path = files.hocr(files.spans("ὁ λογος") + ", ἦν")
    assert files.texts(path) == ["ὁ λογος, ἦν"]
    assert files.texts(files.correct(path, files.edit(0, 1, "ἡ"))) == ["ἡ λογος, ἦν"]


def test_a_changed_word_keeps_the_old_reading_and_no_stale_confidences(files):
    path = files.hocr('<span class="ocrx_word" title="bbox 0 0 30 30, x_confs 9 9">τι;</span>')
    word = files.tree(files.correct(path, files.edit(0, 1, "τί;"))).find(".//span/span")
    assert word.get("title") == 'bbox 0 0 30 30; x_wconf 90; x_ocr_text "τι%3B"'


def test_glyph_spans_are_read_and_follow_an_edit(files):
    glyphs = "".join(
        f'\n <span class="ocrx_cinfo" title="x_bboxes {x} 0 {x + 10} 30; x_conf 50">{letter}</span>'
        for letter, x in (("δ", 0), ("ε", 10))
    )
    path = files.hocr(f'<span class="ocrx_word" title="bbox 0 0 20 30">{glyphs}</span>')
    assert files.texts(path) == ["δε"]
    (word,) = read_page(files.correct(path, files.edit(0, 1, "δὲν"))).lines[0].words
    assert word.text == "δὲν"
    assert [(glyph.text, glyph.confidence) for glyph in word.glyphs] == [
        ("δ", 0.5),
        ("ὲ", 0.8),
        ("ν", 0.8),
    ]


def test_an_emptied_line_still_has_an_end_tag_for_browsers(files):
    corrected = files.correct(files.hocr(files.spans("x")), files.edit(0, 1, ""))
    assert "></span></p>" in written(corrected)

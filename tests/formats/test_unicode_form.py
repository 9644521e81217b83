"""Putting a file's text into one Unicode form."""

import pytest

from greekglyph.document.page import Edit, Word
from greekglyph.formats import read_document, read_page
from greekglyph.text.conventions import to_form


def reformed(files, path, form, *edits):
    document = read_document(path)
    document.apply(edits)
    document.set_form(form)
    return files.write(document.to_bytes(), form + path.suffix)


def test_text_glyphs_and_marks_follow_from_form_to_form(files, path):
    edits = [Edit(0, 2, 3, (Word("κἄν", confirmed=True),), 0.9)]
    for form in ("nfd", "oxia", "nfd", "nfc"):
        path, edits = reformed(files, path, form, *edits), []
        texts = [to_form(text.replace("καὶ", "κἄν"), form) for text in files.TEXTS]
        assert files.texts(path) == texts
        content = path.read_text("utf-8").replace("κἄν#1", "")  # a mark's name is always NFC
        assert to_form(content, form) == content
        words = read_page(path).lines[0].words
        assert (words[2].confirmed, words[2].earlier) == (True, to_form("καὶ", form))
        assert all("".join(g.text for g in word.glyphs) in ("", word.text) for word in words)


def test_transkribus_offsets_count_the_new_code_points(files):
    line = files.line("ἄν ᾧ δὲ", attributes='custom="unclear {offset:3; length:1;}"')
    path = reformed(files, files.page(line, "2013-07-15"), "nfd")
    assert files.tree(path).find(".//TextLine").get("custom") == "unclear {offset:5; length:4;}"
    path = reformed(files, path, "nfc")
    assert files.tree(path).find(".//TextLine").get("custom") == "unclear {offset:3; length:1;}"


def test_a_glyph_for_a_lone_mark_joins_its_letter(files):
    text = "α\u0313\u0301ν"
    path = reformed(files, files.page(files.line(text, files.words(text, glyphs=True))), "nfc")
    glyphs = read_page(path).lines[0].words[0].glyphs
    assert [(each.text, each.box.x0, each.box.x1) for each in glyphs] == [
        ("ἄ", 0, 30),
        ("ν", 30, 40),
    ]


def test_an_alto_glyph_holds_one_code_point_in_any_form(files):
    box = 'VPOS="0" WIDTH="10" HEIGHT="30"'
    glyphs = f'<Glyph CONTENT="ἄ" HPOS="0" {box}/><Glyph CONTENT="ν" HPOS="10" {box}/>'
    path = files.alto(files.string("ἄν", 0, 'CC="12"', glyphs))
    for form in ("nfd", "nfc"):
        root = files.tree(path := reformed(files, path, form))
        assert root.xpath("//Glyph/@CONTENT") == list(to_form("ἄν", form))
        assert root.xpath("//Glyph/@HPOS")[-2:] == ["0", "10"]
        assert not root.xpath("//@CC")


def test_a_mark_in_an_hocr_span_of_its_own_joins_its_letter(files):
    glyphs = "\n".join(f'<span class="ocrx_cinfo">{each}</span>' for each in "ο\u0301ν")
    path = reformed(files, files.hocr(f'<span class="ocrx_word">{glyphs}</span>'), "nfc")
    (word,) = read_page(path).lines[0].words
    assert (word.text, [glyph.text for glyph in word.glyphs]) == ("όν", ["ό", "ν"])


@pytest.mark.parametrize("form", ["nfc", "nfd", "oxia"])
def test_compatibility_characters_stay(files, form):
    assert files.texts(reformed(files, files.page(files.line("x² ﬁ ϐ ϲ")), form)) == ["x² ﬁ ϐ ϲ"]

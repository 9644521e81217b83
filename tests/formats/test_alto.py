import pytest

from greekglyph.document.page import Box
from greekglyph.formats import read_page


def row(line):
    return [each.get("CONTENT", each.tag) for each in line if each.tag != "Shape"]


def halves(root):
    return [
        (each.get("CONTENT"), each.get("SUBS_TYPE"), each.get("SUBS_CONTENT"))
        for each in root.iterfind(".//String[@SUBS_TYPE]")
    ]


@pytest.fixture
def split_word(files):
    first = files.string("ανθρώ", 20, 'SUBS_TYPE="HypPart1" SUBS_CONTENT="ανθρώπον"')
    second = files.string("πον", 0, 'SUBS_TYPE="HypPart2" SUBS_CONTENT="ανθρώπον"')
    hyp = '<HYP CONTENT="\u00ad" HPOS="70" VPOS="0" WIDTH="10"/>'
    return files.alto(files.string("ὁ", 0) + "<SP/>" + first + hyp, second)


@pytest.mark.parametrize(
    ("space", "expected"),
    [
        ("<SP/>", ["ὁ", "SP", "δὲ", "SP", "ἦν"]),
        ("", ["ὁ", "δὲ", "ἦν"]),
    ],
)
def test_new_words_are_spaced_in_the_files_own_style(files, space, expected):
    path = files.alto(files.strings("ὁδὲ ἦν", space))
    assert files.texts(path) == ["ὁδὲ ἦν"]
    assert row(files.tree(files.correct(path, files.edit(0, 1, "ὁ δὲ"))).find(".//TextLine")) == (
        expected
    )


def test_strings_of_one_space_are_spaces_and_new_words_get_them_too(files):
    path = files.alto(files.strings("ὁδὲ ἦν", files.string(" ", 30)))
    assert files.texts(path) == ["ὁδὲ ἦν"]
    line = files.tree(files.correct(path, files.edit(0, 1, "ὁ δὲ"))).find(".//TextLine")
    assert row(line) == ["ὁ", " ", "δὲ", " ", "ἦν"]


def test_punctuation_with_no_space_before_it_belongs_to_its_word(files):
    path = files.alto(files.strings("ὁ λόγος") + files.string(",", 70))
    assert files.texts(path) == ["ὁ λόγος,"]


def test_one_string_for_a_whole_line_stays_one(files):
    path = files.alto(files.string("ὁ λογος", 0), files.string("ἐνἀρχῇ", 0))
    edits = files.edit(1, 2, "δὲ λόγος"), files.edit(0, 1, "ἐν ἀρχῇ", line=1)
    root = files.tree(files.correct(path, *edits, added=[files.missed("καὶ ἦν", 90)]))
    assert [row(line) for line in root.iter("TextLine")] == [
        ["ὁ δὲ λόγος"],
        ["ἐν ἀρχῇ"],
        ["καὶ ἦν"],
    ]
    assert root.find(".//String").get("WIDTH") == "70"


def test_coordinates_stay_in_the_files_unit(files):
    page = read_page(files.alto(files.strings("ὁ λόγος"), unit="mm10"))
    assert (page.unit, page.size, page.image_name) == ("mm10", (400, 600), "p.png")
    assert page.lines[0].words[1].box == Box(20, 0, 70, 30)


def test_a_hyp_is_read_as_the_hyphen_of_its_word(files, split_word):
    word = read_page(split_word).lines[0].words[1]
    assert (word.text, word.box.x1) == ("ανθρώ-", 80)


def test_subs_content_follows_an_edit_of_either_half(files, split_word):
    root = files.tree(files.correct(split_word, files.edit(1, 2, "ἀνθρώ-", 20)))
    assert halves(root) == [("ἀνθρώ", "HypPart1", "ἀνθρώπον"), ("πον", "HypPart2", "ἀνθρώπον")]
    assert root.find(".//HYP").get("CONTENT") == "\u00ad"
    root = files.tree(files.correct(split_word, files.edit(0, 1, "που", line=1)))
    assert halves(root) == [("ανθρώ", "HypPart1", "ανθρώπου"), ("που", "HypPart2", "ανθρώπου")]


@pytest.mark.parametrize(
    ("start", "stop", "text", "expected"),
    [(1, 2, "ἀνήρ.", "ὁ ἀνήρ."), (1, 2, "", "ὁ"), (2, 2, "καὶ", "ὁ ανθρώ- καὶ"), (0, 2, "", "")],
)
def test_a_word_that_is_no_longer_split_loses_its_marks(
    files, split_word, start, stop, text, expected
):
    corrected = files.correct(split_word, files.edit(start, stop, text, 20))
    assert files.texts(corrected) == [expected, "πον"]
    assert halves(files.tree(corrected)) == []
    assert files.tree(corrected).find(".//HYP") is None


def test_a_changed_word_has_no_stale_confidence_and_keeps_the_old_reading(files):
    path = files.alto(files.string("λογος", 0, 'ID="s" WC="0.2" CC="09000"'))
    string = files.tree(files.correct(path, files.edit(0, 1, "λόγος", 2))).find(".//String")
    assert (string.get("ID"), string.get("HPOS"), string.get("WC")) == ("s", "0", "0.900")
    assert (string.get("CC"), string.findtext("ALTERNATIVE")) == (None, "λογος")


def test_a_letter_with_no_code_point_of_its_own_takes_several_glyphs(files):
    glyphs = '<Glyph ID="a" CONTENT="α" GC="0.5"/><Glyph ID="n" CONTENT="ν" GC="0.5"/>'
    path = files.alto(files.string("αν", 0, inner=glyphs))
    root = files.tree(files.correct(path, files.edit(0, 1, "ᾱ\u0301ν")))
    assert [glyph.get("CONTENT") for glyph in root.iter("Glyph")] == ["ᾱ", "\u0301", "ν"]
    assert root.find(".//Glyph[@ID='n']").get("GC") == "0.5"
    assert root.find(".//Glyph[@ID='a']/Variant").get("CONTENT") == "α"


def test_a_line_that_loses_every_word_keeps_one_empty_string(files):
    root = files.tree(files.correct(files.alto(files.strings("x y")), files.edit(0, 2, "")))
    assert row(root.find(".//TextLine")) == [""]
    assert root.findtext(".//ALTERNATIVE") == "x y"


def test_reading_order_is_followed_and_never_names_a_word_that_is_gone(files):
    references = "".join(f'<ElementRef ID="r{name}" REF="{name}"/>' for name in ("l1", "s1"))
    order = f'<ReadingOrder><OrderedGroup ID="g">{references}</OrderedGroup></ReadingOrder>'
    path = files.alto(files.strings("β x"), files.string("α", 0), order=order)
    assert files.texts(path) == ["α", "β x"]
    root = files.tree(files.correct(path, files.edit(1, 2, "", line=1)))
    assert [each.get("REF") for each in root.iter("ElementRef")] == ["l1"]


def test_lines_of_a_further_page_are_read_but_not_located(files):
    text = files.alto(files.string("α", 0)).read_text(encoding="utf-8")
    page_element = text[text.index("<Page") : text.index("</Layout>")]
    page = read_page(files.write(text.replace(page_element, page_element * 2)))
    assert [line.located for line in page.lines] == [True, False]


@pytest.mark.parametrize(("version", "holder"), [(3, "OCRProcessing"), (4, "Processing")])
def test_the_step_is_recorded_as_the_version_allows(files, version, holder):
    root = files.tree(files.correct(files.alto(version=version), step="corrected"))
    assert root.findtext(f"Description/{holder}//softwareName") == "greekglyph"
    assert root.findtext(".//processingStepDescription") == "corrected"

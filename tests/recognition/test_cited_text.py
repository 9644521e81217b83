"""What a reader cites is read as well as the Greek is, in faces that the model has never seen."""

import re

import pytest
from PIL import ImageDraw, ImageFont

import greekglyph
from greekglyph.formats import read_page
from greekglyph.formats.conversion import Picture, structure_of
from greekglyph.formats.detection import open_reader


@pytest.fixture
def read(tmp_path):
    def run(sheet, **options):
        sheet.image.save(tmp_path / "page.png")
        [page] = greekglyph.ocr(tmp_path / "page.png", tmp_path / "read", **options)
        return page.output

    return run


def in_face(sheet, name):
    sheet.font = sheet.font.with_name(f"{name}.ttf")
    return sheet


def set_in_runs(sheet, y, *runs):
    """Each run is its text, the name of its font and, if it is spaced, the pixels to add."""
    x, pen = 100, ImageDraw.Draw(sheet.image)
    for text, name, *spacing in runs:
        font = ImageFont.truetype(sheet.font.with_name(f"{name}.ttf"), 42)
        features = ["smcp"] if text.startswith("^") else None
        for piece in text.lstrip("^") if spacing else [text.lstrip("^")]:
            pen.text((x, y), piece, 0, font, "ls", features=features)
            x += font.getlength(piece, features=features) + sum(spacing)
        x += 14 + 2 * sum(spacing)


def texts(path):
    return [line.text for line in read_page(path).lines]


@pytest.mark.parametrize(
    "text",
    [
        "ΑΘ. ἀεὶ μέν, ὦ παῖ Λαρτίου, δέδορκά σε",
        "12 ἔχει C⁷ et ⟨τῶν⟩ add. Nauck, [καὶ] del. L²",
        "THE ANABASIS OF XENOPHON, BOOK II",
        "ΚΑΤΑ ΜΑΡΚΟΝ",
        "its sense—as a well-known process of comparison—",
        "we speak of a dog ‘hunting’ and of one that ‘brings out’ game",
        "3 και εκατον ετη D | τον θεον] om και την γην E",
        "– ⏑ ⏑ – ⏑ ⏑ – – – ⏑ ⏑ – ×",
    ],
)
def test_labels_sigla_heads_and_schemes_are_read_exactly(text, prose, read):
    # The face has no angle brackets or metrical signs, so those are taken from others.
    borrowed = {"⟨": "NotoSansMath", "⟩": "NotoSansMath", "⏑": "NotoSansSymbols"}
    x, pen = 100, ImageDraw.Draw(prose.image)
    for letter in text:
        name = borrowed.get(letter, "NotoSerif")
        font = ImageFont.truetype(prose.font.with_name(f"{name}-Regular.ttf"), 42)
        pen.text((x, 560), letter, 0, font, "ls")
        x += font.getlength(letter)
    assert text in texts(read(prose))


@pytest.mark.parametrize("name", ["NotoSerif-Regular", "NotoSerif-Bold"])
def test_old_style_figures_are_read_in_a_line_and_alone(name, prose, read):
    font = ImageFont.truetype(prose.font.with_name(f"{name}.ttf"), 42)
    line = "cf. 335, 1053, 210 and 4786, 91"
    for text, place in ((line, (100, 560)), ("353", (600, 60))):
        ImageDraw.Draw(prose.image).text(place, text, 0, font, "ls", features=["onum"])
    assert {line, "353"} <= set(texts(read(prose)))


@pytest.mark.parametrize("to", ["page", "alto", "hocr"])
def test_each_style_reaches_the_file_and_no_other_word_has_one(to, prose, read):
    roman = "NotoSerif-Regular"
    runs = [
        ("milites", "NotoSerif-Italic"),
        ("ex maioribus", roman),
        ("periculis", "NotoSerif-Bold"),
    ]
    set_in_runs(prose, 560, ("postquam", roman), *runs, ("esse", roman))
    runs = [("^Hermann", roman), ("et", roman), ("nicht", roman, 9), ("scribunt omnes", roman)]
    set_in_runs(prose, 630, ("sic legit", roman), *runs)
    path = read(prose, to=to)
    [page] = structure_of(open_reader(path, path.read_bytes()), Picture(), set()).pages
    words = [word for region in page.walk() for line in region.lines for word in line.parts]
    assert {word.text: set(word.style.effects) for word in words if word.style.effects} == {
        "milites": {"italic"},
        "periculis": {"bold"},
        "HERMANN": {"smallCaps"},
        "nicht": {"letterSpaced"},
    }


def test_the_heavier_ink_beside_a_spine_is_seldom_taken_for_bold(shared, tmp_path):
    [scan] = (shared / "layout/classen/images").glob("*0216.*")
    [page] = greekglyph.ocr(scan, tmp_path)
    markup = page.output.read_text("utf-8")
    assert markup.count('bold="true"') < 0.03 * markup.count("<Word ")


def test_a_sloping_greek_type_is_not_italic(new_sheet, read):
    path = read(in_face(new_sheet(), "NotoSerif-Italic").prose())
    assert "Δαρείου" in path.read_text("utf-8") and "italic" not in path.read_text("utf-8")


@pytest.fixture
def with_hebrew(prose):
    roman, hebrew = "NotoSerif-Regular", "NotoSansHebrew-Regular"
    set_in_runs(prose, 560, ("ἐν ἀρχῇ", roman), ("בראשית", hebrew), ("ἐποίησεν ὁ θεός", roman))
    return prose


def test_a_hebrew_word_is_marked_as_unread(with_hebrew, read):
    words = read_page(read(with_hebrew)).lines[-1].words
    assert re.fullmatch("ἐν ἀρχῇ \ufffd+ ἐποίησεν ὁ θεός", " ".join(word.text for word in words))
    assert words[2].confidence == 0


@pytest.mark.parametrize(("engines", "ours"), [("πψαιῶξ", "\ufffd+"), ("בראשית", "בראשית")])
def test_an_engines_greek_for_hebrew_is_marked_and_its_hebrew_kept(
    engines, ours, with_hebrew, tmp_path
):
    with_hebrew.lines.append(("ἐν ἀρχῇ {} ἐποίησεν ὁ θεός", (100, 518, 800, 574)))
    path = with_hebrew.save(tmp_path / "p.xml", lambda text: text.format(engines))
    [result] = greekglyph.correct(path, tmp_path / "out")
    assert re.fullmatch(f"ἐν ἀρχῇ {ours} ἐποίησεν ὁ θεός", texts(result.output)[-1])


@pytest.mark.parametrize(
    ("printed", "engines"),
    [
        ("ἀνέτεινε τὰς χέρας πρὸς οὐρανόν", "ἀνέτεινε τὰς xépas πρὸς οὐρανόν"),
        ("the word χέρας is used of hands", "the word xépas is used of hands"),
        ("καὶ εἶπεν Ἀβραὰμ τῷ παιδί", "καὶ εἶπεν ᾿Αβραὰμ τῷ παιδί"),
        ("καὶ εἶπεν Ἀβραὰμ τῷ παιδί", "καὶ εἶπεν ᾿ Αβραὰμ τῷ παιδί"),
        ("ANABASIS, BOOK II", "ANABASIS, ΒΟΟΚ ΙΙ"),
        ("ΚΑΤΑ ΜΑΡΚΟΝ", "KATA MAPKON"),
    ],
)
def test_an_engines_wrong_script_or_loose_breathing_is_mended(printed, engines, prose, tmp_path):
    prose.set(printed, 100, 560)
    path = prose.save(tmp_path / "p.xml", lambda text: engines if text == printed else text)
    [result] = greekglyph.correct(path, tmp_path / "out")
    assert texts(result.output) == prose.texts


def test_a_raised_number_that_the_engine_misread_is_mended_with_its_word(prose, tmp_path):
    printed = "τῆς γῆς. ¹³Καὶ εἶπεν ὁ θεὸς πρὸς Νῶε"
    prose.set(printed, 100, 560)
    path = prose.save(tmp_path / "p.xml", lambda text: text.replace("¹³Καὶ", "3Kat"))
    [result] = greekglyph.correct(path, tmp_path / "out")
    assert texts(result.output)[-1] == printed


def test_correcting_adds_no_marks_to_greek_that_is_printed_without(prose, tmp_path):
    prose.set("28 οκτω και ογδοηκοντα και εκατον ετη D | αυτοις E", 100, 560)
    prose.set("8 εναντιον] ενωπιον D | γενεσει] γενεα ιδου E", 100, 630)
    path = prose.save(tmp_path / "p.xml", lambda text: text.replace("εκατον", "exarov"))
    [result] = greekglyph.correct(path, tmp_path / "out")
    assert texts(result.output) == prose.texts


def test_the_shared_heads_and_scheme_are_read(shared, tmp_path):
    cases = shared / "cases"
    [page] = greekglyph.ocr(cases / "headings-in-capitals", tmp_path / "a", lang="grc+lat")
    assert texts(page.output)[:3] == ["ΑΡΧΗ", "ΜΕΝ ΑΡΤΑΞΕΡΞΗΣ ΝΕΩΤΕΡΟΣ ΔΕ", "ΚΑΤΑ ΜΑΡΚΟΝ"]
    [page] = greekglyph.ocr(cases / "metrical-scheme", tmp_path / "b")
    assert texts(page.output)[2].replace(" ", "") == "–⏑⏑–⏑⏑–––⏑⏑–⏑⏑––"

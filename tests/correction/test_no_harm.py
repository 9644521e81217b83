"""Right text stays right, and no line is doubled or dropped."""

import importlib
import re
from dataclasses import replace
from pathlib import Path

import pytest
from PIL import ImageDraw, ImageFont

import greekglyph
from greekglyph import Model
from greekglyph.correction.abstention import deferring, keeping_apart, untaught
from greekglyph.formats import read_page
from greekglyph.text.alphabet import Alphabet
from greekglyph.text.conventions import silhouette
from greekglyph.text.scripts import is_mixed


@pytest.fixture
def corrected(tmp_path, lines_of):
    def run(path, **options):
        [result] = greekglyph.correct(path, tmp_path / "out", force=True, **options)
        assert not result.error
        return lines_of(result.output)

    return run


@pytest.fixture
def right_text(new_sheet, monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[2] / "benchmarks")
    return importlib.import_module("right_text")


@pytest.fixture
def changes_beside(prose, right_text):
    """The changes to a last line, where the engine has `misread` the prose above it."""

    def run(line, misread=str, engine=None):
        lines = [*prose.texts, line]
        markup, image = right_text.set_page(lines, "NotoSerif-Regular.ttf", 50)
        markup = markup.decode()
        for printed, read in zip(lines, [*map(misread, prose.texts), engine or line], strict=True):
            markup = markup.replace(printed, read)
        changes = greekglyph.correct_page(markup.encode(), image).changes
        return [change.after for change in changes if change.line == f"l{len(prose.texts)}"]

    return run


def poorly(text):
    return text.replace("κ", "χ").replace("τ", "γ")


def test_a_close_call_is_changed_only_on_a_page_with_other_mistakes(changes_beside):
    line = "ἦλθον ὀκτὼ ἄνδρες"
    engine = line.replace("ὀ", "ὁ")
    assert changes_beside(line, engine=engine) == []
    assert changes_beside(line, poorly, engine) == ["ὀκτὼ"]


def test_rare_spellings_stay_on_a_faultless_page(changes_beside):
    assert changes_beside("ἐνταῦθα ἁθροίζονται. ἐπ’ αὑτὴν ἀπῄτουν.") == []


def test_a_lone_mistake_is_mended_where_the_ink_is_plain(changes_beside):
    line = "ἦλθον γὰρ εἰς τὴν πόλιν"
    assert changes_beside(line, engine=line.replace("γὰρ", "γὸρ")) == ["γὰρ"]


def test_raised_and_lowered_signs_stay_among_the_mistakes_of_a_poor_engine(changes_beside):
    assert changes_beside("ἡᵃ πόλις καὶ ₂ὁ κινδυνεύσαςᵃ εἶδε", poorly) == []


def test_metrical_signs_stay_whatever_we_take_their_ink_for(changes_beside):
    assert changes_beside("ἦλθον II εἰς τὴν πόλιν", poorly, "ἦλθον ⏑⏑ εἰς τὴν πόλιν") == []


@pytest.mark.parametrize("face", ["GFSArtemisia.otf", "NotoSerif-Regular.ttf"])
def test_random_editorial_text_comes_back_unchanged(face, right_text):
    results = [greekglyph.correct_page(*page) for page in right_text.pages(face, 4, 1)]
    assert sum(len(line.words) for result in results for line in result.lines) > 200
    assert [change for result in results for change in result.changes] == []


@pytest.mark.parametrize(
    ("text", "strange"),
    [("שלום", set("שלום")), ("μ̥", {"μ̥"}), ("x∞", {"∞"}), ("῎Αρης", set()), ("ἐσ̓τι", set())],
)
def test_a_character_is_untaught_unless_its_parts_are_known(text, strange):
    assert untaught(text, Model.built_in().alphabet) == strange


@pytest.mark.parametrize(
    ("engine", "ours", "strange", "result"),
    [
        ("λογ∞ος", "λόγοος", "∞", "λόγ∞ος"),
        ("⟦χαὶ⟧", "[καὶ]", "", "[καὶ]"),
        ("ΑΒ", "AB", "", "ΑΒ"),
        ("δε1", "δὲ¹", "", "δὲ1"),
        ("Aias", "Αἴας", "", "Αἴας"),
    ],
)
def test_a_rival_keeps_what_the_image_cannot_speak_against(engine, ours, strange, result):
    assert deferring(ours, engine, set(strange)) == result


@pytest.mark.parametrize(
    ("engine", "ours", "result"),
    [
        ("ἀγγλίο, ἔνθεν", "Ἀγγλίᾳ,ἔνθεν", "Ἀγγλίᾳ, ἔνθεν"),
        ("ἔθνη --- ἡ", "ἔθνη- ἡ", "ἔθνη - ἡ"),
        ("-- αὶ", "-καὶ", "- καὶ"),
        ("= λεύσσων", "=λεύσσων", "= λεύσσων"),
        # No space is added that the engine lacks, nor kept in a split word or between numbers.
        ("ὅ,τε", "ὅ,τι", "ὅ,τι"),
        ("πάν -", "πάν-", "πάν-"),
        ("home- region", "home-region", "home-region"),
        ("1 - 188", "1-188", "1-188"),
    ],
)
def test_words_that_the_engine_set_apart_at_a_sign_stay_apart(engine, ours, result):
    assert keeping_apart(ours, engine) == result


def test_the_rest_of_a_word_with_an_untaught_sign_is_corrected(prose, corrected, tmp_path):
    prose.set("καὶ τοὺς ἀνθρώπουςж εἶδε", 100, 560)
    path = prose.save(tmp_path / "p.xml", lambda text: text.replace("ἀνθρ", "ἀνθο"))
    assert corrected(path) == prose.texts


def test_a_model_with_a_narrower_alphabet_abstains_too(prose, corrected, tmp_path):
    model = Model.built_in()
    letters = tuple(
        chr(0xE000 + n) if g in "{}¹²⁰ñ" and n > 2 else g
        for n, g in enumerate(model.alphabet.letters)
    )
    prose.set("ὑπὲρ αὐτ{τ}οῦ δὲ² año εἶδε", 100, 560)
    assert (
        corrected(prose.save(tmp_path / "p.xml"), model=replace(model, alphabet=Alphabet(letters)))
        == prose.texts
    )


def test_an_engine_that_is_poor_at_greek_may_be_right_about_the_rest(prose, corrected, tmp_path):
    prose.set("Der Vater und die Mutter des Königs", 100, 560)
    path = prose.save(tmp_path / "p.xml", lambda text: text.replace("τ", "γ"))
    assert corrected(path) == prose.texts


@pytest.mark.parametrize("read", [silhouette, lambda text: re.sub(r"\w", "x", text)])
def test_gibberish_is_replaced_and_not_doubled(read, prose, corrected, tmp_path):
    lines = corrected(prose.save(tmp_path / "p.xml", read))
    assert lines == prose.texts
    assert not any(map(is_mixed, lines))


def test_real_words_of_another_page_are_left_alone(prose, corrected, tmp_path):
    other = "καὶ στρατηγὸν δὲ αὐτὸν ἀπέδειξε πάντων ὅσοι"
    assert corrected(prose.save(tmp_path / "p.xml", lambda _: other)) == [other] * 6


def test_a_line_with_no_place_is_not_added_again(prose, corrected, tmp_path):
    path = prose.save(tmp_path / "p.xml")
    prose.lines[3:4] = [(prose.texts[3][:9], (100, 298, 300, 354))]
    markup = re.sub(r'(id="l1">)<Coords[^>]*>', r"\1", path.read_text("utf-8"))
    path.write_text(markup, "utf-8")
    assert corrected(path).count(prose.texts[1]) == 1


def test_a_thin_outline_is_read_along_its_baseline(prose, corrected, tmp_path):
    prose.lines = [(text, (x0, y1 - 20, x1, y1 - 12)) for text, (x0, _, x1, y1) in prose.lines]
    path = prose.save(tmp_path / "p.xml", lambda text: text.replace("καὶ", "χαὶ"))
    thin = r'<Coords points="(\d+),\d+ (\d+),\d+ \d+,(\d+) \S+"/>(?=<TextEquiv)'
    path.write_text(
        re.sub(thin, r'\g<0><Baseline points="\1,\3 \2,\3"/>', path.read_text("utf-8")), "utf-8"
    )
    assert corrected(path) == prose.texts


@pytest.mark.parametrize("rebuild_layout", [False, True])
def test_a_sideways_line_keeps_its_text(rebuild_layout, prose, new_sheet, corrected, tmp_path):
    side = new_sheet((420, 70))
    side.set("ΚΥΡΟΥ ΑΝΑΒΑΣΙΣ", 10, 50)
    prose.image.paste(side.image.rotate(90, expand=True), (1200, 100))
    prose.lines.append(("ΚΥΡΟΥ ΑΝΑΒΑΣΙΣ", (1200, 100, 1270, 520)))
    assert corrected(prose.save(tmp_path / "p.xml"), rebuild_layout=rebuild_layout) == prose.texts


def test_a_drop_capital_stays_on_its_word(prose, corrected, tmp_path):
    prose.set("ῶτον μὲν οὖν ἦλθεν εἰς τὴν πόλιν", 215, 560)
    prose.set("καὶ εἶδε τοὺς ἀνθρώπους.", 215, 630)
    ImageDraw.Draw(prose.image).text((100, 630), "Π", 0, ImageFont.truetype(prose.font, 140), "ls")
    prose.lines[6] = ("Πῶτον μὲν οὖν ἦλθεν εἰς τὴν πόλιν", prose.lines[6][1])
    assert corrected(prose.save(tmp_path / "p.xml")) == prose.texts


def test_a_very_long_line_keeps_its_words_whole(prose, new_sheet, corrected, command, tmp_path):
    text, sheet = " ".join(prose.texts * 5), new_sheet((31_000, 140))
    sheet.set(text, 50, 85)
    path = sheet.save(tmp_path / "p.xml", lambda text: text.replace("καὶ", "χαὶ"))
    assert corrected(path) == [text]
    assert command("ocr", "p.png", "--engine", "builtin", "-o", "read") == (0, "")
    words = [word for line in read_page(tmp_path / "read/p.xml").lines for word in line.words]
    assert len(words) == len(text.split())

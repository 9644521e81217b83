import inspect
import re
import shutil
import subprocess
import sys
import threading
import unicodedata
from dataclasses import replace

import pytest

import greekglyph
from greekglyph import FileError, GreekglyphError, Model
from greekglyph.correction.reranker import USUAL_CAUTION
from greekglyph.document.page import Edit, Word
from greekglyph.formats import read_document, read_page
from greekglyph.recognition.line_cnn.network import Network
from greekglyph.text.conventions import silhouette, to_form


@pytest.fixture
def fix(sample_book, book_model, tmp_path):
    """Corrects one file against the sample book's images, and gives its result."""

    def correct(path, **options):
        options = {"model": book_model, "images": sample_book / "images"} | options
        (result,) = greekglyph.correct(path, tmp_path / "out", **options)
        return result

    return correct


@pytest.fixture
def spoilt(sample_book, tmp_path):
    """The transcription of a test page with every word passed through a function."""

    def write(change):
        document = read_document(sample_book / "truth/test/page3.xml")
        document.apply(
            [
                Edit(n, 0, len(line.words), tuple(Word(change(w.text)) for w in line.words), 1.0)
                for n, line in enumerate(document.page.lines)
            ]
        )
        (tmp_path / "page3.xml").write_bytes(document.to_bytes())
        return tmp_path / "page3.xml"

    return write


def text_of(path):
    return "\n".join(line.text for line in read_page(path).lines)


def cer(sample_book, path):
    return greekglyph.evaluate(sample_book / "truth/test/page3.xml", path).rates.cer


def test_the_built_in_model_helps_on_a_typeface_it_never_saw(fix, sample_book):
    source = sample_book / "ocr/page3.xml"
    assert cer(sample_book, fix(source, model=None).output) < 0.6 * cer(sample_book, source)


def test_a_right_page_stays_all_but_untouched(fix, sample_book):
    assert len(fix(sample_book / "truth/test/page3.xml").changes) <= 1


def test_a_page_with_text_on_its_lines_only_is_corrected(fix, spoilt):
    source = spoilt(lambda word: word.replace("κ", "χ"))
    assert "χαὶ" in text_of(source)
    assert "χαὶ" not in text_of(fix(source).output)


def test_greek_read_as_latin_letters_is_repaired(fix, spoilt):
    result = fix(spoilt(lambda word: {"καὶ": "xai", "τοῦ": "τoῦ", "μὲν": "µὲν"}.get(word, word)))
    assert {("xai", "καὶ"), ("τoῦ", "τοῦ"), ("µὲν", "μὲν")} <= {
        (change.before, change.after) for change in result.changes
    }


def test_editorial_signs_and_lunate_sigmas_survive(fix, spoilt):
    def edited(word):
        return "⟨χαὶ⟩" if word == "καὶ" else re.sub("[σς]", "ϲ", word).replace("κ", "χ\u0323")

    source = spoilt(edited)
    before, after = text_of(source), text_of(fix(source).output)
    assert "κ\u0323" in after
    assert not re.search("[σς]", after)
    assert [after.count(sign) for sign in "⟨⟩\u0323"] == [before.count(s) for s in "⟨⟩\u0323"]


def test_a_monotonic_page_stays_monotonic(fix, spoilt):
    def monotonic(word):
        bare = re.sub("[\u0313\u0314\u0345]", "", unicodedata.normalize("NFD", word))
        return unicodedata.normalize("NFC", re.sub("[\u0300\u0342]", "\u0301", bare))

    result = fix(spoilt(monotonic))
    assert not result.changes and "monotonic" in result.warning


def test_a_page_with_no_greek_passes_through_without_its_image(fix, page_file):
    result = fix(page_file("preface.xml", "Lectori salutem"), model=None, images=None)
    assert (result.error, result.warning, result.changes) == ("", "", ())
    assert text_of(result.output) == "Lectori salutem"


def test_a_model_that_reads_latin_needs_the_image_of_a_latin_page(fix, page_file):
    model = replace(Model.built_in(), reads_latin=True)
    assert "cannot find" in fix(page_file("preface.xml", "Lectori salutem"), model=model).error


def test_another_pages_image_leaves_the_text_alone_with_a_warning(fix, sample_book, tmp_path):
    shutil.copy(sample_book / "images/page4.png", tmp_path / "page3.png")
    result = fix(sample_book / "ocr/page3.xml", images=tmp_path)
    assert not result.changes and "left as it is" in result.warning


def test_chosen_region_types_are_left_alone(fix, spoilt):
    source = spoilt(lambda word: word.replace("κ", "χ"))
    markup = re.sub(r'(<TextRegion[^>]*?) type="\w+"', r"\1", source.read_text("utf-8"))
    source.write_text(markup.replace("<TextRegion ", '<TextRegion type="footnote" '), "utf-8")
    assert fix(source, skip_regions=["heading"]).changes
    assert not fix(source, skip_regions=["footnote"]).changes


def test_lost_lines_and_ends_come_back_and_a_line_of_accents_goes(fix, sample_book, tmp_path):
    source = sample_book / "ocr/page3.xml"
    markup, lines = source.read_text("utf-8"), read_page(source).lines
    blocks = re.findall(r"<TextLine.*?</TextLine>", markup, re.S)
    left, top = (round(v) for v in lines[12].words[1].box[:2])
    box = f'HPOS="{left}" VPOS="{top - 2}" WIDTH="300" HEIGHT="9"'
    phantom = f'<TextLine ID="p" {box}><String ID="q" {box} CONTENT="ς΄ἀ~"/></TextLine>'
    half = lines[20].words[2].box.x1 - lines[20].outline[0][0]
    strings = re.findall(r"<String.*?/>", blocks[20])
    opening = re.sub(r'WIDTH="\d+"', f'WIDTH="{half:.0f}"', blocks[20].partition(">")[0])
    markup = markup.replace(blocks[20], f"{opening}>{'<SP/>'.join(strings[:3])}</TextLine>")
    markup = markup.replace(blocks[5], "").replace(blocks[12], phantom + blocks[12])
    (tmp_path / "page3.xml").write_text(markup, "utf-8")

    kept = cer(sample_book, fix(tmp_path / "page3.xml", keep_lines=True).output)
    output = fix(tmp_path / "page3.xml").output
    assert "~" not in text_of(output)
    assert cer(sample_book, output) < cer(sample_book, fix(source).output) + 0.005 < kept


def test_input_is_only_overwritten_in_place(sample_book, book_model, tmp_path):
    source = shutil.copy(sample_book / "ocr/page3.xml", tmp_path)
    options = {"model": book_model, "images": sample_book / "images"}
    before = text_of(source)
    with pytest.raises(FileError, match="--in-place"):
        greekglyph.correct(source, tmp_path, **options)
    assert text_of(source) == before
    greekglyph.correct(source, in_place=True, **options)
    assert text_of(source) != before


def test_two_inputs_never_share_an_output(sample_book, tmp_path):
    with pytest.raises(FileError, match="would be written"):
        greekglyph.correct([sample_book / "ocr", sample_book / "truth/test"], tmp_path)


def test_a_second_run_in_place_does_not_correct_the_correction(sample_book, book_model, tmp_path):
    source = shutil.copy(sample_book / "ocr/page3.xml", tmp_path)
    options = {"model": book_model, "images": sample_book / "images", "in_place": True}
    (first,) = greekglyph.correct(tmp_path, **options)
    written = first.output.read_bytes()
    (second,) = greekglyph.correct(source, **options)
    assert second.resumed and second.changes == first.changes != ()
    assert second.output.read_bytes() == written


def test_a_page_is_redone_for_another_model_option_or_image(fix, sample_book, book_model, tmp_path):
    source = shutil.copy(sample_book / "ocr/page3.xml", tmp_path)
    shutil.copy(sample_book / "images/page3.png", tmp_path)
    (images := tmp_path / "images").mkdir()
    model = shutil.copy(book_model, tmp_path)
    assert not fix(source, images=images).resumed
    assert fix(source, images=images, model=model).resumed
    shutil.copy(sample_book / "images/page4.png", images / "page3.png")
    assert "left as it is" in fix(source, images=images).warning
    assert not fix(source, images=images, caution=0.9).resumed
    assert fix(source, images=images, caution=0.9).resumed
    Model.built_in().save(model)
    assert not fix(source, images=images, caution=0.9, model=model).resumed


def test_spare_jobs_share_the_lines_of_one_page(fix, sample_book, monkeypatch):
    threads, read = set(), Network.read_with_styles

    def watched(network, line):
        threads.add(threading.get_ident())
        return read(network, line)

    monkeypatch.setattr(Network, "read_with_styles", watched)
    alone = fix(source := sample_book / "ocr/page3.xml")
    assert threads == {threading.get_ident()}
    assert fix(source, jobs=3).resumed
    shared = fix(source, jobs=3, force=True)
    assert len(threads) > 2
    assert shared.changes == alone.changes != ()


def test_a_script_with_no_main_guard_can_use_several_jobs(sample_book, book_model, tmp_path):
    (script := tmp_path / "script.py").write_text(
        "import sys, greekglyph\n"
        "book, model, out = sys.argv[1:]\n"
        "model = greekglyph.Model.load(model)\n"
        "greekglyph.correct(book + '/ocr', out, model=model, images=book + '/images', jobs=2,\n"
        "                   changes=out + '.csv')\n"
        "print('once')"
    )
    command = [sys.executable, script, sample_book, book_model, tmp_path / "two"]
    assert subprocess.run(command, capture_output=True, text=True).stdout == "once\n"
    options = {"model": book_model, "images": sample_book / "images"}
    options["changes"] = tmp_path / "one.csv"
    for result in greekglyph.correct(sample_book / "ocr", tmp_path / "one", **options):
        assert text_of(result.output) == text_of(tmp_path / "two" / result.name)
    assert (tmp_path / "one.csv").read_bytes() == (tmp_path / "two.csv").read_bytes()


@pytest.mark.parametrize("form", ["nfd", "oxia"])
def test_all_text_is_written_in_the_chosen_form_which_is_no_correction(fix, sample_book, form):
    source = sample_book / "ocr/page3.xml"
    kept = fix(source)
    text = text_of(kept.output)
    result = fix(source, unicode=form)
    assert text_of(result.output) == to_form(text, form) != text
    assert result.changes == tuple(replace(c, after=to_form(c.after, form)) for c in kept.changes)


@pytest.mark.parametrize(
    ("option", "message"),
    [
        ({"unicode": "nfkc"}, "unicode must be"),
        ({"jobs": 0}, "jobs must be"),
        ({"caution": 2}, "caution must be"),
        ({"images": "no such folder"}, "not a folder of images"),
    ],
)
def test_a_bad_option_is_refused_before_anything_is_written(fix, page_file, option, message):
    source = page_file("p.xml", "ὁ δὲ")
    with pytest.raises(GreekglyphError, match=message):
        fix(source, **option)
    assert list(source.parent.iterdir()) == [source]


def test_the_default_caution_is_the_one_that_models_are_tuned_for():
    assert inspect.signature(greekglyph.correct).parameters["caution"].default == USUAL_CAUTION


def test_a_failed_page_is_named_and_the_others_go_on_without_tensorflow(sample_book, tmp_path):
    shutil.copy(sample_book / "ocr/page3.xml", tmp_path)
    (tmp_path / "cut.xml").write_bytes((tmp_path / "page3.xml").read_bytes()[:2000])
    code = "import sys; sys.modules['tensorflow'] = None; from greekglyph.cli import main; main()"
    arguments = ["correct", tmp_path, "--images", sample_book / "images", "-o", tmp_path / "out"]
    run = subprocess.run([sys.executable, "-c", code, *arguments], capture_output=True, text=True)
    assert run.returncode == 1
    assert len(run.stderr.splitlines()) == 1 and "cut.xml" in run.stderr
    assert [path.name for path in (tmp_path / "out").glob("[!.]*")] == ["page3.xml"]


def test_a_greek_page_read_wholly_as_latin_is_repaired(fix, spoilt, sample_book):
    source = spoilt(lambda word: re.sub("[α-ω]", "l", silhouette(word)))
    assert cer(sample_book, fix(source, model=None).output) < 0.1

import json
import subprocess
import sys
import unicodedata

import pytest

from greekglyph.errors import FileError
from greekglyph.evaluation import evaluate


def test_two_files_are_compared_whatever_their_names(page_file):
    result = evaluate(page_file("typed.xml", "ὁ δὲ"), str(page_file("read.xml", "ὀ δὲ")))
    assert (result.cer, result.wer, result.before) == (1 / 4, 1 / 2, None)
    (pair,) = result.lines
    assert (pair.page.path.name, pair.line.id, pair.read) == ("typed.xml", "l0", "ὀ δὲ")


def test_spellings_that_differ_by_convention_are_equal(page_file):
    read = unicodedata.normalize("NFD", "ἀλλ' ἦλϑε")
    assert evaluate(page_file("a.xml", "ἀλλ’  ἦλθε"), page_file("b.xml", read)).cer == 0


def test_latin_lookalikes_are_forgiven_in_the_truth_only(page_file):
    greek, mixed = page_file("greek.xml", "Κῦρος"), page_file("mixed.xml", "Kῦρoς")
    assert evaluate(mixed, greek).cer == evaluate(mixed, mixed).cer == 0
    assert evaluate(greek, mixed).cer == 2 / 5


def test_an_untranscribed_line_is_not_judged_but_an_unread_line_is(page_file):
    result = evaluate(page_file("a.xml", "", "καὶ", "τὸν"), page_file("b.xml", "ὁ δὲ", "καὶ"))
    assert (len(result.lines), result.cer) == (2, 1 / 2)


def test_words_fixed_and_broken_are_counted_against_the_earlier_ocr(page_file):
    result = evaluate(
        page_file("truth.xml", "ὁ μὲν οὖν παρὼν"),
        page_file("after.xml", "ὁ μὲν οὐν παρὼν"),
        before=page_file("before.xml", "ὀ μεν οὖν παρὼν"),
    )
    assert (result.words_fixed, result.words_broken, result.errors_removed) == (2, 1, 0.5)


def test_only_pages_present_everywhere_are_compared(page_file, tmp_path):
    for folder, numbers in {"truth": "123", "after": "124", "before": "134"}.items():
        for number in numbers:
            page_file(f"{folder}/p{number}.xml", "καὶ")
    result = evaluate(tmp_path / "truth", tmp_path / "after", before=tmp_path / "before")
    assert (result.pages, result.cer, result.errors_removed) == (1, 0, None)
    assert [path.name for path in result.missing] == ["p2.xml", "p3.xml"]


def test_other_xml_among_the_pages_is_passed_over_but_a_damaged_page_is_not(page_file):
    truth, ocr = page_file("truth/p1.xml", "καὶ"), page_file("ocr/p1.xml", "καὶ")
    truth.with_name("mets.xml").write_text('<mets xmlns="http://www.loc.gov/METS/"/>')
    assert evaluate(truth.parent, ocr.parent).missing == ()
    truth.write_bytes(truth.read_bytes()[:-30])
    with pytest.raises(FileError, match=r"p1\.xml"):
        evaluate(truth.parent, ocr.parent)


def test_folders_with_no_page_in_common_are_refused(page_file):
    with pytest.raises(FileError, match="no page has the name"):
        evaluate(page_file("truth/a.xml", "καὶ").parent, page_file("ocr/b.xml", "καὶ").parent)


def test_an_empty_truth_folder_is_named_as_the_cause(page_file, tmp_path):
    (tmp_path / "truth").mkdir()
    with pytest.raises(FileError, match="truth: holds no page files"):
        evaluate(tmp_path / "truth", page_file("ocr.xml", "καὶ"))


def test_truth_without_text_is_refused_rather_than_called_faultless(page_file):
    with pytest.raises(FileError, match="no transcribed line"):
        evaluate(page_file("a.xml", ""), page_file("b.xml", "καὶ"))


@pytest.mark.parametrize(
    ("book", "engine"),
    [("vlachou", "ocr-pages"), ("lobeck", "ocr-lines"), ("jebb", "ocr-kraken")],
)
def test_real_books_score_as_the_independent_scorer_has_them(shared, book, engine):
    folders = shared / "books" / book / "truth" / "test", shared / "books" / book / engine
    scored = subprocess.check_output([sys.executable, shared / "score.py", *folders, "--json"])
    expected = json.loads(scored)["cer_before"] / 100
    assert evaluate(*folders).cer == pytest.approx(expected, rel=0.02)

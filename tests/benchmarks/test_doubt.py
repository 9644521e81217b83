import shutil
from pathlib import Path

import doubt

from greekglyph import Model
from greekglyph.formats import read_page


def test_a_word_is_wrong_if_the_transcription_does_not_have_it(page_file):
    truth = read_page(page_file("a.xml", "ὁ δὲ ϑεὸς", ""))
    page = read_page(page_file("b.xml", "ὀ δὲ . θεὸς", "untranscribed"))
    wrong = [word.wrong for _, word in doubt.scored_words(truth, page)]
    assert wrong == [True, False, True, False]


def test_only_the_first_tenth_counts_as_found():
    words = [doubt.Ranked(Path(), at in (1, 2, 9, 19), True) for at in range(20)]
    assert doubt.found(words, 0.1) == 0.25


def test_it_ranks_the_pages_in_the_work_folder(sample_book, tmp_path, monkeypatch, capsys):
    shutil.copytree(sample_book, tmp_path / "books/sample")
    (pages := tmp_path / "work/sample/built-in").mkdir(parents=True)
    shutil.copy(sample_book / "ocr/page5.xml", pages)
    monkeypatch.setenv("GREEKGLYPH_DATA", str(tmp_path))
    arguments = ["--work", str(tmp_path / "work"), "--setting", "built-in"]
    assert doubt.main(arguments) == 0
    row = capsys.readouterr().out.splitlines()[2].split("|")
    assert row[1].strip() == "sample"
    assert float(row[-2].strip(" %")) > 50


def test_weights_are_fitted_on_the_training_pages_alone(sample_book, tmp_path, monkeypatch, capsys):
    shutil.copytree(sample_book, tmp_path / "books/sample", ignore=shutil.ignore_patterns("test"))
    (tmp_path / "books/sample/ocr").rename(tmp_path / "books/sample/ocr-lines")
    (tmp_path / "work/sample/no-transcription").mkdir(parents=True)
    Model.built_in().save(tmp_path / "work/sample/ocr-lines-none.greekglyph")
    monkeypatch.setenv("GREEKGLYPH_DATA", str(tmp_path))
    assert doubt.main(["--work", str(tmp_path / "work"), "--fit"]) == 0
    assert capsys.readouterr().out.splitlines()[-1].startswith("Signs(constant=")

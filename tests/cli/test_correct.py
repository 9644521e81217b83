import csv
import shutil
import sys

import pytest

from greekglyph.cli import main


@pytest.fixture
def correct(monkeypatch, capsys, tmp_path):
    """Runs the command in `tmp_path` with one job, and gives its status and its standard error."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, terminal=False):
        monkeypatch.setattr(sys, "argv", ["greekglyph", "correct", "-j1", *map(str, arguments)])
        monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
        with pytest.raises(SystemExit) as stopped:
            main()
        out, err = capsys.readouterr()
        assert not out
        return stopped.value.code, err

    return run


def test_a_resumed_run_is_quiet_and_lists_the_same_changes(correct, sample_book, tmp_path):
    page = shutil.copy(sample_book / "ocr/page3.xml", tmp_path)
    arguments = page, "--images", sample_book / "images", "--in-place", "--changes"
    status, said = correct(*arguments, "first.csv")
    assert status == 0 and said.endswith("is kept as page3.xml.1.bak\n")
    assert correct(*arguments, "second.csv") == (0, "")
    first, second = ((tmp_path / f"{n}.csv").read_text("utf-8-sig") for n in ("first", "second"))
    assert first == second
    assert {row["page"] for row in csv.DictReader(first.splitlines())} == {"page3.xml"}
    assert [path.name for path in tmp_path.glob(".*")] == [".greekglyph-done"]


def test_a_terminal_gets_progress_and_a_summary(correct, page_file, tmp_path):
    page_file("in/latin.xml", "Lectori salutem")
    page_file("in/no_image.xml", "ὁ δὲ ἦλθεν")
    (tmp_path / "in/mets.xml").write_text('<mets xmlns="http://www.loc.gov/METS/"/>')
    correct("in", "-o", "out")
    status, said = correct("in", "-o", "out", terminal=True)
    assert status == 1 and "3/3" in said and "Corrected 1 page in" in said
    assert said.endswith(": 0 changes, 1 already done (--force redoes them), 1 skipped, 1 failed\n")
    assert "already" not in correct("in", "-o", "out", "--force", terminal=True)[1]


@pytest.mark.parametrize(
    ("option", "cause"),
    [
        (["--changes", "in/p.xml"], "pages to be read"),
        (["--changes", "out/p.xml"], "pages to be written"),
        (["--changes", "in"], "is a folder"),
        (["--changes", "in/p.xml/changes.csv"], "is not a folder"),
        (["--model", "in/p.xml"], "not a greekglyph model"),
    ],
)
def test_a_bad_path_is_one_line_and_nothing_is_written(correct, page_file, tmp_path, option, cause):
    page = page_file("in/p.xml", "Lectori salutem")
    before = page.read_bytes()
    status, said = correct("in", "-o", "out", *option)
    assert status == 1 and cause in said and said.count("\n") == 1
    assert page.read_bytes() == before and not (tmp_path / "out").exists()

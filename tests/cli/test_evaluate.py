import json

import pytest
from click.testing import CliRunner

from greekglyph.cli import app


@pytest.fixture
def folders(page_file):
    texts = {"truth": "ὁ δὲ αὐτῷ.", "after": "ὁ δὲαὐτῷ.", "before": "ὀ δὲ αὐτῶ."}
    return [str(page_file(f"{name}/p1.xml", text).parent) for name, text in texts.items()]


def run(*arguments):
    result = CliRunner().invoke(app, ["evaluate", *arguments], catch_exceptions=False)
    assert result.exit_code == 0
    return result


def test_json_has_the_rates_as_fractions(folders):
    report = json.loads(run(*folders[:2], "--json").stdout)
    assert (report["cer"], report["wer"]) == (0.1, 2 / 3)
    assert report["errors_by_kind"]["spaces"] == 1
    assert report["confusions"] == [{"truth": " ", "read": "", "count": 1}]
    assert "before" not in report


def test_json_compares_with_the_earlier_ocr(folders):
    report = json.loads(run(*folders[:2], "--before", folders[2], "--json").stdout)
    assert (report["before"]["cer"], report["words_fixed"], report["words_broken"]) == (0.2, 1, 1)


def test_the_table_shows_before_beside_after(folders):
    shown = " ".join(run(*folders[:2], "--before", folders[2]).stdout.split())
    assert "Character error rate 20.00% 10.00%" in shown
    assert "iota subscript 1 0" in shown
    assert "Errors removed 50.0%" in shown
    assert "1 (space) → (nothing)" in shown


def test_a_latin_letter_is_told_from_the_greek_one_that_it_looks_like(page_file):
    assert "Κ → K (Latin)" in run(str(page_file("a.xml", "Κ")), str(page_file("b.xml", "K"))).stdout


def test_a_missing_page_is_named_without_spoiling_the_json(folders, page_file):
    path = page_file("truth/[b]p2.xml", "καὶ")
    result = run(*folders[:2], "--json")
    assert f"{path}: left out" in result.stderr
    assert json.loads(result.stdout)["missing_pages"] == [str(path)]


def test_groups_are_in_the_table_the_json_and_the_report(folders, tmp_path):
    (table := tmp_path / "groups.csv").write_text("p1,tenth")
    options = *folders[:2], "--before", folders[2], "--group-by", str(table)
    assert "tenth 1 1 20.00% 10.00%" in " ".join(run(*options).stdout.split())
    result = run(*options, "--json", "--report", str(tmp_path / "report.html"))
    assert json.loads(result.stdout)["groups"]["tenth"]["before"]["cer"] == 0.2
    assert "<td>tenth</td>" in (tmp_path / "report.html").read_text(encoding="utf-8")

import json
import shutil

import pytest
from click.testing import CliRunner
from PIL import Image

from greekglyph.cli import app
from greekglyph.errors import FileError


def run(*arguments, status=0):
    result = CliRunner().invoke(app, ["stats", *map(str, arguments)], catch_exceptions=False)
    assert result.exit_code == status
    return result


def test_it_counts_each_group_names_what_is_lacking_and_draws(page_file, tmp_path):
    page_file("book/$x^$/p1.xml", "καὶ ὁ λόγος", "καὶ")
    page_file("book/b/p2.xml", "αβγδεζηθικλμνξοπρστυφχω")
    result = run(tmp_path / "book", "--group-by", "folder", "--plots", tmp_path / "plots")
    shown = " ".join(result.stdout.split())
    assert "$x^$ 1 2 4 3 14 2.0 7.0" in shown
    assert "Commonest words και 2" in shown
    assert "Lacking small letters: ψ capitals" in shown
    for name in ("lines", "words", "characters", "groups"):
        assert Image.open(tmp_path / "plots" / f"{name}.png").convert("L").getextrema() == (0, 255)


def test_with_images_the_worse_page_is_ranked_first(sample_book, tmp_path):
    shutil.copy(sample_book / "truth/test/page5.xml", tmp_path / "a.xml")
    shutil.copy(sample_book / "ocr/page5.xml", tmp_path / "b.xml")
    assert "ranking" not in json.loads(run(tmp_path, "--json").stdout)
    report = json.loads(run(tmp_path, "--images", sample_book / "images", "--json").stdout)
    worse, better = report["ranking"]
    assert worse["page"].endswith("b.xml")
    assert worse["estimated_wer"] > 2 * better["estimated_wer"]


def test_a_broken_file_is_named_and_the_others_are_counted(page_file, tmp_path):
    page_file("p1.xml", "καὶ")
    (tmp_path / "p2.xml").write_text("<PcGts")
    result = run(tmp_path, "--json", status=1)
    assert "p2.xml" in result.stderr
    assert json.loads(result.stdout)["words"] == 1


def test_a_folder_without_pages_is_an_error(tmp_path):
    with pytest.raises(FileError, match="holds no PAGE"):
        run(tmp_path)

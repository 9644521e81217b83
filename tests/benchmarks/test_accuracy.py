"""The benchmark's own bookkeeping, around a corrector that is quick and whose score is known."""

import shutil
import sys

import accuracy
import pytest
import trials
from PIL import Image

from greekglyph.formats import read_page

MENDS_ONE_WORD = """
import shutil, sys
from pathlib import Path

log, command, *arguments = sys.argv[1:]
with open(log, "a", encoding="utf-8") as calls:
    print(command, *(Path(argument).name for argument in arguments), file=calls)
output = Path(arguments[-1])
if command == "train":
    output.touch()
elif command == "ocr":
    shutil.copytree(Path(log).parent / "books/small/truth/test", output)
else:
    output.mkdir()
    for page in map(Path, arguments[: arguments.index("--images")]):
        text = page.read_text(encoding="utf-8").replace("ὀ", "ὁ")
        (output / page.name).write_text(text, encoding="utf-8")
"""


@pytest.fixture
def run(shared, tmp_path, page_file, monkeypatch):
    """Runs the benchmark on one small book, and returns the commands that it gave."""
    page_file("books/small/truth/train/p1.xml", "καὶ", "τὸν", "Κῦρον")
    page_file("books/small/truth/test/p2.xml", "ὁ δὲ αὐτῷ.")
    for engine in ("ocr-lines", "ocr-pages"):
        page_file(f"books/small/{engine}/p1.xml", "και", "τον", "Κυρον")
        page_file(f"books/small/{engine}/p2.xml", "ὀ δὲ αὐτῶ.")
    (tmp_path / "books/small/images").mkdir()
    (tmp_path / "books/small/images/p2.png").touch()
    shutil.copy(shared / "score.py", tmp_path)
    log = tmp_path / "calls.txt"
    monkeypatch.setenv("GREEKGLYPH_DATA", str(tmp_path))
    monkeypatch.setattr(trials, "GREEKGLYPH", (sys.executable, "-c", MENDS_ONE_WORD, str(log)))

    def run(*arguments, status=0):
        log.write_text("")
        assert accuracy.main(["--work", str(tmp_path / "work"), *arguments]) == status
        return log.read_text(encoding="utf-8").splitlines()

    return run


def test_each_setting_trains_on_its_own_material_and_corrects_only_test_pages(run, capsys):
    assert run() == [
        "train train --ocr ocr-lines --images images -o ocr-lines-all.greekglyph",
        "correct p2.xml --images images --model ocr-lines-all.greekglyph -o ocr-lines",
        "correct p2.xml --images images --model ocr-lines-all.greekglyph -o ocr-pages",
        "train --ocr ocr-lines --images images -o ocr-lines-none.greekglyph",
        "correct p2.xml --images images --model ocr-lines-none.greekglyph -o no-transcription",
        "correct p2.xml --images images -o built-in",
        "ocr p2.png -o scans",
        "ocr p2.png --adapt -o scans-adapted",
    ]
    printed = capsys.readouterr().out
    assert printed.count("| small | 20.00 | 10.00 | 0.0 | 0.0 | 50.0 | 0.00 |") == 4
    assert printed.count("| small | 20.00 | 0.00 |") == 2


def test_work_is_reused_until_it_is_stale_or_asked_for_again(run, tmp_path):
    def commands(*arguments):
        return [call.split()[0] for call in run("--settings", "ocr-lines", *arguments)]

    assert commands() == ["train", "correct"]
    assert commands() == []
    assert commands("--recorrect") == ["correct"]
    (tmp_path / "work/small/ocr-lines-all.greekglyph").unlink()
    assert commands() == ["train", "correct"]


def test_a_failed_trial_is_named_and_the_others_go_on(run, tmp_path, capsys):
    (tmp_path / "books/small/ocr-pages/p2.xml").unlink()
    run("--settings", "ocr-pages,built-in", status=1)
    printed = capsys.readouterr().out
    assert "### built-in" in printed
    assert "left out of the figures: small, ocr-pages" in printed


def test_lines_mode_trains_on_fewer_lines_and_draws_a_plot(run, tmp_path):
    calls = run("--lines", "2", "--plot", str(tmp_path / "lines.png"))
    assert calls[0].startswith("train ocr-lines-2.truth ")
    assert len(read_page(tmp_path / "work/small/ocr-lines-2.truth/p1.xml").lines) == 2
    with Image.open(tmp_path / "lines.png") as plot:
        assert plot.format == "PNG"


def test_the_first_lines_run_on_over_pages_and_leave_the_rest_out(page_file, tmp_path):
    for number in "123":
        page_file(f"truth/p{number}.xml", f"α{number}", "", f"β{number}")
    assert trials.copy_first_lines(tmp_path.glob("truth/*"), tmp_path / "few", 3) == 3
    pages = map(read_page, sorted((tmp_path / "few").iterdir()))
    assert [line.text for page in pages for line in page.lines if line.text] == ["α1", "β1", "α2"]

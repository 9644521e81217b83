"""What all commands share: the runner, the log and the help."""

import json
import subprocess
import sys

import pytest

import greekglyph


def run(*arguments):
    command = [sys.executable, "-m", "greekglyph", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=True)


@pytest.mark.slow
def test_stats_export_and_index_give_the_same_with_two_jobs(sample_book, tmp_path):
    pages, images = sample_book / "truth/test", sample_book / "images"
    results = []
    for jobs in (1, 2):
        out, index = tmp_path / f"lines{jobs}", tmp_path / f"{jobs}.index"
        run("export", pages, "--to", "lines", "--images", images, "-o", out, "--jobs", jobs)
        run("index", pages, "--images", images, "-o", index, "--jobs", jobs)
        counts = json.loads(run("stats", pages, "--json", "--jobs", jobs).stdout)
        files = {path.name: path.read_bytes() for path in out.iterdir()}
        results.append((counts, files, greekglyph.spot(index, text="καὶ")))
    assert all(results[0])
    assert results[0] == results[1]


def test_verbose_logs_each_page_before_or_after_the_command(page_file):
    page = page_file("p1.xml", "ὁ δὲ")
    assert run("stats", page).stderr == ""
    assert "p1.xml" in run("--verbose", "stats", page).stderr
    assert "p1.xml" in run("stats", page, "--verbose").stderr


def test_help_groups_the_commands_by_job():
    shown = run("--help").stdout
    assert shown.index("Reading and correcting") < shown.index("  ocr ") < shown.index("Training")


def test_evaluate_takes_lists(page_file):
    truth = [page_file(f"t{n}/p{n}.xml", "ὁ δὲ") for n in (1, 2)]
    ocr = [page_file("a/p1.xml", "ὁ δὲ"), page_file("b/p2.xml", "ὁ δε")]
    result = greekglyph.evaluate(truth, ocr, before=ocr)
    assert (result.pages, result.rates.character_errors) == (2, 1)

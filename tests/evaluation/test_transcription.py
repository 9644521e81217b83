"""Beta Code counts as the Greek that it spells."""

import json

import pytest

from greekglyph.text.beta_code import is_beta_code

GREEK = ("Πολλάκις ἐθαύμασα τίσι ποτὲ λόγοις", "ὡς ἄξιος εἴη θανάτου τῇ πόλει·")
BETA_CODE = (
    "*polla/kis e)qau/masa ti/si pote\\ lo/gois",
    "w(s a)/cios ei)/h qana/tou th=| po/lei:",
)


@pytest.mark.parametrize("name", ["typed.txt", "typed.xml"])
def test_evaluate_and_stats_convert_beta_code_and_say_so(name, command, page_file, tmp_path):
    lines = (BETA_CODE[0].replace("k", "κ"), BETA_CODE[1])
    page_file("typed.xml", *lines)
    (tmp_path / "typed.txt").write_text("\n".join(lines), "utf-8")
    page_file("ocr.xml", GREEK[0], GREEK[1].replace("ῇ", "ῆ"))

    def run(*arguments):
        status, said = command(*arguments, "--json")
        assert status == 0 and said.count(f"{name}: is in Beta Code") == 1
        return json.JSONDecoder().raw_decode(said)[0]

    assert run("evaluate", name, "ocr.xml")["confusions"] == [
        {"truth": "ῇ", "read": "ῆ", "count": 1}
    ]
    assert "θανατου" in run("stats", name)["word_frequencies"]


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("lo/gos α", True),
        (f"ΑΠΟΜΝΗΜΟΝΕΥΜΑΤΑ Αʹ\n{BETA_CODE[0]}", True),
        (f"{GREEK[0]} a/b", False),
        ("The one and/or the other is read by all editors.", False),
        ("", False),
    ],
)
def test_beta_code_is_told_by_most_of_the_text(text, verdict):
    assert is_beta_code(text) == verdict

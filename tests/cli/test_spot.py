"""`index`, `spot` and `label`, as they are used one after another."""

import json
import subprocess
import sys

import numpy as np
import pytest
from click.testing import CliRunner
from PIL import Image

from greekglyph import GreekglyphError
from greekglyph.cli import app
from greekglyph.formats import read_page
from greekglyph.spotting import contact_sheet as sheet


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


@pytest.fixture(scope="module")
def page(sample_book):
    return sample_book / "images" / "page3.png"


@pytest.fixture(scope="module")
def index(page, tmp_path_factory):
    path = tmp_path_factory.mktemp("index") / "book.index"
    result = run("index", page, "-o", path)
    assert (result.exit_code, result.stdout.endswith("words on 1 pages\n")) == (0, True)
    return path


def test_index_says_what_was_there_and_fails_for_a_bad_page(index, page, tmp_path):
    (bad := tmp_path / "bad.png").write_bytes(b"no image")
    result = run("index", page, bad, "-o", index)
    assert result.exit_code == 1
    assert "1 were there already" in result.stdout
    assert "bad.png" in result.stderr


def test_json_is_a_ranked_list_of_hits(index):
    hits = json.loads(run("spot", index, "--text", "ἔχων", "--top", 3, "--json").stdout)
    assert [(hit["page"], len(hit["box"])) for hit in hits] == 3 * [("page3", 4)]
    assert 1 >= hits[0]["score"] >= hits[1]["score"] >= hits[2]["score"] > 0


def test_no_hits_is_not_an_error(index, tmp_path):
    result = run("spot", index, "--text", "ψυχοφθόρος", "--json", "--sheet", tmp_path / "s.png")
    assert (result.exit_code, json.loads(result.stdout)) == (0, [])
    assert (tmp_path / "s.png").exists()
    assert run("spot", index, "--text", "ψυχοφθόρος").stdout.startswith("No hits")


def test_the_sheet_has_a_row_with_a_marked_word_for_each_hit(index, tmp_path):
    listed = run("spot", index, "--text", "πεντακοσίους", "--sheet", tmp_path / "s.png").stdout
    rows = np.asarray(Image.open(tmp_path / "s.png")).reshape(len(listed.splitlines()), -1, 3)
    assert rows.shape[:2] == (5, sheet.ROW * (sheet.CAPTION + sheet.CONTEXT))
    assert (rows == sheet.TINT).all(axis=2).any(axis=1).all()


def test_the_sheet_does_not_overwrite_an_input(index):
    with pytest.raises(GreekglyphError, match="is an input"):
        run("spot", index, "--text", "ἔχων", "--sheet", index)


def test_only_the_accepted_hits_are_labelled(index, tmp_path):
    hits, folder = tmp_path / "hits.json", tmp_path / "labels"
    hits.write_text(run("spot", index, "--text", "ἔχων", "--json").stdout)
    run("label", index, hits, "--text", "ἔχων", "--accept", "1-2,4", "-o", folder)
    lines = read_page(next(folder.glob("*.xml"))).lines
    boxes = [hit["box"] for hit in json.loads(hits.read_text())]
    assert [[*line.outline[0], *line.outline[2]] for line in lines] == [*boxes[:2], boxes[3]]
    with pytest.raises(GreekglyphError, match="ranks from 1 to"):
        run("label", index, hits, "--text", "ἔχων", "--accept", "3-99", "-o", folder)
    hits.write_text('[{"page": "page3"}]')
    with pytest.raises(GreekglyphError, match="not a list of hits"):
        run("label", index, hits, "--text", "ἔχων", "-o", folder)


def test_a_query_loads_no_slow_library(index, page, tmp_path):
    box = json.loads(run("spot", index, "--text", "ἔχων", "--json").stdout)[0]["box"]
    Image.open(page).crop(box).save(word := tmp_path / "word.png")
    command = [sys.executable, "-X", "importtime", "-m", "greekglyph", "spot", index]
    done = subprocess.run([*command, "--image", word], capture_output=True, text=True, check=True)
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "page3" in done.stdout
    assert loaded & {"numpy", "numba", "scipy", "tensorflow"} == {"numpy"}

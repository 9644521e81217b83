"""The keys that each command's `--json` has had in a release are all still there."""

import json
from pathlib import Path

import numpy as np
import pytest
from click.testing import CliRunner
from PIL import Image
from sklearn.datasets import load_digits

from greekglyph.cli import app

RELEASED = json.loads(Path(__file__).with_name("json_keys.json").read_text(encoding="utf-8"))
# Objects whose keys are the user's own words, groups or classes.
NAMED_BY_DATA = ("groups", "per_class", "frequencies.*")


def run(*arguments):
    result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.stdout


def key_paths(value, path=""):
    if isinstance(value, list):
        return {found for each in value for found in key_paths(each, path)}
    if not isinstance(value, dict):
        return {path}
    is_data = path.endswith(NAMED_BY_DATA) or not all(map(str.isascii, value))
    paths = set()
    for key, each in value.items():
        paths |= key_paths(each, f"{path}.{'*' if is_data else key}".lstrip("."))
    return paths


def evaluate(book, _):
    return book / "truth", book / "ocr", "--before", book / "ocr", "--group-by", "folder"


def stats(book, _):
    return book / "truth" / "train", "--images", book / "images", "--group-by", "folder"


def spot(book, scratch):
    run("index", book / "ocr/page5.xml", "--images", book / "images", "-o", scratch / "index")
    return scratch / "index", "--text", "καὶ", "--top", 1


def experiment(_, scratch):
    digits = load_digits(n_class=2)
    for number, (image, digit) in enumerate(zip(digits.images[:40], digits.target, strict=False)):
        (scratch / str(digit)).mkdir(exist_ok=True)
        Image.fromarray(255 - (15 * image).astype(np.uint8)).save(scratch / f"{digit}/{number}.png")
    return scratch, "--folds", 2


@pytest.mark.parametrize("command", [evaluate, experiment, spot, stats])
def test_json_keeps_its_keys(command, sample_book, tmp_path):
    printed = json.loads(run(command.__name__, *command(sample_book, tmp_path), "--json"))
    assert set(RELEASED[command.__name__]) <= key_paths(printed)

"""The example plug-in, installed by pip into a folder of its own."""

import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from click.testing import CliRunner

from greekglyph import Model
from greekglyph.cli import app
from greekglyph.recognition.glyphs.pair import Pair
from greekglyph.recognition.glyphs.registry import installed
from greekglyph.training.pair_training import fit_reader

EXAMPLE = Path(__file__).resolve().parents[3] / "plugins" / "example"


@pytest.fixture(scope="module", autouse=True)
def plug_in(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plug-in")
    source, site = shutil.copytree(EXAMPLE, folder / "source"), folder / "site"
    command = [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", site, source]
    subprocess.run(command, check=True)
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(site)
        installed.cache_clear()
        yield
    installed.cache_clear()


def test_methods_lists_built_ins_and_plug_ins_with_parameters_and_papers():
    listing = CliRunner().invoke(app, ["methods"]).stdout
    for part in ("adaptive-zones  (Dona 2019)", "size=2,shift=1", "cells=5", "shrinkage=0.1"):
        assert part in listing
    assert "discriminant  (Fisher 1936; plug-in from greekglyph-example)" in listing


@pytest.mark.parametrize("names", [("gradients:cells=3", "svm"), ("zones:size=5", "discriminant")])
def test_a_model_with_a_plug_in_reads_alike_once_stored(aligned_lines, tmp_path, names):
    base, image = Model.built_in(), aligned_lines[20].pieces.line
    reader = fit_reader(
        Pair.parse(*names), aligned_lines[:8], aligned_lines[8:11], base.alphabet, 0
    )
    replace(base, glyph_recogniser=reader).save(tmp_path / "m")
    steps = Model.load(tmp_path / "m").recogniser.read(image)
    assert np.allclose(steps, reader.read(image), atol=1e-5)
    assert len(set(steps.argmax(axis=1)) & set(aligned_lines[20].labels)) > 10

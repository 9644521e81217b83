"""Machines that lack something: a program, a library, or a folder to write to."""

import os
import subprocess
import sys

import pytest

from greekglyph import GreekglyphError
from greekglyph.system import tensorflow
from greekglyph_tesseract import installation


def test_a_script_has_debians_name_for_its_package(monkeypatch):
    monkeypatch.setattr(installation, "_system_names", lambda: ["debian"])
    command = installation.install_command(["script/Greek", "deu_latf"], False)
    assert command == "sudo apt-get install tesseract-ocr-script-grek tesseract-ocr-deu-latf"


def test_training_says_that_tensorflow_is_missing(monkeypatch):
    monkeypatch.setattr(tensorflow, "find_spec", lambda name: None)
    with pytest.raises(GreekglyphError, match="training needs TensorFlow"):
        tensorflow.tensorflow.__wrapped__()


def test_numbas_own_code_runs_where_no_cache_can_be_written(tmp_path):
    (tmp_path / "kernel.py").write_text(
        "from greekglyph.system.jit import compiled\n"
        "@compiled()\n"
        "def double(x): return 2 * x\n"
        "print(double(21))\n"
    )
    # Not even root can make a folder where a file is.
    (blocked := tmp_path / "__pycache__").touch()
    places = dict.fromkeys(("HOME", "XDG_CACHE_HOME", "NUMBA_CACHE_DIR"), str(blocked))
    run = [sys.executable, tmp_path / "kernel.py"]
    done = subprocess.run(run, env=os.environ | places, capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("42\n", "")

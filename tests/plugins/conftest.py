"""The plug-ins are tried in the real programs, which CI must have."""

import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest

import greekglyph
from greekglyph.formats import read_page


@pytest.fixture(scope="session")
def require_extra():
    def require(name):
        if find_spec(name) is None:
            pytest.skip(f"needs the extra `{name}`: pip install -e '.[{name}]'")

    return require


@pytest.fixture(scope="session")
def program():
    """Runs one of the environment's programs, and gives what it printed."""

    def run(name, *arguments, cwd=None, succeeds=True):
        command = [Path(sys.executable).with_name(name), *map(str, arguments)]
        done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, timeout=1200)
        assert (done.returncode == 0) == succeeds, done.stdout + done.stderr
        return done.stdout + done.stderr

    return run


@pytest.fixture(scope="session")
def text_of():
    return lambda path: [line.text for line in read_page(path).lines if line.words]


@pytest.fixture
def as_corrected(text_of, tmp_path_factory):
    """The text that `correct` gives for an engine's file, which must differ from the engine's."""

    def correct(path, **options):
        [result] = greekglyph.correct(path, tmp_path_factory.mktemp("corrected"), **options)
        assert len(result.changes) > 5, result
        return text_of(result.output)

    return correct

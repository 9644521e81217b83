"""Whole runs, stopped from outside."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from shouting import listing, notes, run, until, write_pages

pytestmark = pytest.mark.skipif(os.name != "posix", reason="sends signals to a process group")


@pytest.mark.parametrize(
    ("stop", "status"),
    [
        pytest.param(lambda pid: os.killpg(pid, signal.SIGINT), 130, id="Ctrl-C"),
        pytest.param(lambda pid: os.kill(pid, signal.SIGTERM), 143, id="kill"),
        pytest.param(lambda pid: os.kill(pid, signal.SIGKILL), -9, id="kill -9"),
        pytest.param(lambda pid: os.killpg(pid, signal.SIGKILL), -9, id="kill -9 of all"),
    ],
)
def test_a_stopped_run_leaves_whole_files_and_no_workers_and_resumes(tmp_path, stop, status):
    write_pages(tmp_path, "a", "b", "wait go", "wait go", "c")
    # A shell starts its background jobs deaf to Ctrl-C, and their children too.
    code = "import signal, shouting; signal.signal(2, signal.default_int_handler); shouting.main()"
    command = subprocess.Popen(
        [sys.executable, "-c", code, tmp_path],
        cwd=Path(__file__).parent,
        stderr=subprocess.PIPE,
        start_new_session=True,
    )
    until(lambda: len(notes(tmp_path, "waiting")) == len(list(tmp_path.glob("out/0*"))) == 2)
    stop(command.pid)
    assert command.wait(60) == status
    (tmp_path / "go").touch()
    # The workers share this pipe, so it closes only when they have all gone.
    assert command.communicate(timeout=60)[1] == b""
    assert listing(tmp_path / "out") == {"000.xml": "A", "001.xml": "B"}
    assert [outcome.resumed for outcome in run(tmp_path)] == [True, True, False, False, False]

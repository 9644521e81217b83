import subprocess
import sys

import pytest

PROGRAM = """
import atexit, sys, threading, time
from greekglyph.system.own_process import run_program

class Module:
    def __del__(self):
        print("taken apart")

def work():
    atexit.register(print, "handler")
    threading.Thread(target=lambda: (time.sleep(0.05), print("thread"))).start()
    exec(sys.argv[1])

kept = Module()
try:
    run_program(work)
finally:
    exec(sys.argv[2])
"""


@pytest.fixture
def run(tmp_path):
    def run(name, work, afterwards=""):
        (tmp_path / name).write_text(PROGRAM)
        command = [sys.executable, "-P", tmp_path / name, work, afterwards]
        done = subprocess.run(command, capture_output=True, text=True)
        return done.returncode, done.stdout.splitlines()

    return run


@pytest.mark.parametrize("work", ["", "sys.exit(0)"])
def test_a_success_ends_at_once_but_after_threads_handlers_and_output(run, work):
    assert run("greekglyph", work) == (0, ["thread", "handler"])


@pytest.mark.parametrize(("work", "status"), [("sys.exit(3)", 3), ("1 / 0", 1)])
def test_a_failure_keeps_its_status(run, work, status):
    assert run("greekglyph", work)[0] == status


def test_a_program_that_calls_us_ends_in_its_own_way(run):
    ended = run("script.py", "sys.exit(0)", "sys.exit(5)")
    assert ended == (5, ["thread", "handler", "taken apart"])

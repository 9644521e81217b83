import os
import subprocess
import sys

import pytest

from greekglyph.batch.worker import ONE_THREAD
from greekglyph.version import __version__

WITH_ONE_MORE_COMMAND = """
from greekglyph.cli import app, main
from greekglyph.errors import FileError

@app.command()
def trial():
    {body}

main()
"""


def python(*arguments, stdout=subprocess.PIPE, **environment):
    return subprocess.run(
        [sys.executable, *arguments],
        stdout=stdout,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        env=os.environ | environment,
    )


def run_command(body, **options):
    return python("-c", WITH_ONE_MORE_COMMAND.format(body=body), "trial", **options)


def test_version_is_printed():
    result = python("-m", "greekglyph", "--version")
    assert (result.returncode, result.stdout) == (0, f"greekglyph {__version__}\n")


def test_help_imports_nothing_slow():
    result = python("-X", "importtime", "-m", "greekglyph", "--help")
    imported = {line.split("|")[-1].strip() for line in result.stderr.splitlines()}
    assert "Usage: greekglyph" in result.stdout
    assert "click" in imported
    assert not imported & {"numpy", "numba", "cv2", "lxml", "rich", "sklearn", "tensorflow"}


def test_bad_input_is_one_line_with_the_file_name_untouched():
    result = run_command(r"raise FileError('[red]a[/b]:smile:.xml', 'cut\nshort')")
    assert result.returncode == 1
    assert result.stderr == "greekglyph: [red]a[/b]:smile:.xml: cut short\n"


def test_an_error_of_the_system_names_the_file_and_the_cause():
    result = run_command("open('no-such-page.xml')")
    assert result.returncode == 1
    assert result.stderr == "greekglyph: no-such-page.xml: No such file or directory\n"


def test_a_bug_keeps_its_traceback():
    assert "Traceback" in run_command("1 / 0").stderr


def test_ctrl_c_ends_quietly():
    # A suite that is run in the background inherits an ignored SIGINT.
    listen = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
    result = run_command(f"{listen}; signal.raise_signal(signal.SIGINT)")
    assert (result.returncode, result.stderr.strip()) == (130, "")


@pytest.mark.skipif(os.name == "nt", reason="Windows reports a closed pipe as another error")
@pytest.mark.parametrize("size", [10, 1_000_000])
def test_a_reader_that_leaves_early_causes_no_message(size):
    reader, writer = os.pipe()
    os.close(reader)
    result = run_command(f"print('a' * {size})", stdout=writer, PYTHONUNBUFFERED="")
    os.close(writer)
    assert (result.returncode, result.stderr) == (1, "")


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "cp1253", "utf-8"])
def test_greek_and_undecodable_names_print_under_any_encoding(encoding):
    result = run_command(r"print('ᾠδή \udcff')", PYTHONIOENCODING=encoding)
    assert result.stdout == "ᾠδή \\udcff\n"


def test_reading_a_scan_leaves_no_library_with_threads_of_its_own(prose, tmp_path, monkeypatch):
    for name in ONE_THREAD:
        monkeypatch.delenv(name, raising=False)
    prose.save(tmp_path / "p.xml")
    arguments = ["ocr", str(tmp_path / "p.png"), "-o", str(tmp_path / "out")]
    result = python(
        "-c",
        "from greekglyph.cli import app; from threadpoolctl import threadpool_info\n"
        f"app({arguments}, standalone_mode=False)\n"
        "print(max((pool['num_threads'] for pool in threadpool_info()), default=1))",
    )
    assert (result.returncode, result.stdout.strip()) == (0, "1")

"""Against a real scheduler and workers, on loopback."""

import json
import os
import shutil
import socket
import subprocess
import sys
from pathlib import Path

import pytest
from shouting import listing, notes, run, until, write_pages

import greekglyph
from greekglyph import GreekglyphError
from greekglyph.formats import read_page

distributed = pytest.importorskip("distributed")
pytestmark = pytest.mark.extra

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


class Dask:
    def __init__(self, folder):
        self.folder, self.processes = folder, []
        self.scheduler = self.start("scheduler", "--port", "0", "--scheduler-file", "address.json")
        file = folder / "address.json"
        until(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
        self.address = json.loads(file.read_text())["address"]

    def start(self, *arguments):
        settings = {
            "PYTHONPATH": str(Path(__file__).parent),
            "DASK_TEMPORARY_DIRECTORY": str(self.folder),
            # One death is enough to have a page blamed, which saves starting eight workers.
            "DASK_DISTRIBUTED__SCHEDULER__ALLOWED_FAILURES": "0",
        }
        command = [sys.executable, "-m", "dask", *arguments, *LOOPBACK]
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        process = subprocess.Popen(command, cwd=self.folder, env=os.environ | settings, **quiet)
        self.processes.append(process)
        return process

    def hire(self, count):
        options = "--no-nanny", "--nthreads", "1"
        workers = [self.start("worker", self.address, *options) for _ in range(count)]
        with distributed.Client(self.address) as client:
            client.wait_for_workers(count, timeout=120)
        return workers


@pytest.fixture
def dask(tmp_path):
    (tmp_path / "dask").mkdir()
    cluster = Dask(tmp_path / "dask")
    yield cluster
    for process in cluster.processes:
        process.kill()
        process.wait()


def test_every_page_arrives_as_from_a_local_run_though_a_worker_is_killed(
    dask, sample_book, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    for volume in "ab":
        shutil.copytree(sample_book / "ocr", f"library/{volume}")
    workers = dask.hire(2)

    def kill_one(stage, done, total):
        if done == 2:
            workers[0].kill()

    options = {"images": sample_book / "images"}
    results = greekglyph.correct(
        "library", "far", scheduler=dask.address, progress=kill_one, **options
    )
    assert workers[0].poll() is not None
    local = greekglyph.correct("library/a", "near", **options)
    for far, near in zip(results, local * 2, strict=True):
        assert far.changes == near.changes != ()
        assert read_page(far.output).lines == read_page(near.output).lines
    assert not list(Path("far").rglob("*.tmp"))

    command = ["correct", "library", "-o", "far", "--images", options["images"]]
    command += ["--scheduler", dask.address, "--changes", "changes.csv"]
    written = results[0].output.stat().st_mtime_ns
    again = subprocess.run([sys.executable, "-m", "greekglyph", *command], capture_output=True)
    assert (again.returncode, again.stdout) == (0, b"")
    assert all(b"--rebuild-layout" in line for line in again.stderr.splitlines())
    assert results[0].output.stat().st_mtime_ns == written
    listed = Path("changes.csv").read_bytes().splitlines()[1:]
    assert len(listed) == sum(len(result.changes) for result in results)


def test_convert_gives_the_same_files_on_a_cluster(dask, sample_book, tmp_path):
    dask.hire(1)
    far = greekglyph.convert(
        sample_book / "ocr", tmp_path / "far", to="text", scheduler=dask.address
    )
    near = greekglyph.convert(sample_book / "ocr", tmp_path / "near", to="text")
    assert [r.output.read_bytes() for r in far] == [r.output.read_bytes() for r in near] != []


def test_a_page_that_kills_its_workers_fails_alone_and_each_prepares_once(dask, tmp_path):
    write_pages(tmp_path, *"abc", "die", *"defghijklmnopqrstuvw")
    dask.hire(3)
    errors = [outcome.error for outcome in run(tmp_path, scheduler=dask.address) if outcome.error]
    assert len(errors) == 1 and "003.xml: every worker that took it died" in errors[0]
    # A worker that is killed may leave a hidden draft, which the next run clears away.
    assert len(list((tmp_path / "out").glob("*.xml"))) == 23
    prepared = notes(tmp_path, "prepared")
    assert len(prepared) == len(set(prepared))


def test_a_run_holds_few_tasks_and_ends_cleanly_however_it_ends(dask, tmp_path):
    write_pages(tmp_path, "a", "wait go", *["b"] * 100)
    dask.hire(1)
    with pytest.raises(GreekglyphError, match="model: is damaged"):
        list(run(tmp_path, mood="unprepared", scheduler=dask.address))

    with distributed.Client(dask.address) as client:
        outcomes = run(tmp_path, scheduler=dask.address)
        next(outcomes)
        until(lambda: notes(tmp_path, "waiting"))
        assert client.run_on_scheduler(lambda dask_scheduler: len(dask_scheduler.tasks)) < 10
        outcomes.close()
        (tmp_path / "go").touch()
        client.submit(abs, 1).result()  # the one thread has finished the page that was waiting
    assert all(name.endswith(".xml") for name in listing(tmp_path / "out"))

    outcomes = run(tmp_path, scheduler=dask.address)
    next(outcomes)
    dask.scheduler.kill()
    with pytest.raises(GreekglyphError, match="lost the scheduler"):
        list(outcomes)


def test_a_scheduler_that_is_not_there_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr("greekglyph.batch.cluster.CONNECT_SECONDS", 0.2)
    write_pages(tmp_path, "a")
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        with pytest.raises(GreekglyphError, match="cannot reach the scheduler at tcp://127"):
            list(run(tmp_path, scheduler=f"tcp://127.0.0.1:{deaf.getsockname()[1]}"))
    with pytest.raises(GreekglyphError, match="not a scheduler's address"):
        list(run(tmp_path, scheduler=""))


def test_without_dask_the_extra_is_named(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    monkeypatch.delitem(sys.modules, "greekglyph.batch.cluster", raising=False)
    write_pages(tmp_path, "a")
    with pytest.raises(GreekglyphError, match=r"greekglyph\[cluster\]"):
        list(run(tmp_path, scheduler=""))

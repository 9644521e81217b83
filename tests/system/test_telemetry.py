"""ONNX Runtime keeps a device id and a queue of events in the user's cache, unless it is stopped.

Each test runs in a bare environment. The suite's own has the switch set, and ONNX Runtime also
keeps quiet where it sees the variables of a CI service.
"""

import os
import subprocess
import sys

import pytest

CORRECT = "import greekglyph; assert greekglyph.correct('ocr', 'out', {})[0].changes"
COMMAND = "from greekglyph.cli import main; main()"
DASK = f"""
from distributed import LocalCluster
# The worker is started first, so that it does not inherit the switch.
with LocalCluster(n_workers=1, host="127.0.0.1", dashboard_address="127.0.0.1:0") as cluster:
    {CORRECT.format("scheduler=cluster.scheduler_address")}
"""
# With onnxruntime imported last, as Kraken's own dependencies may do at any time.
KRAKEN = "import greekglyph_kraken, onnxruntime"
OCRD = "import greekglyph_ocrd.cli, onnxruntime"


@pytest.mark.parametrize(
    "arguments",
    [
        pytest.param([COMMAND, "correct", "ocr", "-o", "out", "--jobs", "2"], id="workers"),
        pytest.param([CORRECT.format("jobs=1")], id="api"),
        pytest.param([DASK], id="dask", marks=pytest.mark.extra),
        pytest.param([KRAKEN], id="kraken"),
        pytest.param([OCRD], id="ocrd"),
    ],
)
def test_nothing_is_recorded_for_microsoft(arguments, prose, tmp_path):
    if arguments == [DASK]:
        pytest.importorskip("distributed")
    for name in ("a", "b"):
        prose.save(tmp_path / f"ocr/{name}.xml", lambda text: text.replace("ν", "υ"))
    (home := tmp_path / "home").mkdir()
    kept = {k: v for k, v in os.environ.items() if k in ("PATH", "PYTHONPATH", "SYSTEMROOT")}
    places = dict.fromkeys(("HOME", "XDG_CACHE_HOME", "LOCALAPPDATA"), str(home))
    command = [sys.executable, "-c", *arguments]
    done = subprocess.run(command, cwd=tmp_path, env=kept | places, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    files = [path.relative_to(home).as_posix().lower() for path in home.rglob("*")]
    assert [name for name in files if "microsoft" in name or "onnx" in name] == []

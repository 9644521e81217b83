import ast
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import greekglyph

ROOT = Path(__file__).resolve().parents[2]
PLUGINS = sorted((ROOT / "plugins").glob("greekglyph_*"))


def test_the_wheel_holds_every_file_of_the_package_and_the_plugins(tmp_path):
    pytest.importorskip("hatchling", reason="needs the extra `dev`")
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    [wheel] = tmp_path.glob("*.whl")
    wanted = {
        path.relative_to(package.parent).as_posix()
        for package in (ROOT / "greekglyph", *PLUGINS)
        for path in package.rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    assert {"greekglyph/data/base.greekglyph", "greekglyph_ocrd/ocrd-tool.json"} < wanted
    assert wanted <= set(zipfile.ZipFile(wheel).namelist())


@pytest.mark.parametrize("plugin", PLUGINS, ids=lambda path: path.name)
def test_a_plugin_uses_only_the_public_api(plugin):
    used = set()
    for node in (
        n for path in plugin.rglob("*.py") for n in ast.walk(ast.parse(path.read_bytes()))
    ):
        if isinstance(node, ast.ImportFrom):
            used |= {f"{node.module}.{alias.name}" for alias in node.names}
        elif isinstance(node, ast.Import):
            used |= {alias.name for alias in node.names}
        elif isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
            used.add(f"{node.value.id}.{node.attr}")
    ours = {name.removeprefix("greekglyph.") for name in used if name.startswith("greekglyph.")}
    assert ours and ours <= set(greekglyph.__all__)


@pytest.mark.parametrize(
    ("extra", "code"),
    [
        ("ocrd", "from greekglyph_ocrd.cli import main; main()"),
        ("kraken", "from greekglyph.cli import main; main()"),
    ],
)
def test_a_command_names_the_extra_that_it_lacks(extra, code, tmp_path):
    hidden = f"import sys; sys.modules[{extra!r}] = None; {code}"
    command = [sys.executable, "-c", hidden, "ocr", "p.png", "--engine", "kraken", "-o", tmp_path]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 1
    assert done.stderr.count("\n") == 1 and f"greekglyph[{extra}]" in done.stderr

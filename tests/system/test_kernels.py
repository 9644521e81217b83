import os
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import numpy as np
import pytest

import greekglyph
from greekglyph.system import kernels, machine_code, object_files
from greekglyph.system.cache import find_bytes
from greekglyph.system.kernels import Reals, kernel

PROGRAM = """
import sys
import numpy as np
from factor import FACTOR
from greekglyph.system.kernels import RealRows, Reals, inlined, kernel

@inlined
def scaled(number):
    return FACTOR * number

@kernel
def total(numbers: RealRows, start: int) -> float:
    return start + scaled(numbers[0, 1] + numbers[-1, -1]) + len(numbers)

@kernel
def seldom(numbers: Reals) -> None:
    numbers[0] = 1

if sys.argv[1:]:
    seldom(np.zeros(1))
print(total(np.arange(6).reshape(2, 3).T, 100), "numba" in sys.modules)
"""


@pytest.fixture
def run(tmp_path):
    (tmp_path / "program.py").write_text(PROGRAM)

    def run(*arguments, factor=2, cache=tmp_path / "cache"):
        (tmp_path / "factor.py").write_text(f"FACTOR = {factor}")
        command = [sys.executable, "-B", tmp_path / "program.py", *arguments]
        environment = os.environ | {"GREEKGLYPH_CACHE": str(cache)}
        done = subprocess.run(command, capture_output=True, text=True, env=environment)
        assert done.stderr == ""
        return done.stdout.strip()

    return run


def test_only_the_first_run_needs_numba_whichever_kernels_it_used(run):
    assert [run(), run(), run("seldom")] == ["119.0 True", "119.0 False", "119.0 False"]


def test_a_constant_from_another_module_is_never_stale(run):
    assert [run(), run(factor=3), run()] == ["119.0 True", "127.0 True", "119.0 False"]


def test_damaged_machine_code_is_compiled_again(run, tmp_path):
    run()
    for path in (tmp_path / "cache").iterdir():
        data = path.read_bytes()
        path.write_bytes(data[:300] + bytes(200) + data[500:])
    assert [run(), run()] == ["119.0 True", "119.0 False"]


def test_a_kernel_runs_where_no_cache_can_be_written(run, tmp_path):
    assert run(cache=tmp_path / "program.py/cache") == "119.0 True"


@pytest.fixture
def undeclared(monkeypatch, tmp_path):
    monkeypatch.setattr(kernels, "_declared", [])
    monkeypatch.setenv("GREEKGLYPH_CACHE", str(tmp_path))


def test_code_that_needs_numbas_runtime_runs_but_is_not_cached(undeclared, tmp_path):
    @kernel
    def allocating(numbers: Reals) -> float:
        return (numbers + 1).sum()

    assert allocating(np.ones(3)) == 6
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("by_llvm", [False, True])
def test_either_linker_finds_constants_and_the_c_library(undeclared, monkeypatch, by_llvm):
    if by_llvm:
        monkeypatch.setattr(object_files, "IS_SUPPORTED", False)

    def mixed(numbers: Reals) -> float:
        return np.exp(numbers[0] * 0.37) + np.log(numbers[1] + 2.5)

    numbers = np.array([3.0, 2.0])
    assert kernel(mixed)(numbers) == pytest.approx(mixed(numbers))
    assert find_bytes(kernels._declared[0]._key())


def test_an_array_of_other_dimensions_is_refused(undeclared):
    @kernel
    def first(numbers: Reals) -> float:
        return numbers[0]

    with pytest.raises(TypeError, match="2 dimensions"):
        first(np.ones((2, 2)))


def test_every_kernel_of_the_package_can_be_cached():
    root = Path(greekglyph.__file__).parent
    for path in root.rglob("*.py"):
        if "\n@kernel\n" in path.read_text("utf-8"):
            import_module(".".join(path.relative_to(root.parent).with_suffix("").parts))
    assert len(kernels._declared) > 20
    for each in kernels._declared:
        each.load()
        assert (code := find_bytes(each._key())), each.function.__name__
        assert machine_code.linked(code, "entry")
        assert not object_files.IS_SUPPORTED or object_files.loaded(code, "entry")

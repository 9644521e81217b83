import os
import subprocess
import sys

PROGRAM = """
import sys
import numpy as np
from greekglyph.system.kernels import compiled

@compiled()
def doubled(numbers):
    result = np.empty(len(numbers))
    for i in range(len(numbers)):
        result[i] = 2 * numbers[i]
    return result

print(doubled(np.ones(2)).sum(), "scipy.linalg" in sys.modules)
"""


def run(*arguments, **options):
    command = [sys.executable, *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=True, **options).stdout


def test_a_cached_kernel_runs_without_numbas_compiler_being_set_up(tmp_path):
    (script := tmp_path / "program.py").write_text(PROGRAM)
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")}
    assert run(script, env=environment) == "4.0 True\n"
    assert run(script, env=environment) == "4.0 False\n"


def test_a_kernel_runs_where_it_cannot_be_cached():
    assert run("-c", PROGRAM).startswith("4.0")

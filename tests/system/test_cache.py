import os
import subprocess
import sys
import zipfile
from dataclasses import replace

import numpy as np
import pytest

from greekglyph import FileError, Model
from greekglyph.system import cache, data_files, object_files
from greekglyph.system.data_files import BUILT_IN
from greekglyph.system.digests import file_sha256, sha256
from greekglyph.system.mapped_arrays import cached_arrays

ARRAYS = {"a": np.arange(3, dtype=np.uint8), "none": np.zeros((0, 2)), "b": np.eye(40)}


@pytest.fixture
def folder(monkeypatch, tmp_path):
    Model.built_in()  # so that the kernels come from the usual cache
    monkeypatch.setenv("GREEKGLYPH_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def are_the_arrays(found):
    return found.keys() == ARRAYS.keys() and all(
        np.array_equal(found[name], each) and found[name].dtype == each.dtype
        for name, each in ARRAYS.items()
    )


def test_arrays_are_made_once(folder):
    assert are_the_arrays(cached_arrays("key", lambda: ARRAYS))
    assert are_the_arrays(cached_arrays("key", pytest.fail))


@pytest.mark.parametrize(
    "damaged",
    [lambda data: b"", lambda data: data[:-1], lambda data: bytes(len(data)), lambda data: b"[]\n"],
)
def test_a_damaged_entry_is_made_again(folder, damaged):
    cached_arrays("key", lambda: ARRAYS)
    [path] = folder.iterdir()
    path.write_bytes(damaged(path.read_bytes()))
    assert are_the_arrays(cached_arrays("key", lambda: ARRAYS))
    assert are_the_arrays(cached_arrays("key", pytest.fail))


@pytest.mark.parametrize("damage", [b"", bytes(4), b"1234data"])
def test_damaged_bytes_are_not_found(folder, damage):
    cache.store_bytes("key", b"data")
    assert cache.find_bytes("key") == b"data"
    next(folder.iterdir()).write_bytes(damage)
    assert cache.find_bytes("key") is None


def test_only_a_built_in_file_is_digested_once_and_only_until_it_is_replaced(
    folder, monkeypatch, tmp_path
):
    (own := tmp_path / "model").write_bytes(b"first")
    assert file_sha256(own) == sha256(b"first")
    assert not folder.exists()
    monkeypatch.setattr(data_files, "DATA", tmp_path)
    assert file_sha256(own) == sha256(b"first")
    with own.open("rb") as file:
        assert data_files.once_if_built_in(file, "", pytest.fail) == sha256(b"first")
        assert data_files.once_if_built_in(file, "a part", lambda: b"other") == b"other"
    (newer := tmp_path / "newer").write_bytes(b"later")
    os.utime(newer, ns=(own.stat().st_mtime_ns,) * 2)
    assert file_sha256(newer.replace(own)) == sha256(b"later")


def test_arrays_are_given_where_nothing_can_be_written(folder):
    folder.touch()
    assert are_the_arrays(cached_arrays("key", lambda: ARRAYS))


def test_a_full_cache_loses_what_was_used_longest_ago_and_nothing_else(folder, monkeypatch):
    monkeypatch.setattr(cache, "MOST_BYTES", 2.5 * ARRAYS["b"].nbytes)
    for key in ("old", "used"):
        cached_arrays(key, lambda: ARRAYS)
    (folder / "other.bin").write_bytes(bytes(10**5))
    for path in folder.iterdir():
        os.utime(path, (0, 0))
    cached_arrays("used", pytest.fail)
    cached_arrays("new", lambda: ARRAYS)
    assert {path.stem for path in folder.iterdir()} == {"used", "new", "other"}


def test_many_models_do_not_push_the_kernels_out(folder, monkeypatch):
    table = {"table": np.zeros(2 * cache.SMALL_BYTES, np.uint8)}
    monkeypatch.setattr(cache, "MOST_BYTES", 3 * cache.SMALL_BYTES)
    cache.store_bytes("kernel", b"code")
    os.utime(next(folder.iterdir()), (0, 0))
    for age, key in enumerate(("first", "second", "third"), 1):
        cached_arrays(key, lambda: table)
        os.utime(next(folder.glob(f"{key}.*")), (age, age))
    assert {path.stem for path in folder.iterdir()} == {"kernel", "third"}


def test_a_model_from_the_cache_reads_and_saves_as_one_from_its_file(folder, tmp_path):
    line = np.random.default_rng(0).integers(0, 255, (40, 200), np.uint8)
    first, second = Model.load(BUILT_IN), Model.load(BUILT_IN)
    fresh = replace(first.network, weights=dict(first.network.weights))
    assert np.array_equal(first.network.read(line), fresh.read(line))
    assert np.array_equal(second.network.read(line), fresh.read(line))
    second.save(saved := tmp_path / "saved")
    with zipfile.ZipFile(BUILT_IN) as was, zipfile.ZipFile(saved) as now:
        assert all(was.read(n) == now.read(n) for n in was.namelist() if n.endswith(".npy"))


def test_damage_is_noticed_in_a_copy_of_a_model_that_is_cached(folder, tmp_path):
    Model.load(BUILT_IN)
    with zipfile.ZipFile(BUILT_IN) as archive:
        middle = archive.getinfo("general/keys.npy").header_offset + 10**6
    data = bytearray(BUILT_IN.read_bytes())
    data[middle] ^= 1
    (copy := tmp_path / "copy").write_bytes(data)
    with pytest.raises(FileError, match="damaged"):
        Model.load(copy)


@pytest.mark.parametrize("command", ["correct {0}/page.xml", "ocr {0}/page.png"])
def test_a_second_run_loads_no_slow_library(command, prose, tmp_path):
    prose.save(tmp_path / "page.xml", lambda text: text.replace("ν", "υ"))
    for output in ("first", "second"):
        arguments = [*(each.format(tmp_path) for each in command.split()), "-o", tmp_path / output]
        run = [sys.executable, "-X", "importtime", "-m", "greekglyph", *arguments]
        done = subprocess.run(run, capture_output=True, text=True, check=True)
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert loaded & {"onnxruntime", "numba", "scipy", "sklearn", "tensorflow"} == {"onnxruntime"}
    assert ("llvmlite" in loaded) != object_files.IS_SUPPORTED

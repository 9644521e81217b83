import io
import json
import zipfile

import numpy as np
import pytest

from greekglyph import FileError, Model
from greekglyph.system.data_files import BUILT_IN


def rewritten(path, name, change):
    with zipfile.ZipFile(BUILT_IN) as source, zipfile.ZipFile(path, "w") as target:
        for member in source.namelist():
            data = source.read(member)
            target.writestr(member, change(data) if member == name else data)
    return path


def as_npy(array):
    np.save(buffer := io.BytesIO(), array, allow_pickle=True)
    return buffer.getvalue()


def test_a_model_saves_as_it_loaded(book_model, tmp_path):
    Model.load(book_model).save(tmp_path / "again")
    assert (tmp_path / "again").read_bytes() == book_model.read_bytes()


def test_the_packaged_data_is_under_twenty_megabytes():
    assert sum(path.stat().st_size for path in BUILT_IN.parent.iterdir()) < 20_000_000


def test_a_newer_format_asks_for_an_upgrade(tmp_path):
    def newer(data):
        return json.dumps(json.loads(data) | {"version": 99})

    with pytest.raises(FileError, match="upgrade greekglyph"):
        Model.load(rewritten(tmp_path / "m", "description.json", newer))


@pytest.mark.parametrize(
    ("member", "array"),
    [
        ("words.npy", np.array([{"a": "pickle"}], dtype=object)),
        ("network/column.kernel.npy", np.zeros((3, 3))),
        ("network/column.bias.npy", np.full(256, np.nan)),
        ("confusions.npy", np.array([[5000, 1, 1]])),
        ("confusions.npy", np.full((1, 3), np.nan)),
        ("general/weights.npy", np.zeros((1, 2))),
    ],
)
def test_a_pickle_or_a_wrong_array_is_refused(tmp_path, member, array):
    with pytest.raises(FileError, match="damaged"):
        Model.load(rewritten(tmp_path / "m", member, lambda _: as_npy(array)))


@pytest.mark.parametrize("length", [0, 100, 2_000_000])
def test_a_cut_file_is_refused(tmp_path, length):
    (tmp_path / "m").write_bytes(BUILT_IN.read_bytes()[:length])
    with pytest.raises(FileError, match="damaged"):
        Model.load(tmp_path / "m")


def test_a_garbled_array_header_is_refused(tmp_path):
    with pytest.raises(FileError, match="damaged"):
        Model.load(rewritten(tmp_path / "m", "words.npy", lambda data: data.replace(b"}", b"(", 1)))

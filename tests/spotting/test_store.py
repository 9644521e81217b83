import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest

from greekglyph import FileError
from greekglyph.spotting.indexing import index
from greekglyph.spotting.search import spot
from greekglyph.spotting.store import Content, PageRecord, open_index

FORMAT_1 = Path(__file__).with_name("format1.index")
"""Two lines of the sample book. To stay small it keeps a network of one layer, which reads ο."""


@pytest.fixture
def copy(page_index, tmp_path):
    return shutil.copy(page_index, tmp_path / "copy.index")


def alter(path, statement):
    with closing(sqlite3.connect(path)) as database, database:
        database.execute(statement)


def test_an_index_of_format_1_is_still_read():
    (hit,) = spot(FORMAT_1, text="ἐκάλεσε")
    with open_index(FORMAT_1) as store:
        stored, ink = store.reader(), store.ink(1)
        assert np.abs(store.shapes(1)["box"] - hit.box).max(axis=1).min() < 8
    assert 0.05 < (ink[hit.box[1] : hit.box[3], hit.box[0] : hit.box[2]] > 0).mean() < 0.5
    steps = stored.network.read(np.repeat(np.uint8([[0, 255]]), 4, axis=1).repeat(40, axis=0))
    assert [stored.letters[n] for n in steps.argmax(axis=1)] == ["", "ο"]


def test_the_ink_is_kept_exactly(page_index, page_ink):
    with open_index(page_index) as store:
        assert np.array_equal(store.ink(1), page_ink)


def test_a_newer_format_asks_for_an_upgrade(copy):
    alter(copy, "PRAGMA user_version = 99")
    with pytest.raises(FileError, match="upgrade greekglyph"):
        spot(copy, text="καὶ")


@pytest.mark.parametrize("size", [0, 10, 5000, 100_000])
def test_a_truncated_index_is_refused(size, copy):
    copy.write_bytes(copy.read_bytes()[:size])
    with pytest.raises(FileError, match=r"copy\.index: is .*(damaged|not a greekglyph index)"):
        spot(copy, text="καὶ")


@pytest.mark.parametrize(
    "damage",
    [
        "DROP TABLE words",
        "DELETE FROM pages",
        "DELETE FROM reader",
        "UPDATE words SET steps = x'01'",
        "UPDATE words SET place = 'here'",
        "UPDATE keys SET count = 'many'",
        "UPDATE reader SET network = substr(network, 1, 999)",
    ],
)
def test_a_damaged_table_is_reported(damage, copy, cut_out):
    example = cut_out(spot(copy, text="ἔχων")[0].box)
    alter(copy, damage)
    with pytest.raises(FileError, match="is a damaged index"):
        spot(copy, text="ἔχων")
        spot(copy, image=example)


def test_a_missing_index_is_not_made_by_a_query(tmp_path):
    with pytest.raises(FileError, match="no such index"):
        spot(tmp_path / "index", text="καὶ")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("is_database", [False, True])
def test_another_file_is_never_made_an_index(is_database, page_image, tmp_path):
    path = tmp_path / "notes"
    alter(path, "CREATE TABLE notes (text)") if is_database else path.write_text("my notes")
    before = path.read_bytes()
    with pytest.raises(FileError, match="not a greekglyph index"):
        index(page_image, path)
    assert path.read_bytes() == before


def test_a_page_that_fails_half_way_leaves_the_old_one(copy):
    before = spot(copy, text="ἔχων")
    with open_index(copy, writing=True) as store, pytest.raises(AttributeError):
        unfinished = Content([], None, b"", 20)
        store.add_page(PageRecord("p", "p", b"", b""), store.reader(), unfinished, replacing=[1])
    assert spot(copy, text="ἔχων") == before != []


@pytest.mark.parametrize("name", ["a#b.index", "a?mode=ro.index", "50%25 ἔπη.index"])
def test_any_name_opens_its_own_file(name, tmp_path):
    shutil.copy(FORMAT_1, tmp_path / name)
    assert len(spot(tmp_path / name, text="ἐκάλεσε")) == 1
    assert [each.name for each in tmp_path.iterdir()] == [name]

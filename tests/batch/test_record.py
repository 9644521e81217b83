import shutil
from pathlib import Path

import pytest
from shouting import listing, notes, run, write_pages

from greekglyph.batch import Task
from greekglyph.batch import record as records
from greekglyph.batch.record import RECORD_NAME, Record, entries_in
from greekglyph.system import digests


def resumed(folder, **options):
    return [outcome.resumed for outcome in run(folder, **options)]


@pytest.fixture
def finished(tmp_path):
    write_pages(tmp_path, "a", "bb")
    assert resumed(tmp_path) == [False, False]
    return tmp_path


def test_finished_pages_keep_their_details_and_need_no_preparation(finished):
    assert [(each.resumed, each.details) for each in run(finished)] == [(True, 1), (True, 2)]
    assert len(notes(finished, "prepared")) == 1


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("in/000.xml", [False, True]),
        ("out/001.xml", [True, False]),
        ("image", [False, False]),
        ("model", [False, False]),
    ],
)
def test_a_page_is_redone_when_one_of_its_files_changes(finished, name, expected):
    (finished / name).write_text("z" * len((finished / name).read_text()))
    assert resumed(finished) == expected
    assert resumed(finished) == [True, True]


def test_a_page_is_redone_for_a_lost_output_other_settings_or_force(finished):
    (finished / "out/000.xml").unlink()
    assert resumed(finished) == [False, True]
    assert resumed(finished, force=True) == [False, False]
    assert resumed(finished, mood="other") == [False, False]


def test_a_page_in_place_is_done_once_wherever_the_run_was_killed(tmp_path):
    write_pages(tmp_path, "a", "b")
    assert resumed(tmp_path, out="in") == [False, False]
    # As after a kill between recording a page and putting it in place.
    (tmp_path / "in/001.xml").write_text("b")
    assert resumed(tmp_path, out="in") == [True, False]
    kept = {"000.xml.1.bak": "a", "001.xml.1.bak": "b"}
    assert listing(tmp_path / "in") == {"000.xml": "A", "001.xml": "B"} | kept


def test_damage_to_the_record_costs_only_the_pages_that_it_touches(finished):
    record = finished / "out" / RECORD_NAME
    record.write_bytes(b'\xff\n[]\n{"version":2}\n' + record.read_bytes()[:-9])
    assert resumed(finished) == [True, False]
    assert resumed(finished) == [True, True]


def test_the_record_does_not_grow_with_every_run(finished):
    for _ in range(10):
        resumed(finished, force=True)
    assert len((finished / "out" / RECORD_NAME).read_bytes().splitlines()) <= 6
    assert resumed(finished) == [True, True]


def test_a_record_of_the_first_format_holds_wherever_its_book_is_moved(tmp_path):
    write_pages(tmp_path, "a")
    (out := tmp_path / "out").mkdir()
    (out / "000.xml").write_text("A")
    shutil.copy(Path(__file__).with_name("record-1.jsonl"), out / RECORD_NAME)
    task = Task(tmp_path / "in/000.xml", (out / "000.xml",), "000.xml")
    record = Record(out)
    entry = record.find(task)
    assert entry.holds(entry.job, task, [tmp_path / "image"], record.folder)
    assert entry.details == 1


def test_an_output_that_was_proofread_since_is_kept_until_forced(finished, page_file):
    edited = page_file("out/001.xml", "ὁ δὲ").read_bytes()
    for mood in ("same", "other"):
        assert "--force" in list(run(finished, mood=mood))[1].warning
        assert (finished / "out/001.xml").read_bytes() == edited
    assert resumed(finished, force=True) == [False, False]
    assert (finished / "out/001.xml").read_bytes() != edited


def test_a_growing_record_is_parsed_once_and_a_rewritten_one_afresh(finished, monkeypatch):
    path, parsed, parse = finished / "out" / RECORD_NAME, [], records._parsed
    first, second = path.read_bytes().splitlines(keepends=True)
    monkeypatch.setattr(records, "_parsed", lambda line: parsed.append(line) or parse(line))

    def names(content):
        path.write_bytes(content)
        return list(entries_in(path.parent))

    assert names(first) == names(first + second[:20]) == ["000.xml"]
    assert names(first + second) == ["000.xml", "001.xml"]
    assert parsed.count(first) == 1
    assert names(second + b"\n" * len(first + second)) == ["001.xml"]


def test_a_large_file_is_read_once_until_it_changes(tmp_path, monkeypatch):
    read, digest = [], digests.file_sha256
    monkeypatch.setattr(digests, "file_sha256", lambda path: read.append(path) or digest(path))
    (book := tmp_path / "book.pdf").write_bytes(bytes(9 << 20))
    first = digests.digest_file(book)
    assert (digests.digest_file(book), read) == (first, [book])
    book.write_bytes(b"1" * (9 << 20))
    assert digests.digest_file(book) not in ("", first)

import csv
import os
from threading import Thread

import pytest

from greekglyph import FileError
from greekglyph.correction.changes import Change
from greekglyph.jobs.change_list import change_list


def test_changes_stay_text_in_a_spreadsheet(tmp_path):
    with change_list(tmp_path / "changes.csv") as add:
        add("p.xml", [Change("l1", "=1+1", 'ὁ, "δὲ"', 0.9)])
    assert list(csv.reader((tmp_path / "changes.csv").read_text("utf-8").splitlines())) == [
        ["\ufeffpage", "line", "before", "after", "confidence"],
        ["p.xml", "l1", "'=1+1", 'ὁ, "δὲ"', "0.900"],
    ]


def test_a_stopped_run_leaves_the_old_list(tmp_path):
    (path := tmp_path / "changes.csv").write_text("old")
    with pytest.raises(KeyboardInterrupt), change_list(path):
        raise KeyboardInterrupt
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_a_list_is_overwritten_whatever_its_name_but_no_other_file(tmp_path):
    for page in ("first.xml", "second.xml"):
        with change_list(tmp_path / "log") as add:
            add(page, [Change("l1", "a", "b", 1)])
    assert "second.xml" in (tmp_path / "log").read_text("utf-8")
    (tmp_path / "scan.png").write_bytes(b"\x89PNG")
    with pytest.raises(FileError, match="not overwritten"), change_list(tmp_path / "scan.png"):
        pass


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    read = []
    reader = Thread(target=lambda: read.append(pipe.read_text("utf-8-sig")), daemon=True)
    reader.start()
    with change_list(pipe):
        pass
    reader.join(30)
    assert read == ["page,line,before,after,confidence\n"] and pipe.is_fifo()

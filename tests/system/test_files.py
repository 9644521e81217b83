import errno
import os
import stat

import pytest

from greekglyph.errors import FileError
from greekglyph.system.files import write_atomically

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX permissions")


def test_folders_are_made_and_nothing_else_is_left(tmp_path):
    write_atomically(tmp_path / "a" / "b" / "page.xml", b"new")
    assert [path.name for path in (tmp_path / "a" / "b").iterdir()] == ["page.xml"]
    assert (tmp_path / "a" / "b" / "page.xml").read_bytes() == b"new"


@posix_only
def test_a_new_file_gets_the_permissions_of_any_other(tmp_path):
    (tmp_path / "plain").write_bytes(b"")
    write_atomically(tmp_path / "page.xml", b"")
    assert (tmp_path / "page.xml").stat().st_mode == (tmp_path / "plain").stat().st_mode


@posix_only
def test_a_replaced_file_keeps_its_permissions(tmp_path):
    path = tmp_path / "page.xml"
    path.write_bytes(b"old")
    path.chmod(0o640)
    write_atomically(path, b"new")
    assert (path.read_bytes(), stat.S_IMODE(path.stat().st_mode)) == (b"new", 0o640)


def test_a_full_disk_leaves_the_old_file_and_no_other(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    path = tmp_path / "page.xml"
    path.write_bytes(b"old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(FileError, match=r"page\.xml: cannot be written: No space left"):
        write_atomically(path, b"new")
    assert [(each.name, each.read_bytes()) for each in tmp_path.iterdir()] == [("page.xml", b"old")]


def test_a_file_in_the_place_of_the_folder_is_named(tmp_path):
    (tmp_path / "out").write_bytes(b"")
    with pytest.raises(FileError, match="out is not a folder"):
        write_atomically(tmp_path / "out" / "page.xml", b"new")

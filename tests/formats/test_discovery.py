import pytest

from greekglyph.errors import FileError
from greekglyph.formats import find_pages


def make(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).touch()


def names(inputs):
    return [file.relative.as_posix() for file in find_pages(inputs)]


def test_folders_are_searched_in_order_without_hidden_files_or_other_kinds(tmp_path):
    make(tmp_path, "b.XML", "a/c.hocr", "a/b/d.xml", "._b.xml", ".git/e.xml", "b.png", "notes.txt")
    assert names([tmp_path]) == ["a/b/d.xml", "a/c.hocr", "b.XML"]


def test_a_named_file_is_taken_whatever_its_suffix_and_only_once(tmp_path):
    make(tmp_path, "a/page.out", "a/b.xml")
    assert names([tmp_path / "a/page.out", tmp_path, tmp_path / "a/b.xml"]) == [
        "page.out",
        "a/b.xml",
    ]


def test_a_link_back_to_the_folder_is_not_followed_for_ever(tmp_path):
    make(tmp_path, "a/b.xml")
    (tmp_path / "a" / "loop").symlink_to(tmp_path, target_is_directory=True)
    assert names([tmp_path]) == ["a/b.xml"]


def test_a_missing_input_is_an_error(tmp_path):
    with pytest.raises(FileError, match="absent: no such file"):
        find_pages([tmp_path / "absent"])

import pytest

from greekglyph import FileError
from greekglyph.batch import plan, refuse_overwriting
from greekglyph.formats import find_pages


def planned(inputs, output, suffix=".xml", **options):
    return plan(find_pages(inputs), lambda f: [output / f.relative.with_suffix(suffix)], **options)


def test_folders_keep_their_structure(page_file, tmp_path):
    page_file("in/volume/p.xml")
    (task,) = planned([tmp_path / "in"], tmp_path / "out", ".txt")
    assert (task.name, task.outputs) == ("volume/p.xml", (tmp_path / "out/volume/p.txt",))


@pytest.mark.parametrize("other", ["a/p.hocr", "a/P.xml", "b/p.xml"])
def test_two_inputs_never_share_an_output(page_file, tmp_path, other):
    inputs = [page_file("c/p.xml"), page_file(other)]
    with pytest.raises(FileError, match="would be written"):
        planned(inputs, tmp_path / "out")


def test_an_input_is_recognised_behind_a_link(page_file, tmp_path):
    source = page_file("in/p.xml")
    (tmp_path / "out").symlink_to(source.parent)
    with pytest.raises(FileError, match="choose another folder"):
        planned([source], tmp_path / "out")
    with pytest.raises(FileError, match="--in-place"):
        planned([source], tmp_path / "out", in_place=False)
    assert planned([source], tmp_path / "out", in_place=True)


def test_in_place_does_not_let_one_input_replace_another(page_file, tmp_path):
    page_file("in/p.xml"), page_file("in/sub/p.xml")
    with pytest.raises(FileError, match="is an input"):
        planned([tmp_path / "in"], tmp_path / "in/sub", in_place=True)


def test_a_commands_own_file_may_not_be_a_page(page_file, tmp_path):
    tasks = planned([page_file("in/p.xml")], tmp_path / "out")
    refuse_overwriting(tmp_path / "out/changes.csv", tasks)
    for name, cause in (("in/../in/p.xml", "to be read"), ("out/p.xml", "to be written")):
        with pytest.raises(FileError, match=cause):
            refuse_overwriting(tmp_path / name, tasks)

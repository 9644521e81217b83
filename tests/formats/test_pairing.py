from pathlib import Path

import pytest

from greekglyph.errors import FileError
from greekglyph.formats import PageFile
from greekglyph.formats.pairing import pair_files


def pair(truth, ocr):
    files = ([PageFile(Path(name), Path(name)) for name in side.split()] for side in (truth, ocr))
    return {a.as_posix(): b.as_posix() for a, b in pair_files(*files).items()}


def test_extensions_do_not_matter():
    assert pair("p1.gt.xml", "p1.tif.alto p2.xml") == {"p1.gt.xml": "p1.tif.alto"}


def test_a_number_after_a_dot_is_part_of_the_name():
    assert pair("scan.1.xml", "scan.2.xml") == {}


def test_one_side_may_lie_deeper_in_folders():
    assert pair("test/p1.xml", "p1.xml") == {"test/p1.xml": "p1.xml"}


def test_pages_of_different_volumes_are_kept_apart():
    assert pair("a/p.xml b/p.xml", "b/p.xml c/p.xml") == {"b/p.xml": "b/p.xml"}


def test_the_closest_name_wins():
    assert pair("p.xml old/p.xml", "p.xml") == {"p.xml": "p.xml"}
    assert pair("p.xml", "p.alto.xml p.xml old/p.xml") == {"p.xml": "p.xml"}


@pytest.mark.parametrize("sides", [("p.xml", "a/p.xml b/p.xml"), ("a/p.xml b/p.xml", "p.xml")])
def test_a_tie_is_refused_rather_than_guessed(sides):
    with pytest.raises(FileError, match="both"):
        pair(*sides)

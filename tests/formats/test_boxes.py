import pytest

from greekglyph import FileError
from greekglyph.document.page import Box
from greekglyph.formats.plain.boxes import BoxLine, format_boxes, read_boxes


@pytest.fixture
def read(tmp_path):
    def lines(text):
        (tmp_path / "p.box").write_text(text, "utf-8")
        return read_boxes(tmp_path / "p.box")

    return lines


def test_what_is_written_is_read_back_from_the_bottom_up(read):
    written = format_boxes([("1 ᾧ #", Box(5, 10, 90, 30)), ("α\u0313", Box(5, 40, 20, 60))], 100)
    assert written.splitlines()[-2:] == ["α\u0313 5 40 20 60 0", "\t 5 40 20 60 0"]
    assert read(written) == [
        BoxLine("1 ᾧ #", Box(5, 70, 90, 90)),
        BoxLine("α\u0313", Box(5, 40, 20, 60)),
    ]


def test_whole_lines_keep_their_page(read):
    text = "WordStr 1 2 30 9 0 #ὁ δὲ #2 \r\n\t 31 2 35 9 0\r\nWordStr 1 2 30 9 1 #ἡ\r\n"
    assert read(text) == [BoxLine("ὁ δὲ #2", Box(1, 2, 30, 9)), BoxLine("ἡ", Box(1, 2, 30, 9), 1)]


def test_bare_glyphs_are_parted_into_lines_by_their_places(read):
    text = "δ 50 80 60 99 0\n’ 61 95 64 102 0\n, 66 76 69 82 0\nἡ 50 40 60 59 0\n"
    assert [line.text for line in read(text)] == ["δ’,", "ἡ"]


def test_a_bad_row_is_named(read):
    with pytest.raises(FileError, match="row 2"):
        read("α 1 2 3 4 0\nβ 1 2\n")

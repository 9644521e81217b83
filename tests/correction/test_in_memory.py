import tempfile

import pytest
from PIL import Image

import greekglyph
from greekglyph.formats import read_page


@pytest.fixture
def page(sample_book):
    return sample_book / "ocr/page5.xml", sample_book / "images/page5.png"


@pytest.mark.parametrize("mode", [None, "1", "P", "RGB"])
def test_a_page_in_memory_is_corrected_as_its_file_is(page, mode, tmp_path):
    ocr, image = page
    [wanted] = greekglyph.correct(ocr, tmp_path, images=image.parent)
    result = greekglyph.correct_page(
        ocr.read_bytes(), Image.open(image).convert(mode) if mode else image
    )
    assert result.changes == wanted.changes != ()
    assert result.lines == read_page(wanted.output).lines
    assert result.changes[0].after.encode() in result.markup


def test_another_pages_image_changes_nothing_and_is_named(page):
    other = page[1].with_name("page1.png")
    result = greekglyph.correct_page(page[0].read_bytes(), other)
    assert result.changes == ()
    assert result.warning.startswith("the page: its image does not show this text")


def test_bad_input_is_named_as_the_caller_knows_it(page, tmp_path):
    with pytest.raises(greekglyph.FileError, match=r"^the page: is not XML"):
        greekglyph.correct_page(b"text", page[1])
    (tmp_path / "broken.png").write_text("text")
    for name in ("broken.png", "absent.png"):
        with pytest.raises(greekglyph.FileError, match=name):
            greekglyph.correct_page(page[0].read_bytes(), tmp_path / name)


def test_no_temporary_folder_is_needed(page, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "absent"))
    assert greekglyph.correct_page(page[0].read_bytes(), Image.open(page[1])).changes


def test_an_image_of_another_shape_changes_nothing(page):
    result = greekglyph.correct_page(page[0].read_bytes(), Image.new("L", (300, 20), 255))
    assert result.changes == ()
    assert result.warning.startswith("the image: is 300 x 20 pixels")
    assert "page of the markup" in result.warning

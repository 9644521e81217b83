from io import BytesIO

import numpy as np
import pypdfium2 as pdfium
import pytest
from PIL import Image

from greekglyph import FileError
from greekglyph.imaging.scans import leaves_of, page_as_png, suffix_for_engines
from greekglyph.jobs.scan_tasks import plan_scans


def noise(width, height, mode="L"):
    pixels = np.random.default_rng(width).integers(0, 256, (height, width, 3), np.uint8)
    return Image.fromarray(pixels).convert(mode)


def page(path, frame=0):
    return Image.open(BytesIO(page_as_png(path, frame)))


def write_pdf(path, *placed, rotation=0):
    """An A4 page with each image at its (width, height, left, bottom)."""
    document = pdfium.PdfDocument.new()
    sheet = document.new_page(595.3, 841.9)
    for image, (width, height, left, bottom) in placed:
        part = pdfium.PdfImage.new(document)
        part.set_bitmap(pdfium.PdfBitmap.from_pil(image))
        part.set_matrix(pdfium.PdfMatrix().scale(width, height).translate(left, bottom))
        sheet.insert_obj(part)
    sheet.set_rotation(rotation)
    sheet.gen_content()
    document.save(path)
    return path


@pytest.mark.parametrize("dpi", [72, 217, 300, 600])
def test_each_page_of_a_pdf_keeps_its_own_pixels(tmp_path, dpi):
    first, second = noise(301, 457, "1"), noise(640, 333, "1")
    first.save(path := tmp_path / "a.pdf", save_all=True, append_images=[second], resolution=dpi)
    assert [leaf.number for leaf in leaves_of(path)] == [1, 2]
    for frame, scan in enumerate((first, second)):
        assert np.array_equal(found := page(path, frame), scan)
        assert found.info["dpi"] == pytest.approx((dpi, dpi), abs=0.1)


@pytest.mark.parametrize("mode", ["L", "RGB"])
@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_a_scan_within_margins_is_cut_out_and_turned_as_shown(tmp_path, rotation, mode):
    scan = noise(411, 603, mode)
    path = write_pdf(tmp_path / "a.pdf", (scan, (480.7, 650.1, 33.3, 71.9)), rotation=rotation)
    assert np.array_equal(page(path), scan.rotate(-rotation, expand=True))


def test_a_scan_that_another_pdf_has_taken_in_is_found(tmp_path):
    inner = pdfium.PdfDocument(write_pdf(tmp_path / "a.pdf", (noise(411, 603), (500, 800, 9, 9))))
    outer = pdfium.PdfDocument.new()
    sheet, form = outer.new_page(400, 500), inner.page_as_xobject(0, outer).as_pageobject()
    form.transform(pdfium.PdfMatrix().scale(0.5, 0.5).translate(20, 30))
    sheet.insert_obj(form)
    sheet.gen_content()
    outer.save(tmp_path / "b.pdf")
    assert np.array_equal(page(tmp_path / "b.pdf"), noise(411, 603))


def test_of_layers_the_finest_gives_the_size_and_a_stamp_does_not(tmp_path):
    whole, corner = (595.3, 841.9, 0, 0), (20, 20, 5, 5)
    layers = (noise(100, 140), whole), (noise(400, 560), whole), (noise(300, 300), corner)
    assert page(write_pdf(tmp_path / "a.pdf", *layers)).size == (400, 560)


def test_a_page_that_is_no_scan_is_drawn_at_300_dpi(tmp_path):
    assert page(write_pdf(tmp_path / "a.pdf", (noise(30, 30), (90, 90, 5, 5)))).size == (2480, 3508)


def test_a_tiff_gives_its_pages_and_not_its_thumbnails(tmp_path):
    first, thumbnail, last = noise(50, 70), noise(5, 7), noise(60, 80, "CMYK")
    thumbnail.encoderinfo = {"tiffinfo": {254: 1}}
    first.save(path := tmp_path / "a.tif", save_all=True, append_images=[thumbnail, last])
    assert [(leaf.frame, leaf.number) for leaf in leaves_of(path)] == [(0, 1), (2, 2)]
    assert np.array_equal(page(path, 0), first)
    assert np.array_equal(page(path, 2), last.convert("RGB"))


def test_engines_get_a_photograph_upright(tmp_path):
    (exif := Image.Exif())[0x0112] = 6
    noise(50, 70).save(tmp_path / "turned.jpg", exif=exif)
    noise(50, 70).save(tmp_path / "plain.png", "JPEG")
    assert suffix_for_engines(tmp_path / "plain.png") == ".jpg"
    assert suffix_for_engines(tmp_path / "turned.jpg") is None
    assert page(tmp_path / "turned.jpg").size == (70, 50)


def test_a_saved_page_is_no_new_scan_and_a_users_image_is_not_overwritten(tmp_path):
    noise(50, 70).save(tmp_path / "book.pdf")
    (tmp_path / "book-0001.png").write_bytes(page_as_png(tmp_path / "book.pdf"))
    [task] = plan_scans([tmp_path], tmp_path, ".xml")
    assert [path.name for path in task.outputs] == ["book-0001.xml", "book-0001.png"]
    noise(50, 70).save(tmp_path / "book-0001.png")
    with pytest.raises(FileError, match="book-0001"):
        plan_scans([tmp_path], tmp_path, ".xml")

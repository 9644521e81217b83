import os
import shutil
import subprocess

import numpy as np
import pytest
from PIL import Image

from greekglyph import FileError
from greekglyph.formats import read_page
from greekglyph.jobs.export import export_pages


@pytest.fixture
def export(sample_book, tmp_path):
    def run(kind, *pages, output=tmp_path / "out", images=sample_book / "images", **options):
        pages = pages or [sample_book / "truth/test/page5.xml"]
        return list(export_pages(pages, output, kind, images, **options))

    return run


def test_each_line_gets_its_text_and_an_image_of_its_own_ink(export, sample_book, tmp_path):
    page = shutil.copy(sample_book / "truth/test/page5.xml", tmp_path / "vol.1 p5.xml")
    [outcome] = export("lines", page)
    texts = [path.read_text("utf-8") for path in sorted(tmp_path.glob("out/vol_1_p5_*.gt.txt"))]
    assert texts == [f"{line.text}\n" for line in read_page(page).lines]
    images = [np.array(Image.open(path)) for path in tmp_path.glob("out/*.png")]
    assert len(images) == outcome.details == len(texts)
    on_page = np.count_nonzero(~np.array(Image.open(sample_book / "images/page5.png")))
    assert sum((image < 128).sum() for image in images) == pytest.approx(on_page, rel=0.05)


def test_tesseract_makes_its_training_file_from_the_boxes(export, sample_book, tmp_path):
    if not shutil.which("tesseract") and os.environ.get("CI") != "true":
        pytest.skip("needs Tesseract")
    export("box")
    command = ["tesseract", "page5.png", "page5", "-l", "grc", "--psm", "6", "lstm.train"]
    subprocess.run(command, cwd=tmp_path / "out", check=True, capture_output=True)
    made = (tmp_path / "out/page5.lstmf").read_bytes()
    for line in read_page(sample_book / "truth/test/page5.xml").lines:
        assert line.text.encode() in made


def test_a_scan_is_never_overwritten_and_a_bad_page_fails_alone(export, sample_book, tmp_path):
    scan = shutil.copy(sample_book / "images/page5.png", tmp_path)
    (tmp_path / "broken.xml").write_text("<alto>")
    pages = tmp_path / "broken.xml", sample_book / "truth/test/page5.xml"
    broken, refused = export("box", *pages, output=tmp_path, images=tmp_path)
    assert "broken.xml" in broken.error and "own image" in refused.error
    assert Image.open(scan).mode == "1"
    assert [outcome.done for outcome in export("box", *pages)] == [False, True]


def test_pages_whose_files_would_share_a_name_are_refused(export, page_file):
    with pytest.raises(FileError, match="and so would"):
        export("lines", page_file("a.1.xml", "ὁ"), page_file("a_1.xml", "ἡ"))

import shutil
import subprocess
import sys

import pytest
from PIL import Image

import greekglyph
from greekglyph.cli import main
from greekglyph.formats import read_page

ENGINE = '''
import sys

SCRIPT = """
import os, shutil, sys, time
from PIL import Image
width = Image.open(sys.argv[1]).width
if width == 11: time.sleep(600)
if width == 12: os.kill(os.getpid(), 9)
if width == 13: sys.exit("out of ink")
if width != 14: shutil.copy(sys.argv[3], sys.argv[2])
"""

class Copier:
    def __init__(self, language, model):
        self.model = model

    def command(self, image, output):
        return [sys.executable, "-c", SCRIPT, str(image), str(output), str(self.model)]
'''


@pytest.fixture
def ocr(monkeypatch, capsys, tmp_path):
    """Runs the command in `tmp_path`, and gives its status and the lines of its standard error."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["greekglyph", "ocr", "-j1", *map(str, arguments)])
        with pytest.raises(SystemExit) as stopped:
            main()
        return stopped.value.code, capsys.readouterr().err.splitlines()

    return run


@pytest.fixture
def copier(tmp_path, monkeypatch, sample_book):
    """The options for another package's engine, which hangs or dies on images of certain widths."""
    (record := tmp_path / "site/copier-1.dist-info").mkdir(parents=True)
    (record / "METADATA").write_text("Name: copier\nVersion: 1\n")
    (record / "entry_points.txt").write_text("[greekglyph.engines]\ncopier = copier:Copier\n")
    (tmp_path / "site/copier.py").write_text(ENGINE)
    monkeypatch.syspath_prepend(tmp_path / "site")
    return "--engine", "copier", "--engine-model", sample_book / "ocr/page5.xml"


@pytest.fixture
def scan(sample_book):
    return sample_book / "images/page5.png"


def text_of(path):
    return [line.text for line in read_page(path).lines if line.words]


def corrected_tesseract(image, folder):
    subprocess.run(["tesseract", image, folder / "raw", "-l", "grc", "alto"], check=True)
    [result] = greekglyph.correct(
        folder / "raw.xml", folder / "corrected", rebuild_layout=True, letters="book"
    )
    assert len(result.changes) > 5
    return text_of(result.output)


@pytest.mark.usefixtures("tesseract")
def test_images_tiff_and_pdf_all_give_the_text_of_correct(ocr, scan, tmp_path, monkeypatch):
    monkeypatch.setenv("OMP_THREAD_LIMIT", "1")
    (scans := tmp_path / "scans").mkdir()
    shutil.copy(scan, scans / "-σελὶς <1> & 2.png")
    image, blank = Image.open(scan), Image.new("1", (300, 400), 1)
    image.save(scans / "book.pdf", save_all=True, append_images=[blank.copy()], resolution=300)
    blank.save(scans / "roll.tif", save_all=True, append_images=[Image.open(scan)], dpi=(300, 300))
    assert ocr("scans", "--lang", "grc", "-o", "out", "--jobs", "2") == (0, [])
    wanted = corrected_tesseract(scan, tmp_path)
    for name in ("-σελὶς <1> & 2", "book-0001", "roll-0002"):
        assert text_of(tmp_path / f"out/{name}.xml") == wanted
    assert text_of(tmp_path / "out/book-0002.xml") == []
    assert len(list(tmp_path.glob("out/*.png"))) == 5
    again = greekglyph.correct("out", "again")
    assert [(each.error, each.warning) for each in again] == [("", "")] * 5


@pytest.mark.usefixtures("tesseract")
def test_a_real_page_gives_the_text_of_correct(ocr, shared, tmp_path, monkeypatch):
    monkeypatch.setenv("OMP_THREAD_LIMIT", "1")
    image = next((shared / "books/lobeck/images").glob("*_0170.*"))
    assert ocr(image, "--engine", "tesseract", "--to", "text", "-o", "out") == (0, [])
    text = (tmp_path / "out" / image.name).with_suffix(".txt").read_text("utf-8")
    assert text.splitlines() == corrected_tesseract(image, tmp_path)


def test_every_format_has_the_same_text_and_names_its_image(ocr, copier, scan, tmp_path):
    for to in ("page", "alto", "hocr", "text"):
        assert ocr(scan, *copier, "--to", to, "-o", to) == (0, [])
    text = (tmp_path / "text/page5.txt").read_text("utf-8").splitlines()
    for name in ("page/page5.xml", "alto/page5.xml", "hocr/page5.hocr"):
        assert text_of(path := tmp_path / name) == text
        assert read_page(path).image_name == scan.name
        assert path.with_name(scan.name).read_bytes() == scan.read_bytes()


def test_a_page_that_the_engine_cannot_finish_fails_alone(ocr, copier, scan, tmp_path):
    pages = [Image.new("1", (width, 20), 1) for width in (11, 12, 13, 14)]
    pages[0].save(tmp_path / "a.tif", save_all=True, append_images=[*pages[1:], Image.open(scan)])
    (tmp_path / "b.pdf").write_bytes(b"%PDF-1.4 and no more")
    (tmp_path / "c.png").write_text("a.tif\n")
    status, said = ocr("a.tif", "b.pdf", "c.png", *copier, "--timeout", "5", "-o", "out")
    assert status == 1
    assert [line.removeprefix("greekglyph: ") for line in said] == [
        "a.tif: page 1: the engine was stopped after 5 s; --timeout allows it more",
        "a.tif: page 2: the engine died (signal 9)",
        "a.tif: page 3: the engine failed (exit status 1): out of ink",
        "a.tif: page 4: the engine wrote nothing",
        "b.pdf: is a damaged PDF",
        "c.png: is damaged, or is neither an image nor a PDF",
    ]
    assert sorted(path.name for path in tmp_path.glob("out/[!.]*")) == ["a-0005.png", "a-0005.xml"]


def test_finished_pages_are_redone_only_with_force_or_other_options(ocr, copier, scan, tmp_path):
    def written(*options):
        assert ocr(scan, *copier, "-o", "out", *options) == (0, [])
        status = (tmp_path / "out/page5.xml").stat()
        return status.st_ino, status.st_mtime_ns

    first = written()
    assert written() == written("--timeout", "99") == first
    assert first != (forced := written("--force"))
    assert written("--caution", "0.9") != forced


@pytest.mark.usefixtures("tesseract")
def test_what_is_missing_gets_the_command_that_installs_it(ocr, scan, tmp_path, monkeypatch):
    monkeypatch.setattr("platform.freedesktop_os_release", lambda: {"ID": "x", "ID_LIKE": "debian"})
    status, [said] = ocr(scan, "--lang", "grc+no_such", "-o", "out")
    assert status == 1 and said.endswith("sudo apt-get install tesseract-ocr-no-such")
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr("platform.freedesktop_os_release", lambda: {"ID": "fedora"})
    status, [said] = ocr(scan, "--engine", "tesseract", "-o", "out")
    assert status == 1 and said.endswith("sudo dnf install tesseract tesseract-langpack-grc")
    status, [said] = ocr(scan, "--engine", "abbyy", "-o", "out")
    assert status == 1 and "kraken, tesseract" in said
    assert not (tmp_path / "out").exists()


@pytest.mark.usefixtures("tesseract")
@pytest.mark.parametrize("options", [(), ("--lang", "grc"), ("--engine", "tesseract")])
def test_the_built_in_engine_reads_unless_tesseract_is_asked_for(ocr, scan, tmp_path, options):
    assert ocr(scan, *options, "-o", "out") == (0, [])
    [page] = tmp_path.glob("out/*.xml")
    assert ("tesseract" in page.read_text("utf-8").lower()) == bool(options)

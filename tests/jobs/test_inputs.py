"""Files as people really have them."""

import gzip
import re
import zipfile
import zlib
from io import BytesIO
from pathlib import Path

import numpy as np
import pikepdf
import pytest
from PIL import Image, ImageFilter, ImageOps

import greekglyph
from greekglyph import FileError
from greekglyph.document.geometry import bounds
from greekglyph.formats import read_page
from greekglyph.imaging.locate import find_image
from greekglyph.imaging.scans import page_as_png


def misread(text):
    return text.replace("καὶ", "χαὶ").replace("μὲν", "μὲυ")


@pytest.fixture
def read(command, lines_of, tmp_path):
    def run(name, *options):
        assert command("ocr", name, "-o", "out", *(options or ("--engine", "builtin"))) == (0, "")
        return [text for path in sorted(tmp_path.glob("out/*.xml")) for text in lines_of(path)]

    return run


@pytest.mark.parametrize("engine", ["builtin", "tesseract"])
@pytest.mark.parametrize("quarters", [1, 2, 3])
def test_a_turned_scan_is_read_in_the_users_coordinates(quarters, engine, prose, read, tmp_path):
    turned = prose.image.rotate(90 * quarters, expand=True)
    turned.save(tmp_path / "p.png")
    assert read("p.png", "--engine", engine) == prose.texts
    page = read_page(tmp_path / "out/p.xml")
    assert page.size == turned.size
    paper = turned.copy()
    for line in page.lines:
        paper.paste(255, tuple(map(round, bounds(line.outline))))
    assert np.mean(np.asarray(paper) < 128) < 0.02 * np.mean(np.asarray(turned) < 128)


def test_a_turned_page_is_corrected(prose, lines_of, tmp_path):
    right, (width, height) = prose.texts, prose.image.size
    prose.image = prose.image.rotate(180)
    prose.lines = [
        (t, (width - b[2], height - b[3], width - b[0], height - b[1])) for t, b in prose.lines
    ]
    [result] = greekglyph.correct(prose.save(tmp_path / "p.xml", misread), tmp_path / "out")
    assert lines_of(result.output) == right


def test_white_on_black_is_read(prose, read, tmp_path):
    ImageOps.invert(prose.image).save(tmp_path / "p.png")
    assert read("p.png") == prose.texts


def test_small_grey_type_is_read(prose, read, tmp_path):
    prose.image.resize((450, 242), Image.Resampling.BOX).save(tmp_path / "p.jpg", quality=80)
    assert read("p.jpg") == prose.texts


@pytest.mark.parametrize("kind", ["/Mask", "/SMask"])
def test_a_layered_pdf_is_drawn_at_the_resolution_of_its_mask(kind, prose, read, tmp_path):
    pdf, name = pikepdf.new(), pikepdf.Name

    def picture(image, **more):
        about = {"Width": image.width, "Height": image.height, "Filter": name.FlateDecode}
        about |= more or {"ColorSpace": name.DeviceGray, "BitsPerComponent": 8}
        return pdf.make_stream(zlib.compress(image.tobytes()), Subtype=name.Image, **about)

    ink = picture(Image.new("L", (130, 70), 20))
    sharp = prose.image.point(lambda grey: 255 * (grey > 128)).convert("1")
    ink[kind] = (
        picture(sharp, ImageMask=True) if kind == "/Mask" else picture(ImageOps.invert(prose.image))
    )
    paper = prose.image.filter(ImageFilter.BoxBlur(20)).resize((260, 140))
    page = pdf.add_blank_page(page_size=(312, 168))
    page.Resources = pikepdf.Dictionary(XObject={"/A": picture(paper), "/B": ink})
    page.Contents = pdf.make_stream(b"312 0 0 168 0 0 cm /A Do /B Do")
    pdf.save(tmp_path / "book.pdf")
    assert Image.open(BytesIO(page_as_png(tmp_path / "book.pdf"))).size == prose.image.size
    assert read("book.pdf") == prose.texts


def test_djvu_is_read_or_its_package_is_named(prose, read, tool, command, tmp_path, monkeypatch):
    prose.image.point(lambda grey: 255 * (grey > 128)).convert("1").save(tmp_path / "p.pbm")
    tool("cjb2", tmp_path / "p.pbm", tmp_path / "book.djvu")
    assert read("book.djvu") == prose.texts
    monkeypatch.setenv("PATH", str(tmp_path))
    status, said = command("ocr", "book.djvu", "--lang", "grc", "-o", "other")
    assert status == 1 and "djvulibre-bin" in said and "Tesseract is not installed" in said


def test_a_damaged_page_of_a_tiff_is_named(prose, command, tmp_path):
    path = tmp_path / "roll.tif"
    prose.image.save(path, save_all=True, append_images=[prose.image] * 2, compression="tiff_lzw")
    with Image.open(path) as image:
        image.seek(1)
        start = image.tag_v2[273][1]
    data = bytearray(path.read_bytes())
    data[start : start + 200] = b"\xff" * 200
    path.write_bytes(data)
    status, said = command("ocr", path, "--engine", "builtin", "-o", "out", "-j1")
    assert status == 1 and "page 2: is a damaged image" in said
    assert len(list(tmp_path.glob("out/*.xml"))) == 2


@pytest.mark.parametrize("to", ["hocr", "alto"])
def test_every_page_of_one_file_is_corrected(to, prose, lines_of, tmp_path):
    [one] = (
        greekglyph.convert(prose.save(tmp_path / "p.xml", misread), tmp_path, to=to)
        if to == "hocr"
        else greekglyph.convert(prose.save(tmp_path / "in/p.xml", misread), tmp_path, to=to)
    )
    markup = one.output.read_text("utf-8").replace("p.png", "p.tif")
    page = re.search(r"(?s)<Page .*</Page>|<div class=.ocr_page.*</div>", markup)[0]
    second = re.sub(r'\b(id|ID)="', r'\1="b', page)
    one.output.write_text(markup.replace(page, page + second), "utf-8")
    prose.image.save(tmp_path / "p.tif", save_all=True, append_images=[prose.image])
    [result] = greekglyph.correct(one.output, tmp_path / "out")
    assert (result.warning, lines_of(result.output)) == ("", prose.texts * 2)


def test_a_zip_is_read_as_a_folder_and_its_images_are_found_later(prose, lines_of, tmp_path):
    source = prose.save(tmp_path / "in/p.xml", misread)
    with zipfile.ZipFile(tmp_path / "export.zip", "w") as archive:
        archive.write(source, "doc/page/p.xml")
        archive.write(source.with_suffix(".png"), "doc/p.png")
    [result] = greekglyph.correct(tmp_path / "export.zip", tmp_path / "out")
    assert result.output == tmp_path / "out/doc/page/p.xml"
    assert lines_of(result.output) == prose.texts
    assert (
        find_image(read_page(result.output)).read_bytes() == source.with_suffix(".png").read_bytes()
    )
    with pytest.raises(FileError, match="in place"):
        greekglyph.correct(tmp_path / "export.zip", in_place=True)


@pytest.mark.parametrize(
    ("name", "cause"), [("../p.xml", "leads out"), ("/p.xml", "leads out"), ("a", "limit")]
)
def test_a_zip_is_held_to_its_folder_and_its_limits(name, cause, tmp_path, monkeypatch):
    monkeypatch.setattr("greekglyph.system.zips.MOST_BYTES", 10)
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr(zipfile.ZipInfo(name), "x" * (20 if cause == "limit" else 1))
    with pytest.raises(FileError, match=cause):
        greekglyph.correct(tmp_path / "a.zip", tmp_path / "deep/out")
    assert [path.name for path in tmp_path.rglob("*") if path.is_file()] == ["a.zip"]


def finereader(sheet, pages):
    lines = ""
    for text, (x0, y0, x1, y1) in sheet.lines:
        step = (x1 - x0) / len(text)
        characters = "".join(
            f'<charParams l="{x0 + n * step:.0f}" t="{y0}" r="{x0 + (n + 1) * step:.0f}" b="{y1}">'
            f"{c}</charParams>"
            for n, c in enumerate(misread(text))
        )
        lines += f'<line l="{x0}" t="{y0}" r="{x1}" b="{y1}">'
        lines += f"<formatting>{characters}</formatting></line>"
    block = f'<block blockType="Text"><text><par>{lines}</par></text></block>'
    page = f'<page width="1300" height="700">{block}</page>'
    namespace = "http://www.abbyy.com/FineReader_xml/FineReader10-schema-v1.xml"
    return f'<document xmlns="{namespace}">{page * pages}</document>'


@pytest.mark.parametrize(("name", "pages"), [("p.xml", 1), ("book.xml", 2), ("book_abbyy.gz", 2)])
def test_finereader_xml_comes_out_as_page(name, pages, prose, lines_of, tmp_path):
    data = finereader(prose, pages).encode()
    (tmp_path / name).write_bytes(gzip.compress(data) if name.endswith("gz") else data)
    for image in ["p.png"] if pages == 1 else ["scan1.png", "scan2.png"]:
        prose.image.save(tmp_path / image)
    results = greekglyph.correct(tmp_path / name, tmp_path / "out")
    assert [lines_of(result.output) for result in results] == [prose.texts] * pages
    assert b"<PcGts" in results[0].output.read_bytes()


def archive_pair(sheet, pages, leaves):
    """A FineReader file and its zip of JPEG 2000 images. A leaf is a page, or a card's size."""
    Path("x_abbyy.gz").write_bytes(gzip.compress(finereader(sheet, pages).encode()))
    with zipfile.ZipFile("x_jp2.zip", "w") as archive:
        for number, size in enumerate(leaves):
            (Image.new("L", size, 90) if size else sheet.image).save(data := BytesIO(), "JPEG2000")
            archive.writestr(f"x_jp2/x_{number:04}.jp2", data.getvalue())
    return "x_abbyy.gz", "--images", "x_jp2.zip", "-j1", "-o", "home/out"


@pytest.mark.parametrize("start", [("correct",), ("convert", "--to", "page")])
@pytest.mark.parametrize("leaves", [[None, None], [(90, 70), None, (1310, 700), None, (90, 70)]])
def test_finereaders_pages_keep_the_images_of_their_zip(start, leaves, prose, command, tool):
    status, said = command(*start, *archive_pair(prose, 2, leaves))
    assert status == 0
    assert re.findall(r"x_000(\d)", said) == [str(n) for n, size in enumerate(leaves) if size]
    Path("x_jp2.zip").unlink(), Path("home").rename("moved")
    assert command("convert", "moved/out", "--to", "pdf", "--join", "-o", "book.pdf") == (0, "")
    assert tool("pdftotext", "book.pdf", "-").count("Παρυσάτιδος") == 2
    assert re.findall(r"image +(\d+)", tool("pdfimages", "-list", "book.pdf")) == ["1300"] * 2


@pytest.mark.parametrize("count", [1, 3])
def test_leaves_that_cannot_be_paired_are_counted(count, prose, command):
    status, said = command("correct", *archive_pair(prose, 2, [None] * count))
    assert status == 1 and f"has 2 pages, but there are {count} images" in said
    assert len(said.splitlines()) == 1 and not Path("home/out").exists()


@pytest.mark.parametrize("engine", ["builtin", "tesseract"])
@pytest.mark.parametrize(("shrink", "quarters"), [((1, 2), 0), ((2, 1), 0), ((1, 2), 1)])
def test_unequal_resolutions_are_read_as_square_in_the_users_coordinates(
    shrink, quarters, engine, prose, read, command, tmp_path
):
    turned = prose.image.rotate(90 * quarters, expand=True)
    scan = turned.reduce(shrink)
    scan.save("p.tif", dpi=(300 / shrink[0], 300 / shrink[1]))
    # At half the resolution this face's Κ is hardly taller than its κ.
    assert [
        line.replace("κῦρο", "Κῦρο") for line in read("p.tif", "--engine", engine)
    ] == prose.texts
    page, paper = read_page(tmp_path / "out/p.xml"), scan.copy()
    assert page.size == scan.size
    for line in page.lines:
        paper.paste(255, tuple(map(round, bounds(line.outline))))
    assert np.mean(np.asarray(paper) < 128) < 0.02 * np.mean(np.asarray(scan) < 128)
    command("convert", "out", "--to", "pdf", "-o", "out.pdf")
    with pikepdf.open("out.pdf") as pdf:
        points = [float(side) for side in pdf.pages[0].MediaBox][2:]
    assert points == pytest.approx([side * 72 / 300 for side in turned.size], abs=0.1)


def test_a_page_with_unequal_resolutions_is_corrected(prose, lines_of, tmp_path):
    source = prose.save(tmp_path / "p.xml", misread)
    prose.image.reduce((1, 2)).save(source.with_suffix(".png"), dpi=(300, 150))
    halved = re.sub(
        r"(?<=\d,)\d+|700(?=\")", lambda y: str(int(y[0]) // 2), source.read_text("utf-8")
    )
    source.write_text(halved, "utf-8")
    [result] = greekglyph.correct(source, tmp_path / "out")
    assert lines_of(result.output) == prose.texts


@pytest.mark.parametrize("dpi", [150, 600])
def test_a_djvu_page_keeps_its_size_on_paper(dpi, prose, command, tool):
    prose.image.convert("1", dither=Image.Dither.NONE).save("p.pbm")
    tool("cjb2", "-dpi", dpi, "p.pbm", "book.djvu")
    assert command("ocr", "book.djvu", "--engine", "builtin", "--to", "pdf", "-o", "a.pdf")[0] == 0
    with pikepdf.open("a.pdf") as pdf:
        assert float(pdf.pages[0].MediaBox[2]) == pytest.approx(1300 * 72 / dpi, abs=0.1)


@pytest.mark.parametrize(
    ("data", "named"),
    [
        (b"%PDF-1.4\n\xe2\xe3", "a PDF; `greekglyph ocr`"),
        (b"\x89PNG\r\n", "an image; `greekglyph ocr`"),
        (b"PK\3\4\xff word/document.xml", "a Word file; `greekglyph train`"),
    ],
)
def test_a_wrong_file_is_named_for_what_it_is(data, named, command, tmp_path):
    (tmp_path / "p.xml").write_bytes(data)
    status, said = command("correct", "p.xml", "-o", "out")
    assert status == 1 and named in said


@pytest.mark.parametrize("to", ["page", "alto", "hocr"])
def test_no_history_writes_one_reading(to, prose, command, lines_of, tmp_path):
    [source] = greekglyph.convert(
        prose.save(tmp_path / "in/p.xml", misread), tmp_path / "ocr", to=to
    )
    for options, count in (((), True), (("--no-history",), False)):
        command("correct", source.output, "--images", "in", "-o", "out", *options)
        output = tmp_path / "out" / source.output.name
        assert lines_of(output) == prose.texts
        assert ("χαὶ" in output.read_text("utf-8")) == count


@pytest.mark.parametrize("to", ["page", "alto"])
def test_convert_adds_baselines_from_the_images(to, prose, tmp_path):
    [result] = greekglyph.convert(
        prose.save(tmp_path / "p.xml"), tmp_path / "out", to=to, images=tmp_path
    )
    heights = [line.baseline[0][1] for line in read_page(result.output).lines]
    assert heights == pytest.approx(range(130, 490, 70), abs=3)


def test_ocr_records_its_correction_and_can_adapt_to_the_book(
    prose, read, brief_training, tmp_path
):
    prose.image.save(tmp_path / "p.png")
    assert read("p.png", "--adapt", "--to", "alto") == prose.texts
    assert "post-correction" in (tmp_path / "out/p.xml").read_text("utf-8")
    assert (
        greekglyph.Model.load(tmp_path / "out/adapted.greekglyph").summary.untranscribed_lines == 6
    )


def test_a_latin_page_under_the_default_language_comes_out_as_latin(new_sheet, read, tmp_path):
    sheet = new_sheet()
    for number, text in enumerate(
        (
            "codices quibus in hac editione usus sum",
            "quattuor numero sunt, quorum primus est",
            "saeculo decimo scriptus, ut viri docti putant.",
        )
    ):
        sheet.set(text, 100, 130 + 70 * number)
    sheet.image.save(tmp_path / "p.png")
    assert read("p.png", "--engine", "tesseract") == sheet.texts


def test_evaluate_and_stats_take_plain_text(prose, command, tmp_path):
    prose.save(tmp_path / "ocr/p.xml", misread)
    (tmp_path / "typed").mkdir()
    (tmp_path / "typed/p.txt").write_text("\n".join(prose.texts), "utf-8")
    assert greekglyph.evaluate(tmp_path / "typed", tmp_path / "ocr").rates.character_errors == 4
    status, said = command("stats", "typed", "--json")
    assert status == 0 and '"lines": 6' in said

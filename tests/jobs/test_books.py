"""PDF, TEI, Word and clean text."""

import docx
import pikepdf
import pypdfium2
import pytest
from lxml import etree
from PIL import Image, ImageChops

import greekglyph

AWKWARD = "<b> & =SUM(A1) ἄνϑρωπος"


@pytest.fixture(scope="module")
def pages(edition_sheet, tmp_path_factory):
    folder = tmp_path_factory.mktemp("book")
    for name in ("p1", "p2"):
        edition_sheet.save(folder / f"ocr/{name}.xml")
    greekglyph.correct(folder / "ocr", folder / "pages", rebuild_layout=True)
    return folder / "pages"


@pytest.fixture
def bound(tmp_path):
    def run(source, to, **options):
        results = greekglyph.convert(source, tmp_path / "out", to=to, join=True, **options)
        assert [result.error for result in results] == [""] * len(results)
        return results[0].output

    return run


def pdfium_text(path):
    with pypdfium2.PdfDocument(path) as pdf:
        return " ".join(page.get_textpage().get_text_range() for page in pdf)


def test_a_pdf_holds_every_word_in_order_and_on_its_ink(pages, bound, edition_sheet, tool):
    path, words = bound(pages, "pdf", title="Αἴας"), " ".join(edition_sheet.texts).split()
    tool("qpdf", "--check", path)
    assert pdfium_text(path).split() == words * 2
    assert tool("pdftotext", "-raw", path, "-").split() == words * 2
    with pypdfium2.PdfDocument(path) as pdf:
        assert pdf.get_metadata_value("Title") == "Αἴας"
        text, scale = pdf[0].get_textpage(), 1500 / pdf[0].get_width()
        text.count_rects(*text.search("πεῖράν").get_next())
        left, bottom, _, top = (scale * side for side in text.get_rect(0))
    assert left == pytest.approx(250, abs=12) and 1500 - top < 296 - 20 < 296 < 1500 - bottom


@pytest.mark.parametrize(
    ("mode", "suffix"),
    [("1", ".tif"), ("L", ".jpg"), ("P", ".png"), ("RGBA", ".png"), ("1", ".png")],
)
def test_a_pdf_shows_the_scan_and_is_little_larger(mode, suffix, prose, bound, tmp_path):
    source = prose.save(tmp_path / "p.xml")
    source.with_suffix(".png").unlink()
    options = {"compression": "group4"} if suffix == ".tif" else {}
    prose.image.convert(mode, dither=Image.Dither.NONE).save(
        scan := source.with_suffix(suffix), **options
    )
    path = bound(source, "pdf")
    assert path.stat().st_size < 1.3 * scan.stat().st_size + 4000
    with pikepdf.open(path) as pdf:
        shown = pikepdf.PdfImage(pdf.pages[0].Resources.XObject.Scan).as_pil_image().convert("L")
    assert ImageChops.difference(shown, Image.open(scan).convert("L")).getbbox() is None


@pytest.mark.parametrize("rotation", [0, 90])
def test_a_scanned_pdf_keeps_all_but_its_old_text(rotation, prose, command, tool, tmp_path):
    prose.image.rotate(rotation, expand=True).save(tmp_path / "first.pdf", resolution=300)
    with pikepdf.open(tmp_path / "first.pdf") as pdf, pdf.open_outline() as outline:
        page = pdf.pages[0]
        font = pikepdf.Dictionary(
            Type=pikepdf.Name.Font, Subtype=pikepdf.Name.Type1, BaseFont=pikepdf.Name.Helvetica
        )
        page.add_resource(font, pikepdf.Name.Font, pikepdf.Name.F)
        page.contents_add(b"BT /F 9 Tf 9 9 Td (under) Tj ET ", prepend=True)
        page.contents_add(b" BT 3 Tr /F 9 Tf 9 30 Td (hidden) Tj ET")
        page.Rotate = rotation
        pdf.Root.PageLabels = pikepdf.Dictionary(Nums=[0, pikepdf.Dictionary(S=pikepdf.Name.r)])
        outline.root.append(pikepdf.OutlineItem("One", 0))
        outline._save()
        scan = next(iter(page.images.values())).read_raw_bytes()
        pdf.save(tmp_path / "book.pdf")
    arguments = "ocr", "book.pdf", "--engine", "builtin", "--to", "pdf", "-o"
    assert command(*arguments, "searchable.pdf") == (0, "")
    assert tool("pdftotext", "searchable.pdf", "-").split() == " ".join(prose.texts).split()
    with pikepdf.open(tmp_path / "searchable.pdf") as pdf:
        assert next(iter(pdf.pages[0].images.values())).read_raw_bytes() == scan
        assert (pdf.pages[0].label, pdf.open_outline().root[0].title) == ("i", "One")
    assert "is an input" in command(*arguments, "book.pdf")[1]


def test_tei_has_the_structure_of_the_edition(pages, bound):
    root = etree.parse(bound(pages, "tei", title="Αἴας", author="Σοφοκλῆς")).getroot()

    def found(path):
        return root.xpath(path, namespaces={"t": "http://www.tei-c.org/ns/1.0"})

    assert found("//t:titleStmt/*/text()") == ["Αἴας", "Σοφοκλῆς"]
    assert found("//t:pb/@n") == ["24", "24"] and found("//t:pb/@facs")[0].endswith("ocr/p1.png")
    assert len(found("//t:fw[@type='header']")) == 2 and len(found("//t:sp/t:lg/t:l")) == 12
    assert "".join(found("(//t:speaker)[1]//text()")) == "ΑΘ."
    assert found("//t:l[@n='15']/text()")[0].startswith("πάλαι")
    assert set(found("//t:note/@type")) == {"apparatus", "commentary"}
    assert "τάξιν" in found("//t:note//t:foreign[@xml:lang='grc']/text()")


@pytest.mark.slow
def test_tei_is_valid(pages, bound, page_file, shared):
    schema = etree.RelaxNG(etree.parse(shared / "formats/schemas/tei_all.rng"))
    plain = [page_file("a.xml", AWKWARD, "ἀνθρώ-"), page_file("b.xml", "που"), page_file("c.xml")]
    for source in (pages, plain):
        schema.assertValid(etree.parse(bound(source, "tei")))


def test_word_keeps_verses_and_sets_notes_apart(pages, bound, edition_sheet):
    paragraphs = docx.Document(bound(pages, "docx")).paragraphs
    verses = [p for p in paragraphs if p.style.name == "Verse"]
    texts = [" ".join(p.text.split("\t")[:2]).strip() for p in verses]
    assert texts == edition_sheet.texts[2:8] * 2
    assert 'w:val="el-GR"' in verses[0]._element.xml
    assert "his prey. The tents" in " ".join(p.text for p in paragraphs if p.style.name == "Note")
    assert not any("ΣΟΦΟΚΛΕΟΥΣ" in p.text for p in paragraphs)


def test_regions_can_be_chosen(pages, bound, edition_sheet):
    # The second page repeats the number of the first, so its verses do not run on.
    verses = "\n".join(["\n".join(edition_sheet.texts[2:8]) + "\n"] * 2)
    assert bound(pages, "text", only=["verse"]).read_text("utf-8") == verses
    assert bound(pages, "text", skip_regions=["footnote"]).read_text("utf-8") == verses
    assert bound(pages, "text", only=["commentary"]).read_text("utf-8").startswith("The goddess")


def test_users_text_stays_text_and_split_words_are_whole(prose, bound, tmp_path):
    prose.lines[:3] = [
        (t, box) for t, (_, box) in zip((AWKWARD, "ἀνθρώ-", "που"), prose.lines, strict=False)
    ]
    source = prose.save(tmp_path / "p.xml")
    wanted = AWKWARD.replace("ϑ", "θ")
    assert wanted in pdfium_text(bound(source, "pdf"))
    for to, text_of in (
        ("text", lambda path: path.read_text("utf-8")),
        ("tei", lambda path: " ".join("".join(etree.parse(path).getroot().itertext()).split())),
        ("docx", lambda path: " ".join(p.text for p in docx.Document(path).paragraphs)),
    ):
        assert f"{wanted} ἀνθρώπου" in " ".join(text_of(bound(source, to)).split())


@pytest.mark.parametrize(
    ("letters", "text"),
    [(None, "ϑεὸς ϑεᾶς ϑεῷ"), ("plain", "θεὸς θεᾶς θεῷ"), ("keep", "ϑεὸς θεᾶς ϑεῷ")],
)
def test_a_book_has_one_shape_for_a_letter(letters, text, page_file, bound):
    assert (
        bound(page_file("p.xml", "ϑεὸς θεᾶς ϑεῷ"), "text", letters=letters).read_text("utf-8")
        == f"{text}\n"
    )


def test_without_join_each_page_has_its_file(pages, tmp_path):
    for to in ("pdf", "tei", "docx"):
        results = greekglyph.convert(pages, tmp_path, to=to)
        assert [result.output.stem for result in results] == ["p1", "p2"]

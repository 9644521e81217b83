"""A searchable PDF looks as the user's did, has our text once, and claims nothing false."""

import zlib
from pathlib import Path

import pikepdf
import pytest
from fontTools import subset
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.ttLib import TTFont
from pikepdf import Dictionary, Name
from PIL import Image

from greekglyph.text.hyphenation import HYPHENS

OLD = "BT /Latin 9 Tf 30 130 Td 17 TL (OLDOCR avSpa) Tj (OLDOCR evveire) ' ET "
SCAN = "q 312 0 0 168 0 0 cm /Scan Do Q "
NOTICE = "BT /Latin 7 Tf 24 -8 Td 9 TL" + " (Made at the library for a reader) '" * 4 + " ET "


class Maker:
    """Makes `book.pdf`, whose page may draw the sheet's scan, or typeset its text."""

    def __init__(self, sheet):
        self.sheet, self.pdf = sheet, pikepdf.new()
        self.font = TTFont(sheet.font)
        cutter = subset.Subsetter(subset.Options(layout_features=[], hinting=False))
        cutter.populate(text=" ".join(sheet.texts))
        cutter.subset(self.font)
        self.names = {c: self.font.getBestCmap()[ord(c)] for c in set(" ".join(sheet.texts))}
        self.codes = {c: self.font.getGlyphID(name) for c, name in self.names.items()}
        latin = Dictionary(Type=Name.Font, Subtype=Name.Type1, BaseFont=Name.Helvetica)
        fonts = {"/Latin": latin, "/Greek": self._greek(str), "/Unmapped": self._greek(None)}
        fonts["/Mismapped"] = self._greek(lambda letter: letter.replace("ῦ", "#"))
        fonts["/Latinised"] = self._greek(lambda c: chr(97 + ord(c) % 26) if c.isalpha() else c)
        fonts["/Private"] = self._greek(lambda c: chr(0xE000 + ord(c) % 999) if c.isalpha() else c)
        pictures = {"/Scan": sheet.image, "/Wash": Image.new("L", (26, 14), 120)}
        self.resources = self.pdf.make_indirect(
            Dictionary(
                Font=fonts,
                XObject={name: self._picture(image) for name, image in pictures.items()},
                ExtGState={
                    "/Faint": Dictionary(ca=0.15),
                    "/Clear": Dictionary(ca=0),
                    "/Multiply": Dictionary(BM=Name.Multiply),
                },
            )
        )

    def typeset(self, font, lines=slice(None)):
        rows = ["".join(f"{self.codes[c]:04x}" for c in text) for text in self.sheet.texts[lines]]
        return f"BT /{font} 10 Tf 24 154 Td 17 TL " + "".join(f"<{row}> ' " for row in rows) + "ET "

    def outlines(self, text):
        """A line as shapes, with straight sides between the font's points."""
        glyphs, shapes = self.font.getGlyphSet(), ["q 0.01 0 0 0.01 24 -20 cm"]
        for glyph in (glyphs[self.names[c]] for c in text):
            glyph.draw(pen := DecomposingRecordingPen(glyphs))
            for step, points in pen.value:
                shapes += [f"{x} {y} {'m' if step == 'moveTo' else 'l'}" for x, y in points]
            shapes.append(f"f 1 0 0 1 {glyph.width} 0 cm")
        return " ".join([*shapes, "Q "])

    def form(self, name, content):
        own = Dictionary(Font=self.resources.Font)
        self.resources.XObject[name] = self.pdf.make_stream(
            content.encode(), Subtype=Name.Form, BBox=[0, 0, 312, 168], Resources=own
        )

    def page(self, content, rotation=0):
        page = self.pdf.add_blank_page()
        page.MediaBox, page.Resources, page.Rotate = [-20, -60, 340, 190], self.resources, rotation
        page.Contents = self.pdf.make_stream(content.encode())
        return self

    def _picture(self, image):
        size = {"Width": image.width, "Height": image.height, "BitsPerComponent": 8}
        about = {"ColorSpace": Name.DeviceGray, "Filter": Name.FlateDecode, "Subtype": Name.Image}
        return self.pdf.make_stream(zlib.compress(image.tobytes()), **size, **about)

    def _greek(self, meaning):
        self.font.save("font.ttf")
        file = self.pdf.make_stream(Path("font.ttf").read_bytes())
        widths = [self.font["hmtx"][name][0] for name in self.font.getGlyphOrder()]
        shapes = Dictionary(
            Type=Name.Font,
            Subtype=Name.CIDFontType2,
            BaseFont=Name.Greek,
            CIDSystemInfo=Dictionary(Registry="Adobe", Ordering="Identity", Supplement=0),
            CIDToGIDMap=Name.Identity,
            FontDescriptor=Dictionary(FontName=Name.Greek, Flags=4, FontFile2=file),
            W=[0, widths],
        )
        font = Dictionary(Type=Name.Font, Subtype=Name.Type0, BaseFont=Name.Greek)
        font.Encoding, font.DescendantFonts = Name("/Identity-H"), [shapes]
        if meaning:
            pairs = [f"<{n:04x}> <{ord(meaning(c)):04x}>" for c, n in self.codes.items()]
            start = "begincmap 1 begincodespacerange <0000> <ffff> endcodespacerange"
            table = f"{start} {len(pairs)} beginbfchar {' '.join(pairs)} endbfchar endcmap"
            font.ToUnicode = self.pdf.make_stream(table.encode())
        return self.pdf.make_indirect(font)


@pytest.fixture
def maker(prose, command):
    return Maker(prose)


@pytest.fixture
def searchable(maker, read, viewers, tool):
    """Runs `ocr` on the maker's file, which must then look the same, and gives the texts."""

    def run(said="", **saving):
        maker.pdf.save("book.pdf", **saving)
        assert read("book.pdf", "--to", "pdf", "-o", "out.pdf") == (0, said)
        tool("qpdf", "--check", "out.pdf")
        for name in ("book", "out"):
            tool("pdftoppm", "-r", "150", f"{name}.pdf", name)
        before, after = (sorted(Path().glob(f"{name}-*.ppm")) for name in ("book", "out"))
        assert before and [p.read_bytes() for p in before] == [p.read_bytes() for p in after]
        return viewers("out.pdf")

    return run


@pytest.mark.parametrize(
    "content",
    [
        OLD + SCAN,
        SCAN + "3 Tr " + OLD,
        SCAN + "/Clear gs " + OLD,
        SCAN + "1 g " + OLD.replace("30 130", "30 30"),
        SCAN + "0 0 1 1 re W n " + OLD,
        OLD + "1 g 0 0 312 168 re f /Multiply gs " + SCAN,
        "/Old Do " + SCAN,
        OLD + SCAN + "q 0.1 0 0 0.1 0 0 cm q",
    ],
    ids=["under", "invisible", "clear", "white", "clipped", "painted", "form", "unbalanced"],
)
def test_old_text_goes_however_it_is_hidden(content, maker, searchable, prose):
    maker.form("/Old", OLD)
    maker.page(content)
    assert searchable() == [" ".join(prose.texts)] * 2


@pytest.mark.parametrize("rotation", [0, 90])
def test_a_notice_stays_while_the_old_text_beside_it_goes(rotation, maker, searchable, prose):
    maker.page(OLD.removesuffix("ET ") + NOTICE.replace("BT", "1 0 0 1 0 0 Tm") + SCAN, rotation)
    for text in searchable():
        assert " ".join(prose.texts) in text and "OLDOCR" not in text
        assert text.count("library") == 4


def test_a_form_that_is_hidden_on_one_page_still_shows_on_another(maker, searchable):
    maker.form("/Old", OLD)
    maker.page("/Old Do " + SCAN).page("/Old Do")
    assert [text.count("OLDOCR") for text in searchable()] == [OLD.count("OLDOCR")] * 2


def test_hidden_text_that_gives_visible_text_its_place_stays(maker, searchable):
    placed = "BT /Latin 9 Tf 24 -20 Td 3 Tr (indent ) Tj 0 Tr (Stamp) Tj ET "
    maker.page(OLD + SCAN + placed)
    assert all("Stamp" in text and "OLDOCR" not in text for text in searchable())


@pytest.mark.parametrize("lines", [slice(None), slice(2)])
@pytest.mark.parametrize("state", ["Faint", "Multiply"])
def test_typeset_text_under_a_watermark_stays_and_is_not_doubled(
    state, lines, maker, searchable, prose
):
    maker.page(maker.typeset("Greek", lines) + f"/{state} gs 360 0 0 250 -20 -60 cm /Wash Do")
    assert searchable() == [" ".join(prose.texts[lines])] * 2


@pytest.mark.parametrize("font", ["Unmapped", "Latinised", "Private"])
def test_a_font_without_unicode_gets_our_text(font, maker, searchable, prose):
    maker.page(maker.typeset(font))
    poppler, pdfium = searchable()
    assert poppler == " ".join(prose.texts) and poppler in pdfium


def test_only_the_words_that_a_font_garbles_are_added(maker, searchable):
    maker.page(maker.typeset("Mismapped"))
    for text in searchable():
        assert text.count("Κῦρον") == text.count("Κ#ρον") == text.count("Παρυσάτιδος") == 1


def test_text_in_outlines_beside_a_scan_is_read(maker, searchable):
    maker.page(SCAN + maker.outlines("καὶ τοῦ βίου καὶ τῆς ἀρχῆς"))
    assert all(text.count("βίου") == 2 for text in searchable())


def test_a_line_typeset_beside_a_scan_is_read(maker, searchable):
    maker.page(SCAN + "1 0 0 1 0 -165 cm " + maker.typeset("Unmapped", slice(1)))
    assert all(text.count("Παρυσάτιδος") == 2 for text in searchable())


def test_a_page_in_large_units_is_drawn_large_enough(maker, searchable, prose):
    page = maker.page("0.1 0 0 0.1 0 0 cm " + maker.typeset("Unmapped")).pdf.pages[0]
    page.MediaBox, page.UserUnit = [0, 0, 34, 19], 10
    assert " ".join(prose.texts) in searchable()[1]


def test_a_layer_that_is_switched_off_stays_and_stays_off(maker, searchable, read, tool):
    layer = maker.pdf.make_indirect(Dictionary(Type=Name.OCG, Name="Translation"))
    maker.pdf.Root.OCProperties = Dictionary(OCGs=[layer], D=Dictionary(OFF=[layer]))
    maker.resources.Properties = Dictionary(Layer=layer)
    maker.page(OLD + SCAN + f"/OC /Layer BDC {NOTICE} EMC").page(SCAN).page(SCAN)
    searchable()
    read("book.pdf", "--pages", "1", "--to", "pdf", "-o", "part.pdf")
    tool("pdftoppm", "-r", "150", "part.pdf", "part")
    assert Path("part-1.ppm").read_bytes() == Path("book-1.ppm").read_bytes()
    for name in ("out.pdf", "part.pdf"):
        with pikepdf.open(name) as pdf:
            shown = pikepdf.parse_content_stream(pdf.pages[0], "Tj '")
            content = b"".join(bytes(each.operands[0]) for each in shown)
        assert b"library" in content and b"OLDOCR" not in content


def test_our_own_pdf_read_again_has_its_text_once(maker, searchable, read, viewers):
    maker.page(SCAN)
    first = searchable()
    assert read("out.pdf", "--to", "pdf", "-o", "again.pdf") == (0, "")
    assert viewers("again.pdf") == first


@pytest.mark.parametrize(
    "form", ['a:part="2" u:part="1">', "><a:part>1</a:part><u:part>1</u:part>"]
)
def test_claims_that_are_no_longer_true_are_dropped_and_named(form, maker, searchable, command):
    pdf = maker.page(SCAN).pdf
    pdf.Root.Metadata = pdf.make_stream(
        '<x:xmpmeta xmlns:x="adobe:ns:meta/"><r:RDF '
        'xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><r:Description r:about="" '
        'xmlns:a="http://www.aiim.org/pdfa/ns/id/" xmlns:u="http://www.aiim.org/pdfua/ns/id/" '
        f'xmlns:d="http://purl.org/dc/elements/1.1/" {form}<d:source>Shelf 12</d:source>'
        "</r:Description></r:RDF></x:xmpmeta>".encode()
    )
    pdf.Root.MarkInfo, pdf.Root.StructTreeRoot = Dictionary(Marked=True), Dictionary()
    signature = Dictionary(FT=Name.Sig, T="Seal", V=Dictionary(Type=Name.Sig))
    pdf.Root.AcroForm = Dictionary(Fields=[Dictionary(Kids=[signature])], SigFlags=3)
    searchable(
        "greekglyph: book.pdf: the searchable PDF does not keep its encryption, nor its claim to "
        "be PDF/A, nor its claim to be PDF/UA, nor its tags for screen readers, nor its digital "
        "signature\n",
        encryption=pikepdf.Encryption(owner="secret", user=""),
    )
    command("convert", "out-pages", "--to", "pdf", "--title", "Ἀνάβασις", "-o", "out.pdf")
    with pikepdf.open("out.pdf") as out:
        assert not {"/MarkInfo", "/StructTreeRoot"} & set(out.Root.keys())
        assert "/V" not in out.Root.AcroForm.Fields[0].Kids[0]
        assert b"aiim.org" not in out.Root.Metadata.read_bytes()
        metadata = out.open_metadata()
        assert (metadata["dc:source"], metadata["dc:title"]) == ("Shelf 12", "Ἀνάβασις")


def test_a_typeset_file_that_needs_only_a_few_words_keeps_its_tags(maker, searchable):
    pdf = maker.page(maker.typeset("Mismapped")).pdf
    pdf.Root.MarkInfo, pdf.Root.StructTreeRoot = Dictionary(Marked=True), Dictionary()
    searchable()
    with pikepdf.open("out.pdf") as out:
        assert "/StructTreeRoot" in out.Root
        assert out.pages[0].Contents[0].read_bytes().startswith(b"/Artifact BMC")


@pytest.mark.parametrize("hyphen", HYPHENS)
def test_a_split_word_is_found_whole_even_across_pages(hyphen, page_file, command, viewers):
    page_file("in/p1.xml", f"οἱ δὲ παρε{hyphen}", f"σκευ{hyphen}", f"άζοντο καὶ ἀν{hyphen}")
    page_file("in/p2.xml", "θρώπους εἶδον")
    for name in ("p1", "p2"):
        Image.new("L", (500, 800), 255).save(f"in/{name}.png")
    assert command("convert", "in", "--to", "pdf", "-o", "out.pdf") == (0, "")
    assert viewers("out.pdf") == ["οἱ δὲ παρεσκευάζοντο καὶ ἀνθρώπους εἶδον"] * 2

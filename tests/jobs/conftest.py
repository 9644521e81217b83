import os
import shutil
from io import BytesIO

import pikepdf
import pypdfium2
import pytest

from greekglyph.document.page import Edit, Word
from greekglyph.formats import read_document


@pytest.fixture
def tesseract():
    if not shutil.which("tesseract"):
        stop = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        stop("needs Tesseract: apt-get install tesseract-ocr tesseract-ocr-grc")


@pytest.fixture
def read(command):
    """Runs `ocr` with the built-in engine, and gives its status and all that it printed."""
    return lambda *arguments: command("ocr", "--engine", "builtin", "-j1", *arguments)


@pytest.fixture(scope="session")
def leaves(new_sheet):
    """Small scans that look much alike, each by its one line of text."""
    scans = {}
    for text in (
        "ἐπεὶ δὲ τοῦ βίου καὶ",
        "ὁ μὲν οὖν πρεσβύτερος",
        "ἀπὸ τῆς ἀρχῆς αὐτὸν",
        "καὶ στρατηγὸν δὲ πάντων",
        "τῶν Ἑλλήνων ἔχων τὸν",
        "πρὸς τὸν ἀδελφὸν ὡς",
    ):
        sheet = new_sheet((700, 160))
        sheet.set(text, 60, 100)
        scans[text] = sheet.image.point(lambda grey: 255 * (grey > 128)).convert("1")
    return scans


@pytest.fixture(scope="session")
def bind():
    """Writes images as the pages of a PDF with a bookmark."""

    def write(path, images, resolution=300):
        path.parent.mkdir(parents=True, exist_ok=True)
        first, *rest = (image.copy() for image in images)
        first.save(
            data := BytesIO(), "PDF", save_all=True, append_images=rest, resolution=resolution
        )
        with pikepdf.open(data) as pdf:
            with pdf.open_outline() as outline:
                outline.root.append(pikepdf.OutlineItem("One", 0))
            pdf.save(path)
        return path

    return write


@pytest.fixture(scope="session")
def proofread():
    """Adds a word to the end of a page's first line."""

    def add(path, word):
        document = read_document(path)
        words = document.page.lines[0].words
        new = (words[-1], Word(word, words[-1].box, confirmed=True))
        document.apply([Edit(0, len(words) - 1, len(words), new, 1.0)])
        path.write_bytes(document.to_bytes())

    return add


@pytest.fixture
def viewers(tool):
    """The text of a PDF as Poppler has it, and as PDFium does, with single spaces."""

    def texts(path):
        with pypdfium2.PdfDocument(path) as pdf:
            pdfium = " ".join(page.get_textpage().get_text_range() for page in pdf)
        return [" ".join(text.split()) for text in (tool("pdftotext", path, "-"), pdfium)]

    return texts

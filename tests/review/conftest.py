"""A small corrected book, a server for it, and a browser."""

import shutil
import threading

import pytest

from greekglyph.document.page import Edit, Word
from greekglyph.formats import read_document
from greekglyph.review.book import Book
from greekglyph.review.server import ReviewServer

QUIET = (
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
)


@pytest.fixture
def corrected(page_file):
    """Writes a page as the engine read it, and then corrects it: `("ὀ δὲ", "ὁ δὲ")` is a line."""

    def write(name, *lines):
        path = page_file(name, *(before for before, _ in lines))
        document = read_document(path)
        document.apply(
            [
                Edit(at, 0, len(before.split()), tuple(map(Word, after.split())), 0.9)
                for at, (before, after) in enumerate(lines)
            ]
        )
        document.record_step("post-correction")
        path.write_bytes(document.to_bytes())
        return path

    return write


@pytest.fixture
def pages(corrected):
    """Two pages with no images, on which ἀ became ἁ three times."""
    return [
        corrected("book/p1.xml", ("ἀπλῶς δὲ λέγω", "ἁπλῶς δὲ λέγω"), ("ὁδὲ Κῦρος", "ὁ δὲ Κῦρος")),
        corrected("book/p2.xml", ("ἀμαρτία καὶ ἀγιοσ", "ἁμαρτία καὶ ἁγιος")),
    ]


@pytest.fixture
def book(pages):
    return Book([pages[0].parent], None)


@pytest.fixture
def scanned(sample_book, tmp_path):
    """One page of Tesseract's, with its image."""
    (tmp_path / "scanned").mkdir()
    shutil.copy(sample_book / "ocr" / "page5.xml", tmp_path / "scanned")
    return Book([tmp_path / "scanned"], sample_book / "images")


@pytest.fixture
def serve():
    threads = {}

    def start(book):
        server = ReviewServer(book, 0)
        threads[server] = threading.Thread(target=server.run)
        threads[server].start()
        return server

    yield start
    for server, thread in threads.items():
        server.stop()
        thread.join()


@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip("playwright.sync_api")
    if not (program := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("Chromium is not installed")
    with playwright.sync_playwright() as driver:
        chromium = driver.chromium.launch(executable_path=program, args=QUIET)
        yield chromium
        chromium.close()

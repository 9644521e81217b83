"""A small corrected book, a server for it, and a browser."""

import shutil
import threading

import pytest

import greekglyph
from greekglyph.document.page import Edit, Word
from greekglyph.evaluation.assessment import Assessment
from greekglyph.formats import read_document, read_page
from greekglyph.review.book import Book
from greekglyph.review.server import ReviewServer

from .browsers import BROWSERS, Tab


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
def late_warning(monkeypatch):
    """No page is judged until this event is set, and then each gets a warning."""
    is_due = threading.Event()

    def assess(*_):
        is_due.wait(60)
        return Assessment(warning="it is blurred")

    monkeypatch.setattr("greekglyph.evaluation.doubts.assess", assess)
    return is_due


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


@pytest.fixture(scope="module", params=BROWSERS)
def start_browser(request, tmp_path_factory):
    """Starts Chromium or Firefox: with no window, or with one on an X `display`."""
    kind = BROWSERS[request.param]
    return lambda display=None: kind(tmp_path_factory.mktemp("browser"), display)


@pytest.fixture(scope="module")
def browser(start_browser):
    started = start_browser()
    yield started
    started.quit()


@pytest.fixture
def open_tab(browser, serve):
    """Shows a book in the browser. The page may raise no error, and ask no other host."""
    tabs = []

    def open_book(book):
        tabs.append(Tab(browser, serve(book)))
        return tabs[-1]

    yield open_book
    assert [problem for tab in tabs for problem in tab.close()] == []


@pytest.fixture(scope="session")
def shown():
    """A file's lines, with a tick after each confirmed word."""

    def lines(path):
        page = read_page(path)
        return [" ".join(w.text + "✓" * w.confirmed for w in line.words) for line in page.lines]

    return lines


@pytest.fixture
def edition(edition_sheet, tmp_path):
    """A page with its image: a head, verses, an apparatus, and notes in two columns."""
    source = edition_sheet.save(tmp_path / "ocr/p.xml")
    return greekglyph.correct(source, tmp_path / "pages", rebuild_layout=True)[0].output

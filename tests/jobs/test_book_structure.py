"""What `ocr` stores of a book's structure, and what a person's choices make of it."""

from pathlib import Path

import pytest
from lxml import etree

import greekglyph
from greekglyph.document.page import Numbers
from greekglyph.formats import read_page
from greekglyph.jobs.book_structure import proven_numbers
from greekglyph.review.book import Book
from greekglyph.review.layout import LayoutChange

VERSES = (
    "ἀεὶ μέν, ὦ παῖ Λαρτίου, δέδορκά σε",
    "πεῖράν τιν’ ἐχθρῶν ἁρπάσαι θηρώμενον·",
    "καὶ νῦν ἐπὶ σκηναῖς σε ναυτικαῖς ὁρῶ",
    "Αἴαντος, ἔνθα τάξιν ἐσχάτην ἔχει,",
    "πάλαι κυνηγετοῦντα καὶ μετρούμενον",
)
STORED = Path(__file__).with_name("numbers-1")


@pytest.fixture(scope="module")
def scans(new_sheet, tmp_path_factory):
    """Pages 14 to 17 with verses 51 to 70. The printer has set 18 for 15, and no 17."""
    folder = tmp_path_factory.mktemp("scans")
    for at, number in enumerate(("14", "18", "16", "")):
        sheet = new_sheet((1500, 1100))
        sheet.set("ΣΟΦΟΚΛΕΟΥΣ", 620, 120, 34)
        if number:
            sheet.set(number, 1310 if at % 2 else 150, 120, 34)
        for place, verse in enumerate(VERSES):
            sheet.set(verse, 250, 230 + 66 * place, 44)
        sheet.set(str(55 + 5 * at), 1310, 230 + 66 * 4, 32)
        sheet.image.save(folder / f"p{at + 1}.png")
    return folder


def read(scans, output, **options):
    return [result.output for result in greekglyph.ocr(scans, output, **options)]


def cited(pages, folder):
    path = greekglyph.convert(pages, folder / "book.xml", to="tei", join=True)[0].output
    root = etree.parse(path)
    return [[each.get("n") for each in root.iter("{*}" + name)] for name in ("pb", "l")]


def change(path, kind, *arguments):
    book = Book([path], None)
    book.change_layout(LayoutChange(0, book.page(0).version, kind, list(arguments)))


@pytest.mark.parametrize("to", ["page", "alto", "hocr"])
def test_the_books_numbers_are_stored_and_serve_a_page_alone(to, scans, tmp_path):
    pages = read(scans, tmp_path / "pages", to=to)
    number, _, *verses, _ = read_page(pages[1]).lines
    assert (number.text, number.words[0].earlier, number.numbers.page) == ("15", "18", "15")
    assert [verse.numbers.line for verse in verses] == ["56", "57", "58", "59", "60"]
    assert cited(pages[3], tmp_path) == [["17"], ["66", "67", "68", "69", "70"]]


def test_a_second_run_reads_and_writes_nothing(scans, tmp_path):
    pages = read(scans, tmp_path)
    written = [page.stat().st_mtime_ns for page in pages]
    again = greekglyph.ocr(scans, tmp_path)
    assert [(result.resumed, result.warning) for result in again] == [(True, "")] * 4
    assert [page.stat().st_mtime_ns for page in pages] == written


def test_pages_that_are_read_later_mend_the_earlier_ones(scans, tmp_path):
    [page] = read(scans, tmp_path, pages="2")
    assert read_page(page).lines[0].text == "18"
    read(scans, tmp_path)
    assert read_page(page).lines[0].text == "15"


def test_a_persons_choices_are_final(scans, tmp_path):
    pages = read(scans, tmp_path / "pages")
    change(pages[1], "number_page", 0, "18")
    change(pages[2], "number_line", 3, "62a")
    change(pages[3], "set_type", 1, "paragraph")
    chosen = [page.read_bytes() for page in pages[1:]]
    read(scans, tmp_path / "pages")
    assert [page.read_bytes() for page in pages[1:]] == chosen
    numbers, verses = cited(pages, tmp_path)
    assert (numbers[1], verses[11], len(verses)) == ("18", "62a", 15)
    for at, to in enumerate(("alto", "alto", "hocr", "page")):
        pages = [each.output for each in greekglyph.convert(pages, tmp_path / str(at), to=to)]
        assert cited(pages, tmp_path) == [numbers, verses]


def test_adapting_is_given_the_proven_numbers_as_they_should_read(scans, tmp_path):
    proven = proven_numbers(read(scans, tmp_path))
    assert [[line.text for line in lines] for lines in proven.values()] == [
        ["14", "55"],
        ["15", "60"],
        ["16", "65"],
        ["70"],
    ]


@pytest.mark.parametrize("name", ["page.xml", "alto.xml", "page.hocr"])
def test_numbers_that_a_release_stored_are_read(name):
    first, second = read_page(STORED / name).lines
    assert (first.numbers, second.numbers) == (Numbers("70", "24"), Numbers(None, None, "", "xii"))

"""The page beside the lines: regions, order, missed lines, search, downloads and the bookmark."""

import shutil
from pathlib import Path

import pytest

import greekglyph
from greekglyph.formats import find_pages, read_page
from greekglyph.review.book import Book
from greekglyph.review.bookmark import read_bookmark
from greekglyph.review.layout import LayoutChange, outline
from greekglyph.review.views import search


@pytest.fixture
def page(edition_sheet, tmp_path):
    source = edition_sheet.save(tmp_path / "ocr/p.xml")
    return greekglyph.correct(source, tmp_path / "pages", rebuild_layout=True)[0].output


@pytest.mark.parametrize("to", ["page", "alto", "hocr"])
def test_each_change_is_saved_and_undone_in_each_format(to, page, lines_of, tmp_path):
    path = greekglyph.convert(page, tmp_path / to, to=to)[0].output
    book, original, texts = Book([path], tmp_path / "ocr"), path.read_bytes(), lines_of(path)

    def change(kind, number=0, value="", box=()):
        return book.change_layout(
            LayoutChange(0, book.page(0).version, kind, number, value, list(box))
        )

    tokens = [change("type", 1, "verse"), change("move", 0, "1")]
    assert [each["type"] for each in outline(path)["regions"][:2]] == ["verse", "page-number"]
    assert lines_of(path) == [texts[1], texts[0], *texts[2:]]
    tokens += [change("remove", 0), change("add", value="τέλος <b>", box=(1000, 1300, 1300, 1350))]
    assert lines_of(path) == [texts[0], *texts[2:], "τέλος <b>"]
    for token in reversed(tokens):
        book.undo(token)
    assert path.read_bytes() == original


def test_the_page_is_worked_on_in_a_browser(page, serve, browser, lines_of, tmp_path):
    address = serve(Book([page], None)).address
    tab = browser.new_page(viewport={"width": 1500, "height": 950})
    errors = []
    tab.on("pageerror", lambda error: errors.append(error))

    def press(*keys):
        for key in keys:
            tab.keyboard.press(key)
        tab.wait_for_selector("main[aria-busy=false]")

    tab.goto(address)
    assert tab.locator(".region span").first.inner_text() == "1 page-number"
    tab.wait_for_function("() => document.querySelector('#scan img').naturalWidth > 0")
    tab.click(".outline[data-row='1']")
    tab.select_option("#region-type", "heading")
    press("[")
    assert read_page(page).lines[0].region_type == "heading"
    press("k")
    assert "ΣΟΦΟΚΛΕΟΥΣ" not in lines_of(page)
    press("u", "i")
    assert lines_of(page)[0] == "ΣΟΦΟΚΛΕΟΥΣ"
    scan = tab.locator("#scan").bounding_box()
    tab.mouse.move(scan["x"] + 200, scan["y"] + 0.9 * scan["height"])
    tab.mouse.down()
    tab.mouse.move(scan["x"] + 300, scan["y"] + 0.93 * scan["height"])
    tab.mouse.up()
    tab.fill("#new-line input", "τέλος")
    press("Enter")
    tab.wait_for_selector(".row.current:has-text('τέλος')")
    press("+")
    assert tab.locator("#scan").bounding_box()["width"] > 1.4 * scan["width"]

    tab.fill("#search", "ΝΑΥΤΙΚΑΙΣ")
    press("Enter")
    assert tab.locator(".word.current").inner_text() == "ναυτικαῖς"
    with tab.expect_response("**/api/bookmark") as saved:
        press("o")
    while saved.value.request.post_data_json["line"] != 4:
        with tab.expect_response("**/api/bookmark") as saved:
            pass
    with tab.expect_download() as download:
        tab.select_option("#download", "text")
    assert "ναυτικαῖς" in download.value.path().read_text("utf-8")

    later = browser.new_page()
    later.goto(address)
    assert "ναυτικαῖς" in later.locator(".row.current").inner_text()
    assert errors == []


def test_a_bookmark_of_version_1_is_read(page_file, tmp_path):
    pages = [page_file(name, "λόγος") for name in ("p1.xml", "p2.xml")]
    shutil.copy(Path(__file__).with_name("bookmark-1.json"), tmp_path / ".greekglyph-bookmark")
    assert read_bookmark(find_pages(pages)) == (1, 7)


@pytest.mark.parametrize(("query", "count"), [("λογος", 1), ("logos", 1), ("KAI\\", 2), ("xyz", 0)])
def test_a_search_may_be_typed_in_beta_code(query, count, page_file):
    book = Book([page_file("p.xml", "καὶ ὁ λόγος", "καὶ", "logos")], None)
    assert search(book, query)["count"] == count

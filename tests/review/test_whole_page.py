"""The page beside the lines: mending its layout, the zoom, downloads and the bookmark."""

import shutil
from itertools import groupby
from pathlib import Path

import pytest

import greekglyph
from greekglyph.formats import find_pages, read_page
from greekglyph.review.actions import BadAction
from greekglyph.review.book import Book
from greekglyph.review.bookmark import read_bookmark
from greekglyph.review.layout import LayoutChange, NewLine


def regions(book):
    reviewed = book.page(0)
    runs = groupby(zip(reviewed.regions, reviewed.page.lines, strict=True), lambda pair: pair[0])
    return [[line.text for _, line in run] for _, run in runs]


@pytest.mark.parametrize("to", ["page", "alto", "hocr"])
def test_each_change_is_saved_and_undone_in_each_format(to, edition, lines_of, tmp_path):
    path = greekglyph.convert(edition, tmp_path / to, to=to)[0].output
    book, original, texts = Book([path], tmp_path / "ocr"), path.read_bytes(), lines_of(path)

    def change(kind, *arguments):
        return book.change_layout(LayoutChange(0, book.page(0).version, kind, list(arguments)))

    tokens = [change("set_type", 1, "verse"), change("move_region", 0, 1)]
    assert [line.region_type for line in read_page(path).lines[:2]] == ["verse", "page-number"]
    assert lines_of(path) == [texts[1], texts[0], *texts[2:]]
    tokens += [change("remove_line", 0), change("split_region", 3)]
    assert [line.region_type for line in read_page(path).lines[2:4]] == ["verse"] * 2
    tokens += [
        book.add_line(NewLine(0, book.page(0).version, [900, 1300, 1300, 1350], "τέλος <b>"))
    ]
    assert lines_of(path) == [texts[0], *texts[2:], "τέλος <b>"]
    tokens += [book.put_back(tokens[2])]
    assert sorted(lines_of(path)) == sorted([*texts, "τέλος <b>"])
    assert path.read_text("utf-8").count("review") == 1
    for token in reversed(tokens):
        book.undo(token)
    assert path.read_bytes() == original


@pytest.mark.parametrize(
    ("kind", "arguments"),
    [("to_bytes", []), ("set_type", [0, "}{"]), ("move_line", [0, "1"]), ("remove_line", [-1])],
)
def test_a_change_that_is_none_of_ours_is_refused(kind, arguments, book):
    with pytest.raises(BadAction):
        book.change_layout(LayoutChange(0, book.page(0).version, kind, arguments))


def test_a_layout_is_mended_with_the_mouse(open_tab, edition):
    tab = open_tab(book := Book([edition], None))
    before = regions(book)
    verses = before[2]

    def choose(label, text, within="[aria-label=Line]"):
        tab.button(label, within)
        tab.click("dialog option", text)
        tab.click("dialog button[value=yes]")

    tab.click(".word", "ἐχθρῶν")
    tab.button("Split", "[aria-label=Line]")
    assert regions(book)[2][1:3] == ["πεῖράν τιν’", "ἐχθρῶν ἁρπάσαι θηρώμενον·"]
    tab.button("Split", "[aria-label=Region]")
    assert regions(book)[3] == ["ἐχθρῶν ἁρπάσαι θηρώμενον·", *verses[2:]]
    tab.button("Earlier")
    assert tab.misplaced_pictures(book) == []
    tab.button("Later")
    choose("Join", "4, beside it")
    assert regions(book)[2:4] == [verses[:1], verses[1:]]
    choose("To region", "3 ")
    assert regions(book)[2:4] == [verses[:2], verses[2:]]
    choose("Join", "4 ", "[aria-label=Region]")
    assert (regions(book), tab.misplaced_pictures(book)) == (before, [])
    choose("Type", "heading", "[aria-label=Region]")
    assert "3 heading" in tab.texts(".region span")


def test_a_layout_is_mended_with_the_keyboard(open_tab, edition):
    tab = open_tab(book := Book([edition], None))
    verses = regions(book)[2]
    tab.press("ArrowDown", "ArrowDown", "Alt+m", "ArrowRight", "Enter", "Enter")
    assert regions(book)[2][:3] == [verses[1], verses[2], verses[0]]
    tab.press("Escape", *["ArrowDown"] * 3, "Alt+i", "ArrowRight", "Shift+ArrowRight")
    tab.type("te/los\n")
    lines = read_page(edition).lines
    (new,) = (line for line in lines if line.text == "τέλος")
    (last,) = (line for line in lines if line.text == verses[-1])
    (left, top), (right, _) = min(new.outline), max(new.outline)
    assert top >= max(y for _, y in last.outline) - 1
    assert (
        left > min(last.outline)[0] and right - left > max(last.outline)[0] - min(last.outline)[0]
    )


def test_two_lines_above_each_other_are_shown_whole_once_joined(open_tab, edition):
    tab = open_tab(Book([edition], None))
    tab.click(".word", "ἐχθρῶν")
    tab.button("Join", "[aria-label=Line]")
    tab.button("Join")
    assert tab.texts(".row.current .word")[-1] == "ὁρῶ"
    assert tab.box(".row.current .picture") == pytest.approx(tab.box(".row.current img"), abs=1)


def test_the_zoom_keeps_the_current_word_in_view_and_marked(open_tab, edition):
    tab = open_tab(Book([edition], None))
    tab.wait_for("return document.querySelector('#scan img').naturalWidth")
    tab.press("Alt+f")
    tab.type("hounds\n")
    tab.press("Alt+o")
    word = next(w for line in read_page(edition).lines for w in line.words if w.text == "hounds")
    for key in ("Alt++", "Alt++", "Alt++", "Alt+w", "Alt+w", "Alt+-"):
        tab.press(key)
        if tab.run("return !document.querySelector('#sheet').hidden"):
            window, scan, mark = map(tab.box, ("#window", "#scan", "#word-mark"))
            assert window[0] <= mark[0] < mark[2] <= window[2]
            assert window[1] <= mark[1] < mark[3] <= window[3]
            scale = 1500 / (scan[2] - scan[0])
            assert (mark[0] - scan[0]) * scale == pytest.approx(word.box.x0, abs=3)
    assert scan[2] - scan[0] > 2 * (window[2] - window[0])


def test_a_download_takes_a_title_and_an_author(open_tab, book):
    tab = open_tab(book)
    tab.press("Alt+s", "ArrowDown", "ArrowDown", "Tab", "F2")
    tab.type("*)ana/basis")
    tab.press("Tab")
    tab.type("Xenophon\n")
    tei = tab.downloaded("Ἀνάβασις.xml").read_text("utf-8")
    assert "<title>Ἀνάβασις</title>" in tei and "<author>Xenophon</author>" in tei


def test_the_next_review_opens_where_this_one_stopped(open_tab, book):
    tab = open_tab(book)
    tab.press("ArrowDown")
    tab.wait_for(lambda: read_bookmark(book.files) == (0, 1))
    tab.reload()
    assert tab.texts(".row.current .text") == ["ὁ δὲ Κῦρος"]


def test_a_bookmark_of_version_1_is_read(page_file, tmp_path):
    pages = [page_file(name, "λόγος") for name in ("p1.xml", "p2.xml")]
    shutil.copy(Path(__file__).with_name("bookmark-1.json"), tmp_path / ".greekglyph-bookmark")
    assert read_bookmark(find_pages(pages)) == (1, 7)

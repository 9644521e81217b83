"""The numbers that a book is cited by: shown, chosen, and looked at where they break."""

import pytest

from greekglyph.formats import read_page
from greekglyph.review.actions import BadAction
from greekglyph.review.book import Book
from greekglyph.review.layout import LayoutChange


def test_a_verses_number_is_shown_and_chosen(open_tab, edition):
    tab = open_tab(Book([edition], None))
    assert list(filter(None, tab.texts(".cited"))) == ["11 ΑΘ.", "12", "13", "14", "15", "16"]
    tab.click(".word", "ἐχθρῶν")
    tab.press("Alt+v")
    tab.type("11a\n")
    assert read_page(edition).lines[3].numbers.chosen_line == "11a"
    assert list(filter(None, tab.texts(".cited")))[:3] == ["12 ΑΘ.", "11a ✓", "13"]
    tab.button("Verse or line")
    tab.click("dialog button[value=count]")
    assert read_page(edition).lines[3].numbers.chosen_line is None


def test_a_pages_number_is_shown_and_chosen(open_tab, edition):
    tab = open_tab(Book([edition], None))
    tab.button("Page 24")
    tab.type("42\n")
    assert tab.texts("#printed-page") == ["Page 42…"]


def test_each_break_is_gone_to_in_turn(open_tab, edition):
    second = edition.with_name("q.xml")
    second.write_bytes(edition.read_bytes())
    book = Book([edition, second], None)
    for kind, arguments in (("number_page", [0, "30"]), ("number_line", [2, "9"])):
        book.change_layout(LayoutChange(1, book.page(1).version, kind, arguments))
    tab = open_tab(book)
    tab.button("Next break")
    assert tab.texts("#notice") == ["Break 1 of 2, on page 30: it follows page 24."]
    tab.press("Alt+b")
    assert tab.texts("#notice") == ["Break 2 of 2, on page 30: 3 verses between 9 and 15, not 5."]
    assert tab.current_word() == "πάλαι"


@pytest.mark.parametrize("number", ["1 2", "x" * 21, "\0"])
def test_what_is_no_number_is_refused(number, book):
    with pytest.raises(BadAction, match="a number is up to"):
        book.change_layout(LayoutChange(0, book.page(0).version, "number_line", [0, number]))


def test_a_break_stays_shown_when_doubts_come_late_with_a_warning(open_tab, edition, late_warning):
    second = edition.with_name("q.xml")
    second.write_bytes(edition.read_bytes())
    tab = open_tab(Book([edition, second], None))
    tab.button("Next break")
    late_warning.set()
    tab.wait_for(lambda: "judged" not in tab.texts("#progress")[0])
    # Doubts are asked for just after the progress, so by its next showing they have come.
    tab.run("document.querySelector('#progress').textContent = ''")
    tab.wait_for(lambda: tab.texts("#progress")[0])
    assert tab.texts("#notice") == ["Break 1 of 1, on page 24: it follows page 24."]

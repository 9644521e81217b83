"""Slips of the hand, in Chromium and Firefox: none may write what the proofreader did not mean."""

import string
import time

import pytest

from greekglyph.formats import read_page
from greekglyph.review.actions import Action
from greekglyph.review.book import Book


def contents(book):
    return [file.path.read_bytes() for file in book.files]


def loaded(book):
    while book.work():
        pass
    return book


def edit_elsewhere(book, line, start, text):
    book.apply([Action(0, book.page(0).version, line, start, start + 1, text)])


def test_typing_on_a_word_edits_it(open_tab, book, pages, shown):
    before, tab = contents(book), open_tab(book)
    tab.click(".word", "λέγω")
    tab.type("kai\\")
    assert (tab.typing(), contents(book)) == ("καὶ", before)
    tab.press("Enter")
    assert shown(pages[0]) == ["ἁπλῶς δὲ καὶ✓", "ὁ δὲ Κῦρος"]


@pytest.mark.parametrize("view", ["Alt+o", "Alt+c", "Alt+m", "Alt+g", "Alt+t", "Alt+s"])
def test_no_key_but_enter_writes(view, open_tab, book):
    before, tab = contents(loaded(book)), open_tab(book)
    tab.press(view)
    tab.rush(*string.ascii_letters, *string.digits, *string.punctuation, " ", "Delete", "Backspace")
    assert contents(book) == before


def test_a_menu_takes_the_typed_choice_on_enter(open_tab, book, pages, shown):
    before, tab = contents(book), open_tab(book)
    tab.press("Alt+t")
    tab.type("commentary")
    assert contents(book) == before
    tab.rush("Enter", "Enter")
    assert read_page(pages[0]).lines[0].region_type == "commentary"
    tab.button("Download")
    tab.type("text")
    assert not [*tab.browser.downloads.glob("book.*")]
    tab.rush("Enter", "Enter")
    assert "Κῦρος" in tab.downloaded("book.txt").read_text("utf-8")
    assert shown(pages[0]) == ["ἁπλῶς δὲ λέγω", "ὁ δὲ Κῦρος"]


def test_an_edit_stays_with_its_line_through_a_search(open_tab, book, pages, shown):
    before, tab = contents(book), open_tab(book)
    tab.button("Edit line")
    tab.type(" soi")
    tab.click("#search")
    tab.type("amartia\n")
    assert "ἁπλῶς δὲ λέγω σοι" in tab.question()
    tab.press("Enter")
    assert (tab.typing(), contents(book)) == ("ἁπλῶς δὲ λέγω σοι", before)
    tab.button("Search")
    tab.button("Save it")
    assert tab.current_word() == "ἁμαρτία"
    assert (shown(pages[0])[0], pages[1].read_bytes()) == ("ἁπλῶς✓ δὲ✓ λέγω✓ σοι✓", before[1])


def test_enter_after_a_search_goes_to_the_next_hit(open_tab, book):
    before, tab = contents(book), open_tab(book)
    tab.press("Alt+f")
    tab.type("de\n")
    places = [tab.texts(".row.current .text")]
    for key in ("Enter", "Enter", "Shift+Enter"):
        tab.press(key)
        places.append(tab.texts(".row.current .text"))
    assert places == [["ἁπλῶς δὲ λέγω"], ["ὁ δὲ Κῦρος"], ["ὁ δὲ Κῦρος"], ["ἁπλῶς δὲ λέγω"]]
    tab.click(".word.current")
    tab.press("Enter")
    assert tab.texts(".row.current .text") == ["ὁ δὲ Κῦρος"]
    assert contents(book) == before


def test_each_text_stays_under_its_own_picture(open_tab, edition, lines_of):
    tab = open_tab(book := Book([edition], None))
    first = lines_of(edition)
    tab.click(".word", "ἀεὶ")
    for steps in (["Down"], ["Remove", "Remove the line"]):
        for label in steps:
            tab.button(label, "#sheet")
        assert tab.misplaced_pictures(book) == []
    tab.button("Add")
    tab.type("te/los\n")
    assert "is in that place already" in tab.question()
    tab.button("Add it there")
    assert tab.misplaced_pictures(book) == []
    assert sorted(lines_of(edition)) == sorted([*first[:2], *first[3:], "τέλος"])
    for _ in range(3):
        tab.button("Undo")
        assert tab.misplaced_pictures(book) == []


def test_a_rejected_word_is_the_engines_and_is_confirmed_only_if_that_is_meant(
    open_tab, corrected, shown
):
    path = corrected("p.xml", ("wav, τὸv", "πᾶν, τὸν"), ("ἀπλῶς", "ἁπλῶς"))
    tab = open_tab(Book([path], None))
    tab.button("Changes")
    assert tab.texts("#kind") == ["vLatin → ν"]
    for _ in range(2):
        tab.button("Reject all")
        tab.button("Save")
    assert shown(path) == ["wav, τὸv", "ἀπλῶς✓"]


@pytest.mark.parametrize("pause", [0.0, 0.35])
def test_a_double_click_is_one_decision(pause, open_tab, book, pages, shown):
    tab = open_tab(loaded(book))

    def twice(label, within=""):
        before = contents(book)
        tab.button(label, within, times=2, pause=pause)
        decided = [shown(path) for path in pages]
        tab.button("Undo")
        assert contents(book) == before
        return decided

    assert twice("Line is right")[0] == ["ἁπλῶς✓ δὲ✓ λέγω✓", "ὁ δὲ Κῦρος"]
    assert twice("Down", "#sheet")[0] == ["ὁ δὲ Κῦρος", "ἁπλῶς δὲ λέγω"]
    tab.press("PageDown")
    assert twice("Word is right")[1] == ["ἁμαρτία✓ καὶ ἁγιος"]
    assert twice("ἀμαρτία", "#readings")[1] == ["ἀμαρτία✓ καὶ ἁγιος"]
    tab.button("Changes")
    assert twice("Save")[0] == ["ἁπλῶς✓ δὲ λέγω", "ὁ δὲ Κῦρος"]


def test_an_enter_that_bounces_or_is_held_is_one_decision(open_tab, book, pages, shown):
    tab = open_tab(book)
    tab.press("PageDown")
    tab.rush("Enter", "Enter")
    assert shown(pages[1]) == ["ἁμαρτία✓ καὶ ἁγιος"]
    tab.press("Control+z", "PageUp")
    tab.browser.hold("Enter", 30)
    tab.settle()
    assert shown(pages[0]) == ["ἁπλῶς✓ δὲ λέγω", "ὁ δὲ Κῦρος"]


def test_marks_stay_when_the_group_is_left_and_after_a_conflict(open_tab, book, pages, shown):
    tab = open_tab(loaded(book))
    tab.button("Changes")
    tab.button("Reject all")
    tab.button("leave", ".case:nth-child(2)")
    tab.press("PageDown", "PageUp", "Alt+o", "Alt+c")
    marks = ["reject", "leave", "reject"]
    assert tab.texts(".case [aria-pressed=true]") == marks
    edit_elsewhere(book, 0, 2, "φημὶ δή")
    tab.press("Enter")
    assert "p1.xml has changed" in tab.question()
    tab.press("Escape")
    assert tab.texts(".case [aria-pressed=true]") == marks
    tab.reload()
    tab.press("Alt+c", "Enter")
    assert (shown(pages[0])[0], shown(pages[1])) == ("ἀπλῶς✓ δὲ φημὶ✓ δή✓", ["ἁμαρτία καὶ ἀγιοσ"])


def test_a_sigma_takes_its_form_after_any_edit(open_tab, page_file, shown):
    path = page_file("p.xml", "ὁ", "πρός τ’", "προςέχων")
    tab = open_tab(Book([path], None))
    tab.type("lo/gose")
    tab.press("Backspace", "Enter", "ArrowDown", "Alt+l", "ArrowLeft", "ArrowLeft", "Backspace")
    assert tab.typing() == "πρόστ’"
    tab.type(" ")
    assert tab.typing() == "πρός τ’"
    tab.press("Backspace", "Enter", "ArrowDown", "Home", *["ArrowRight"] * 4, "Delete")
    tab.type("e/\n")
    assert shown(path) == ["λόγος✓", "πρόστ’✓", "προςέχων✓"]


def test_typing_stays_through_the_picture_the_zoom_the_keys_and_undo(open_tab, edition, shown):
    tab = open_tab(Book([edition], None))
    tab.press("Enter")
    before = edition.read_bytes()
    tab.click(".word", "μέν")
    slips = [
        lambda: tab.click(".row.current img"),
        lambda: tab.click(".outline.current"),
        lambda: tab.click("[aria-label='Zoom in']"),
        lambda: tab.button("Whole page"),
        lambda: (tab.button("Keys"), tab.press("Escape", "Escape", "Escape")),
        lambda: (tab.button("Undo"), tab.press("Enter")),
        lambda: (tab.click(".word", "τιν"), tab.button("Keep typing")),
    ]
    tab.type("a")
    for slip, key in zip(slips, "bgdezhq", strict=True):
        slip()
        tab.type(key)
    assert (tab.typing(), edition.read_bytes()) == ("αβγδεζηθ", before)
    tab.press("Enter")
    assert "ἀεὶ αβγδεζηθ✓ ὦ" in shown(edition)[2]


def test_a_new_line_is_typed_in_beta_code(open_tab, edition, shown):
    tab = open_tab(Book([edition], None))
    tab.button("Add")
    left, top, right, bottom = tab.box("#scan")
    y = top + 0.9 * (bottom - top)
    tab.browser.press_mouse(left + 40, y)
    tab.browser.release_mouse(right - 200, y + 15)
    tab.settle()
    tab.type("te/los tou= lo/gou\n")
    assert "τέλος✓ τοῦ✓ λόγου✓" in shown(edition)
    (line,) = (line for line in read_page(edition).lines if line.text.startswith("τέλος"))
    assert line.outline[0][1] == pytest.approx(0.9 * 1500, abs=5)
    assert tab.current_word() == "τέλος"


def test_a_new_line_that_is_left_untyped_is_not_added(open_tab, book):
    before, tab = contents(book), open_tab(book)
    tab.press("Alt+i", "Enter")
    assert tab.typing() == ""
    tab.click(".word", "Κῦρος")
    assert (tab.current_word(), tab.texts(".number"), contents(book)) == (
        "Κῦρος",
        ["1", "2"],
        before,
    )


def test_a_search_in_latin_letters_finds_greek_too(open_tab, page_file):
    tab = open_tab(Book([page_file("p.xml", "ὁ μὲν οὖν", "all men are")], None))
    tab.click("#search")
    tab.type("men\n")
    assert tab.texts(".word.current") == ["μὲν", "men"]


def test_a_line_is_removed_only_on_purpose_and_can_be_put_back_later(open_tab, book, pages, shown):
    before, tab = contents(book), open_tab(book)
    tab.button("Remove", times=2)
    tab.rush("Enter", "Enter")
    assert contents(book) == before
    tab.button("Remove")
    tab.button("Remove the line")
    tab.press("Control+Enter")
    assert shown(pages[0]) == ["ὁ✓ δὲ✓ Κῦρος✓"]
    tab.reload()
    assert "ἁπλῶς δὲ λέγω" in tab.texts("#removals")[0]
    tab.button("Put it back")
    assert shown(pages[0]) == ["ἁπλῶς δὲ λέγω", "ὁ✓ δὲ✓ Κῦρος✓"]
    assert tab.texts("#removals") == [""]
    tab.press(*["Control+z"] * 3)
    assert contents(book) == before


def test_a_late_warning_moves_no_button(open_tab, book, late_warning):
    tab = open_tab(book)
    tab.press("Alt+l", "Control+a", "Delete", "Enter")
    tab.button("Remove the line")
    before = tab.box("button", "Put it back")
    late_warning.set()
    tab.wait_for(lambda: "blurred" in tab.texts("#notice")[0])
    assert tab.box("button", "Put it back") == pytest.approx(before, abs=1)


def test_to_empty_a_line_is_to_remove_it(open_tab, book, pages, shown):
    before, tab = contents(book), open_tab(book)
    tab.press("Alt+l", "Control+a", "Delete", "Enter", "Enter")
    assert (contents(book), tab.question()) == (before, "")
    tab.press("Alt+l", "Control+a", "Delete", "Enter")
    tab.button("Remove the line")
    assert shown(pages[0]) == ["ὁ δὲ Κῦρος"]
    tab.button("Put it back")
    assert contents(book) == before


def test_a_line_that_is_out_of_view_is_shown_and_not_confirmed(open_tab, edition):
    before, tab = edition.read_bytes(), open_tab(Book([edition], None))
    tab.run("document.querySelector('#list').scrollTop = 2000")
    tab.press("Control+Enter")
    assert edition.read_bytes() == before
    tab.press("Control+Enter")
    assert read_page(edition).lines[0].words[0].confirmed


def test_what_is_typed_during_a_save_is_kept_for_the_next_word(
    open_tab, book, pages, shown, monkeypatch
):
    apply = book.apply
    monkeypatch.setattr(book, "apply", lambda actions: time.sleep(1) or apply(actions))
    tab = open_tab(book)
    tab.press("PageDown")
    tab.type("a\nbg\n")
    assert (shown(pages[1]), tab.typing()) == (["α✓ καὶ ἁγιος"], "βγ")
    tab.press("Enter")
    assert shown(pages[1]) == ["α✓ καὶ βγ✓"]


def test_what_is_typed_while_the_lines_are_going_is_saved_to_none_of_them(
    open_tab, book, monkeypatch
):
    before, tab = contents(book), open_tab(book)
    read = book.loaded_pages
    monkeypatch.setattr(book, "loaded_pages", lambda: time.sleep(0.3) or read())
    tab.rush("Alt+c", "k", "a")
    assert tab.texts("#warning") == ["There is no word here to retype as κα"]
    tab.press("Alt+o")
    assert (tab.question(), tab.typing(), contents(book)) == ("", None, before)


def test_a_conflict_overwrites_nothing_and_keeps_the_typing(open_tab, book, pages, shown):
    tab = open_tab(book)
    edit_elsewhere(book, 1, 2, "Δαρεῖος")
    saved = contents(book)
    tab.type("kalw=s\n\n\n")
    assert ("p1.xml has changed" in tab.question(), contents(book)) == (True, saved)
    tab.press("Escape", "Enter")
    assert shown(pages[0]) == ["καλῶς✓ δὲ λέγω", "ὁ δὲ Δαρεῖος✓"]
    edit_elsewhere(book, 0, 0, "οὐ")
    tab.type("mh/\n")
    assert ("now reads: οὐ" in tab.question(), tab.typing()) == (True, "μή")
    tab.press("Escape", "Enter")
    edit_elsewhere(book, 0, 0, "οὐ μὴν")
    tab.type("eu)=\n")
    assert "You had typed: εὖ" in tab.question()
    assert shown(pages[0])[0] == "οὐ✓ μὴν✓ δὲ λέγω"


def test_nothing_is_shown_as_saved_and_no_typing_is_lost_when_the_server_has_gone(open_tab, book):
    tab = open_tab(book)
    tab.server.shutdown()
    tab.server.server_close()
    tab.type("kalw=s\n")
    assert "does not answer" in tab.question()
    assert (tab.texts("#status"), tab.texts("main .confirmed"), tab.typing()) == ([""], [], "καλῶς")

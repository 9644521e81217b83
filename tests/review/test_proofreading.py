"""Words, changes, replacements and lists, in Chromium and Firefox."""

import json

import greekglyph
from greekglyph.formats import read_page
from greekglyph.review.book import Book


def judged(book):
    while book.work():
        pass
    return book


def test_a_page_is_proofread_from_the_keyboard_and_undone(open_tab, book, pages, shown):
    before, tab = [path.read_bytes() for path in pages], open_tab(book)
    assert tab.texts("main .changed") == ["ἁπλῶς", "ὁ", "δὲ"]
    assert tab.texts("#readings .reading") == ["ἀπλῶς"]
    tab.press("Control+Enter", "Alt+0", "Enter", "ArrowRight")
    tab.type("*)arte/mis\n")
    assert tab.texts("#status") == ["Saved: Ἀρτέμις"]
    assert shown(pages[0]) == ["ἁπλῶς✓ δὲ✓ λέγω✓", "ὁδὲ✓ Ἀρτέμις✓"]
    tab.press(" ", "Enter", "ArrowLeft", "Delete", "Enter")
    assert (shown(pages[1]), tab.texts("#position")) == (["ἁμαρτία✓ ἁγιος"], ["2 of 2"])
    tab.rush(*["Control+z"] * 5)
    assert [path.read_bytes() for path in pages] == before
    assert tab.texts(".text") == ["ἁπλῶς δὲ λέγω", "ὁ δὲ Κῦρος"]
    tab.press("Control+Shift+Z")
    assert shown(pages[0])[0] == "ἁπλῶς✓ δὲ✓ λέγω✓"


def test_a_page_is_proofread_with_the_mouse_alone(open_tab, book, pages, shown):
    tab = open_tab(book)
    tab.button("Keyboard")
    tab.click(".word", "Κῦρος", times=2)
    assert tab.typing() == "Κῦρος"
    for face in ("Shift", "Κ", "υ", "ᾶ", "ρ", "ε", "ε", "Backspace"):
        tab.button(face, "#keyboard")
    tab.button("Save")
    tab.click("[aria-label='Next page']")
    tab.button("Delete")
    tab.button("Remove it")
    tab.button("Line is right")
    tab.button("Reopen")
    assert (shown(pages[0])[1], shown(pages[1])) == ("ὁ δὲ Κῦρε✓", ["καὶ✓ ἁγιος"])
    tab.click("#search")
    for face in ("l", "e", "g"):
        tab.button(face, "#keyboard")
    tab.button("Search")
    tab.button("In order")
    assert (tab.current_word(), tab.texts("#position")) == ("λέγω", ["1 of 2"])


def test_undo_while_typing_takes_back_letters_and_no_step(open_tab, book, pages, shown):
    tab = open_tab(book)
    tab.press("Enter", "ArrowRight")
    tab.type("ga/r")
    tab.press("Control+z", "Control+z")
    assert tab.typing() == "γα"
    tab.press(*["Control+z"] * 4)
    assert (tab.typing(), shown(pages[0])[0]) == ("δὲ", "ἁπλῶς✓ δὲ λέγω")


def test_a_word_in_a_latin_line_is_typed_as_is(open_tab, page_file, shown):
    path = page_file("p.xml", "see tbe note", "nal νῦν ἐπὶ")
    tab = open_tab(Book([path], None))
    tab.press("ArrowRight")
    tab.type("the\n")
    tab.press("ArrowDown")
    tab.type("kai\\\n")
    tab.press("ArrowRight", "F2")
    tab.type("nunc\n")
    assert shown(path) == ["see the✓ note", "καὶ✓ nunc✓ ἐπὶ"]


def test_beta_code_gives_polytonic_greek(open_tab, book):
    expected = {
        "abgdezhqiklmncoprstufxywv": "αβγδεζηθικλμνξοπρστυφχψωϝ",
        "w(=| w|=( h)/|dei": "ᾧ ᾧ ᾔδει",
        "*)/andra A)/ndra *(ro/dos": "Ἄνδρα Ἄνδρα Ῥόδος",
        "swsas, pros- s' ei)s:": "σωσας, προσ- σ’ εἰς·",
        "i/+ proi+e/nai proje/xwn": "ΐ προϊέναι προςέχων",
        "a/\\ a)( (kai\\)) (tis) ib#": "ὰ ἁ (καὶ) (τις) ιβʹ",
        '`lo/goj\' "tis" <<te>>^1^0': "‘λόγος’ “τις” «τε»¹⁰",
        "kaì pâs lógos ñ": "καὶ πᾶς λόγος ñ",
    }
    typing = f"""
        const {{ Field }} = await import("/field.js");
        return {json.dumps(list(expected))}.map((keys) => {{
            const field = new Field(document.createElement("input"), true);
            for (const key of keys) field.type(key);
            return field.input.value;
        }});"""
    assert open_tab(book).run(typing) == list(expected.values())


def test_the_cases_of_one_change_are_decided_together(open_tab, book, pages, shown):
    tab = open_tab(judged(book))
    tab.press("Alt+c")
    assert tab.texts("#kind") == ["ἀ → ἁ"]
    assert tab.texts(".case .reading") == ["ἁπλῶς", "ἁμαρτία", "ἁγιος"]
    tab.press("Alt+x", " ", "ArrowRight", " ", " ", "Enter")
    assert (shown(pages[0])[0], shown(pages[1])) == ("ἁπλῶς δὲ λέγω", ["ἁμαρτία✓ καὶ ἀγιοσ"])
    assert tab.texts(".case .reading") == ["ὁ δὲ"]
    tab.press("Control+z", "Alt+a", "Enter")
    assert (shown(pages[0])[0], shown(pages[1])) == ("ἁπλῶς✓ δὲ λέγω", ["ἁμαρτία✓ καὶ ἁγιος✓"])


def test_cases_below_the_window_are_shown_before_they_are_saved(open_tab, corrected, shown):
    path = corrected("p.xml", *[("ἀπλῶς", "ἁπλῶς")] * 40)
    tab = open_tab(Book([path], None))
    tab.press("Alt+c", "Enter")
    assert set(shown(path)) == {"ἁπλῶς"}
    for _ in range(5):
        if not tab.texts("#status")[0].startswith("Saved"):
            tab.press("Enter")
    assert shown(path) == ["ἁπλῶς✓"] * 36 + ["ἁπλῶς"] * 4


def test_a_replacement_over_the_book_is_one_step(open_tab, page_file, shown):
    paths = [page_file("p1.xml", "ἐπὶ σχηναῖς", "ἔσχε σχῆπτρον"), page_file("p2.xml", "σχοπός σχ")]
    tab = open_tab(Book(paths, None))
    tab.press("PageDown", "Enter")
    before = [path.read_bytes() for path in paths]
    tab.press("Alt+r")
    tab.type("sx")
    tab.press("Tab")
    tab.type("sk\n\n")
    assert [path.read_bytes() for path in paths] == before
    assert tab.texts(".case .reading") == ["σκηναῖς", "ἔσκε", "σκῆπτρον", "σχοπός", "σκ"]
    tab.click(".case:nth-child(2)", times=2)
    tab.press("Enter")
    assert [shown(path) for path in paths] == [["ἐπὶ σκηναῖς", "ἔσχε σκῆπτρον"], ["σχοπός✓ σκ"]]
    tab.press("Control+z")
    assert [path.read_bytes() for path in paths] == before
    tab.click("label", "Confirm")
    tab.button("Save 3 cases")
    assert shown(paths[0]) == ["ἐπὶ σκηναῖς✓", "ἔσχε σκῆπτρον✓"]


def test_a_long_replacement_goes_on_and_offers_no_case_twice(
    open_tab, page_file, shown, monkeypatch
):
    monkeypatch.setattr("greekglyph.review.views.REPLACEMENTS_AT_ONCE", 1)
    paths = [page_file("p1.xml", "δε δε"), page_file("p2.xml", "δε")]
    tab = open_tab(Book(paths, None))
    tab.press("Alt+r", "d", "e", "Tab")
    tab.type("dei\n")
    assert tab.texts("#range") == ["The first 2 of 3 cases"]
    tab.button("Save 2 cases")
    tab.button("Save 1 case")
    assert ([shown(path) for path in paths], tab.texts(".case")) == ([["δει δει"], ["δει"]], [])


def test_each_case_of_a_replacement_has_its_picture(open_tab, edition):
    tab = open_tab(Book([edition], None))
    tab.button("Replace")
    tab.type("kai\\\n")
    assert tab.texts(".case .reading") == ["(no word)"] * 4
    assert tab.run("return [...document.querySelectorAll('.case img')].every(i => i.naturalWidth)")
    tab.type("x")
    assert tab.texts(".case") == []


def test_the_most_doubtful_word_comes_first_and_may_be_skipped(open_tab, scanned):
    suspects = judged(scanned).most_doubtful(20)
    lines = [each.line for each in suspects]
    # A decision may take in the doubtful words beside it, so one that has none is decided.
    skips = next(n for n in range(1, 19) if lines[: n + 2].count(lines[n]) == 1)
    first, second, third = suspects[0], *suspects[skips : skips + 2]
    reviewed = scanned.page(0)
    texts = [reviewed.page.lines[s.line].words[s.word].text for s in (first, second, third)]
    best = reviewed.doubts(second.line)[second.word].alternatives[0]
    tab = open_tab(scanned)
    tab.press("Alt+d")
    assert tab.texts(".row.current .word.current.doubtful") == texts[:1]
    assert tab.run("return (await document.fonts.load('1em Greek', 'ᾧ')).length")
    for _ in range(skips):
        tab.press(" ")
    tab.button(best.text, "#readings")
    line = read_page(scanned.files[0].path).lines[second.line]
    assert " ".join(word.text for word in line.words if word.confirmed) == best.text
    assert (tab.current_word(), tab.misplaced_pictures(scanned)) == (texts[2], [])
    tab.press("Alt+d")
    assert tab.current_word() == texts[2]
    tab.press("Alt+o")
    assert tab.current_word() == texts[2]


def test_doubts_come_without_moving_the_list_or_the_typing(open_tab, scanned, monkeypatch):
    def tops():
        return tab.run(
            "return [...document.querySelectorAll('.row')].map(r => r.getBoundingClientRect().top)"
        )

    with monkeypatch.context() as held_back:
        held_back.setattr(scanned, "work", lambda: False)
        tab = open_tab(scanned)
        assert tab.texts("main .word") and not tab.texts("main .doubtful")
        tab.type("lo/g")
        tab.run("document.querySelector('#list').scrollTop = 600")
        before = tops()
    tab.wait_for(lambda: tab.texts("main .doubtful"))
    assert tops() == before
    tab.type("os")
    assert tab.typing() == "λόγος"


def test_a_click_is_not_lost_to_doubts_that_come_during_it(open_tab, scanned, monkeypatch):
    word = scanned.page(0).page.lines[1].words[2].text
    with monkeypatch.context() as held_back:
        held_back.setattr(scanned, "work", lambda: False)
        tab = open_tab(scanned)
        left, top, *_ = tab.box(".row:nth-child(2) .word:nth-child(3)")
        tab.browser.press_mouse(left + 5, top + 15)
    tab.wait_for(lambda: tab.texts("#progress") == ["0 lines confirmed"])
    tab.run("await new Promise((resolve) => setTimeout(resolve, 500))")
    tab.browser.release_mouse(left + 5, top + 15)
    tab.wait_for(lambda: tab.texts("main .doubtful"))
    assert tab.current_word() == word


def test_words_stand_under_their_pictures_at_1280_pixels(open_tab, new_sheet, tmp_path):
    sheet = new_sheet((2300, 400))
    text = "Δαρείου καὶ Παρυσάτιδος γίγνονται παῖδες δύο, πρεσβύτερος μὲν Ἀρταξέρξης, νεώτερος δὲ"
    sheet.set(f"{text} Κῦρος· ἐπεὶ δὲ ἠσθένει Δαρεῖος", 50, 100, 32)
    sheet.set(text[:73], 50, 200, 32, width=1500)
    sheet.set("ὁ μὲν οὖν", 50, 300, 32, width=700)
    source = sheet.save(tmp_path / "ocr/p.xml")
    page = greekglyph.correct(source, tmp_path / "pages", rebuild_layout=True)[0].output
    tab = open_tab(Book([page], None))
    words, spots = (
        tab.run(
            f"return [...document.querySelectorAll('{kind}')]"
            ".map((each) => each.getBoundingClientRect().toJSON())"
        )
        for kind in (".word", ".spot")
    )
    assert len(words) > 25 and len(tab.texts(".row:first-child .part")) == 2
    for word, spot in zip(words, spots, strict=True):
        assert spot["left"] < (word["left"] + word["right"]) / 2 < spot["right"]
        assert 0 <= word["top"] - spot["bottom"] < 10
        assert word["right"] < tab.box("#list")[2]


def test_these_tests_notice_an_error_in_the_page(open_tab, book):
    tab = open_tab(book)
    tab.run("document.querySelector('#position').remove()")
    tab.press("ArrowDown")
    assert "TypeError" in tab.run("return problems.splice(0)")[0]


def test_text_from_a_file_stays_text(open_tab, corrected):
    markup = "<img/src=x/id=markup>"
    path = corrected("<b id=markup>/p.xml", (f"{markup}α </script>", f"{markup}β </script>"))
    tab = open_tab(Book([path.parent.parent], None))
    assert tab.texts(".text") == [f"{markup}β </script>"]
    assert tab.texts("#pages option") == ["1 · <b id=markup>/p.xml"]
    tab.button("Remove")
    assert markup in tab.question()
    tab.press("Escape", "Alt+c")
    assert tab.texts(".case .reading") == [f"{markup}β"]
    assert tab.texts("#markup, main b, img[src^=x]") == []


def test_the_list_of_pages_works_from_the_keyboard(open_tab, book, pages, shown):
    tab = open_tab(book)
    tab.press("Alt+g", "2")
    tab.rush("Enter", "Enter")
    assert shown(pages[1]) == ["ἁμαρτία καὶ ἁγιος"]
    tab.press("Control+Enter")
    assert shown(pages[1]) == ["ἁμαρτία✓ καὶ✓ ἁγιος✓"]

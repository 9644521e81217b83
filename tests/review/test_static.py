"""The page itself, in Chromium."""

import pytest

from greekglyph.formats import read_page
from greekglyph.review.book import Book


class Tab:
    def __init__(self, page):
        self.page = page
        self.settle()

    def settle(self):
        self.page.wait_for_selector("main[aria-busy=false]")

    def press(self, *keys, typed=""):
        """Without waiting between the keys, as a quick typist would."""
        for key in keys:
            self.page.keyboard.press(key)
        self.page.keyboard.type(typed)
        self.settle()

    def texts(self, selector):
        return [text.strip() for text in self.page.locator(selector).all_text_contents()]


@pytest.fixture
def open_tab(browser):
    context = browser.new_context(viewport={"width": 1200, "height": 700})
    context.set_default_timeout(60_000)
    errors, addresses, requests = [], [], []
    context.on("weberror", lambda error: errors.append(error.error))
    context.on("request", lambda request: requests.append(request.url))

    def open_at(server):
        addresses.append(server.address)
        page = context.new_page()
        page.goto(server.address)
        return Tab(page)

    yield open_at
    context.close()
    assert errors == []
    assert [url for url in requests if not url.startswith(tuple(addresses))] == []


def shown(path):
    lines = read_page(path).lines
    return [" ".join(word.text + "✓" * word.confirmed for word in line.words) for line in lines]


def test_a_page_is_proofread_from_the_keyboard_and_undone(open_tab, serve, book, pages):
    before = [path.read_bytes() for path in pages]
    tab = open_tab(serve(book))
    assert tab.texts("main .changed") == ["ἁπλῶς", "ὁ", "δὲ"]
    assert tab.texts(".panel .reading") == ["ἀπλῶς"]
    tab.press("Enter", "0", "ArrowRight", "e", typed="*)arte/mis\n")
    assert tab.texts("#status") == ["Saved"]
    assert shown(pages[0]) == ["ἁπλῶς✓ δὲ✓ λέγω✓", "ὁδὲ✓ Ἀρτέμις✓"]
    tab.press("Enter", "Space", "ArrowLeft", "Delete")
    assert shown(pages[1]) == ["ἁμαρτία✓ ἁγιος"]
    tab.press(*"uuuuu", "Control+z")
    assert [path.read_bytes() for path in pages] == before
    assert tab.texts(".text") == ["ἁπλῶς δὲ λέγω", "ὁ δὲ Κῦρος"]
    tab.press("Shift+U")
    assert shown(pages[0])[0] == "ἁπλῶς✓ δὲ✓ λέγω✓"


def test_the_cases_of_one_change_are_decided_together(open_tab, serve, book, pages):
    while book.work():
        pass
    tab = open_tab(serve(book))
    tab.press("c")
    assert tab.texts(".batch h2") == ["ἀ → ἁ"]
    assert tab.texts(".case .reading") == ["ἁπλῶς", "ἁμαρτία", "ἁγιος"]
    tab.press("r", "Space", "ArrowRight", "Space", "Space", "Enter")
    assert shown(pages[0])[0] == "ἁπλῶς δὲ λέγω"
    assert shown(pages[1]) == ["ἁμαρτία✓ καὶ ἀγιος✓"]
    assert tab.texts(".case .reading") == ["ὁ δὲ"]
    tab.press("u", "a", "Enter")
    assert (shown(pages[0])[0], shown(pages[1])) == ("ἁπλῶς✓ δὲ λέγω", ["ἁμαρτία✓ καὶ ἁγιος✓"])


def test_the_most_doubtful_word_comes_first_under_its_image(open_tab, serve, scanned):
    while scanned.work():
        pass
    first, *others = scanned.most_doubtful(4)
    reviewed = scanned.page(0)
    best = reviewed.doubts(first.line)[first.word].alternatives[0]
    tab = open_tab(serve(scanned))
    tab.press("d")
    assert tab.texts(".word.current.doubtful") == [
        reviewed.page.lines[first.line].words[first.word].text
    ]
    tab.page.wait_for_function("() => document.querySelector('.current img').naturalWidth > 100")
    image, text = (tab.page.locator(f".row.current {s}").bounding_box() for s in ("img", ".text"))
    assert image["y"] + image["height"] <= text["y"]
    assert tab.page.evaluate("async () => (await document.fonts.load('1em Greek', 'ᾧ')).length")
    tab.press("1")
    line = read_page(scanned.files[0].path).lines[first.line]
    assert " ".join(word.text for word in line.words if word.confirmed) == best.text
    [current] = tab.texts(".word.current")
    assert current in [reviewed.page.lines[each.line].words[each.word].text for each in others]


def test_a_second_tab_is_told_of_the_conflict_and_overwrites_nothing(open_tab, serve, book, pages):
    server = serve(book)
    one, other = open_tab(server), open_tab(server)
    one.press("e", typed="a(pla=\n")
    saved = pages[0].read_bytes()
    other.press("e", typed="kalw=s\n\n\n")
    assert "p1.xml has changed" in other.texts("dialog[open]")[0]
    assert "καλῶς" in other.texts("dialog[open]")[0]
    assert pages[0].read_bytes() == saved
    other.press("Escape", "Enter")
    assert shown(pages[0])[0] == "ἁπλᾶ✓ δὲ✓ λέγω✓"


def test_an_action_is_not_shown_as_saved_when_the_server_has_gone(open_tab, serve, book):
    server = serve(book)
    tab = open_tab(server)
    server.shutdown()
    server.server_close()
    tab.press("Enter")
    assert "does not answer" in tab.texts("dialog[open]")[0]
    assert (tab.texts("#status"), tab.texts("main .confirmed")) == ([""], [])


def test_text_from_a_file_stays_text(open_tab, serve, corrected):
    markup = "<img/src=x/id=markup>"
    path = corrected("<b id=markup>/p.xml", (f"{markup}α </script>", f"{markup}β </script>"))
    tab = open_tab(serve(Book([path.parent.parent], None)))
    assert tab.texts(".text") == [f"{markup}β </script>"]
    assert tab.texts("#pages option") == ["<b id=markup>/p.xml"]
    tab.press("c")
    assert tab.texts(".case .reading") == [f"{markup}β"]
    assert tab.page.locator("#markup, main b, img[src^=x]").count() == 0


def test_the_mouse_and_the_list_of_pages_work_too(open_tab, serve, book, pages):
    tab = open_tab(serve(book))
    tab.page.get_by_text("Κῦρος").dblclick()
    tab.press("F2", typed="Cyrus")
    tab.page.get_by_role("button", name="Save").click()
    tab.settle()
    assert shown(pages[0])[1] == "ὁ δὲ Cyrus✓"
    tab.press("g")
    tab.press("ArrowDown", "Enter", "Enter")
    assert shown(pages[1]) == ["ἁμαρτία✓ καὶ✓ ἁγιος✓"]


def test_beta_code_gives_polytonic_greek(open_tab, serve, book):
    expected = {
        "abgdezhqiklmncoprstufxywv": "αβγδεζηθικλμνξοπρστυφχψωϝ",
        "w(=| w|=( h)/|dei": "ᾧ ᾧ ᾔδει",
        "*)/andra A)/ndra *(ro/dos": "Ἄνδρα Ἄνδρα Ῥόδος",
        "swsas, pros- s' ei)s:": "σωσας, προσ- σ’ εἰς·",
        "i/+ proi+e/nai": "ΐ προϊέναι",
        "a/\\ a)( (kai\\)) (tis) ib#": "ὰ ἁ (καὶ) (τις) ιβʹ",
    }
    typing = """async (texts) => {
        const { typeBeta } = await import("/betacode.js");
        return texts.map((keys) => [...keys].reduce((text, key) => typeBeta(text, key), ""));
    }"""
    assert open_tab(serve(book)).page.evaluate(typing, list(expected)) == list(expected.values())


def test_doubts_appear_on_an_open_page_once_it_is_judged(open_tab, serve, scanned, monkeypatch):
    with monkeypatch.context() as held_back:
        held_back.setattr(scanned, "work", lambda: False)
        tab = open_tab(serve(scanned))
        assert tab.texts("main .word") and not tab.texts("main .doubtful")
    tab.page.wait_for_selector("main .doubtful")


def test_cases_below_the_window_are_shown_before_they_are_saved(open_tab, serve, corrected):
    path = corrected("p.xml", *[("ἀπλῶς", "ἁπλῶς")] * 40)
    tab = open_tab(serve(Book([path], None)))
    tab.press("c", "Enter")
    assert set(shown(path)) == {"ἁπλῶς"}
    for _ in range(10):
        if not tab.texts("#status")[0].startswith("Saved"):
            tab.press("Enter")
    assert shown(path) == ["ἁπλῶς✓"] * 36 + ["ἁπλῶς"] * 4

"""Other keyboards than the American: real layouts on an X display, pressed key by key."""

import os
import shutil
import subprocess

import pytest

from greekglyph.review.book import Book

from .browsers import Tab

# X's codes for the keys, each named for what it is on an American keyboard.
ROWS = {10: "1234567890-=", 24: "qwertyuiop[]", 38: "asdfghjkl;'`", 51: "\\zxcvbnm,./"}
CODES = {key: first + at for first, row in ROWS.items() for at, key in enumerate(row)}
CODES |= {"Enter": 36, "Ctrl": 37, "Shift": 50, "Alt": 64, "Space": 65, "Caps": 66, "<": 94}
CODES |= {"AltGr": 108, "Right": 114, "Down": 116, "Esc": 9}
COUNT_KEYS = """
window.pressed = 0;
const count = ({ key }) => (window.pressed += !/^(Shift|Control|Alt|AltGraph)$/.test(key));
for (const name of ["keydown", "compositionupdate", "input"]) {
    window.addEventListener(name, count, true);
}
"""


@pytest.fixture(scope="module")
def display():
    if not all(map(shutil.which, ("Xvfb", "xdotool", "setxkbmap"))):
        pytest.skip("needs xvfb, xdotool and x11-xkb-utils")
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1400x1000x24", "-nolisten", "tcp"]
    with subprocess.Popen([*command, "-noreset"], stdout=subprocess.PIPE, text=True) as server:
        yield f":{server.stdout.readline().strip()}"
        server.terminate()


@pytest.fixture(scope="module")
def window(display, start_browser):
    browser = start_browser(display)
    yield browser
    browser.quit()


@pytest.fixture
def keyboard(window, display, serve, page_file):
    """Opens a page under a layout, and gives its tab, its path and a function that presses keys."""
    tabs = []

    def x(*command):
        subprocess.run(
            list(map(str, command)), env=os.environ | {"DISPLAY": display}, check=True, timeout=60
        )

    def press(*chords):
        for chord in chords:
            codes = [CODES[key] for key in chord.split("+")]
            downs, ups = ([[way, code] for code in codes] for way in ("keydown", "keyup"))
            seen = tabs[0].run("return pressed")
            # A leading zero keeps a code from being taken for the digit of that name.
            x("xdotool", *(part for way, code in downs + ups[::-1] for part in (way, f"0{code}")))
            tabs[0].wait_for(f"return pressed > {seen}")
            tabs[0].settle()

    def open_with(*layout):
        x("setxkbmap", *layout)
        path = page_file("p.xml", "ὁ μὲν οὖν", "Κῦρος")
        tabs.append(tab := Tab(window, serve(Book([path], None))))
        tab.run(COUNT_KEYS)
        # There is no window manager to give the browser's window the focus.
        x("xdotool", "search", "--sync", "--onlyvisible", "--name", "greekglyph", "windowfocus")
        x("xdotool", "mousemove", 400, 500, "click", 1)
        tab.wait_for("return document.hasFocus()")
        return tab, path, press

    yield open_with
    assert tabs[0].close() == []


def test_a_german_keyboard(keyboard, shown):
    tab, path, press = keyboard("de", "-variant", "")
    press("k", "a", "i", "AltGr+-")
    assert tab.typing() == "καὶ"
    press("Enter", "Right")
    # The dead keys ´ and ^, the first of them over a word whose box is not open yet.
    press("=", "e", "z", "`", "a", "AltGr+<", "Shift+=", "Space", "AltGr+8")
    assert tab.typing() == "έψᾷ‘["
    press("Enter", "Right", "Caps", "a", "Shift+9", "Enter")
    assert shown(path)[0] == "καὶ✓ έψᾷ‘[✓ Ἀ✓"
    press("Ctrl+y")  # the key that is Z there
    assert shown(path)[0] == "καὶ✓ έψᾷ‘[✓ οὖν"
    press("Alt+l", "Caps")
    assert tab.typing() == "καὶ έψᾷ‘[ οὖν"


def test_a_polytonic_greek_keyboard(keyboard, shown):
    tab, path, press = keyboard("gr", "-variant", "polytonic")
    press("Shift+'", "o", "d", ";", "o", "w")
    assert tab.typing() == "ὁδός"
    press("Enter", "Down", "t", "[", "v", "n", "Ctrl+Enter")
    assert shown(path) == ["ὁδός✓ μὲν οὖν", "τῶν✓"]
    press("Ctrl+z")
    assert shown(path)[1] == "Κῦρος"


def test_the_browser_keeps_none_of_the_pages_keys_for_itself(keyboard):
    tab, _, press = keyboard("gr", "-variant", "")
    for key in "dcrofgshkwmtiel1":
        press(f"Alt+{key}", "Esc")
        assert tab.run("return document.hasFocus()"), key
    press("Alt+o", "Alt+f", "m", "e", "n", "Enter")
    assert tab.current_word() == "μὲν"

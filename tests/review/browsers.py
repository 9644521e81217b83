"""Debian's Chromium and Firefox behind one small interface: real keys, real clicks, and scripts.

Playwright drives only its own build of Firefox, so Firefox is driven by Mozilla's Marionette.
"""

import io
import json
import os
import shutil
import time
from unittest import mock

import numpy as np
import pytest
from PIL import Image

from greekglyph.formats import read_page
from greekglyph.imaging.crops import PagePicture
from greekglyph.review.book import PICTURE_SIZE

WIDTH, HEIGHT = 1280, 720
PATIENCE_SECONDS = 60
GLANCE_SECONDS = 0.33
"""A little longer than the page makes one Enter wait for another."""


def _program(*names):
    return next(filter(None, map(shutil.which, names)), None) or pytest.skip(f"needs {names[0]}")


class Chromium:
    QUIET = (
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-gpu",
        "--disable-quic",
        "--disable-sync",
        "--no-first-run",
    )

    def __init__(self, folder, display):
        program, self.downloads = _program("chromium", "chromium-browser"), folder
        self._driver = pytest.importorskip("playwright.sync_api").sync_playwright().start()
        self._browser = self._driver.chromium.launch(
            executable_path=program,
            args=self.QUIET,
            headless=not display,
            env=os.environ | {"DISPLAY": display or ""},
        )

    def open(self, address):
        self._page = self._browser.new_page(viewport={"width": WIDTH, "height": HEIGHT})
        self._page.on(
            "download", lambda file: file.save_as(self.downloads / file.suggested_filename)
        )
        self._page.goto(address)

    def reload(self):
        self._page.reload()

    def close(self):
        self._page.close()

    def quit(self):
        self._browser.close()
        self._driver.stop()

    def run(self, script):
        return self._page.evaluate(f"async () => {{ {script} }}")

    def press(self, chords):
        for keys in chords:
            if len(keys) == 1 and len(keys[0]) == 1:
                self._page.keyboard.type(keys[0])
            else:
                self._page.keyboard.press("+".join(keys))

    def hold(self, key, times):
        for _ in range(times):
            self._page.keyboard.down(key)
        self._page.keyboard.up(key)

    def click(self, x, y, times, pause):
        self._page.mouse.move(x, y)
        for count in range(1, times + 1):
            time.sleep(pause * (count > 1))
            self._page.mouse.down(click_count=count)
            self._page.mouse.up(click_count=count)

    def press_mouse(self, x, y):
        self._page.mouse.move(x, y)
        self._page.mouse.down()

    def release_mouse(self, x, y):
        self._page.mouse.move(x, y)
        self._page.mouse.up()


class Firefox:
    def __init__(self, folder, display):
        program, self.downloads = _program("firefox-esr", "firefox"), folder / "downloads"
        marionette = pytest.importorskip("marionette_driver.marionette")
        self.downloads.mkdir()
        settings = {"browser.download.folderList": 2, "browser.download.dir": str(self.downloads)}
        with mock.patch.dict(os.environ, DISPLAY=display or ""):
            self._driver = marionette.Marionette(
                app="fxdesktop",
                bin=program,
                port=0,
                headless=not display,
                prefs=settings
                | {"browser.download.alwaysOpenPanel": False, "focusmanager.testmode": not display},
                workspace=str(folder),
                gecko_log=str(folder / "firefox.log"),
            )
            self._driver.start_session()
        if not display:  # a window with no window manager cannot be sized
            self._driver.set_window_rect(width=WIDTH, height=HEIGHT)
            bars = HEIGHT - self.run("return innerHeight")
            self._driver.set_window_rect(width=WIDTH, height=HEIGHT + bars)

    def open(self, address):
        self._driver.navigate(address)

    def reload(self):
        self._driver.refresh()

    def close(self):
        self._driver.navigate("about:blank")

    def quit(self):
        self._driver.quit()
        self._driver.cleanup()
        self._driver.instance = None  # else its profile is removed only as Python shuts down

    def run(self, script):
        return self._driver.execute_script(f"return (async () => {{ {script} }})()", sandbox=None)

    @staticmethod
    def _key(name):
        from marionette_driver.keys import Keys

        names = {"Enter": "RETURN", "Backspace": "BACK_SPACE"}
        spelt = names.get(name, name.replace("Arrow", "").replace("Page", "Page_").upper())
        return name if len(name) == 1 else getattr(Keys, spelt)

    def press(self, chords):
        actions = self._driver.actions.sequence("key", "keyboard")
        for keys in chords:
            for key in keys:
                actions.key_down(self._key(key))
            for key in reversed(keys):
                actions.key_up(self._key(key))
        actions.perform()

    def hold(self, key, times):
        actions = self._driver.actions.sequence("key", "keyboard")
        for _ in range(times):
            actions.key_down(self._key(key))
        actions.key_up(self._key(key)).perform()

    def _mouse(self, x, y):
        self._driver.actions.release()  # so that this click does not count as the last one's second
        return self._pointer(x, y)

    def _pointer(self, x, y):
        mouse = self._driver.actions.sequence("pointer", "mouse", {"pointerType": "mouse"})
        return mouse.pointer_move(round(x), round(y))

    def click(self, x, y, times, pause):
        mouse = self._mouse(x, y)
        for count in range(times):
            mouse.pause(round(1000 * pause * (count > 0))).pointer_down().pointer_up()
        mouse.perform()

    def press_mouse(self, x, y):
        self._mouse(x, y).pointer_down().perform()

    def release_mouse(self, x, y):
        self._pointer(x, y).pointer_up().perform()


BROWSERS = {"chromium": Chromium, "firefox": Firefox}

_WATCH = """
window.problems = [];
const note = (error) => window.problems.push(`${error} ${error?.stack}`);
window.addEventListener("error", (event) => note(event.error));
window.addEventListener("unhandledrejection", (event) => note(event.reason));
"""
_IS_SETTLED = """
await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const isOnScreen = ({ top, bottom, width }) => width > 0 && bottom > 0 && top < innerHeight;
const loading = [...document.querySelectorAll("main img")]
    .filter((image) => !image.complete && isOnScreen(image.getBoundingClientRect()));
const isAsking = document.querySelector("dialog[open]") !== null;
return isAsking || (document.querySelector("main").ariaBusy === "false" && !loading.length);
"""


class Tab:
    """The proofreading page. Each action waits until the page has done with it."""

    def __init__(self, browser, server):
        self.browser, self.server, self.run = browser, server, browser.run
        self._entered = False
        browser.open(server.address)
        self.run(_WATCH)
        self.settle()

    def close(self):
        """Gives the page's errors, and what it fetched from elsewhere."""
        fetched = self.run("return performance.getEntriesByType('resource').map((e) => e.name)")
        problems = self.run("return problems")
        self.browser.close()
        return problems + [url for url in fetched if not url.startswith(self.server.address)]

    def reload(self):
        self.browser.reload()
        self.run(_WATCH)
        self.settle()

    def wait_for(self, condition):
        """A function, or a script, that comes to give something true."""
        end = time.monotonic() + PATIENCE_SECONDS
        while not (found := condition() if callable(condition) else self.run(condition)):
            assert time.monotonic() < end, f"still not so: {condition}"
            self.run("await new Promise((resolve) => setTimeout(resolve, 20))")
        return found

    def settle(self):
        self.wait_for(_IS_SETTLED)

    def press(self, *keys):
        """As somebody would who looks at the screen between one key and the next."""
        for key in keys:
            time.sleep(GLANCE_SECONDS * (self._entered and key.endswith("Enter")))
            self.rush(key)

    def rush(self, *keys):
        """Without waiting between the keys."""
        self.browser.press([key.split("+", key[:-1].count("+")) for key in keys])
        self._entered = keys[-1].endswith("Enter")
        self.settle()

    def type(self, text):
        self.rush(*("Enter" if key == "\n" else key for key in text))

    def box(self, selector, text=""):
        """Left, top, right and bottom of the first element on view whose text begins so."""
        found = self.run(f"""
            const element = [...document.querySelectorAll({json.dumps(selector)})].find((each) =>
                each.getClientRects().length &&
                each.innerText.trim().startsWith({json.dumps(text)}));
            if (!element) return null;
            const {{ left, top, right, bottom }} = element.getBoundingClientRect();
            return [left, top, right, bottom];""")
        assert found, f"there is no {selector} {text}"
        return found

    def click(self, selector, text="", times=1, pause=0.0):
        left, top, right, bottom = self.box(selector, text)
        self.click_at((left + right) / 2, (top + bottom) / 2, times, pause)

    def click_at(self, x, y, times=1, pause=0.0):
        self.browser.click(x, y, times, pause)
        self._entered = False
        self.settle()

    def button(self, label, within="", **how):
        inside = "dialog[open]" if self.question() else within
        self.click(f"{inside} button", label, **how)

    def texts(self, selector):
        found = f"[...document.querySelectorAll({json.dumps(selector)})]"
        return self.run(f"return {found}.map((each) => each.textContent.trim())")

    def question(self):
        return " ".join(self.texts("dialog[open]"))

    def typing(self):
        """What is in the box, if that is open."""
        return self.run("return document.querySelector('#editor.open')?.value ?? null")

    def current_word(self):
        return "".join(self.texts(".row.current .word.current"))

    def downloaded(self, name):
        path = self.browser.downloads / name
        self.wait_for(
            lambda: path.exists() and path.stat().st_size and not [*path.parent.glob("*.part")]
        )
        return path

    def misplaced_pictures(self, book):
        """The listed lines whose picture is not the one that their file gives them now.

        What the browser has drawn is compared, pixel for pixel, with a fresh cut of the page.
        """
        rows = self.run(
            """
            const rows = [];
            const page = document.querySelector("#pages").selectedOptions[0].text.split(" · ")[1];
            for (const row of document.querySelectorAll("#lines:not([hidden]) .row")) {
                const image = row.querySelector("img");
                const number = Number(row.querySelector(".number").textContent);
                if (!number || image?.complete === false) continue;
                const words = [...row.querySelectorAll(".word")].map((word) => word.textContent);
                rows.push([row.querySelector(".source")?.textContent ?? page, number - 1,
                    words.join(" "), image && (image.sum ??= (SUM)(image))]);
            }
            return rows;""".replace("SUM", _SUM_OF_PIXELS)
        )
        pages, wrong = {}, []
        for name, number, text, drawn in rows:
            if name not in pages:
                page = read_page(next(f.path for f in book.files if f.relative.as_posix() == name))
                pages[name] = page, PagePicture.load(page, book.images)
            page, picture = pages[name]
            line = page.lines[number]
            if (text, drawn) != (line.text, _sum_of_pixels(picture.line_png(line, PICTURE_SIZE))):
                wrong.append((name, number, text))
        assert rows or not self.texts("#lines:not([hidden]) .row .word")
        return wrong


# The size, and the greys weighted by their places, so that any other picture gives another sum.
_SUM_OF_PIXELS = """(image) => {
    const [width, height] = [image.naturalWidth, image.naturalHeight];
    const canvas = new OffscreenCanvas(width, height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    const { data } = canvas.getImageData(0, 0, width, height);
    let sum = 0;
    for (let at = 0; at < width * height; at++) sum += data[4 * at] * (at % 997);
    return [width, height, sum];
}"""


def _sum_of_pixels(png):
    image = Image.open(io.BytesIO(png)).convert("L")
    greys = np.asarray(image, np.int64).ravel()
    return [*image.size, int(greys @ (np.arange(greys.size) % 997))]

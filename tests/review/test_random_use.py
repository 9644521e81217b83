"""Random keys and clicks, as from somebody who does not look."""

import shutil
from random import Random

import pytest

import greekglyph
from greekglyph.formats import read_page
from greekglyph.review.book import Book

KEYS = [
    *"aks/ 1",
    *("Backspace", "Delete", "Escape", "End", "F2", "PageDown", "PageUp"),
    *("ArrowDown", "ArrowDown", "ArrowUp", "ArrowRight", "ArrowLeft", "Shift+ArrowDown"),
    *("Enter", "Enter", "Enter", "Control+Enter", "Control+Enter", "Control+z", "Control+y"),
    *(f"Alt+{key}" for key in "ooodcrelimtax01"),
]
# Downloads are left out: they change nothing, and Firefox would open each PDF in a new tab.
_TARGETS = """
const within = document.querySelector("dialog[open]") ?? document;
const kinds = ["#layout-tools button:enabled", ".tools button:enabled", ".word, .outline, .case",
    "header button:enabled:not([data-command=download]), #removals button",
    "option, dialog button"];
return kinds.map((kind) => [...within.querySelectorAll(kind)].flatMap((each) => {
    const { left, top, width, height } = each.getBoundingClientRect();
    const [x, y] = [left + width / 2, top + height / 2];
    return width && each.contains(document.elementFromPoint(x, y)) ? [[x, y]] : [];
})).filter((places) => places.length);
"""


@pytest.mark.parametrize("seed", range(3))
def test_undo_restores_every_byte_and_each_picture_is_its_lines(seed, open_tab, edition, tmp_path):
    for to in ("alto", "hocr"):
        other = greekglyph.convert(edition, tmp_path / to, to=to)[0].output
        shutil.copy(other, edition.with_name(f"{to}{other.suffix}"))
    book = Book([edition.parent], tmp_path / "ocr")
    paths = [file.path for file in book.files]
    original = [path.read_bytes() for path in paths]
    while book.work():
        pass
    tab, random, states = open_tab(book), Random(seed), set()
    tab.press(*["PageDown"] * seed)

    for _ in range(150):
        if random.random() < 0.5:
            tab.rush(*random.choices(KEYS, k=random.choice([1, 1, 3])))
        else:
            places = random.choice(tab.run(_TARGETS))
            tab.click_at(*random.choice(places), times=random.choice([1, 1, 1, 2]))
        states.add(hash(tuple(path.read_bytes() for path in paths)))
        if not tab.question():
            assert tab.misplaced_pictures(book) == []
    assert len(states) > 8
    assert all(read_page(path).lines for path in paths)

    while tab.question():
        tab.press("Escape")
    if tab.typing() is not None:
        tab.button("Discard")
    while tab.run("return !document.querySelector('header [data-command=undo]').disabled"):
        tab.button("Undo")
        assert not tab.question()
    assert [path.read_bytes() for path in paths] == original

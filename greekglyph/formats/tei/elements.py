"""Making the elements of a TEI file, and putting words into them with their language and style."""

from collections.abc import Sequence
from itertools import compress, groupby

from lxml import etree

from greekglyph.document.page import Word
from greekglyph.formats.markup.serialising import writable
from greekglyph.formats.markup.tree import Element
from greekglyph.text.languages import GREEK, by_script, is_mostly_greek, other_language

TEI, XML = "http://www.tei-c.org/ns/1.0", "{http://www.w3.org/XML/1998/namespace}"
_RENDITIONS = ("italic", "bold", "letter-spaced", "small-caps")
"""For the fields of a `WordStyle`."""
_STRUCTURAL = frozenset(
    f"{{{TEI}}}{name}"
    for name in [
        "TEI",
        "teiHeader",
        "fileDesc",
        "titleStmt",
        "encodingDesc",
        "text",
        "body",
        "div",
        "sp",
        "lg",
    ]
)
"""White space is free only between the parts of these."""


def add(parent: Element, name: str, text: str = "", **attributes: str) -> Element:
    """Empty attributes are left out, and `id` and `lang` are XML's own."""
    given = {
        XML * (key in ("id", "lang")) + key.rstrip("_"): writable(value)
        for key, value in attributes.items()
        if value
    }
    element = etree.SubElement(parent, f"{{{TEI}}}{name}", given)
    element.text = writable(text) or None
    if parent.tag in _STRUCTURAL:
        element.tail = "\n"
    return element


def append_plain(element: Element, text: str) -> None:
    if (last := next(reversed(element), None)) is not None:
        last.tail = (last.tail or "") + writable(text)
    else:
        element.text = (element.text or "") + writable(text)


class Languages:
    """A book's two languages: Greek, and whatever it has in the Latin script."""

    def __init__(self, texts: Sequence[str]) -> None:
        self.tags = {True: GREEK, False: other_language(texts)}
        self.is_greek = is_mostly_greek(texts)

    def is_in_greek(self, element: Element) -> bool:
        tags = (each.get(f"{XML}lang") for each in (element, *element.iterancestors()))
        return next(filter(None, tags), "") == GREEK

    def set_on(self, element: Element, texts: Sequence[str]) -> None:
        is_greek = is_mostly_greek(texts)
        if is_greek != self.is_in_greek(element) and any(map(str.isalpha, "".join(texts))):
            element.set(f"{XML}lang", self.tags[is_greek])

    def append(self, element: Element, text: str) -> None:
        """Words in the other script than the element's are marked as foreign."""
        own = self.is_in_greek(element)
        for run, is_greek in by_script(text):
            inner = run.strip() if is_greek not in (None, own) else ""
            before, _, after = run.partition(inner) if inner else (run, "", "")
            append_plain(element, before)
            if inner:
                add(element, "foreign", inner, lang=self.tags[not own]).tail = after

    def append_words(self, element: Element, words: Sequence[Word]) -> None:
        for at, (style, run) in enumerate(groupby(words, lambda word: word.style)):
            append_plain(element, " " * (at > 0))
            rendition = " ".join(compress(_RENDITIONS, style))
            holder = add(element, "hi", rend=rendition) if rendition else element
            self.append(holder, " ".join(word.text for word in run))

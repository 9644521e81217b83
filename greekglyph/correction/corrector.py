"""Correcting one parsed file, which `correct`, `correct_page` and `ocr` all do through here.

In come a document, the ink of its page, a model and options. The document is edited in place, and
out come the edits, the changes as the user is told of them, and a warning. No file is touched.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from greekglyph.correction.changes import Change
from greekglyph.correction.model import Model
from greekglyph.correction.page import Options, decide_page, page_edits
from greekglyph.document.page import Edit, Line, Page
from greekglyph.formats import Document
from greekglyph.imaging.load import ImageMismatch, PageInk
from greekglyph.text.conventions import to_form

InkSource = Callable[[Page], PageInk | None]
"""Gives a page's ink, or None to have it passed over. It is asked only about pages with text."""


@dataclass(frozen=True, slots=True)
class Correction:
    """`added` are lines that the engine missed. `warning` says why the text was left alone."""

    edits: Sequence[Edit] = ()
    added: Sequence[Line] = ()
    changes: tuple[Change, ...] = ()
    warning: str = ""


def correct_document(
    document: Document, ink_of: InkSource, model: Model, options: Options, unicode: str = "keep"
) -> Correction:
    """Correct the document's text, put it in the form `unicode`, and note the step in it."""
    correction = _correct(document.page, ink_of, model, options, unicode)
    document.apply(correction.edits, correction.added)
    if unicode != "keep":
        document.set_form(unicode)
    document.record_step("post-correction")
    return correction


def _correct(
    page: Page, ink_of: InkSource, model: Model, options: Options, unicode: str
) -> Correction:
    try:
        ink = ink_of(page) if any(line.text.strip() for line in page.lines) else None
    except ImageMismatch as error:
        return Correction(warning=f"{error}, so the text was left as it is")
    if ink is None:
        return Correction()
    decided = decide_page(page, ink, model, options)
    edits, added = page_edits(page, decided, ink, model, options.caution)
    changes = tuple(_changes(page, edits, added, unicode))
    return Correction(edits, added, changes, decided.warning and f"{page.path}: {decided.warning}")


def _changes(
    page: Page, edits: Sequence[Edit], added: Sequence[Line], unicode: str
) -> Iterator[Change]:
    def as_written(text: str) -> str:
        return text if unicode == "keep" else to_form(text, unicode)

    for edit in edits:
        line = page.lines[edit.line]
        before = " ".join(word.text for word in line.words[edit.start : edit.stop])
        after = as_written(" ".join(word.text for word in edit.words))
        if to_form(before, "nfc") != to_form(after, "nfc"):
            yield Change(line.id, before, after, float(edit.confidence))
    for line in added:
        for word in line.words:
            yield Change("", "", as_written(word.text), float(word.confidence or 0))

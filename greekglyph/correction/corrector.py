"""What a worker of `correct` does to one file."""

from collections.abc import Iterator, Sequence
from dataclasses import astuple
from pathlib import Path
from typing import TYPE_CHECKING

from greekglyph.batch import Product, Task
from greekglyph.correction.changes import Change
from greekglyph.correction.model import Model
from greekglyph.correction.page import Options, decide_page, page_edits
from greekglyph.document.page import Edit, Line, Page, Word
from greekglyph.errors import FileError
from greekglyph.formats import read_document
from greekglyph.imaging.load import ImageMismatch, load_page_ink
from greekglyph.imaging.locate import find_image
from greekglyph.text.conventions import to_form
from greekglyph.text.unicode import has_greek

if TYPE_CHECKING:
    from greekglyph.jobs.correct import Settings


class Corrector:
    def __init__(self, settings: "Settings") -> None:
        self._model = Model.resolve(settings.model)
        self._images = settings.images
        self._options = Options(
            settings.caution, settings.skip_regions, settings.keep_lines, threads=settings.threads
        )
        self._form = None if settings.unicode == "keep" else settings.unicode

    def __call__(self, task: Task) -> Product:
        document = read_document(task.source)
        page = document.page
        images = self._image_of(page)
        edits, lost, warning = self._revise(page) if images else ([], [], "")
        document.apply(edits, lost)
        if self._form:
            document.set_form(self._form)
        document.record_step("post-correction")
        details = {
            "image": page.image_name if images else None,
            "changes": [astuple(change) for change in self._changes(page, edits, lost)],
        }
        return Product([document.to_bytes()], warning, details, images)

    def _image_of(self, page: Page) -> list[Path]:
        """A page with no Greek can do without its image, which could only show Greek misread."""
        text = "".join(line.text for line in page.lines)
        try:
            return [find_image(page, self._images)] if text.strip() else []
        except FileError:
            if has_greek(text) or self._model.reads_latin:
                raise
            return []

    def _revise(self, page: Page) -> tuple[list[Edit], list[Line], str]:
        try:
            ink = load_page_ink(page, self._images)
        except ImageMismatch as error:
            return [], [], f"{error}, so the text was left as it is"
        decided = decide_page(page, ink, self._model, self._options)
        edits, lost = page_edits(page, decided, ink, self._model, self._options.caution)
        return edits, lost, decided.warning and f"{page.path}: {decided.warning}"

    def _changes(self, page: Page, edits: Sequence[Edit], lost: Sequence[Line]) -> Iterator[Change]:
        for edit in edits:
            line = page.lines[edit.line]
            before = " ".join(word.text for word in line.words[edit.start : edit.stop])
            after = self._as_written(edit.words)
            if to_form(before, "nfc") != to_form(after, "nfc"):
                yield Change(line.id, before, after, float(edit.confidence))
        for word in (word for line in lost for word in line.words):
            yield Change("", "", self._as_written([word]), float(word.confidence or 0))

    def _as_written(self, words: Sequence[Word]) -> str:
        text = " ".join(word.text for word in words)
        return to_form(text, self._form) if self._form else text

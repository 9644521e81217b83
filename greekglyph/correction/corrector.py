"""Correcting one parsed file, which `correct`, `correct_page` and `ocr` all do through here.

In come a document, a reader for each of its pages, a model and options. Out come the corrected
document, the changes as the user is told of them, and warnings. No file is touched.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from greekglyph.correction.base_choice import suited
from greekglyph.correction.changes import Change
from greekglyph.correction.model import Model
from greekglyph.correction.page import Options, decide_page, page_edits, variants
from greekglyph.document.page import Edit, Line, Page
from greekglyph.document.turning import Turn
from greekglyph.formats import Document
from greekglyph.imaging.load import ImageMismatch
from greekglyph.recognition.orientation import set_upright
from greekglyph.recognition.page_reading import PageReader
from greekglyph.text.conventions import to_form
from greekglyph.text.letter_shapes import respelling

ReaderSource = Callable[[Page], PageReader | None]
"""Gives a page's reader, or None to have it passed over. It is asked only about pages with text."""
NO_EDITION = "it is handwritten, and an edition is not used on that"


@dataclass(slots=True)
class Correction:
    """`warnings` say why text was left alone. `is_scattered` if its lines are in disorder."""

    document: Document
    changes: list[Change] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    is_scattered: bool = False
    variants: list[Change] = field(default_factory=list)

    @property
    def warning(self) -> str:
        return "; ".join(self.warnings)


def correct_document(
    document: Document,
    reader_of: ReaderSource,
    model: Model,
    options: Options,
    unicode: str = "keep",
) -> Correction:
    """Correct the document's text, put it in the form `unicode`, and note the step in it."""
    result, pages = Correction(document), document.page.split()
    for number, (page, first_line) in enumerate(pages, 1):
        name = f"{page.path}: " + f"page {number}: " * (len(pages) > 1)
        try:
            reader = reader_of(page) if any(line.words for line in page.lines) else None
        except ImageMismatch as error:
            result.warnings.append(f"{error}, so the text was left as it is")
            continue
        if reader is None:
            continue
        own, reader = suited(model, reader)
        if options.rebuild_layout and len(pages) == 1:
            warning = _rebuild(result, reader, own, options)
        else:
            warning = _correct(result, page, first_line, reader, own, options)
        warning = warning or (NO_EDITION if options.edition and own.hand else "")
        result.warnings += [name + warning] if warning else []
    if options.rebuild_layout and len(pages) > 1:
        result.warnings.append(f"{document.page.path}: holds several pages, so its layout is kept")
    return finished(result, model, options, unicode)


def finished(result: Correction, model: Model, options: Options, unicode: str) -> Correction:
    document, form = result.document, "nfc" if unicode == "keep" else unicode
    if unicode != "keep":
        document.set_form(unicode)
        result.changes = [replace(c, after=to_form(c.after, form)) for c in result.changes]
    if options.letters != "keep":
        text = " ".join(line.text for line in document.page.lines)
        document.set_letters(respelling(options.letters, text, model.letter_forms))
    if not options.history:
        document.keep_one_reading()
    document.record_step("post-correction")
    result.changes = [
        c for c in result.changes if to_form(c.before, form) != to_form(c.after, form)
    ]
    return result


def _upright(page: Page, reader: PageReader, model: Model) -> tuple[Page, PageReader, Turn] | None:
    """If the page is not upright: the page and a reader of it that are, and the way back."""
    upright, quarters = set_upright(reader, model.language)
    (width, height), (across, down) = reader.image.size, reader.image.scale
    turn = Turn(quarters, (width / across, height / down))
    return (turn.page(page), upright, turn.back) if quarters else None


def _rebuild(result: Correction, reader: PageReader, model: Model, options: Options) -> str:
    from greekglyph.correction.rebuilding import rebuild, relaid  # which brings in every writer

    page, back = result.document.page, None
    rebuilt = rebuild(page, reader, model, options)
    if rebuilt.warning and (turned := _upright(page, reader, model)):
        page, reader, back = turned
        rebuilt = rebuild(page, reader, model, options)
    if not rebuilt.warning:
        result.document = relaid(result.document, rebuilt, back)
        result.changes, result.variants = rebuilt.changes, rebuilt.variants
    return rebuilt.warning


def _correct(
    result: Correction,
    page: Page,
    first_line: int,
    reader: PageReader,
    model: Model,
    options: Options,
) -> str:
    """`first_line` is the number in the file of the page's first line."""
    decided, back = decide_page(page, reader, model, options), None
    if decided.is_unplaced and (turned := _upright(page, reader, model)):
        page, reader, back = turned
        decided = decide_page(page, reader, model, options)
    edits, added = page_edits(page, decided, reader.image, model, options.caution)
    if back:
        edits = [replace(edit, words=tuple(map(back.word, edit.words))) for edit in edits]
    # A missed line is only given a place on a file's first page, and the right way up.
    added = [] if back or first_line else added
    result.changes += _changes(page, edits, added)
    result.document.apply([replace(edit, line=edit.line + first_line) for edit in edits], added)
    result.variants += variants(decided.decisions, page)
    result.is_scattered |= decided.is_scattered
    return decided.warning


def _changes(page: Page, edits: Sequence[Edit], added: Sequence[Line]) -> Iterator[Change]:
    for edit in edits:
        line = page.lines[edit.line]
        before = " ".join(word.text for word in line.words[edit.start : edit.stop])
        after = " ".join(word.text for word in edit.words)
        yield Change(line.id, before, after, float(edit.confidence))
    for line in added:
        for word in line.words:
            yield Change("", "", word.text, float(word.confidence or 0))

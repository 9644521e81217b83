"""`correct`: from OCR files to corrected files."""

import csv
import io
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from greekglyph.errors import FileError, GreekglyphError
from greekglyph.files import write_atomically
from greekglyph.formats import NotAPage, PageFile, find_pages, read_document
from greekglyph.formats.page import Edit, Line, Page, Word
from greekglyph.imaging.load import ImageMismatch, load_page_ink
from greekglyph.model import Model
from greekglyph.paths import PathName, PathNames, as_paths
from greekglyph.progress import Progress, silent
from greekglyph.proofreading import Options, page_edits, proofread
from greekglyph.reading.gate import USUAL_CAUTION


@dataclass(frozen=True, slots=True)
class Change:
    """`line` is the line's id, and empty for a line that the engine had missed."""

    line: str
    before: str
    after: str
    confidence: float


@dataclass(frozen=True, slots=True)
class PageResult:
    """`output` is None for a file that failed (see `error`) or was skipped (see `warning`)."""

    source: Path
    name: str
    output: Path | None = None
    changes: tuple[Change, ...] = ()
    warning: str = ""
    error: str = ""


def correct(
    ocr: PathNames,
    output: PathName | None = None,
    *,
    model: Model | PathName | None = None,
    images: PathName | None = None,
    in_place: bool = False,
    caution: float = USUAL_CAUTION,
    skip_regions: Collection[str] = (),
    keep_lines: bool = False,
    progress: Progress = silent,
) -> list[PageResult]:
    """Correct OCR files, or folders of them, into the folder `output`.

    A page that fails has its cause in its result, and the others go on.
    """
    if not 0 <= caution <= 1:
        raise GreekglyphError(f"caution must be from 0 to 1, not {caution}")
    inputs = as_paths(ocr)
    files = find_pages(inputs)
    if not files:
        raise FileError(inputs[0] if inputs else "input", "holds no PAGE, ALTO or hOCR files")
    targets = _targets(files, None if output is None else Path(output), in_place)
    loaded = Model.resolve(model)
    folder = None if images is None else Path(images)
    options = Options(caution, tuple(skip_regions), keep_lines)
    results: list[PageResult] = []
    for file, target in zip(files, targets, strict=True):
        progress("Correcting", len(results), len(files))
        results.append(correct_file(file, target, loaded, folder, options))
    progress("Correcting", len(files), len(files))
    return results


def correct_file(
    file: PageFile, target: Path, model: Model, images: Path | None, options: Options
) -> PageResult:
    name = file.relative.as_posix()
    try:
        document = read_document(file.path)
        page = document.page
        edits, lost, warning = _revise(page, model, images, options)
        document.apply(edits, lost)
        document.record_step("post-correction")
        write_atomically(target, document.to_bytes())
    except NotAPage as error:
        return PageResult(file.path, name, warning=f"{error}; skipped")
    except FileError as error:
        own = Path(error.path) in (file.path, target)
        return PageResult(file.path, name, error=str(error) if own else f"{file.path}: {error}")
    return PageResult(file.path, name, target, tuple(_changes(page, edits, lost)), warning)


def write_changes(results: Iterable[PageResult], path: Path) -> None:
    """As CSV, with a byte-order mark so that spreadsheets take it for UTF-8."""
    table = csv.writer(text := io.StringIO())
    table.writerow(["page", "line", "before", "after", "confidence"])
    for result in results:
        for change in result.changes:
            cells = (result.name, change.line, change.before, change.after)
            table.writerow([*map(_inert, cells), f"{change.confidence:.3f}"])
    write_atomically(path, text.getvalue().encode("utf-8-sig", "replace"))


def _inert(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@", "\t", "\r")) else cell


def _revise(
    page: Page, model: Model, images: Path | None, options: Options
) -> tuple[list[Edit], list[Line], str]:
    if not any(line.words for line in page.lines):
        return [], [], ""
    try:
        ink = load_page_ink(page, images)
    except ImageMismatch as error:
        return [], [], f"{error}, so the text was left as it is"
    proof = proofread(page, ink, model, options)
    edits, lost = page_edits(page, proof, ink, model, options.caution)
    return edits, lost, proof.warning and f"{page.path}: {proof.warning}"


def _changes(page: Page, edits: Sequence[Edit], lost: Sequence[Line]) -> Iterator[Change]:
    def text(words: Sequence[Word]) -> str:
        return " ".join(word.text for word in words)

    for edit in edits:
        line = page.lines[edit.line]
        before = text(line.words[edit.start : edit.stop])
        if before != text(edit.words):
            yield Change(line.id, before, text(edit.words), edit.confidence)
    for word in (word for line in lost for word in line.words):
        yield Change("", "", word.text, word.confidence or 0.0)


def _targets(files: Sequence[PageFile], output: Path | None, in_place: bool) -> list[Path]:
    if output is None:
        if not in_place:
            raise GreekglyphError("give a folder for the output (-o), or --in-place")
        return [file.path.resolve() for file in files]
    sources = {file.path.resolve() for file in files}
    taken: dict[str, Path] = {}
    for file in files:
        target = output / file.relative
        if target.resolve() in sources and not (in_place and target.samefile(file.path)):
            raise FileError(target, "is an input, and is only overwritten with --in-place")
        if (other := taken.setdefault(str(target).casefold(), file.path)) != file.path:
            raise FileError(file.path, f"would be written to {target}, and so would {other}")
    return [output / file.relative for file in files]

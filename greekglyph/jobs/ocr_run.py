"""`ocr` on each page: set it upright, run the engine, find the layout, correct, and convert."""

import logging
import shutil
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass, field, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from greekglyph import batch
from greekglyph.batch.record import Record
from greekglyph.document.page import Line
from greekglyph.errors import FileError, GreekglyphError
from greekglyph.formats import PageFile
from greekglyph.formats.conversion import SUFFIXES
from greekglyph.jobs import convert
from greekglyph.jobs import correct as correction
from greekglyph.jobs.book_structure import proven_numbers, store_structure
from greekglyph.jobs.change_list import change_list
from greekglyph.jobs.relinking import relink
from greekglyph.jobs.scan_tasks import ScanTask, pages_folder, plan_scans
from greekglyph.recognition.engines import BuiltInEngine, Engine, load_engine
from greekglyph.system.digests import digest_file
from greekglyph.system.progress import silent
from greekglyph.system.ranges import numbers_in
from greekglyph.system.zips import Unpacker

_log = logging.getLogger(__name__)
ADAPTED_MODEL = "adapted.greekglyph"
_FIRST_READING = ".greekglyph-first-reading"


@dataclass(frozen=True)
class Request:
    """What is to be read. `pages` counts through all the scans from 1, as in `12-40,55`."""

    scans: Sequence[Path]
    pages: str | None = None
    adapt: bool = False
    collation: Path | None = None


@dataclass(frozen=True)
class Settings:
    """The `repr` is all that decides a page's files, beside the content of `files`."""

    engine: str
    language: str
    to: str
    correction: correction.Settings
    engine_model: Path | None = field(repr=False)
    timeout: float = field(repr=False)
    is_raw: bool = False
    """Write what the engine read, uncorrected, for a model to learn from."""
    first_reading: Path | None = field(default=None, repr=False)
    """A folder of such pages, which spare running the engine again."""

    @property
    def files(self) -> list[Path]:
        """Those whose content decides the text, beside the scans and our own model."""
        return [*filter(None, [self.engine_model]), *self.correction.editions]


def read_scans(
    request: Request, output: Path, settings: Settings, **running: Any
) -> Iterator[batch.Outcome]:
    """An outcome for each page, with its `changes` in `details`. `running` is for `batch.run`."""
    with batch.unpacking(output) as unpacker:
        yield from _read(request, output, settings, unpacker, None, running, reports=True)


def read_book(
    request: Request, output: Path, settings: Settings, converting: convert.Settings, **running: Any
) -> Iterator[batch.Outcome]:
    """Read the scans into a folder of PAGE files, and convert those."""
    book = convert.book_path(output, converting.to)
    folder = pages_folder(book)
    pages, is_whole = [], True
    with batch.unpacking(folder) as unpacker:
        joined = book if converting.join else None
        reports = not converting.join or converting.to == "pdf"  # as the others do themselves
        reading = _read(
            request, folder, replace(settings, to="page"), unpacker, joined, running, reports
        )
        for outcome in reading:
            if outcome.done:
                pages.append(PageFile(page := outcome.task.outputs[0], page.relative_to(folder)))
            is_whole &= outcome.done
            yield outcome
        if not pages:
            return
        for outcome in convert.convert_files(pages, output, converting, is_whole, **running):
            if outcome.error:
                yield outcome
            elif outcome.warning:
                _log.warning("%s", outcome.warning)


def _read(
    request: Request,
    output: Path,
    settings: Settings,
    unpacker: Unpacker,
    book: Path | None,
    running: dict[str, Any],
    reports: bool,
) -> Iterator[batch.Outcome]:
    """With `reports`, the places where the book's numbers break are logged.

    All that can be refused is refused before a page is moved or read.
    """
    is_built_in = isinstance(_checked_engine(settings), BuiltInEngine)
    with_images = settings.to != "text"
    every = plan_scans(request.scans, output, SUFFIXES[settings.to], with_images, unpacker, book)
    tasks = every
    if request.pages is not None:
        tasks = [every[n - 1] for n in numbers_in(request.pages, len(every), "--pages takes pages")]
    collation = None
    if settings.correction.editions:
        collation = request.collation or output / correction.COLLATION
    for path in filter(None, (book, collation)):
        batch.refuse_inputs(path, {*(task.source for task in every), *settings.files})
        batch.refuse_overwriting(path, every)
    if request.adapt and isinstance(base := settings.correction.model, Path):
        batch.refuse_inputs(output / ADAPTED_MODEL, [base])

    with ExitStack() as stack:
        add_variants = collation and stack.enter_context(change_list(collation, "variants"))
        relink(every, request.scans, output, running)
        if request.adapt:
            settings = _adapted(tasks, output, settings, running)
        done = set()
        for task, outcome in zip(tasks, _run(tasks, output, settings, running), strict=True):
            if outcome.done:
                done.add(task)
            if add_variants:
                add_variants(outcome.task.name, correction.changes_of(outcome, "variants"))
            yield outcome
    if settings.to != "text" and (settings.correction.rebuild_layout or is_built_in):
        store_structure(every, done, output, running.get("progress", silent), reports)
    shutil.rmtree(output / _FIRST_READING, ignore_errors=True)


def _checked_engine(settings: Settings) -> Engine | BuiltInEngine:
    if settings.engine_model and not settings.engine_model.is_file():
        raise FileError(settings.engine_model, "no such file")
    engine = load_engine(settings.engine, settings.language, settings.engine_model)
    if settings.correction.editions:
        settings.correction.options()  # which reads them
    return engine


def _run(
    tasks: Sequence[ScanTask], output: Path, settings: Settings, running: dict[str, Any]
) -> Iterator[batch.Outcome]:
    # One folder for all workers' files, since a worker that is stopped does not clear up.
    with TemporaryDirectory(prefix="greekglyph-", ignore_cleanup_errors=True) as scratch:
        stage = "First reading" if settings.is_raw else "Reading"
        job = batch.Job(stage, _prepare, _Order(settings, Path(scratch)), settings.files)
        with closing(batch.run(job, tasks, output, **running)) as outcomes:
            yield from outcomes


def _adapted(
    tasks: Sequence[ScanTask], output: Path, settings: Settings, running: dict[str, Any]
) -> Settings:
    """Read the book and learn its type. The model stays in `output`, and serves later runs.

    It serves only if it was made from the same model and editions, and from most of these scans.
    """
    from greekglyph.training.train import Wishes, learn

    path, folder = output.absolute() / ADAPTED_MODEL, output.absolute() / _FIRST_READING
    own, record = settings.correction, Record(output)
    start = " ".join(["from", own.model_digest, *map(digest_file, own.editions)])
    digests = {source: digest_file(source) for source in {task.source for task in tasks}}
    scans = [f"{digests[task.source]}#{task.number}" for task in tasks]
    learned = set(record.parts_of(path) or ())
    is_same_book = start in learned and 2 * sum(scan in learned for scan in scans) > len(scans)
    first_reading = None
    if running.get("force") or not is_same_book:
        pages = _first_reading(tasks, folder, settings, running)
        if not pages:
            return settings  # each page will fail again, and say why
        wishes = Wishes(own.model, editions=own.editions, proven=proven_numbers(pages))
        model = learn((), pages, None, wishes, running["progress"], _log.warning)
        with record.replacing(path, [start, *scans], is_whole=False):
            model.save(path)
        first_reading = folder
    own = replace(own, model=path, model_digest=digest_file(path))
    return replace(settings, correction=own, first_reading=first_reading)


def _first_reading(
    tasks: Sequence[ScanTask], folder: Path, settings: Settings, running: dict[str, Any]
) -> list[Path]:
    """The pages as the engine reads them. Afterwards `folder` has no older reading of any."""
    places = [folder / task.name for task in tasks]
    moved = [
        replace(task, outputs=(place.with_suffix(".xml"), place), image=place)
        for task, place in zip(tasks, places, strict=True)
    ]
    pages = []
    for outcome in _run(moved, folder, replace(settings, is_raw=True), running):
        if outcome.done:
            pages.append(outcome.task.outputs[0])
        else:
            outcome.task.outputs[0].unlink(missing_ok=True)
    return pages


@dataclass(frozen=True)
class _Order:
    settings: Settings
    scratch: Path = field(repr=False)


def _expected_words(lines: Sequence[Line]) -> tuple[float, int]:
    """How many of the page's words are likely to be wrong, and how many it has."""
    words = [word for line in lines for word in line.words]
    return sum(1 - (word.confidence or 0) for word in words), len(words)


def _prepare(order: _Order) -> batch.PageFunction:
    from greekglyph.jobs.open_scan import OpenScan
    from greekglyph.jobs.scan_reader import ScanReader

    settings = order.settings
    engine = load_engine(settings.engine, settings.language, settings.engine_model)
    reader = ScanReader(engine, settings.timeout, settings.correction)

    def read(task: ScanTask, folder: Path) -> batch.Product:
        page = OpenScan.of(task, reader.model)
        if settings.is_raw:
            return batch.Product(
                [reader.raw(page, task.image.name, folder), page.upright_file()[0]]
            )
        earlier = settings.first_reading and (settings.first_reading / task.name).with_suffix(
            ".xml"
        )
        result = reader.read(page, task.image.name, settings.to, folder, earlier)
        contents: list[bytes | Path] = [result.data]
        if len(task.outputs) > 1:
            contents.append(task.stored_image(page.extracted))
        warning = result.warning and f"{task.outputs[0]}: {result.warning}"
        details: dict[str, Any] = {
            "changes": result.changes,
            "variants": result.variants,
            "trouble": page.reader.reading.trouble,
        }
        if page.model.hand and page.model.is_built_in:
            details |= {"trouble": "handwriting", "untaught": _expected_words(result.lines)}
        return batch.Product(contents, warning, details, scan=(task.number, page.pixels))

    def do_page(task: batch.Task) -> batch.Product:
        assert isinstance(task, ScanTask)
        try:
            if isinstance(engine, BuiltInEngine):
                return read(task, order.scratch)  # where it writes nothing
            with TemporaryDirectory(dir=order.scratch, ignore_cleanup_errors=True) as folder:
                return read(task, Path(folder))
        except GreekglyphError as error:
            is_named = isinstance(error, FileError) and Path(error.path) == task.source
            cause = error.cause if isinstance(error, FileError) and is_named else str(error)
            page = f"page {task.leaf.number}: " if task.leaf else ""
            raise FileError(task.source, page + cause) from error

    return do_page

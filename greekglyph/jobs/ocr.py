"""`ocr` on each page: set it upright, run the engine, find the layout, correct, and convert."""

import logging
import shutil
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from greekglyph import batch
from greekglyph.batch.record import replacing
from greekglyph.errors import FileError, GreekglyphError
from greekglyph.formats import PageFile
from greekglyph.formats.conversion import SUFFIXES
from greekglyph.jobs import convert
from greekglyph.jobs import correct as correction
from greekglyph.jobs.scan_tasks import ScanTask, plan_scans
from greekglyph.recognition.engines import BUILT_IN_ENGINE, load_engine
from greekglyph.system.digests import digest_file

_log = logging.getLogger(__name__)
ADAPTED_MODEL = "adapted.greekglyph"
_FIRST_READING = ".greekglyph-first-reading"


@dataclass(frozen=True)
class Settings:
    """The `repr` is all that decides a page's files, beside the content of `engine_model`."""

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


def read_scans(
    inputs: Sequence[Path], output: Path, settings: Settings, adapt: bool = False, **running: Any
) -> Iterator[batch.Outcome]:
    """An outcome for each page, whose `details` count its changes. `running` is for `batch.run`."""
    files = [settings.engine_model] if settings.engine_model else []
    if files and not files[0].is_file():
        raise FileError(files[0], "no such file")
    if settings.engine != BUILT_IN_ENGINE:
        load_engine(settings.engine, settings.language, settings.engine_model)
    if adapt:
        settings = _adapted(inputs, output, settings, running)
    tasks = plan_scans(inputs, output, SUFFIXES[settings.to], with_images=settings.to != "text")
    yield from _run(tasks, output, settings, running)
    if settings.first_reading:
        shutil.rmtree(settings.first_reading, ignore_errors=True)


def read_book(
    inputs: Sequence[Path],
    output: Path,
    settings: Settings,
    converting: convert.Settings,
    adapt: bool = False,
    **running: Any,
) -> Iterator[batch.Outcome]:
    """Read the scans into a folder of PAGE files, and convert those. `out.pdf` has `out-pages`."""
    book = convert.book_path(output, converting.to)
    folder = book.with_name(f"{book.stem}-pages")
    if converting.join and any(
        book.exists() and book.samefile(each) for each in inputs if each.exists()
    ):
        raise FileError(book, "is an input; name another file for the output")
    pages = []
    for outcome in read_scans(inputs, folder, replace(settings, to="page"), adapt, **running):
        pages += [
            PageFile(outcome.task.outputs[0], outcome.task.outputs[0].relative_to(folder))
        ] * outcome.done
        yield outcome
    converted = convert.convert_files(pages, output, converting, **running) if pages else ()
    yield from (outcome for outcome in converted if outcome.error)


def _run(
    tasks: Sequence[ScanTask], output: Path, settings: Settings, running: dict[str, Any]
) -> Iterator[batch.Outcome]:
    files = [settings.engine_model] if settings.engine_model else []
    # One folder for all workers' files, since a worker that is stopped does not clear up.
    with TemporaryDirectory(prefix="greekglyph-", ignore_cleanup_errors=True) as scratch:
        stage = "First reading" if settings.is_raw else "Reading"
        job = batch.Job(stage, _prepare, _Order(settings, Path(scratch)), files)
        with closing(batch.run(job, tasks, output, **running)) as outcomes:
            yield from outcomes


def _adapted(
    inputs: Sequence[Path], output: Path, settings: Settings, running: dict[str, Any]
) -> Settings:
    """Read the book and learn its type, unless an earlier run has. The model stays in `output`."""
    from greekglyph.training.train import train

    path, folder = output.absolute() / ADAPTED_MODEL, output.absolute() / _FIRST_READING
    own = settings.correction
    if running.get("force") or not path.is_file():
        tasks = plan_scans(inputs, folder, ".xml", with_images=True, within=output)
        outcomes = _run(tasks, folder, replace(settings, is_raw=True), running)
        pages = [outcome.task.outputs[0] for outcome in outcomes if outcome.done]
        if not pages:
            return settings  # each page will fail again, and say why
        model = train(ocr=pages, base=own.model, progress=running["progress"], warn=_log.warning)
        with replacing(path):
            model.save(path)
    own = replace(own, model=path, model_digest=digest_file(path))
    return replace(settings, correction=own, first_reading=folder)


@dataclass(frozen=True)
class _Order:
    settings: Settings
    scratch: Path = field(repr=False)


def _prepare(order: _Order) -> batch.PageFunction:
    from greekglyph.jobs.scan_reader import ScanReader

    settings = order.settings
    engine = None
    if settings.engine != BUILT_IN_ENGINE:
        engine = load_engine(settings.engine, settings.language, settings.engine_model)
    reader = ScanReader(engine, settings.timeout, settings.correction)

    def read(task: ScanTask, folder: Path) -> batch.Product:
        page = reader.open(task, folder)
        if settings.is_raw:
            return batch.Product([reader.raw(page, task.image_name), page.upright_file()])
        earlier = settings.first_reading and (settings.first_reading / task.name).with_suffix(
            ".xml"
        )
        result = reader.read(page, task.image_name, earlier)
        contents: list[bytes | Path] = [reader.written(result, settings.to)]
        if len(task.outputs) > 1:
            contents.append(page.file.read_bytes() if task.leaf else task.source)
        warning = result.warning and f"{task.outputs[0]}: {result.warning}"
        return batch.Product(contents, warning, len(result.changes))

    def do_page(task: batch.Task) -> batch.Product:
        assert isinstance(task, ScanTask)
        try:
            with TemporaryDirectory(dir=order.scratch, ignore_cleanup_errors=True) as folder:
                return read(task, Path(folder))
        except GreekglyphError as error:
            is_named = isinstance(error, FileError) and Path(error.path) == task.source
            cause = error.cause if isinstance(error, FileError) and is_named else str(error)
            page = f"page {task.leaf.number}: " if task.leaf else ""
            raise FileError(task.source, page + cause) from error

    return do_page

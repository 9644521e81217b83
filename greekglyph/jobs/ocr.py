"""What `ocr` does to each page: run the engine, correct, and convert."""

import os
import shutil
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from greekglyph import batch
from greekglyph.errors import FileError, GreekglyphError
from greekglyph.formats.conversion import SUFFIXES
from greekglyph.formats.image_name import with_image_name
from greekglyph.imaging.scans import leaves_of, page_as_png, suffix_for_engines
from greekglyph.jobs import correct as correction
from greekglyph.jobs.convert import convert_page
from greekglyph.jobs.scan_tasks import ScanTask, plan_scans
from greekglyph.recognition.engines import load_engine, run_engine

_ENGINES_OUTPUT = Path("the engine's output")


@dataclass(frozen=True)
class Settings:
    """The `repr` is all that decides a page's files, beside the content of `engine_model`."""

    engine: str
    language: str
    to: str
    correction: correction.Settings
    engine_model: Path | None = field(repr=False)
    timeout: float = field(repr=False)


def read_scans(
    inputs: Sequence[Path], output: Path, settings: Settings, **running: Any
) -> Iterator[batch.Outcome]:
    """An outcome for each page, whose `details` count its changes. `running` is for `batch.run`."""
    files = [settings.engine_model] if settings.engine_model else []
    if files and not files[0].is_file():
        raise FileError(files[0], "no such file")
    load_engine(settings.engine, settings.language, settings.engine_model)
    tasks = plan_scans(inputs, output, SUFFIXES[settings.to])
    # One folder for all workers' files, since a worker that is stopped does not clear up.
    with TemporaryDirectory(prefix="greekglyph-", ignore_cleanup_errors=True) as scratch:
        job = batch.Job("Reading", _prepare, _Order(settings, Path(scratch)), files)
        with closing(batch.run(job, tasks, output, **running)) as outcomes:
            yield from outcomes


@dataclass(frozen=True)
class _Order:
    settings: Settings
    scratch: Path = field(repr=False)


def _prepare(order: _Order) -> batch.PageFunction:
    from greekglyph.correction.in_memory import correct_page
    from greekglyph.correction.model import Model

    settings = order.settings
    engine = load_engine(settings.engine, settings.language, settings.engine_model)
    model = Model.resolve(settings.correction.model)

    def read(task: ScanTask, folder: Path) -> batch.Product:
        image = _engines_image(task, folder)
        raw = run_engine(engine, image, folder / "page.xml", settings.timeout)
        shown = task.outputs[1] if task.leaf else task.source
        named = with_image_name(raw, _path_from(task.outputs[0], shown), _ENGINES_OUTPUT)
        scan = image if task.leaf else task.source
        page = correct_page(named, scan, model=model, caution=settings.correction.caution)
        form = settings.correction.unicode
        data = convert_page(page.markup, settings.to, name=task.source, unicode=form).data
        contents = [data, image.read_bytes()] if task.leaf else [data]
        warning = page.warning.replace("the page", str(task.outputs[0]), 1)
        return batch.Product(contents, warning, len(page.changes))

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


def _engines_image(task: ScanTask, folder: Path) -> Path:
    """Under a plain name, since engines write it into their XML as it is."""
    if task.leaf is None and not leaves_of(task.source):
        suffix = suffix_for_engines(task.source)
        if suffix:
            return shutil.copyfile(task.source, folder / f"page{suffix}")
    path = folder / "page.png"
    path.write_bytes(page_as_png(task.source, task.leaf.frame if task.leaf else 0))
    return path


def _path_from(page: Path, image: Path) -> str:
    whole = image.parent.resolve() / image.name
    try:
        return Path(os.path.relpath(whole, page.parent.resolve())).as_posix()
    except ValueError:  # on another drive
        return str(whole)

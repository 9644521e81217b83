"""`correct`: from OCR files to corrected files.

The model's code is imported only where a page is read, so that a run whose pages are done by
other processes, or are done already, starts at once.
"""

import os
from collections.abc import Collection, Iterator, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass, field, fields, replace
from operator import attrgetter
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any
from weakref import WeakKeyDictionary

from greekglyph import batch
from greekglyph.correction.changes import Change, check_caution
from greekglyph.document.page import Page
from greekglyph.errors import FileError, GreekglyphError
from greekglyph.formats import PageFile, no_pages, read_document
from greekglyph.formats.unicode_form import check_form
from greekglyph.imaging.locate import find_image
from greekglyph.jobs.change_list import change_list
from greekglyph.jobs.packed_images import keep_images, unpacked_images
from greekglyph.system.cores import usable_cores
from greekglyph.system.data_files import BUILT_IN
from greekglyph.system.digests import digest_file
from greekglyph.system.paths import PathName, PathNames, as_paths, check_images
from greekglyph.system.progress import Progress, silent
from greekglyph.text.letter_shapes import check_letters
from greekglyph.text.unicode import has_greek

if TYPE_CHECKING:
    from greekglyph.correction.model import Model
    from greekglyph.correction.page import Options

COLLATION = "collation.csv"
_AS_ROW = attrgetter(*(each.name for each in fields(Change)))
_model_digests: "WeakKeyDictionary[Model, str]" = WeakKeyDictionary()


@dataclass(frozen=True, slots=True)
class PageResult:
    """`output` is None for a file that failed (see `error`) or was skipped (see `warning`).

    A page is `resumed` if an earlier run wrote it; its changes are those that were made then.
    """

    source: Path
    name: str
    output: Path | None = None
    changes: tuple[Change, ...] = ()
    warning: str = ""
    error: str = ""
    resumed: bool = False
    backup: Path | None = None


@dataclass(frozen=True)
class Settings:
    """The `repr` is all that decides the text. Model and images count by content, not by name."""

    caution: float
    skip_regions: tuple[str, ...]
    keep_lines: bool
    unicode: str
    model_digest: str
    model: "Model | Path | None" = field(repr=False)
    images: Path | None = field(repr=False)
    rebuild_layout: bool = False
    history: bool = True
    letters: str = "keep"
    editions: tuple[Path, ...] = field(default=(), repr=False)
    threads: int = field(default=1, repr=False)

    @classmethod
    def of(
        cls,
        model: "Model | PathName | None",
        images: PathName | None,
        caution: float,
        skip_regions: Collection[str],
        keep_lines: bool,
        unicode: str,
        rebuild_layout: bool = False,
        history: bool = True,
        letters: str = "keep",
    ) -> "Settings":
        check_form(unicode)
        caution, regions = check_caution(caution), tuple(sorted(set(skip_regions)))
        folder = check_images(images)
        located = Path(model).absolute() if isinstance(model, str | os.PathLike) else model
        if keep_lines and rebuild_layout:
            raise GreekglyphError("--keep-lines and --rebuild-layout ask for opposite things")
        decisive = caution, regions, keep_lines, str(unicode), _digest(located)
        return cls(*decisive, located, folder, rebuild_layout, history, check_letters(letters))

    def options(self) -> "Options":
        from greekglyph.correction.collation import load_edition
        from greekglyph.correction.page import Options

        return Options(
            self.caution,
            self.skip_regions,
            self.keep_lines,
            rebuild_layout=self.rebuild_layout,
            history=self.history,
            letters=self.letters,
            edition=load_edition(self.editions),
        )


def correct(
    ocr: PathNames,
    output: PathName | None = None,
    *,
    model: "Model | PathName | None" = None,
    images: PathName | None = None,
    in_place: bool = False,
    caution: float = 0.5,
    skip_regions: Collection[str] = (),
    keep_lines: bool = False,
    rebuild_layout: bool = False,
    history: bool = True,
    letters: str = "keep",
    unicode: str = "keep",
    changes: PathName | None = None,
    edition: PathNames = (),
    collation: PathName | None = None,
    jobs: int | None = 1,
    force: bool = False,
    scheduler: str | None = None,
    progress: Progress = silent,
) -> list[PageResult]:
    """Correct OCR files, or folders of them, into the folder `output`.

    A page that fails has its cause in its result, and the others go on. Pages that an earlier
    call finished are not done again without `force`. `jobs` is the number of processes, None for
    one a core; `scheduler` is the address of a Dask scheduler, whose workers are used instead.
    `unicode` is the form of the text written, and `changes` a CSV file to list the changes in.
    `edition` names digital editions of the text, and `collation` the CSV file for the places where
    the print differs from them; by default `collation.csv` in the output.
    """
    outcomes = correct_pages(
        as_paths(ocr),
        None if output is None else Path(output),
        Settings.of(
            model,
            images,
            caution,
            skip_regions,
            keep_lines,
            unicode,
            rebuild_layout,
            history,
            letters,
        ),
        in_place=in_place,
        changes=None if changes is None else Path(changes),
        editions=as_paths(edition),
        collation=None if collation is None else Path(collation),
        jobs=jobs,
        force=force,
        scheduler=scheduler,
        progress=progress,
    )
    return [
        PageResult(
            outcome.task.source,
            outcome.task.name,
            outcome.task.outputs[0] if outcome.done else None,
            changes_of(outcome),
            outcome.warning,
            outcome.error,
            outcome.resumed,
            outcome.backup,
        )
        for outcome in outcomes
    ]


def correct_pages(
    inputs: Sequence[Path],
    output: Path | None,
    settings: Settings,
    *,
    in_place: bool,
    changes: Path | None,
    jobs: int | None,
    scheduler: str | None,
    editions: Sequence[Path] = (),
    collation: Path | None = None,
    **running: Any,
) -> Iterator[batch.Outcome]:
    """As `correct`, but a page at a time, keeping nothing. `running` is for `batch.run`."""

    def target(file: PageFile) -> list[Path]:
        return [file.path.resolve() if output is None else output / file.relative]

    if output is None and not in_place:
        raise GreekglyphError("give a folder for the output (-o), or --in-place")
    with ExitStack() as stack:
        unpacker = stack.enter_context(batch.unpacking(output))
        images = unpacked_images(settings.images, unpacker)
        files = batch.find_inputs(
            inputs, output=output, unpacker=unpacker, images=images, needs_images=True
        )
        tasks = batch.plan(files, target, in_place=in_place)
        if output is None and (book := next((f for f in files if f.packed_in), None)):
            cause = "cannot be corrected in place; give a folder with -o"
            raise FileError(str(book.packed_in), cause)
        if not tasks:
            raise no_pages(inputs)
        folder = output or (inputs[0] if inputs[0].is_dir() else inputs[0].parent)
        if scheduler is None:
            # With fewer pages than jobs, those to spare share in reading the lines.
            settings = replace(settings, threads=(jobs or usable_cores()) // len(tasks))
        editions = tuple(path.absolute() for path in editions)
        settings = replace(settings, images=images, editions=editions)
        lists = {
            "changes": changes,
            "variants": (collation or folder / COLLATION) if editions else None,
        }
        if changes and lists["variants"] and changes.resolve() == lists["variants"].resolve():
            raise FileError(changes, "cannot hold both the changes and the collation")
        adders = {}
        for kind, path in lists.items():
            if path is not None:
                batch.refuse_overwriting(path, tasks)
                batch.refuse_inputs(path, editions)
                adders[kind] = stack.enter_context(change_list(path, kind))
        job = batch.Job("Correcting", _prepare, settings, editions, _image_now)
        running |= {"jobs": jobs, "scheduler": scheduler}
        outcomes = stack.enter_context(closing(batch.run(job, tasks, folder, **running)))
        for outcome in keep_images(outcomes, output, images, unpacker):
            for kind, add in adders.items():
                add(outcome.task.name, changes_of(outcome, kind))
            yield outcome


def changes_of(outcome: batch.Outcome, kind: str = "changes") -> tuple[Change, ...]:
    return tuple(Change(*row) for row in (outcome.details or {}).get(kind, ()))


def _prepare(settings: Settings) -> batch.PageFunction:
    from greekglyph.correction.corrector import correct_document
    from greekglyph.correction.model import Model
    from greekglyph.imaging.load import load_page_image
    from greekglyph.recognition.page_reading import PageReader

    model = Model.resolve(settings.model)
    options = settings.options()

    def do_page(task: batch.Task) -> batch.Product:
        images: list[Path] = []

        def reader_of(page: Page) -> PageReader | None:
            try:
                images.append(find_image(page, settings.images))
            except FileError:
                # A page with no Greek can do without its image, which could only show Greek.
                if model.reads_latin or any(has_greek(line.text) for line in page.lines):
                    raise
                return None
            return model.reader(load_page_image(page, settings.images), settings.threads)

        document = read_document(task.source)
        result = correct_document(document, reader_of, model, options, settings.unicode)
        changes = list(map(_AS_ROW, result.changes))
        details: dict[str, Any] = {
            "image": document.page.image_name if images else None,
            "changes": changes,
        }
        details["variants"] = list(map(_AS_ROW, result.variants))
        details["scattered"] = result.is_scattered
        return batch.Product([result.document.to_bytes()], result.warning, details, images)

    return do_page


def _image_now(settings: Settings, task: batch.Task, details: Any) -> list[Path]:
    """The image that a finished page would be given today, found without parsing the page."""
    if details["image"] is None:
        return []
    return [find_image(Page(task.source, details["image"], None, ()), settings.images)]


def _digest(model: "Model | Path | None") -> str:
    if model is None or isinstance(model, Path):
        return digest_file(model or BUILT_IN)
    if model not in _model_digests:
        with TemporaryDirectory() as folder:
            model.save(path := Path(folder, "model"))
            _model_digests[model] = digest_file(path)
    return _model_digests[model]

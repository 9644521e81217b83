"""`convert`: from OCR files to files of another format."""

from collections import Counter
from collections.abc import Collection, Generator, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, field, replace
from io import BytesIO
from pathlib import Path
from typing import Any

from greekglyph import batch
from greekglyph.batch.record import images_consulted_for
from greekglyph.document.page import UNITS_PER_INCH
from greekglyph.document.region_types import is_chosen
from greekglyph.errors import FileError, GreekglyphError
from greekglyph.formats import NotAPage, PageFile, no_pages, read_page
from greekglyph.formats.alto.reader import AltoReader
from greekglyph.formats.baselines import add_baselines
from greekglyph.formats.conversion import (
    OUTPUT_FORMATS,
    SUFFIXES,
    Picture,
    choose_version,
    convert_to,
    prepared,
    programs_in,
)
from greekglyph.formats.detection import Reader, open_reader
from greekglyph.formats.unicode_form import check_form
from greekglyph.imaging.locate import find_image
from greekglyph.jobs.book_choice import BookOptions
from greekglyph.jobs.books import files_shown, pages_of, write_book
from greekglyph.jobs.joining import join_pages
from greekglyph.jobs.packed_images import keep_images, unpacked_images
from greekglyph.system.paths import PathName, PathNames, as_paths, check_images
from greekglyph.system.progress import Progress, silent
from greekglyph.system.zips import is_unpacked
from greekglyph.text.letter_shapes import check_letters

_MOST_DPI = 100_000


@dataclass(frozen=True, slots=True)
class ConvertedPage:
    """`losses` are the kinds of thing that the target could not hold."""

    data: bytes
    losses: tuple[str, ...] = ()
    warning: str = ""


@dataclass(frozen=True, slots=True)
class ConversionResult:
    """`output` is None for a file that failed (see `error`) or was skipped (see `warning`)."""

    source: Path
    name: str
    output: Path | None = None
    losses: tuple[str, ...] = ()
    warning: str = ""
    error: str = ""
    resumed: bool = False
    backup: Path | None = None


@dataclass(frozen=True)
class Settings:
    to: str
    version: str
    unicode: str
    images: Path | None
    dpi: float | None
    join: bool
    letters: str = "keep"
    book: BookOptions = field(default_factory=BookOptions)
    folder: Path = field(default=Path(), repr=False)
    """Where the output goes, from which it links to the images."""

    @classmethod
    def of(
        cls,
        to: str,
        version: str | None,
        unicode: str,
        images: PathName | None,
        dpi: float | None,
        join: bool = False,
        letters: str | None = None,
        book: BookOptions | None = None,
    ) -> "Settings":
        check_form(unicode)
        version, book = choose_version(to, version), book or BookOptions()
        if (join or book.is_partial) and not OUTPUT_FORMATS[to].book_writer:
            option = "--join makes one book" if join else "regions are chosen for a book"
            raise GreekglyphError(f"{option}, so it needs --to text, pdf, tei or docx")
        if book.shows_numbers and to != "text":
            raise GreekglyphError("--numbers is for --to text; TEI and Word always have them")
        if dpi is not None and not 1 <= dpi <= _MOST_DPI:
            raise GreekglyphError(f"dpi must be from 1 to {_MOST_DPI:,}, not {dpi:g}")
        folder = check_images(images)
        letters = check_letters(letters or ("book" if join else "keep"))
        return cls(str(to), version, str(unicode), folder, dpi, join, letters, book)


def convert(
    inputs: PathNames,
    output: PathName,
    *,
    to: str,
    schema_version: str | None = None,
    unicode: str = "keep",
    join: bool = False,
    only: Collection[str] = (),
    skip_regions: Collection[str] = (),
    only_language: str = "",
    numbers: bool = False,
    letters: str | None = None,
    title: str = "",
    author: str = "",
    images: PathName | None = None,
    dpi: float | None = None,
    jobs: int | None = 1,
    force: bool = False,
    scheduler: str | None = None,
    progress: Progress = silent,
) -> list[ConversionResult]:
    """Convert OCR files, or folders of them, to `page`, `alto`, `hocr`, `text`, `pdf`, `tei` or
    `docx` in `output`.

    A page that fails has its cause in its result, and the others go on. `schema_version` is an
    older version of PAGE or ALTO. With `join`, all the pages go into one file; `only` and
    `skip_regions` choose its regions by type, and `only_language` by language. With `numbers`,
    text has the citation before each verse. `images` and `dpi` tell how to scale ALTO that is not
    in pixels. The rest are as for `correct`.
    """
    book = BookOptions(
        tuple(only), tuple(skip_regions), title, author, False, only_language, numbers
    )
    settings = Settings.of(to, schema_version, unicode, images, dpi, join, letters, book)
    running = {"jobs": jobs, "force": force, "scheduler": scheduler, "progress": progress}
    return [
        ConversionResult(
            outcome.task.source,
            outcome.task.name,
            (*outcome.task.outputs, book_path(Path(output), to))[0] if outcome.done else None,
            losses_of(outcome),
            outcome.warning,
            outcome.error,
            outcome.resumed,
            outcome.backup,
        )
        for outcome in convert_pages(as_paths(inputs), Path(output), settings, **running)
    ]


def convert_page(
    source: PathName | bytes,
    to: str,
    *,
    name: PathName = "page",
    schema_version: str | None = None,
    unicode: str = "keep",
    images: PathName | None = None,
    dpi: float | None = None,
) -> ConvertedPage:
    """Convert one file, or its content. Content is called `name` in messages."""
    settings = Settings.of(to, schema_version, unicode, images, dpi)
    is_content = isinstance(source, bytes)
    reader = open_reader(Path(name), source) if is_content else open_reader(Path(source))  # type: ignore[arg-type]
    return _convert(reader, settings)[0]


def convert_pages(
    inputs: Sequence[Path], output: Path, settings: Settings, **running: Any
) -> Iterator[batch.Outcome]:
    """As `convert`, but a page at a time, keeping nothing. `running` is for `batch.run`."""
    with batch.unpacking(None if settings.join else output) as unpacker:
        images = unpacked_images(settings.images, unpacker)
        files = batch.find_inputs(
            inputs,
            output=output,
            unpacker=unpacker,
            images=images,
            needs_images=settings.to == "pdf",
        )
        if settings.join:
            book = book_path(output, settings.to)
            files = [file for file in files if not _is_earlier_book(file.path, book, inputs)]
        if not files:
            raise no_pages(inputs)
        # Of a folder, a PDF keeps the pages that have no text. Of files, just these are wanted.
        options = replace(settings.book, is_excerpt={file.path for file in files} <= set(inputs))
        settings = replace(settings, images=images, book=options)
        outcomes = convert_files(files, output, settings, **running)
        names_images = OUTPUT_FORMATS[settings.to].write is not None
        with closing(outcomes):
            yield from keep_images(outcomes, output if names_images else None, images, unpacker)


def convert_files(
    files: list[PageFile], output: Path, settings: Settings, is_whole: bool = True, **running: Any
) -> Generator[batch.Outcome, None, None]:
    """Without `is_whole`, some pages of the book have failed already."""
    book = book_path(output, settings.to)
    folder = (book.parent if settings.join else output).absolute()
    job = batch.Job("Converting", _prepare, replace(settings, folder=folder))
    if settings.join:
        yield from join_pages(job, files, book, is_whole, running)
        return
    names = _output_names(files, SUFFIXES[settings.to])
    tasks = batch.plan(files, lambda file: [output / names[file.relative]])
    with closing(batch.run(job, tasks, output, **running)) as outcomes:
        yield from outcomes


def losses_of(outcome: batch.Outcome) -> tuple[str, ...]:
    return tuple((outcome.details or {}).get("losses", ()))


def _is_earlier_book(path: Path, book: Path, inputs: Sequence[Path]) -> bool:
    """A TEI file may lie among its pages. A page in its place is an input, and is refused."""
    if path.resolve() != book.resolve() or path in inputs:
        return False
    try:
        read_page(path)
    except FileError as error:
        return isinstance(error, NotAPage)
    return False


def _output_names(files: Sequence[PageFile], suffix: str) -> dict[Path, Path]:
    """Files that differ only in their suffix keep it: p1.hocr beside p1.xml gives p1.hocr.txt."""
    names = {file.relative: file.relative.with_suffix(suffix) for file in files}
    wanted = Counter(str(name).casefold() for name in names.values())
    return {
        old: new
        if wanted[str(new).casefold()] == 1 or old == new
        else old.with_name(old.name + suffix)
        for old, new in names.items()
    }


def book_path(output: Path, to: str) -> Path:
    """`output` if it names a file of the format, and else `book` in that folder."""
    is_file = output.suffix.lower() in (SUFFIXES[to], f".{to}") and not output.is_dir()
    return output if is_file else output / f"book{SUFFIXES[to]}"


def _prepare(settings: Settings) -> batch.PageFunction:
    def do_page(task: batch.Task) -> batch.Product:
        reader = open_reader(task.source)
        is_plain = settings.to == "text" and not (
            settings.book.language or settings.book.shows_numbers
        )
        if not settings.join and (OUTPUT_FORMATS[settings.to].write or is_plain):
            page, consulted = _convert(reader, settings)
            if settings.to != "text":
                # The image that a run made the source from is noted, to be found and checked later.
                known = images_consulted_for(task.source)
                consulted += [path for path in known if path.is_file() and not is_unpacked(path)]
            return batch.Product([page.data], page.warning, {"losses": page.losses}, consulted)
        reader = prepared(reader, Picture(), settings.unicode)
        folder = task.outputs[0].parent if task.outputs else settings.folder
        pages, warnings = pages_of(reader, settings.to, settings.images, folder)
        if settings.join:
            details = {"pages": pages, "programs": programs_in(reader)}
            return batch.Product(warning="; ".join(warnings), details=details)
        book = settings.to, settings.letters, replace(settings.book, is_excerpt=True)
        warnings += write_book(pages, programs_in(reader), *book, data := BytesIO())
        return batch.Product([data.getvalue()], "; ".join(warnings), consulted=files_shown(pages))

    return do_page


def _convert(reader: Reader, settings: Settings) -> tuple[ConvertedPage, list[Path]]:
    picture, consulted = (Picture(), []) if settings.to == "text" else _picture(reader, settings)
    problems = []
    unit = reader.page.unit
    if unit in UNITS_PER_INCH and not picture.scale and settings.to != "text":
        problems.append(
            f"its resolution is unknown, so coordinates stay in {unit}; "
            "give --images or --dpi to have pixels"
        )
    if settings.to == "page" and reader.page_count > 1:
        problems.append(f"PAGE holds one page, so its {reader.page_count} pages were put on one")
    reader = prepared(reader, picture, settings.unicode, settings.letters)
    if settings.to == "text":
        only, skip = settings.book.only, settings.book.skip
        lines = (n for n in reader.page.lines if n.words and is_chosen(n.region_type, only, skip))
        return ConvertedPage("".join(f"{n.text}\n" for n in lines).encode(errors="replace")), []
    data, losses = convert_to(reader, settings.to, settings.version, picture)
    if settings.images and settings.to in ("page", "alto"):
        data = _with_baselines(data, reader.page.path, settings, consulted)
    warning = f"{reader.page.path}: {'; '.join(problems)}" if problems else ""
    return ConvertedPage(data, tuple(sorted(losses)), warning), consulted


def _with_baselines(data: bytes, path: Path, settings: Settings, consulted: list[Path]) -> bytes:
    """Measured on the image, for the lines that lack one. Without its image a page stays so."""
    from greekglyph.detection.baselines import find_baselines
    from greekglyph.imaging.load import load_page_image

    reader = open_reader(path, data)
    lines = reader.page.lines
    if all(line.baseline or not line.located for line in lines):
        return data
    try:
        ink = load_page_image(reader.page, settings.images)
    except FileError:
        return data
    consulted.append(find_image(reader.page, settings.images))
    found = {
        number: [(x / ink.scale[0], y / ink.scale[1]) for x, y in baseline.points()]
        for number, baseline in enumerate(find_baselines(lines, ink))
        if baseline and not lines[number].baseline
    }
    add_baselines(reader, found, settings.version)
    return reader.markup.to_bytes()


def _picture(reader: Reader, settings: Settings) -> tuple[Picture, list[Path]]:
    """The image is looked at only for what the file does not say."""
    page = reader.page
    per_inch = UNITS_PER_INCH.get(page.unit)
    if page.image_name and page.size and not per_inch:
        return Picture(), []
    name, size, scale, consulted = "", None, None, []
    with suppress(FileError):
        image = find_image(page, settings.images)
        # These load NumPy and OpenCV, which most conversions can do without.
        from greekglyph.imaging.decode import measure
        from greekglyph.imaging.load import fit_scale

        measured, resolution = measure(image)
        name, consulted = image.name, [image]
        scale = fit_scale(page, *measured, resolution)
        size = measured if scale else None
    if not per_inch or not isinstance(reader, AltoReader):
        return Picture(name, size), consulted
    given = (settings.dpi, settings.dpi) if settings.dpi else None
    if dpi := given or (None if scale else reader.stated_resolution()):
        scale, size = (dpi[0] / per_inch, dpi[1] / per_inch), None
    return Picture(name, size, scale), consulted

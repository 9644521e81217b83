"""`greekglyph.ocr`, and the choices that it shares with the command."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from greekglyph import batch
from greekglyph.jobs import convert
from greekglyph.jobs import correct as correction
from greekglyph.jobs.book_choice import BookOptions
from greekglyph.jobs.ocr_run import Request, Settings, read_book, read_scans
from greekglyph.recognition.engines import usual_engine
from greekglyph.system.paths import PathName, PathNames, as_paths
from greekglyph.system.progress import Progress, silent

if TYPE_CHECKING:
    from greekglyph.correction.model import Model

_BOOK_FORMATS = ("pdf", "tei", "docx")
"""These are made from PAGE files, which are kept beside them."""


@dataclass(frozen=True, slots=True)
class ScanResult:
    """`output` is the page's own file, or None if it failed (see `error`).

    `trouble` is empty unless the page was read badly. Then it is the likely cause: "another
    script", "handwriting", "noise", or "noise or a picture" where no text was found at all.
    """

    source: Path
    name: str
    output: Path | None = None
    trouble: str = ""
    warning: str = ""
    error: str = ""
    resumed: bool = False

    @classmethod
    def of(cls, outcome: batch.Outcome) -> "ScanResult":
        task, details = outcome.task, outcome.details or {}
        output = task.outputs[0] if outcome.done else None
        said = details.get("trouble", ""), outcome.warning, outcome.error
        return cls(task.source, task.name, output, *said, outcome.resumed)


def ocr(
    scans: PathNames,
    output: PathName,
    *,
    pages: str | None = None,
    engine: str | None = None,
    lang: str | None = None,
    engine_model: PathName | None = None,
    model: "Model | PathName | None" = None,
    edition: PathNames = (),
    collation: PathName | None = None,
    to: str = "page",
    join: bool = False,
    only: Collection[str] = (),
    skip_regions: Collection[str] = (),
    only_language: str = "",
    numbers: bool = False,
    title: str = "",
    author: str = "",
    letters: str | None = None,
    adapt: bool = False,
    keep_layout: bool = False,
    history: bool = True,
    caution: float = 0.5,
    unicode: str = "keep",
    timeout: float = 600,
    jobs: int | None = 1,
    force: bool = False,
    progress: Progress = silent,
) -> list[ScanResult]:
    """Read images, PDF or DjVu files, or folders of them, as the command `ocr` does.

    A page that fails has its cause in its result, and the others go on. Pages that an earlier
    call finished are not read again without `force`. `jobs` is the number of processes, None for
    one a core.
    """
    request = Request(as_paths(scans), pages, adapt, None if collation is None else Path(collation))
    book = BookOptions(
        tuple(only), tuple(skip_regions), title, author, pages is not None, only_language, numbers
    )
    converting = conversion_for(to, Path(output), join, unicode, letters, book)
    correcting = correction.Settings.of(
        model, None, caution, (), False, unicode, not keep_layout, history, letters or "book"
    )
    settings = settings_for(engine, lang, engine_model, to, correcting, as_paths(edition), timeout)
    running = {"jobs": jobs, "force": force, "progress": progress}
    return list(map(ScanResult.of, read(request, Path(output), settings, converting, **running)))


def settings_for(
    engine: str | None,
    language: str | None,
    engine_model: PathName | None,
    to: str,
    correcting: correction.Settings,
    editions: Sequence[Path],
    timeout: float,
) -> Settings:
    """With every path absolute, since the workers may have another working folder."""
    correcting = replace(correcting, editions=tuple(path.absolute() for path in editions))
    own_model = None if engine_model is None else Path(engine_model).absolute()
    engine = engine or usual_engine(language, own_model)
    return Settings(
        engine, "grc" if language is None else language, str(to), correcting, own_model, timeout
    )


def conversion_for(
    to: str, output: Path, join: bool, unicode: str, letters: str | None, book: BookOptions
) -> convert.Settings:
    """An output that is named as a book's file is one book, without `join` being said."""
    join = join or (to in _BOOK_FORMATS and convert.book_path(output, to) == output)
    return convert.Settings.of(to, None, unicode, None, None, join, letters, book)


def read(
    request: Request, output: Path, settings: Settings, converting: convert.Settings, **running: Any
) -> Iterator[batch.Outcome]:
    """An outcome for each page. `running` is for `batch.run`."""
    book = converting.book
    if converting.to in _BOOK_FORMATS or converting.join or book.is_partial or book.shows_numbers:
        return read_book(request, output, settings, converting, **running)
    return read_scans(request, output, settings, **running)

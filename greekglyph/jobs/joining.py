"""`convert --join`: all the pages into one file, which never costs the user a fuller one."""

import logging
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

from greekglyph import batch
from greekglyph.batch.record import Record
from greekglyph.formats import PageFile
from greekglyph.formats.pairing import page_name
from greekglyph.jobs.books import files_shown, write_book
from greekglyph.system.files import atomic_file
from greekglyph.system.paths import name_from
from greekglyph.system.zips import is_unpacked

_log = logging.getLogger(__name__)


def join_pages(
    job: batch.Job, files: Sequence[PageFile], book: Path, is_whole: bool, running: dict[str, Any]
) -> Iterator[batch.Outcome]:
    """`job` gives each file's `pages` and `programs` in its details.

    If a page fails, an earlier book that has it stays as it is, unless the run is forced. Any other
    book with pages that the new one lacks is kept as a backup.
    """
    tasks = batch.plan(files, lambda _: ())
    batch.refuse_overwriting(book, tasks)
    _name_doubles(files)
    record = Record(book.parent)
    pages, programs, parts = [], set(), []
    with closing(batch.run(job, tasks, book.parent, **running)) as outcomes:
        for number, outcome in enumerate(outcomes):
            if outcome.done:
                own = outcome.details.pop("pages")
                pages += own
                programs.update(outcome.details.pop("programs"))
                name = _part_name(files[number], record.folder)
                parts += [f"{name}#{place}" for place in range(len(own))]
            is_whole &= not outcome.error
            yield outcome
    if not pages:
        return
    batch.refuse_inputs(book, files_shown(pages))
    lacking = set(record.parts_of(book) or ()) - set(parts)
    if lacking and not is_whole and not running.get("force"):
        _log.warning("%s: is left as it was, since pages failed; --force writes the rest", book)
        return
    settings = job.settings
    with record.replacing(book, parts, is_whole), atomic_file(book) as file:
        warnings = write_book(pages, programs, settings.to, settings.letters, settings.book, file)
    for warning in warnings:
        _log.warning("%s", warning)


def _name_doubles(files: Sequence[PageFile]) -> None:
    """Such as `p1.xml` and `p1.hocr`. There is no telling which of them the user wants."""
    names = Counter(file.path.with_name(page_name(file.path)) for file in files)
    if doubled := [name for name, count in names.items() if count > 1]:
        pages = ", ".join(name.name for name in doubled)
        _log.warning("%s: in two formats, and so twice in the book: %s", doubled[0].parent, pages)


def _part_name(file: PageFile, folder: Path) -> str:
    """The same in every run, although an archive is unpacked somewhere else each time."""
    if file.packed_in is None:
        return name_from(folder, file.path)
    archive = "" if is_unpacked(file.packed_in) else name_from(folder, file.packed_in)
    return f"{archive}/{file.relative.as_posix()}"

"""`ocr`'s last step: judge the pages that it has read as a book, and store the result in them."""

import logging
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import groupby
from math import ceil
from pathlib import Path
from typing import NamedTuple

from greekglyph.batch.record import Record
from greekglyph.document.book import BookPage, Typing
from greekglyph.document.page import Line
from greekglyph.errors import FileError
from greekglyph.formats.detection import Reader, open_reader
from greekglyph.formats.relayout import Rewriter, rewriter, with_regions
from greekglyph.formats.steps import HANDWRITING, POST_CORRECTION, STRUCTURE, has_step
from greekglyph.jobs.books import book_pages, report_breaks
from greekglyph.jobs.scan_tasks import ScanTask
from greekglyph.system.digests import digest_bytes
from greekglyph.system.files import write_atomically
from greekglyph.system.paths import name_from
from greekglyph.system.progress import Progress

_log = logging.getLogger(__name__)
_STAGE = "Judging the book"
MOST_PAGES = 600
"""A longer book is judged in parts, since each is held in memory."""


class _Found(NamedTuple):
    """What is kept of a page's file until the book has been judged."""

    page: BookPage
    is_judged: bool
    rewrite: Rewriter | None


def store_structure(
    every: Sequence[ScanTask],
    read: Collection[ScanTask],
    output: Path,
    progress: Progress,
    reports: bool,
) -> None:
    """Of `every` page, only those that were `read` are changed, and only if they are just as they
    were written. The others still bear witness. With `reports`, the breaks are logged."""
    from greekglyph.structure.judging import judge

    record, done = Record(output), 0
    for volume in _volumes(every):
        if not any(task in read for task in volume):
            continue
        progress(_STAGE, done, len(read))
        found = dict(_pages(volume, read, record))
        structure = judge(pages := [each.page for each in found.values()])
        for (task, before), after in zip(found.items(), structure.file_pages(), strict=True):
            if task in read and before.page.typing is Typing.DRAFT:
                try:
                    _store(task, before, after, record)
                except FileError as error:
                    _log.warning("%s; it keeps the structure that it suggests by itself", error)
            done += task in read
            progress(_STAGE, done, len(read))
        if reports:
            report_breaks(structure.breaks, pages, _log.warning)


def proven_numbers(paths: Sequence[Path]) -> dict[Path, list[Line]]:
    """On each of a book's pages, the numbers in figures that their sequence bears out."""
    from greekglyph.structure.judging import judge

    pages = {}
    for path in paths:
        with suppress(FileError):
            pages[path] = book_pages(open_reader(path))[0]
    proven, files = defaultdict(list), list(pages)
    for leaf in judge(list(pages.values())).leaves:
        for row in leaf.rows:
            if row.is_proven and row.text.isdecimal():
                proven[files[leaf.source]].append(leaf.turn.back.line(row.line))
    return proven


def _volumes(tasks: Sequence[ScanTask]) -> Iterator[list[ScanTask]]:
    """The pages of one PDF are a book, and so are the single images of one folder."""
    for _, own in groupby(tasks, lambda task: task.source if task.leaf else task.source.parent):
        volume = list(own)
        size = ceil(len(volume) / ceil(len(volume) / MOST_PAGES))
        yield from (volume[start : start + size] for start in range(0, len(volume), size))


def _pages(
    tasks: Sequence[ScanTask], read: Collection[ScanTask], record: Record
) -> Iterator[tuple[ScanTask, _Found]]:
    for task in tasks:
        try:
            page = book_pages(reader := open_reader(task.outputs[0]))[0]
        except FileError:
            continue  # It has not been read, or has failed and said why.
        is_ours = task in read and _is_untouched(task, record) and not has_step(reader, HANDWRITING)
        # What a person has edited stays so, even if another program was used.
        typing = Typing.DRAFT if is_ours else Typing.FINAL
        rewrite = rewriter(reader, _steps(reader))
        yield task, _Found(replace(page, typing=typing), has_step(reader, STRUCTURE), rewrite)


def _is_untouched(task: ScanTask, record: Record) -> bool:
    entry = record.find(task)
    return entry is not None and entry.wrote(task, task.outputs[0], record.folder)


def _store(task: ScanTask, before: _Found, after: BookPage, record: Record) -> None:
    if before.is_judged and list(after.blocks) == list(before.page.blocks):
        return
    path = task.outputs[0]
    content = (
        before.rewrite(after.blocks) if before.rewrite else with_structure(open_reader(path), after)
    )
    if (entry := record.find(task)) and _is_untouched(task, record):
        write_atomically(path, content)
        digests = entry.digests | {name_from(record.folder, path): digest_bytes(content)}
        record.add(task, replace(entry, digests=digests))


def with_structure(reader: Reader, page: BookPage) -> bytes:
    """The file with the regions of a judged page. A word is known again by its box."""
    places = {
        word.box: (rank, place)
        for rank, line in enumerate(reader.page.lines)
        for place, word in enumerate(line.words)
    }
    words = (word for block in page.blocks for line in block for word in line.words)
    sources = {id(word): places[word.box] for word in words if word.box in places}
    return with_regions(reader, page.blocks, sources, steps=_steps(reader))


def _steps(reader: Reader) -> list[str]:
    return [STRUCTURE, POST_CORRECTION] if has_step(reader, POST_CORRECTION) else [STRUCTURE]

"""Before `ocr` reads, the pages that its folder already has are matched with today's scans.

A page's name says only where its scan stood last time. Since then the user may have renamed the
scans, or added, removed and reordered the pages of a PDF. So each page moves, with its
proofreading, to the name that its scan has now. A page whose scan is gone is set aside as a backup,
and comes back if the scan does. The pages of another book are never replaced.
"""

import logging
import os
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from greekglyph import batch
from greekglyph.batch.record import Record, ScanOrigin
from greekglyph.errors import FileError
from greekglyph.jobs.earlier_pages import EarlierPage, Match, Matcher, earlier_pages
from greekglyph.jobs.page_moves import put_in_place, remove_images, set_aside
from greekglyph.jobs.scan_tasks import ScanTask
from greekglyph.system.digests import digest_file
from greekglyph.system.files import read_bytes, writing
from greekglyph.system.paths import name_from, real, shown

_log = logging.getLogger(__name__)


def relink(
    tasks: Sequence[ScanTask], inputs: Sequence[Path], output: Path, running: dict[str, Any]
) -> None:
    """Raises FileError, with nothing changed, if another book's pages have the tasks' names."""
    if pages := earlier_pages(output.resolve()):
        _Relinking(tasks, inputs, Record(output), running).apply(pages)


class _Relinking:
    def __init__(
        self,
        tasks: Sequence[ScanTask],
        inputs: Sequence[Path],
        record: Record,
        running: dict[str, Any],
    ) -> None:
        self._tasks, self._record, self._running = tasks, record, running
        self._folders = [each.resolve() for each in inputs if each.is_dir()]
        sources = {task.source for task in tasks}
        self._digests = {source: digest_file(source) for source in sources}
        self._paths = {source: name_from(record.folder, source) for source in sources}
        self._note_tasks(tasks)

    def apply(self, pages: Sequence[EarlierPage]) -> None:
        """A page is settled if it has its scan's name, and that file is unchanged; else loose."""
        settled, loose = list[EarlierPage](), list[EarlierPage]()
        for page in pages:
            (settled if self._is_settled(page) else loose).append(page)
        matches = self._match(loose, settled) if loose else {}
        found = {*settled, *matches}
        own = self._own_pages(pages, found)
        in_the_way = [page for page in loose if self._is_in_the_way(page)]
        foreign = [p for p in in_the_way if p not in own and not self._stays(p, matches)]
        if foreign and not self._running.get("force"):
            cause = f"is a page of {shown(foreign[0].source)}, not of these scans"
            raise FileError(shown(foreign[0].file), f"{cause}; choose another output")

        # An edited page of another book stays, and is copied if one of these scans is its own.
        leaving = own.union(in_the_way)
        moving = {p: m for p, m in matches.items() if p in leaving or p.is_aside or p.is_edited()}
        leaving_now = dict.fromkeys(page for page in loose if page in leaving)
        aside = {}
        for page in leaving_now:
            if (match := moving.get(page)) is None and page.is_blank():
                with writing(page.file):
                    page.file.unlink()
                continue
            scan = match and self._origin(match.task, match.pixels)
            aside[page] = set_aside(page, self._record, scan)
        # A saved image may be shared with a page of another format, or be today's scan itself.
        needed = {image for page in pages if page not in leaving_now and (image := page.image)}
        remove_images(leaving_now, needed.union(source.resolve() for source in self._digests))
        self._put_in_place({aside.get(page, page): match for page, match in moving.items()})

        _name_set_aside({page: backup for page, backup in aside.items() if page not in moving})
        self._name_orphans(pages, leaving, found)

    def _note_tasks(self, tasks: Sequence[ScanTask]) -> None:
        self._by_stem = {real(task.outputs[0]).with_suffix(""): task for task in tasks}
        self._sources = {self._paths[task.source] for task in tasks}

    def _origin(self, task: ScanTask, pixels: str = "") -> ScanOrigin:
        return ScanOrigin(self._paths[task.source], self._digests[task.source], task.number, pixels)

    def _task_at(self, page: EarlierPage) -> ScanTask | None:
        """The task that has the page's name now."""
        return None if page.is_aside else self._by_stem.get(page.file.with_suffix(""))

    def _is_in_the_way(self, page: EarlierPage) -> bool:
        return self._task_at(page) is not None

    def _stays(self, page: EarlierPage, matches: dict[EarlierPage, Match]) -> bool:
        return page in matches and matches[page].task is self._task_at(page)

    def _is_settled(self, page: EarlierPage) -> bool:
        if (task := self._task_at(page)) is None or (page.scan.image and not page.image):
            return False
        return page.scan[:3] == self._origin(task)[:3]

    def _match(
        self, loose: Sequence[EarlierPage], settled: Sequence[EarlierPage]
    ) -> dict[EarlierPage, Match]:
        edited = {page for page in loose if page.is_edited()}
        near = {p for p in loose if p.scan.path in self._sources or self._is_in_the_way(p)}
        # Where two pages show one scan, proofreading comes first, and then this book's own page.
        ranked = sorted(loose, key=lambda p: (p not in edited, p not in near, p.is_aside))
        matcher = Matcher(ranked, self._tasks)
        for page in settled:
            matcher.reserve(self._by_stem[page.file.with_suffix("")], page.file.suffix)
        matcher.by_file(self._digests)
        matcher.by_picture(edited | near, self._running)
        # A scan that cannot be read says nothing about its pages, and will write none.
        self._note_tasks([task for task in self._tasks if task not in matcher.unreadable])
        return matcher.matches

    def _own_pages(self, pages: Sequence[EarlierPage], found: set[EarlierPage]) -> set[EarlierPage]:
        """The pages for which this run answers: those of its files, and of their earlier selves.

        An earlier self shares most of its scans with this run, as `found` tells. It is either gone,
        or it has the names that are wanted.
        """
        own = {page for page in pages if page.scan.path in self._sources and not page.is_aside}
        for book in _books(pages):
            # Volumes share their covers and blank pages, so scans that are alike count once.
            scans = {page.scan.pixels or page for page in book}
            shared = len({page.scan.pixels or page for page in book if page in found})
            in_the_way = [page for page in book if self._is_in_the_way(page)]
            if 2 * shared > min(len(scans), len(self._tasks)) and in_the_way:
                # A PDF is replaced as a whole, but an image may just be left out of this run.
                own.update(book if book[0].scan.number else in_the_way)
            if 2 * shared > len(scans):
                own.update(page for page in book if not page.source.exists())
        return own

    def _is_under_inputs(self, page: EarlierPage) -> bool:
        return any(page.source.is_relative_to(folder) for folder in self._folders)

    def _put_in_place(self, moving: dict[EarlierPage, Match]) -> None:
        """Backups go once they are back in place. Another book's page is only copied."""
        pages = defaultdict(list)
        for page, match in moving.items():
            pages[match.task].append(page)
        job = batch.Job("Moving the pages", _prepare)
        for task, image in batch.details_of(job, list(pages), **self._running):
            assert isinstance(task, ScanTask)
            for page in pages[task] if image else ():
                place = real(task.outputs[0]).with_suffix(page.place.suffix)
                is_there = os.path.realpath(task.image) == os.path.realpath(task.source)
                has_image = task.leaf or not (is_there or place.suffix == ".txt")
                match, record = moving[page], self._record
                scan = self._origin(task, match.pixels)
                put_in_place(
                    page, place, scan, image if has_image else None, match.is_exact, record
                )
                if page.is_aside:
                    for backup in filter(None, (page.image, page.file)):
                        backup.unlink()

    def _name_orphans(
        self, pages: Sequence[EarlierPage], leaving: set[EarlierPage], found: set[EarlierPage]
    ) -> None:
        """Users delete scans that have been read, so these pages are left where they are."""
        gone = []
        for book in _books(pages):
            if found.intersection(book) or self._is_under_inputs(book[0]):
                gone += [p.source for p in book if p not in leaving and not p.source.exists()]
        if names := ", ".join(source.name for source in dict.fromkeys(gone)):
            folder = shown(self._record.folder)
            _log.warning("%s: still has pages of scans that are gone: %s", folder, names)


def _books(pages: Iterable[EarlierPage]) -> list[list[EarlierPage]]:
    books = defaultdict(list)
    for page in (page for page in pages if not page.is_aside):
        books[page.book].append(page)
    return list(books.values())


def _name_set_aside(pages: dict[EarlierPage, EarlierPage]) -> None:
    by_book = defaultdict(list)
    for page, backup in pages.items():
        by_book[page.book].append(backup.file.name + " (edited)" * backup.is_edited())
    for book, names in by_book.items():
        what = "has changed or moved; pages whose scans were not found are set aside as"
        _log.warning("%s: %s %s", shown(book), what, ", ".join(names))


def _prepare(_: None) -> batch.PageFunction:
    """The details are the content of the page's image."""

    def do_page(task: batch.Task) -> batch.Product:
        assert isinstance(task, ScanTask)
        image = task.stored_image(task.extracted())
        return batch.Product(details=read_bytes(image) if isinstance(image, Path) else image)

    return do_page

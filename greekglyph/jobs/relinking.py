"""Before `ocr` reads, the pages that its folder already has are matched with today's scans.

A page's name says only where its scan stood last time. Since then the user may have renamed the
scans, or added, removed and reordered the pages of a PDF. So each page moves, with its
proofreading, to the name that its scan has now. A page whose scan is gone is set aside as a backup,
and comes back if the scan does. The pages of another book are never replaced.
"""

import logging
import os
from collections import Counter, defaultdict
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
from greekglyph.system.files import read_bytes
from greekglyph.system.paths import followed, name_from, shown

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
        settled = [page for page in pages if self._is_settled(page)]
        loose = [page for page in pages if not self._is_settled(page)]
        matches = self._match(loose, settled) if loose else {}
        own = self._own_pages(pages, {*settled, *matches})
        in_the_way = [page for page in loose if self._is_in_the_way(page)]
        foreign = [p for p in in_the_way if p not in own and not self._stays(p, matches)]
        if foreign and not self._running.get("force"):
            cause = f"is a page of {shown(foreign[0].source)}, not of these scans"
            raise FileError(
                shown(foreign[0].file), f"{cause}; choose another folder for the output"
            )

        # An edited page of another book stays, and is copied if one of these scans is its own.
        leaving = own.union(in_the_way)
        moving = {p: m for p, m in matches.items() if p in leaving or p.is_aside or p.is_edited()}
        leaving_now = [page for page in loose if page in leaving and not page.is_aside]
        aside = {}
        for page in leaving_now:
            match = moving.get(page)
            scan = match and self._origin(match.task, match.pixels)
            aside[page] = set_aside(page, self._record, scan)
        # A saved image may be shared with a page of another format, or be today's scan itself.
        needed = {image for page in pages if page not in aside and (image := page.image)}
        remove_images(leaving_now, needed.union(source.resolve() for source in self._digests))
        self._put_in_place({aside.get(page, page): match for page, match in moving.items()})

        _name_set_aside({page: aside[page] for page in leaving_now if page not in moving})
        self._name_orphans(page for page in loose if page not in leaving and not page.is_aside)

    def _note_tasks(self, tasks: Sequence[ScanTask]) -> None:
        self._by_stem = {self._stem(task): task for task in tasks}
        self._sources = {self._paths[task.source] for task in tasks}

    def _stem(self, task: ScanTask) -> Path:
        folder = self._record.folder
        return followed(folder, name_from(folder, task.outputs[0])).with_suffix("")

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

        A PDF, or a folder of images, is an earlier self if most of its scans are `found` today,
        and it is gone or its names are wanted. One shared page is not enough: volumes share covers.
        """
        books = defaultdict(list)
        for page in (page for page in pages if not page.is_aside):
            books[page.source if page.scan.number else page.source.parent].append(page)
        own = set()
        for book in books.values():
            shared = sum(page in found for page in book)
            is_same = 2 * shared > min(len(book), len(self._tasks))
            is_wanted = any(map(self._is_in_the_way, book))
            for page in book:
                if page.scan.number:
                    is_replaced = is_wanted or not page.source.exists()
                else:  # An image that was not asked for may simply be left out of this run.
                    is_asked = page in found or self._is_under_inputs(page)
                    is_replaced = self._is_in_the_way(page) or (
                        is_asked and not page.source.exists()
                    )
                if page.scan.path in self._sources or (is_same and is_replaced):
                    own.add(page)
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
                place = self._stem(task).with_name(task.outputs[0].stem + page.place.suffix)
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

    def _name_orphans(self, pages: Iterable[EarlierPage]) -> None:
        """Users delete scans that have been read, so these pages are left where they are."""
        gone = Counter(
            p.source for p in pages if self._is_under_inputs(p) and not p.source.exists()
        )
        if gone:
            names = ", ".join(source.name for source in gone)
            _log.warning(
                "%s: still has pages of scans that are gone: %s", shown(self._record.folder), names
            )


def _name_set_aside(pages: dict[EarlierPage, EarlierPage]) -> None:
    by_source = defaultdict(list)
    for page, backup in pages.items():
        by_source[page.source].append(backup.file.name + " (edited)" * backup.is_edited())
    for source, names in by_source.items():
        what = "is not as it was; pages whose scans are gone are set aside as"
        _log.warning("%s: %s %s", shown(source), what, ", ".join(names))


def _prepare(_: None) -> batch.PageFunction:
    """The details are the content of the page's image."""

    def do_page(task: batch.Task) -> batch.Product:
        assert isinstance(task, ScanTask)
        return batch.Product(details=task.leaf_png() if task.leaf else read_bytes(task.source))

    return do_page

"""The pages that earlier runs of `ocr` left in a folder, and which of today's scans each shows."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any, NamedTuple

from greekglyph import batch
from greekglyph.batch.record import Entry, ScanOrigin, entries_in
from greekglyph.errors import FileError
from greekglyph.formats.detection import read_page_or_text
from greekglyph.jobs.scan_tasks import ScanTask
from greekglyph.system.backups import is_backup
from greekglyph.system.digests import digest_file
from greekglyph.system.paths import followed, name_from

if TYPE_CHECKING:
    from greekglyph.imaging.likeness import Thumbnail

EDITED = "edited"
"""In place of the job, in the entry of a page that had been edited when it was set aside."""


@dataclass(frozen=True, eq=False)
class EarlierPage:
    """`file` holds its text. It is a backup if the page has been set aside."""

    file: Path
    entry: Entry
    scan: ScanOrigin
    folder: Path

    @property
    def is_aside(self) -> bool:
        return is_backup(self.file)

    @property
    def place(self) -> Path:
        """Where its text is, or was before it was set aside."""
        return self.file.with_suffix("").with_suffix("") if self.is_aside else self.file

    @property
    def source(self) -> Path:
        return followed(self.folder, self.scan.path)

    @property
    def book(self) -> Path:
        """The file of several pages, or the folder of images, that its scan belongs to."""
        return self.source if self.scan.number else self.source.parent

    @property
    def image(self) -> Path | None:
        """The image that was written for it, if that is still there."""
        if self.is_aside:
            files = (self.folder / name for name in self.entry.digests)
            return next((f for f in files if f != self.file and self.is_as_recorded(f)), None)
        image = self.scan.image_beside(self.file)
        return image if self.scan.image and image.is_file() else None

    def is_as_recorded(self, file: Path) -> bool:
        recorded = self.entry.digests.get(name_from(self.folder, file))
        return bool(recorded) and digest_file(file) == recorded

    def is_blank(self) -> bool:
        """Whether we read nothing on it, and nobody has touched it since."""
        with suppress(FileError):
            return not self.is_edited() and not any(
                n.words for n in read_page_or_text(self.file).lines
            )
        return False

    def is_edited(self) -> bool:
        """By a person, or by `correct --in-place`, whose entry has the page as its source."""
        if self.is_aside:
            return self.entry.job == EDITED
        is_in_place = self.entry.source == name_from(self.folder, self.file)
        return is_in_place or not self.is_as_recorded(self.file)


def earlier_pages(folder: Path) -> list[EarlierPage]:
    """`folder` is a real path. A backup's name may since have been given to another file."""
    entries = entries_in(folder).items()
    pages = (EarlierPage(folder / name, e, e.scan, folder) for name, e in entries if e.scan)
    return [p for p in pages if (p.is_as_recorded(p.file) if p.is_aside else p.file.is_file())]


class Match(NamedTuple):
    """Without `is_exact`, the scan has been compressed, resized or retouched since."""

    task: ScanTask
    pixels: str
    is_exact: bool = True


class _Picture(NamedTuple):
    pixels: str
    thumbnail: "Thumbnail | None"


class Matcher:
    """Pairs pages with tasks: by the file's digest, then by the pixels, then by how they look.

    `pages` come in order of precedence. A task gets at most one page of each format.
    """

    def __init__(self, pages: Sequence[EarlierPage], tasks: Sequence[ScanTask]) -> None:
        self.matches: dict[EarlierPage, Match] = {}
        self.unreadable: set[ScanTask] = set()
        self._pages, self._tasks = pages, tasks
        self._taken: set[tuple[ScanTask, str]] = set()

    def reserve(self, task: ScanTask, suffix: str) -> None:
        """The task has its page of this format already."""
        self._taken.add((task, suffix))

    def by_file(self, digests: dict[Path, str]) -> None:
        found = defaultdict(list)
        for task in self._tasks:
            found[digests[task.source], task.number].append(task)
        for page in self._open_pages():
            self._take(page, found[page.scan.digest, page.scan.number], page.scan.pixels)

    def by_picture(self, likely: set[EarlierPage], running: dict[str, Any]) -> None:
        """Draws the scans that have no page yet. Only `likely` pages are compared by looks."""
        suffixes = {page.place.suffix for page in self._open_pages()}
        tasks = [t for t in self._tasks if any((t, each) not in self._taken for each in suffixes)]
        drawn = dict(_pictures(tasks, bool(likely), running))
        self.unreadable = {task for task in tasks if task not in drawn}
        found = defaultdict(list)
        for task in (task for task in tasks if task in drawn):
            found[drawn[task].pixels].append(task)
        for page in self._open_pages():
            self._take(page, found[page.scan.pixels], page.scan.pixels)

        saved = {p: image for p in self._open_pages() if p in likely and (image := p.image)}
        images = [batch.Task(image, (), image.name) for image in dict.fromkeys(saved.values())]
        seen = {task.source: picture for task, picture in _pictures(images, True, running)}
        pictures = {page: seen[image] for page, image in saved.items() if image in seen}
        for page, picture in pictures.items():
            self._take(page, found[picture.pixels], picture.pixels)
        for page, (_, thumbnail) in pictures.items():
            if page in self.matches or thumbnail is None:
                continue
            free = [t for t in tasks if t in drawn and (t, page.place.suffix) not in self._taken]
            others = [each for task in free if (each := drawn[task].thumbnail)]
            if (at := thumbnail.likeliest(others)) is not None:
                self._take(page, [free[at]], drawn[free[at]].pixels, is_exact=False)

    def _open_pages(self) -> list[EarlierPage]:
        return [page for page in self._pages if page not in self.matches]

    def _take(
        self, page: EarlierPage, tasks: Sequence[ScanTask], pixels: str, is_exact: bool = True
    ) -> None:
        """Of scans that are alike, as blank pages are, the one with the page's name is taken."""
        free = [task for task in tasks if (task, page.place.suffix) not in self._taken]
        if free:
            task = min(free, key=lambda each: each.outputs[0].stem != page.place.stem)
            self.reserve(task, page.place.suffix)
            self.matches[page] = Match(task, pixels, is_exact)


def _pictures(
    tasks: Sequence[batch.Task], with_thumbnails: bool, running: dict[str, Any]
) -> Iterator[tuple[batch.Task, _Picture]]:
    """Of those that can be read."""
    job = batch.Job("Comparing the scans", _prepare, with_thumbnails)
    for task, picture in batch.details_of(job, tasks, **running):
        if picture:
            yield task, picture


def _prepare(with_thumbnails: bool) -> batch.PageFunction:
    from greekglyph.imaging.decode import decode_scan
    from greekglyph.imaging.likeness import Thumbnail, pixel_digest

    def do_page(task: batch.Task) -> batch.Product:
        with TemporaryDirectory(prefix="greekglyph-") as scratch:
            file = task.image_in(Path(scratch)) if isinstance(task, ScanTask) else task.source
            pixels = decode_scan(file).upright
        thumbnail = Thumbnail(pixels) if with_thumbnails else None
        return batch.Product(details=_Picture(pixel_digest(pixels), thumbnail))

    return do_page

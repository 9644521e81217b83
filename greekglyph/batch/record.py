"""The hidden file that says which pages are done, and from what.

It is a journal of one JSON object a line, in which the last entry for a page counts. An entry is
only a claim, checked against the files before it is believed, so a damaged line costs one page's
work and several runs can share a folder.
"""

import contextlib
import json
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from greekglyph.batch.tasks import Task
from greekglyph.errors import FileError
from greekglyph.system.backups import back_up, report, stamp, stamped_parts
from greekglyph.system.digests import digest_file
from greekglyph.system.files import check_folder, write_atomically, writing
from greekglyph.system.paths import IMAGE_SUFFIXES, SCAN_SUFFIXES, followed, name_from

RECORD_NAME = ".greekglyph-done"
FORMAT_VERSION = 2
_MOST_READINGS = 8
_DAMAGE = (ValueError, KeyError, TypeError, AttributeError, RecursionError)


class ScanOrigin(NamedTuple):
    """The scan that a page was read from."""

    path: str
    """From the record's folder."""
    digest: str
    """Of that file."""
    number: int
    """Of the page in that file, from 1; or 0 if the file is a single image."""
    pixels: str = ""
    """The digest of the page's pixels, which outlasts changes to the rest of the file."""
    image: str = ""
    """The digest of the image that was written beside the page, if one was."""

    def image_beside(self, page: Path) -> Path:
        """The place of that image: a PNG file for a page of several, or else a copy of the scan."""
        return page.with_suffix(".png" if self.number else Path(self.path).suffix)


@dataclass(frozen=True, slots=True)
class Entry:
    """A page's files as they are once it is done, by their paths from the record's folder."""

    job: str
    source: str
    digests: dict[str, str]
    warning: str
    details: Any
    scan: ScanOrigin | None = None

    def holds(self, job: str, task: Task, consulted: Iterable[Path], folder: Path) -> bool:
        return (
            self.job == job
            and self.source == name_from(folder, task.source)
            and all(name_from(folder, path) in self.digests for path in (*task.outputs, *consulted))
            and all(
                digest and digest_file(followed(folder, name)) == digest
                for name, digest in self.digests.items()
            )
        )

    def wrote(self, task: Task, output: Path, folder: Path) -> bool:
        """Whether the output is unchanged since. A page that was corrected in place holds what a
        person did to it before, so to any other command it is not simply ours."""
        name = name_from(folder, output)
        is_borrowed = self.source == name != name_from(folder, task.source)
        return not is_borrowed and digest_file(output) == self.digests.get(name)


class Record:
    """Only the place of each entry is kept in memory."""

    def __init__(self, folder: Path | None) -> None:
        """With no folder it is empty, for a run that writes no pages."""
        self._path = (folder or Path()) / RECORD_NAME
        self.folder = Path(os.path.realpath(self._path.parent))
        self._places: dict[str, int] = {}
        if folder is None:
            return
        check_folder(folder)
        with contextlib.suppress(OSError, FileError):
            if self._index() > 2 * len(self._places):
                write_atomically(self._path, map(self._line, self._places.values()))
                self._index()

    def find(self, task: Task) -> Entry | None:
        if not task.outputs or (place := self._places.get(self._key(task))) is None:
            return None
        try:
            return _parsed(self._line(place))[1]
        except (OSError, *_DAMAGE):
            return None

    def add(self, task: Task, entry: Entry) -> None:
        if entry.source == self._key(task) and (earlier := self.find(task)):
            entry = replace(entry, scan=earlier.scan)  # corrected in place, it is of the same scan
        fields = {name: getattr(entry, name) for name in Entry.__slots__}
        fields["scan"] = entry.scan and entry.scan._asdict()
        line = {"version": FORMAT_VERSION, "output": self._key(task), "entry": fields}
        text = json.dumps(line, ensure_ascii=False, separators=(",", ":"))
        with writing(self._path):
            self.folder.mkdir(parents=True, exist_ok=True)
        with writing(self._path), self._path.open("a+b") as file:
            # A kill or a full disk may have cut the last line short.
            file.seek(max(0, file.seek(0, os.SEEK_END) - 1))
            start = b"" if file.read(1) in (b"", b"\n") else b"\n"
            file.write(start + text.encode("utf-8", "backslashreplace") + b"\n")

    def entry_of(self, path: Path) -> Entry | None:
        return self.find(_file_task(path))

    def enter(self, path: Path, entry: Entry) -> None:
        """For a file that is written outside a run."""
        self.add(_file_task(path), entry)

    def is_replaceable(self, task: Task, output: Path) -> bool:
        """Whether nothing would be lost: there is no such file, or it is just as we wrote it."""
        if not output.is_file() or not output.stat().st_size:
            return True
        entry = self.find(task)
        return entry is not None and entry.wrote(task, output, self.folder)

    def parts_of(self, path: Path) -> list[str] | None:
        """What a file that `replacing` saw written was made of. None if it is not as it was."""
        if (parts := stamped_parts(path)) is not None:
            return parts
        entry = self.find(task := _file_task(path))
        if entry is None or not entry.wrote(task, path, self.folder):
            return None
        return entry.details if isinstance(entry.details, list) else []

    @contextlib.contextmanager
    def replacing(
        self, path: Path, parts: Sequence[str] = (), is_whole: bool = True
    ) -> Iterator[None]:
        """Around the writing of a file that is no page of a run, to keep what was there.

        Our own earlier file is kept too, if it has `parts`, such as pages, that the new one lacks;
        or if its parts are not known, and the new one is not whole.
        """
        is_empty = not path.is_file() or not path.stat().st_size
        earlier = self.parts_of(path)
        is_covered = earlier is not None and (set(earlier) <= set(parts) if earlier else is_whole)
        backup = None if is_empty or is_covered else back_up(path)
        try:
            yield
        finally:
            if backup and digest_file(backup) == digest_file(path):
                backup.unlink()
            elif backup:
                report(path, backup)
        # A stamp leaves no file in the user's folder, but a record outlasts being copied.
        if digest := digest_file(path):
            is_stamped = stamp(path, parts)
            if not is_stamped or (parts and self._path.exists()):
                name = name_from(self.folder, path)
                self.enter(path, Entry("", "", {name: digest}, "", list(parts)))

    def _key(self, task: Task) -> str:
        return name_from(self.folder, task.outputs[0])

    def _index(self) -> int:
        """Note where each page's last entry is, and count the lines."""
        self._places.clear()
        place = count = 0
        with self._path.open("rb") as file:
            for line in file:
                with contextlib.suppress(*_DAMAGE):
                    self._places[_parsed(line)[0]] = place
                place += len(line)
                count += 1
        return count

    def _line(self, place: int) -> bytes:
        with self._path.open("rb") as file:
            file.seek(place)
            return file.readline().rstrip() + b"\n"


def replacing(path: Path, is_whole: bool = True) -> contextlib.AbstractContextManager[None]:
    """Around the writing of one file. If it is the user's, or has been changed, it is kept."""
    if path.exists() and not path.is_file():
        return contextlib.nullcontext()  # a stream, such as /dev/stdout
    return Record(path.parent).replacing(path, is_whole=is_whole)


def entries_in(folder: Path) -> Mapping[str, Entry]:
    """A folder's entries by their pages' names, without their details. Nothing is written."""
    try:
        status = os.stat(f"{folder}/{RECORD_NAME}")  # noqa: PTH116 (far quicker, and most fail)
        path = Path(os.path.realpath(folder), RECORD_NAME)
        return _entries(path, status.st_ino, status.st_mtime_ns, status.st_size)
    except OSError:
        return {}


def entry_for(page: Path) -> tuple[Path, Entry] | None:
    """The entry of the run that wrote a page, wherever above it the record is, and that folder."""
    page = Path(os.path.realpath(page))
    for folder in page.parents:
        entries = entries_in(folder)
        if entries and (entry := entries.get(os.path.relpath(page, folder))):
            return folder, entry
    return None


def consulted_for(page: Path) -> dict[Path, str]:
    """The other files, such as its image, from which a run made this page; and their digests."""
    if (found := entry_for(page)) is None:
        return {}
    folder, entry = found
    files = {followed(folder, name): digest for name, digest in entry.digests.items()}
    files.pop(Path(os.path.realpath(page)), None)
    return files


def images_consulted_for(page: Path) -> list[Path]:
    return [path for path in consulted_for(page) if path.suffix.lower() in IMAGE_SUFFIXES]


class _Reading(NamedTuple):
    """A record's entries up to the end of a line. `last` is that line, which begins at `place`."""

    inode: int
    place: int
    last: bytes
    entries: dict[str, Entry]


_readings: dict[Path, _Reading] = {}


@lru_cache(maxsize=_MOST_READINGS)
def _entries(record: Path, inode: int, *stamp: int) -> dict[str, Entry]:
    """A run adds a line for each page, so only the lines since the last reading are parsed."""
    known = _readings.pop(record, None)
    with record.open("rb") as file:
        file.seek(known.place if known else 0)
        if not (known and known.inode == inode and file.read(len(known.last)) == known.last):
            known = _Reading(inode, file.seek(0), b"", {})
        place, last, entries = known.place, known.last, dict(known.entries)
        for line in file:
            with contextlib.suppress(*_DAMAGE):
                name, entry = _parsed(line)
                # In version 1, only an earlier line has the scan of a page corrected in place.
                earlier = entries.get(name) if entry.source == name else None
                scan = entry.scan or (earlier.scan if earlier else None)
                entries[name] = replace(entry, details=None, scan=scan)
            if not line.endswith(b"\n"):
                break  # It is still being written, and is read again next time.
            place, last = place + len(last), line
    if len(_readings) >= _MOST_READINGS:
        _readings.clear()
    _readings[record] = _Reading(inode, place, last, entries)
    return entries


def _parsed(line: bytes) -> tuple[str, Entry]:
    """A line's page and its entry. Raises one of `_DAMAGE`, also for a line of a later version."""
    fields = json.loads(line)
    name, entry = fields["output"], Entry(**fields["entry"])
    is_sound = isinstance(name, str) and isinstance(entry.digests, dict)
    if not is_sound or fields["version"] not in (1, FORMAT_VERSION):
        raise ValueError("not an entry")
    if fields["version"] == 1:
        return name, _from_version_1(name, entry)
    scan = fields["entry"]["scan"]
    return name, replace(entry, scan=scan and ScanOrigin(**scan))


def _from_version_1(name: str, entry: Entry) -> Entry:
    """There the page's number is only in its name, as in `book-0012.xml`."""
    source, page = Path(entry.source), Path(name)
    if source.suffix.lower() not in SCAN_SUFFIXES:
        return entry
    number = 0 if page.stem == source.stem else int(page.stem.rpartition("-")[2])
    scan = ScanOrigin(entry.source, entry.digests[entry.source], number)
    if (image := str(scan.image_beside(page))) != entry.source:
        scan = scan._replace(image=entry.digests.get(image, ""))
    return replace(entry, scan=scan, details={"changes": entry.details or 0})


def _file_task(path: Path) -> Task:
    return Task(path, (path,), path.name)

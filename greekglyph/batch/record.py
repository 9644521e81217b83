"""The hidden file that says which pages are done, and from what.

It is a journal of one JSON object a line, in which the last entry for a page counts. An entry is
only a claim, checked against the files before it is believed, so a damaged line costs one page's
work and several runs can share a folder.
"""

import contextlib
import json
import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from greekglyph.batch.drafts import write_in_pieces
from greekglyph.batch.tasks import Task
from greekglyph.errors import FileError
from greekglyph.system.backups import back_up, is_stamped, report, stamp
from greekglyph.system.digests import digest_file
from greekglyph.system.files import check_folder, writing

RECORD_NAME = ".greekglyph-done"
FORMAT_VERSION = 1


@dataclass(frozen=True, slots=True)
class Entry:
    """A page's files as they are once it is done, by their paths from the record's folder."""

    job: str
    source: str
    digests: dict[str, str]
    warning: str
    details: Any

    def holds(self, job: str, task: Task, consulted: Iterable[Path], folder: Path) -> bool:
        return (
            self.job == job
            and self.source == name_from(folder, task.source)
            and all(name_from(folder, path) in self.digests for path in (*task.outputs, *consulted))
            and all(
                digest and digest_file(os.path.normpath(folder / name)) == digest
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
                write_in_pieces(self._path, map(self._line, self._places.values()))
                self._index()

    def find(self, task: Task) -> Entry | None:
        if not task.outputs or (place := self._places.get(self._key(task))) is None:
            return None
        try:
            entry = Entry(**json.loads(self._line(place))["entry"])
        except (OSError, ValueError, KeyError, TypeError):
            return None
        return entry if isinstance(entry.digests, dict) else None

    def add(self, task: Task, entry: Entry) -> None:
        fields = {name: getattr(entry, name) for name in Entry.__slots__}
        line = {"version": FORMAT_VERSION, "output": self._key(task), "entry": fields}
        text = json.dumps(line, ensure_ascii=False, separators=(",", ":"))
        with writing(self._path):
            self.folder.mkdir(parents=True, exist_ok=True)
        with writing(self._path), self._path.open("a+b") as file:
            # A kill or a full disk may have cut the last line short.
            file.seek(max(0, file.seek(0, os.SEEK_END) - 1))
            start = b"" if file.read(1) in (b"", b"\n") else b"\n"
            file.write(start + text.encode("utf-8", "backslashreplace") + b"\n")

    def is_replaceable(self, task: Task, output: Path) -> bool:
        """Whether nothing would be lost: there is no such file, or it is just as we wrote it."""
        if not output.is_file() or not output.stat().st_size:
            return True
        entry = self.find(task)
        return entry is not None and entry.wrote(task, output, self.folder)

    @contextlib.contextmanager
    def replacing(self, path: Path) -> Iterator[None]:
        """Around the writing of a file that is no page of a run, to keep what was there."""
        task = Task(path, (path,), path.name)
        is_ours = is_stamped(path) or self.is_replaceable(task, path)
        backup = None if is_ours else back_up(path)
        try:
            yield
        finally:
            if backup and digest_file(backup) == digest_file(path):
                backup.unlink()
            elif backup:
                report(path, backup)
        if (digest := digest_file(path)) and not stamp(path):
            self.add(task, Entry("", "", {self._key(task): digest}, "", None))

    def _key(self, task: Task) -> str:
        return name_from(self.folder, task.outputs[0])

    def _index(self) -> int:
        """Note where each page's last entry is, and count the lines."""
        self._places.clear()
        place = count = 0
        with self._path.open("rb") as file:
            for line in file:
                with contextlib.suppress(ValueError, KeyError, TypeError, RecursionError):
                    if (fields := json.loads(line))["version"] == FORMAT_VERSION:
                        self._places[fields["output"]] = place
                place += len(line)
                count += 1
        return count

    def _line(self, place: int) -> bytes:
        with self._path.open("rb") as file:
            file.seek(place)
            return file.readline().rstrip() + b"\n"


def replacing(path: Path) -> contextlib.AbstractContextManager[None]:
    """Around the writing of one file. If it is the user's, or has been changed, it is kept."""
    is_stream = path.exists() and not path.is_file()
    return contextlib.nullcontext() if is_stream else Record(path.parent).replacing(path)


def name_from(folder: Path, path: Path) -> str:
    """Relative, so that a book can be moved together with its record."""
    # The file itself may be a link, which is then what counts, wherever it leads tomorrow.
    path = Path(os.path.realpath(path.parent), path.name)
    try:
        return os.path.relpath(path, folder)
    except ValueError:  # on another drive
        return str(path)


def written_files(folder: Path) -> frozenset[Path]:
    """The real paths of the files in `folder` that runs have written."""
    return _read(folder)[0]


def consulted_for(page: Path) -> list[Path]:
    """The other files, such as its image, from which a run made this page."""
    page = Path(os.path.realpath(page))
    return next(filter(None, (_read(folder)[1].get(page) for folder in page.parents)), [])


def _read(folder: Path) -> tuple[frozenset[Path], dict[Path, list[Path]]]:
    try:
        status = (path := Path(os.path.realpath(folder), RECORD_NAME)).stat()
        return _files_in(path, status.st_mtime_ns, status.st_size)
    except OSError:
        return frozenset(), {}


@lru_cache(maxsize=8)
def _files_in(record: Path, *stamp: int) -> tuple[frozenset[Path], dict[Path, list[Path]]]:
    written, consulted = set(), {}
    for line in record.read_bytes().splitlines():
        with contextlib.suppress(ValueError, KeyError, TypeError, RecursionError):
            fields = json.loads(line)
            source, names = fields["entry"]["source"], fields["entry"]["digests"]
            paths = {name: Path(os.path.normpath(record.parent / name)) for name in names}
            own = paths[fields["output"]]
            consulted[own] = [path for path in paths.values() if path != own]
            written |= {p for n, p in paths.items() if n != source and p.parent == own.parent}
    return frozenset(written), consulted

"""Pages in an output folder that are not this run's: another volume's, or a lost input's."""

import logging
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from unicodedata import normalize

from greekglyph.batch.record import Entry, entries_in
from greekglyph.batch.tasks import Task
from greekglyph.errors import FileError
from greekglyph.formats.detection import read_page_or_text
from greekglyph.system.digests import digest_file
from greekglyph.system.paths import SCAN_SUFFIXES, followed, name_from

_log = logging.getLogger(__name__)
_SAME_TEXT = 0.3
"""The share of their vocabulary that two readings of one page have in common, at the least.

Neighbouring pages of a book share up to a fifth."""


def holds_other_page(task: Task, earlier: Entry, folder: Path) -> bool:
    """Whether the task's output, of which `earlier` is the entry, is of another page than its own.

    A source that has moved is the same page. So is one that has changed, if its text is much the
    same. Scans are not judged here: `jobs.relinking` compares their pixels before a run.
    """
    if task.source.suffix.lower() in SCAN_SUFFIXES:
        return False
    source, output = name_from(folder, task.source), task.outputs[0]
    is_in_place = source == name_from(folder, output)
    if is_in_place or digest_file(task.source) == earlier.digests.get(earlier.source):
        return False
    # An output that we cannot read, such as a PDF, is judged by the file that it was made from.
    for older in (output, followed(folder, earlier.source)):
        with suppress(FileError):
            old, new = _words(older), _words(task.source)
            return len(old & new) < _SAME_TEXT * max(len(old), len(new))
    return True


def _words(path: Path) -> set[str]:
    lines = read_page_or_text(path).lines
    return {normalize("NFC", word.text) for line in lines for word in line.words}


def name_stale_pages(tasks: Sequence[Task], folder: Path) -> None:
    """Warn of outputs whose source has gone from among the run's files. They are left alone."""
    real = folder.resolve()
    places = {parent.resolve() for parent in {task.source.parent for task in tasks if task.outputs}}
    stale = []
    for name, entry in entries_in(folder).items() if places else ():
        source = followed(real, entry.source)
        is_gone = (
            entry.source and not entry.scan and source.parent in places and not source.exists()
        )
        if is_gone and (folder / name).exists():
            stale.append(name)
    if stale:
        _log.warning("%s: made from files that are gone since: %s", folder, ", ".join(stale))

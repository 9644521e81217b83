"""Naming a run's outputs, so that none destroys an input or another output."""

import os
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from greekglyph.batch.tasks import Task
from greekglyph.errors import FileError
from greekglyph.formats.discovery import PageFile


def plan(
    files: Sequence[PageFile],
    outputs: Callable[[PageFile], Iterable[Path]],
    *,
    in_place: bool | None = None,
) -> list[Task]:
    """A task for each file, or FileError if an output is an input or is wanted twice.

    With `in_place` a file may be its own output. It is None for a command with no such option.
    """
    tasks = [Task(file.path, tuple(outputs(file)), file.relative.as_posix()) for file in files]
    sources = {_identity(task.source) for task in tasks} - {None}
    taken: dict[str, Task] = {}
    for task in tasks:
        for output in task.outputs:
            if (found := _identity(output)) in sources:
                if found != _identity(task.source) or in_place is None:
                    raise FileError(output, "is an input; choose another folder for the output")
                if not in_place:
                    raise FileError(output, "is an input, and is only overwritten with --in-place")
                if os.path.realpath(output) == os.path.realpath(task.source):
                    continue
            if (other := taken.setdefault(_folded(output), task)) is not task:
                cause = f"would be written to {output}, and so would {other.source}"
                raise FileError(task.source, cause)
    return tasks


def refuse_overwriting(path: Path, tasks: Iterable[Task]) -> None:
    """Raise FileError if `path`, a file that the command writes itself, is one of the pages."""
    found, name = _identity(path), _folded(path)
    for task in tasks:
        if found is not None and found == _identity(task.source):
            raise FileError(path, "is one of the pages to be read; name another file")
        if any(name == _folded(output) for output in task.outputs):
            raise FileError(path, "is one of the pages to be written; name another file")


def refuse_inputs(output: Path, inputs: Iterable[Path | None]) -> None:
    """Raise FileError if `output` is one of these files, under whatever name."""
    if (found := _identity(output)) and any(each and _identity(each) == found for each in inputs):
        raise FileError(output, "is an input; name another file for the output")


def _identity(path: Path) -> tuple[int, int] | str | None:
    """The same for all names of one file, and None if there is no such file."""
    try:
        status = path.stat()
    except OSError:
        return None
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.realpath(path)


def _folded(path: Path) -> str:
    """Some file systems see no difference in letter case or Unicode form."""
    return unicodedata.normalize("NFC", os.path.realpath(path)).casefold()

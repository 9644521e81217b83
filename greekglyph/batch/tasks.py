"""What a command hands to a run, and what it gets back."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any


@dataclass(frozen=True, slots=True)
class Task:
    """One page. `name` is how lists name it: its path under the input folder."""

    source: Path
    outputs: tuple[Path, ...]
    name: str


@dataclass(frozen=True, slots=True)
class Product:
    """What a page function makes of one page."""

    contents: Sequence[bytes | Path] = ()
    """For each of the task's outputs, its bytes or a file that has them."""
    warning: str = ""
    """One line for the user, which names the file."""
    details: Any = None
    """For the command. If the task has outputs it is recorded, so it must be plain JSON data."""
    consulted: Sequence[Path] = ()
    """Other files that it was made from, such as the image: if one changes, it is made again."""
    scan: tuple[int, str] | None = None
    """For a page read from a scan: the `number` and `pixels` of its `record.ScanOrigin`."""


PageFunction = Callable[[Task], Product]


@dataclass(frozen=True)
class Job:
    """What is to be done to every page: `prepare(settings)` gives the page function.

    Both are sent to other processes, so `prepare` is a module's own function, and paths among the
    settings are absolute. Pages are redone when `repr(settings)` or any of `files` has changed.
    """

    stage: str
    prepare: Callable[[Any], PageFunction]
    settings: Any = None
    files: Sequence[Path] = ()
    consults: Callable[[Any, Task, Any], Sequence[Path]] | None = None
    """For files that are searched for: from the settings, a finished task and its details, those
    that it would consult now. If it was made from others, it is made again."""


@dataclass(frozen=True, slots=True)
class Outcome:
    """What became of a task. With neither `done` nor an `error`, its file was not a page."""

    task: Task
    done: bool = False
    resumed: bool = False
    """An earlier run did it."""
    warning: str = ""
    error: str = ""
    details: Any = None
    backup: Path | None = None
    """Where the file that the page replaced is kept, if it was not ours to replace."""

"""The ways in which the Python API takes files."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

PathName = str | PathLike[str]
PathNames = PathName | Iterable[PathName]


def as_paths(names: PathNames) -> list[Path]:
    return [Path(names)] if isinstance(names, str | PathLike) else [Path(name) for name in names]

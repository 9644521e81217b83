"""The exceptions that greekglyph raises for bad input; each reads as one clear line."""

from os import PathLike


class GreekglyphError(Exception):
    """Something that the user can put right."""


class FileError(GreekglyphError):
    """A file cannot be read or written. The message names the file and the cause."""

    def __init__(self, path: str | PathLike[str], cause: str) -> None:
        super().__init__(path, cause)
        self.path = path
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.path}: {' '.join(self.cause.split())}"

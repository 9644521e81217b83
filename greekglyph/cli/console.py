"""Writing to the user's console, whatever its encoding."""

import io
import re
import sys
from collections.abc import Iterator, Sequence

_UNPACKED = re.compile(r"\S*\.greekglyph-unpacked[\w-]*[/\\]\w+[/\\]")
"""The folder in which a zip is unpacked. Without it, a path reads as `export.zip/p1.xml`."""


def allow_greek() -> None:
    """Switch a stream to UTF-8 if it has no polytonic Greek, and let no character stop a print."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            has_greek = bool("ᾧ".encode(stream.encoding, errors="ignore"))
            encoding = stream.encoding if has_greek else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")


def complain(problem: Exception | str) -> None:
    """Report a problem as one line on stderr."""
    message = str(problem)
    if isinstance(problem, OSError) and problem.strerror:
        message = problem.strerror
        if problem.filename is not None:
            message = f"{problem.filename}: {message}"
    message = _UNPACKED.sub("", message)
    print("greekglyph:", *message.splitlines(), file=sys.stderr)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def aligned(table: Sequence[Sequence[str]]) -> Iterator[str]:
    """Rows of a label and figures, in columns."""
    first, *others = (max(map(len, column)) for column in zip(*table, strict=True))
    for label, *cells in table:
        padded = (cell.rjust(max(width + 2, 10)) for cell, width in zip(cells, others, strict=True))
        yield (label.ljust(max(first, 22)) + "".join(padded)).rstrip()

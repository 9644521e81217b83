"""Writing to the user's console, whatever its encoding."""

import io
import sys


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
    print("greekglyph:", *message.splitlines(), file=sys.stderr)

"""Where the proofreader stopped, in a hidden file beside the book's first page."""

import json
from collections.abc import Sequence
from contextlib import suppress

from greekglyph.errors import FileError
from greekglyph.formats import PageFile
from greekglyph.system.files import write_atomically

NAME, FORMAT_VERSION = ".greekglyph-bookmark", 1


def read_bookmark(files: Sequence[PageFile]) -> tuple[int, int] | None:
    """The numbers of the page and the line, if that page is still among the files."""
    with suppress(OSError, ValueError, KeyError, TypeError):
        mark = json.loads(files[0].path.with_name(NAME).read_bytes())
        if mark["version"] == FORMAT_VERSION:
            return [f.relative.as_posix() for f in files].index(mark["page"]), int(mark["line"])
    return None


def write_bookmark(files: Sequence[PageFile], page: int, line: int) -> None:
    """A folder that cannot be written has no bookmark."""
    mark = {"version": FORMAT_VERSION, "page": files[page].relative.as_posix(), "line": line}
    with suppress(FileError):
        write_atomically(files[0].path.with_name(NAME), json.dumps(mark).encode())

"""HEIC photographs, which Pillow reads only through a library that may not be installed."""

from contextlib import suppress
from functools import cache
from importlib import import_module
from pathlib import Path

from greekglyph.errors import FileError

_BRANDS = (b"heic", b"heix", b"heim", b"heis", b"hevc", b"hevx")
_HEAD_BYTES = 64


def prepare_for(path: Path) -> bool:
    """Whether the file is HEIC. If it is, Pillow can then open it, or else FileError says why."""
    with path.open("rb") as file:
        head = file.read(_HEAD_BYTES)
    if head[4:8] != b"ftyp" or not any(brand in head for brand in _BRANDS):
        return False
    if not _register():
        raise FileError(path, "is a HEIC image; to read it, run: pip install pillow-heif")
    return True


@cache
def _register() -> bool:
    for library in ("pillow_heif", "pi_heif"):
        with suppress(ImportError):
            import_module(library).register_heif_opener()
            return True
    return False

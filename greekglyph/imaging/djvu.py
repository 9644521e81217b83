"""The pages of a DjVu file, through the programs of DjVuLibre."""

import os
import re
import shutil
import subprocess
from contextlib import suppress
from io import BytesIO
from pathlib import Path

from PIL import Image

from greekglyph.errors import FileError
from greekglyph.imaging.decode import check_size

_PATIENCE = 300  # seconds
_BUNDLED = 0x80  # a flag in the directory of a document


def is_djvu(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return file.read(8) == b"AT&TFORM"
    except OSError:
        return False


def count_pages(path: Path) -> int:
    return int(_run(path, "djvused", "-e", "n"))


def parts_of(path: Path) -> list[Path]:
    """The files that hold the pages of an indirect document, which is only their index."""
    with suppress(OSError, FileError), path.open("rb") as file:
        head = file.read(25)
        if head[12:20] == b"DJVMDIRM" and not head[-1] & _BUNDLED:
            rows = os.fsdecode(_run(path, "djvused", "-e", "ls"))
            return [
                path.parent / name for name in re.findall(r" P +\d+ +(.+?)(?: T=.*)?$", rows, re.M)
            ]
    return []


def render_page(path: Path, number: int) -> Image.Image:
    """A page, counted from 0, at its own resolution."""
    size = _run(path, "djvused", "-e", f"select {number + 1}; size").split()[:2]
    check_size([int(side.partition(b"=")[2]) for side in size], path)
    image = Image.open(BytesIO(_run(path, "ddjvu", "-format=pnm", "-1", f"-page={number + 1}")))
    chunks = _run(path, "djvused", "-e", f"select {number + 1}; dump")
    if stated := re.search(rb"INFO .* (\d+) dpi", chunks):
        image.info["dpi"] = (int(stated[1]),) * 2
    return image


def _run(path: Path, name: str, *options: str) -> bytes:
    if (program := shutil.which(name)) is None:
        advice = "install DjVuLibre (the package djvulibre-bin, or djvulibre)"
        raise FileError(path, f"is a DjVu file; to read it, {advice}")
    try:
        command = [program, *options, str(path.absolute())]
        return subprocess.run(command, capture_output=True, check=True, timeout=_PATIENCE).stdout
    except subprocess.SubprocessError as error:
        raise FileError(path, "is a damaged DjVu file") from error

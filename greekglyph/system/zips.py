"""Unpacking a zip, so that it can be read as a folder is."""

import atexit
import os
import shutil
import stat
import tempfile
import zipfile
import zlib
from functools import cache
from pathlib import Path, PurePosixPath

from greekglyph.errors import FileError
from greekglyph.system.digests import digest_file
from greekglyph.system.files import writing

MOST_MEMBERS, MOST_BYTES, MOST_GROWTH = 50_000, 32 << 30, 1000
"""No archive may unpack to more, nor, beyond a gigabyte, to so many times its own size."""
_UNPACKED = ".greekglyph-unpacked"
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError)


def is_zip(path: Path) -> bool:
    return path.suffix.lower() == ".zip" and os.path.isfile(path)  # noqa: PTH113 (never raises)


def folder_for(path: Path, within: Path | None) -> Path:
    """Where a file's contents are put: hidden `within` a run's output, or else until exit."""
    return (within / _UNPACKED if within else _scratch()) / digest_file(path)[:12] / path.name


def unpacked(path: Path, within: Path | None = None) -> Path:
    """The folder of a zip's files. It is made only once, and appears only when it is whole."""
    folder = folder_for(path, within)
    if folder.is_dir():
        return folder
    draft = folder.with_name(".draft")
    try:
        with zipfile.ZipFile(path) as archive, writing(folder):
            members = _checked(archive.infolist(), path)
            shutil.rmtree(draft, ignore_errors=True)
            draft.mkdir(parents=True)
            for name, member in members.items():
                (draft / name).parent.mkdir(parents=True, exist_ok=True)
                with archive.open(member) as source, (draft / name).open("wb") as target:
                    shutil.copyfileobj(source, target)
            draft.rename(folder)
    except _DAMAGE as error:
        raise FileError(path, f"is a damaged or encrypted zip ({error})") from error
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    return folder


def _checked(members: list[zipfile.ZipInfo], path: Path) -> dict[PurePosixPath, zipfile.ZipInfo]:
    """The ordinary files. Reading stops at a member's stated size, so that can be trusted."""
    size = sum(member.file_size for member in members)
    if len(members) > MOST_MEMBERS:
        raise FileError(path, f"holds more than the limit of {MOST_MEMBERS:,} files")
    if size > min(MOST_BYTES, max(1 << 30, MOST_GROWTH * path.stat().st_size)):
        raise FileError(path, f"would unpack to {size / 2**30:.0f} GB, which is beyond the limit")
    files = {}
    for member in members:
        name = PurePosixPath(member.filename.replace("\\", "/"))
        if name.is_absolute() or ".." in name.parts or ":" in "".join(name.parts[:1]):
            raise FileError(path, f"holds {member.filename!r}, which leads out of its folder")
        is_link = stat.S_ISLNK(member.external_attr >> 16)
        if name.parts and not (member.is_dir() or is_link or "__MACOSX" in name.parts):
            files[name] = member
    return files


@cache
def _scratch() -> Path:
    folder = tempfile.mkdtemp(prefix="greekglyph-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)

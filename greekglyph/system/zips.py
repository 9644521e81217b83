"""Unpacking a zip, so that it can be read as a folder is, and clearing it away afterwards."""

import atexit
import logging
import os
import shutil
import stat
import tempfile
import time
import zipfile
import zlib
from collections.abc import Collection
from contextlib import suppress
from functools import cache
from pathlib import Path, PurePosixPath

from greekglyph.errors import FileError
from greekglyph.system.digests import digest_bytes, digest_file
from greekglyph.system.files import writing
from greekglyph.system.zip_names import member_name

_log = logging.getLogger(__name__)
MOST_MEMBERS, MOST_BYTES, MOST_GROWTH = 50_000, 32 << 30, 1000
"""No archive may unpack to more, nor, beyond a gigabyte, to so many times its own size."""
UNPACKED = ".greekglyph-unpacked"
_ABANDONED_SECONDS = 3600
"""A younger folder may be that of a run which has begun beside this one."""
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError)


def is_zip(path: Path) -> bool:
    return path.suffix.lower() == ".zip" and os.path.isfile(path)  # noqa: PTH113 (never raises)


def is_unpacked(path: Path) -> bool:
    """Whether a file was taken out of an archive, and so will not last."""
    return any(part.startswith(UNPACKED) for part in path.parts)


class Unpacker:
    """Gives each archive a folder: hidden `within` a run's output, or else a temporary one.

    In the output, a cluster's workers can read it, and an archive has the same folder in every
    run, so that its finished pages are recognised.
    """

    def __init__(self, within: Path | None = None) -> None:
        self._within = within
        self._folders: dict[tuple[str, str], Path] = {}

    def folder_for(self, archive: Path) -> Path:
        """It does not exist until something is put into it."""
        key = os.path.realpath(archive), digest_file(archive)
        if key not in self._folders:
            if self._within is None:
                home = Path(tempfile.mkdtemp(dir=_scratch()))
            else:
                home = self._within / UNPACKED / _place_digest(archive, self._within)
                shutil.rmtree(home, ignore_errors=True)  # what a killed run left
            self._folders[key] = home / archive.name
        return self._folders[key]

    def unzip(self, path: Path) -> Path:
        """The folder of a zip's files."""
        if (folder := self.folder_for(path)).is_dir():
            return folder
        try:
            _extract(path, folder)
        except BaseException:
            shutil.rmtree(folder, ignore_errors=True)
            raise
        return folder

    @property
    def is_used(self) -> bool:
        return bool(self._folders)

    def clear(self, needed: Collection[str] = ()) -> None:
        """Delete what was unpacked, and the folders that other runs left, but for the `needed`."""
        for folder in self._folders.values():
            shutil.rmtree(folder.parent, ignore_errors=True)
        self._folders.clear()
        if self._within is None:
            return
        with suppress(OSError):
            for home in (self._within / UNPACKED).iterdir():
                is_old = time.time() - home.stat().st_mtime > _ABANDONED_SECONDS
                if is_old and home.name not in needed:
                    shutil.rmtree(home, ignore_errors=True)
            (self._within / UNPACKED).rmdir()


UNTIL_EXIT = Unpacker()
"""For commands that have no output folder."""


def _place_digest(archive: Path, folder: Path) -> str:
    place = os.path.realpath(archive)
    with suppress(ValueError):  # on another drive
        place = os.path.relpath(place, os.path.realpath(folder))
    return digest_bytes(os.fsencode(place))[:12]


def _extract(path: Path, folder: Path) -> None:
    try:
        with zipfile.ZipFile(path) as archive, writing(folder):
            members = _checked(archive.infolist(), path)
            folder.mkdir(parents=True)
            for name, member in members:
                if (file := folder / name).exists():  # as a file system that ignores case has it
                    _log.warning("%s: passed over, as another file has its name: %s", path, name)
                    continue
                file.parent.mkdir(parents=True, exist_ok=True)
                with archive.open(member) as source, file.open("wb") as target:
                    shutil.copyfileobj(source, target)
    except _DAMAGE as error:
        raise FileError(path, f"is a damaged or encrypted zip ({error})") from error


def _checked(
    members: list[zipfile.ZipInfo], path: Path
) -> list[tuple[PurePosixPath, zipfile.ZipInfo]]:
    """The ordinary files. Reading stops at a member's stated size, so that can be trusted."""
    size = sum(member.file_size for member in members)
    if len(members) > MOST_MEMBERS:
        raise FileError(path, f"holds more than the limit of {MOST_MEMBERS:,} files")
    if size > min(MOST_BYTES, max(1 << 30, MOST_GROWTH * path.stat().st_size)):
        raise FileError(path, f"would unpack to {size / 2**30:.0f} GB, which is beyond the limit")
    files = []
    for member in members:
        name = PurePosixPath(member_name(member).replace("\\", "/"))
        if name.is_absolute() or ".." in name.parts or ":" in "".join(name.parts[:1]):
            raise FileError(path, f"holds {str(name)!r}, which leads out of its folder")
        if stat.S_ISLNK(member.external_attr >> 16):
            _log.warning("%s: passed over, as it is a link: %s", path, name)
        elif name.parts and not (member.is_dir() or "__MACOSX" in name.parts):
            files.append((name, member))
    return files


@cache
def _scratch() -> Path:
    folder = tempfile.mkdtemp(prefix=f"{UNPACKED}-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)

"""A command's input files: those that are found, less the results of earlier runs.

Whatever else lies among them is named in a warning, so that no page is dropped in silence.
"""

import logging
import os
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from greekglyph.batch.record import entries_in
from greekglyph.formats.discovery import PAGE_SUFFIXES, PageFile, list_files
from greekglyph.formats.pairing import page_name
from greekglyph.system.backups import stamped_parts
from greekglyph.system.paths import IMAGE_SUFFIXES, followed, real
from greekglyph.system.zips import UNPACKED, UNTIL_EXIT, Unpacker, is_unpacked

_log = logging.getLogger(__name__)
_SYSTEM_FILES = ("thumbs.db", "desktop.ini")
_MOST_COMPANIONS = 5
"""More files than this that only share their names with pages are counted, not listed."""


@contextmanager
def unpacking(output: Path | None) -> Iterator[Unpacker]:
    """For a run's archives, whose files are deleted when it ends."""
    unpacker, is_new = Unpacker(output), output is not None and not output.exists()
    try:
        yield unpacker
    finally:
        unpacker.clear(_unpacked_in_use(output) if output else ())
        if output and is_new and output.is_dir() and not any(output.iterdir()):
            output.rmdir()


def _unpacked_in_use(output: Path) -> set[str]:
    """The pages of earlier releases have their images nowhere but in the unpacked folders."""
    entries = entries_in(output).values() if (output / UNPACKED).is_dir() else ()
    paths = (Path(name).parts for entry in entries for name in entry.digests)
    return {parts[1] for parts in paths if parts[0] == UNPACKED}


def find_inputs(
    inputs: Sequence[Path],
    suffixes: Collection[str] = PAGE_SUFFIXES,
    *,
    output: Path | None = None,
    unpacker: Unpacker = UNTIL_EXIT,
    images: Path | None = None,
    needs_images: bool = False,
) -> list[PageFile]:
    """As `formats.discovery.list_files`. An `output` folder inside an input is not read again."""
    listing = list_files(inputs, suffixes, unpacker, images, needs_images)
    found = [file.path for file in listing.files]
    written = written_files([*found, *listing.others])
    results = _in_output(found, inputs, output)
    files = [file for file in listing.files if file.path not in results]
    foreign = [path for path in found if path in results and real(path) not in written]
    name_passed_over(foreign, "lying in the output folder")
    name_passed_over(listing.repeated, "the same file as another")

    named = set(inputs)
    others = [
        path
        for path in listing.others
        if path in named
        or not (_is_systems(path, suffixes) or real(path) in written or is_stamped(path))
    ]
    names = {page_name(path) for path in found}
    if ".png" not in suffixes:
        scans = [path for path in others if path.suffix.lower() in IMAGE_SUFFIXES]
        others = [path for path in others if path.suffix.lower() not in IMAGE_SUFFIXES]
        # Only where images are named after their pages can one be seen to have none.
        lone = [path for path in scans if page_name(path) not in names]
        name_passed_over(lone if len(lone) < len(scans) else [], "having no page of that name")
    if files:
        name_passed_over(others, "not read by this command", lambda p: page_name(p) in names)
    return files


def name_passed_over(
    paths: Iterable[Path], why: str, is_companion: Callable[[Path], bool] = lambda _: False
) -> None:
    """One warning for each folder."""
    folders: defaultdict[Path, list[Path]] = defaultdict(list)
    for path in paths:
        folders[path.parent].append(path)
    for folder, own in folders.items():
        counted = set(list(filter(is_companion, own))[_MOST_COMPANIONS:])
        names = ", ".join(path.name for path in own if path not in counted)
        rest = f", and {len(counted):,} more that are named after pages" if counted else ""
        _log.warning("%s: passed over, as %s: %s%s", folder, why, names, rest)


def written_files(near: Iterable[Path]) -> dict[Path, Path]:
    """The real path of each file that a run wrote near these files, and that of its source."""
    folders = {Path(os.path.realpath(folder)) for folder in {path.parent for path in near}}
    written = {}
    for folder in folders.union(*(each.parents for each in folders)):
        for name, entry in entries_in(folder).items():
            source = followed(folder, entry.scan.path if entry.scan else entry.source)
            written[folder / name] = source
            if entry.scan and entry.scan.image:
                written[entry.scan.image_beside(folder / name)] = source
    return written


def is_stamped(path: Path) -> bool:
    return stamped_parts(path) is not None


def _in_output(paths: Sequence[Path], inputs: Sequence[Path], output: Path | None) -> set[Path]:
    if output is None or not output.is_dir():
        return set()
    folder = output.resolve()
    if any(each.resolve().is_relative_to(folder) for each in inputs):
        return set()
    inside = (path for path in paths if path.resolve().is_relative_to(folder))
    return {path for path in inside if not is_unpacked(path)}


def _is_systems(path: Path, suffixes: Collection[str]) -> bool:
    """Such as `.DS_Store`, or a Mac's `._p1.png`. A hidden file of a wanted kind may be a page."""
    if path.name.startswith("."):
        return path.name.startswith("._") or path.suffix.lower() not in suffixes
    return path.name.lower() in _SYSTEM_FILES

"""Moving a page's text to another name in its folder, so that a kill at any point loses nothing.

A page is first set aside as a backup, with an entry in the record that says which scan it shows.
From there it is put in its new place. So pages can swap names, and a run that was killed between
the two steps leaves backups that the next run recognises and puts in place.
"""

from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from greekglyph.batch.record import Entry, Record, ScanOrigin
from greekglyph.errors import FileError
from greekglyph.formats import read_page
from greekglyph.formats.image_name import with_image_name
from greekglyph.jobs.earlier_pages import EDITED, EarlierPage
from greekglyph.system.backups import back_up, backup_names, report
from greekglyph.system.digests import digest_bytes, digest_file
from greekglyph.system.files import read_bytes, write_atomically, writing
from greekglyph.system.paths import name_from


def set_aside(page: EarlierPage, record: Record, moving_to: ScanOrigin | None) -> EarlierPage:
    """A page that has no scan to move to takes a copy of its image with it."""
    backup = next(name for name in backup_names(page.file) if not name.exists())
    digests = {name_from(record.folder, backup): digest_file(page.file)}
    if page.image and not moving_to:
        digests[name_from(record.folder, back_up(page.image))] = digest_file(page.image)
    scan = moving_to or page.scan
    was = record.entry_of(page.file) or page.entry
    job = EDITED if page.is_edited() else was.job
    entry = replace(was, job=job, source="", digests=digests, scan=scan)
    record.enter(backup, entry)
    with writing(page.file):
        page.file.rename(backup)
    return EarlierPage(backup, entry, scan, record.folder)


def remove_images(pages: Iterable[EarlierPage], needed: Collection[Path]) -> None:
    """Of pages that have left. One that the user has retouched is kept as a backup."""
    for page in pages:
        if (image := page.image) and image not in needed:
            if digest_file(image) != page.scan.image:
                report(image, back_up(image))
            with writing(image):
                image.unlink()


def put_in_place(
    page: EarlierPage,
    place: Path,
    scan: ScanOrigin,
    image: bytes | None,
    is_exact: bool,
    record: Record,
) -> None:
    """Write the text of `page` to `place` as a reading of `scan`, with its `image` if it has one.

    Unless the scan is exactly the one that was read, the run reads it again, or keeps its edits.
    """
    beside, text = scan.image_beside(place), read_bytes(page.file)
    with suppress(FileError):  # plain text names no image, and a damaged page moves as it is
        if read_page(page.file).image_name != beside.name:
            text = with_image_name(text, beside.name, page.file)
    contents = {place: text} if image is None else {beside: image, place: text}
    digests = {
        name_from(record.folder, path): digest_bytes(data) for path, data in contents.items()
    }
    if page.is_edited():
        digests[name_from(record.folder, place)] = ""  # which no file has, so it stays "edited"
    scan = scan._replace(image="" if image is None else digest_bytes(image))
    was = record.entry_of(page.file) or page.entry
    job = was.job if is_exact else ""
    warning = was.warning.replace(page.place.name, place.name)
    digests[scan.path] = scan.digest
    for path, data in contents.items():
        if path.is_file() and digest_file(path) != digest_bytes(data):
            report(path, back_up(path))
    record.enter(place, Entry(job, scan.path, digests, warning, was.details, scan))
    for path, data in contents.items():
        write_atomically(path, data)

"""Images that came in a zip. The zip is unpacked only for the run, so each goes beside its page."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from greekglyph import batch
from greekglyph.batch.record import Record
from greekglyph.document.page import Page
from greekglyph.errors import FileError
from greekglyph.formats import read_page
from greekglyph.imaging.locate import find_image
from greekglyph.system.digests import digest_file
from greekglyph.system.files import read_in_pieces, write_atomically
from greekglyph.system.paths import image_folder
from greekglyph.system.zips import Unpacker, is_unpacked


def unpacked_images(images: Path | None, unpacker: Unpacker) -> Path | None:
    folder = image_folder(images, unpacker)
    return folder and folder.absolute()


def keep_images(
    outcomes: Iterable[batch.Outcome], output: Path | None, images: Path | None, unpacker: Unpacker
) -> Iterator[batch.Outcome]:
    """Pass the outcomes on, having copied their unpacked images into `output`, if there is one."""
    record = Record(output) if output and unpacker.is_used else None
    for outcome in outcomes:
        if record and outcome.done:
            for page, image in _unpacked_images_of(outcome.task.source, images):
                copy = _place(page, image, outcome.task.outputs[0].parent, record.folder)
                if digest_file(copy) != (digest := digest_file(image)):
                    # With its content as its one part, a different image is kept as a backup.
                    with record.replacing(copy, [digest]):
                        write_atomically(copy, read_in_pieces(image))
        yield outcome


def _unpacked_images_of(file: Path, images: Path | None) -> Iterator[tuple[Page, Path]]:
    for page, _ in read_page(file).split():
        with suppress(FileError):  # a page that needs its image has failed already
            if is_unpacked(image := find_image(page, images)):
                yield page, image


def _place(page: Page, image: Path, folder: Path, output: Path) -> Path:
    """Where the name in the page leads from `folder`, unless that is outside the `output`."""
    named = Path(os.path.normpath(folder / page.image_name))
    is_usable = named.name == image.name and named.resolve().is_relative_to(output)
    return named if is_usable else folder / image.name

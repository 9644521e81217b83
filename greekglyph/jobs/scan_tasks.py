"""A task for each page of the scans, and the names of its files."""

import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from greekglyph import batch
from greekglyph.batch.inputs import is_stamped, name_passed_over, written_files
from greekglyph.batch.record import entries_in, entry_for
from greekglyph.errors import FileError
from greekglyph.formats import PageFile
from greekglyph.imaging import djvu
from greekglyph.imaging.scans import ExtractedPage, Leaf, extract_page, is_saved_page, leaves_of
from greekglyph.system.digests import digest_file
from greekglyph.system.files import read_in_pieces, write_atomically
from greekglyph.system.paths import SCAN_SUFFIXES, followed, name_from, real
from greekglyph.system.zips import UNTIL_EXIT, Unpacker, is_unpacked


@dataclass(frozen=True, slots=True)
class ScanTask(batch.Task):
    """`image` is the place of the page's image. It is a second output, if it is to be written."""

    leaf: Leaf | None
    image: Path

    @property
    def number(self) -> int:
        """Of the page in its file, from 1; or 0 if the file is a single image."""
        return self.leaf.number if self.leaf else 0

    def extracted(self) -> ExtractedPage | None:
        """None if the scan is an image of this page alone."""
        if not self.leaf and not leaves_of(self.source):
            return None
        return extract_page(self.source, self.leaf.frame if self.leaf else 0, self.image.parent)

    def image_in(self, scratch: Path) -> Path:
        """An image of the page alone: the scan itself, or a file that is made in `scratch`."""
        if not (extracted := self.extracted()):
            return self.source
        (file := scratch / "leaf.png").write_bytes(extracted.png)
        return file

    def stored_image(self, extracted: ExtractedPage | None) -> bytes | Path:
        """The content of `image`: a page of several as PNG, and any other scan as it is."""
        return extracted.png if extracted and self.leaf else self.source


def plan_scans(
    inputs: Sequence[Path],
    output: Path,
    suffix: str,
    with_images: bool = False,
    unpacker: Unpacker = UNTIL_EXIT,
    book: Path | None = None,
) -> list[ScanTask]:
    """`book.pdf` gives `book-0001.xml` and `book-0001.png`, and `p1.tif` gives `p1.xml`.

    `with_images` puts a copy of `p1.tif` beside that, where Kraken and eScriptorium look for it.
    `book` is the file that will be made of the pages.
    """
    found = batch.find_inputs(inputs, SCAN_SUFFIXES, unpacker=unpacker)
    indexes = (file.path for file in found if file.path.suffix.lower() in (".djvu", ".djv"))
    parts = {part for index in indexes for part in djvu.parts_of(index)}
    found = [file for file in found if file.path not in parts]
    pages: dict[PageFile, Leaf | None] = {}
    for file in _without_results(found, inputs, output, book):
        pages |= _pages_of(file)
    if not pages:
        raise FileError(inputs[0], "holds no images or PDF files")

    def outputs(page: PageFile) -> list[Path]:
        image = output / page.relative
        is_there = os.path.realpath(image) == os.path.realpath(page.path)
        if with_images and not pages[page] and not is_there:
            _unlink_from(image, page.path)
        is_written = pages[page] or (with_images and not is_there)
        return [image.with_suffix(suffix), *([image] if is_written else [])]

    tasks = batch.plan(list(pages), outputs)
    return [
        ScanTask(task.source, task.outputs, task.name, leaf, output / page.relative)
        for task, (page, leaf) in zip(tasks, pages.items(), strict=True)
    ]


def _unlink_from(copy: Path, scan: Path) -> None:
    """Earlier releases made the copy a hard link, through which the scan could be changed."""
    if copy.exists() and copy.samefile(scan) and copy.stat().st_nlink > 1:
        write_atomically(copy, read_in_pieces(scan))


def _pages_of(file: PageFile) -> dict[PageFile, Leaf | None]:
    leaves = []
    with suppress(FileError):  # It fails again in its turn, and then fails alone.
        leaves = leaves_of(file.path)
    pages: dict[PageFile, Leaf | None] = {} if leaves else {file: None}
    for leaf in leaves:
        name = file.relative.with_name(f"{file.relative.stem}-{leaf.number:04}.png")
        pages[replace(file, relative=name)] = leaf
    return pages


def _without_results(
    files: Sequence[PageFile], inputs: Sequence[Path], output: Path, book: Path | None
) -> list[PageFile]:
    """A folder of scans may also hold what runs made of them: saved pages and searchable PDFs."""
    written = written_files(file.path for file in files)
    found, own_folder = {real(file.path) for file in files}, output.resolve()
    scans, results, named = [], [], set(inputs)
    for file in files:
        path = real(file.path)
        is_own = path.is_relative_to(own_folder) or (book and path == real(book))
        if file.path in named or is_unpacked(path):
            is_result = False
        elif path.suffix.lower() == ".pdf":
            is_result = is_stamped(path) or _is_recorded(path) or _is_bound_from(path, found)
        elif is_own:
            is_result = path in written or is_saved_page(path)
        else:
            is_result = written.get(path) in found
        if not is_result:
            scans.append(file)
        elif not is_own:
            results.append(file.path)
    name_passed_over(results, "made by greekglyph; name a file to have it read")
    return scans


def pages_folder(book: Path) -> Path:
    """Where the pages of a book are kept: `out.pdf` has `out-pages`."""
    return book.with_name(f"{book.stem}-pages")


def _is_bound_from(path: Path, scans: set[Path]) -> bool:
    """Whether we made this PDF of others among the `scans`. A copy of it has lost its stamp."""
    folder = pages_folder(path)
    sources = {followed(folder, e.scan.path) for e in entries_in(folder).values() if e.scan}
    if path in sources or not sources & scans:
        return False
    from greekglyph.formats.pdf.claims import is_made_by_us

    return is_made_by_us(path)


def _is_recorded(path: Path) -> bool:
    """Whether a record has the file, just as it is now."""
    found = entry_for(path)
    return found is not None and digest_file(path) == found[1].digests.get(
        name_from(found[0], path)
    )

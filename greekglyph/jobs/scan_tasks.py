"""A task for each page of the scans, and the names of its files."""

import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from greekglyph import batch
from greekglyph.batch.record import written_files
from greekglyph.errors import FileError
from greekglyph.formats import PageFile, find_pages
from greekglyph.imaging.scans import SCAN_SUFFIXES, Leaf, is_saved_page, leaves_of


@dataclass(frozen=True, slots=True)
class ScanTask(batch.Task):
    """A second output is the page's image."""

    leaf: Leaf | None = None

    @property
    def image_name(self) -> str:
        return (self.outputs[1] if len(self.outputs) > 1 else self.source).name


def plan_scans(
    inputs: Sequence[Path],
    output: Path,
    suffix: str,
    with_images: bool = False,
    within: Path | None = None,
) -> list[ScanTask]:
    """`book.pdf` gives `book-0001.xml` and `book-0001.png`, and `p1.tif` gives `p1.xml`.

    `with_images` puts `p1.tif` beside that, where Kraken and eScriptorium look for it. `within` is
    the folder of all the run's files, if `output` is only a part of it.
    """
    pages: dict[PageFile, Leaf | None] = {}
    for file in find_pages(inputs, SCAN_SUFFIXES, unpack_to=within or output):
        if not _is_earlier_output(file.path, inputs, within or output):
            pages |= _pages_of(file)
    if not pages:
        raise FileError(inputs[0], "holds no images or PDF files")

    def outputs(page: PageFile) -> list[Path]:
        image = output / page.relative
        return [image.with_suffix(suffix), *([image] if pages[page] else [])]

    tasks, sources = [], {os.path.realpath(page.path) for page in pages}
    for task, (page, leaf) in zip(batch.plan(list(pages), outputs), pages.items(), strict=True):
        copy = output / page.relative
        is_there = (place := os.path.realpath(copy)) == os.path.realpath(page.path)
        copies = (copy,) if with_images and not leaf and not is_there else ()
        if copies and place in sources:
            raise FileError(copy, "is an input; choose another folder for the output")
        tasks.append(ScanTask(task.source, (*task.outputs, *copies), task.name, leaf))
    return tasks


def _pages_of(file: PageFile) -> dict[PageFile, Leaf | None]:
    leaves = []
    with suppress(FileError):  # It fails again in its turn, and then fails alone.
        leaves = leaves_of(file.path)
    pages: dict[PageFile, Leaf | None] = {} if leaves else {file: None}
    for leaf in leaves:
        name = file.relative.with_name(f"{file.relative.stem}-{leaf.number:04}.png")
        pages[replace(file, relative=name)] = leaf
    return pages


def _is_earlier_output(path: Path, inputs: Sequence[Path], output: Path) -> bool:
    """The output folder may lie among the scans, or be their own folder."""
    is_inside = path not in inputs and path.parent.resolve().is_relative_to(output.resolve())
    # So may the searchable PDF, which is made beside that folder.
    if path not in inputs and path.resolve() == output.resolve().with_name(
        output.name.removesuffix("-pages") + ".pdf"
    ):
        return output.name.endswith("-pages")
    return is_inside and (
        is_saved_page(path) or path.parent.resolve() / path.name in written_files(output)
    )

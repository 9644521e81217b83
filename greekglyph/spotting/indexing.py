"""`index`: from OCR files and page images to an index."""

import contextlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from greekglyph import batch
from greekglyph.correction.base_choice import POSSIBLE, looks_handwritten, suited
from greekglyph.correction.model import Model
from greekglyph.document.page import Page
from greekglyph.errors import FileError
from greekglyph.formats import read_page
from greekglyph.formats.discovery import PAGE_SUFFIXES
from greekglyph.imaging.decode import decode_scan
from greekglyph.imaging.frame import Frame
from greekglyph.imaging.load import PageImage, load_page_image
from greekglyph.imaging.locate import IMAGE_SUFFIXES, find_image
from greekglyph.imaging.threshold import binarise
from greekglyph.recognition.hand_reading import reader_for
from greekglyph.spotting import shapes
from greekglyph.spotting.reader import StoredNetwork
from greekglyph.spotting.rows import detected_rows, engine_rows
from greekglyph.spotting.segmentation import segment_page
from greekglyph.spotting.store import Content, PageRecord, Store, encode_ink, open_index
from greekglyph.spotting.words import entries, seconded
from greekglyph.system.digests import file_sha256, sha256
from greekglyph.system.paths import PathName, PathNames, as_paths
from greekglyph.system.progress import Progress, silent
from greekglyph.text.alphabet import Alphabet


@dataclass(frozen=True, slots=True)
class IndexedPage:
    """`is_new` is False for a page that was there already, failed (`error`) or was skipped
    (`warning`)."""

    source: Path
    words: int = 0
    is_new: bool = False
    warning: str = ""
    error: str = ""


def index(
    pages: PathNames,
    output: PathName,
    *,
    model: Model | PathName | None = None,
    images: PathName | None = None,
    jobs: int | None = 1,
    progress: Progress = silent,
) -> list[IndexedPage]:
    """Add OCR files or page images, or folders of them, to the index `output`, new or not.

    Without a `model`, the index's own goes on reading, and a new index takes the built-in one.
    A page that fails has its cause in its result, and the others go on.
    """
    inputs, path = as_paths(pages), Path(output)
    folder = None if images is None else Path(images)
    files = _find_files(inputs, folder)
    if not files:
        raise FileError(inputs[0] if inputs else "input", "holds no OCR files and no page images")
    given = None if model is None else StoredNetwork.of(Model.resolve(model))
    existed = path.exists()
    with open_index(path, writing=True) as store:
        reader = _reader(store, given, path)
        there = {(old.name, old.digest) for old in store.pages().values()}
        is_built_in = not given and reader.digest == _built_in().digest
        job = batch.Job("Indexing", _prepare, (reader, is_built_in, folder, there))
        tasks = [batch.Task(file, (), file.name) for file in files]
        outcomes = batch.run(job, tasks, jobs=jobs, progress=progress)
        results = [_stored(outcome, store, reader) for outcome in outcomes]
        is_empty = not store.pages()
    if is_empty and not existed:
        path.unlink()
    return results


def read_content(
    page: Page | None, image: PageImage, network: StoredNetwork, is_built_in: bool = False
) -> Content:
    """The words are found on the image, and an engine's lines and text are a second opinion.

    If the network `is_built_in`, a manuscript is read by the built-in one for hands.
    """
    reader = reader_for(image, network.network, Alphabet(network.letters))
    if is_built_in and looks_handwritten(reader.detected) > POSSIBLE:
        reader = suited(Model.built_in(), reader)[1]
    alphabet = reader.alphabet
    found = entries(detected_rows(reader), alphabet)
    if page:
        found = seconded(found, entries(engine_rows(page, reader), alphabet))
    segmentation = segment_page(image.ink)
    size = segmentation.x_height if segmentation else 0.0
    boxes = segmentation.words if segmentation else np.zeros((0, 4), np.int32)
    described = shapes.describe(image.ink, boxes, size)
    return Content(found, described, encode_ink(image.ink), size)


@cache
def _built_in() -> StoredNetwork:
    return StoredNetwork.of(Model.built_in())


def _reader(store: Store, given: StoredNetwork | None, path: Path) -> StoredNetwork:
    reader = given or store.reader() or _built_in()
    if reader.frame != Frame():
        cause = "was read by a network that this release can search with, but not add pages with"
        raise FileError(path, f"{cause}: name a model with --model")
    return reader


def _prepare(settings: tuple[StoredNetwork, bool, Path | None, set]) -> batch.PageFunction:
    """The details are a page's record and, unless it is `there` already, its content."""
    reader, is_built_in, images, there = settings

    def do_page(task: batch.Task) -> batch.Product:
        file = task.source
        page = None if _is_image(file) else read_page(file)
        image_digest = file_sha256(find_image(page, images) if page else file)
        digest = sha256(image_digest + file_sha256(file) + reader.digest)
        record = PageRecord(_text(file.stem), _text(str(file.resolve())), image_digest, digest)
        if (record.name, digest) in there:
            return batch.Product(details=(record, None))
        image = load_page_image(page, images, enlarge=False) if page else _alone(file)
        return batch.Product(details=(record, read_content(page, image, reader, is_built_in)))

    return do_page


def _alone(image: Path) -> PageImage:
    pixels = decode_scan(image).upright
    return PageImage(binarise(pixels), (1.0, 1.0), pixels)


def _stored(outcome: batch.Outcome, store: Store, reader: StoredNetwork) -> IndexedPage:
    file = outcome.task.source
    if not outcome.done:
        return IndexedPage(file, warning=outcome.warning, error=outcome.error)
    record, content = outcome.details
    # Pages of two volumes may share a name, but then neither their file nor their image.
    earlier = {
        number: old
        for number, old in store.pages(record.name).items()
        if old.source == record.source or old.image_digest == record.image_digest
    }
    same = [old.words for old in earlier.values() if old.digest == record.digest]
    if same or content is None:
        return IndexedPage(file, max(same, default=0))
    store.add_page(record, reader, content, replacing=earlier)
    warning = "" if content.words else f"{file}: no words were found on it"
    return IndexedPage(file, content.words, True, warning)


def _find_files(inputs: Sequence[Path], images: Path | None) -> list[Path]:
    """The OCR files, and those images that belong to none of them."""
    files = [file.path for file in batch.find_inputs(inputs, {*PAGE_SUFFIXES, *IMAGE_SUFFIXES})]
    bare = {file.resolve(): file for file in files if _is_image(file)}
    pages = [file for file in files if not _is_image(file)]
    for file in pages if bare else ():
        with contextlib.suppress(FileError):
            bare.pop(find_image(read_page(file), images).resolve(), None)
    return [*pages, *bare.values()]


def _is_image(path: Path) -> bool:
    return path.suffix.lower() in IMAGE_SUFFIXES


def _text(name: str) -> str:
    """A file's name need not be Unicode, but an index's text must."""
    return name.encode("utf-8", "replace").decode()

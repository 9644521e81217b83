"""`correct_page`: one page that another program holds in memory."""

import shutil
from collections.abc import Collection
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image
from threadpoolctl import threadpool_limits

from greekglyph.batch import Task
from greekglyph.correction.changes import Change
from greekglyph.correction.corrector import Corrector
from greekglyph.correction.model import Model
from greekglyph.correction.reranker import USUAL_CAUTION
from greekglyph.document.page import Line
from greekglyph.errors import FileError
from greekglyph.formats import read_page
from greekglyph.jobs.correct import Settings
from greekglyph.system.files import reading
from greekglyph.system.paths import PathName


@dataclass(frozen=True, slots=True)
class CorrectedPage:
    """`lines` are those of `markup`, in reading order. `warning` says why a page was left alone."""

    markup: bytes
    lines: tuple[Line, ...]
    changes: tuple[Change, ...] = ()
    warning: str = ""


def correct_page(
    markup: bytes,
    image: Image.Image | PathName,
    *,
    model: Model | PathName | None = None,
    caution: float = USUAL_CAUTION,
    skip_regions: Collection[str] = (),
    keep_lines: bool = False,
) -> CorrectedPage:
    """What `correct` makes of a PAGE, ALTO or hOCR file with this content and this image.

    The image that the markup names is disregarded. For many pages, load the model once.
    """
    settings = Settings.of(None, None, caution, skip_regions, keep_lines, "keep")
    # Going through files takes milliseconds, and leaves one way of correcting a page.
    with TemporaryDirectory(prefix="greekglyph-") as folder:
        file, picture = Path(folder, "page.xml"), Path(folder, "images", "page.tif")
        file.write_bytes(markup)
        picture.parent.mkdir()
        _put(image, picture)
        corrector = Corrector(replace(settings, model=Model.resolve(model), images=picture.parent))

        def named(message: str) -> str:
            name = "the image" if isinstance(image, Image.Image) else str(image)
            message = message.replace(str(picture), name).replace(str(file), "the page")
            return message.replace(f"of {file.name}", "of the markup")

        try:
            # As in `correct`: a sum that threads share is rounded differently.
            with threadpool_limits(1):
                product = corrector(Task(file, (), file.name))
        except FileError as error:
            raise FileError(named(str(error.path)), named(error.cause)) from error
        file.write_bytes(corrected := product.contents[0])
        changes = tuple(Change(*row) for row in product.details["changes"])
        return CorrectedPage(corrected, read_page(file).lines, changes, named(product.warning))


def _put(image: Image.Image | PathName, path: Path) -> None:
    if isinstance(image, Image.Image):
        # A copy has none of the tags of the file that it came from, such as its orientation.
        bare = Image.frombytes(image.mode, image.size, image.tobytes())
        (image.convert("RGBA") if image.palette else bare).save(path, compression="raw")
        return
    with reading(image):
        shutil.copyfile(image, path)

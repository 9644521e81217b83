"""`correct_page`: from a page's markup and image to corrected markup, with no file written."""

from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from PIL import Image
from threadpoolctl import threadpool_limits

from greekglyph.correction.changes import Change, check_caution
from greekglyph.correction.corrector import correct_document
from greekglyph.correction.model import Model
from greekglyph.correction.page import Options
from greekglyph.correction.reranker import USUAL_CAUTION
from greekglyph.document.page import Line
from greekglyph.formats import Document
from greekglyph.formats.detection import open_reader
from greekglyph.imaging.decode import decode_scan, scan_of
from greekglyph.imaging.load import fit_image
from greekglyph.system.paths import PathName

# What messages call inputs that have no file name.
_PAGE, _IMAGE = Path("the page"), Path("the image")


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
    rebuild_layout: bool = False,
    history: bool = True,
) -> CorrectedPage:
    """What `correct` makes of a PAGE, ALTO or hOCR file with this content and this image.

    The image that the markup names is disregarded. For many pages, load the model once.
    """
    options = Options(
        check_caution(caution), skip_regions, keep_lines, False, rebuild_layout, history
    )
    scan = scan_of(image, _IMAGE) if isinstance(image, Image.Image) else decode_scan(Path(image))
    document, loaded = Document(open_reader(_PAGE, markup)), Model.resolve(model)
    # As in `correct`: a sum that threads share is rounded differently.
    with threadpool_limits(1):
        result = correct_document(
            document, lambda page: loaded.reader(fit_image(page, scan)), loaded, options
        )
    corrected = result.document.to_bytes()
    warning = result.warning.replace(f"of {_PAGE}", "of the markup")
    return CorrectedPage(
        corrected, open_reader(_PAGE, corrected).page.lines, tuple(result.changes), warning
    )

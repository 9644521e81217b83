"""A page of a user's scans, decoded once, set upright, and ready to be read."""

from dataclasses import dataclass, replace
from io import BytesIO

import numpy as np
from PIL import Image

from greekglyph.correction.base_choice import suited_upright
from greekglyph.correction.model import Model
from greekglyph.document.page import Page
from greekglyph.document.turning import Turn
from greekglyph.imaging.decode import Scan, decode_image, decode_scan
from greekglyph.imaging.likeness import pixel_digest
from greekglyph.imaging.load import fit_image, squared
from greekglyph.imaging.scans import ExtractedPage, suffix_for_engines
from greekglyph.imaging.threshold import is_negative
from greekglyph.jobs.scan_tasks import ScanTask
from greekglyph.recognition.page_reading import PageReader


@dataclass(frozen=True)
class OpenScan:
    """`scan` has the page upright and square, and `back` leads from there to the user's image.

    `pixels` is the digest of that image, which is `extracted` if its file holds other pages too.
    `model` is the one that reads this page.
    """

    extracted: ExtractedPage | None
    scan: Scan
    model: Model
    reader: PageReader
    back: Turn
    pixels: str

    @classmethod
    def of(cls, task: ScanTask, model: Model) -> "OpenScan":
        if extracted := task.extracted():
            scan = decode_image(extracted.image, task.source)
        else:
            scan = decode_scan(task.source)
        digest, (rows, columns) = pixel_digest(scan.upright), scan.upright.shape
        if (pixels := squared(scan.upright, scan.dpi)) is not scan.upright and scan.dpi:
            scan = replace(scan, upright=pixels, dpi=(max(scan.dpi), max(scan.dpi)))
        height, width = pixels.shape
        image = fit_image(Page(task.source, "", (width, height), ()), replace(scan, orientation=1))
        model, reader, quarters = suited_upright(model, model.reader(image))
        scan = replace(scan, upright=np.rot90(pixels, quarters), orientation=1)
        back = replace(
            Turn(quarters, (width, height)).back, stretch=(columns / width, rows / height)
        )
        return cls(extracted, scan, model, reader, back, digest)

    def upright_file(self) -> tuple[bytes, str]:
        """Black on white, in a format that every engine reads; and the suffix of that format."""
        negative = is_negative(pixels := self.scan.upright)
        if not self.back.moves and not negative:
            if self.extracted:
                return self.extracted.png, ".png"
            if suffix := suffix_for_engines(self.scan.path):
                return self.scan.path.read_bytes(), suffix
        options = {"dpi": self.scan.dpi} if self.scan.dpi else {}
        Image.fromarray(~pixels if negative else pixels).save(data := BytesIO(), "PNG", **options)
        return data.getvalue(), ".png"

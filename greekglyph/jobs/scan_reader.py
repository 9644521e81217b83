"""One scan in, one corrected page out, with an OCR engine or with the line network alone."""

from dataclasses import astuple, dataclass, replace
from datetime import UTC, datetime
from io import BytesIO
from pathlib import Path

import numpy as np
from PIL import Image

from greekglyph.correction.corrector import Correction, correct_document, finished, take_layout
from greekglyph.correction.model import Model
from greekglyph.correction.orientation import upright_quarters
from greekglyph.correction.rebuilding import rebuild
from greekglyph.document.page import Page
from greekglyph.document.turning import Turn
from greekglyph.formats import Document
from greekglyph.formats.conversion import Picture, choose_version, convert_to
from greekglyph.formats.detection import open_reader
from greekglyph.formats.image_name import with_image_name
from greekglyph.formats.relayout import new_page
from greekglyph.imaging.decode import Scan, decode_scan
from greekglyph.imaging.likeness import pixel_digest
from greekglyph.imaging.load import ImageMismatch, PageInk, fit_ink, squared
from greekglyph.imaging.scans import suffix_for_engines
from greekglyph.imaging.threshold import is_negative
from greekglyph.jobs.correct import Settings
from greekglyph.jobs.scan_tasks import ScanTask
from greekglyph.recognition.engines import Engine, run_engine
from greekglyph.text.conventions import plain
from greekglyph.text.letter_shapes import plain_letters

_ENGINES_OUTPUT = Path("the engine's output")


@dataclass(frozen=True)
class OpenScan:
    """`file` is the page's image as the user has it, and `pixels` their digest.

    `scan` has them upright and square, and `back` leads from there to the user's image.
    """

    file: Path
    scan: Scan
    ink: PageInk
    back: Turn
    folder: Path
    pixels: str

    def upright_file(self) -> bytes:
        """Black on white, in a format that every engine reads."""
        negative = is_negative(pixels := self.scan.upright)
        if not self.back.moves and not negative and suffix_for_engines(self.file):
            return self.file.read_bytes()
        options = {"dpi": self.scan.dpi} if self.scan.dpi else {}
        Image.fromarray(~pixels if negative else pixels).save(data := BytesIO(), "PNG", **options)
        return data.getvalue()


class ScanReader:
    """With no engine, the line network reads alone."""

    def __init__(self, engine: Engine | None, timeout: float, settings: Settings) -> None:
        self._engine, self._timeout, self._unicode = engine, timeout, settings.unicode
        self._model, self._options = Model.resolve(settings.model), settings.options()

    def open(self, task: ScanTask, folder: Path) -> OpenScan:
        scan = decode_scan(file := task.image_in(folder))
        digest, (rows, columns) = pixel_digest(scan.upright), scan.upright.shape
        if (pixels := squared(scan.upright, scan.dpi)) is not scan.upright and scan.dpi:
            scan = replace(scan, upright=pixels, dpi=(max(scan.dpi), max(scan.dpi)))
        height, width = pixels.shape
        page = Page(file, "", (width, height), ())
        ink = fit_ink(page, replace(scan, orientation=1))
        quarters = upright_quarters(ink.ink, self._model)
        scan = replace(scan, upright=np.rot90(pixels, quarters), orientation=1)
        ink = PageInk(np.ascontiguousarray(np.rot90(ink.ink, quarters)), ink.scale)
        back = replace(
            Turn(quarters, (width, height)).back, stretch=(columns / width, rows / height)
        )
        return OpenScan(file, scan, ink, back, folder, digest)

    def raw(self, page: OpenScan, image_name: str) -> bytes:
        """What the engine reads on the upright page."""
        if self._engine is None:
            upright = replace(page, back=Turn(0, page.back.size))
            return self._alone(upright, image_name).document.to_bytes()
        data = page.upright_file()
        # Under a plain name, since engines write it into their XML as it is.
        with Image.open(BytesIO(data)) as image:
            suffix = {"TIFF": ".tif", "JPEG": ".jpg"}.get(image.format or "", ".png")
        (file := page.folder / f"page{suffix}").write_bytes(data)
        output = run_engine(self._engine, file, page.folder / "page.xml", self._timeout)
        return with_image_name(output, image_name, _ENGINES_OUTPUT)

    def read(self, page: OpenScan, image_name: str, earlier: Path | None) -> Correction:
        """`earlier` may hold what the engine has read already."""
        if self._engine is None:
            return finished(
                self._alone(page, image_name), self._model, self._options, self._unicode
            )
        if earlier and earlier.is_file():
            raw = with_image_name(earlier.read_bytes(), image_name, _ENGINES_OUTPUT)
        else:
            raw = self.raw(page, image_name)
        result = Correction(Document(open_reader(_ENGINES_OUTPUT, raw)))
        read = result.document.page
        try:
            ink = page.ink if read.size == page.back.size else fit_ink(read, page.scan)
        except ImageMismatch as error:
            return replace(result, warnings=[f"its image {error.cause}"])
        if not self._options.rebuild_layout and not page.back.moves:
            return correct_document(
                result.document, lambda _: ink, self._model, self._options, self._unicode
            )
        rebuilt = rebuild(read, ink, self._model, self._options, is_its_image=True)
        take_layout(result, rebuilt, page.back, "page")
        return finished(result, self._model, self._options, self._unicode)

    def variants(self, result: Correction) -> list[tuple[str, str, str, float]]:
        """Rows for the collation. The lines are new, so each is found by its printed words."""
        lines, rows = list(result.document.page.lines), []
        for variant in result.variants:
            printed = plain_letters(plain(variant.after))
            found = [at for at, n in enumerate(lines) if printed in plain_letters(plain(n.text))]
            rows.append(astuple(replace(variant, line=lines[found[0]].id if found else "")))
            # They come in reading order, so the search goes on from here.
            lines = lines[found[0] :] + lines[: found[0]] if found else lines
        return rows

    def written(self, result: Correction, to: str) -> bytes:
        data = result.document.to_bytes()
        reader = open_reader(_ENGINES_OUTPUT, data)
        if to == "page" and (self._options.rebuild_layout or self._engine is None):
            return data
        data = convert_to(reader, to, choose_version(to, None), Picture())[0]
        if to == "text":
            return data
        (document := Document(open_reader(_ENGINES_OUTPUT, data))).record_step("post-correction")
        return document.to_bytes()

    def _alone(self, page: OpenScan, image_name: str) -> Correction:
        blank = Page(page.file, image_name, page.back.size, ())
        rebuilt = rebuild(blank, page.ink, self._model, self._options)
        now = datetime.now(UTC).isoformat(timespec="seconds")
        document = Document(new_page(rebuilt.regions, blank, page.back, now))
        return Correction(document, variants=rebuilt.variants)

"""One scan in, one page of text out: read by an engine, and corrected where it is disputed."""

from dataclasses import astuple, replace
from datetime import UTC, datetime
from pathlib import Path

from greekglyph.correction.corrector import (
    NO_EDITION,
    Correction,
    correct_document,
    finished,
)
from greekglyph.correction.model import Model
from greekglyph.correction.rebuilding import Rebuilt, rebuild, relaid
from greekglyph.document.page import Page
from greekglyph.document.turning import Turn
from greekglyph.formats import Document
from greekglyph.formats.conversion import Picture, choose_version, convert_to
from greekglyph.formats.detection import open_reader
from greekglyph.formats.image_name import with_image_name
from greekglyph.formats.relayout import new_page
from greekglyph.formats.steps import HANDWRITING, RECOGNITION
from greekglyph.imaging.load import ImageMismatch, fit_image
from greekglyph.jobs.correct import Settings
from greekglyph.jobs.open_scan import OpenScan
from greekglyph.recognition.engines import BuiltInEngine, Engine, run_engine
from greekglyph.text.conventions import plain
from greekglyph.text.letter_shapes import plain_letters

_ENGINES_OUTPUT = Path("the engine's output")


class ScanReader:
    """`scratch`, in its methods, is an empty folder for the engine's files."""

    def __init__(self, engine: Engine | BuiltInEngine, timeout: float, settings: Settings) -> None:
        self._engine, self._timeout, self._unicode = engine, timeout, settings.unicode
        self.model, self._options = Model.resolve(settings.model), settings.options()

    def raw(self, page: OpenScan, image_name: str, scratch: Path) -> bytes:
        """What the engine reads on the upright page."""
        if isinstance(self._engine, BuiltInEngine):
            upright = replace(page, back=Turn(0, page.back.size))
            return self._alone(self._engine, upright, image_name).document.to_bytes()
        data, suffix = page.upright_file()
        # Under a plain name, since engines write it into their XML as it is.
        (file := scratch / f"page{suffix}").write_bytes(data)
        output = run_engine(self._engine, file, scratch / "page.xml", self._timeout)
        return with_image_name(output, image_name, _ENGINES_OUTPUT)

    def read(
        self, page: OpenScan, image_name: str, scratch: Path, earlier: Path | None
    ) -> Correction:
        """`earlier` may hold what the engine has read already."""
        model, options, reader = page.model, self._options, page.reader
        if isinstance(self._engine, BuiltInEngine):
            return finished(
                self._alone(self._engine, page, image_name), model, options, self._unicode
            )
        if earlier and earlier.is_file():
            raw = with_image_name(earlier.read_bytes(), image_name, _ENGINES_OUTPUT)
        else:
            raw = self.raw(page, image_name, scratch)
        result = Correction(Document(open_reader(_ENGINES_OUTPUT, raw)))
        if (read := result.document.page).size != page.back.size:
            try:
                reader = model.reader(fit_image(read, page.scan))
            except ImageMismatch as error:
                return replace(result, warnings=[f"its image {error.cause}"])
        if not options.rebuild_layout and not page.back.moves:
            return correct_document(
                result.document, lambda _: reader, model, options, self._unicode
            )
        rebuilt = rebuild(read, reader, model, options, is_its_image=True)
        document = relaid(result.document, rebuilt, page.back, "page")
        result = Correction(document, rebuilt.changes, variants=rebuilt.variants)
        return finished(result, model, options, self._unicode)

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
        is_ours = self._options.rebuild_layout or isinstance(self._engine, BuiltInEngine)
        if to == "page" and is_ours:
            return data
        reader = open_reader(_ENGINES_OUTPUT, data)
        data = convert_to(reader, to, choose_version(to, None), Picture())[0]
        if to == "text":
            return data
        (document := Document(open_reader(_ENGINES_OUTPUT, data))).record_step("post-correction")
        return document.to_bytes()

    def _alone(self, engine: BuiltInEngine, page: OpenScan, image_name: str) -> Correction:
        """Our own reading, which needs correcting only if an edition gives a second opinion."""
        blank = Page(page.scan.path, image_name, page.back.size, ())
        if self._options.edition and not page.model.hand:
            read = rebuild(blank, page.reader, page.model, self._options)
        else:
            read = Rebuilt(engine.read(page.reader, page.model.line_decoder))
        now = datetime.now(UTC).isoformat(timespec="seconds")
        step = HANDWRITING if page.model.hand else RECOGNITION
        document = Document(new_page(read.regions, blank, page.back, now, step))
        warnings = [NO_EDITION] if self._options.edition and page.model.hand else []
        return Correction(document, warnings=warnings, variants=read.variants)

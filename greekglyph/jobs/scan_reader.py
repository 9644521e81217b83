"""One scan in, one page of text out: read by an engine, and corrected where it is disputed."""

from collections.abc import Sequence
from dataclasses import astuple, dataclass, replace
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
from greekglyph.document.page import Line, Page
from greekglyph.document.turning import Turn
from greekglyph.formats import Document
from greekglyph.formats.conversion import Picture, choose_version, convert_to
from greekglyph.formats.detection import open_reader
from greekglyph.formats.image_name import with_image_name
from greekglyph.formats.relayout import new_page
from greekglyph.formats.steps import HANDWRITING, POST_CORRECTION, RECOGNITION
from greekglyph.imaging.load import ImageMismatch, fit_image
from greekglyph.jobs.correct import Settings
from greekglyph.jobs.open_scan import OpenScan
from greekglyph.recognition.engines import BuiltInEngine, Engine, run_engine
from greekglyph.text.conventions import plain
from greekglyph.text.letter_shapes import plain_letters

_ENGINES_OUTPUT = Path("the engine's output")


@dataclass(frozen=True)
class ReadPage:
    """`data` is its file, and `variants` are its rows for the collation."""

    data: bytes
    lines: Sequence[Line]
    changes: int = 0
    variants: Sequence[tuple[str, str, str, float]] = ()
    warning: str = ""


class ScanReader:
    """`scratch`, in its methods, is an empty folder for the engine's files."""

    def __init__(self, engine: Engine | BuiltInEngine, timeout: float, settings: Settings) -> None:
        self._engine, self._timeout, self._unicode = engine, timeout, settings.unicode
        self.model, self._options = Model.resolve(settings.model), settings.options()

    def raw(self, page: OpenScan, image_name: str, scratch: Path) -> bytes:
        """What the engine reads on the upright page."""
        if isinstance(self._engine, BuiltInEngine):
            upright = replace(page, back=Turn(0, page.back.size))
            return _new_page(upright, self._alone(self._engine, upright), image_name)
        data, suffix = page.upright_file()
        # Under a plain name, since engines write it into their XML as it is.
        (file := scratch / f"page{suffix}").write_bytes(data)
        output = run_engine(self._engine, file, scratch / "page.xml", self._timeout)
        return with_image_name(output, image_name, _ENGINES_OUTPUT)

    def read(
        self, page: OpenScan, image_name: str, to: str, scratch: Path, earlier: Path | None
    ) -> ReadPage:
        """In the format `to`. `earlier` may hold what the engine has read already."""
        if not isinstance(self._engine, BuiltInEngine):
            return self._written(self._corrected(page, image_name, scratch, earlier), to)
        options, read = self._options, self._alone(self._engine, page)
        # Our words are in NFC and have the book's letters, so the file need not be parsed.
        if (
            (to, self._unicode) == ("page", "keep")
            and options.letters != "plain"
            and not options.edition
        ):
            lines = [line for region in read.regions for line in region]
            return ReadPage(_new_page(page, read, image_name, POST_CORRECTION), lines)
        document = Document(open_reader(page.scan.path, _new_page(page, read, image_name)))
        warnings = [NO_EDITION] if options.edition and page.model.hand else []
        result = Correction(document, warnings=warnings, variants=read.variants)
        return self._written(finished(result, page.model, options, self._unicode), to)

    def _corrected(
        self, page: OpenScan, image_name: str, scratch: Path, earlier: Path | None
    ) -> Correction:
        model, options, reader = page.model, self._options, page.reader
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

    def _written(self, result: Correction, to: str) -> ReadPage:
        data, lines = result.document.to_bytes(), result.document.page.lines
        is_ours = self._options.rebuild_layout or isinstance(self._engine, BuiltInEngine)
        if to != "page" or not is_ours:
            reader = open_reader(_ENGINES_OUTPUT, data)
            data = convert_to(reader, to, choose_version(to, None), Picture())[0]
            if to != "text":
                document = Document(open_reader(_ENGINES_OUTPUT, data))
                document.record_step(POST_CORRECTION)
                data = document.to_bytes()
        return ReadPage(data, lines, len(result.changes), _variants(result), result.warning)

    def _alone(self, engine: BuiltInEngine, page: OpenScan) -> Rebuilt:
        """Our own reading, which needs correcting only if an edition gives a second opinion."""
        if self._options.edition and not page.model.hand:
            blank = Page(page.scan.path, "", page.back.size, ())
            return rebuild(blank, page.reader, page.model, self._options)
        return Rebuilt(engine.read(page.reader, page.model.line_decoder))


def _new_page(page: OpenScan, read: Rebuilt, image_name: str, *later_steps: str) -> bytes:
    now = datetime.now(UTC).isoformat(timespec="seconds")
    steps = HANDWRITING if page.model.hand else RECOGNITION, *later_steps
    return new_page(read.regions, image_name, page.back, now, steps)


def _variants(result: Correction) -> list[tuple[str, str, str, float]]:
    """Rows for the collation. The lines are new, so each is found by its printed words."""
    lines, rows = list(result.document.page.lines), []
    for variant in result.variants:
        printed = plain_letters(plain(variant.after))
        found = [at for at, n in enumerate(lines) if printed in plain_letters(plain(n.text))]
        rows.append(astuple(replace(variant, line=lines[found[0]].id if found else "")))
        # They come in reading order, so the search goes on from here.
        lines = lines[found[0] :] + lines[: found[0]] if found else lines
    return rows

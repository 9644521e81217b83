"""Sorting the user's files into transcribed lines and untranscribed pages."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from greekglyph.correction.model import Model
from greekglyph.document.page import Page
from greekglyph.errors import FileError
from greekglyph.evaluation.transcription import read_transcription
from greekglyph.formats import NotAPage, PageFile, find_pages, read_page
from greekglyph.formats.discovery import PAGE_SUFFIXES
from greekglyph.formats.pairing import pair_files
from greekglyph.formats.plain.reader import TEXT_SUFFIXES, read_text
from greekglyph.system.paths import IMAGE_SUFFIXES
from greekglyph.system.progress import Progress
from greekglyph.text.conventions import is_monotonic
from greekglyph.training import confirmations
from greekglyph.training.engine_data import LINE_TEXT, box_lines, line_pair
from greekglyph.training.page_texts import lines_of_text
from greekglyph.training.transcriptions import Transcription, transcribed_lines
from greekglyph.training.typed_lines import line_for_line

_STAGE = "Aligning the transcriptions"
_BOX = ".box"
_RANKS = {_BOX: 2, ".txt": 3, ".docx": 4, ".odt": 5, ".rtf": 6}
_KINDS = "PAGE, ALTO, hOCR, .txt, .docx, .odt, .rtf or .box"


def find_truth(inputs: Sequence[Path], warn: Callable[[str], None]) -> list[PageFile]:
    """Of files that transcribe one image, a page file is taken, else the text, else the boxes.

    `warn` is told of every other file but the images.
    """

    def subject(file: PageFile) -> Path:
        return file.path.with_name(file.path.stem.removesuffix(".gt"))

    usable = find_pages(inputs, PAGE_SUFFIXES | TEXT_SUFFIXES | {_BOX})
    known = {file.path for file in usable}
    for file in find_pages(inputs, None):
        if file.path not in known and file.path.suffix.lower() not in IMAGE_SUFFIXES:
            warn(f"{file.path}: not used: a transcription is {_KINDS}")
    best: dict[Path, PageFile] = {}
    for file in sorted(usable, key=_rank):
        if _rank(first := best.setdefault(subject(file), file)) < _rank(file):
            warn(f"{file.path}: not used, because {first.path.name} transcribes the same image")
    return [file for file in usable if _rank(file) == _rank(best[subject(file)])]


def _rank(file: PageFile) -> int:
    if file.path.name.lower().endswith(LINE_TEXT):
        return 1
    return _RANKS.get(file.path.suffix.lower(), 0)


@dataclass
class Gathering:
    """`lines` has None for a line not found on its image, and `typed` the text as it was spelt.

    Files in `scratch` are among the `other_pages`, so it must last until training ends.
    """

    images: Path | None
    model: Model
    scratch: Path
    warn: Callable[[str], None]
    lines: list[Transcription | None] = field(default_factory=list)
    typed: list[str] = field(default_factory=list)
    other_pages: list[Path] = field(default_factory=list)
    why_nothing: str = "has no transcribed line that lies on its image"

    def gather(
        self, truth: Sequence[PageFile], ocr: Sequence[PageFile], progress: Progress
    ) -> None:
        readings = pair_files(truth, ocr)
        used = set()
        for done, file in enumerate(truth):
            progress(_STAGE, done, len(truth))
            reading = readings.get(file.path)
            before = len(self.lines), len(self.other_pages)
            try:
                self.add(file.path, reading, len(truth) == 1)
            except NotAPage as error:
                self.warn(f"{error}; skipped")
            self._check_marks(file.path, before[0])
            if (len(self.lines), len(self.other_pages)) != before:
                used |= {file.path.resolve(), reading and reading.resolve()}
            progress(_STAGE, done + 1, len(truth))
        for path in (file.path for file in ocr if file.path.resolve() not in used):
            if confirmations.has_confirmed_line(path):
                try:
                    self._add_proofread(read_page(path))
                except FileError as error:
                    self.warn(f"{error}; trained without that page")
            else:
                self.other_pages.append(path)

    def _check_marks(self, path: Path, first: int) -> None:
        """Of a file's lines, from the `first`: if they lack the marks that are printed."""
        lines = [line for line in self.lines[first:] if line]
        if len(self.lines) > first and not lines:
            self.warn(f"{path}: not used: none of its lines was found on its image")
        typed, seen = (
            " ".join(texts)
            for texts in ([n.text for n in lines], [n.posteriors.text for n in lines])
        )
        if not self.model.hand and is_monotonic(typed) and not is_monotonic(seen):
            self.warn(f"{path}: is monotonic or has no accents, so only its letters are learned")
            self.lines[first:] = [line and line.with_printed_marks() for line in self.lines[first:]]

    def add(self, path: Path, reading: Path | None, is_alone: bool = False) -> None:
        """One transcription. `reading` is the file with the OCR of its page."""
        ocr = read_page(reading) if reading else None
        if path.suffix.lower() in TEXT_SUFFIXES:
            self._add_text(path, ocr, is_alone)
        elif path.suffix.lower() == _BOX:
            self.lines += box_lines(path, ocr, self.images, self.model, self.scratch)
            self.typed.append(read_text(path))
        elif confirmations.is_proofread(page := read_transcription(path, self.warn)):
            self._add_proofread(page, ocr)
        else:
            self.lines += transcribed_lines(page, ocr, self.images, self.model)
            self.typed += [line.text for line in page.lines]

    def _add_text(self, path: Path, ocr: Page | None, is_alone: bool) -> None:
        text = "\n".join(line.text for line in read_transcription(path, self.warn).lines)
        if not text:
            self.warn(f"{path}: not used: it is empty")
            return
        is_pair = path.name.lower().endswith(LINE_TEXT) and len(text.splitlines()) == 1
        if ocr is not None:
            # A hand that is not known yet reads too badly for its lines to be sought in a text.
            place = line_for_line if self.model.hand else lines_of_text
            lines = list(place(text, ocr, self.images, self.model))
            if not any(lines):
                self.warn(f"{path}: its text is not on the page of {ocr.path}; skipped")
                return
        elif is_pair:
            lines = list(line_pair(path, text, self.images, self.model))
        else:
            try:
                lines = self._beside_image(path, text)
            except FileError as error:
                if is_alone:
                    raise
                self.warn(f"{error}; skipped")
                return
        self.lines += lines
        self.typed.append(text)

    def _beside_image(self, path: Path, text: str) -> list[Transcription | None]:
        page = Page(path, path.stem.removesuffix(".gt"), None, ())
        lines = list(line_for_line(text, page, self.images, self.model))
        if not any(lines):
            cause = "its lines are not those of its image: type it line for line, or give --ocr"
            raise FileError(path, cause)
        return lines

    def _add_proofread(self, page: Page, ocr: Page | None = None) -> None:
        self.why_nothing = "has no line whose words are all confirmed; give such pages under --ocr"
        self.lines += confirmations.confirmed_lines(page, ocr, self.images, self.model)
        self.typed += [word.text for line in page.lines for word in line.words if word.confirmed]
        if rest := confirmations.unconfirmed_part(page, self.images, self.scratch):
            self.other_pages.append(rest)

"""Real lines for the built-in model, all under CC BY or Apache-2.0; and lines to check it on.

Most were transcribed by the people whom `greekglyph/data/CREDITS.md` names. The others are
model-labelled: the words that a draft of the model reads with confidence. No test page is read.
"""

import io
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

import cv2
import numpy as np
import regex
from PIL import Image
from rapidfuzz.distance import Levenshtein

from greekglyph.correction.model import Model
from greekglyph.document.geometry import corners
from greekglyph.document.page import Box, Line, Word
from greekglyph.formats import read_page
from greekglyph.imaging.frame import Ink
from greekglyph.imaging.line_image import cut_line_image
from greekglyph.imaging.load import PageImage, load_ink, load_page_image
from greekglyph.imaging.threshold import binarise
from greekglyph.recognition.legibility import LineReading
from greekglyph.system.archive import read_archive, write_archive
from greekglyph.text.alphabet import UNKNOWN
from greekglyph.text.conventions import plain
from greekglyph.text.hyphenation import running_text
from greekglyph.training.pseudo_labels import cut_out
from greekglyph.training.slips import with_marks_set, without_slips
from greekglyph.training.text_alignment import share_out
from greekglyph.training.transcriptions import Transcription

COMMENTARIES = ("books/lobeck", "books/schneidewin")
UNTRANSCRIBED = ("layout/lobeck", "layout/schneidewin", "layout/classen", "pages/swete")
VALIDATION_BOOKS = ("saripolos", "venizelos", "markezinis", "vlachou", "jebb", "catena")
"""Their training pages, which the model never learns from."""
HELD_OUT_ZIP, HELD_OUT_EVERY = "roman-1602-1989", 5
"""One in so many of these books is kept for validation too."""
LEAST_AGREEMENT = 0.7
"""A printed line is left out if the judge reads less of it than this as it was typed."""
SURE = 0.9
"""The least confidence of a model-labelled word."""
LINE_ZOOM, SHEET_MARGIN = 2, 60
_SPACE_BEFORE_STOP = regex.compile(r" (?=[.,;:!?)\]»])|(?<=[(\[«]) ")


@dataclass(frozen=True)
class RealLine:
    """`images` are the binarised line and, if the scan was grey, the same with its shades."""

    images: tuple[Ink, ...]
    text: str


LineSets = dict[str, list[RealLine]]
PRINTED = ("commentaries", "zonaras", "latin")
"""Those of the transcribed sets whose text is spelt as print is."""


def transcribed(data: Path, judge: Model) -> LineSets:
    """`judge` finds where each line runs, and which lines and words were mistyped."""
    latin = (each for path in sorted(data.glob("lines/*.zip")) for each in _zipped(path, judge))
    commentaries = (each for name in COMMENTARIES for each in _of_book(data / name, judge))
    hand = _of_book(data / "manuscripts/eparchos", judge)
    return {
        "commentaries": list(_checked(commentaries, judge)),
        "zonaras": list(_checked(_of_texts(data / "pages/zonaras", judge), judge)),
        "latin": list(_checked(latin, judge)),
        "handwriting": [line for line, _ in hand if _is_readable(line.text, judge)],
    }


def for_validation(data: Path, judge: Model) -> LineSets:
    books = {name: _of_book(data / "books" / name, judge) for name in VALIDATION_BOOKS}
    books["latin"] = _zipped(data / "lines" / f"{HELD_OUT_ZIP}.zip", judge, held_out=True)
    return {name: [line for line, _ in lines] for name, lines in books.items()}


def model_labelled(data: Path, draft: Model) -> LineSets:
    tests = {path.stem for path in data.glob("books/*/truth/test/*.xml")}
    scans = [scan for book in UNTRANSCRIBED for scan in sorted((data / book / "images").iterdir())]
    found = []
    for scan in (scan for scan in scans if scan.stem not in tests):
        lines = draft.reader(PageImage(load_ink(scan), (1, 1))).reading.lines
        texts = ["", *(each.posteriors.text for each in lines), ""]
        for above, line, below in zip(texts, lines, texts[2:], strict=False):
            if not line.is_legible:
                continue
            spans = list(draft.decoder.spans(line.posteriors, (above, below)))
            read = zip(spans, draft.decoder.best(spans), strict=True)
            for is_sure, group in groupby(read, lambda each: each[1].confidence >= SURE):
                own, words = zip(*group, strict=True)
                image = cut_out(line.posteriors, own[0].first, own[-1].last)
                text = " ".join(" ".join(word.text for word in words).split())
                if is_sure and image is not None and _is_readable(text, draft):
                    found.append(RealLine((image,), text))
    return {"model-labelled": found}


def save_lines(sets: LineSets, path: Path) -> None:
    rows = {
        name: [(line.text, line.images[0].shape[1], len(line.images)) for line in lines]
        for name, lines in sets.items()
    }
    arrays = {k: np.hstack([each for line in v for each in line.images]) for k, v in sets.items()}
    write_archive(path, "set of lines", 1, {"sets": rows}, arrays)


def load_lines(path: Path) -> LineSets:
    description, arrays = read_archive(path, "set of lines", 1)
    sets: LineSets = {}
    for name, rows in description["sets"].items():
        ends = np.cumsum([width * count for _, width, count in rows])
        sets[name] = [
            RealLine(tuple(np.hsplit(images, count)), text)
            for (text, _, count), images in zip(
                rows, np.hsplit(arrays[name], ends[:-1]), strict=True
            )
        ]
    return sets


Judged = tuple[RealLine, LineReading]


def _checked(lines: Iterable[Judged], judge: Model) -> Iterator[RealLine]:
    for line, reading in lines:
        seen = reading.posteriors.text
        agrees = Levenshtein.normalized_similarity(line.text, seen) >= LEAST_AGREEMENT
        if agrees and not Transcription(line.text, reading.posteriors, None).skips_words:
            text = without_slips(line.text, seen, judge.language)
            if _is_readable(text, judge):
                yield RealLine(line.images, text)


def _is_readable(text: str, model: Model) -> bool:
    return bool(text) and UNKNOWN not in model.alphabet.encode(text)


def _cut(typed: str, reading: LineReading, inks: Iterable[Ink]) -> Judged:
    baseline = reading.posteriors.line_image.baseline
    text = plain(with_marks_set(typed.replace("\u0364", "\u0308")))
    return RealLine(tuple(cut_line_image(ink, baseline).image for ink in inks), text), reading


def _of_book(book: Path, judge: Model) -> Iterator[Judged]:
    for page in map(read_page, sorted((book / "truth/train").glob("*.xml"))):
        image = load_page_image(page, book / "images")
        inks = _inks(image)
        for number, reading in judge.reader(image).read_given(page.lines).items():
            if page.lines[number].words:
                yield _cut(page.lines[number].text, reading, inks)


def _inks(image: PageImage) -> tuple[Ink, ...]:
    shaded = image.shaded_ink()
    return (image.ink,) if shaded is image.ink else (image.ink, shaded)


def _of_texts(book: Path, judge: Model) -> Iterator[Judged]:
    """Each page is typed as plain text, and must be shared out among its lines."""
    for scan in sorted((book / "images").iterdir()):
        typed = with_marks_set((book / "text" / f"{scan.stem}.txt").read_text("utf-8"))
        image = PageImage(load_ink(scan), (1, 1))
        lines = judge.reader(image).reading.lines
        text = running_text(filter(None, map(plain, typed.splitlines())))
        shares, _ = share_out(text, [(each.posteriors.text,) for each in lines])
        for share, reading in zip(shares, lines, strict=True):
            # Where the counts differ, a number in the margin has usually gone to the wrong line.
            if share and share.count(" ") == reading.posteriors.text.count(" "):
                yield _cut(share, reading, [image.ink])


def _zipped(path: Path, judge: Model, held_out: bool = False) -> Iterator[Judged]:
    """Line images, each beside its text, in a folder for each page."""
    with zipfile.ZipFile(path) as archive:
        names = sorted(name for name in archive.namelist() if name.endswith(".jpg"))
        books = sorted({name.partition("-")[0] for name in names})
        kept = books[::HELD_OUT_EVERY] if path.stem == HELD_OUT_ZIP else []
        for name in (name for name in names if (name.partition("-")[0] in kept) == held_out):
            typed = archive.read(name.replace(".jpg", ".gt.txt")).decode().strip()
            grey = np.asarray(Image.open(io.BytesIO(archive.read(name))).convert("L"))
            image, line = _on_a_sheet(grey, typed)
            for reading in judge.reader(image).read_given([line]).values():
                yield _cut(_SPACE_BEFORE_STOP.sub("", typed), reading, _inks(image))


def _on_a_sheet(grey: Ink, text: str) -> tuple[PageImage, Line]:
    """Enlarged and given a margin of its own paper, so that it is measured as a page's line is."""
    larger = cv2.resize(grey, None, fx=LINE_ZOOM, fy=LINE_ZOOM, interpolation=cv2.INTER_CUBIC)
    sheet = np.pad(larger, SHEET_MARGIN, constant_values=np.uint8(np.quantile(grey, 0.7)))
    box = Box(SHEET_MARGIN, SHEET_MARGIN, *np.add(larger.shape[::-1], SHEET_MARGIN))
    line = Line("", tuple(corners(box)), tuple(map(Word, text.split())))
    return PageImage(binarise(sheet), (1, 1), sheet), line

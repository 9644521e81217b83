"""Labelled glyphs, from PAGE files, a folder for each class, or a `labels.csv`."""

import os
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote

import cv2
import numpy as np

from greekglyph.document.page import Page, Point
from greekglyph.errors import FileError
from greekglyph.formats import NotAPage, find_pages
from greekglyph.formats.glyph_outlines import Outlined, read_outlines
from greekglyph.formats.plain.tables import named_file, read_table
from greekglyph.imaging.decode import as_grey, decode_scan
from greekglyph.imaging.frame import Ink
from greekglyph.imaging.load import PageImage, load_page_image
from greekglyph.imaging.locate import IMAGE_SUFFIXES
from greekglyph.system.progress import Progress, silent
from greekglyph.text.unicode import has_greek

LABELS = "labels.csv"

Labelled = tuple[Ink, str]


@dataclass(frozen=True)
class GlyphSet:
    images: list[Ink]
    labels: list[str]

    def __len__(self) -> int:
        return len(self.labels)

    @classmethod
    def of(cls, glyphs: Sequence[Labelled]) -> "GlyphSet":
        """Labels are stripped and put in NFC, and a glyph without one is left out."""
        kept = [(image, label.strip()) for image, label in glyphs if label.strip()]
        labels = [unicodedata.normalize("NFC", label) for _, label in kept]
        return cls([image for image, _ in kept], labels)

    def only(self, classes: Collection[str]) -> "GlyphSet":
        kept = [at for at, label in enumerate(self.labels) if label in classes]
        return GlyphSet([self.images[at] for at in kept], [self.labels[at] for at in kept])

    def greek_letters(self) -> "GlyphSet":
        return self.only({c for c in set(self.labels) if len(c) == 1 and has_greek(c)})

    def with_at_least(self, samples: int) -> "GlyphSet":
        return self.only({label for label, n in Counter(self.labels).items() if n >= samples})


def load_glyphs(
    sources: Sequence[Path], images: Path | None = None, progress: Progress = silent
) -> GlyphSet:
    glyphs: list[Labelled] = []
    for source in distinct(sources):
        found = loose_glyphs(source, progress) or [
            glyph
            for page, outlines in pages_in(source, progress)
            for glyph in outlined_glyphs(page, outlines, images)
        ]
        if not found:
            raise FileError(
                source,
                f"has no labelled glyphs: no {LABELS}, no folders of images, and no pages with "
                "Glyph elements (`greekglyph glyphs` cuts them from transcribed lines)",
            )
        glyphs += found
    return GlyphSet.of(glyphs)


def distinct(sources: Sequence[Path]) -> list[Path]:
    """A source named twice would put copies of the test glyphs into training."""
    return list({os.path.realpath(source): source for source in sources}.values())


def loose_glyphs(source: Path, progress: Progress = silent) -> list[Labelled]:
    """The glyphs of a source that has an image file for each; none if it has pages instead."""
    if source.suffix.lower() == ".csv" and not source.is_dir():
        files = _listed(source)
    elif (source / LABELS).is_file():
        files = _listed(source / LABELS)
    elif source.is_dir() and not find_pages([source]):
        files = [
            (path, unquote(folder.name))
            for folder in _visible(source)
            if folder.is_dir()
            for path in _visible(folder)
            if path.suffix.lower() in IMAGE_SUFFIXES
        ]
    else:
        return []
    glyphs = []
    for done, (path, label) in enumerate(files, 1):
        ink = 255 - as_grey(decode_scan(path).upright)
        glyphs.append((trimmed(ink), label))
        progress("Loading the glyphs", done, len(files))
    return glyphs


def pages_in(source: Path, progress: Progress = silent) -> Iterator[tuple[Page, list[Outlined]]]:
    files = find_pages([source])
    for done, file in enumerate(files, 1):
        try:
            yield read_outlines(file.path)
        except NotAPage:
            if not source.is_dir():
                raise
        progress("Loading the pages", done, len(files))


def outlined_glyphs(page: Page, outlines: list[Outlined], images: Path | None) -> list[Labelled]:
    if not outlines:
        return []
    ink = load_page_image(page, images, enlarge=False)
    return [(image, text) for outline, text in outlines if (image := crop(ink, outline)).size]


def crop(page: PageImage, outline: Sequence[Point]) -> Ink:
    """The ink within an outline and on it, without blank margins."""
    points = np.multiply(outline, page.scale).clip(-1, page.ink.shape[::-1]).round()
    left, top, width, height = cv2.boundingRect(points.clip(0).astype(np.int32))
    ink = page.ink[top : top + height, left : left + width]
    if not ink.size:
        return ink
    inside = np.zeros_like(ink)
    cv2.fillPoly(inside, [(points - (left, top)).astype(np.int32)], (255,))
    return trimmed(ink & inside)


def trimmed(ink: Ink) -> Ink:
    rows, columns = np.flatnonzero(ink.any(axis=1)), np.flatnonzero(ink.any(axis=0))
    if len(rows):
        ink = ink[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1]
    return ink.copy()


def _visible(folder: Path) -> list[Path]:
    return sorted(path for path in folder.iterdir() if not path.name.startswith("."))


def _listed(table: Path) -> list[tuple[Path, str]]:
    """Columns named `file` and `label`; or else the first two, under a heading or not."""
    rows = read_table(table)
    heads = [head.lower() for head in rows[0][1]] if rows else []
    named = "file" in heads and "label" in heads
    file, label = (heads.index("file"), heads.index("label")) if named else (0, 1)
    rows = rows[bool(heads) and (named or Path(heads[0]).suffix not in IMAGE_SUFFIXES) :]
    for number, row in rows:
        if len(row) <= max(file, label):
            raise FileError(table, f"row {number} does not have both a file and a label")
    if not rows:
        raise FileError(table, "lists no glyphs")
    return [(named_file(table.parent, row[file]), row[label]) for _, row in rows]

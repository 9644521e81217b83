"""Labelled glyphs from any source: as it outlines them, or else cut from its transcribed lines."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import numpy as np

from greekglyph.correction.model import Model
from greekglyph.document.geometry import corners
from greekglyph.document.page import Box, Page
from greekglyph.errors import FileError
from greekglyph.evaluation.glyphs.glyph_sets import (
    GlyphSet,
    Labelled,
    crop,
    distinct,
    loose_glyphs,
    outlined_glyphs,
    pages_in,
)
from greekglyph.imaging.frame import BASELINE
from greekglyph.imaging.load import PageImage, load_page_image
from greekglyph.system.progress import Progress
from greekglyph.text.alphabet import UNKNOWN
from greekglyph.training.glyph_alignment import align_glyphs
from greekglyph.training.transcriptions import aligned, transcribed_lines


def collect_glyphs(
    sources: Sequence[Path],
    images: Path | None,
    model: Path | None,
    progress: Progress,
    warn: Callable[[str], None],
) -> GlyphSet:
    reader = Model.resolve(model)
    glyphs: list[Labelled] = []
    for source in distinct(sources):
        if not (found := loose_glyphs(source, progress)):
            for page, outlines in pages_in(source, progress):
                found += outlined_glyphs(page, outlines, images) or _cut(page, images, reader, warn)
        if not found:
            raise FileError(source, "has no labelled glyphs, nor lines that match their image")
        glyphs += found
    return GlyphSet.of(glyphs)


def _cut(
    page: Page, images: Path | None, model: Model, warn: Callable[[str], None]
) -> Iterator[Labelled]:
    typed = list(transcribed_lines(page, None, images, model))
    placed = [line for line in typed if line]
    lines = [line for line, is_sound in zip(placed, aligned(placed), strict=True) if is_sound]
    if lost := len(typed) - len(lines):
        warn(f"{page.path}: left out {lost} of {len(typed)} lines, which do not match the image")
    if not lines:
        return
    # A line image's boxes are in the image's own pixels.
    ink = PageImage(load_page_image(page, images).ink, (1, 1))
    matches = align_glyphs([(line.posteriors, line.text) for line in lines], model.alphabet)
    for line, match in zip(lines, matches, strict=True):
        owners = match.pieces.owners
        for label, (first, stop) in zip(match.labels[match.found], match.runs, strict=True):
            own = (owners >= first) & (owners < stop)
            rows, columns = np.flatnonzero(own.any(axis=1)), np.flatnonzero(own.any(axis=0))
            line_image = line.posteriors.line_image
            left, right = line_image.x_at(columns[0] + 0.5), line_image.x_at(columns[-1])
            base = line_image.baseline.middle((left + right) / 2) + line_image.baseline.x_height / 2
            top, bottom = base + (rows[[0, -1]] - BASELINE) / line_image.zoom
            image = crop(ink, corners(Box(left, top, right, bottom)))
            if image.any() and label != UNKNOWN:
                yield image, model.alphabet.letters[label]

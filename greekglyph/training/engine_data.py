"""Transcribed lines from other engines' training data: line pairs and `.box` files."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import accumulate, groupby
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from greekglyph.correction.model import Model
from greekglyph.document.geometry import corners
from greekglyph.document.page import Box, Line, Page, Word
from greekglyph.errors import FileError
from greekglyph.formats.plain.boxes import read_boxes
from greekglyph.imaging.decode import decode_scan
from greekglyph.imaging.locate import IMAGE_SUFFIXES, find_image
from greekglyph.imaging.scans import page_as_png
from greekglyph.system.files import write_atomically
from greekglyph.training.transcriptions import Transcription, transcribed_lines

LINE_TEXT = ".gt.txt"
_OCROPUS_KINDS = (".bin", ".nrm", ".raw")  # as in line.bin.png


def line_pair(
    path: Path, text: str, images: Path | None, model: Model
) -> Iterator[Transcription | None]:
    image = _image_of(path, path.name[: -len(LINE_TEXT)], images)
    height, width = decode_scan(image).upright.shape
    line = _line(text, Box(0, 0, width, height))
    return transcribed_lines(_page(path, image, (width, height), [line]), None, None, model)


def box_lines(
    path: Path, ocr: Page | None, images: Path | None, model: Model, scratch: Path
) -> Iterator[Transcription | None]:
    boxes = read_boxes(path)
    has_spaces = any(" " in each.text for each in boxes)
    is_single = all(each.frame == 0 for each in boxes)
    for frame, group in groupby(boxes, lambda each: each.frame):
        image = _image_of(path, path.stem, images)
        if frame:
            data = page_as_png(image, frame)
            write_atomically(image := scratch / "frame.png", data)
        height, width = decode_scan(image).upright.shape
        lines = [
            _line(each.text, each.box._replace(y0=height - each.box.y1, y1=height - each.box.y0))
            for each in group
        ]
        page = _page(path, image, (width, height), lines)
        for line in transcribed_lines(page, ocr if is_single else None, None, model):
            yield line if has_spaces or line is None else _spaced(line)


def _image_of(path: Path, stem: str, images: Path | None) -> Path:
    for name in (stem, *(stem + kind for kind in _OCROPUS_KINDS)):
        try:
            return find_image(Page(path, name + IMAGE_SUFFIXES[0], None, ()), images)
        except FileError as error:
            if name == stem:
                first = error
    raise first


def _page(path: Path, image: Path, size: tuple[int, int], lines: list[Line]) -> Page:
    return Page(path, str(image.absolute()), size, tuple(lines))


def _line(text: str, box: Box) -> Line:
    return Line("", corners(box), tuple(map(Word, text.split())))


def _spaced(line: Transcription) -> Transcription:
    """Boxes of glyphs do not say where words end, so the spaces are those that the image shows."""
    seen = line.posteriors.text.split()
    ends = set(accumulate(map(len, seen)))
    letters = list(line.text)
    # A glyph that the reader missed at a word's edge is mostly a stop, so it joins the word before.
    for block in Levenshtein.opcodes("".join(seen), line.text):
        for end in (end for end in ends if block.src_start <= end < block.src_end):
            at = min(block.dest_start + end - block.src_start, block.dest_end)
            if at:
                letters[at - 1] += " "
    return replace(line, text=" ".join("".join(letters).split()))

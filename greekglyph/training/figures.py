"""Learning a book's figures from the page and line numbers that their sequence proves.

Self-training cannot mend a figure that is always misread, since no language model knows better.
"""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from greekglyph.correction.model import Model
from greekglyph.document.page import Line
from greekglyph.errors import FileError
from greekglyph.formats import read_page
from greekglyph.imaging.load import load_page_image
from greekglyph.training.batches import Lesson

MOST_PAGES = 60
"""The numbers of so many pages are learned, however long the book."""

ProvenNumbers = Mapping[Path, Sequence[Line]]
"""For each page's file, the lines that hold such a number, spelt as it should have been read."""


class Figures(NamedTuple):
    """`misread` are those of the `lessons` that the first reading got wrong."""

    lessons: list[Lesson]
    misread: list[Lesson]


def figures_of(proven: ProvenNumbers, images: Path | None, model: Model) -> Figures:
    """The pages with misread numbers come first, and those numbers are taught thrice."""
    figures = Figures([], [])
    worst_first = sorted(proven, key=lambda path: -sum(map(_was_misread, proven[path])))
    for path in worst_first[:MOST_PAGES]:
        try:
            reader = model.reader(load_page_image(read_page(path), images))
        except FileError:
            continue  # It is reported when the page's text is read.
        for at, reading in reader.read_given(proven[path]).items():
            line, seen = proven[path][at], reading.posteriors.text
            # A figure that the line finder left out is not on the image to be learned.
            if len(seen) == len(line.text):
                lesson = Lesson(reading.posteriors.line_image.image, line.text)
                figures.lessons.extend([lesson] * (1 if seen == line.text else 3))
                figures.misread.extend([lesson] * (seen != line.text))
    return figures


def _was_misread(line: Line) -> bool:
    return any(word.earlier for word in line.words)

"""Real handwriting: the training pages of EPARCHOS, on which each line is boxed and typed."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import cv2
import numpy as np
from line_finder.pages import LabelledPage

from greekglyph.correction.model import Model
from greekglyph.detection.given_lines import locate_lines
from greekglyph.detection.hand_detector import HandDetector, main_x_height
from greekglyph.detection.text_line import TextLine
from greekglyph.formats import read_page
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.darkness import darkness
from greekglyph.imaging.frame import Ink
from greekglyph.imaging.load import load_page_image
from greekglyph.recognition.hand_reading import ManuscriptReader
from greekglyph.text.conventions import plain
from greekglyph.training.batches import Lesson
from hands.pages import X_HEIGHT

HELD_OUT = slice(5, None, 12)
"""These of the training pages are kept for validation."""
INKED = 85
"""A column has ink if its darkness reaches this within a line's small letters."""
APART, SHORT = 2.5, 6
"""In x-heights: writing that is so far from the rest of its box, and so short, is marginal."""


def training_pages(data: Path) -> tuple[list[Path], list[Path]]:
    """Those to learn from, and those to check on."""
    paths = sorted((data / "manuscripts/eparchos/truth/train").glob("*.xml"))
    return [path for path in paths if path not in paths[HELD_OUT]], paths[HELD_OUT]


def typed_lines(paths: Sequence[Path]) -> Iterator[Lesson]:
    """Cut where the present line finder for hands sees them."""
    model = Model.built_in()
    for page in map(read_page, paths):
        image = load_page_image(page, page.path.parents[2] / "images")
        readings = ManuscriptReader(image, model.network, model.alphabet).read_given(page.lines)
        for number, reading in readings.items():
            yield Lesson(reading.posteriors.line_image.image, plain(page.lines[number].text))


def labelled_page(path: Path, draft: HandDetector) -> LabelledPage:
    """The draft tells where each line runs within its box, and the ink where it ends."""
    page = read_page(path)
    image = load_page_image(page, path.parents[2] / "images")
    found = [line for line in draft.find_lines(image.grey) if line.is_likely]
    size = main_x_height(found) or X_HEIGHT
    dark, zoom = darkness(image.grey, size), X_HEIGHT / size
    lines: list[TextLine] = []
    for given, line in zip(page.lines, locate_lines(page.lines, image, found), strict=True):
        if line:
            xs = [x * image.scale[0] for x, _ in given.outline]
            lines += _parted(line.baseline.between(min(xs), max(xs)), dark)
    small = cv2.resize(dark, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA)
    scaled = [replace(line, baseline=line.baseline.scaled(zoom, zoom)) for line in lines]
    return LabelledPage(np.asarray(small, np.uint8), scaled, X_HEIGHT)


def _parted(line: Baseline, dark: Ink) -> Iterator[TextLine]:
    """A box takes in the number of a section that stands in the margin."""
    size, xs = line.x_height, np.arange(int(line.left), int(line.right))
    inked = xs[line.sample(dark, xs, np.arange(-size, 0)).max(axis=0) > INKED]
    runs = np.split(inked, np.flatnonzero(np.diff(inked) > APART * size) + 1) if len(inked) else []
    for end in (0, -1):
        is_outside = (
            len(runs) > 1 and min(runs[end][0], dark.shape[1] - runs[end][-1]) < SHORT * size
        )
        if is_outside and np.ptp(runs[end]) < SHORT * size:
            run = runs.pop(end)
            yield TextLine(line.between(run[0], run[-1] + 1), margin=1, handwritten=1)
    if runs:
        yield TextLine(line.between(runs[0][0], runs[-1][-1] + 1), handwritten=1)

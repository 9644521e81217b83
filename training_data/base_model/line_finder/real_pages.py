"""Real pages for the line finder, all published under CC BY or Apache-2.0."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from statistics import median

import cv2
import numpy as np

from greekglyph.correction.model import Model
from greekglyph.detection.baselines import find_baselines
from greekglyph.detection.detector import LineDetector
from greekglyph.detection.text_line import TextLine
from greekglyph.document.page import Line
from greekglyph.formats import read_page
from greekglyph.imaging.baseline import OUTLINE_ABOVE, Baseline
from greekglyph.imaging.frame import Ink
from greekglyph.imaging.load import PageImage, load_ink, load_page_image
from greekglyph.recognition.engines import BuiltInEngine
from greekglyph.recognition.page_reading import PageReader
from line_finder.blocks import WIDEST_GAP
from line_finder.pages import X_HEIGHT, LabelledPage

PRINTED = ("layout/lobeck", "layout/schneidewin", "layout/classen", "pages/zonaras")
"""jebb and swete are left out, as checks."""
LEAST_LINES = 15
"""A page with fewer lines, such as a title page, is not labelled."""
SURE = 0.7
"""Ink is known to be text, or not to be, if its log odds are further from zero than this."""
LETTER_HEIGHTS = (0.6, 2.5)
"""Ink of such a height, in x-heights, may be a letter that was missed."""


def manuscript_pages(folder: Path) -> Iterator[LabelledPage]:
    """The transcribers boxed the lines of the text. What lies outside their boxes is unknown."""
    for path in sorted((folder / "truth/train").glob("*.xml")):
        page = read_page(path)
        image = load_page_image(page, folder / "images")
        baselines = list(filter(None, find_baselines(page.lines, image)))
        size = median(baseline.x_height for baseline in baselines)
        unknown = np.full_like(image.ink, 255)
        for line in page.lines:
            cv2.fillPoly(unknown, [np.multiply(line.outline, image.scale).astype(np.int32)], 0)
        trimmed = (_trimmed(replace(each, x_height=size), image.ink) for each in baselines)
        yield _reduced(image.ink, [TextLine(each, handwritten=1) for each in trimmed], unknown)


def _trimmed(baseline: Baseline, ink: Ink) -> Baseline:
    """Without the blank at its ends."""
    xs = np.arange(max(0, int(baseline.left)), min(int(baseline.right), ink.shape[1]))
    ys = np.interp(xs, baseline.xs, baseline.ys)
    rows = (ys - np.linspace(0, baseline.x_height, 8)[:, None]).astype(int).clip(0, len(ink) - 1)
    inked = xs[ink[rows, xs].any(axis=0)]
    return baseline.between(inked[0], inked[-1] + 1) if len(inked) else baseline


def printed_scans(data: Path) -> list[Path]:
    """None of them is a test page."""
    tests = {path.stem for path in data.glob("books/*/truth/test/*.xml")}
    scans = [scan for book in PRINTED for scan in sorted((data / book / "images").iterdir())]
    return [scan for scan in scans if scan.stem not in tests]


def model_labelled(scan: Path, detector: LineDetector) -> LabelledPage | None:
    """The lines that an earlier line finder sees, as reading and layout have mended them.

    Reading tells dirt from text, and layout joins broken lines and cuts off numbers, so the labels
    are better than that line finder alone. Ink that it passed over, or is unsure of, is unknown.
    """
    model, image = Model.built_in(), PageImage(load_ink(scan), (1, 1))
    reader = PageReader(image, model.network, model.alphabet, detector=detector)
    regions = BuiltInEngine("grc", None).read(reader, model.decoder)
    lines = [run for region in regions for line in region for run in _runs(line)]
    if len(lines) < LEAST_LINES:
        return None
    size = reader.reading.geometry.x_height
    unexplained, unsure = image.ink.copy(), np.zeros_like(image.ink)
    for each in reader.read(reader.detected):
        outline = [np.array(each.baseline.outline(2, 1), np.int32)]
        cv2.fillPoly(unexplained, outline, 0)
        if abs(each.text_log_odds) < SURE:
            cv2.fillPoly(unsure, outline, 255)
    _, labels, stats, _ = cv2.connectedComponentsWithStats(unexplained)
    tall = stats[:, cv2.CC_STAT_HEIGHT] / size
    may_be_letter = (LETTER_HEIGHTS[0] < tall) & (tall < LETTER_HEIGHTS[1])
    letters = may_be_letter[labels.astype(np.intp)] * np.uint8(255)
    unknown = unsure | cv2.dilate(letters, np.ones((round(size), round(size)), np.uint8))
    return _reduced(image.ink, lines, np.asarray(unknown, np.uint8))


def _runs(line: Line) -> Iterator[TextLine]:
    """The line, cut wherever rendered pages have no such gap within a line."""
    xs, ys = np.array(line.baseline, float).T
    top = min(y for x, y in line.outline if x == min(line.outline)[0])
    whole = Baseline(xs, ys, max(ys[0] - top, 1) / OUTLINE_ABOVE)
    boxes = [word.box for word in line.words if word.box]
    gaps = [(a.x1, b.x0) for a, b in pairwise(boxes) if b.x0 - a.x1 > WIDEST_GAP * whole.x_height]
    ends = [whole.left, *(end for gap in gaps for end in gap), whole.right]
    is_margin = line.region_type in ("marginalia", "page-number")
    for left, right in zip(ends[::2], ends[1::2], strict=True):
        yield TextLine(whole.between(left, right), float(is_margin))


def _reduced(ink: Ink, lines: Sequence[TextLine], unknown: Ink) -> LabelledPage:
    """At the size of the rendered pages."""
    zoom = X_HEIGHT / median(line.baseline.x_height for line in lines)
    ink, unknown = (
        np.asarray(cv2.resize(each, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA), np.uint8)
        for each in (ink, unknown)
    )
    scaled = [replace(line, baseline=line.baseline.scaled(zoom, zoom)) for line in lines]
    return LabelledPage(ink, scaled, X_HEIGHT, unknown)

"""The line finder on pages in a typeface that it has never seen."""

import cv2
import numpy as np
import pytest
from PIL import Image

from greekglyph import Model
from greekglyph.detection.detector import LineDetector
from greekglyph.detection.given_lines import locate_lines
from greekglyph.detection.line_ends import fitted_to_ink
from greekglyph.detection.text_line import TextLine
from greekglyph.document.geometry import corners
from greekglyph.document.page import Box, Line
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.load import PageImage
from greekglyph.imaging.threshold import binarise

X_HEIGHT = 0.54 * 42
"""Pixels, of Noto Serif at the size of the `prose` sheet."""


def lines_on(image):
    lines = Model.built_in().reader(PageImage(binarise(np.asarray(image)), (1, 1))).detected
    return sorted((line for line in lines if line.is_likely), key=lambda n: n.baseline.ys.mean())


@pytest.mark.parametrize("zoom", [0.5, 1, 3])
def test_each_line_has_its_ends_its_baseline_and_its_size(zoom, prose):
    size = round(prose.image.width * zoom), round(prose.image.height * zoom)
    found = [line.baseline for line in lines_on(prose.image.resize(size, Image.Resampling.LANCZOS))]
    assert len(found) == len(prose.lines)
    for number, (line, (_, (left, _, right, _))) in enumerate(zip(found, prose.lines, strict=True)):
        assert (line.left / zoom, line.right / zoom) == pytest.approx((left, right), abs=10)
        assert line.ys / zoom == pytest.approx(130 + 70 * number, abs=3.5)
        assert line.x_height / zoom == pytest.approx(X_HEIGHT, rel=0.12)


def test_lines_that_curl_towards_the_binding_are_followed(prose):
    rows, columns = np.indices(prose.image.size[::-1], np.float32)
    sunk = lambda x: 0.28 * 250 * np.maximum(0, 1 - (x - 100) / 500) ** 2  # noqa: E731
    curled = cv2.remap(np.asarray(prose.image), columns, rows - sunk(columns), 1, borderValue=255)
    found = [line.baseline for line in lines_on(curled)]
    assert len(found) == len(prose.lines)
    for number, line in enumerate(found):
        assert line.ys == pytest.approx(130 + 70 * number + sunk(line.xs), abs=0.3 * X_HEIGHT)


def test_no_line_crosses_a_gutter_and_numbers_are_marginal(edition_sheet):
    found = lines_on(edition_sheet.image)
    notes = [line.baseline for line in found if line.baseline.ys.mean() > 770]
    assert len(notes) == 20
    assert all(line.right < 740 or line.left > 760 for line in notes)
    margins = [line.baseline for line in found if line.is_margin]
    assert [margins[0].left, margins[-1].left] == pytest.approx([150, 1310], abs=10)
    assert all(line.width < 80 for line in margins)


def test_a_line_of_capitals_has_the_size_of_its_type(new_sheet):
    sheet = new_sheet().prose()
    sheet.set("ΚΥΡΟΥ ΑΝΑΒΑΣΕΩΣ ΠΡΩΤΟΝ", 300, 620)
    assert lines_on(sheet.image)[-1].baseline.x_height == pytest.approx(0.66 * 0.714 * 42, rel=0.1)


def test_a_box_around_a_sloping_line_gives_that_line_and_not_its_neighbours(prose):
    ink = binarise(np.asarray(prose.image.rotate(-4, Image.Resampling.BICUBIC, fillcolor=255)))
    detected = sorted(LineDetector.built_in().find_lines(ink), key=lambda n: n.baseline.ys.mean())
    wanted = detected[2].baseline
    box = Box(wanted.left, wanted.ys.min() - 45, wanted.right, wanted.ys.max() + 15)
    [found] = locate_lines([Line("l", corners(box), ())], PageImage(ink, (1, 1)), detected)
    assert found is detected[2]


def test_a_given_line_is_measured_on_the_ink_where_none_was_detected(prose):
    image = PageImage(binarise(np.asarray(prose.image)), (1, 1))
    lines = [Line("", corners(Box(*box)), ()) for _, box in prose.lines]
    lines.append(Line("", corners(Box(100, 600, 900, 650)), ()))
    *found, blank = locate_lines(lines, image, [])
    assert [line.baseline.ys.mean() for line in found] == pytest.approx(range(130, 481, 70), abs=2)
    assert blank is None


@pytest.mark.parametrize(("rows", "left"), [(slice(None), 25), (slice(82, 112), 20)])
def test_a_rule_ends_a_line_but_the_brackets_of_close_lines_do_not(rows, left):
    ink = np.zeros((200, 200), np.uint8)
    ink[93:100, 25:150] = ink[rows, 20:22] = 255
    line = TextLine(Baseline(np.array([21.0, 150.0]), np.array([100.0, 100.0]), 7))
    [fitted] = fitted_to_ink([line], ink)
    assert (fitted.baseline.left, fitted.baseline.right) == (left, 150)

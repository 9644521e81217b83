import cv2
import numpy as np
import pytest

from greekglyph.detection.baselines import find_baselines
from greekglyph.document.page import Line
from greekglyph.imaging.frame import BASELINE, X_HEIGHT
from greekglyph.imaging.line_image import cut_line_image
from greekglyph.imaging.load import PageImage

SIZE = 20


def printed(baselines, slope=0.0, bow=0.0, columns=((50, 950),)):
    """Rows of rings for small letters, with an ascender on every fifth."""
    ink = np.zeros((1200, 1000), np.uint8)
    for base in baselines:
        for left, right in columns:
            for i, x in enumerate(range(left, right - 15, 19)):
                y = round(base + slope * x + bow * ((x - 500) / 450) ** 2)
                if (i + base) % 7:
                    cv2.rectangle(ink, (x, y - SIZE), (x + 13, y - 1), 255, -1)
                    cv2.rectangle(ink, (x + 4, y - SIZE + 2), (x + 9, y - 3), 0, -1)
                    ink[y - SIZE - 12 * (i % 5 == 0) : y, x : x + 3] = 255
    return ink


def baseline_of(ink, top, bottom, scale=1.0):
    outline = tuple(
        (x / scale, y / scale) for x, y in ((50, top), (950, top), (950, bottom), (50, bottom))
    )
    return find_baselines([Line("l", outline, ())], PageImage(ink, (scale, scale)))[0]


@pytest.mark.parametrize("scale", [1.0, 0.5])
def test_baseline_and_x_height_are_measured_from_the_ink(scale):
    baseline = baseline_of(printed([200]), 160, 215, scale)
    assert baseline.x_height == pytest.approx(SIZE, abs=1)
    assert baseline.ys == pytest.approx(200, abs=1)


def test_a_sloping_line_is_found_although_its_box_takes_in_its_neighbours():
    baseline = baseline_of(printed([150, 200, 250], slope=0.04), 170, 245)
    assert baseline.ys == pytest.approx(200 + 0.04 * baseline.xs, abs=2)


def test_a_bowed_line_comes_out_straight():
    ink = printed([200], bow=10)
    image = cut_line_image(ink, baseline_of(ink, 160, 225)).image
    assert image[BASELINE + 2 :].sum() < 0.005 * image.sum()
    assert image[BASELINE - X_HEIGHT : BASELINE].sum() > 0.85 * image.sum()


@pytest.mark.parametrize(("top", "bottom"), [(600, 650), (-90, -10), (5000, 5050), (200, 200)])
def test_a_line_with_no_ink_or_off_the_page_has_no_baseline(top, bottom):
    assert baseline_of(printed([200]), top, bottom) is None

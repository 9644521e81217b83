import cv2
import numpy as np
import pytest

from greekglyph.spotting.segmentation import segment_page, segment_words


@pytest.mark.parametrize("zoom", [1, 2])
def test_the_words_of_a_page_are_found_at_any_resolution(zoom, page_ink, truth):
    page = segment_page(cv2.resize(page_ink, None, fx=zoom, fy=zoom, interpolation=0))
    assert page.x_height == pytest.approx(20 * zoom, rel=0.12)
    assert len(page.words) == pytest.approx(sum(len(line.words) for line in truth.lines), rel=0.08)


def test_an_accent_is_joined_and_a_stop_and_the_line_above_are_not():
    ink = np.zeros((100, 200), np.uint8)
    ink[50:70, 20:35] = ink[50:70, 38:53] = ink[50:70, 56:71] = 255
    ink[42:47, 42:48] = 255  # an accent
    ink[65:70, 74:79] = 255  # a full stop
    ink[30:41, 22:25] = 255  # the tail of a letter above
    assert segment_words(ink, 20).tolist() == [[20, 42, 71, 70]]


def test_a_final_iota_is_not_taken_for_a_stop():
    ink = np.zeros((100, 200), np.uint8)
    ink[50:70, 20:35] = ink[50:70, 38:43] = 255
    assert segment_words(ink, 20).tolist() == [[20, 50, 43, 70]]


def test_a_blank_page_has_no_segmentation():
    assert segment_page(np.zeros((300, 200), np.uint8)) is None

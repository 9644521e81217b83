"""Each compiled loop of `imaging`, beside its plain twin in NumPy or OpenCV."""

from itertools import pairwise

import cv2
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from greekglyph.imaging import blobs, line_image
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.components import components
from greekglyph.imaging.frame import BASELINE, HEIGHT, X_HEIGHT
from greekglyph.imaging.line_image import MARGIN, LineImage, cut_line_image
from greekglyph.imaging.shrinking import shrunk

SEEDS = st.integers(0, 999)


def speckled(seed, rows, columns, share=0.4):
    return (np.random.default_rng(seed).random((rows, columns)) < share) * np.uint8(255)


def blotted(seed, rows, columns):
    """Blots of about a letter's size, with soft edges."""
    coarse = speckled(seed, rows // 4 + 1, columns // 4 + 1, 0.25)
    return cv2.resize(coarse, (columns, rows))


def opencv_components(ink, connectivity=8):
    found = cv2.connectedComponentsWithStatsWithAlgorithm(ink, connectivity, cv2.CV_32S, cv2.CCL_WU)
    return found[1], found[2][1:]


@given(
    SEEDS,
    st.integers(1, 90),
    st.integers(1, 150),
    st.sampled_from([0, 0.01, 0.4, 0.6, 1]),
    st.integers(1, 4),
    st.booleans(),
)
def test_components_are_opencvs(seed, rows, columns, share, step, diagonal):
    ink = speckled(seed, rows, columns, share)
    labels, boxes = opencv_components(ink[::step, ::step].copy(), 8 if diagonal else 4)
    found = components(ink, step, diagonal)
    assert np.array_equal(found.boxes, boxes)
    for number, (x, y, wide, tall, _) in enumerate(boxes[:3]):
        assert np.array_equal(found.mask(number), labels[y : y + tall, x : x + wide] == number + 1)


@pytest.mark.parametrize("shape", [(0, 0), (0, 5), (5, 0)])
def test_an_empty_window_has_no_components(shape):
    assert components(np.zeros(shape, np.uint8)).boxes.shape == (0, 5)


@given(SEEDS, st.integers(1, 50), st.integers(1, 30))
def test_shrinking_is_opencvs_but_for_rounding(seed, width, height):
    ink = speckled(seed, 60, 90)
    ink[20:35] = 0
    theirs = cv2.resize(ink[3:57, 10:90], (width, height), interpolation=cv2.INTER_AREA)
    assert np.abs(shrunk(ink, (10, 3, 90, 57), (width, height)) - theirs.astype(int)).max() <= 1


@given(SEEDS, st.lists(st.floats(-40, 120), min_size=3, max_size=3))
def test_a_line_is_straightened_as_by_interpolating_each_column(seed, ys):
    ink = blotted(seed, 80, 120)
    line = cut_line_image(ink, Baseline(np.array([0.0, 50, 120]), np.array(ys), X_HEIGHT))
    rows, padded = np.arange(-1, 81), np.pad(ink, ((1, 1), (0, 0)))
    for x in range(120):
        wanted = np.interp(x, line.baseline.xs, ys) + np.arange(HEIGHT) - BASELINE
        plain = np.interp(wanted, rows, padded[:, x])
        is_on_page = (wanted >= 0) & (wanted <= 79)
        assert np.abs(line.image[:, MARGIN + x] - plain)[is_on_page].max(initial=0) < 0.51
    assert not line.image[:, :MARGIN].any() and not line.image[:, MARGIN + 120 :].any()


@given(SEEDS, st.floats(-20, 50), st.floats(-20, 50))
def test_samples_are_the_pixels_along_the_baseline(seed, first, last):
    ink, baseline = blotted(seed, 30, 40), Baseline(np.array([0, 40]), np.array([first, last]), 9)
    xs, depths = np.arange(-3, 44, 0.7), np.arange(-6, 5, 1.3)
    rows = np.rint(np.interp(xs, baseline.xs, baseline.ys) - 0.5) + np.rint(depths)[:, None]
    places = rows.astype(int) * 40 + xs.clip(0, 39).astype(int)
    assert np.array_equal(baseline.sample(ink, xs, depths), ink.take(places, mode="clip"))


def framed(image):
    return LineImage(image, Baseline(np.array([0.0, 99]), np.full(2, BASELINE), X_HEIGHT), 0, 1)


@given(SEEDS, st.integers(0, 70), st.integers(0, 20))
def test_a_box_closes_in_on_the_ink(seed, first, width):
    image, last = blotted(seed, HEIGHT, 60), first + width
    ys, xs = np.nonzero(image[:, first:last] > line_image.INKED)
    rows = [BASELINE - X_HEIGHT, BASELINE - 1, *ys[(ys >= 2) & (ys < HEIGHT - 2)]]
    columns = first + xs[(ys >= BASELINE - X_HEIGHT - 6) & (ys < BASELINE + 2)]
    left, right = (
        (min(columns), max(columns) + 1) if len(columns) else (first, max(last, first + 1))
    )
    assert framed(image).box(first, last) == (left, min(rows), right, max(rows) + 1)


@given(SEEDS)
def test_glyphs_part_at_the_thinnest_column_near_the_middle(seed):
    image, centres = blotted(seed, HEIGHT, 90), [20, 34, 42, 70]
    ink = image[BASELINE - X_HEIGHT - 2 : BASELINE + 2].sum(axis=0) / 255
    cuts = [
        min(range(a, b + 1), key=lambda x, a=a, b=b: ink[x] + abs(x - (a + b) / 2) / 4)
        for a, b in pairwise(centres)
    ]
    parts = framed(image).part(np.array(centres), np.zeros(4, bool))
    assert [*(left for left, _ in parts), parts[-1][1]] == [20 - X_HEIGHT, *cuts, 70 + X_HEIGHT]


@given(SEEDS)
def test_blobs_are_the_pieces_that_are_no_marks(seed):
    image = blotted(seed, HEIGHT, 150)
    own = [
        (x, y, wide, tall, area)
        for x, y, wide, tall, area in opencv_components((image > blobs.INKED).view(np.uint8))[1]
        if y + tall > BASELINE - X_HEIGHT + 1 and y <= BASELINE
        if area >= blobs.SMALLEST and tall < HEIGHT
    ]
    plain = [
        (x + wide / 2, y + tall < BASELINE - blobs.LIFTED and tall > blobs.RAISED_HEIGHT)
        for x, y, wide, tall, area in own
        if not any(n[0] < x + wide / 2 < n[0] + n[2] and n[4] > area for n in own)
    ]
    assert list(zip(*blobs.find_blobs(image), strict=True)) == sorted(plain)

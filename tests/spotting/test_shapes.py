import cv2
import numpy as np
import pytest

from greekglyph.spotting import shapes
from greekglyph.spotting.search import spot
from greekglyph.spotting.segmentation import segment_page
from greekglyph.spotting.shape_context import sample_contour, shape_distance


def test_the_cascade_finds_the_example_first_and_then_its_like(
    page_index, page_ink, cut_out, lines_of, lines_with
):
    word = spot(page_index, text="τοὺς")[0]
    boxes = segment_page(page_ink).words
    box = tuple(boxes[np.abs(boxes - word.box).sum(axis=1).argmin()])
    hits = spot(page_index, image=cut_out(box, margin=0), method="shapes")
    assert (hits[0].box, hits[0].score) == (box, 1)
    assert len(hits) >= 3
    assert set(lines_of(hits[:3])) <= set(lines_with("τοὺς"))
    # A score is the mean of two correlations, of which one must reach the limit.
    assert min(hit.score for hit in hits) >= shapes.CORRELATION_LIMIT / 2


def test_the_first_stage_measures_as_opencv_does(page_index, page_ink):
    boxes = [spot(page_index, text=word)[0].box for word in ("καὶ", "ἔχων", "ὁπλίτας", "δὲ")]
    contours = [shapes.compact_shape(page_ink[y0:y1, x0:x1], 20) for x0, y0, x1, y1 in boxes]
    moments = shapes.describe(page_ink, np.array(boxes), 20)["moments"]
    expected = [cv2.matchShapes(contours[0], c, cv2.CONTOURS_MATCH_I1, 0) for c in contours]
    assert shapes._moments_distance(moments[0], moments) == pytest.approx(expected, abs=1e-4)


def test_shape_contexts_ignore_place_and_size_but_not_shape():
    ell = np.array([(0, 0), (0, 31), (50, 31), (50, 20), (13, 20), (13, 0)])
    mirrored = (ell * (-1, 1))[::-1]
    assert shape_distance(sample_contour(ell), sample_contour(4 * ell + 7)) < 0.02
    assert shape_distance(sample_contour(ell), sample_contour(mirrored)) > shapes.CONTEXT_LIMIT

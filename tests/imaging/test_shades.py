import numpy as np

from greekglyph.imaging.threshold import binarise, shades


def test_shades_keep_a_stroke_too_faint_for_the_threshold_and_drop_the_paper(prose):
    page = np.asarray(prose.image) * 0.6 + 50
    page[600:640, 300] = 170
    page = (page * np.linspace(0.7, 1, page.shape[1])).astype(np.uint8)
    ink, shaded = binarise(page), shades(page)
    assert np.array_equal(shaded >= 128, ink > 0)
    assert not ink[600:640, 300].any() and shaded[600:640, 300].all()
    assert not shaded[650:].any()


def test_a_bilevel_page_has_no_shades(prose):
    paper = np.asarray(prose.image) > 128
    assert shades(paper) is None and shades(paper * np.uint8(255)) is None

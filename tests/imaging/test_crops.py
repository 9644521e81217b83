import io
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image

from greekglyph.document.geometry import corners
from greekglyph.document.page import Box
from greekglyph.formats import read_page
from greekglyph.imaging.crops import PagePicture


@pytest.fixture
def page(page_file):
    return read_page(page_file("p.xml", "α", "β"))


def picture_of(page, turned=False):
    """At twice the page's size, with a grey blot on the second line."""
    pixels = np.full((1600, 1000), 255, np.uint8)
    pixels[100:120, 200:220] = 85
    exif = Image.Exif()
    exif[0x0112] = 3 if turned else 1
    Image.fromarray(pixels).save(page.path.with_suffix(".png"), exif=exif)
    return PagePicture.load(page)


@pytest.mark.parametrize("turned", [False, True])
def test_a_crop_shows_its_own_line_in_grey_whatever_the_scale_or_a_false_turn(page, turned):
    pngs = (picture_of(page, turned).line_png(line, (2000, 200)) for line in page.lines)
    assert [Image.open(io.BytesIO(png)).convert("L").getextrema()[0] for png in pngs] == [255, 85]


@pytest.mark.parametrize("box", [None, Box(900, 0, 990, 30), Box(0, 0, 1e8, 1e8), Box(5, 5, 5, 5)])
def test_a_line_that_is_not_on_the_image_has_no_crop(page, box):
    line = replace(page.lines[0], outline=corners(box))
    assert picture_of(page).line_png(line, (100, 100)) is None

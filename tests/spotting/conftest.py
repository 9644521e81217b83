"""An index of the sample book, and where its words are."""

import numpy as np
import pytest
from PIL import Image

from greekglyph.document.geometry import bounds
from greekglyph.formats import read_page
from greekglyph.imaging.load import load_ink
from greekglyph.spotting.indexing import index


@pytest.fixture(scope="session")
def page_image(sample_book):
    return sample_book / "images" / "page3.png"


@pytest.fixture(scope="session")
def page_ink(page_image):
    return load_ink(page_image)


@pytest.fixture(scope="session")
def truth(sample_book):
    return read_page(sample_book / "truth" / "test" / "page3.xml")


@pytest.fixture(scope="session")
def page_index(page_image, tmp_path_factory):
    """Of one bare image. Tests that change it work on a copy."""
    path = tmp_path_factory.mktemp("index") / "page.index"
    index(page_image, path)
    return path


@pytest.fixture(scope="session")
def lines_of(truth):
    """The numbers of the transcription's lines on which hits stand."""
    middles = np.array([(b.y0 + b.y1) / 2 for line in truth.lines for b in [bounds(line.outline)]])
    return lambda hits: sorted(
        int(np.abs(middles - (hit.box[1] + hit.box[3]) / 2).argmin()) for hit in hits
    )


@pytest.fixture(scope="session")
def lines_with(truth):
    """The numbers of the lines that have any of some words, once for each time."""
    return lambda *words: [
        number
        for number, line in enumerate(truth.lines)
        for word in line.words
        if word.text.strip(".,·") in words
    ]


@pytest.fixture
def cut_out(page_ink, tmp_path):
    """Saves a box of the page as an example."""

    def save(box, zoom=1.0, margin=2):
        x0, y0, x1, y1 = box
        crop = Image.fromarray(~page_ink[y0 - margin : y1 + margin, x0 - margin : x1 + margin])
        size = round(crop.width * zoom), round(crop.height * zoom)
        crop.resize(size, Image.Resampling.LANCZOS).save(path := tmp_path / "example.png")
        return path

    return save

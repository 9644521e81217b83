import pytest

from greekglyph import Model
from greekglyph.formats import read_page
from greekglyph.training.glyph_alignment import align_glyphs
from greekglyph.training.transcriptions import transcribed_lines


@pytest.fixture(scope="session")
def aligned_lines(sample_book):
    """The glyphs of the sample book's first page, as the built-in model places them."""
    model, page = Model.built_in(), read_page(sample_book / "truth/train/page1.xml")
    lines = filter(None, transcribed_lines(page, None, sample_book / "images", model))
    return align_glyphs([(line.posteriors, line.text) for line in lines], model.alphabet)

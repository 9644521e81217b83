from dataclasses import FrozenInstanceError

import pytest

from greekglyph.document.page import Box, Glyph, Word
from greekglyph.formats.elements.segments import Segment, bind_words


def test_a_word_made_from_a_segment_is_like_any_other():
    fields = "ὁ", Box(1, 2, 3, 4), 0.5, (Glyph("ὁ"),)
    [word], _ = bind_words("ὁ", [Segment(None, *fields)])
    assert word == Word(*fields)
    with pytest.raises(FrozenInstanceError):
        word.text = "ἡ"

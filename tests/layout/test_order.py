"""Columns, margins and regions from made-up lines, with no image."""

from dataclasses import replace

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from greekglyph.detection.text_line import TextLine
from greekglyph.document.book import BookPage, Typing
from greekglyph.document.geometry import share_across
from greekglyph.document.page import Box, Word
from greekglyph.imaging.baseline import Baseline
from greekglyph.layout.geometry import PageGeometry
from greekglyph.layout.regions import LineOfWords, find_blocks
from greekglyph.structure.judging import judge, typed_alone

PAGE = PageGeometry((1000, 1500), 10)


def find_regions(lines, page):
    return typed_alone(find_blocks(lines, page), page.size)


def line(text, left, right, row, size=10, margin=0.0):
    y = 400.0 + 25 * row
    boxes = share_across(Box(left, y - size, right, y), text.split())
    words = tuple(Word(word, box) for word, box in zip(text.split(), boxes, strict=True))
    return LineOfWords(
        words, TextLine(Baseline(np.array([left, right], float), np.full(2, y), size), margin)
    )


def texts(lines, kind=None):
    regions = find_regions(lines, PAGE)
    return [n.text for region in regions for n in region if kind in (None, n.region_type)]


def blocks(lines):
    return [" ".join(line.text for line in block) for block in find_blocks(lines, PAGE)]


def two_columns(rows):
    return [line(f"{n}{row}", x, x + 380, row) for n, x in (("a", 100), ("b", 520)) for row in rows]


def test_columns_are_read_one_after_the_other_even_if_they_are_short():
    lines = [line("top", 100, 900, 0), *two_columns((2, 3))]
    assert blocks(lines) == ["top", "a2 a3", "b2 b3"]


def test_a_river_through_a_few_verses_is_no_gutter():
    halves = [(line(f"a{n}", 100, 380, n), line(f"b{n}", 400, 800 + 9 * n, n)) for n in range(1, 5)]
    lines = [line("top", 100, 850, 0), *(half for pair in halves for half in pair)]
    assert blocks(lines) == ["top a1 b1 a2 b2 a3 b3 a4 b4"]


def test_a_line_that_is_broken_just_over_a_gutter_stays_with_its_block():
    text = [
        line("top", 100, 900, 0, 13),
        line("x", 100, 480, 1.3, 13),
        line("y", 520, 900, 1.3, 13),
    ]
    assert blocks([*text, *two_columns(range(3, 10))])[:2] == ["top x y", "a3 a4 a5 a6 a7 a8 a9"]


def test_level_pieces_of_a_line_are_one_line_even_if_their_ends_overlap():
    pieces = [line("left", 100, 517, 1.05), line("right", 500, 900, 1)]
    lines = [line("top", 100, 900, 0), *pieces, line("foot", 100, 900, 2)]
    assert texts(lines) == ["top", "left right", "foot"]


def verses(last_words):
    """Ragged lines, of which those that end in a number reach into the margin."""
    return [
        line(f"{12 * 'λόγος '}{word}", 100, 900 if word.isdigit() else 600 + 37 * (n % 4), n)
        for n, word in enumerate(last_words)
    ]


def test_line_numbers_that_touch_their_verses_are_set_apart():
    lines = verses(["ἦν", "35", "ἦν", "ἦν", "ἦν", "ἦν", "40", "ἦν"])
    assert texts(lines, "marginalia") == ["35", "40"]
    assert len(texts(lines, "verse")) == 8


def test_no_number_is_cut_from_a_line_that_could_not_be_read():
    lines = verses(["ἦν", "35", "ἦν", "ἦν", "ἦν", "ἦν", "40", "ἦν"])
    lines[1] = lines[1]._replace(words=tuple(replace(w, confidence=0.1) for w in lines[1].words))
    assert texts(lines, "marginalia") == ["40"]


def test_the_references_of_an_index_stay_in_their_lines():
    assert texts(verses(["ἦν", "905", "ἦν", "ἦν", "ἦν", "ἦν", "340", "ἦν"]), "marginalia") == []


def test_a_number_within_a_block_is_not_marginal_whatever_it_looks_like():
    lines = [line("λόγος", 100, 900, row) for row in (0, 1, 3, 4)]
    lines += [line("λόγος", 100, 780, 2), line("146", 860, 900, 2, margin=0.9)]
    assert texts(lines)[2] == "λόγος 146"


def test_verse_is_cut_around_its_numbers_and_is_still_one_passage():
    ends = 900, 700, 650, 720, 760, 610, 690, 880
    lines = [line("λόγος λόγος", 100, right, row) for row, right in enumerate(ends)]
    regions = find_regions([*lines, line("15", 850, 890, 2, margin=1)], PAGE)
    assert [len(each) for each in regions if each[0].region_type == "verse"] == [2, 5, 1]
    [passage] = judge([BookPage(regions, PAGE.size, typing=Typing.DRAFT)]).paragraphs
    assert [each.number for each in passage.lines] == list(map(str, range(13, 21)))


@given(
    st.lists(
        st.tuples(
            st.sampled_from(["λόγος", "15", "ΑΘ.", "20 λόγος 25", "iv"]),
            st.integers(0, 600),
            st.integers(10, 390),
            st.floats(-14, 20),
            st.integers(6, 20),
            st.sampled_from([0, 0.3, 1]),
        ),
        max_size=30,
    )
)
def test_every_word_is_in_exactly_one_region(places):
    lines = [line(text, left, left + width, *rest) for text, left, width, *rest in places]
    found = [word for region in find_regions(lines, PAGE) for n in region for word in n.words]
    assert sorted(map(id, found)) == sorted(id(word) for each in lines for word in each.words)

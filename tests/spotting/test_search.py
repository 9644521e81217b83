import unicodedata

import numpy as np
import pytest
from PIL import Image

from greekglyph import FileError, GreekglyphError
from greekglyph.spotting.search import spot


@pytest.mark.parametrize("word", ["ὁπλίτας", "ἔχων", "χιλίους", "ἐξελαύνει"])
def test_a_typed_word_is_found_wherever_it_stands(word, page_index, lines_of, lines_with):
    hits = spot(page_index, text=word)
    assert lines_of(hits) == lines_with(word)
    assert [hit.score for hit in hits] == sorted((hit.score for hit in hits), reverse=True)
    assert {hit.page for hit in hits} == {"page3"}


@pytest.mark.parametrize(
    "typed", [unicodedata.normalize("NFD", "σταθμοὺς"), "σταθμούς", " σταϑμοὺς, ", "σταθμοὺϲ"]
)
def test_conventions_of_spelling_do_not_matter(typed, page_index, lines_of, lines_with):
    assert lines_of(spot(page_index, text=typed)) == lines_with("σταθμοὺς")


@pytest.mark.parametrize(
    ("typed", "options", "words"),
    [
        ("εχων", {"ignore_accents": True}, ["ἔχων"]),
        ("Ἔχων", {"ignore_case": True}, ["ἔχων"]),
        ("ΕΧΩΝ", {"ignore_case": True}, ["ἔχων"]),
        ("σταθμ", {"prefix": True}, ["σταθμοὺς", "σταθμὸν"]),
    ],
)
def test_options_widen_the_search(typed, options, words, page_index, lines_of, lines_with):
    assert lines_of(spot(page_index, text=typed, **options)) == lines_with(*words)
    assert all(hit.score < 0.3 for hit in spot(page_index, text=typed))


def test_a_word_split_over_two_lines_is_found_with_both_parts(page_index, lines_of):
    hits = spot(page_index, text="πεντακοσίους")
    assert lines_of(hits) == [10, 11, 13, 20, 30]
    (split,) = [hit for hit in hits if hit.rest]
    assert split.rest[0] < 200 < 900 < split.box[0]
    assert split.rest[1] > split.box[1]


def test_half_of_a_split_word_is_not_a_likely_hit(page_index):
    assert spot(page_index, text="ταμός") == []


def test_a_prefix_finds_a_split_word_once(page_index, lines_of):
    assert lines_of(spot(page_index, text="πεντακο", prefix=True)) == [10, 11, 13, 20, 30]


def test_top_limits_the_hits_and_admits_doubtful_ones(page_index):
    assert spot(page_index, text="καὶ", top=3) == spot(page_index, text="καὶ")[:3]
    assert spot(page_index, text="ὀπλιτας") == []
    assert spot(page_index, text="ὀπλιτας", top=1)


def test_a_word_that_is_not_there_has_no_hits(page_index):
    assert spot(page_index, text="ψυχοφθόρος", top=10) == []


@pytest.mark.parametrize("zoom", [0.7, 1, 2.5])
def test_an_example_of_any_size_finds_its_word(zoom, page_index, cut_out, lines_of, lines_with):
    example = cut_out(spot(page_index, text="ὁπλίτας")[0].box, zoom)
    wanted = lines_with("ὁπλίτας")
    assert lines_of(spot(page_index, image=example, top=len(wanted))) == wanted


@pytest.mark.parametrize("method", ["readings", "shapes"])
@pytest.mark.parametrize("grey", [0, 128, 255])
def test_a_blank_example_is_refused(grey, method, page_index, tmp_path):
    Image.new("L", (120, 40), grey).save(blank := tmp_path / "blank.png")
    with pytest.raises(FileError, match=r"blank\.png: is blank"):
        spot(page_index, image=blank, method=method)


def test_a_whole_page_is_no_example(page_index, page_image):
    with pytest.raises(FileError, match="one word"):
        spot(page_index, image=page_image)


def test_an_example_that_is_no_image_is_refused(page_index, tmp_path):
    (path := tmp_path / "word.png").write_bytes(np.random.default_rng(0).bytes(300))
    with pytest.raises(FileError, match=r"word\.png: is damaged"):
        spot(page_index, image=path)


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ({"text": ""}, "is empty"),
        ({"text": " \t"}, "is empty"),
        ({"text": "·;"}, "has no letters"),
        ({"text": "ὁ δὲ"}, "more than one word"),
        ({}, "give one query"),
        ({"text": "ὁ", "image": "word.png"}, "give one query"),
        ({"text": "ὁ", "top": 0}, "1 or more"),
        ({"text": "ὁ", "method": "guess"}, "readings or shapes"),
        ({"text": "ὁ", "method": "shapes"}, "only --image"),
    ],
)
def test_a_bad_query_is_refused(query, cause, page_index):
    with pytest.raises(GreekglyphError, match=cause):
        spot(page_index, **query)

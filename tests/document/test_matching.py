from pathlib import Path

from greekglyph.document.matching import match_lines
from greekglyph.document.page import Box, Line, Page, Word


def read(truth, ocr):
    match = match_lines(truth, ocr)
    return match.texts, match.words_outside


def line(name, text, box=None, *, word_boxes=True):
    texts = text.split()
    if box is None:
        return Line(name, (), tuple(map(Word, texts)))
    x0, y0, x1, y1 = box
    step = (x1 - x0) / max(len(texts), 1)
    words = (
        Word(word, Box(x0 + i * step, y0, x0 + (i + 1) * step, y1) if word_boxes else None)
        for i, word in enumerate(texts)
    )
    return Line(name, ((x0, y0), (x1, y0), (x1, y1), (x0, y1)), tuple(words))


def page(*lines, size=(400, 100)):
    return Page(Path("page.xml"), "page.png", size, lines)


COLUMNS = page(line("a", "ὁ μὲν", (0, 0, 200, 20)), line("b", "ἡ δὲ", (200, 0, 400, 20)))


def test_a_line_read_across_two_columns_is_shared_between_them():
    for word_boxes in (True, False):
        ocr = page(line("x", "ο μεν η δε", (0, 0, 400, 20), word_boxes=word_boxes))
        assert read(COLUMNS, ocr) == (("ο μεν", "η δε"), 0)


def test_a_line_read_in_pieces_is_joined_from_left_to_right():
    ocr = page(line("x", "μεν", (100, 0, 200, 20)), line("y", "ο", (0, 0, 100, 20)))
    assert match_lines(COLUMNS, ocr).texts == ("ο μεν", "")


def test_ids_that_coincide_by_chance_are_not_believed():
    ocr = page(line("b", "ο μεν", (0, 0, 200, 20)), line("a", "η δε", (200, 0, 400, 20)))
    assert match_lines(COLUMNS, ocr).texts == ("ο μεν", "η δε")


def test_a_line_with_the_same_id_and_place_keeps_words_whose_boxes_stray():
    twin = Line("a", COLUMNS.lines[0].outline, (Word("ο", Box(300, 0, 320, 20)), Word("μεν")))
    assert match_lines(COLUMNS, page(twin)).texts == ("ο μεν", "")


def test_words_outside_every_line_are_counted_apart():
    assert read(COLUMNS, page(line("x", "σελ. 7", (0, 60, 90, 80)))) == (("", ""), 2)


def test_a_loose_line_without_word_boxes_loses_no_word():
    truth = page(line("a", "ὁ μὲν οὖν", (150, 0, 250, 20)))
    ocr = page(line("x", "ο μεν ουν", (0, 0, 400, 20), word_boxes=False))
    assert read(truth, ocr) == (("ο μεν ουν",), 0)


def test_sloping_lines_whose_boxes_overlap_get_their_own_words():
    def sloping(name, y):
        return Line(name, ((0, y), (400, y + 60), (400, y + 80), (0, y + 20)), (Word(name),))

    ocr = page(line("x", "upper", (360, 57, 400, 77)), line("y", "lower", (0, 23, 40, 43)))
    assert match_lines(page(sloping("a", 0), sloping("b", 20)), ocr).texts == ("upper", "lower")


def test_ocr_of_the_image_at_another_resolution_is_scaled():
    ocr = page(line("x", "ο μεν η δε", (0, 0, 1200, 60)), size=(1200, 300))
    assert match_lines(COLUMNS, ocr).texts == ("ο μεν", "η δε")


def test_pages_without_geometry_are_aligned_by_their_text():
    ocr = page(line("a", "ὀ"), line("b", "μὲν ἠ δὲ ,"))
    assert match_lines(COLUMNS, ocr).texts == ("ὀ μὲν", "ἠ δὲ ,")


def test_a_page_on_which_nothing_was_read_gives_empty_lines():
    assert read(COLUMNS, page()) == (("", ""), 0)

"""What stands beside prose, and parallel texts."""

import re

import pytest

import greekglyph

FIVES = {5: "5", 10: "10", 15: "15"}


def test_marks_that_were_read_with_their_lines_leave_the_sentence(forme, bound):
    marked = forme().prose(16, left=FIVES, right={2: "327", 7: "b", 12: "c", 14: "P1554"})
    tei = bound([marked])
    assert tei.running_text == bound([forme().prose(16)]).running_text
    assert tei("//lb/@n") == ["5", "10", "15"]
    assert tei("//milestone/@n") == ["327", "b", "c", "P1554"]


def test_a_word_is_whole_though_a_number_stands_between_its_halves(forme, bound):
    page = forme().prose(16, right=FIVES).retype(14, -2, "τοι—").retype(15, 0, "ούτῳ")
    assert " τοιούτῳ " in bound([page], "text")


def test_numbers_that_go_up_by_one_are_sections_and_take_the_place_of_raised_ones(forme, bound):
    page = forme().prose(16, right={2: "8", 5: "9", 7: "10", 12: "11"}).retype(6, 2, "¹⁰καὶ")
    tei = bound([page])
    assert tei("//milestone[@unit='section']/@n") == ["8", "9", "10", "11"] and not tei("//lb/@n")
    assert tei.root.xpath("//milestone[@n='10']")[0].tail.startswith("καὶ")
    assert "¹" not in tei.running_text


def test_sigla_and_side_notes_are_marginal_notes(forme, bound):
    page = forme().prose(16, left={1: "A", 6: "D", 9: "A"}).set("Cyrus.", 1640, 300 + 64 * 3, 38)
    tei = bound([page])
    assert tei("//note[@place='margin']") == ["A", "Cyrus.", "D", "A"] and not tei("//milestone")
    assert tei.target_of("Cyrus").tag == "lb" and not re.search("[A-Z]", tei.running_text)


def test_a_number_that_belongs_to_its_sentence_stays(forme, bound, english):
    page = forme().prose(16, english).retype(4, -1, "5").retype(9, 0, "10")
    tei = bound([page])
    assert re.findall(r"\d+", tei.running_text) == ["5", "10"] and not tei("//lb/@n")


@pytest.fixture(params=["columns", "facing"])
def parallel(request, forme, english):
    if request.param == "facing":
        return [
            forme().head("ANABASIS", str(n), n % 2 == 0).prose(20, *[english][: n % 2], start=1)
            for n in range(2, 8)
        ]
    pages = [forme().prose(20, width=780, x=130, start=1) for _ in range(2)]
    for page in pages:
        page.y = 300
        page.prose(20, english, width=780, x=980)
    return pages


def test_a_text_and_its_translation_each_run_on_apart(parallel, bound):
    greek, translation = bound(parallel, "text").split("\n\n")
    assert not re.search("[a-z]", greek) and translation.isascii()
    assert bound(parallel, "text", only_language="grc") == greek + "\n"
    assert bound(parallel, "text", only_language="eng") == translation
    assert bound(parallel)("//div[@type='translation']/p")[0].startswith(translation[:30])


def test_an_unknown_language_is_refused(forme, saved, tmp_path):
    with pytest.raises(greekglyph.GreekglyphError, match="--only-language takes one of grc"):
        greekglyph.convert(saved([forme()]), tmp_path / "out", to="text", only_language="greek")


def test_a_book_has_one_sign_for_elision(forme, verses, bound):
    lines = [verses[1].replace("’", "᾽"), verses[6], verses[11].replace("’", "'", 1)]
    assert bound([forme().verses(lines)], "text").count("’") == 6
    assert bound([forme().verses(lines)], "text", letters="keep").count("’") == 4


def test_lines_that_make_room_for_a_mark_begin_no_paragraph(forme, bound):
    page = forme().prose(8).prose(2, x=360, width=1240).prose(8).retype(8, -1, "ἐποίησε.")
    assert len(bound([page])("//body//p")) == 1

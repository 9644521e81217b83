"""Proofreading marks and the engine's reading, in every dialect."""

from dataclasses import replace
from pathlib import Path

import pytest

from greekglyph.document.page import Edit, Word
from greekglyph.formats import read_page

RELEASED = Path(__file__).with_name("marks-1")


def words(path, line=0):
    return read_page(path).lines[line].words


def confirmed(path):
    return [word.text for line in read_page(path).lines for word in line.words if word.confirmed]


def earlier(path):
    every = (word for line in read_page(path).lines for word in line.words)
    return {word.text: word.earlier for word in every if word.earlier is not None}


def vouch(files, path, at, text=None, line=0, is_confirmed=True):
    word = words(path, line)[at]
    new = Word(text or word.text, word.box, confirmed=is_confirmed)
    return files.correct(path, Edit(line, at, at + 1, (new,), 1.0))


def test_an_unchanged_word_can_be_confirmed_and_the_mark_taken_off_without_trace(files, path):
    untouched = files.correct(path).read_bytes()
    marked = vouch(files, path, 1)
    assert (confirmed(marked), earlier(marked)) == (["λογος,"], {})
    assert files.texts(marked) == list(files.TEXTS)
    cleared = vouch(files, marked, 1, is_confirmed=False)
    assert confirmed(cleared) == []
    assert b"greekglyph" not in cleared.read_bytes()
    assert len(cleared.read_bytes()) == len(untouched)


def test_a_mark_stays_on_its_word_when_an_equal_word_is_put_before_it(files, path):
    edited = files.correct(vouch(files, path, 2), files.edit(0, 0, "καὶ"))
    assert [word.confirmed for word in words(edited)] == [False, False, False, True, False]


def test_the_engines_first_reading_survives_repeated_edits(files, path):
    for text in ("λόγος,", 'λ;"%#}ς,', "λόγοις,"):
        path = vouch(files, path, 1, text)
        assert (confirmed(path), earlier(path)) == ([text], {text: "λογος,"})
    assert earlier(vouch(files, path, 1, "λογος,")) == {}


def test_a_word_with_a_line_end_hyphen_keeps_it_in_its_earlier_reading(files, path):
    path = vouch(files, path, 3, "ἀνθρό-")
    assert (confirmed(path), earlier(path)) == (["ἀνθρό-"], {"ἀνθρό-": "ἀνθρώ-"})


def test_merged_words_remember_what_the_engine_read_for_each(files, path):
    once = files.correct(path, files.edit(0, 1, "πού", line=1))
    twice = files.correct(once, files.edit(0, 2, "πούδ’", line=1))
    assert earlier(twice) == {"πούδ’": "που δ’"}


def test_a_missed_line_can_be_confirmed(files, path):
    line = files.missed("κάτω ἄνω", 400)
    line = replace(line, words=(line.words[0], replace(line.words[1], confirmed=True)))
    assert confirmed(files.correct(path, added=[line])) == ["ἄνω"]


def test_marks_leave_a_valid_file_valid(files, schema_errors, xml_path):
    assert not schema_errors(vouch(files, vouch(files, xml_path, 1, "λόγος,"), 3))


def test_rows_of_a_region_keep_their_own_marks(files):
    path = files.page(files.region("", "καὶ λογος\nκαὶ ἦν"))
    path = vouch(files, vouch(files, path, 1, "λόγος"), 0, line=1)
    assert [word.confirmed for at in (0, 1) for word in words(path, at)] == [0, 1, 1, 0]
    assert earlier(path) == {"λόγος": "λογος"}


def test_the_engines_own_alternatives_are_not_earlier_readings(files):
    equivs = '<TextEquiv index="1"><Unicode>α</Unicode></TextEquiv>'
    path = files.page(files.line(None, equivs + equivs.replace("1", "2").replace("α", "ο")))
    assert earlier(files.correct(path, step="nothing")) == {}
    assert earlier(vouch(files, path, 0, "ἁ")) == {"ἁ": "α"}


def test_a_mark_lapses_when_another_tool_changes_the_word(files):
    path = vouch(files, files.dialect("PAGE lines"), 2)
    path.write_text(path.read_text("utf-8").replace(" καὶ ", " κἂν "), "utf-8")
    assert confirmed(path) == []


@pytest.mark.parametrize("released", sorted(RELEASED.iterdir()), ids=lambda path: path.name)
def test_marks_of_the_first_version_are_read(released):
    assert confirmed(released) == ["λόγος;", "καὶ"]
    assert [word.confirmed for word in words(released)] == [False, True, True]
    assert earlier(released) == {"λόγος;": "λογος;"}

import unicodedata

import pytest

from greekglyph.document.page import Line, Word
from greekglyph.review.finding import Replacement, hits


def line(text):
    return Line("", (), tuple(map(Word, text.split())))


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("λογος", [(0, 2)]),
        ("logos", [(0, 2), (2, 1)]),
        ("KAI\\", [(0, 0), (0, 3), (1, 0)]),
        ("ἀνθρώπου", [(1, 1)]),
        ("που", [(2, 0)]),
        ("και και", [(0, 3)]),
        ("xyz", []),
        (" ", []),
    ],
)
def test_a_search_ignores_marks_and_reads_latin_letters_both_ways(query, expected):
    lines = [line("καὶ ὁ λόγος καὶ"), line("καὶ ἀνθρώ-"), line("που logos")]
    assert list(hits(lines, query)) == expected


@pytest.mark.parametrize(
    ("text", "old", "new", "expected"),
    [
        ("ἐπὶ σχηναῖς", "σχ", "σκ", [(1, 2, "σκηναῖς")]),
        ("χαχὸς", "χ", "κ", [(0, 1, "κακὸς")]),
        ("ἀλλὰ ᾱ\u0301 α", "α", "ο", [(2, 3, "ο")]),
        ("ὁ δ ὲ Κῦρος", "δ ὲ", "δὲ", [(1, 3, "δὲ")]),
        ("λόγος ; τί ; ναί", " ;", ";", [(0, 2, "λόγος;"), (2, 4, "τί;")]),
        ("πρός τ’", " τ’", "τ’", [(0, 2, "πρόστ’")]),
        ("λόγοσε", "ε", "", [(0, 1, "λόγος")]),
        ("προςέχων", "έ", "ά", [(0, 1, "προςάχων")]),
        ("6ῶμα λόγο6", "6", "ς", [(0, 1, "σῶμα"), (1, 2, "λόγος")]),
        ("ϑεός δ'", "θεός δ’", "θεὸς δ’", [(0, 2, "θεὸς δ’")]),
        ("[a-z] ^.", "^.", "\\1", [(1, 2, "\\1")]),
        ("| καὶ", "|", "", [(0, 1, "")]),
        ("λόγος", "ς", "σ", []),
        ("λόγος", "", "α", []),
        (unicodedata.normalize("NFD", "τὸν λόγον"), "λόγ", "νόμ", [(1, 2, "νόμον")]),
    ],
)
def test_a_replacement_is_exact_and_keeps_sigmas_right(text, old, new, expected):
    changes = Replacement(old, new).changes_in(line(text))
    assert [(each.start, each.stop, each.after) for each in changes] == expected


def test_a_replacement_may_keep_to_whole_words():
    changes = Replacement("δε", "δὲ", whole_words=True).changes_in(line("οὐδε δε, δεῖ"))
    assert [each.after for each in changes] == ["δὲ,"]

import pytest

from greekglyph.document.page import Line, Word
from greekglyph.review.changes import Change, changes_in


def changes(*words):
    """Each word is written `now<earlier`, or alone if the file keeps no earlier reading."""
    parts = (word.partition("<") for word in words)
    line = Line("l", (), tuple(Word(now, earlier=earlier or None) for now, _, earlier in parts))
    return list(changes_in(line))


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["καὶ", "ὁ<ὀ", "δὲ"], [(1, 2, "ὀ", "ὁ")]),
        (["ὁ<ὀ", "δὲ<δε"], [(0, 1, "ὀ", "ὁ"), (1, 2, "δε", "δὲ")]),
        (["καὶ", "ὁ<ὁδὲ", "δὲ", "Κῦρος"], [(1, 3, "ὁδὲ", "ὁ δὲ")]),
        (["καὶ", "ὁ", "Κῦρος<ὁΚῦρος", "δὲ"], [(1, 3, "ὁΚῦρος", "ὁ Κῦρος")]),
        (["ὁ", "μὲν<ὁμὲνοὖν", "οὖν"], [(0, 3, "ὁμὲνοὖν", "ὁ μὲν οὖν")]),
        (["οἷον", "—", "ὁ<οἷον---ὁ"], [(0, 3, "οἷον---ὁ", "οἷον — ὁ")]),
        (["λόγος<λό γος", "δὲ"], [(0, 1, "λό γος", "λόγος")]),
        (["τὸν<τὸ", "λόγον<νλόγον"], [(0, 2, "τὸ νλόγον", "τὸν λόγον")]),
    ],
)
def test_a_change_covers_all_the_words_that_came_from_the_engines(words, expected):
    assert changes(*words) == expected


def test_one_kind_of_change_is_taken_back_and_the_others_stay():
    change = Change(0, 1, "ἀγιοσ", "ἁγιος")
    assert change.kinds == [("ἀ", "ἁ"), ("σ", "ς")]
    assert change.without(("ἀ", "ἁ")) == "ἀγιος"

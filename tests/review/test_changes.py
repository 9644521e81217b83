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


@pytest.mark.parametrize(
    ("before", "after", "is_either_or"),
    [("ἀπλῶς", "ἁπλῶς", True), ("ἀγιοσ", "ἁγιος", False), ("τὸv", "τὸν", False)],
)
def test_rejecting_vouches_only_for_a_sound_word_that_differs_in_one_way(
    before, after, is_either_or
):
    assert Change(0, 1, before, after).is_either_or == is_either_or

from io import BytesIO

import pytest

from greekglyph.document.book import Book, BookPage
from greekglyph.document.page import Line, Word
from greekglyph.formats.plain import writer
from greekglyph.structure.judging import judge


def joined(*pages):
    def block(kind, texts):
        return tuple(Line("", (), tuple(map(Word, text.split())), (), kind) for text in texts)

    pages = [BookPage([block(*each) for each in page]) for page in pages]
    writer.write(Book(pages, judge(pages).paragraphs), text := BytesIO())
    return text.getvalue().decode().removesuffix("\n").split("\n\n")


@pytest.mark.parametrize(
    ("lines", "text"),
    [
        (["ὁ ἄνθρω-", "πος ἦν"], "ὁ ἄνθρωπος ἦν"),
        (["ἀν¬", "θρώ⸗", "που"], "ἀνθρώπου"),
        (["ΑΝΘΡΩ-", "ΠΟΣ"], "ΑΝΘΡΩΠΟΣ"),
        (["σελ. 12-", "14"], "σελ. 12- 14"),
        (["ὁ -", "δὲ"], "ὁ - δὲ"),
        (["Ἑλληνο-", "Ρωμαῖοι"], "Ἑλληνο- Ρωμαῖοι"),
    ],
)
def test_only_the_halves_of_a_word_are_joined(lines, text):
    assert joined([("", lines)]) == [text]


def test_a_word_is_joined_across_pages_and_past_notes_and_heads():
    first = [("paragraph", ["ὁ ἄνθρω-"]), ("footnote", ["ἰδὲ ἄνω"])]
    second = [("", ["12 ΙΣΤΟΡΙΑ"]), ("", ["πος ἦν", "ἐκεῖ."]), ("", ["Τέλος."])]
    assert joined(first, second) == ["ὁ ἄνθρωπος ἦν ἐκεῖ.", "ἰδὲ ἄνω", "12 ΙΣΤΟΡΙΑ", "Τέλος."]


def test_a_half_with_no_other_keeps_its_hyphen():
    pages = [("", ["ἄνθρω-"])], [("", ["Τέλος."])], [("", ["καὶ τὰ"])]
    assert joined(*pages) == ["ἄνθρω-", "Τέλος.", "καὶ τὰ"]


def test_text_and_notes_each_run_on_across_pages_without_the_furniture():
    first = [("paragraph", ["ὁ δὲ ἦλθε", "καὶ"]), ("commentary", ["Er kam,"])]
    second = [("header", ["ΙΣΤΟΡΙΑ"]), ("paragraph", ["εἶδεν."]), ("commentary", ["und sah."])]
    assert joined(first, second) == ["ὁ δὲ ἦλθε καὶ εἶδεν.", "Er kam, und sah."]

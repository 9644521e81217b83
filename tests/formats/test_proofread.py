"""Text that a person typed or checked in another tool is final."""

import pytest

from greekglyph.document.page import Edit, Word
from greekglyph.formats import Document
from greekglyph.formats.detection import open_reader

OURS = ' comments="greekglyph:1 OCR"'


def page(*lines, metadata=""):
    body = "".join(f'<TextLine id="l{n}">{line}</TextLine>' for n, line in enumerate(lines))
    return (
        '<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">'
        f'<Metadata>{metadata}</Metadata><Page><TextRegion id="r">{body}</TextRegion>'
        "</Page></PcGts>"
    )


def reading(text, attributes=""):
    return f"<TextEquiv{attributes}><Unicode>{text}</Unicode></TextEquiv>"


def alto(line="", word=""):
    strings = f'<String CONTENT="α"{word}/><SP/><String CONTENT="β"/>'
    block = f"<TextBlock><TextLine{line}>{strings}</TextLine></TextBlock>"
    return f"<alto><Layout><Page>{block}</Page></Layout></alto>"


def opened(markup):
    return Document(open_reader("p.xml", markup.encode()))


@pytest.mark.parametrize(
    ("markup", "confirmed"),
    [
        (page(reading("α", ' index="0"') + reading("β", ' index="1"')), [True]),
        (page(reading("α", ' index="0"') + reading("β", f' index="1"{OURS}')), [False]),
        (page(reading("α", ' index="0" conf="0.9"')), [False]),
        (page(reading("", ' index="0"') + reading("α", ' index="1"')), [False]),
        (page(reading("α"), metadata='<TranskribusMetadata status="GT"/>'), [True]),
        (page(reading("α"), metadata='<TranskribusMetadata status="IN_PROGRESS"/>'), [False]),
        (
            page(
                reading("α"), reading("β", ' conf="1"'), metadata="<Creator>escriptorium</Creator>"
            ),
            [True, False],
        ),
        (page(reading("α"), metadata="<Creator>escriptorium</Creator>"), [False]),
        (alto(line=' CS="true"'), [True, True]),
        (alto(word=' CS="true"'), [True, False]),
        (alto(line=' CS="false"'), [False, False]),
        (
            '<html><body><span class="ocr_line"><span class="ocr_word" '
            'data-manually-confirmed="true">α</span> <span class="ocr_word">β</span>'
            "</span></body></html>",
            [True, False],
        ),
    ],
)
def test_each_tools_mark_is_read(markup, confirmed):
    lines = opened(markup).page.lines
    assert [word.confirmed for line in lines for word in line.words] == confirmed
    assert lines[0].words[0].text == "α"


@pytest.mark.parametrize(
    "line", [reading("α"), reading("α", ' index="0"') + reading("β", f' index="1"{OURS}')]
)
def test_our_reading_is_numbered_from_one_and_stays_correctable(line):
    document = opened(page(line))
    document.apply([Edit(0, 0, 1, (Word("γ"),), 0.9)])
    assert b'index="0"' not in document.to_bytes()
    [word] = opened(document.to_bytes().decode()).page.lines[0].words
    assert (word.text, word.confirmed) == ("γ", False)


def test_text_that_a_correction_deleted_does_not_come_back():
    markup = page(reading("", ' index="1"') + reading("α", f' index="2"{OURS}'))
    assert opened(markup).page.lines[0].words == ()

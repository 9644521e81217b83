"""On a skewed scan, viewers find the words in order and highlight them where they are."""

import random
from pathlib import Path

import numpy as np
import pikepdf
import pypdfium2
import pytest
from lxml import html
from PIL import Image

from greekglyph.formats import read_page
from greekglyph.formats.pdf.own_words import own_words

LEADING, SIDE = 50, 4400


@pytest.fixture
def highlights(tool):
    """Each word's box in Poppler and in PDFium, as two corners in pixels from the top left."""

    def boxes(path):
        tree = html.fromstring(tool("pdftotext", "-r", "300", "-bbox", path, "-"))
        sides = "xmin", "ymin", "xmax", "ymax"
        poppler = [[float(word.get(side)) for side in sides] for word in tree.iter("word")]
        with pypdfium2.PdfDocument(path) as pdf:
            left, bottom, right, top = np.transpose([word.box for word in own_words(pdf[0])])
            height = pdf[0].get_height()
        pdfium = np.c_[left, height - top, right, height - bottom] * 300 / 72
        return np.reshape(poppler, (-1, 2, 2)), np.reshape(pdfium, (-1, 2, 2))

    return boxes


def paragraphs(left, width, first_row, rows):
    """Each line's left edge, width and row. Every seventh line ends a paragraph, and is short."""
    shapes = {0: (left + 50, width - 50), 6: (left, 200)}
    return [(*shapes.get(row % 7, (left, width)), first_row + row) for row in range(rows)]


LAYOUTS = {
    "long lines": [paragraphs(1200, 2000, 0, 30)],
    "columns under a paragraph": [
        paragraphs(1000, 2440, 0, 3),
        paragraphs(1000, 1200, 3, 34),
        paragraphs(2240, 1200, 3, 27),
    ],
    "leaded columns": [[(left, 1000, 1.2 * row) for row in range(25)] for left in (1100, 2200)],
    "three columns": [paragraphs(900 + 850 * column, 800, 0, 30) for column in range(3)],
}


@pytest.fixture
def bound(command):
    """Makes `out.pdf` of a page of made-up words, turned anticlockwise, and gives the words."""

    def bind(layout, degrees, has_baselines=True):
        chance, (sine, cosine) = random.Random(0), np.sin(np.radians([degrees, degrees + 90]))

        def turned(*points):
            return (np.array(points) - SIDE / 2) @ [[cosine, -sine], [sine, cosine]] + SIDE / 2

        def element(name, points):
            return f'<{name} points="{" ".join(f"{x:.0f},{y:.0f}" for x, y in points)}"/>'

        def outline(left, right, foot):
            corners = (left, foot - 27), (right, foot - 27), (right, foot + 7), (left, foot + 7)
            return element("Coords", turned(*corners))

        def line(left, width, row):
            foot, words = 1300 + LEADING * row, []
            edges = np.linspace(left, left + width + 20, width // 130 + 2)
            for start, end in zip(edges, edges[1:] - 20, strict=False):
                text = "".join(chance.choices("αβγδεηθικλμνοπρτυω", k=5))
                words.append(
                    f'<Word id="w{left}-{row}-{start:.0f}">{outline(start, end, foot)}'
                    f"<TextEquiv><Unicode>{text}</Unicode></TextEquiv></Word>"
                )
            baseline = element("Baseline", turned((left, foot), (left + width, foot)))
            shape = outline(left, left + width, foot) + baseline * has_baselines
            return f'<TextLine id="l{left}-{row}">{shape}{"".join(words)}</TextLine>'

        regions = "".join(
            f'<TextRegion id="r{at}"><Coords points="0,0 {SIDE},0 {SIDE},{SIDE}"/>'
            f"{''.join(line(*each) for each in lines)}</TextRegion>"
            for at, lines in enumerate(layout)
        )
        Path("p.xml").write_text(
            '<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">'
            f'<Page imageFilename="p.png" imageWidth="{SIDE}" imageHeight="{SIDE}">'
            f"{regions}</Page></PcGts>",
            encoding="utf-8",
        )
        Image.new("1", (SIDE, SIDE), 1).save("p.png")
        assert command("convert", "p.xml", "--to", "pdf", "-o", "out.pdf") == (0, "")
        return words_of("p.xml")

    return bind


def words_of(path):
    """The page's text, and each word's box as two corners."""
    words = [word for line in read_page(Path(path)).lines for word in line.words]
    return " ".join(w.text for w in words), np.reshape([w.box for w in words], (-1, 2, 2))


def distances(boxes, ink):
    """Pixels across and down by which the middle of each word's ink is outside its highlight."""
    middles = ink.mean(axis=1)
    return np.abs(np.clip(middles, boxes[:, 0], boxes[:, 1]) - middles)


@pytest.mark.parametrize("degrees", [-4, -2, 1, 3])
def test_a_skewed_scans_words_are_in_order_and_near_their_ink(
    degrees, prose, read, viewers, highlights
):
    prose.set("καὶ τοῦτο.", 100, 550)
    prose.image.rotate(degrees, Image.Resampling.BICUBIC, fillcolor=255).save("p.png")
    assert read("p.png", "--to", "pdf", "-o", "out.pdf") == (0, "")
    text, ink = words_of("out-pages/p.xml")
    assert viewers("out.pdf") == [text] * 2 and len(read_page(Path("out-pages/p.xml")).lines) == 7
    for boxes in highlights("out.pdf"):
        assert boxes[:, 0, 0] == pytest.approx(ink[:, 0, 0], abs=5)
        assert boxes[..., 1].mean(axis=1) == pytest.approx(ink[..., 1].mean(axis=1), abs=35)


@pytest.mark.parametrize("degrees", [-4, -2.5, -1.5, 0, 0.5, 2, 4])
@pytest.mark.parametrize("layout", LAYOUTS.values(), ids=LAYOUTS)
def test_columns_and_long_lines_are_in_order_and_highlighted_on_their_ink(
    layout, degrees, bound, viewers, highlights
):
    text, ink = bound(layout, degrees)
    assert viewers("out.pdf") == [text] * 2
    with pypdfium2.PdfDocument("out.pdf") as pdf:
        copied = pdf[0].get_textpage().get_text_range().splitlines()
    assert [line.strip() for line in copied] == [n.text for n in read_page(Path("p.xml")).lines]
    poppler, pdfium = highlights("out.pdf")
    assert np.abs(pdfium - ink).max() < LEADING / 2
    across, down = distances(poppler, ink).T
    assert down.max() == 0 and across.max() < LEADING / 2


@pytest.mark.parametrize("degrees", [-2, 0, 1])
@pytest.mark.parametrize("row", [1.9, 2.1, 32.9, 33.1])
def test_a_number_beside_a_wide_line_does_not_join_the_columns(row, degrees, bound, viewers):
    columns = [paragraphs(left, 1200, 3, 30) for left in (1000, 2240)]
    bound([[(1000, 2440, 2)], [(920, 50, row)], *columns, [(1000, 2440, 33)]], degrees)
    lines = [line.text for line in read_page(Path("p.xml")).lines]
    for text in viewers("out.pdf"):
        assert " ".join(lines[2:-1]) in text.replace(f"{lines[1]} ", "")


@pytest.mark.parametrize("degrees", [-3, 3])
def test_lines_without_a_baseline_follow_their_words(degrees, bound, viewers, highlights):
    text, ink = bound(LAYOUTS["long lines"], degrees, has_baselines=False)
    assert viewers("out.pdf") == [text] * 2
    assert all(distances(boxes, ink).max() == 0 for boxes in highlights("out.pdf"))


@pytest.mark.parametrize("quarter", [90, 180, 270])
def test_a_skewed_page_on_its_side_is_in_order(quarter, bound, viewers):
    text, _ = bound(LAYOUTS["three columns"], quarter - 3)
    with pikepdf.open("out.pdf") as pdf:
        pdf.pages[0].Rotate = quarter
        pdf.save("upright.pdf")
    assert viewers("upright.pdf") == [text] * 2


def test_a_straight_page_has_plain_text_in_one_font(bound):
    bound(LAYOUTS["long lines"], 0)
    with pikepdf.open("out.pdf") as pdf:
        assert len(pdf.pages[0].Resources.Font) == 1
        assert not pikepdf.parse_content_stream(pdf.pages[0], "BDC")


def test_our_own_skewed_pdf_read_again_has_its_text_once(prose, read, viewers, tool):
    prose.image.rotate(-3, Image.Resampling.BICUBIC, fillcolor=255).save("p.png")
    assert read("p.png", "--to", "pdf", "-o", "first.pdf") == (0, "")
    assert read("first.pdf", "--to", "pdf", "-o", "again.pdf") == (0, "")
    tool("qpdf", "--check", "again.pdf")
    assert viewers("again.pdf") == [words_of("again-pages/first-0001.xml")[0]] * 2

"""Whole pages: their lines, regions and order."""

import re
from dataclasses import replace
from itertools import groupby

import numpy as np
import pytest
from PIL import Image

import greekglyph
from greekglyph.detection.text_line import TextLine
from greekglyph.document.page import Box, Word
from greekglyph.formats import read_page
from greekglyph.imaging.baseline import Baseline
from greekglyph.layout.geometry import PageGeometry
from greekglyph.layout.margins import with_ends_joined
from greekglyph.layout.regions import LineOfWords, find_blocks
from greekglyph.structure.judging import typed_alone


@pytest.fixture
def read(command, tmp_path):
    def run(image, to="page"):
        image.save(tmp_path / "scan.png")
        assert command("ocr", "scan.png", "--engine", "builtin", "--to", to, "-o", "out") == (0, "")
        return read_page(next((tmp_path / "out").glob("scan.[xh]*"))).lines

    return run


def kinds(lines):
    return [kind for kind, _ in groupby(line.region_type for line in lines)]


EDITION = ["page-number", "header", "verse", "marginalia", "apparatus", "commentary"]


@pytest.mark.parametrize(("angle", "to"), [(0, "page"), (2, "alto"), (-1.5, "hocr")])
def test_an_edition_is_read_as_a_reader_does(angle, to, edition_sheet, read):
    lines = read(edition_sheet.image.rotate(angle, Image.Resampling.BICUBIC, fillcolor=255), to)
    assert kinds(lines) == EDITION
    words = [len(re.findall(r"\w{3,}", line.text)) for line in lines]
    assert words == [len(re.findall(r"\w{3,}", text)) for text in edition_sheet.texts]
    assert [line.words[0].text.lower() for line in lines[-20:]] == [
        t.lower().split()[0] for t in edition_sheet.texts[-20:]
    ]
    assert all(len(line.baseline) > 1 for line in lines)


def test_rebuilding_puts_an_engines_words_in_order_and_keeps_confirmed_ones(
    edition_sheet, tmp_path
):
    path = edition_sheet.save(
        tmp_path / "p.xml", lambda t: t.replace("νῦν ἐπὶ", "νῦν ἐπί"), lambda line: line[1][3]
    )
    marked = '<TextLine custom="greekglyph {version:1; confirmed:ἐπί#1;}" id="l4"'
    path.write_text(path.read_text("utf-8").replace('<TextLine id="l4"', marked), "utf-8")
    [result] = greekglyph.correct(path, tmp_path / "out", rebuild_layout=True)
    lines = read_page(result.output).lines
    assert kinds(lines) == EDITION
    assert [line.text.replace("ἐπί", "ἐπὶ") for line in lines] == edition_sheet.texts
    assert [word.text for line in lines for word in line.words if word.confirmed] == ["ἐπί"]


def test_correct_says_when_rebuilding_would_help(edition_sheet, new_sheet, command, tmp_path):
    merged = new_sheet(edition_sheet.image.size)
    merged.image, columns = edition_sheet.image, edition_sheet.lines[-20:]
    merged.lines = edition_sheet.lines[:-20] + [
        (f"{left} {right}", (*a[:2], *b[2:]))
        for (left, a), (right, b) in zip(columns[:10], columns[10:], strict=True)
    ]
    merged.save(tmp_path / "p.xml")
    assert "--rebuild-layout" in command("correct", "p.xml", "-o", "kept")[1]
    assert command("correct", "p.xml", "-o", "rebuilt", "--rebuild-layout") == (0, "")
    edition_sheet.save(tmp_path / "truth/p.xml")
    before, after = (
        greekglyph.evaluate(tmp_path / "truth", tmp_path / f) for f in ("kept", "rebuilt")
    )
    assert before.out_of_order > 0.2 and after.out_of_order == 0


def find_regions(lines, page):
    return typed_alone(find_blocks(lines, page), page.size)


def set_line(text, left, y, margin=0.0):
    words, x = [], left
    for word in text.split():
        words.append(Word(word, Box(x, y - 30, x + 20 * len(word), y)))
        x += 20 * len(word) + 15
    baseline = Baseline(np.array([left, x - 15.0]), np.array([y, y], float), 20)
    return LineOfWords(tuple(words), TextLine(baseline, margin))


@pytest.mark.parametrize(("left", "kept_apart"), [(420, False), (330, True)])
def test_a_footnotes_mark_among_short_lines_is_not_a_marginal_number(left, kept_apart):
    prose = "as the scholiast says in his note upon this place"
    lines = [set_line("Od. xi. init.", 460, y) for y in range(600, 840, 60)]
    lines += [set_line(prose, 400, y) for y in range(840, 1400, 60)]
    regions = find_regions([*lines, set_line("2", left, 660, 0.7)], PageGeometry((1500, 2000), 20))
    found = [each.text for region in regions for each in region]
    assert ("2" in found, "2 Od. xi. init." in found) == (kept_apart, not kept_apart)


@pytest.mark.parametrize(
    ("piece", "left", "ends"),
    [
        ("wat", 339, [(339, 590)]),
        ("ly", 591, [(400, 631)]),
        ("str.", 300, [(400, 590), (300, 380)]),
    ],
)
def test_a_piece_of_a_word_that_looks_marginal_is_joined_to_its_line(piece, left, ends):
    text, loose = set_line("cher friend", 400, 600).line, set_line(piece, left, 600, 0.8).line
    text = replace(text, baseline=text.baseline.between(400, 590))
    found = with_ends_joined([text, loose], {loose: piece}, PageGeometry((1500, 2000), 20))
    assert [(each.baseline.left, each.baseline.right) for each in found] == ends


def test_a_speaker_is_not_lost_in_the_marginal_note_before_it():
    verse = "ὥρα τιν’ ἤδη τοι κρᾶτα καλύμμασι"
    lines = [set_line(verse, 400, y) for y in range(600, 900, 60)]
    lines.append(set_line("ἀντ. ΧΟ.", 220, 720, 0.9))
    regions = find_regions(lines, PageGeometry((1500, 2000), 20))
    found = [(each.region_type, each.text) for region in regions for each in region]
    assert [text for _, text in found] == [verse, verse, f"ΧΟ. {verse}", verse, verse, "ἀντ."]
    assert found[-1][0] == "marginalia"


def test_a_blank_page_gives_no_text_and_no_warning(read):
    assert read(Image.new("L", (900, 1200), 255)) == ()


def test_a_title_page_and_a_table_lose_nothing(new_sheet, read):
    title = new_sheet((1300, 1300))
    title.set("ΣΟΦΟΚΛΕΟΥΣ", 250, 250, 110)
    title.set("ΤΡΑΓΩΙΔΙΑΙ", 440, 420, 64)
    title.set("edidit et notis instruxit", 430, 600, 36)
    for row, cells in enumerate(
        [("πρῶτον", "120", "345"), ("δεύτερον", "67", "8905"), ("τρίτον", "431", "52")]
    ):
        for column, cell in enumerate(cells):
            title.set(cell, 300 + 300 * column, 800 + 70 * row, 36)
    found = [word.text for line in read(title.image) for word in line.words]
    assert sorted(found) == sorted(" ".join(title.texts).split())


def test_rebuilding_leaves_hyphens_in_their_words_if_the_file_has_them_so(sample_book, tmp_path):
    source = sample_book / "ocr/page5.xml"
    [result] = greekglyph.correct(
        source, tmp_path, images=sample_book / "images", rebuild_layout=True
    )
    for text in (source.read_text("utf-8"), result.output.read_text("utf-8")):
        assert "<HYP" not in text and re.search(r'CONTENT="\w+-"', text)

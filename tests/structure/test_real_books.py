"""Scans in, a book out: the cases that went wrong, and pages of real editions."""

import json
import re
import subprocess
import sys
import zipfile

import pytest
from lxml import etree

import greekglyph

from .conftest import Tei

pytestmark = pytest.mark.slow


@pytest.fixture
def read(shared, tmp_path):
    def run(case, to="tei"):
        greekglyph.ocr(shared / "cases" / case, tmp_path, to=to, join=True)
        path = next(tmp_path.glob("book.*"))
        return Tei(path) if to == "tei" else path

    return run


def test_a_spread_is_two_pages(read):
    tei = read("two-page-spread")
    assert tei("//pb/@n") == ["24", "25"]
    assert tei("//fw[@type='header']") == ["ΙΣΤΟΡΙΩΝ", "ΒΙΒΛΙΟΝ ΠΡΩΤΟΝ"]
    assert "πεδίον στρατηγὸν δὲ" in tei.running_text


def test_altos_margins_stay_out_of_the_paragraph(shared, bound):
    tei = bound(shared / "cases/alto-margins")
    assert tei("//pb/@n") == ["24", "25"] and len(tei("//body//p")) == 1
    assert not re.search(r"\d|ΙΣΤ|Script", tei.running_text)


def test_stephanus_marks_are_milestones(read):
    tei = read("stephanus-marks")
    assert (tei("//lb/@n"), tei("//milestone/@n")) == (["5", "10", "15"], ["327", "b", "c"])
    assert not re.search(r"[\da-z]", tei.running_text)


def test_greek_and_latin_columns_run_on_apart(read):
    greek, *latin = read("greek-beside-latin", "text").read_text("utf-8").split("\n\n")
    assert not re.search("[a-z]", greek) and "".join(latin).isascii()


def test_italic_and_bold_words_are_marked(read):
    tei = read("italics-and-bold")
    assert tei("//hi[@rend='italic']") == ["milites quieti", "centurionibus"]
    assert (
        tei("//hi[@rend!='italic']") == tei("//hi[@rend='bold']") == ["periculis", "proficiscendum"]
    )


def test_footnotes_are_real_in_word(read):
    with zipfile.ZipFile(read("footnote-anchors", "docx")) as package:
        text = etree.fromstring(package.read("word/document.xml"))
    assert len(list(text.iter("{*}footnoteReference"))) == 2
    assert not re.search(r"[\d¹²]", "".join(text.itertext()))


@pytest.mark.parametrize(
    ("book", "pages"),
    [("layout/jebb", "18-20"), ("layout/lobeck", "26-30"), ("pages/zonaras", "12-14")],
)
def test_real_editions_can_be_cited(book, pages, shared, tmp_path):
    results = greekglyph.ocr(shared / book / "images", tmp_path, pages=pages, to="tei", join=True)
    schema = etree.RelaxNG(etree.parse(shared / "formats/schemas/tei_all.rng"))
    schema.assertValid(etree.parse(tmp_path / "book.xml"))
    wanted = json.loads((shared / book / "citation.json").read_text("utf-8"))
    own = {each.source.stem: wanted[each.source.stem] for each in results}
    (tmp_path / "citation.json").write_text(json.dumps(own), "utf-8")
    scorer = sys.executable, shared / "score_book.py", "citation.json", "book.xml", "--json"
    scores = json.loads(subprocess.check_output(scorer, cwd=tmp_path))
    assert len(scores) > 1 and min(scores.values()) >= 93, scores

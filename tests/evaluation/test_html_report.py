import io
from base64 import b64decode

import pytest
from lxml import html
from PIL import Image

from greekglyph.errors import FileError
from greekglyph.evaluation import evaluate, html_report
from greekglyph.evaluation.html_report import write_report


def report(result, path, **options):
    warnings = []
    write_report(result, path, warn=warnings.append, **options)
    return html.fromstring(path.read_text(encoding="utf-8")), warnings


def texts(tree, path):
    return [element.text_content() for element in tree.xpath(path)]


@pytest.fixture
def result(page_file):
    truth = page_file("<i>/truth.xml", "ὁ δὲ <b>", "καὶ τὸν", "λέγει")
    before = page_file("before.xml", "ὀ δε <b>", "καὶ τόν", "λέγει")
    return evaluate(truth, page_file("after.xml", "ὀ δὲ <b>", "καὶ τὸν", "λέγει"), before=before)


def test_each_differing_line_has_its_image_and_nothing_is_fetched(sample_book, tmp_path):
    result = evaluate(sample_book / "truth/test/page5.xml", sample_book / "ocr/page5.xml")
    tree, warnings = report(result, tmp_path / "r.html", images=sample_book / "images")
    sources = tree.xpath("//@src | //@href")
    assert len(sources) == sum(pair.read != pair.truth for pair in result.lines) > 0
    for source in sources:
        png = b64decode(source.removeprefix("data:image/png;base64,"), validate=True)
        assert Image.open(io.BytesIO(png)).convert("L").getextrema() == (0, 255)
    assert f"{result.cer:.2%}" in texts(tree, "//td")
    assert warnings == []


def test_before_stands_beside_after_with_the_errors_marked_and_text_as_text(result, tmp_path):
    tree, warnings = report(result, tmp_path / "r.html")
    assert texts(tree, "//tr[td='accents']/td") == ["accents", "2", "0"]
    assert texts(tree, "//tr[td='ὁ → ὀ']/td") == ["ὁ → ὀ", "1", "1"]
    assert texts(tree, "//h2") == ["Lines that differ (1)", "Lines made right (1)"]
    assert texts(tree, "//figure[1]//dd") == ["ὁ δὲ <b>", "ὀ δε <b>", "ὀ δὲ <b>"]
    assert texts(tree, "//mark") == ["ὀ", "ε", "ὀ", "ό"]
    assert tree.xpath("//b | //i | //img") == []
    assert len(warnings) == 1 and "cannot find its image" in warnings[0]


def test_a_long_report_keeps_the_worst_lines_and_says_so(result, tmp_path, monkeypatch):
    monkeypatch.setattr(html_report, "MOST_LINES", 1)
    tree, _ = report(result, tmp_path / "r.html")
    assert texts(tree, "//h2") == ["Lines that differ (1)"]
    assert "Of 2 lines that differ" in tree.text_content()


def test_a_report_replaces_an_earlier_one_but_never_a_page(result, tmp_path):
    for _ in range(2):
        report(result, tmp_path / "r.html")
    (hocr := tmp_path / "p.html").write_text("<html><body><div class='ocr_page'/></body></html>")
    for page in (hocr, tmp_path / "after.xml"):
        before = page.read_bytes()
        with pytest.raises(FileError, match="not written over it"):
            report(result, page)
        assert page.read_bytes() == before

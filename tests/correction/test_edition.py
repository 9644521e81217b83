"""A digital edition is evidence, and the print always wins."""

import csv

import pytest

import greekglyph
from greekglyph.formats import read_page
from greekglyph.formats.tei.reader import edition_text
from greekglyph.text.edition import Edition


@pytest.fixture
def edition(prose, sample_book, tmp_path):
    """Much other text, other line breaks and stops, and two other readings."""
    other = " ".join(line.text for line in read_page(sample_book / "truth/test/page5.xml").lines)
    text = (
        " ".join(prose.texts)
        .replace(",", "")
        .replace("γίγνονται", "γίνονται")
        .replace("βίου", "βιοῦ")
    )
    path = tmp_path / "edition.xml"
    body = f"<p>{other}</p><p>{text[:30]}<note>ἄλλως</note>{text[30:]}</p>"
    path.write_text(f"<TEI><teiHeader>τίτλος</teiHeader><text>{body}</text></TEI>", "utf-8")
    return path


def test_a_line_is_found_whatever_its_marks_and_breaks(edition):
    text = edition_text(edition)
    assert "τίτλος" not in text and "ἄλλως" not in text
    found = Edition([text])
    words, end = found.find(["12", "σβύτερος", "μευ", "Αρταξέρξης,", "νεώ-"], None)
    assert words == ["", "σβύτερος", "μὲν", "Ἀρταξέρξης", "νεώ"]
    assert found.find(["τερος", "δε", "Κυρος"], end)[0] == ["τερος", "δὲ", "Κῦρος"]
    assert found.find(["πολλάκις", "ἐθαύμασα", "τίσι", "λόγοις"], end)[0] == [""] * 4


def test_the_print_wins_and_its_differences_are_listed(prose, edition, lines_of, tmp_path):
    path = prose.save(tmp_path / "p.xml", lambda text: text.replace("ν", "υ"))
    [result] = greekglyph.correct(path, tmp_path / "out", edition=edition)
    assert lines_of(result.output) == prose.texts
    with (tmp_path / "out/collation.csv").open(encoding="utf-8-sig") as file:
        rows = [(row["edition"], row["print"]) for row in csv.DictReader(file)]
    assert rows == [("γίνονται", "γίγνονται"), ("βιοῦ", "βίου,")]


def test_training_learns_what_is_printed(prose, edition, brief_training, tmp_path, monkeypatch):
    from greekglyph.training.tuning import Tuner

    taught, tune = [], Tuner.tune
    monkeypatch.setattr(Tuner, "tune", lambda *a: taught.append(a[1][1].lines) or tune(*a))
    greekglyph.train(ocr=prose.save(tmp_path / "p.xml"), edition=edition)
    words = {word for line in taught[0] for word in line.text.split()}
    assert len(words) > 25 and words <= set(" ".join(prose.texts).split())

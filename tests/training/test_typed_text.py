"""Transcriptions as people type them."""

import unicodedata
import zipfile

import docx
import pytest

import greekglyph
from greekglyph.formats.plain.reader import read_text
from greekglyph.formats.plain.tables import named_file, read_table
from greekglyph.text.beta_code import from_beta_code
from greekglyph.text.unicode import without_marks
from greekglyph.training.validation import gain_range


@pytest.fixture
def train(prose, brief_training, tmp_path, monkeypatch):
    """Gives the texts that were learned, and the warnings."""
    prose.save(tmp_path / "ocr/p.xml")
    (tmp_path / "typed").mkdir()

    def run():
        from greekglyph.training.book import BookTrainer

        learned, said = [], []
        monkeypatch.setattr(
            BookTrainer, "learn", lambda self: learned.extend(self.material.lines) or self.base
        )
        greekglyph.train(tmp_path / "typed", ocr=tmp_path / "ocr", warn=said.append)
        return [line.text for line in learned], " ".join(said)

    return run


def test_a_word_file_is_learned_and_every_unused_file_is_named(train, prose, tmp_path):
    document = docx.Document()
    for text in prose.texts:
        paragraph = document.add_paragraph(text[:5])
        paragraph.add_run(text[5:]).italic = True
    document.save(tmp_path / "typed/p.docx")
    for name in ("p.rtf", "notes.pdf", "empty.txt"):
        (tmp_path / "typed" / name).touch()
    learned, said = train()
    assert learned == prose.texts
    assert all(f"{name}: not used" in said for name in ("p.rtf", "notes.pdf", "empty.txt"))


def test_odt_and_rtf_are_read(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.odt", "w") as archive:
        body = "<p>ὁ<s/><span>δὲ</span><annotation><p>why?</p></annotation><line-break/>ἦν</p>"
        archive.writestr("content.xml", f"<content><body>{body}</body></content>")
    (tmp_path / "a.rtf").write_bytes(
        rb"{\rtf1\ansi\ansicpg1253 \u8001? \'e4\u8050?\par \u7974?\'ed}"
    )
    assert [read_text(tmp_path / name).strip() for name in ("a.odt", "a.rtf")] == ["ὁ δὲ\nἦν"] * 2


def test_marks_are_not_learned_from_a_monotonic_transcription(train, prose, tmp_path):
    (tmp_path / "typed/p.txt").write_text(without_marks("\n".join(prose.texts)), "utf-8")
    learned, said = train()
    assert "monotonic" in said and learned == prose.texts


def test_beta_code_is_converted(train, prose, tmp_path):
    assert from_beta_code("*)/anqrwpos d' w(=| E)STI/N: lo/gos") == "Ἄνθρωπος δ’ ᾧ ἐστίν· λόγος"
    (tmp_path / "typed/p.txt").write_text("*darei/ou kai\\ *parusa/tidos gi/gnontai pai=des du/o,")
    learned, said = train()
    assert "Beta Code" in said and learned == prose.texts[:1]


def test_ground_truth_at_index_zero_is_learned_from_the_ocr_folder(prose, brief_training, tmp_path):
    path = prose.save(tmp_path / "p.xml")
    path.write_text(
        path.read_text("utf-8").replace("<TextEquiv>", '<TextEquiv index="0">', 4), "utf-8"
    )
    assert greekglyph.train(ocr=path).summary.lines == 4


def test_a_gain_is_a_range_and_is_not_told_from_a_few_errors():
    before, after = [("αβγδ", "αβ")] * 30, [("αβγδ", "αβγδ")] * 30
    least, most = gain_range(before, after)
    assert 0.8 < least < most < 1
    assert gain_range(before[:5], after[:5]) == (None, None)


def test_an_output_that_cannot_be_written_is_refused_before_training(command, tmp_path):
    (tmp_path / "file").touch()
    status, said = command("train", "--ocr", "missing", "-o", "file/book.greekglyph")
    assert status == 1 and "cannot be written" in said


@pytest.mark.parametrize("delimiter", ",;\t")
def test_a_table_may_be_as_a_spreadsheet_saves_it(delimiter, tmp_path):
    (image := tmp_path / unicodedata.normalize("NFD", "ά.png")).touch()
    text = "\ufeffMy glyphs|\r\n|\r\n\r\nά.png|α\r\nb.png|β\r\n".replace("|", delimiter)
    (tmp_path / "labels.csv").write_bytes(text.encode())
    rows = read_table(tmp_path / "labels.csv")
    assert rows == [(4, ["ά.png", "α"]), (5, ["b.png", "β"])]
    assert named_file(tmp_path, rows[0][1][0]).samefile(image)

import textwrap
from dataclasses import replace

import pytest

import greekglyph
from greekglyph import FileError, Model
from greekglyph.document.page import Edit, Word
from greekglyph.formats import find_pages, read_document, read_page
from greekglyph.jobs.export import export_pages
from greekglyph.system.progress import silent
from greekglyph.text.conventions import plain
from greekglyph.text.language import running_text
from greekglyph.training.gathering import Gathering, find_truth


@pytest.fixture
def truth(sample_book):
    return sample_book / "truth/test/page5.xml"


@pytest.fixture
def printed(truth):
    return [plain(line.text) for line in read_page(truth).lines]


@pytest.fixture
def gather(sample_book, tmp_path_factory):
    def run(truth=(), ocr=(), images=sample_book / "images", warn=pytest.fail):
        found = Gathering(images, Model.built_in(), tmp_path_factory.mktemp("scratch"), warn)
        found.gather(find_truth(truth, lambda _: None), find_pages(ocr), silent)
        return found

    return run


def texts(found):
    assert all(line.agreement > 0.8 for line in found.lines if line)
    return [line and line.text for line in found.lines]


@pytest.mark.parametrize("name", ["page5.txt", "page5.gt.txt"])
def test_plain_text_is_cut_into_the_lines_of_the_page(gather, printed, sample_book, tmp_path, name):
    (tmp_path / name).write_text(textwrap.fill(running_text(printed), 25), "utf-16")
    found = gather([tmp_path], [sample_book / "ocr"])
    assert texts(found) == printed
    assert all(line.engine for line in found.lines)
    assert [path.stem for path in found.other_pages] == ["page1", "page2", "page3", "page4"]


def test_lines_that_the_engine_lost_are_still_learned(gather, printed, sample_book, tmp_path):
    document = read_document(sample_book / "ocr/page5.xml")
    document.apply([Edit(n, 0, len(document.page.lines[n].words), (), 1) for n in (3, 6)])
    (tmp_path / "page5.xml").write_bytes(document.to_bytes())
    (tmp_path / "page5.txt").write_text("\n".join(printed), "utf-8")
    assert texts(gather([tmp_path / "page5.txt"], [tmp_path])) == printed


def test_text_without_its_page_is_explained(gather, printed, sample_book, tmp_path):
    (tmp_path / "page1.txt").write_text("\n".join(printed), "utf-8")
    with pytest.raises(FileError, match="--ocr"):
        gather([tmp_path])
    (tmp_path / "README.txt").write_text("Typed in 1999.")
    said = []
    found = gather([tmp_path], [sample_book / "ocr/page1.xml"], warn=said.append)
    assert found.lines == [] and len(found.other_pages) == 1
    assert "README.txt" in said[0] and "is not on the page" in said[1]


@pytest.mark.parametrize("kind", ["lines", "box"])
def test_what_export_writes_is_read_back(gather, truth, printed, sample_book, tmp_path, kind):
    list(export_pages([truth], tmp_path, kind, sample_book / "images"))
    found = gather([tmp_path], [sample_book / "ocr/page5.xml"], images=None)
    assert texts(found) == printed
    assert all(bool(line.engine) == (kind == "box") for line in found.lines)


def test_tesstrains_box_beside_a_line_pair_is_not_a_second_line(
    gather, truth, printed, sample_book, tmp_path
):
    list(export_pages([truth], tmp_path, "lines", sample_book / "images"))
    (tmp_path / "page5_0001.box").write_text("α 0 0 900 50 0\n")
    (tmp_path / "page5_0002.png").rename(tmp_path / "page5_0002.bin.png")
    assert texts(gather([tmp_path], images=None)) == printed


def test_boxes_without_spaces_get_those_of_the_image(gather, truth, printed, sample_book, tmp_path):
    list(export_pages([truth], tmp_path, "box", sample_book / "images"))
    rows = (tmp_path / "page5.box").read_text("utf-8").splitlines(keepends=True)
    (tmp_path / "page5.box").write_text("".join(r for r in rows if r[0] != " "), "utf-8")
    found = texts(gather([tmp_path], images=None))
    assert [text.replace(" ", "") for text in found] == [t.replace(" ", "") for t in printed]
    assert sum(map(str.__eq__, found, printed)) >= 8


@pytest.fixture
def decide_page(sample_book, printed, tmp_path):
    """Tesseract's page with four lines put right and confirmed, and one word of a fifth."""
    document = read_document(sample_book / "ocr/page5.xml")
    lines = document.page.lines
    edits = [
        Edit(n, 0, len(lines[n].words), tuple(Word(w, confirmed=True) for w in text.split()), 1)
        for n, text in enumerate(printed[:4])
    ]
    document.apply([*edits, Edit(4, 0, 1, (replace(lines[4].words[0], confirmed=True),), 1)])
    (tmp_path / "page5.xml").write_bytes(document.to_bytes())
    return tmp_path / "page5.xml"


@pytest.mark.parametrize("places", [["truth"], ["ocr"], ["truth", "ocr"]])
def test_only_confirmed_lines_are_transcriptions(gather, decide_page, printed, sample_book, places):
    found = gather(**dict.fromkeys(places, (decide_page,)))
    raw = [line.text for line in read_page(sample_book / "ocr/page5.xml").lines]
    assert texts(found) == printed[:4] != raw[:4]
    assert [" ".join(word.text for word in line.engine) for line in found.lines] == raw[:4]
    [rest] = found.other_pages
    assert [line.text for line in read_page(rest).lines if line.words] == raw[4:]


@pytest.mark.usefixtures("brief_training")
def test_train_learns_from_both_parts_of_a_proofread_page(decide_page, printed, sample_book):
    summary = greekglyph.train(ocr=decide_page, images=sample_book / "images").summary
    assert (summary.lines, summary.untranscribed_lines) == (4, len(printed) - 4)

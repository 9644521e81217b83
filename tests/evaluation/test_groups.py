import pytest

from greekglyph.errors import FileError
from greekglyph.evaluation import evaluate


@pytest.fixture
def folders(page_file, tmp_path):
    for name, read in {
        "10th/a/p1": "αβγξ",
        "10th/p2": "αβγδ",
        "9th/p1": "αξγξ",
        "p3": "αβγδ",
    }.items():
        page_file(f"truth/{name}.xml", "αβγδ")
        page_file(f"ocr/{name}.xml", read)
    return tmp_path / "truth", tmp_path / "ocr"


def rates(folders, by):
    groups = evaluate(*folders, group_by=by).groups
    return [(name, group.pages, group.cer) for name, group in groups.items()]


def test_pages_are_grouped_by_their_first_folder_in_natural_order(folders):
    assert rates(folders, "folder") == [("9th", 1, 0.5), ("10th", 2, 0.125), ("(no group)", 1, 0)]


@pytest.mark.parametrize("delimiter", ",;\t")
def test_a_table_may_name_a_page_by_its_path_its_name_or_its_image(folders, tmp_path, delimiter):
    rows = "\ufeffpage,century\r\n9th\\p1.xml,IX\r\np1,X\r\n\r\np2.tif,X\r\nother,XI\r\n"
    (table := tmp_path / "groups.csv").write_bytes(rows.replace(",", delimiter).encode())
    assert rates(folders, table) == [("IX", 1, 0.5), ("X", 2, 0.125), ("(no group)", 1, 0)]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [("p1,X\np1,XI", "row 2"), ("p1", "row 1"), ("q,X", "none of the pages"), (None, "neither")],
)
def test_a_bad_table_is_refused(folders, tmp_path, rows, cause):
    table = tmp_path / "groups.csv"
    if rows:
        table.write_text(rows)
    with pytest.raises(FileError, match=cause):
        rates(folders, table)


def test_manuscripts_are_told_by_their_names_and_may_be_put_in_centuries(page_file, tmp_path):
    pages = {
        "barocci31_154r": "αβγξ",
        "barocci31_f. 9v": "αβγδ",
        "vat. 2/12r": "αξγξ",
        "ep006": "α",
    }
    for name, read in pages.items():
        page_file(f"truth/{name}.xml", "αβγδ")
        page_file(f"ocr/{name}.xml", read)
    folders = tmp_path / "truth", tmp_path / "ocr"
    by_name = [("barocci31", 2, 0.125), ("ep", 1, 0.75), ("vat. 2", 1, 0.5)]
    assert rates(folders, "manuscript") == by_name
    (table := tmp_path / "centuries.csv").write_text("barocci31,13th\nvat. 2,9th\nep,9th\n")
    assert rates(folders, table) == [("9th", 2, 0.625), ("13th", 2, 0.125)]


def test_unmarked_compares_only_letters_and_spaces(page_file):
    pages = page_file("truth/p.xml", "ο λογος ην"), page_file("ocr/p.xml", "Ὁ λόγοϲ, ἦμ·")
    assert evaluate(*pages, unmarked=True).cer == 0.1

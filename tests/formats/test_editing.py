"""What holds for corrections in every dialect."""

from collections import Counter
from random import Random

import pytest

from greekglyph.formats import read_document, read_page

SEEDS = range(12)


def test_every_dialect_gives_the_same_lines(files, path):
    assert files.texts(path) == list(files.TEXTS)


def test_random_edits_read_back_with_unique_ids_and_levels_that_agree(files, path):
    def text(element):
        return element.findtext("TextEquiv/Unicode")

    for seed in SEEDS:
        corrected = files.check_random_edits(path, Random(seed), rate=0.8)
        if path.suffix == ".hocr":
            continue
        root = files.tree(corrected)
        assert max(Counter(root.xpath("//@id | //@ID")).values()) == 1
        for region in root.iter("TextRegion"):
            assert text(region) == "\n".join(map(text, region.iter("TextLine")))
        for whole in root.xpath("//TextLine[Word] | //Word[Glyph]"):
            spelt = "".join(map(text, whole.xpath("Word | Glyph")))
            assert spelt.replace(" ", "") == text(whole).replace(" ", "")


def test_random_edits_leave_a_valid_file_valid(files, schema_errors, xml_path):
    path = xml_path
    assert not schema_errors(path)
    for seed in SEEDS:
        assert not schema_errors(files.check_random_edits(path, Random(seed), rate=0.8))


def test_a_corrected_file_can_be_corrected_again(files, path):
    for seed in range(4):
        once = files.correct(path, files.edit(0, 1, "ἡ δὲ"), added=[files.missed("πρῶτος", 400)])
        files.check_random_edits(once, Random(seed), rate=0.8)


def test_missed_lines_go_where_they_stand_on_the_page(files, path):
    missed = [files.missed(text, y) for text, y in (("τέλος", 440), ("κάτω", 400), ("μέσος", 55))]
    corrected = files.correct(path, added=missed)
    assert files.texts(corrected) == [*files.TEXTS[:2], "μέσος", *files.TEXTS[2:], "κάτω", "τέλος"]
    assert read_page(corrected).lines[-1].outline == missed[0].outline


def test_missed_lines_outside_every_region_share_a_new_one(files):
    missed = [files.missed("κάτω", 400), files.missed("τέλος", 440)]
    root = files.tree(files.correct(files.dialect("ALTO 3"), added=missed))
    blocks = [(each.get("VPOS"), each.get("HEIGHT"), len(each)) for each in root.iter("TextBlock")]
    assert blocks == [("0", "200", 4), ("400", "70", 2)]


@pytest.mark.parametrize("spans", [[(0, 2), (1, 3)], [(0, 9)], [(2, 1)]])
def test_impossible_edits_change_nothing(files, spans):
    document = read_document(files.dialect("PAGE 2016 words"))
    before = document.to_bytes()
    edits = [files.edit(0, 1, "ἡ"), *(files.edit(*span, "x", line=1) for span in spans)]
    with pytest.raises(ValueError, match="overlap or lie outside"):
        document.apply(edits)
    assert document.to_bytes() == before


def test_a_line_cannot_be_edited_twice_by_indices_that_no_longer_hold(files):
    document = read_document(files.dialect("PAGE 2016 words"))
    document.apply([files.edit(0, 1, "")])
    with pytest.raises(ValueError, match="edited already"):
        document.apply([files.edit(1, 2, "λόγος")])

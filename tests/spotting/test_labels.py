import pytest
from lxml import etree

import greekglyph
from greekglyph import GreekglyphError
from greekglyph.formats import read_page
from greekglyph.spotting.labels import label
from greekglyph.spotting.search import spot


def texts(folder):
    (file,) = folder.glob("*.xml")
    return sorted(line.text for line in read_page(file).lines)


def test_labels_add_up_and_a_place_keeps_its_last(page_index, tmp_path):
    hits = spot(page_index, text="Σάρδεις", top=3)
    label(page_index, hits, "Σάρδεις", tmp_path)
    label(page_index, hits[:1], "<Σάρδις>", tmp_path)
    assert texts(tmp_path) == ["<Σάρδις>", "Σάρδεις", "Σάρδεις"]


def test_split_words_are_left_out(page_index, tmp_path):
    assert label(page_index, spot(page_index, text="πεντακοσίους"), "πεντακοσίους", tmp_path) == 4
    assert texts(tmp_path) == 4 * ["πεντακοσίους"]


@pytest.mark.parametrize(
    ("word", "change", "cause"),
    [
        ("", {}, "one word"),
        ("ὁ δὲ", {}, "one word"),
        ("ἔχων", {"page": "other"}, "has no page"),
        ("ἔχων", {"box": (0, 0, 9000, 10)}, "not on this page"),
    ],
)
def test_a_bad_label_writes_nothing(word, change, cause, page_index, tmp_path):
    hit = spot(page_index, text="ἔχων")[0]._replace(**change)
    with pytest.raises(GreekglyphError, match=cause):
        label(page_index, [hit], word, tmp_path)
    assert not list(tmp_path.iterdir())


def test_labels_are_valid_page_xml(page_index, shared, tmp_path):
    label(page_index, spot(page_index, text="ἔχων"), "ἔχων", tmp_path)
    schema = etree.XMLSchema(file=str(shared / "formats" / "schemas" / "page-2019-07-15.xsd"))
    schema.assertValid(etree.parse(next(tmp_path.glob("*.xml"))))


def test_train_accepts_the_labels(page_index, tmp_path, brief_training):
    words = "ὁπλίτας", "ἔχων", "Σάρδεις", "χιλίους", "καὶ"
    count = sum(label(page_index, spot(page_index, text=w), w, tmp_path) for w in words)
    assert greekglyph.train(tmp_path).summary.lines >= 0.85 * count > 25

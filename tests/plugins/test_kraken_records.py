import itertools
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image

import greekglyph_kraken
from greekglyph.document.geometry import bounds
from greekglyph.formats import read_page


@pytest.fixture(params=["bbox", "baselines"])
def recognised(request, require_extra, sample_book):
    """Tesseract's reading of a page as Kraken's records, after any of its words are dropped."""
    require_extra("kraken")
    from kraken import containers

    def record(line, words):
        x0, y0, x1, y1 = map(int, bounds(line.outline)._replace(x1=words[-1].box.x1))
        edges = [np.linspace(w.box.x0, w.box.x1, len(w.text) + 1).astype(int) for w in words]
        xs = np.concatenate(edges).tolist()
        spans = [(start, max(start, stop)) for start, stop in itertools.pairwise(xs)]
        text, confidences = " ".join(w.text for w in words), [0.625] * len(spans)
        outline = containers.BBoxLine(line.id, bbox=(x0, y0, x1, y1))
        if request.param == "bbox":
            cuts = [[[a, y0], [a, y1], [b, y1], [b, y0]] for a, b in spans]
            return containers.BBoxOCRRecord(text, cuts, confidences, outline, display_order=False)
        cuts = [(max(a - x0, 0), max(b - x0, 0)) for a, b in spans]
        line = outline.to_baseline()
        return containers.BaselineOCRRecord(text, cuts, confidences, line, display_order=False)

    def segmentation(kept=lambda number, words: words):
        lines = read_page(sample_book / "ocr/page5.xml").lines
        records = [
            record(line, own) for n, line in enumerate(lines) if (own := kept(n, line.words))
        ]
        order = list(range(len(records)))[::-1]
        return containers.Segmentation(
            request.param, "page5.png", "horizontal-lr", False, records, line_orders=[order]
        )

    return segmentation


@pytest.fixture
def image(sample_book):
    return Image.open(sample_book / "images/page5.png")


def middles(record):
    return np.array([np.mean(cut, axis=0)[0] for cut in record.cuts])


def test_cuts_and_confidences_follow_the_new_text(recognised, image):
    before = recognised()
    texts = [record.prediction for record in before.lines]
    after = greekglyph_kraken.correct_records(before, image)
    assert [record.prediction for record in before.lines] == texts
    assert sum(a.prediction != b for a, b in zip(after.lines, texts, strict=True)) > 3
    for old, new in zip(before.lines, after.lines, strict=True):
        assert (type(new), new.id) == (type(old), old.id)
        assert len(new.prediction) == len(new.cuts) == len(new.confidences)
        assert all(0 <= confidence <= 1 for confidence in new.confidences)
        at = 0
        for word in new.prediction.split():
            own = slice(at, at + len(word))
            at += len(word) + 1
            if word not in old.prediction.split():
                assert set(new.confidences[own]) != {0.625} or len(new) < len(old)
                assert np.ptp(middles(new)[own]) > 8 * (len(word) - 2)
            elif old.prediction.count(word) == new.prediction.count(word) == 1:
                was = slice(start := old.prediction.index(word), start + len(word))
                assert np.array_equal(new.cuts[own], old.cuts[was])
                assert new.confidences[own] == old.confidences[was]


def test_text_that_kraken_missed_is_restored_in_its_place(recognised, image):
    whole = greekglyph_kraken.correct_records(recognised(), image).lines
    faulty = recognised(lambda n, words: () if n == 4 else words[:3] if n in (2, 7) else words)
    after = greekglyph_kraken.correct_records(faulty, image)
    assert len(after.lines) == len(whole)
    assert sorted(after.line_orders[0]) == list(range(len(whole)))
    for number in (2, 4, 7):
        restored, wanted = after.lines[number], whole[number]
        assert len(restored) == len(restored.cuts) > 0.8 * len(wanted)
        assert middles(restored)[[0, -1]] == pytest.approx(middles(wanted)[[0, -1]], abs=60)


def test_records_need_no_ids_and_a_page_no_lines(recognised, image):
    named = recognised()
    wanted = [record.prediction for record in greekglyph_kraken.correct_records(named, image).lines]
    for record in named.lines:
        record.id = None
    assert [r.prediction for r in greekglyph_kraken.correct_records(named, image).lines] == wanted
    empty = replace(named, lines=[], line_orders=[])
    assert greekglyph_kraken.correct_records(empty, image).lines == []

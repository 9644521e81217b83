import shutil
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image

from greekglyph import FileError, Model
from greekglyph.document.geometry import bounds
from greekglyph.spotting.indexing import index
from greekglyph.spotting.reader import StoredNetwork
from greekglyph.spotting.search import spot
from greekglyph.spotting.store import open_index


@pytest.fixture
def lines(page_ink, truth):
    """Some lines of the page as an image of their own."""

    def cut(first, last):
        top, bottom = (bounds(truth.lines[n].outline) for n in (first, last))
        left = min(bounds(line.outline).x0 for line in truth.lines[first : last + 1])
        right = max(bounds(line.outline).x1 for line in truth.lines[first : last + 1])
        return page_ink[int(top.y0) : int(bottom.y1), int(left) : int(right)]

    return cut


def save(ink, path):
    path.parent.mkdir(exist_ok=True)
    Image.fromarray(~np.pad(ink, 40)).save(path)
    return path


def keep(path, reader):
    with open_index(path, writing=True) as store, store.database:
        values = (reader.digest, reader.to_bytes())
        store.database.execute("UPDATE reader SET digest = ?, network = ?", values)


def test_the_words_of_a_bare_image_are_counted(page_index, truth):
    with open_index(page_index) as store:
        (page,) = store.pages().values()
    assert page.words == pytest.approx(sum(len(line.words) for line in truth.lines), rel=0.02)


def test_a_word_that_the_engine_misread_is_found(sample_book, tmp_path, lines_of, lines_with):
    ocr, path = sample_book / "ocr" / "page3.xml", tmp_path / "index"
    assert ocr.read_text(encoding="utf-8").count("ὁπλίτας") < len(lines_with("ὁπλίτας"))
    index(ocr, path, images=sample_book / "images")
    assert lines_of(spot(path, text="ὁπλίτας")) == lines_with("ὁπλίτας")


def test_a_word_that_only_the_engine_read_is_found(sample_book, tmp_path, lines_of, lines_with):
    text = (sample_book / "ocr" / "page3.xml").read_text(encoding="utf-8")
    (ocr := tmp_path / "page3.xml").write_text(text.replace("Θετταλὸς", "Ψιττακὸς"), "utf-8")
    shutil.copy(sample_book / "images" / "page3.png", tmp_path)
    assert [result.source for result in index(tmp_path, tmp_path / "index")] == [ocr]
    assert lines_of(spot(tmp_path / "index", text="Ψιττακὸς")) == lines_with("Θετταλὸς")


@pytest.mark.parametrize(("gutter", "is_ruled"), [(70, False), (24, True)])
def test_split_words_keep_to_their_column_and_run_on_into_the_next(
    gutter, is_ruled, lines, tmp_path
):
    left, right = lines(9, 23), lines(24, 37)
    page = np.zeros((len(left), left.shape[1] + gutter + right.shape[1]), np.uint8)
    page[:, : left.shape[1]], page[: len(right), -right.shape[1] :] = left, right
    page[:, left.shape[1] + gutter // 2 :][:, :3] = 255 * is_ruled
    index(save(page, tmp_path / "two.png"), path := tmp_path / "index")

    def columns(word):
        (hit,) = (hit for hit in spot(path, text=word, top=2) if hit.rest)
        return [int(box[0] > left.shape[1] + 40) for box in (hit.box, hit.rest)]

    assert columns("Μεγαρεὺς") == [0, 0]
    assert columns("Μένων") == [1, 1]
    assert columns("εἴκοσι") == [0, 1]


def test_pages_are_added_and_read_again_only_when_they_change(lines, tmp_path):
    pages, path = tmp_path / "pages", tmp_path / "index"
    save(lines(0, 2), pages / "a.png")
    index(pages, path)
    save(lines(11, 13), pages / "b.png")
    assert [result.is_new for result in index(pages, path)] == [False, True]
    assert [hit.page for hit in spot(path, text="παραγγέλλει")] == ["a"]

    save(lines(16, 18), pages / "a.png")
    assert [result.is_new for result in index(pages, path)] == [True, False]
    assert spot(path, text="παραγγέλλει") == []
    assert [hit.page for hit in spot(path, text="ταῦτα")] == ["a"]


def test_two_volumes_may_share_a_name_and_a_moved_page_is_not_doubled(lines, tmp_path):
    path = tmp_path / "index"
    one, two = save(lines(8, 9), tmp_path / "1/p.png"), save(lines(15, 16), tmp_path / "2/p.png")
    index([one, two], path)
    index(shutil.copy(one, tmp_path), path)
    assert sorted(hit.source for hit in spot(path, text="παρεγένετο")) == [str(one), str(two)]


def test_a_bad_page_does_not_stop_the_others(lines, tmp_path):
    (tmp_path / "a.png").write_bytes(b"not an image")
    save(np.zeros((200, 200), np.uint8), tmp_path / "b.png")
    save(lines(0, 2), tmp_path / "c.png")
    bad, blank, good = index(tmp_path, tmp_path / "index")
    assert "a.png: is damaged" in bad.error
    assert "no words" in blank.warning
    assert good.words > 15


def test_no_index_is_left_when_no_page_could_be_read(tmp_path):
    (tmp_path / "a.png").write_bytes(b"not an image")
    index(tmp_path, tmp_path / "index")
    assert not (tmp_path / "index").exists()


def test_an_index_outlives_the_layers_of_its_network(page_index, lines, cut_out, tmp_path):
    path, usual = shutil.copy(page_index, tmp_path / "index"), StoredNetwork.of(Model.built_in())
    last = usual.layers[-1]
    idle = {f"idle.{p}": 0 * usual.weights[f"{last['name']}.{p}"] for p in ("kernel", "bias")}
    layers = (*usual.layers, {**last, "name": "idle"})
    keep(path, replace(usual, layers=layers, weights=usual.weights | idle))

    index(save(lines(0, 2), tmp_path / "new.png"), path)
    example = cut_out(spot(page_index, text="παραγγέλλει")[0].box)
    assert {hit.page for hit in spot(path, image=example)} == {"page3", "new"}
    with open_index(path) as store:
        assert len(store.reader().layers) == len(layers)


def test_a_network_of_another_frame_asks_for_a_model(page_index, lines, tmp_path):
    path, usual = shutil.copy(page_index, tmp_path / "index"), StoredNetwork.of(Model.built_in())
    keep(path, replace(usual, frame=usual.frame._replace(baseline=usual.frame.baseline - 1)))
    page = save(lines(0, 2), tmp_path / "new.png")
    with pytest.raises(FileError, match="name a model"):
        index(page, path)
    index(page, path, model=Model.built_in())
    assert {hit.page for hit in spot(path, text="παραγγέλλει")} == {"page3", "new"}

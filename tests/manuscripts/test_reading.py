"""A manuscript for which the user has no model."""

import numpy as np
import pytest
from PIL import Image

import greekglyph
from greekglyph import Model
from greekglyph.correction.base_choice import suited
from greekglyph.detection.written_lines import along_outline
from greekglyph.formats import read_page
from greekglyph.imaging.darkness import darkness
from greekglyph.imaging.load import load_page_image
from greekglyph.text.unicode import bare_text


def of_type(path, kind):
    return [line.text for line in read_page(path).lines if line.region_type == kind]


def test_the_text_is_read_without_its_scholia_and_the_facing_page(leaves, misread, tmp_path):
    [page] = greekglyph.ocr(leaves[2].image, tmp_path)
    text, margin = of_type(page.output, "paragraph"), of_type(page.output, "marginalia")
    assert page.trouble == "handwriting"
    assert len(text) == len(leaves[2].lines)
    assert misread(leaves[2].texts, text) < 0.1
    assert misread([line.text for line in leaves[2].scholia], margin) < 0.3
    assert len(text) + len(margin) == len(read_page(page.output).lines)


def test_a_joined_book_keeps_the_scholia_out_of_the_text(leaves, misread, tmp_path):
    greekglyph.ocr(leaves[2].image, tmp_path / "pages")
    greekglyph.convert(
        tmp_path / "pages", tmp_path / "text.txt", to="text", join=True, only=["paragraph"]
    )
    assert misread(leaves[2].texts, (tmp_path / "text.txt").read_text("utf-8").split()) < 0.12


@pytest.mark.parametrize(
    "change",
    [
        lambda image: image.resize((image.width * 3, image.height * 3)),
        lambda image: image.resize((image.width * 6 // 10, image.height * 6 // 10)),
        lambda image: image.rotate(3, Image.Resampling.BICUBIC, expand=True),
        lambda image: image.rotate(90, expand=True),
        lambda image: image.point(lambda level: 130 + level // 3),
        lambda image: image.crop((-900, -500, 2400, 1900)),
        lambda image: image.point(lambda level: 255 - level),
    ],
    ids=["large", "small", "sloping", "on its side", "pale", "on a black stand", "negative"],
)
def test_any_photograph_of_a_leaf_gives_its_lines(change, leaves, misread, tmp_path):
    with Image.open(leaves[0].image) as image:
        change(image).save(tmp_path / "leaf.png")
    [page] = greekglyph.ocr(tmp_path / "leaf.png", tmp_path / "out")
    assert misread(leaves[0].texts, of_type(page.output, "paragraph")) < 0.12


def test_the_user_is_told_how_unsure_it_is_and_what_to_type(leaves, command):
    status, said = command("ocr", leaves[0].image, "-o", "out", "--jobs", 1)
    assert not status
    assert "1 page of handwriting read with no model for the hand: expect about" in said
    assert "Type 100 lines" in said


def test_print_among_manuscripts_is_read_as_print(leaves, prose, lines_of, tmp_path):
    printed = prose.save(tmp_path / "print.xml").with_suffix(".png")
    pages = greekglyph.ocr([leaves[0].image, printed], tmp_path / "out")
    assert {page.name: page.trouble for page in pages} == {
        "codex_1r.png": "handwriting",
        "print.png": "",
    }
    assert lines_of(tmp_path / "out/print.xml") == prose.texts


def test_real_hands_are_told_from_real_early_type(shared):
    def is_written(path):
        model = Model.built_in()
        return bool(
            suited(
                model, model.reader(load_page_image(read_page(path), path.parents[2] / "images"))
            )[0].hand
        )

    assert all(map(is_written, sorted(shared.glob("manuscripts/barocci/truth/train/*"))[::3]))
    assert not any(map(is_written, shared.glob("books/catena/truth/train/*")))


def test_a_blank_leaf_has_no_lines(tmp_path):
    Image.new("L", (900, 1200), 200).save(tmp_path / "blank.png")
    [page] = greekglyph.ocr(tmp_path / "blank.png", tmp_path / "out", model=Model.for_hands())
    assert not page.error
    assert not read_page(page.output).lines


@pytest.mark.parametrize("shape", ["outline", "baseline", "topline"])
def test_a_line_that_was_not_detected_is_framed_from_its_file(shape, leaves, tmp_path):
    leaf = leaves[0]
    size = leaf.lines[0].baseline.x_height
    dark = darkness(np.asarray(Image.open(leaf.image)), size)
    given = read_page(leaf.page(tmp_path, shape=shape)).lines
    for line, (true, _) in zip(given, leaf.lines, strict=True):
        found = along_outline(line, dark, (1, 1), size)
        assert np.abs(np.interp(true.xs, found.xs, found.ys) - true.ys).mean() < 0.3 * size


def test_words_are_found_in_an_index_of_its_images(leaves, tmp_path):
    greekglyph.index(leaves[0].image, tmp_path / "words.index")
    words = [word for text in leaves[0].texts for word in text.split()[1:-1]]
    sought = [word for word in words if word.isalpha() and len(word) > 5][:10]
    options = {"ignore_accents": True, "ignore_case": True}
    hits = [greekglyph.spot(tmp_path / "words.index", text=bare_text(w), **options) for w in sought]
    assert sum(map(bool, hits)) >= 7

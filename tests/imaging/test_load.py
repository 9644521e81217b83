import os
import unicodedata

import numpy as np
import pytest
from PIL import Image, ImageOps

from greekglyph.document.geometry import corners
from greekglyph.document.page import Box, Line, Page
from greekglyph.errors import FileError
from greekglyph.imaging import decode
from greekglyph.imaging.load import ImageMismatch, load_ink, load_page_image
from greekglyph.imaging.locate import find_image

WIDTH, HEIGHT = 240, 160
INK = np.zeros((HEIGHT, WIDTH), bool)
INK[24:40, 16:120] = np.arange(104) % 8 < 3
GREY = np.where(INK, 40, 220).astype(np.uint8)


def page(folder, name="p.png", size=(WIDTH, HEIGHT), unit="pixel", file="0001.xml"):
    line = Line("l", corners(Box(16, 24, 120, 40)), ())
    return Page(folder / file, name, size, (line,), unit)


def touch(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).touch()


def test_images_are_sought_by_name_last_part_stem_and_the_pages_own_stem(tmp_path):
    order = ["scans/p.tif", "p.tif", "p.jpg", "0001.png"]
    touch(tmp_path, *order)
    for name in order:
        assert find_image(page(tmp_path, "scans/p.tif"), None) == tmp_path / name
        (tmp_path / name).unlink()
    with pytest.raises(FileError, match=r"0001\.xml: cannot find its image p\.tif"):
        find_image(page(tmp_path, "scans/p.tif"), None)


@pytest.mark.parametrize(
    "name",
    [
        r"C:\Scans\σελίς 1.png",
        r"\\store\scans\ΣΕΛΊΣ 1.PNG",
        "https://example.invalid/a/σελίς%201.png?size=full",
        "file:///scans/σελίς%201.tif",
        unicodedata.normalize("NFD", "σελίς 1.png"),
    ],
)
def test_any_spelling_of_the_name_finds_the_image(tmp_path, name):
    touch(tmp_path, "images/σελίς 1.png")
    found = find_image(page(tmp_path, name), tmp_path / "images")
    assert found.samefile(tmp_path / "images/σελίς 1.png")


def test_the_named_folder_comes_before_the_pages_own(tmp_path):
    touch(tmp_path, "p.png", "scans/0001.jpg")
    assert find_image(page(tmp_path), tmp_path / "scans") == tmp_path / "scans/0001.jpg"


def test_of_two_volumes_the_one_named_like_the_pages_folder_is_taken(tmp_path):
    touch(tmp_path, "images/one/p.png", "images/two/p.png")
    images = tmp_path / "images"
    assert find_image(page(tmp_path / "ocr/two"), images) == images / "two/p.png"
    with pytest.raises(FileError, match="could be"):
        find_image(page(tmp_path / "ocr/three"), images)


def test_a_folder_is_listed_once_for_all_its_pages(tmp_path, monkeypatch):
    touch(tmp_path, *(f"P{number}.PNG" for number in range(20)))
    listed = []
    scandir = os.scandir
    monkeypatch.setattr(os, "scandir", lambda path: listed.append(path) or scandir(path))
    for number in range(20):
        find_image(page(tmp_path, f"p{number}.tif"), None)
    assert listed == [tmp_path]


def test_an_image_that_arrives_later_is_found(tmp_path):
    with pytest.raises(FileError):
        find_image(page(tmp_path), None)
    touch(tmp_path, "p.jpg")
    assert find_image(page(tmp_path), None) == tmp_path / "p.jpg"


def black_on_clear():
    pixels = np.zeros((HEIGHT, WIDTH, 4), np.uint8)
    pixels[..., 3] = 255 * INK
    return Image.fromarray(pixels)


def black_on_clear_palette():
    image = Image.fromarray(INK.astype(np.uint8))
    image.putpalette([0, 0, 0] * 2)
    image.info["transparency"] = 0
    return image


KINDS = {
    "bilevel.tif": lambda: Image.fromarray(~INK),
    "bilevel.png": lambda: Image.fromarray(~INK),
    "grey.jp2": lambda: Image.fromarray(GREY),
    "colour.jpg": lambda: ImageOps.colorize(Image.fromarray(GREY), "#200000", "#ffeecc"),
    "cmyk.jpg": lambda: Image.fromarray(GREY).convert("CMYK"),
    "palette.png": lambda: Image.fromarray(GREY).quantize(4),
    "16-bit.tif": lambda: Image.fromarray(GREY.astype(np.uint16) * 257),
    "12-bit.png": lambda: Image.fromarray(GREY.astype(np.uint16) * 16),
    "float.tif": lambda: Image.fromarray(GREY.astype(np.float32) / 255),
    "alpha.png": black_on_clear,
    "clear-palette.png": black_on_clear_palette,
}


@pytest.mark.parametrize("name", KINDS)
def test_every_kind_of_image_gives_the_same_ink(tmp_path, name):
    KINDS[name]().save(tmp_path / name)
    ink = load_ink(tmp_path / name)
    assert ink.dtype == np.uint8
    assert np.array_equal(ink, 255 * INK)


@pytest.mark.parametrize("ink", [INK, np.zeros_like(INK)], ids=["printed", "blank"])
def test_shadow_and_grain_are_not_ink(tmp_path, ink):
    light = np.linspace(240, 110, WIDTH)
    grain = np.random.default_rng(0).normal(0, 3, ink.shape)
    grey = light * np.where(ink, 0.45, 1) + grain
    Image.fromarray(grey.clip(0, 255).astype(np.uint8)).save(tmp_path / "p.png")
    assert np.array_equal(load_ink(tmp_path / "p.png"), 255 * ink)


def test_a_colour_scan_gives_nearly_the_ink_of_its_published_binarisation(shared):
    ours = load_ink(shared / "books/vlachou/scans/blaxou3.jpg") > 0
    theirs = load_ink(shared / "books/vlachou/images/blaxou3_b.tif") > 0
    assert (ours & theirs).sum() > 0.88 * max(ours.sum(), theirs.sum())


def save_with_orientation(pixels, path, orientation):
    exif = Image.Exif()
    exif[0x0112] = orientation
    Image.fromarray(pixels).save(path, exif=exif)


@pytest.mark.parametrize("name", ["p.png", "p.tif", "p.jpg"])
@pytest.mark.parametrize("orientation", range(2, 9))
@pytest.mark.parametrize("engine_obeyed", [True, False])
def test_the_orientation_that_fits_the_page_is_used(tmp_path, name, orientation, engine_obeyed):
    stored = GREY
    if engine_obeyed:
        save_with_orientation(
            GREY, tmp_path / "undo.png", {6: 8, 8: 6}.get(orientation, orientation)
        )
        with Image.open(tmp_path / "undo.png") as image:
            stored = np.asarray(ImageOps.exif_transpose(image))
    save_with_orientation(stored, tmp_path / name, orientation)
    fitted = load_page_image(page(tmp_path, name), None, enlarge=False)
    assert fitted.scale == (1, 1)
    assert np.array_equal(fitted.ink, 255 * INK)


def test_it_is_said_if_neither_orientation_fits(tmp_path):
    save_with_orientation(GREY, tmp_path / "p.png", 6)
    with pytest.raises(ImageMismatch, match=r"200 x 200 page of 0001\.xml in either orientation"):
        load_page_image(page(tmp_path, size=(200, 200)), None)


@pytest.mark.parametrize(
    ("size", "unit", "scale"),
    [
        ((2 * WIDTH, 2 * HEIGHT), "pixel", 0.5),
        ((WIDTH + 6, HEIGHT), "pixel", 1),
        (None, "pixel", 1),
        ((4 * WIDTH, 4 * HEIGHT), "inch1200", 0.25),
        (None, "mm10", 300 / 254),
    ],
)
def test_the_scale_is_image_pixels_per_page_unit(tmp_path, size, unit, scale):
    Image.fromarray(GREY).save(tmp_path / "p.png", dpi=(300, 300))
    fitted = load_page_image(page(tmp_path, size=size, unit=unit), None)
    assert fitted.scale == pytest.approx((scale, scale), rel=1e-3)
    assert fitted.ink.shape == INK.shape


def test_millimetres_with_no_page_size_or_resolution_are_refused(tmp_path):
    Image.fromarray(GREY).save(tmp_path / "p.png")
    with pytest.raises(FileError, match="no resolution"):
        load_page_image(page(tmp_path, size=None, unit="mm10"), None)


@pytest.mark.parametrize("name", ["p.png", "p.tif", "p.jpg", "p.jp2"])
@pytest.mark.parametrize("kept", [0, 0.6])
def test_a_truncated_image_is_refused_and_nothing_is_printed(tmp_path, capfd, name, kept):
    path = tmp_path / name
    Image.fromarray(GREY).save(path, **({"compression": "tiff_lzw"} if "tif" in name else {}))
    data = path.read_bytes()
    path.write_bytes(data[: int(kept * len(data))])
    with pytest.raises(FileError, match="damaged"):
        load_ink(path)
    assert capfd.readouterr().err == ""


def test_an_image_past_the_pixel_limit_is_refused(tmp_path, monkeypatch):
    Image.fromarray(GREY).save(tmp_path / "p.png")
    monkeypatch.setattr(decode, "MAX_PIXELS", WIDTH * HEIGHT - 1)
    with pytest.raises(FileError, match="more than the limit"):
        load_ink(tmp_path / "p.png")


def test_a_damaged_group_4_tiff_is_refused_and_nothing_is_printed(tmp_path, capfd):
    path = tmp_path / "p.tif"
    Image.fromarray(np.random.default_rng(0).random(INK.shape) < 0.9).save(
        path, compression="group4"
    )
    assert load_ink(path).any()
    data = path.read_bytes()
    path.write_bytes(data[:200] + b"\x02\x01" * 20 + data[240:])
    with pytest.raises(FileError, match="damaged"):
        load_ink(path)
    assert capfd.readouterr().err == ""

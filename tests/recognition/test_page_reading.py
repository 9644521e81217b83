"""Whole pages by the built-in engine: nothing is lost, doubled, or read badly in silence."""

import random
import shutil
from collections import Counter
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image, ImageDraw, ImageFont
from rapidfuzz.distance import Levenshtein

import greekglyph
from greekglyph.formats import read_page
from greekglyph.imaging.load import PageImage
from greekglyph.imaging.threshold import binarise
from greekglyph.recognition.engines import BuiltInEngine
from greekglyph.recognition.line_cnn.network import Network

WORDS = """Δαρείου καὶ γίγνονται παῖδες δύο πρεσβύτερος μὲν νεώτερος δὲ Κῦρος ἐπεὶ ἠσθένει τελευτὴν
τοῦ βίου ἐβούλετο παρεῖναι οὖν παρὼν ἐτύγχανε μεταπέμπεται ἀπὸ τῆς ἀρχῆς αὐτὸν ἐποίησε"""


class RandomPage:
    """A head, verse with speakers and numbers, and notes in one column or two."""

    def __init__(self, font, seed):
        self.rng, self.font, self.words = random.Random(seed), font, []
        self.image = Image.new("L", (1500, 1300), 255)
        rng, size = self.rng, self.rng.randint(30, 42)
        self.set([str(rng.randint(10, 399))], 150, 100, size)
        self.set(["ΣΟΦΟΚΛΕΟΥΣ"], 600, 100, size)
        y, leading = 210, rng.uniform(1.35, 1.8) * size
        side, gap = rng.choice((-1, 1)), rng.uniform(0.4, 2) * size
        for number in range(start := rng.randint(20, 900), start + rng.randint(4, 8)):
            label = [rng.choice(("ΑΘ.", "ΟΔ.", "ΧΟ."))] * (rng.random() < 0.3)
            self.set(label, 230, y, size)
            self.fill(230 + 2.6 * size, rng.uniform(900, 1250), y, size, is_justified=False)
            if number % 5 == 0:
                self.set([str(number)], 1250 + gap if side > 0 else 230 - gap - 1.7 * size, y, size)
            y += leading
        size, gutter = round(size * rng.uniform(0.75, 0.9)), rng.uniform(20, 50)
        for left, right in rng.choice(([(230, 1250)], [(230, 740 - gutter), (740 + gutter, 1250)])):
            for row in range(7):
                self.fill(left, right, y + leading + 1.35 * size * row, size)
        self.image = self.image.rotate(rng.uniform(-3, 3), Image.Resampling.BICUBIC, fillcolor=255)

    def fill(self, left, right, y, size, is_justified=True):
        font, words = ImageFont.truetype(self.font, size), []
        while (
            font.getlength(" ".join([*words, word := self.rng.choice(WORDS.split())]))
            < right - left
        ):
            words.append(word)
        space = (right - left - sum(map(font.getlength, words))) / max(1, len(words) - 1)
        self.set(words, left, y, size, space if is_justified else None)

    def set(self, words, x, y, size, space=None):
        font = ImageFont.truetype(self.font, size)
        for word in words:
            ImageDraw.Draw(self.image).text((x, y), word, 0, font, "ls")
            x += font.getlength(word) + (space or 0.3 * size)
            self.words.append(word)


@settings(max_examples=25)
@given(seed=st.integers(0, 10**6))
def test_every_word_that_is_set_comes_out_once(new_sheet, seed):
    page, model = RandomPage(new_sheet().font, seed), greekglyph.Model.built_in()
    reader = model.reader(PageImage(binarise(np.asarray(page.image)), (1, 1)))
    regions = BuiltInEngine("grc", None).read(reader, model.decoder)
    found = Counter(word.text for region in regions for line in region for word in line.words)
    # A misread word is not a lost one, so each of those is paired with the nearest that was set.
    missing = list((Counter(page.words) - found).elements())
    for word in (found - Counter(page.words)).elements():
        assert missing, f"{word} was not set, or comes twice"
        meant = min(missing, key=lambda each: Levenshtein.distance(each, word))
        assert Levenshtein.distance(meant, word) <= 2, f"{word} is none of {missing}"
        missing.remove(meant)
    assert missing == []


@pytest.fixture
def lines_read(monkeypatch):
    """The line images that the recogniser is given."""
    images, read = [], Network.read_with_styles
    monkeypatch.setattr(
        Network, "read_with_styles", lambda self, line: images.append(line) or read(self, line)
    )
    return images


def test_ocr_reads_each_line_once(prose, lines_read, lines_of, tmp_path):
    prose.image.save(tmp_path / "p.png")
    [page] = greekglyph.ocr(tmp_path / "p.png", tmp_path / "out", engine="builtin")
    assert (page.name, page.trouble, page.error) == ("p.png", "", "")
    assert lines_of(page.output) == prose.texts
    second_looks = [image for image in lines_read if image.shape[1] < 250]  # at one word
    assert len(lines_read) - len(second_looks) == len(prose.texts) > len(second_looks)


@pytest.mark.parametrize("rebuild_layout", [False, True])
def test_correct_reads_each_line_once(rebuild_layout, prose, lines_read, tmp_path):
    path = prose.save(tmp_path / "p.xml", lambda text: text.replace("καὶ", "χαὶ"))
    [page] = greekglyph.correct(path, tmp_path / "out", rebuild_layout=rebuild_layout)
    assert [change.after for change in page.changes] == ["καὶ", "καὶ"]
    assert len(lines_read) == len(prose.texts)


def in_hebrew(new_sheet):
    sheet, rng = new_sheet(), random.Random(0)
    sheet.font = next(Path("/usr/share/fonts").rglob("NotoSerifHebrew-Regular.ttf"))
    for row in range(8):
        words = (
            "".join(rng.choices("אבגדהוזחטיכלמנסעפצקרשת", k=rng.randint(3, 6))) for _ in range(8)
        )
        sheet.set(" ".join(words), 100, 100 + 70 * row)
    return sheet.image


def test_another_script_keeps_its_lines_with_low_confidence(new_sheet, tmp_path):
    in_hebrew(new_sheet).save(tmp_path / "p.png")
    [page] = greekglyph.ocr(tmp_path / "p.png", tmp_path / "out", engine="builtin")
    lines = read_page(page.output).lines
    assert (page.trouble, len(lines)) == ("another script", 8)
    assert max(word.confidence for line in lines for word in line.words) < 0.5


def test_ocr_ends_by_naming_the_pages_that_it_read_badly(new_sheet, prose, command, tmp_path):
    (scans := tmp_path / "scans").mkdir()
    clouds = np.random.default_rng(0).integers(0, 256, (60, 45), np.uint8)
    Image.fromarray(clouds).resize((900, 1200), Image.Resampling.BICUBIC).save(scans / "plate.png")
    in_hebrew(new_sheet).save(scans / "hebrew.png")
    prose.image.save(scans / "greek.png")
    said = (
        "greekglyph: 1 page read badly, likely because of another script: hebrew.png\n"
        "greekglyph: 1 page read badly, likely because of noise or a picture: plate.png\n"
    )
    for _ in ("read", "resumed"):
        assert command("ocr", "scans", "--engine", "builtin", "-j1", "-o", "out") == (0, said)
    junk = [word for line in read_page(tmp_path / "out/plate.xml").lines for word in line.words]
    assert len(junk) <= 2 and all(word.confidence < 0.2 for word in junk)


def read_scan(scan, tmp_path):
    [page] = greekglyph.ocr(shutil.copy(scan, tmp_path), tmp_path / "out", engine="builtin")
    return page, read_page(page.output).lines


def test_handwriting_keeps_its_lines(shared, tmp_path):
    truth = read_page(min((shared / "manuscripts/eparchos/truth/test").iterdir()))
    _, lines = read_scan(shared / "manuscripts/eparchos/images" / truth.image_name, tmp_path)
    assert len([line for line in lines if len(line.text) > 10]) == len(truth.lines)


def test_a_hand_that_is_read_badly_is_named(shared, tmp_path):
    truth = read_page(min((shared / "manuscripts/barocci/truth/test").iterdir()))
    page, _ = read_scan(shared / "manuscripts/barocci/images" / truth.image_name, tmp_path)
    assert page.trouble == "handwriting"


def test_real_scans_of_a_book_that_the_networks_never_saw(shared, tmp_path):
    book = shared / "books/jebb"
    names = [read_page(path).image_name for path in (book / "truth/train").iterdir()]
    pages = greekglyph.ocr([book / "images" / name for name in names], tmp_path, engine="builtin")
    assert [page.trouble for page in pages] == [""] * 4
    result = greekglyph.evaluate(book / "truth/train", tmp_path)
    assert result.cer < 0.022 and result.out_of_order < 0.03


def test_an_apparatus_with_wide_gaps_stays_in_its_lines(shared, tmp_path):
    _, lines = read_scan(shared / "pages/swete/images/0041.tif", tmp_path)
    text = [line for line in lines if line.region_type not in ("marginalia", "page-number")]
    assert [line.words[0].text for line in text[-6:]] == ["28", "και", "VI", "3", "8", "10"]
    assert {"γεινεσθαι", "αγγελοι", "αυτοις", "γενεα"} <= {w.text for n in text for w in n.words}
    assert [line.text for line in lines if line.region_type == "page-number"] == ["9"]
    margin = " ".join(line.text for line in lines if line.region_type == "marginalia").split()
    assert {"28", "29", "30", "31", "VI", "(1)", "13"} <= set(margin)


def test_lines_that_sink_towards_the_spine_are_read_whole(shared, tmp_path):
    _, lines = read_scan(shared / "cases/curved-lines/page.png", tmp_path)
    assert [line.text for line in lines] == 2 * [
        "Δαρείου καὶ Παρυσάτιδος γίγνονται παῖδες δύο, πρεσβύτερος",
        "μὲν Ἀρταξέρξης, νεώτερος δὲ Κῦρος· ἐπεὶ δὲ ἠσθένει Δαρεῖος",
        "καὶ ὑπώπτευε τελευτὴν τοῦ βίου, ἐβούλετο τὼ παῖδε ἀμφοτέρω",
        "παρεῖναι. ὁ μὲν οὖν πρεσβύτερος παρὼν ἐτύγχανε· Κῦρον δὲ",
        "μεταπέμπεται ἀπὸ τῆς ἀρχῆς ἧς αὐτὸν σατράπην ἐποίησε, καὶ",
        "στρατηγὸν δὲ αὐτὸν ἀπέδειξε πάντων ὅσοι εἰς Καστωλοῦ πεδίον",
    ]


def test_a_spread_is_read_page_after_page(shared, tmp_path):
    _, lines = read_scan(shared / "cases/two-page-spread/page.png", tmp_path)
    is_right = [line.outline[0][0] > 1600 for line in lines if line.region_type == "paragraph"]
    assert is_right == [False] * 14 + [True] * 14


def test_a_metrical_scheme_keeps_its_line(shared, tmp_path):
    _, lines = read_scan(shared / "cases/metrical-scheme/page.png", tmp_path)
    assert len(lines) == 7 and "⏑" in lines[2].text

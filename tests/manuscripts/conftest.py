"""A made-up manuscript, written by the scribe from whom the built-in models learn."""

import random
import sys
from dataclasses import dataclass
from pathlib import Path
from xml.sax.saxutils import escape

import numpy as np
import pytest
from PIL import Image

from greekglyph.text.error_rates import error_rates
from greekglyph.text.unicode import bare_text

TRAINING_DATA = Path(__file__).resolve().parents[2] / "training_data"
sys.path.append(str(TRAINING_DATA / "base_model"))

SIZE = 16


@dataclass
class Leaf:
    image: Path
    lines: list
    scholia: list

    @property
    def texts(self):
        return [line.text for line in self.lines]

    def page(self, folder, typed=str, shape="outline"):
        """A PAGE file with the text as it is `typed`. Lines have an `outline`, or only a
        `baseline` or a `topline` with a sliver of a polygon."""

        def points(pairs):
            return " ".join(f"{max(0, round(x))},{max(0, round(y))}" for x, y in pairs)

        elements = []
        for number, (baseline, text) in enumerate(self.lines):
            drawn = [(x, y - SIZE * (shape == "topline")) for x, y in baseline.points()]
            outline = baseline.outline() if shape == "outline" else drawn + drawn[::-1]
            elements.append(
                f'<TextLine id="l{number}"><Coords points="{points(outline)}"/>'
                + f'<Baseline points="{points(drawn)}"/>' * (shape != "outline")
                + f"<TextEquiv><Unicode>{escape(typed(text))}</Unicode></TextEquiv></TextLine>"
            )
        with Image.open(self.image) as image:
            width, height = image.size
        folder.mkdir(parents=True, exist_ok=True)
        (path := folder / f"{self.image.stem}.xml").write_text(
            '<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">'
            f'<Page imageFilename="{self.image}" imageWidth="{width}" imageHeight="{height}">'
            f'<TextRegion id="r"><Coords points="0,0 {width},0 {width},{height} 0,{height}"/>'
            f"{''.join(elements)}</TextRegion></Page></PcGts>",
            encoding="utf-8",
        )
        return path


@pytest.fixture(scope="session")
def leaves(tmp_path_factory):
    """Three leaves in one hand. The last has scholia, and a strip of the facing page."""
    from hands.columns import Hand
    from hands.parchment import on_parchment
    from line_finder.blocks import Frame

    rng, folder = random.Random(4), tmp_path_factory.mktemp("leaves")
    words = (TRAINING_DATA / "sample_book.txt").read_text("utf-8").split()
    hand, scholiast = Hand(rng, words, SIZE, "minuscule"), Hand(rng, words[700:], 10, "minuscule")
    made = []
    for number in (1, 2, 3):
        ink, scholia = np.zeros((1400, 1500), np.uint8), []
        lines = list(hand.column(ink, Frame(300, 1050, 150, 1250), breaks=0))
        if number == 3:
            list(hand.column(ink, Frame(-60, 90, 170, 1250), breaks=0))
            scholia = list(scholiast.column(ink, Frame(1150, 1420, 300, 700), breaks=0))
        light = on_parchment(ink, SIZE, random.Random(6))
        Image.fromarray((255 * light.clip(0, 1)).astype(np.uint8)).save(
            image := folder / f"codex_{number}r.png"
        )
        made.append(Leaf(image, lines, scholia))
    return made


@pytest.fixture(scope="session")
def misread():
    """The share of the letters and spaces in which two lists of lines differ."""
    return lambda *both: error_rates([tuple(bare_text(" ".join(each)) for each in both)]).cer


@pytest.fixture
def brief_rounds(monkeypatch):
    monkeypatch.setattr("greekglyph.training.hand.STEPS", 5)


@pytest.fixture(scope="session")
def unmarked_model(leaves, tmp_path_factory):
    """Trained on two leaves that were typed in small letters without marks or punctuation."""
    import greekglyph

    folder = tmp_path_factory.mktemp("typed")
    for leaf in leaves[:2]:
        leaf.page(folder, bare_text)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("greekglyph.training.hand.MOST_ROUNDS", 3)
        greekglyph.train(folder).save(path := folder.with_suffix(".greekglyph"))
    return path

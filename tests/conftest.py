"""Data and settings for the whole suite."""

import os
from pathlib import Path
from xml.sax.saxutils import escape

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).resolve().parent.parent

# The same examples on every run, and no time limits, which a busy machine would trip.
settings.register_profile(
    "seeded", derandomize=True, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """Real books and format samples. They are other people's, so they are not in the repository."""
    folder = Path(os.environ.get("GREEKGLYPH_DATA", ROOT.parent / "shared")).resolve()
    if not folder.is_dir():
        pytest.skip(f"no real books at {folder}: set GREEKGLYPH_DATA to their folder")
    return folder


@pytest.fixture(scope="session")
def sample_book():
    """The synthetic book: `images`, `truth/train`, `truth/test` and Tesseract's `ocr`."""
    return ROOT / "training_data" / "sample_book"


@pytest.fixture
def page_file(tmp_path):
    """Writes lines of text as a PAGE file under `tmp_path`: `page_file("ocr/p1.xml", "ὁ δὲ")`."""

    def write(name, *texts):
        lines = "".join(
            f'<TextLine id="l{i}"><Coords points="0,{y} 500,{y} 500,{y + 30} 0,{y + 30}"/>'
            f"<TextEquiv><Unicode>{escape(text)}</Unicode></TextEquiv></TextLine>"
            for i, text in enumerate(texts)
            for y in [40 * i]
        )
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(
            '<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">'
            f'<Page imageFilename="{path.stem}.png" imageWidth="500" imageHeight="800">'
            '<TextRegion id="r"><Coords points="0,0 500,0 500,800 0,800"/>'
            f"{lines}</TextRegion></Page></PcGts>",
            encoding="utf-8",
        )
        return path

    return write


@pytest.fixture(scope="session")
def book_model(sample_book, tmp_path_factory):
    """The file of a model trained on the sample book, once for the whole suite."""
    import greekglyph

    path = tmp_path_factory.mktemp("model") / "book.greekglyph"
    truth, ocr, images = (sample_book / name for name in ("truth/train", "ocr", "images"))
    greekglyph.train(truth, ocr=ocr, images=images).save(path)
    return path


@pytest.fixture
def brief_training(monkeypatch):
    """For tests of what goes into training, rather than of how well it learns."""
    monkeypatch.setattr("greekglyph.training.book.STEPS", (4, 4))
    monkeypatch.setattr("greekglyph.training.book.OTHER_COLUMNS", 1)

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


SLOW_FIXTURES = {"shared", "book_model"}
EXTRA_FIXTURES = {"require_extra", "browser"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        for mark, fixtures in (("slow", SLOW_FIXTURES), ("extra", EXTRA_FIXTURES)):
            if fixtures.intersection(getattr(item, "fixturenames", ())):
                item.add_marker(mark)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    """In CI nothing may be missing. Only a `skipif`, as for another system, still skips."""
    report = yield
    return report if item.get_closest_marker("skipif") else _failed_in_ci(report)


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _failed_in_ci((yield))


def _failed_in_ci(report):
    if report.skipped and os.environ.get("CI") == "true" and not hasattr(report, "wasxfail"):
        report.outcome, report.longrepr = "failed", f"CI may not skip this: {report.longrepr[-1]}"
    return report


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

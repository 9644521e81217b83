"""Data and settings for the whole suite."""

import os
from pathlib import Path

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

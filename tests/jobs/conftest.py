import os
import shutil

import pytest


@pytest.fixture
def tesseract():
    if not shutil.which("tesseract"):
        stop = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        stop("needs Tesseract: apt-get install tesseract-ocr tesseract-ocr-grc")

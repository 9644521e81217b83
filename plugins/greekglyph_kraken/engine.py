"""Kraken as an engine of `greekglyph ocr`."""

import sys
from pathlib import Path

from greekglyph import GreekglyphError
from greekglyph_kraken.extra import require_kraken


class Kraken:
    """Finds lines with Kraken's own baseline model. The language is the recognition model's."""

    def __init__(self, language: str, model: Path | None) -> None:
        require_kraken()
        if model is None:
            raise GreekglyphError(
                "Kraken needs a recognition model: name one with --engine-model FILE "
                "(`kraken list` shows the public ones, and `kraken get ID` installs one)"
            )
        self._model = model

    def command(self, image: Path, output: Path) -> list[str]:
        return [
            *(sys.executable, "-P", "-m", "kraken.kraken", "--raise-on-error"),
            *("-i", str(image), str(output), "--pagexml"),
            *("segment", "--baseline"),
            *("ocr", "--model", str(self._model), "--num-line-workers", "0"),
        ]

"""Running the `tesseract` program, once it is known to be there with its languages."""

import os
import shutil
import subprocess
from pathlib import Path

from greekglyph import FileError, GreekglyphError
from greekglyph_tesseract.installation import install_command

_PATIENCE = 60  # seconds
_MODEL = "model"


class Tesseract:
    """`language` is Tesseract's own, such as `grc+lat`; a `.traineddata` model replaces it."""

    def __init__(self, language: str, model: Path | None) -> None:
        wanted = [] if model else [name.removeprefix("~") for name in language.split("+")]
        if not all(wanted):
            raise GreekglyphError(f"{language!r} is not a language, such as grc or grc+lat")
        program = shutil.which("tesseract")
        if program is None:
            advice = install_command(wanted, with_program=True)
            raise GreekglyphError(f"Tesseract is not installed; install it with: {advice}")
        self._program, self._model = str(Path(program).absolute()), model
        if model is None:
            self._require(wanted)
            self._language = ["-l", language]
        elif model.suffix == ".traineddata":
            self._language = ["--tessdata-dir", ".", "-l", _MODEL]
        else:
            raise FileError(model, "is not a Tesseract model, whose name ends in .traineddata")

    def environment(self) -> dict[str, str]:
        """It starts in the page's folder, from which a relative path would lead nowhere."""
        data = os.environ.get("TESSDATA_PREFIX")
        return {"TESSDATA_PREFIX": str(Path(data).absolute())} if data else {}

    def command(self, image: Path, output: Path) -> list[str]:
        """Only plain names in the page's folder: on Windows, Tesseract opens no path but ASCII."""
        if self._model:
            shutil.copyfile(self._model, output.with_name(f"{_MODEL}.traineddata"))
        # The variable rather than the config file `alto`, which another tessdata folder may lack.
        alto = ["-c", "tessedit_create_alto=1"]
        return [self._program, image.name, output.stem, *self._language, *alto]

    def _require(self, languages: list[str]) -> None:
        """Tesseract itself goes on without a missing language, if it has one of the others."""
        try:
            listing = subprocess.run(
                [self._program, "--list-langs"], capture_output=True, timeout=_PATIENCE
            )
        except (OSError, subprocess.TimeoutExpired) as error:
            raise GreekglyphError(f"Tesseract cannot be run: {error}") from error
        installed = listing.stdout.decode(errors="replace").splitlines()
        if missing := [name for name in languages if name not in installed]:
            raise GreekglyphError(
                f"Tesseract has no language pack {' or '.join(missing)}; install it with: "
                + install_command(missing, with_program=False)
            )

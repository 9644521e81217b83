"""OCR engines: what one must offer, how it is found, and how it is run on a page."""

import logging
import os
import shutil
import subprocess
from collections.abc import Sequence
from importlib.metadata import entry_points
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from greekglyph.errors import GreekglyphError

if TYPE_CHECKING:
    from greekglyph.document.page import Line
    from greekglyph.recognition.decoder import LineDecoder
    from greekglyph.recognition.page_reading import PageReader

GROUP = "greekglyph.engines"
_LONGEST_QUOTE = 200


class Engine(Protocol):
    """A class registered under the entry-point group `greekglyph.engines`.

    An engine is another program, so that a page on which it hangs or dies can be given up. It
    starts in the user's working folder. To have it start in the folder of `image` and `output`,
    give the class a method `environment()`, which returns the variables to set there.
    """

    def __init__(self, language: str, model: Path | None) -> None:
        """Take `--lang` and `--engine-model`. If anything is missing, raise GreekglyphError with
        the command that installs it."""

    def command(self, image: Path, output: Path) -> Sequence[str]:
        """The command that reads a PNG, TIFF or JPEG image of one page, and writes PAGE, ALTO or
        hOCR to `output`, whose name ends in `.xml`."""


class BuiltInEngine:
    """Our own reading of the page. It is found and chosen as other engines are, but needs no
    process of its own."""

    def __init__(self, language: str, model: Path | None) -> None:
        """It has no use for either: `--model` gives it its type and its language."""

    def read(self, reader: "PageReader", decoder: "LineDecoder") -> list[list["Line"]]:
        """The page's regions in reading order, in the page's unit."""
        from greekglyph.document.geometry import scaled_line

        regions = reader.reading.regions(reader.reading.decoded(decoder))
        if reader.image.scale == (1, 1):
            return regions
        across, down = (1 / each for each in reader.image.scale)
        return [[scaled_line(line, across, down) for line in region] for region in regions]


def load_engine(name: str, language: str, model: Path | None) -> Engine | BuiltInEngine:
    registered = entry_points(group=GROUP)
    if name not in registered.names:
        known = ", ".join(sorted(registered.names))
        raise GreekglyphError(f"there is no engine {name!r}; installed are: {known}")
    try:
        kind: type[Engine | BuiltInEngine] = registered[name].load()
    except (ImportError, AttributeError) as error:
        raise GreekglyphError(f"the engine {name!r} cannot be loaded: {error}") from error
    return kind(language, model)


def run_engine(engine: Engine, image: Path, output: Path, timeout: float) -> bytes:
    """What the engine wrote. Its messages are shown only to explain a failure."""
    log = output.with_suffix(".log")
    # Tesseract's threads slow it down even on an idle machine, and here pages share the cores.
    environment, folder = os.environ | {"OMP_THREAD_LIMIT": "1"}, None
    if hasattr(engine, "environment"):
        environment, folder = environment | engine.environment(), output.parent
    try:
        # A file rather than a pipe, which the engine's own children could hold open.
        with log.open("wb") as messages:
            status = subprocess.run(
                engine.command(image, output),
                stdin=subprocess.DEVNULL,
                stdout=messages,
                stderr=messages,
                cwd=folder,
                env=environment,
                timeout=timeout,
            ).returncode
    except subprocess.TimeoutExpired:
        raise GreekglyphError(
            f"the engine was stopped after {timeout:g} s; --timeout allows it more"
        ) from None
    except OSError as error:
        raise GreekglyphError(f"the engine cannot be started: {error}") from error
    if status == 0 and output.is_file():
        return output.read_bytes()
    how = f"died (signal {-status})" if status < 0 else f"failed (exit status {status})"
    said = log.read_text("utf-8", "replace").strip().rpartition("\n")[2][-_LONGEST_QUOTE:]
    raise GreekglyphError(f"the engine {how if status else 'wrote nothing'}{said and ': '}{said}")


def usual_engine(language: str | None, model: Path | None) -> str:
    """Our own, which reads alike on every machine, unless an option of Tesseract's is given."""
    if language is None and model is None:
        return "builtin"
    if shutil.which("tesseract"):
        return "tesseract"
    logging.getLogger(__name__).warning("Tesseract is not installed, so the built-in engine reads")
    return "builtin"
